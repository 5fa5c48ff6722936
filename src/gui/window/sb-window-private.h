#pragma once

#include "sb-page.h"
#include "sb-sidebar.h"
#include "sb-status-page.h"
#include "sb-window.h"

struct _SbWindow {
    AdwApplicationWindow parent;
    AdwToastOverlay *toasts;
    AdwLeaflet *leaflet;
    AdwHeaderBar *header;
    SbSidebar *sidebar;
    AdwWindowTitle *title;
    AdwBin *start_tools, *end_tools;
    GtkStack *stack;
    SbStatusPage *status;
    GtkRevealer *journal_bar, *unlocked_bar, *progress_bar;
    GtkProgressBar *progress;

    SbConnection *connection;
    GSettings *settings;
    const SbPageInfo *wanted; /* kept from card to card */
    SbPage *page;             /* on show, or NULL */
    AdwToast *undo_toast;     /* weak, like the dialogs */
    GtkWindow *key_dialog, *recovery_dialog;
    guint progress_source;
    gboolean closing, recovery_offered;
};

void sb_window_add_actions(SbWindow *self);
void sb_window_update_actions(SbWindow *self);
void sb_window_show_page(SbWindow *self, const char *id);
/* Toasts, progress and the dialog for keys. */
void sb_window_watch_feedback(SbWindow *self);
void sb_window_ask_for_key(SbWindow *self);
/* The dialog that is in front, or the window itself. */
GtkWidget *sb_window_front(SbWindow *self);
