#include "sb-review-dialog.h"

#include "sb-caption.h"
#include "sb-dialog.h"
#include "sb-report-words.h"
#include "sb-widget.h"

#include <glib/gi18n.h>

/* One label with thousands of lines would stall the window. */
#define NOTES_MAX 100

struct _SbReviewDialog {
    AdwWindow parent;
    GtkLabel *text, *notes;
    GtkWidget *accept, *alternative, *cancel, *spinner, *notes_scroller;
    GtkBox *choices;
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
    g_autofree char *lines = sb_caption_remarks(notes, NOTES_MAX);
    guint count = notes ? notes->len : 0;

    gtk_widget_hide(self->spinner);
    sb_widget_show_text(self->text, text);

    gboolean alone = count == 0 && !gtk_widget_get_visible(GTK_WIDGET(self->view));

    g_object_set(self->text, "vexpand", alone, "xalign", alone ? 0.5 : 0.0, "justify",
                 alone ? GTK_JUSTIFY_CENTER : GTK_JUSTIFY_LEFT, NULL);
    sb_widget_set_css_class(self->text, "title-4", alone && !verb);
    gtk_label_set_text(self->notes, lines);
    gtk_widget_set_visible(self->notes_scroller, count > 0);
    g_object_set(self->accept, "label", verb ? verb : "", "visible", verb != NULL, NULL);
    g_object_set(self->alternative, "label", alternative ? alternative : "", "visible", alternative != NULL,
                 NULL);
    gtk_button_set_label(GTK_BUTTON(self->cancel), verb ? _("_Cancel") : _("_Close"));
}

void sb_review_dialog_wait(SbReviewDialog *self)
{
    gtk_widget_hide(GTK_WIDGET(self->view));
    sb_review_dialog_show(self, NULL, NULL, NULL, NULL);
    gtk_widget_show(self->spinner);
}

GtkCheckButton *sb_review_dialog_add_choice(SbReviewDialog *self, const char *label)
{
    GtkWidget *choice = gtk_check_button_new_with_mnemonic(label);

    gtk_box_append(self->choices, choice);
    gtk_widget_show(GTK_WIDGET(self->choices));
    return GTK_CHECK_BUTTON(choice);
}

void sb_review_dialog_set_destructive(SbReviewDialog *self)
{
    gtk_widget_remove_css_class(self->accept, "suggested-action");
    gtk_widget_add_css_class(self->accept, "destructive-action");
}

static void set_items(SbReviewDialog *self, GListModel *items, SbTicks ticks)
{
    gboolean tickable = ticks != SB_TICKS_NONE;
    gboolean shown = tickable || g_list_model_get_n_items(items) > 0;

    self->tickable = tickable;
    sb_item_view_set_ticks(self->view, ticks);
    sb_item_view_set_items(self->view, items);
    gtk_widget_set_visible(GTK_WIDGET(self->view), shown);
    gtk_widget_set_visible(GTK_WIDGET(self->search), tickable);
    if (shown)
        g_object_set(self->notes_scroller, "max-content-height", 130, "vexpand", FALSE, NULL);
    ticks_changed_cb(self);
}

SbItemView *sb_review_dialog_offer_items(SbReviewDialog *self, GListModel *items)
{
    set_items(self, items, SB_TICKS_BY_ROW);
    return self->view;
}

void sb_review_dialog_show_preview(SbReviewDialog *self, const SbPreview *preview, const char *question,
                                   const char *verb, const char *alternative)
{
    g_autofree char *totals = sb_report_describe_totals(preview->proposal.report);
    g_autofree char *text =
        /* Translators: a question, and a line such as: 43 deleted, 11 added */
        *totals ? g_strdup_printf(_("%s In all: %s."), question, totals) : g_strdup(question);

    set_items(self, G_LIST_MODEL(preview->items), SB_TICKS_NONE);
    sb_review_dialog_show(self, text, preview->notes, verb, alternative);
}

void sb_review_dialog_write(SbReviewDialog *self, SbJobFunc work, gpointer data, GDestroyNotify free_data,
                            SbCallFlags flags)
{
    SbConnection *connection = self->connection;

    gtk_window_destroy(GTK_WINDOW(self));
    sb_connection_run(connection, work, data, free_data, flags | SB_CALL_WRITES);
}

void sb_review_dialog_write_plan(SbReviewDialog *self, SbPlan *plan)
{
    sb_review_dialog_write(self, sb_job_write_plan, plan, (GDestroyNotify)sb_plan_free, SB_CALL_PLAIN);
}

static void sb_review_dialog_class_init(SbReviewDialogClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    g_signal_new("accepted", SB_TYPE_REVIEW_DIALOG, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    g_signal_new("alternative", SB_TYPE_REVIEW_DIALOG, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                 0);
    g_type_ensure(SB_TYPE_ITEM_VIEW);
    gtk_widget_class_set_template_from_resource(widget_class, SB_RESOURCE("changes/review-dialog.ui"));
    gtk_widget_class_bind_template_child(widget_class, SbReviewDialog, text);
    gtk_widget_class_bind_template_child(widget_class, SbReviewDialog, notes);
    gtk_widget_class_bind_template_child(widget_class, SbReviewDialog, accept);
    gtk_widget_class_bind_template_child(widget_class, SbReviewDialog, alternative);
    gtk_widget_class_bind_template_child(widget_class, SbReviewDialog, cancel);
    gtk_widget_class_bind_template_child(widget_class, SbReviewDialog, spinner);
    gtk_widget_class_bind_template_child(widget_class, SbReviewDialog, notes_scroller);
    gtk_widget_class_bind_template_child(widget_class, SbReviewDialog, search);
    gtk_widget_class_bind_template_child(widget_class, SbReviewDialog, choices);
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
    sb_item_view_set_region(self->view, sb_connection_card(connection)->region);
    g_signal_connect_object(connection, "card-changed", G_CALLBACK(gtk_window_destroy), self,
                            G_CONNECT_SWAPPED);
    sb_dialog_present(self, parent);
    return self;
}
