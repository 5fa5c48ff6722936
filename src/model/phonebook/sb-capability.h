/* Capability records: the kind of connection, such as fax or data, on which a number is to be called
 * (TS 31.102 4.4.2.11 and 4.2.38, TS 51.011 10.5.4). Entries share them.
 *
 * A value is a record in hex without its padding, so it begins with its own length. */
#pragma once

#include "sb-book.h"

/* The file that a set's entries point into; or NULL. */
SbFile *sb_capability_file(const SbBook *book, const SbSet *set);
/* Empty if `record` is unset, blank or not there. */
char *sb_capability_read(const SbRow *row, guint8 record);
/* Points `*record` at one that holds `hex`, which is stored if it is new; or for an empty value at none. */
gboolean sb_capability_store(const SbRow *row, const char *hex, guint8 *record, GError **error);
/* Empties a phonebook's record if its last user has gone (TS 31.102 4.4.2.1). */
void sb_capability_release(const SbRow *row, guint8 record);
