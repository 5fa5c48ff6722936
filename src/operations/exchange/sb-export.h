/* Choosing the entries of a list that go into an export. */
#pragma once

#include "sb-book.h"
#include "sb-writer.h"

/* The entries of `book` to export: those in `slots`, each of which must hold one, or with no slots all.
 * What is left out or may be incomplete goes to `report`. */
GPtrArray *sb_export_collect(SbBook *book, const GArray *slots, SbFormat format, SbReport *report,
                             GError **error);
/* What the user should know about a file in this format; or NULL. */
const char *sb_export_advice(SbFormat format);
/* "Exported 3 entries". */
char *sb_export_title(guint count);
