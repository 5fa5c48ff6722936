/* Running operations on an image, for tests. */
#pragma once

#include "sb-fixture.h"
#include "sb-restore.h"

#define C SB_LIST_CONTACTS

/* Adds the contacts "<name>1" with the number 101, "<name>2" with 102, and so on. */
void trial_add_many(SbImage *image, const char *name, guint count);
/* Makes a record unreadable. */
void trial_make_hole(SbImage *image, const char *path, guint record);
/* A backup, as it is after it has been saved and opened. `report` may be NULL. */
SbImage *trial_back_up(SbImage *image, SbReport *report);
/* Plans it, counts what it does, and applies it. */
SbReport *trial_restore(SbImage *image, SbRestore wish);
SbReport *trial_restore_contacts(SbImage *image, SbImage *backup);
