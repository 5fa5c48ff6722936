/* A card in software, stored in an image. It enforces access rules and counts tries as a card does. */
#pragma once

#include "sb-virtual-files.h"

typedef struct {
    SbImage *storage;
    SbVirtualKeys *keys;
    SbVirtualFiles *files;
    gboolean t1;
    GByteArray *response; /* waits for GET RESPONSE */
} SbVirtual;

/* Takes `storage`. Reading a record that it does not know gives a memory failure. */
SbVirtual *sb_virtual_new(SbImage *storage);
void sb_virtual_free(SbVirtual *card);
/* `puk` may be NULL. */
void sb_virtual_add_key(SbVirtual *card, guint8 ref, const char *code, const char *puk, gboolean enabled);
SbVirtualKey *sb_virtual_find_key(SbVirtual *card, guint8 ref);
void sb_virtual_reset(SbVirtual *card);
/* Returns the size of the answer, for which there must be SB_ANSWER_MAX bytes. */
gsize sb_virtual_command(SbVirtual *card, const guint8 *command, gsize size, guint8 *answer);
/* The card must outlive the transport. */
SbTransport *sb_virtual_connect(SbVirtual *card);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbVirtual, sb_virtual_free)
