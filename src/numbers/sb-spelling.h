/* The ways in which people and programs spell a number, brought to one. */
#pragma once

#include <glib.h>

typedef struct {
    /* With ASCII digits, spaces and hyphens, 'p' before an extension, and '|' for a line break. */
    char *text;
    char *context;    /* of a tel: URI (RFC 3966 5.1.5), if it is a number; or NULL */
    char *unused;     /* a parameter of the URI that a card has no use for here; or NULL */
    gboolean letters; /* letters of the keypad were turned into digits */
} SbSpelling;

SbSpelling sb_spelling_read(const char *text);
void sb_spelling_clear(SbSpelling *spelling);
/* Whether a spreadsheet has given it an exponent or decimals. */
gboolean sb_spelling_is_ruined(const char *text);
/* Also what in a table can only be damage: thousands, the result of a subtraction, a date, or a cell that was
 * too narrow to show. */
gboolean sb_spelling_is_ruined_cell(const char *text);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SbSpelling, sb_spelling_clear)
