#include "sb-groups-dialog.h"

#include "sb-dialog.h"
#include "sb-edit.h"
#include "sb-form-row.h"
#include "sb-widget.h"

#include <glib/gi18n.h>

#define GROUP_KEY "sb-group"

struct _SbGroupsDialog {
    AdwWindow parent;
    GtkListBox *list;
    GtkEditable *new_name;
    GtkLabel *problem;
    SbConnection *connection;
    SbListId id;
    GStringChunk *renamed; /* the names that questions are about, since a reload replaces the rows */
};

G_DEFINE_FINAL_TYPE(SbGroupsDialog, sb_groups_dialog, ADW_TYPE_WINDOW)

static void ask_for_name(SbGroupsDialog *self, const char *group, const char *name, const char *problem);

static void written_cb(SbGroupsDialog *self, const SbEdit *edit, const GError *error)
{
    gboolean refused = error && !g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    gboolean asks_again =
        refused && edit->kind == SB_EDIT_RENAME_GROUP && gtk_widget_get_visible(GTK_WIDGET(self));

    sb_widget_show_text(self->problem, error && !asks_again ? error->message : NULL);
    if (asks_again)
        ask_for_name(self, edit->group, edit->new_group, error->message);
    /* The next name may have been begun meanwhile. */
    if (!error && edit->kind == SB_EDIT_ADD_GROUP &&
        g_str_equal(gtk_editable_get_text(self->new_name), edit->group))
        gtk_editable_set_text(self->new_name, "");
}

static void write_group(SbGroupsDialog *self, SbEditKind kind, const char *group, const char *new_group)
{
    SbEdit *edit = sb_edit_new(kind, self->id);

    edit->group = g_strdup(group);
    edit->new_group = g_strdup(new_group);
    sb_connection_call(self->connection, self, sb_edit_write, edit, (GDestroyNotify)sb_edit_free, written_cb,
                       SB_CALL_WRITES | SB_CALL_OWN_ERRORS);
}

static void add_cb(SbGroupsDialog *self)
{
    write_group(self, SB_EDIT_ADD_GROUP, gtk_editable_get_text(self->new_name), NULL);
}

static void renamed_cb(gpointer self, const char *text, gpointer group)
{
    write_group(self, SB_EDIT_RENAME_GROUP, group, text);
}

static void ask_for_name(SbGroupsDialog *self, const char *group, const char *name, const char *problem)
{
    sb_dialog_ask_text(GTK_WIDGET(self), _("Rename Group"), problem, _("Name"), name, _("_Rename"),
                       renamed_cb, g_string_chunk_insert_const(self->renamed, group));
}

static void rename_cb(GtkWidget *row)
{
    const char *group = g_object_get_data(G_OBJECT(row), GROUP_KEY);

    ask_for_name(SB_GROUPS_DIALOG(gtk_widget_get_root(row)), group, group, NULL);
}

static void delete_cb(GtkWidget *row)
{
    write_group(SB_GROUPS_DIALOG(gtk_widget_get_root(row)), SB_EDIT_DELETE_GROUP,
                g_object_get_data(G_OBJECT(row), GROUP_KEY), NULL);
}

static void add_button(GtkWidget *row, const char *icon, const char *label, GCallback callback)
{
    GtkWidget *button = sb_widget_new_icon_button(icon, label);

    g_signal_connect_swapped(button, "clicked", callback, row);
    adw_action_row_add_suffix(ADW_ACTION_ROW(row), button);
}

static void store_changed_cb(SbGroupsDialog *self, SbEntryStore *store)
{
    if (store->loading)
        return;
    sb_widget_clear_list(self->list);
    for (guint i = 0; i < store->groups->len; i++) {
        const char *group = store->groups->pdata[i];
        g_autofree char *rename = g_strdup_printf(_("Rename “%s”"), group);
        g_autofree char *delete = g_strdup_printf(_("Delete “%s”"), group);
        GtkWidget *row = sb_form_row_new(group, NULL);

        g_object_set_data_full(G_OBJECT(row), GROUP_KEY, g_strdup(group), g_free);
        add_button(row, "document-edit-symbolic", rename, G_CALLBACK(rename_cb));
        add_button(row, "user-trash-symbolic", delete, G_CALLBACK(delete_cb));
        gtk_list_box_append(self->list, row);
    }
    gtk_widget_set_visible(GTK_WIDGET(self->list), store->groups->len > 0);
}

static void sb_groups_dialog_finalize(GObject *object)
{
    g_string_chunk_free(SB_GROUPS_DIALOG(object)->renamed);
    G_OBJECT_CLASS(sb_groups_dialog_parent_class)->finalize(object);
}

static void sb_groups_dialog_class_init(SbGroupsDialogClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = sb_groups_dialog_finalize;
    gtk_widget_class_set_template_from_resource(widget_class, SB_RESOURCE("lists/groups-dialog.ui"));
    gtk_widget_class_bind_template_child(widget_class, SbGroupsDialog, list);
    gtk_widget_class_bind_template_child(widget_class, SbGroupsDialog, new_name);
    gtk_widget_class_bind_template_child(widget_class, SbGroupsDialog, problem);
    gtk_widget_class_bind_template_callback(widget_class, add_cb);
}

static void sb_groups_dialog_init(SbGroupsDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->renamed = g_string_chunk_new(0);
}

SbGroupsDialog *sb_groups_dialog_new(SbConnection *connection, SbEntryStore *store)
{
    SbGroupsDialog *self = g_object_new(SB_TYPE_GROUPS_DIALOG, NULL);

    self->connection = connection;
    self->id = store->list;
    g_signal_connect_object(store, "changed", G_CALLBACK(store_changed_cb), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(connection, "card-changed", G_CALLBACK(gtk_window_destroy), self,
                            G_CONNECT_SWAPPED);
    store_changed_cb(self, store);
    return self;
}
