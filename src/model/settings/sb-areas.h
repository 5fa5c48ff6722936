/* The descriptors of local service areas. A record of EF_SLL ends with the file and the first record of a
 * chain of them (TS 51.011 10.4.1.2). `areas` is that file here, and the text is that of sb-descriptor.h. */
#pragma once

#include "sb-catalog.h"

/* The SbFiles that its records name and the card has. `areas` may be NULL. */
GPtrArray *sb_areas_descriptor_files(SbDraft *draft, SbFile *areas);
/* Fails if the card has no file for them, or they are damaged. */
char *sb_area_read_descriptors(SbDraft *draft, SbFile *areas, guint record, GError **error);
gboolean sb_area_write_descriptors(SbDraft *draft, SbFile *areas, guint record, const char *text,
                                   GError **error);
