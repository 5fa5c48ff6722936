/* LDIF (RFC 2849), as Thunderbird and directories export it. */
#pragma once

#include "sb-contact-file.h"
#include "sb-input.h"

gboolean sb_ldif_read(SbInput *input, SbContactFile *file, GError **error);
