#include "sb-profiles-dialog.h"

#include "sb-apply-flow.h"
#include "sb-dialog.h"
#include "sb-file-chooser.h"
#include "sb-form-row.h"
#include "sb-profile-file.h"
#include "sb-profile-maker.h"
#include "sb-profile-store.h"
#include "sb-report-words.h"
#include "sb-widget.h"

#include <glib/gi18n.h>

G_DECLARE_FINAL_TYPE(SbProfilesDialog, sb_profiles_dialog, SB, PROFILES_DIALOG, AdwWindow)

struct _SbProfilesDialog {
    AdwWindow parent;
    GtkListBox *list;
    GtkLabel *note;
    SbConnection *connection;
};

G_DEFINE_FINAL_TYPE(SbProfilesDialog, sb_profiles_dialog, ADW_TYPE_WINDOW)

static void show_note(SbProfilesDialog *self, const SbReport *report)
{
    g_autoptr(GPtrArray) sentences = sb_report_describe(report);

    g_ptr_array_add(sentences, NULL);

    g_autofree char *text = g_strjoinv(" ", (char **)sentences->pdata);

    sb_widget_show_text(self->note, text);
}

static void append_item(GMenu *menu, const char *label, const char *action, const char *name)
{
    g_autoptr(GMenuItem) item = g_menu_item_new(label, NULL);

    g_menu_item_set_action_and_target(item, action, "s", name);
    g_menu_append_item(menu, item);
}

static GtkWidget *row_new(const SbProfile *profile)
{
    g_autofree char *summary = sb_profile_describe(profile);
    g_autofree char *apply_name = g_strdup_printf(_("Apply “%s”"), profile->name);
    g_autofree char *menu_name = g_strdup_printf(_("Menu of “%s”"), profile->name);
    g_autoptr(GMenu) menu = g_menu_new();
    GtkWidget *row = sb_form_row_new(profile->name, summary);
    GtkWidget *apply = g_object_new(GTK_TYPE_BUTTON, "child", gtk_label_new(_("Apply…")), "valign",
                                    GTK_ALIGN_CENTER, "tooltip-text", apply_name, NULL);
    GtkWidget *more =
        g_object_new(GTK_TYPE_MENU_BUTTON, "icon-name", "view-more-symbolic", "has-frame", FALSE, "valign",
                     GTK_ALIGN_CENTER, "tooltip-text", menu_name, "menu-model", menu, NULL);

    append_item(menu, _("_Edit…"), "profile.edit", profile->name);
    append_item(menu, _("_Save as a File…"), "profile.share", profile->name);
    append_item(menu, _("_Delete…"), "profile.delete", profile->name);
    gtk_widget_add_css_class(apply, "text-button");
    sb_widget_set_label(apply, apply_name);
    sb_widget_set_label(more, menu_name);
    gtk_actionable_set_action_target(GTK_ACTIONABLE(apply), "s", profile->name);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(apply), "profile.apply");
    adw_action_row_add_suffix(ADW_ACTION_ROW(row), apply);
    adw_action_row_add_suffix(ADW_ACTION_ROW(row), more);
    return row;
}

static void reload(SbProfilesDialog *self, SbReport *report)
{
    g_autoptr(GPtrArray) profiles = sb_profile_store_list(report);

    sb_widget_clear_list(self->list);
    for (guint i = 0; i < profiles->len; i++)
        gtk_list_box_append(self->list, row_new(profiles->pdata[i]));
    gtk_widget_set_visible(GTK_WIDGET(self->list), profiles->len > 0);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "profile.set-up", profiles->len > 0);
    show_note(self, report);
}

static void update_actions(SbProfilesDialog *self)
{
    const SbCardInfo *card = sb_connection_card(self->connection);
    gboolean has_list = card && card->lists & 1U << SB_LIST_FDN;

    gtk_widget_action_set_enabled(GTK_WIDGET(self), "profile.from-card", has_list);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "profile.apply",
                                  has_list && !sb_connection_is_read_only(self->connection));
}

static SbProfile *load(SbProfilesDialog *self, const char *name)
{
    g_autoptr(GError) error = NULL;
    SbProfile *profile = sb_profile_store_load(name, &error);

    if (!profile)
        sb_dialog_tell_failure(GTK_WIDGET(self), error->message);
    return profile;
}

/* Closes the dialog, and returns the window under it. */
static GtkWidget *leave(SbProfilesDialog *self)
{
    GtkWindow *window = gtk_window_get_transient_for(GTK_WINDOW(self));

    gtk_window_destroy(GTK_WINDOW(self));
    return GTK_WIDGET(window);
}

static void apply_cb(GtkWidget *widget, const char *action, GVariant *name)
{
    SbProfilesDialog *self = SB_PROFILES_DIALOG(widget);
    SbConnection *connection = self->connection;
    SbProfile *profile = load(self, g_variant_get_string(name, NULL));

    if (profile)
        sb_apply_flow_start(leave(self), connection, profile);
}

/* In a window of its own, as a backup is. */
static void edit(SbProfilesDialog *self, const char *name)
{
    g_autofree char *path = sb_profile_store_path(name);
    g_autoptr(GFile) file = g_file_new_for_path(path);

    leave(self);
    g_application_open(g_application_get_default(), &file, 1, "");
}

static void edit_cb(GtkWidget *widget, const char *action, GVariant *name)
{
    edit(SB_PROFILES_DIALOG(widget), g_variant_get_string(name, NULL));
}

static void share_chosen_cb(gpointer owner, const char *const *paths, gpointer data)
{
    SbProfilesDialog *self = owner;
    g_autofree char *name = data;
    g_autoptr(SbProfile) profile = load(self, name);
    g_autoptr(SbReport) report = sb_report_new();
    g_autoptr(GError) error = NULL;

    if (profile && !sb_profile_file_save(profile, paths[0], report, &error))
        sb_dialog_tell_failure(owner, error->message);
    else if (sb_report_length(report) > 0)
        show_note(self, report);
    else if (profile)
        sb_widget_show_text(self->note, _("The file is saved. Others can add it with From a File."));
}

static void share_cb(GtkWidget *widget, const char *action, GVariant *name)
{
    g_autofree char *file = g_strconcat(g_variant_get_string(name, NULL), SB_PROFILE_ENDING, NULL);
    SbFileWish wish = {.mode = SB_FILES_SAVE, .title = _("Save the Profile"), .name = file};

    sb_file_chooser_run_taking(widget, &wish, share_chosen_cb, g_variant_dup_string(name, NULL), g_free);
}

static void delete_confirmed_cb(gpointer owner, const char *text, gpointer data)
{
    SbProfilesDialog *self = owner;
    g_autofree char *name = data;
    g_autoptr(SbReport) report = sb_report_new();
    g_autoptr(GError) error = NULL;

    if (!sb_profile_store_delete(name, report, &error))
        sb_dialog_tell_failure(owner, error->message);
    reload(self, report);
}

static void delete_cb(GtkWidget *widget, const char *action, GVariant *name)
{
    g_autofree char *heading = g_strdup_printf(_("Delete “%s”?"), g_variant_get_string(name, NULL));

    sb_dialog_confirm_taking(widget, heading, _("Cards that have this profile stay as they are."),
                             _("_Delete"), SB_VERB_DESTRUCTIVE, delete_confirmed_cb,
                             g_variant_dup_string(name, NULL), g_free);
}

static void made_cb(gpointer owner, const SbProfile *profile, SbProfileOrigin origin, SbReport *report)
{
    /* If it has replaced another, the dialog stays to say where that has gone. */
    if (origin == SB_PROFILE_FROM_NOTHING && sb_report_length(report) == 0)
        edit(owner, profile->name);
    else
        reload(owner, report);
}

static void make_cb(GtkWidget *widget, const char *action, GVariant *value)
{
    SbProfileOrigin origin =
        g_str_equal(action, "profile.from-card") ? SB_PROFILE_FROM_CARD : SB_PROFILE_FROM_FILE;

    sb_profile_maker_start(widget, SB_PROFILES_DIALOG(widget)->connection,
                           g_str_equal(action, "profile.new") ? SB_PROFILE_FROM_NOTHING : origin, made_cb);
}

static void set_up_cb(GtkWidget *widget, const char *action, GVariant *value)
{
    gtk_widget_activate_action(leave(SB_PROFILES_DIALOG(widget)), "win.set-up", NULL);
}

static void sb_profiles_dialog_class_init(SbProfilesDialogClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    gtk_widget_class_install_action(widget_class, "profile.apply", "s", apply_cb);
    gtk_widget_class_install_action(widget_class, "profile.edit", "s", edit_cb);
    gtk_widget_class_install_action(widget_class, "profile.share", "s", share_cb);
    gtk_widget_class_install_action(widget_class, "profile.delete", "s", delete_cb);
    gtk_widget_class_install_action(widget_class, "profile.from-card", NULL, make_cb);
    gtk_widget_class_install_action(widget_class, "profile.from-file", NULL, make_cb);
    gtk_widget_class_install_action(widget_class, "profile.new", NULL, make_cb);
    gtk_widget_class_install_action(widget_class, "profile.set-up", NULL, set_up_cb);
    gtk_widget_class_set_template_from_resource(widget_class, SB_RESOURCE("profiles/profiles-dialog.ui"));
    gtk_widget_class_bind_template_child(widget_class, SbProfilesDialog, list);
    gtk_widget_class_bind_template_child(widget_class, SbProfilesDialog, note);
}

static void sb_profiles_dialog_init(SbProfilesDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

void sb_profiles_dialog_open(GtkWidget *window, SbConnection *connection)
{
    SbProfilesDialog *self = g_object_new(sb_profiles_dialog_get_type(), NULL);
    g_autoptr(SbReport) report = sb_report_new();

    self->connection = connection;
    g_signal_connect_object(connection, "notify::card", G_CALLBACK(update_actions), self, G_CONNECT_SWAPPED);
    update_actions(self);
    reload(self, report);
    sb_dialog_present(self, window);
}
