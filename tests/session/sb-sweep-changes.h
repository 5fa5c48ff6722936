/* The changes that the sweep cuts, and the cards that it makes them on. */
#pragma once

#include "sb-fixture.h"

typedef struct {
    const char *name;
    SbJobFunc func;
    SbEditKind kind;
    SbListId list;
    guint slot;
    const char *entry, *entry_on_sim;
    void (*prepare)(SbImage *image); /* gives the card something for the change to do; or NULL */
    gboolean moves;                  /* a slot may be empty for a moment between two entries */
    gboolean seals;                  /* afterwards a phone cannot read the contacts */
} Change;

typedef struct {
    const Change *change;
    SbImage *old, *new, *backup;
    gboolean broken_order;
} Trial;

/* Ends with one that has no name. */
extern const Change sweep_changes[];

const Change *sweep_change_named(const char *name);
SbImage *sweep_card_before(const Change *change, gboolean usim);
/* What the change "restore" puts on the card. */
SbImage *sweep_backup(gboolean usim);
