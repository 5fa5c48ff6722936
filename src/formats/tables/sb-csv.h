/* Contacts from a CSV or TSV file, whose separator is found here. */
#pragma once

#include "sb-contact-file.h"
#include "sb-input.h"

/* `roles`, as sb_role_parse_all() takes them, may be NULL. */
gboolean sb_csv_read(SbInput *input, const char *roles, SbContactFile *file, GError **error);
