#include "sb-review-dialog.h"

#include "sb-change.h"
#include "sb-dialogs.h"
#include "sb-widgets.h"

#include <glib/gi18n.h>

/* One label with thousands of lines would stall the window. */
#define NOTES_MAX 100

struct _SbReviewDialog {
    AdwWindow parent;
    GtkLabel *text, *notes;
    GtkWidget *accept, *alternative, *cancel, *spinner, *notes_scroller;
    GtkEditable *search;
    SbItemView *view;
    SbConnection *connection;
    gboolean tickable;
};

G_DEFINE_FINAL_TYPE(SbReviewDialog, sb_review_dialog, ADW_TYPE_WINDOW)

static void accept_cb(SbReviewDialog *self)
{
    g_signal_emit_by_name(self, "accepted");
}

static void alternative_cb(SbReviewDialog *self)
{
    g_signal_emit_by_name(self, "alternative");
}

static void search_cb(SbReviewDialog *self)
{
    sb_item_view_set_filter(self->view, gtk_editable_get_text(self->search), NULL);
}

static void ticks_changed_cb(SbReviewDialog *self)
{
    g_autoptr(GPtrArray) ticked = sb_item_view_ticked(self->view);

    gtk_widget_set_sensitive(self->accept, !self->tickable || ticked->len > 0);
}

SbConnection *sb_review_dialog_connection(SbReviewDialog *self)
{
    return self->connection;
}

void sb_review_dialog_show(SbReviewDialog *self, const char *text, const GPtrArray *notes, const char *verb,
                           const char *alternative)
{
    g_autoptr(GString) lines = g_string_new(NULL);
    guint count = notes ? notes->len : 0;

    for (guint i = 0; i < MIN(count, NOTES_MAX); i++)
        g_string_append_printf(lines, "%s• %s", i ? "\n" : "", (const char *)notes->pdata[i]);
    if (count > NOTES_MAX) {
        g_string_append_c(lines, '\n');
        g_string_append_printf(
            lines, ngettext("There is %u more remark.", "There are %u more remarks.", count - NOTES_MAX),
            count - NOTES_MAX);
    }
    gtk_widget_hide(self->spinner);
    sb_label_show(self->text, text);

    gboolean alone = count == 0 && !gtk_widget_get_visible(GTK_WIDGET(self->view));

    g_object_set(self->text, "vexpand", alone, "xalign", alone ? 0.5 : 0.0, "justify",
                 alone ? GTK_JUSTIFY_CENTER : GTK_JUSTIFY_LEFT, NULL);
    sb_widget_set_css_class(self->text, "title-4", alone && !verb);
    gtk_label_set_text(self->notes, lines->str);
    gtk_widget_set_visible(self->notes_scroller, count > 0);
    g_object_set(self->accept, "label", verb ? verb : "", "visible", verb != NULL, NULL);
    g_object_set(self->alternative, "label", alternative ? alternative : "", "visible", alternative != NULL,
                 NULL);
    gtk_button_set_label(GTK_BUTTON(self->cancel), verb ? _("_Cancel") : _("_Close"));
}

void sb_review_dialog_set_destructive(SbReviewDialog *self)
{
    gtk_widget_remove_css_class(self->accept, "suggested-action");
    gtk_widget_add_css_class(self->accept, "destructive-action");
}

SbItemView *sb_review_dialog_set_items(SbReviewDialog *self, GListModel *items, gboolean tickable)
{
    gboolean shown = tickable || g_list_model_get_n_items(items) > 0;

    self->tickable = tickable;
    sb_item_view_set_tickable(self->view, tickable, TRUE);
    sb_item_view_set_items(self->view, items);
    gtk_widget_set_visible(GTK_WIDGET(self->view), shown);
    gtk_widget_set_visible(GTK_WIDGET(self->search), tickable);
    if (shown)
        g_object_set(self->notes_scroller, "max-content-height", 130, "vexpand", FALSE, NULL);
    ticks_changed_cb(self);
    return self->view;
}

GListStore *sb_review_items_new(const GPtrArray *changes)
{
    GListStore *items = g_list_store_new(SB_TYPE_ITEM);

    for (guint i = 0; i < changes->len; i++) {
        const SbChange *change = changes->pdata[i];
        const char *list = sb_list_title(change->list);
        g_autoptr(SbItem) item = sb_item_new(sb_entry_copy(change->after ? change->after : change->before));
        g_autofree char *before = change->before ? sb_entry_summary(change->before) : NULL;

        if (change->before && change->after) {
            /* Translators: a list's name, such as Contacts, and what the entry held before. */
            item->note = g_strdup_printf(_("%s: in place of %s"), list, before);
        } else {
            /* Translators: %s is a list's name, such as Contacts. */
            item->note = g_strdup_printf(change->after ? _("%s: added") : _("%s: deleted"), list);
        }
        g_list_store_append(items, item);
    }
    return items;
}

void sb_review_dialog_write(SbReviewDialog *self, SbJobFunc work, gpointer data, GDestroyNotify free_data,
                            SbCallFlags flags)
{
    SbConnection *connection = self->connection;

    gtk_window_destroy(GTK_WINDOW(self));
    sb_connection_call(connection, NULL, work, data, free_data, NULL, flags | SB_CALL_WRITES);
}

void sb_review_dialog_write_plan(SbReviewDialog *self, SbPlan *plan)
{
    sb_review_dialog_write(self, sb_job_write_plan, plan, (GDestroyNotify)sb_plan_free, 0);
}

static void sb_review_dialog_class_init(SbReviewDialogClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    g_signal_new("accepted", SB_TYPE_REVIEW_DIALOG, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    g_signal_new("alternative", SB_TYPE_REVIEW_DIALOG, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                 0);
    g_type_ensure(SB_TYPE_ITEM_VIEW);
    gtk_widget_class_set_template_from_resource(widget_class, SB_RESOURCE("review-dialog.ui"));
    gtk_widget_class_bind_template_child(widget_class, SbReviewDialog, text);
    gtk_widget_class_bind_template_child(widget_class, SbReviewDialog, notes);
    gtk_widget_class_bind_template_child(widget_class, SbReviewDialog, accept);
    gtk_widget_class_bind_template_child(widget_class, SbReviewDialog, alternative);
    gtk_widget_class_bind_template_child(widget_class, SbReviewDialog, cancel);
    gtk_widget_class_bind_template_child(widget_class, SbReviewDialog, spinner);
    gtk_widget_class_bind_template_child(widget_class, SbReviewDialog, notes_scroller);
    gtk_widget_class_bind_template_child(widget_class, SbReviewDialog, search);
    gtk_widget_class_bind_template_child(widget_class, SbReviewDialog, view);
    gtk_widget_class_bind_template_callback(widget_class, accept_cb);
    gtk_widget_class_bind_template_callback(widget_class, alternative_cb);
    gtk_widget_class_bind_template_callback(widget_class, search_cb);
    gtk_widget_class_bind_template_callback(widget_class, ticks_changed_cb);
}

static void sb_review_dialog_init(SbReviewDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

SbReviewDialog *sb_review_dialog_new(GtkWidget *parent, SbConnection *connection, const char *title)
{
    SbReviewDialog *self = g_object_new(SB_TYPE_REVIEW_DIALOG, "title", title, NULL);

    self->connection = connection;
    g_signal_connect_object(connection, "card-changed", G_CALLBACK(gtk_window_destroy), self,
                            G_CONNECT_SWAPPED);
    sb_dialog_present(self, parent);
    return self;
}
