/* Rows and labels that are built from data, where a template cannot be used. No text here is markup. */
#pragma once

#include <adwaita.h>

#define SB_RESOURCE(name) "/io/github/simbook/Simbook/" name

/* `subtitle` may be NULL. */
GtkWidget *sb_row_new(const char *title, const char *subtitle);
void sb_row_set_subtitle(GtkWidget *row, const char *subtitle);
/* A row with a switch, or with `check` a check button, which is returned in `*control`. */
GtkWidget *sb_toggle_row_new(const char *title, const char *subtitle, gboolean check, GtkWidget **control);
GtkWidget *sb_entry_row_new(const char *title, const char *text, GtkInputPurpose purpose);
/* For numbers and addresses, which read left to right in any language. */
void sb_entry_row_keep_ltr(GtkWidget *row);
GtkWidget *sb_icon_button_new(const char *icon, const char *label);
/* Hides the label when `text` is NULL or empty. */
void sb_label_show(GtkLabel *label, const char *text);
void sb_widget_set_css_class(gpointer widget, const char *name, gboolean on);
void sb_widget_set_label(gpointer widget, const char *label);
/* Keeps a number left to right, '+' first, in any language. */
char *sb_isolate_number(const char *number);
void sb_list_box_clear(GtkListBox *box);
/* How many characters are left in a field of `size` bytes, and why; `*fits` says whether the text does. */
char *sb_describe_room(const char *text, gsize size, gboolean *fits);

/* Sentences as one text with a line for each, and a count of those beyond the first `limit`. */
char *sb_remarks_join(const GPtrArray *remarks, guint limit);
