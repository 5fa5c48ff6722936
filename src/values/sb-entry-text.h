/* An entry as text, for showing and for sorting. */
#pragma once

#include "sb-entry.h"

/* The name; or for want of one the number, or something else to call it by. */
const char *sb_entry_title(const SbEntry *entry);
/* Every field that is set, on one line. */
char *sb_entry_summary(const SbEntry *entry);
/* A call's length as "2:05"; empty if it has none. */
char *sb_entry_duration(const SbEntry *entry);
/* Compared with strcmp(), these give the order of names in the user's language. */
char *sb_entry_sort_key(const SbEntry *entry);
