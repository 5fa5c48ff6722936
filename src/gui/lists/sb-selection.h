/* Some SbItems of entries, in the forms that jobs and the clipboard take. */
#pragma once

#include "sb-edit.h"
#include "sb-item.h"

/* An SbEdit for each list that they are in, with their slots. */
GPtrArray *sb_selection_edits(const GPtrArray *items, SbEditKind kind);
/* Each name, number and address on a line, with an empty line between entries. */
char *sb_selection_text(const GPtrArray *items);
