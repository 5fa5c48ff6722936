/* Telling apart the code pages of the Latin script. */
#pragma once

#include <glib.h>

#define SB_ENCODING_WESTERN "windows-1252"

/* Whether the bytes above ASCII are few and stand among its letters. */
gboolean sb_encoding_latin_is_likely(const char *text, gsize size);
/* `detected` is uchardet's answer, and `local` the usual encoding of the user's language; or "". */
const char *sb_encoding_latin_guess(const char *text, gsize size, const char *detected, const char *local);
