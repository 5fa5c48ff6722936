/* The user's state folder, where journals, the history and refused codes are kept. */
#pragma once

#include <glib.h>

char *sb_state_folder(void);
/* A folder among the user's data, for what is meant to last. */
char *sb_state_data_folder(const char *name);
/* Makes the folder that a file is to be in, for this user alone. */
void sb_state_make_folder_for(const char *filename);
/* Makes the folder, for this user alone, unless it is there. */
void sb_state_make_folder(void);
/* What names a card or a backup in the folder, without giving its ICCID or its path away. */
char *sb_state_identity(const char *text);
/* The path of one of the files that belong to an identity. */
char *sb_state_file(const char *identity, const char *suffix);

/* Deletes every card's changes that are too old to be undone. */
void sb_state_expire(void);
/* Deletes them all, and says how many there were. */
guint sb_state_forget_history(void);
