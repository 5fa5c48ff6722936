/* Showing dialogs, and the usual messages and questions. */
#pragma once

#include "sb-alert.h"

/* `data` is as it was given, and must last as long as the owner. */
typedef void (*SbConfirmedFunc)(gpointer owner, const char *text, gpointer data);

/* All text is plain, not markup. */
GtkWidget *sb_dialog_tell(GtkWidget *owner, const char *heading, const char *body);
/* Under the heading "That Did Not Work". */
GtkWidget *sb_dialog_tell_failure(GtkWidget *owner, const char *body);
/* No question calls its `func` once `owner` has gone. Returns the alert. */
GtkWidget *sb_dialog_confirm(GtkWidget *owner, const char *heading, const char *body, const char *verb,
                             SbVerbStyle style, SbConfirmedFunc func, gpointer data);
/* The same, but `data` is handed over: to `func`, or to `free_data` if that is never called. */
GtkWidget *sb_dialog_confirm_taking(GtkWidget *owner, const char *heading, const char *body, const char *verb,
                                    SbVerbStyle style, SbConfirmedFunc func, gpointer data,
                                    GDestroyNotify free_data);
/* `func` gets what was typed. */
void sb_dialog_ask_text(GtkWidget *owner, const char *heading, const char *body, const char *label,
                        const char *text, const char *verb, SbConfirmedFunc func, gpointer data);
/* `func` gets the property "text" of `control`, which must not be empty. */
void sb_dialog_ask_for_choice(GtkWidget *owner, const char *heading, const char *body, GtkWidget *control,
                              const char *verb, SbConfirmedFunc func, gpointer data);
/* Shows a window of ours as a modal dialog over the one that holds `owner`. */
void sb_dialog_present(gpointer dialog, GtkWidget *owner);
/* For one on show whose answer calls wait for: it goes with `window`, but not with a dialog beneath it. */
void sb_dialog_outlast_dialogs(GtkWindow *dialog, GtkWindow *window);
/* The dialog that is in front of `window`, or the window itself. */
GtkWidget *sb_dialog_front(GtkWindow *window);
/* The window that is beneath this dialog and all others, or the window itself. */
GtkWindow *sb_dialog_base(GtkWindow *window);
/* A GtkShortcutFunc, for Ctrl+Q in a window that the application's own shortcuts do not reach. */
gboolean sb_dialog_quit_cb(GtkWidget *dialog, GVariant *arguments, gpointer data);
/* Whether a dialog or a question is over it. */
gboolean sb_dialog_is_over(AdwApplicationWindow *window);
/* Asks each dialog over `window` to close, from the front. FALSE if one stays, to ask about what it holds. */
gboolean sb_dialog_close_all(GtkWindow *window);
/* The same, for a window that is to close itself. */
gboolean sb_dialog_close_all_to_leave(GtkWindow *window);
/* For a dialog that puts off closing. The first goes in its close-request, and notes whether its window is to
 * close too. The second destroys the dialog and then sees to that. */
void sb_dialog_put_off_closing(GtkWindow *dialog);
void sb_dialog_finish_closing(GtkWindow *dialog);
/* Forgets what the first has noted. */
void sb_dialog_give_up_closing(GtkWindow *dialog);
