/* Text fields: the GSM default alphabet (TS 23.038) and the UCS2 forms of TS 102 221 annex A. */
#pragma once

#include "sb-bytes.h"

typedef enum {
    SB_ALPHA_DEFAULT = 0,
    SB_ALPHA_UCS2 = 0x80,      /* two bytes a character */
    SB_ALPHA_HALF_PAGE = 0x81, /* one byte a character, from an aligned run of 128 */
    SB_ALPHA_ANY_PAGE = 0x82,  /* the same from any run of 128 */
} SbAlphaForm;

typedef struct {
    SbAlphaForm form;
    int left;        /* characters that still fit; negative for how many too many */
    gunichar costly; /* the first character that takes more than its one byte, or 0 */
} SbAlphaFit;

/* Always valid UTF-8. Sets `*damaged`, if given, when the field is not well formed. */
char *sb_alpha_decode(const guint8 *field, gsize size, gboolean *damaged);
/* NFC, in the default alphabet where that serves and else in the shortest form; not padded. */
GByteArray *sb_alpha_encode(const char *text, GError **error);
/* Encodes into a padded field, which is unchanged on failure. */
gboolean sb_alpha_write(const char *text, guint8 *field, gsize size, GError **error);
SbAlphaFit sb_alpha_measure(const char *text, gsize size);
gboolean sb_alpha_fits(const char *text, gsize size);
/* Whether the default alphabet has every character. */
gboolean sb_alpha_is_default(const char *text);
/* The longest start of `text` that fits, never cut inside a character or before its accents. */
char *sb_alpha_shorten(const char *text, gsize size);
