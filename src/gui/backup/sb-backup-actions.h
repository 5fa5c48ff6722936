/* Backing up, restoring and copying a card, in the window. */
#pragma once

#include "sb-window.h"

void sb_backup_choose_and_open(SbWindow *window);
void sb_backup_choose_and_save(SbWindow *window);
void sb_restore_choose(SbWindow *window);
/* Reads this card, waits for another, and offers to restore onto that. */
void sb_copy_start(SbWindow *window);
