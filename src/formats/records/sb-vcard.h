/* vCard 2.1, 3.0 and 4.0 as exporters write them. This is their lines and nesting; see sb-vcard-card.h for
 * the rest. */
#pragma once

#include "sb-contact-file.h"
#include "sb-input.h"

gboolean sb_vcard_read(SbInput *input, SbContactFile *file, GError **error);
