/* Asks what to take from a backup or another card, and whether to add it or to replace what the card has. */
#pragma once

#include "sb-restore.h"

#include <adwaita.h>

/* What a backup has to offer to a card. */
typedef struct {
    guint lists; /* bits of SbListId */
    guint counts[SB_LIST_MESSAGES + 1];
    gboolean has_settings, same_card;
} SbRestoreOffer;

#define SB_TYPE_RESTORE_FORM (sb_restore_form_get_type())
G_DECLARE_FINAL_TYPE(SbRestoreForm, sb_restore_form, SB, RESTORE_FORM, GtkBox)

/* On the worker thread. */
SbRestoreOffer sb_restore_offer_find(SbImage *backup, SbImage *card);

/* Emits "changed". For the same card it starts from replacing everything, and for another from adding the
 * contacts. */
SbRestoreForm *sb_restore_form_new(const SbRestoreOffer *offer);
/* Sets the choices in `restore`. FALSE if nothing is chosen. */
gboolean sb_restore_form_read(SbRestoreForm *self, SbRestore *restore);
