/* Where a file is on a card. */
#pragma once

#include <glib.h>

/* Paths are file identifiers in upper-case hex, joined by '/'. 7FFF stands for the USIM application. */
#define SB_MF "3F00"
#define SB_USIM SB_MF "/7FFF"
#define SB_TELECOM SB_MF "/7F10"
#define SB_GSM SB_MF "/7F20"
#define SB_EF_ICCID SB_MF "/2FE2"
#define SB_EF_DIR SB_MF "/2F00"

gboolean sb_path_is_valid(const char *path);
char *sb_path_parent(const char *path);
char *sb_path_child(const char *parent, guint16 id);
guint16 sb_path_id(const char *path);
/* Whether `path` is a file directly in `directory`. */
gboolean sb_path_is_in(const char *path, const char *directory);
