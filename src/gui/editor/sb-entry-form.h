/* The fields of one entry, as many as its card has room for. */
#pragma once

#include "sb-book-usage.h"

#include <adwaita.h>

#define SB_TYPE_ENTRY_FORM (sb_entry_form_get_type())
G_DECLARE_FINAL_TYPE(SbEntryForm, sb_entry_form, SB, ENTRY_FORM, GtkBox)

/* Once. `groups` are the names that the card has. Emits "changed" from then on. */
void sb_entry_form_fill(SbEntryForm *self, const SbShape *shape, const GPtrArray *groups,
                        const SbEntry *entry);
/* Before it is filled: for an entry of fixed dialling, whose number must not be too short. */
void sb_entry_form_guard_number(SbEntryForm *self);
/* As typed, and not yet normalised. */
SbEntry *sb_entry_form_get(SbEntryForm *self);
gboolean sb_entry_form_name_fits(SbEntryForm *self);
