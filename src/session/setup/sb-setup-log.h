/* The log of setting up cards: CSV with a row for each, saved as it goes. It never has a code. */
#pragma once

#include <glib.h>

typedef struct SbSetupLog SbSetupLog;

/* Adds to a log that is there, and refuses any other file. With NULL, today's among the user's data. */
SbSetupLog *sb_setup_log_open(const char *filename, GError **error);
void sb_setup_log_close(SbSetupLog *log);
const char *sb_setup_log_filename(const SbSetupLog *log);
/* Durably. `reason` may be NULL. */
gboolean sb_setup_log_add(SbSetupLog *log, const char *iccid, const char *profile, const char *result,
                          const char *reason, GError **error);
