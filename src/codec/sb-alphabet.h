/* The 7-bit alphabet of TS 23.038, with the tables for national languages. */
#pragma once

#include <glib.h>

#define SB_ALPHABET_SIZE 128
/* The code after this one is from the extension table. */
#define SB_ALPHABET_ESCAPE 0x1B
/* The language of the default alphabet. Its tables also serve for a language that is not known. */
#define SB_ALPHABET_DEFAULT 0
/* What is shown in the place of a character that cannot be made out. */
#define SB_ALPHABET_REPLACEMENT 0xFFFD

/* A message names a language for each of its two tables. */
typedef struct {
    guint8 main, extension;
} SbLanguages;

gboolean sb_alphabet_is_known(guint language);
/* A space where the table has no character. */
gunichar sb_alphabet_main(guint language, guint8 code);
/* 0 where the table has no character. */
gunichar sb_alphabet_extension(guint language, guint8 code);
/* What a code means after an escape: the extension table's character, or else the main one's. */
gunichar sb_alphabet_escaped(SbLanguages languages, guint8 code);
/* Appends the text of these codes. */
void sb_alphabet_decode(GString *text, SbLanguages languages, const guint8 *codes, gsize count);
/* If `*c` and `low` are the two halves of a character in UTF-16, makes `*c` that character. */
gboolean sb_alphabet_join_surrogates(gunichar *c, gunichar low);
