/* vCard 2.1, 3.0 and 4.0 as exporters write them. Properties that we have no use for, photos above all, are
 * not kept. */
#pragma once

#include "sb-contact-file.h"

gboolean sb_vcard_read(SbInput *input, SbContactFile *file, GError **error);
