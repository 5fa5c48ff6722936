/* A message with a button or two: an AdwAlertDialog where the build has it, else an AdwMessageDialog. Both
 * emit "response::accept" for the verb, and "response::close" for the way out. */
#pragma once

#include <adwaita.h>

typedef enum {
    SB_VERB_SUGGESTED,
    SB_VERB_DESTRUCTIVE
} SbVerbStyle;

/* All text is plain, not markup. */
GtkWidget *sb_alert_new(const char *heading, const char *body, const char *way_out);
void sb_alert_add_verb(GtkWidget *alert, const char *verb, SbVerbStyle style);
void sb_alert_enable_verb(GtkWidget *alert, gboolean enabled);
void sb_alert_present(GtkWidget *alert, GtkWindow *parent);
void sb_alert_close(GtkWidget *alert);
/* Makes any window a modal one over `parent`. */
void sb_alert_attach(GtkWindow *window, GtkWindow *parent);
