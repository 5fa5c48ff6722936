/* Short texts from a file or a keyboard, such as names and titles, made safe to keep and to compare. */
#pragma once

#include <glib.h>

/* In characters. */
#define SB_PHRASE_MAX 300

/* Its start, as valid UTF-8, which the parameters of a vCard need not be. */
char *sb_phrase_bound(const char *text);
/* Also with single spaces, none at the ends, and none of the invisible marks that come with pasted text. */
char *sb_phrase_tidy(const char *text);
/* What was typed or pasted, without those marks, line breaks, or spaces at its ends. */
char *sb_phrase_trim(const char *text);
/* Without case, accents, punctuation and runs of spaces, for comparing titles. */
char *sb_phrase_fold(const char *text);
/* Whether the words of `part` stand in `text`, as sb_phrase_fold() sees them. */
gboolean sb_phrase_has_words(const char *text, const char *part);
/* With what a terminal would obey spelled out as "\u001b": controls, but for the ASCII ones in `kept`, and
 * the marks that would turn the rest of a line round. */
char *sb_phrase_defuse(const char *text, const char *kept);
