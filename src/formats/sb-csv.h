/* Contacts from a table: finding its separator and header, and reading its rows by their columns' roles. */
#pragma once

#include "sb-contact-file.h"

/* `roles`, as sb_role_parse_all() takes them, may be NULL. */
gboolean sb_csv_read(SbInput *input, const char *roles, SbContactFile *file, GError **error);
