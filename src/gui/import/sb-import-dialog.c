#include "sb-import-dialog.h"

#include "sb-caption.h"
#include "sb-dialog.h"
#include "sb-import-options.h"
#include "sb-item-view.h"
#include "sb-report-words.h"
#include "sb-widget.h"

#include <glib/gi18n.h>

#define REMARKS_MAX 50

struct _SbImportDialog {
    AdwWindow parent;
    SbImportOptions *options;
    SbItemView *view;
    GtkLabel *summary;
    GtkWidget *accept, *spinner;

    SbConnection *connection;
    SbListId list;
    char **filenames;
    SbContactFile *source;
    GListStore *items;
    GHashTable *declined, *names; /* by a contact's index */
    guint renaming;
    SbImportPreview *latest; /* not owned; NULL once it has come back */
    SbPlan *plan;            /* for what is on show */
    gboolean reading;        /* the latest preview reads the file anew */
};

G_DEFINE_FINAL_TYPE(SbImportDialog, sb_import_dialog, ADW_TYPE_WINDOW)

static char *summarize(const SbImportPreview *preview)
{
    GString *text = g_string_new(NULL);

    g_string_append_printf(
        text, ngettext("%u contact will be added.", "%u contacts will be added.", preview->adding),
        preview->adding);
    if (preview->merging > 0)
        g_string_append_printf(g_string_append_c(text, ' '),
                               ngettext("%u brings new details for a contact with the same name and number.",
                                        "%u bring new details for contacts with the same name and number.",
                                        preview->merging),
                               preview->merging);
    if (preview->shortfall > 0)
        g_string_append_printf(
            g_string_append_c(text, ' '),
            ngettext("%u does not fit whole: untick others to make room, or import what fits.",
                     "%u do not fit whole: untick others to make room, or import what fits.",
                     preview->shortfall),
            preview->shortfall);
    g_string_append(g_string_append_c(text, ' '), _("Open a contact to change its name."));

    g_autoptr(GPtrArray) remarks = g_ptr_array_new_with_free_func(g_free);

    for (guint i = 0; i < sb_report_length(preview->source->notes); i++) {
        const SbReportItem *item = sb_report_item(preview->source->notes, i);

        /* These guesses are shown where they can be changed. */
        if (item->event != SB_EVENT_ENCODING_GUESSED &&
            (item->event != SB_EVENT_COLUMNS_GUESSED || item->file))
            g_ptr_array_add(remarks, sb_report_item_describe(item));
    }

    g_autofree char *lines = sb_caption_remarks(remarks, REMARKS_MAX);

    if (*lines)
        g_string_append_printf(text, "\n%s", lines);
    return g_string_free(text, FALSE);
}

static void show_summary(SbImportDialog *self, const SbImportPreview *preview, const GError *error)
{
    g_autofree char *text = error ? g_strdup(error->message) : summarize(preview);

    sb_widget_show_text(self->summary, text);
    sb_widget_set_css_class(self->summary, "error", error != NULL);
}

static gboolean look_alike(SbItem *a, SbItem *b)
{
    if (sb_item_is_ticked(a) != sb_item_is_ticked(b) || g_strcmp0(sb_item_note(a), sb_item_note(b)) != 0)
        return FALSE;
    return sb_item_entry(a)->slot == sb_item_entry(b)->slot &&
           !sb_entry_differences(sb_item_entry(a), sb_item_entry(b));
}

/* The same contacts keep their rows, so that the list keeps its place. */
static void show_items(SbImportDialog *self, SbImportPreview *preview)
{
    if (preview->source == self->source) {
        for (guint i = 0; i < self->source->contacts->len; i++) {
            g_autoptr(SbItem) shown = g_list_model_get_item(G_LIST_MODEL(self->items), i);
            g_autoptr(SbItem) fresh = g_list_model_get_item(G_LIST_MODEL(preview->items), i);

            if (look_alike(shown, fresh))
                continue;
            sb_item_set_ticked(shown, sb_item_is_ticked(fresh));
            sb_item_take(shown, fresh);
        }
        return;
    }
    g_clear_pointer(&self->source, sb_contact_file_unref);
    self->source = g_atomic_rc_box_acquire(preview->source);
    g_set_object(&self->items, preview->items);
    sb_item_view_set_items(self->view, G_LIST_MODEL(self->items));
}

static void previewed_cb(SbImportDialog *self, SbImportPreview *preview, const GError *error)
{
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

/* `source` is the file as it was read; or NULL to read it anew. */
static void request_preview(SbImportDialog *self, SbContactFile *source)
{
    SbImportPreview *preview = sb_import_preview_new(self->list, (const char *const *)self->filenames);

    self->reading = source == NULL;
    if (source)
        preview->source = g_atomic_rc_box_acquire(source);
    g_hash_table_foreach(self->declined, copy_choice, preview->choices.declined);
    g_hash_table_foreach(self->names, copy_choice, preview->choices.names);
    sb_import_options_apply(self->options, preview);
    g_clear_pointer(&self->plan, sb_plan_free);
    gtk_widget_set_sensitive(self->accept, FALSE);
    self->latest = preview;
    sb_connection_call(self->connection, self, sb_import_preview_run, preview,
                       (GDestroyNotify)sb_import_preview_free, previewed_cb, SB_CALL_OWN_ERRORS);
}

static void read_again(SbImportDialog *self)
{
    g_hash_table_remove_all(self->declined);
    g_hash_table_remove_all(self->names);
    request_preview(self, NULL);
}

static void plan_again(SbImportDialog *self)
{
    /* A reading that is still on its way must not be lost to a later change of a switch. */
    if (!self->source || (self->latest && self->reading))
        read_again(self);
    else
        request_preview(self, self->source);
}

static void toggled_cb(SbImportDialog *self, SbItem *item)
{
    guint index;

    if (!g_list_store_find(self->items, item, &index))
        return;
    if (sb_item_is_ticked(item))
        g_hash_table_remove(self->declined, GUINT_TO_POINTER(index));
    else
        g_hash_table_insert(self->declined, GUINT_TO_POINTER(index), NULL);
    plan_again(self);
}

static void renamed_cb(gpointer owner, const char *text, gpointer data)
{
    SbImportDialog *self = owner;

    g_hash_table_insert(self->names, GUINT_TO_POINTER(self->renaming), g_strstrip(g_strdup(text)));
    plan_again(self);
}

static void activated_cb(SbImportDialog *self, SbItem *item)
{
    if (!g_list_store_find(self->items, item, &self->renaming))
        return;

    const SbContact *contact = self->source->contacts->pdata[self->renaming];

    sb_dialog_ask_text(GTK_WIDGET(self), _("Name on the Card"), contact->entry->name, _("Name"),
                       sb_item_entry(item)->name, _("_Rename"), renamed_cb, NULL);
}

static void accept_cb(SbImportDialog *self)
{
    SbConnection *connection = self->connection;
    SbPlan *plan = g_steal_pointer(&self->plan);

    gtk_window_destroy(GTK_WINDOW(self));
    if (plan)
        sb_connection_run(connection, sb_job_write_plan, plan, (GDestroyNotify)sb_plan_free, SB_CALL_WRITES);
}

static void sb_import_dialog_finalize(GObject *object)
{
    SbImportDialog *self = SB_IMPORT_DIALOG(object);

    g_clear_pointer(&self->source, sb_contact_file_unref);
    g_clear_pointer(&self->plan, sb_plan_free);
    g_clear_object(&self->items);
    g_hash_table_unref(self->declined);
    g_hash_table_unref(self->names);
    g_strfreev(self->filenames);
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
    gtk_widget_class_bind_template_callback(widget_class, plan_again);
    gtk_widget_class_bind_template_callback(widget_class, read_again);
    gtk_widget_class_bind_template_callback(widget_class, toggled_cb);
    gtk_widget_class_bind_template_callback(widget_class, activated_cb);
}

static void sb_import_dialog_init(SbImportDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->declined = g_hash_table_new(NULL, NULL);
    self->names = g_hash_table_new_full(NULL, NULL, NULL, g_free);
    sb_item_view_set_ticks(self->view, SB_TICKS_BY_BOX);
}

void sb_import_dialog_open(GtkWidget *parent, SbConnection *connection, SbListId list,
                           const char *const *filenames)
{
    SbImportDialog *self = g_object_new(SB_TYPE_IMPORT_DIALOG, NULL);

    self->connection = connection;
    self->list = list;
    self->filenames = g_strdupv((char **)filenames);
    g_signal_connect_object(connection, "card-changed", G_CALLBACK(gtk_window_destroy), self,
                            G_CONNECT_SWAPPED);
    sb_item_view_set_region(self->view, sb_connection_card(connection)->region);
    read_again(self);
    sb_dialog_present(self, parent);
}
