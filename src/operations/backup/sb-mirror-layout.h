/* Whether the bytes of one list would mean the same in another. */
#pragma once

#include "sb-book.h"

/* Whether both have the same files, of the same shapes and linked in the same way. */
gboolean sb_mirror_layout_is_same(const SbBook *book, const SbBook *source);
/* Outside a phonebook the lists share their capability records, which are not copied but must be there. */
gboolean sb_mirror_layout_has_capabilities(SbBook *book, SbBook *source);
