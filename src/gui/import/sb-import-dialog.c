#include "sb-import-dialog.h"

#include "sb-dialogs.h"
#include "sb-import-options.h"
#include "sb-item-view.h"
#include "sb-report-words.h"
#include "sb-widgets.h"

#include <glib/gi18n.h>

struct _SbImportDialog {
    AdwWindow parent;
    SbImportOptions *options;
    SbItemView *view;
    GtkLabel *summary;
    GtkWidget *accept, *spinner;

    SbConnection *connection;
    SbListId list;
    char *filename;
    SbContactFile *source;
    GListStore *items;
    GHashTable *declined, *names; /* by a contact's index */
    guint renaming;
    SbImportPreview *latest; /* not owned; NULL once it has come back */
    SbPlan *plan;            /* for what is on show */
    gboolean reading;        /* the latest preview reads the file anew */
};

G_DEFINE_FINAL_TYPE(SbImportDialog, sb_import_dialog, ADW_TYPE_WINDOW)

static void show_summary(SbImportDialog *self, const SbImportPreview *preview, const GError *error)
{
    g_autoptr(GString) text = g_string_new(error ? error->message : NULL);

    if (!error)
        g_string_append_printf(
            text, ngettext("%u contact will be added.", "%u contacts will be added.", preview->adding),
            preview->adding);
    if (!error && preview->merging > 0)
        g_string_append_printf(g_string_append_c(text, ' '),
                               ngettext("%u brings new details for a contact with the same name and number.",
                                        "%u bring new details for contacts with the same name and number.",
                                        preview->merging),
                               preview->merging);
    if (!error && preview->shortfall > 0)
        g_string_append_printf(
            g_string_append_c(text, ' '),
            ngettext("%u does not fit whole: untick others to make room, or import what fits.",
                     "%u do not fit whole: untick others to make room, or import what fits.",
                     preview->shortfall),
            preview->shortfall);
    if (!error)
        g_string_append(g_string_append_c(text, ' '), _("Open a contact to change its name."));
    for (guint i = 0; !error && i < sb_report_length(preview->source->notes); i++) {
        const SbReportItem *item = sb_report_item(preview->source->notes, i);
        g_autofree char *sentence = sb_report_item_describe(item);

        /* The guesses are shown where they can be changed. */
        if (sb_event_kind(item->event) != SB_KIND_GUESSED)
            g_string_append_printf(text, "\n%s", sentence);
    }
    sb_label_show(self->summary, text->str);
    sb_widget_set_css_class(self->summary, "error", error != NULL);
}

/* The same contacts keep their rows, so that the list keeps its place. */
static void show_items(SbImportDialog *self, SbImportPreview *preview)
{
    if (preview->source == self->source) {
        for (guint i = 0; i < self->source->contacts->len; i++) {
            g_autoptr(SbItem) shown = g_list_model_get_item(G_LIST_MODEL(self->items), i);
            g_autoptr(SbItem) fresh = g_list_model_get_item(G_LIST_MODEL(preview->items), i);

            if (shown->ticked == fresh->ticked && g_strcmp0(shown->note, fresh->note) == 0 &&
                shown->entry->slot == fresh->entry->slot && !sb_entry_differences(shown->entry, fresh->entry))
                continue;
            shown->ticked = fresh->ticked;
            sb_item_take(shown, fresh);
        }
        return;
    }
    g_clear_pointer(&self->source, sb_contact_file_unref);
    self->source = g_atomic_rc_box_acquire(preview->source);
    g_set_object(&self->items, preview->items);
    sb_item_view_set_items(self->view, G_LIST_MODEL(self->items));
}

static void previewed_cb(gpointer owner, gpointer data, const GError *error)
{
    SbImportDialog *self = owner;
    SbImportPreview *preview = data;

    if (preview != self->latest)
        return;
    self->latest = NULL;
    gtk_widget_hide(self->spinner);
    show_summary(self, preview, error ? error : preview->source->error);
    if (error)
        return;
    self->plan = g_steal_pointer(&preview->plan);
    sb_import_options_show(self->options, preview);
    show_items(self, preview);
    gtk_widget_set_sensitive(self->accept, preview->adding + preview->merging > 0);
    gtk_button_set_label(GTK_BUTTON(self->accept),
                         preview->shortfall > 0 ? _("_Import What Fits") : _("_Import"));
}

static void copy_choice(gpointer index, gpointer name, gpointer table)
{
    g_hash_table_insert(table, index, g_strdup(name));
}

static void request_preview(SbImportDialog *self, gboolean read_again)
{
    SbImportPreview *preview = sb_import_preview_new(self->list, self->filename);

    /* A reading that is still on its way must not be lost to a later change of a switch. */
    read_again |= !self->source || (self->latest && self->reading);
    self->reading = read_again;
    if (read_again) {
        g_hash_table_remove_all(self->declined);
        g_hash_table_remove_all(self->names);
    } else {
        preview->source = g_atomic_rc_box_acquire(self->source);
    }
    g_hash_table_foreach(self->declined, copy_choice, preview->choices.declined);
    g_hash_table_foreach(self->names, copy_choice, preview->choices.names);
    sb_import_options_apply(self->options, preview);
    g_clear_pointer(&self->plan, sb_plan_free);
    gtk_widget_set_sensitive(self->accept, FALSE);
    self->latest = preview;
    sb_connection_call(self->connection, self, sb_import_preview_run, preview,
                       (GDestroyNotify)sb_import_preview_free, previewed_cb, SB_CALL_OWN_ERRORS);
}

static void toggled_cb(SbImportDialog *self, SbItem *item)
{
    guint index;

    if (!g_list_store_find(self->items, item, &index))
        return;
    if (item->ticked)
        g_hash_table_remove(self->declined, GUINT_TO_POINTER(index));
    else
        g_hash_table_insert(self->declined, GUINT_TO_POINTER(index), NULL);
    request_preview(self, FALSE);
}

static void renamed_cb(gpointer owner, const char *text)
{
    SbImportDialog *self = owner;

    g_hash_table_insert(self->names, GUINT_TO_POINTER(self->renaming), g_strstrip(g_strdup(text)));
    request_preview(self, FALSE);
}

static void activated_cb(SbImportDialog *self, SbItem *item)
{
    if (!g_list_store_find(self->items, item, &self->renaming))
        return;

    const SbContact *contact = self->source->contacts->pdata[self->renaming];

    sb_dialog_ask_text(GTK_WIDGET(self), _("Name on the Card"), contact->entry->name, _("Name"),
                       item->entry->name, _("_Rename"), renamed_cb);
}

static void accept_cb(SbImportDialog *self)
{
    SbConnection *connection = self->connection;
    SbPlan *plan = g_steal_pointer(&self->plan);

    gtk_window_destroy(GTK_WINDOW(self));
    if (plan)
        sb_connection_call(connection, NULL, sb_job_write_plan, plan, (GDestroyNotify)sb_plan_free, NULL,
                           SB_CALL_WRITES);
}

static void sb_import_dialog_finalize(GObject *object)
{
    SbImportDialog *self = SB_IMPORT_DIALOG(object);

    g_clear_pointer(&self->source, sb_contact_file_unref);
    g_clear_pointer(&self->plan, sb_plan_free);
    g_clear_object(&self->items);
    g_hash_table_unref(self->declined);
    g_hash_table_unref(self->names);
    g_free(self->filename);
    G_OBJECT_CLASS(sb_import_dialog_parent_class)->finalize(object);
}

static void sb_import_dialog_class_init(SbImportDialogClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = sb_import_dialog_finalize;
    g_type_ensure(SB_TYPE_IMPORT_OPTIONS);
    g_type_ensure(SB_TYPE_ITEM_VIEW);
    gtk_widget_class_set_template_from_resource(widget_class, SB_RESOURCE("import/import-dialog.ui"));
    gtk_widget_class_bind_template_child(widget_class, SbImportDialog, options);
    gtk_widget_class_bind_template_child(widget_class, SbImportDialog, view);
    gtk_widget_class_bind_template_child(widget_class, SbImportDialog, summary);
    gtk_widget_class_bind_template_child(widget_class, SbImportDialog, accept);
    gtk_widget_class_bind_template_child(widget_class, SbImportDialog, spinner);
    gtk_widget_class_bind_template_callback(widget_class, accept_cb);
    gtk_widget_class_bind_template_callback(widget_class, request_preview);
    gtk_widget_class_bind_template_callback(widget_class, toggled_cb);
    gtk_widget_class_bind_template_callback(widget_class, activated_cb);
}

static void sb_import_dialog_init(SbImportDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->declined = g_hash_table_new(NULL, NULL);
    self->names = g_hash_table_new_full(NULL, NULL, NULL, g_free);
    sb_item_view_set_tickable(self->view, TRUE, FALSE);
}

void sb_import_dialog_open(GtkWidget *parent, SbConnection *connection, SbListId list, const char *filename)
{
    SbImportDialog *self = g_object_new(SB_TYPE_IMPORT_DIALOG, NULL);

    self->connection = connection;
    self->list = list;
    self->filename = g_strdup(filename);
    g_signal_connect_object(connection, "card-changed", G_CALLBACK(gtk_window_destroy), self,
                            G_CONNECT_SWAPPED);
    request_preview(self, TRUE);
    sb_dialog_present(self, parent);
}
