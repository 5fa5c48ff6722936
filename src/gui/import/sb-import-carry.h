/* Carries the names and ticks of an import's preview over to another reading of the same files, such as with
 * another encoding. That may find more contacts or fewer, so they are known by their places in the files. */
#pragma once

#include "sb-import-preview.h"

typedef struct SbImportCarry SbImportCarry;

SbImportCarry *sb_import_carry_new(void);
void sb_import_carry_free(SbImportCarry *self);
/* `names` are those that the user has typed, and `declined` the contacts that the user has unticked, both by
 * index in `source`. */
void sb_import_carry_pick_up(SbImportCarry *self, const SbContactFile *source, GHashTable *names,
                             GHashTable *declined);
/* Adds to `names`, and unticks among `rows`, what is carried for the contacts of `source`. The rest is kept
 * for a later reading. FALSE if there was nothing for them. */
gboolean sb_import_carry_put_down(SbImportCarry *self, const SbContactFile *source, GHashTable *names,
                                  GPtrArray *rows);
