/* Reading one file of text, whose format is told from its contents. */
#pragma once

#include "sb-contact-file.h"
#include "sb-input.h"

/* `roles`, as sb_role_parse_all() takes them, may be NULL. */
gboolean sb_text_file_read(SbInput *input, const char *roles, SbContactFile *file, GError **error);
