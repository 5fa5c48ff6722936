/* What is remembered between runs of the codes that a card has refused; see docs/file-formats.md.
 *
 * One file stands for one key of one card. It holds 8 bits of a salted digest of each code: enough to know
 * the code again, and too few to tell which code it was. */
#pragma once

#include "sb-key.h"

/* Whether `code` may be one that was refused. */
gboolean sb_refusal_file_contains(const char *filename, const SbCode *code);
/* `tries` is the count before the code was sent. */
gboolean sb_refusal_file_add(const char *filename, const SbCode *code, int tries, GError **error);
/* Forgets each code for which the card's count shows that it cost no try, or that a try has succeeded since,
 * in a phone perhaps. */
void sb_refusal_file_expire(const char *filename, int tries);
