/* Small steps on widgets that GTK has no single call for. No text here is markup. */
#pragma once

#include <adwaita.h>

#define SB_RESOURCE(name) "/io/github/simbook/Simbook/" name

GtkWidget *sb_widget_new_icon_button(const char *icon, const char *label);
/* A button whose label wraps, with a mnemonic. It is hidden while `label` is NULL. */
void sb_widget_show_verb(GtkWidget *button, const char *label);
/* A bar that shows how much room is taken. */
void sb_widget_show_room(GtkLevelBar *bar, guint used, guint total);
/* With initials only for a name that begins with a letter. */
void sb_widget_show_avatar(AdwAvatar *avatar, const char *name);
/* Hides the label when `text` is NULL or empty. */
void sb_widget_show_text(GtkLabel *label, const char *text);
void sb_widget_set_css_class(gpointer widget, const char *name, gboolean on);
/* Makes it insensitive, or sensitive again with the focus where it was. */
void sb_widget_set_busy(gpointer widget, gboolean busy);
/* Its name for screen readers. */
void sb_widget_set_label(gpointer widget, const char *label);
/* Those of a type among `top` and all that is within it, level by level. They are borrowed. */
GPtrArray *sb_widget_find_all(GtkWidget *top, GType type);
void sb_widget_clear_list(GtkListBox *box);
void sb_widget_clear_box(GtkBox *box);
/* Over a group of rows in a sidebar. */
GtkWidget *sb_widget_new_sidebar_heading(const char *text);
