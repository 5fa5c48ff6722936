/* Gathering the contacts in files, folders and zip archives. Each file's format is told from its contents. */
#pragma once

#include "sb-contact-file.h"
#include "sb-formats-error.h"

/* If one of `filenames` cannot be read, the result has only an error. Inside a folder or an archive, such a
 * file is reported and the others are read. `encoding` and `roles`, as sb_role_parse_all() takes them, may be
 * NULL. */
SbContactFile *sb_gather_files(const char *const *filenames, const char *encoding, const char *roles);
SbContactFile *sb_gather_file(const char *filename, const char *encoding, const char *roles);
/* The endings of the files that can be read, as globs with spaces between them. */
const char *sb_gather_patterns(void);
