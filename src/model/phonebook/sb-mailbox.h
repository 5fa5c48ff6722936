/* EF_MBI, which tells a phone which of the mailbox numbers to call for what (TS 31.102 4.2.62).
 *
 * It has a record for each subscriber profile. An entry's kinds are those of the first. */
#pragma once

#include "sb-book.h"
#include "sb-mailbox-kinds.h"

/* NULL for any other list, or a card without one. */
SbFile *sb_mailbox_index(const SbBook *book);
/* The kinds that it has a place for. */
guint sb_mailbox_offered(const SbBook *book);
/* Those of them that no entry has, and that can be given out without being asked for. */
guint sb_mailbox_vacant(SbBook *book);
guint sb_mailbox_kinds_of(const SbRow *row);
/* The slot of the entry of that kind; or 0. */
guint sb_mailbox_slot(SbBook *book, SbMailboxKind kind);
/* Gives the row these kinds and no others, and takes them from the entries that had them. */
gboolean sb_mailbox_assign(const SbRow *row, guint kinds, GError **error);

/* No profile names the row any more, unless that would take the issuer's key. */
void sb_mailbox_unlink(const SbRow *row);
