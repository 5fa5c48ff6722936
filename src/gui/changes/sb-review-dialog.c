#include "sb-review-dialog.h"

#include "sb-dialog.h"
#include "sb-job-keys.h"
#include "sb-job-write.h"
#include "sb-lock-banner.h"
#include "sb-report-words.h"
#include "sb-widget.h"

#include <glib/gi18n.h>

/* Where rows share the dialog with it. */
#define FORM_HEIGHT 240
#define SMALL_WIDTH 440
#define SMALL_HEIGHT 260

struct _SbReviewDialog {
    AdwWindow parent;
    GtkLabel *heading, *text, *room_text, *room_warning;
    GtkWidget *accept, *alternative, *cancel, *spinner, *top, *form_scroller, *tools, *room, *bottom;
    GtkLevelBar *room_bar;
    AdwBin *form;
    GtkEditable *search;
    SbItemView *view;
    SbLockBanner *lock;
    SbConnection *connection;
    SbPlan *plan;
    gboolean offers_choice;
};

G_DEFINE_FINAL_TYPE(SbReviewDialog, sb_review_dialog, ADW_TYPE_WINDOW)

static void alternative_cb(SbReviewDialog *self)
{
    g_signal_emit_by_name(self, "alternative");
}

static void search_cb(SbReviewDialog *self)
{
    sb_item_view_set_filter(self->view, gtk_editable_get_text(self->search), NULL);
}

static void all_cb(SbReviewDialog *self)
{
    search_cb(self);
    sb_item_view_tick_shown(self->view, /* ticked */ TRUE);
}

static void none_cb(SbReviewDialog *self)
{
    search_cb(self);
    sb_item_view_tick_shown(self->view, /* ticked */ FALSE);
}

/* A search field takes Escape for itself. */
static void stop_search_cb(SbReviewDialog *self)
{
    if (*gtk_editable_get_text(self->search))
        gtk_editable_set_text(self->search, "");
    else
        gtk_window_close(GTK_WINDOW(self));
}

static gboolean find_cb(GtkWidget *widget, GVariant *arguments, gpointer data)
{
    SbReviewDialog *self = SB_REVIEW_DIALOG(widget);

    return self->offers_choice ? gtk_widget_grab_focus(GTK_WIDGET(self->search)) : FALSE;
}

SbConnection *sb_review_dialog_connection(SbReviewDialog *self)
{
    return self->connection;
}

void sb_review_dialog_outlast_card(SbReviewDialog *self)
{
    g_signal_handlers_disconnect_by_func(self->connection, gtk_window_destroy, self);
}

void sb_review_dialog_make_small(SbReviewDialog *self)
{
    int width, height;

    /* Over a narrow window it is narrower already. */
    gtk_window_get_default_size(GTK_WINDOW(self), &width, &height);
    gtk_window_set_default_size(GTK_WINDOW(self), MIN(width, SMALL_WIDTH), SMALL_HEIGHT);
}

/* Words that have the dialog to themselves stand in its middle. */
static void arrange(SbReviewDialog *self)
{
    GtkWidget *form = adw_bin_get_child(self->form);
    gboolean has_rows = gtk_widget_get_visible(GTK_WIDGET(self->view));
    gboolean has_form = form && gtk_widget_get_visible(form);
    gboolean alone = !has_rows && !has_form;
    GtkLabel *labels[] = {self->heading, self->text};

    for (gsize i = 0; i < G_N_ELEMENTS(labels); i++)
        g_object_set(labels[i], "xalign", alone ? 0.5 : 0.0, "justify",
                     alone ? GTK_JUSTIFY_CENTER : GTK_JUSTIFY_LEFT, NULL);
    g_object_set(self->top, "vexpand", alone, "valign", GTK_ALIGN_CENTER, NULL);
    g_object_set(self->form_scroller, "visible", has_form, "max-content-height", has_rows ? FORM_HEIGHT : -1,
                 "vexpand", !has_rows, NULL);
}

void sb_review_dialog_show(SbReviewDialog *self, const SbReviewWords *words)
{
    gtk_widget_hide(self->spinner);
    gtk_widget_show(self->top);
    /* Totals that get shorter must not pull the rows from under the pointer. */
    if (self->offers_choice)
        gtk_widget_set_size_request(GTK_WIDGET(self->heading), -1,
                                    gtk_widget_get_height(GTK_WIDGET(self->heading)));
    sb_widget_show_text(self->heading, words->heading);
    sb_widget_show_text(self->text, words->text);
    sb_widget_show_verb(self->accept, words->verb);
    sb_widget_show_verb(self->alternative, words->alternative);
    sb_widget_set_css_class(self->accept, "suggested-action", !words->destructive);
    sb_widget_set_css_class(self->accept, "destructive-action", words->destructive);
    gtk_widget_set_visible(self->bottom, words->verb || words->alternative);
    gtk_button_set_label(GTK_BUTTON(self->cancel), words->verb ? _("_Cancel") : _("_Close"));
    arrange(self);
}

void sb_review_dialog_tell(SbReviewDialog *self, const char *text)
{
    sb_review_dialog_show(self, &(SbReviewWords){.text = text});
}

void sb_review_dialog_set_items(SbReviewDialog *self, GListModel *items)
{
    gboolean shown = items && (self->offers_choice || g_list_model_get_n_items(items) > 0);

    sb_item_view_set_items(self->view, items);
    gtk_widget_set_visible(GTK_WIDGET(self->view), shown);
    gtk_widget_set_visible(self->tools, shown && self->offers_choice);
    arrange(self);
}

void sb_review_dialog_wait(SbReviewDialog *self)
{
    /* A second Enter must not fall on the verb that comes next. */
    gtk_widget_grab_focus(self->cancel);
    sb_review_dialog_set_items(self, NULL);
    gtk_widget_hide(self->top);
    gtk_widget_hide(self->form_scroller);
    gtk_widget_hide(self->bottom);
    gtk_widget_show(self->spinner);
}

void sb_review_dialog_show_preview(SbReviewDialog *self, const SbPreview *preview, const SbReviewWords *words)
{
    const SbReport *report = preview->proposal.report;
    g_autofree char *totals = sb_report_describe_totals(report);
    SbReviewWords shown = *words;

    if (!shown.heading)
        shown.heading = totals;
    if (sb_report_count(report, SB_KIND_DELETED) > 0)
        shown.destructive = TRUE;
    sb_review_dialog_set_items(self, G_LIST_MODEL(preview->items));
    sb_review_dialog_show(self, &shown);
}

void sb_review_dialog_offer_plan(SbReviewDialog *self, SbPreview *preview, const SbReviewWords *words)
{
    SbProposal *proposal = &preview->proposal;
    gboolean whole = sb_report_shortfall(proposal->report) == 0;
    SbReviewWords nothing = {.heading = whole ? _("Nothing needs to be changed") : _("Nothing can be added"),
                             .alternative = words->alternative};

    sb_review_dialog_show_preview(self, preview, proposal->plan->steps->len > 0 ? words : &nothing);
    sb_review_dialog_set_plan(self, g_steal_pointer(&proposal->plan));
}

SbItemView *sb_review_dialog_offer_ticks(SbReviewDialog *self)
{
    sb_item_view_set_tickable(self->view, TRUE);
    return self->view;
}

SbItemView *sb_review_dialog_offer_choice(SbReviewDialog *self)
{
    self->offers_choice = TRUE;
    return sb_review_dialog_offer_ticks(self);
}

void sb_review_dialog_set_form(SbReviewDialog *self, GtkWidget *form)
{
    adw_bin_set_child(self->form, form);
}

void sb_review_dialog_show_room(SbReviewDialog *self, SbPool slots, const char *warning)
{
    g_autofree char *text = g_strdup_printf(
        ngettext("Afterwards, %u of %u slot is in use", "Afterwards, %u of %u slots are in use", slots.total),
        slots.used, slots.total);

    sb_widget_show_room(self->room_bar, slots.used, slots.total);
    gtk_label_set_text(self->room_text, text);
    sb_widget_show_text(self->room_warning, warning);
    gtk_widget_show(self->room);
}

void sb_review_dialog_enable_verb(SbReviewDialog *self, gboolean enabled)
{
    gtk_widget_set_sensitive(self->accept, enabled);
}

void sb_review_dialog_write(SbReviewDialog *self, SbJobFunc work, gpointer data, GDestroyNotify free_data,
                            SbCallFlags flags)
{
    SbConnection *connection = self->connection;

    gtk_window_destroy(GTK_WINDOW(self));
    sb_connection_run(connection, work, data, free_data, flags | SB_CALL_WRITES);
}

static void set_busy(SbReviewDialog *self, gboolean busy)
{
    sb_widget_set_busy(adw_window_get_content(ADW_WINDOW(self)), busy);
}

typedef struct {
    SbJobFunc plan, write;
    gpointer data; /* NULL once the write has it */
    GDestroyNotify free_data;
} Rehearsal;

static void rehearsal_free(gpointer data)
{
    Rehearsal *rehearsal = data;

    if (rehearsal->data)
        rehearsal->free_data(rehearsal->data);
    g_free(rehearsal);
}

static gboolean rehearse_job(SbJob *job, gpointer data, GError **error)
{
    const Rehearsal *rehearsal = data;

    if (!rehearsal->plan(job, rehearsal->data, error))
        return FALSE;

    g_autoptr(SbPlan) plan = sb_draft_finish(job->draft, "", error);

    if (!plan)
        return FALSE;
    return sb_job_unlock_plan(job, plan, error);
}

static void rehearsed_cb(SbReviewDialog *self, Rehearsal *rehearsal, const GError *error)
{
    set_busy(self, FALSE);
    if (!error && gtk_widget_get_visible(GTK_WIDGET(self)))
        sb_review_dialog_write(self, rehearsal->write, g_steal_pointer(&rehearsal->data),
                               rehearsal->free_data, SB_CALL_PLAIN);
}

void sb_review_dialog_unlock_and_write(SbReviewDialog *self, SbJobFunc plan, SbJobFunc write, gpointer data,
                                       GDestroyNotify free_data)
{
    Rehearsal *rehearsal = g_new(Rehearsal, 1);

    *rehearsal = (Rehearsal){.plan = plan, .write = write, .data = data, .free_data = free_data};
    set_busy(self, TRUE);
    sb_connection_call(self->connection, self, rehearse_job, rehearsal, rehearsal_free, rehearsed_cb,
                       SB_CALL_PLAIN);
}

void sb_review_dialog_set_plan(SbReviewDialog *self, SbPlan *plan)
{
    g_clear_pointer(&self->plan, sb_plan_free);
    self->plan = plan;
}

static gboolean unlock_job(SbJob *job, gpointer data, GError **error)
{
    return sb_job_unlock_plan(job, ((SbProposal *)data)->plan, error);
}

static void unlocked_cb(SbReviewDialog *self, SbProposal *proposal, const GError *error)
{
    SbPlan *plan = g_steal_pointer(&proposal->plan);

    set_busy(self, FALSE);
    if (error || !gtk_widget_get_visible(GTK_WIDGET(self)))
        sb_review_dialog_set_plan(self, plan);
    else
        sb_review_dialog_write(self, sb_job_write_plan, plan, (GDestroyNotify)sb_plan_free, SB_CALL_PLAIN);
}

static void proposal_free(gpointer proposal)
{
    sb_proposal_clear(proposal);
    g_free(proposal);
}

static void accept_cb(SbReviewDialog *self)
{
    if (!self->plan) {
        g_signal_emit_by_name(self, "accepted");
        return;
    }

    SbProposal *proposal = g_new0(SbProposal, 1);

    proposal->plan = g_steal_pointer(&self->plan);
    set_busy(self, TRUE);
    sb_connection_call(self->connection, self, unlock_job, proposal, proposal_free, unlocked_cb,
                       SB_CALL_PLAIN);
}

static void sb_review_dialog_finalize(GObject *object)
{
    sb_review_dialog_set_plan(SB_REVIEW_DIALOG(object), NULL);
    G_OBJECT_CLASS(sb_review_dialog_parent_class)->finalize(object);
}

static void sb_review_dialog_class_init(SbReviewDialogClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = sb_review_dialog_finalize;
    g_signal_new("accepted", SB_TYPE_REVIEW_DIALOG, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    g_signal_new("alternative", SB_TYPE_REVIEW_DIALOG, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                 0);
    g_type_ensure(SB_TYPE_ITEM_VIEW);
    g_type_ensure(SB_TYPE_LOCK_BANNER);
    gtk_widget_class_set_template_from_resource(widget_class, SB_RESOURCE("changes/review-dialog.ui"));
    gtk_widget_class_bind_template_child(widget_class, SbReviewDialog, heading);
    gtk_widget_class_bind_template_child(widget_class, SbReviewDialog, text);
    gtk_widget_class_bind_template_child(widget_class, SbReviewDialog, room_text);
    gtk_widget_class_bind_template_child(widget_class, SbReviewDialog, accept);
    gtk_widget_class_bind_template_child(widget_class, SbReviewDialog, alternative);
    gtk_widget_class_bind_template_child(widget_class, SbReviewDialog, cancel);
    gtk_widget_class_bind_template_child(widget_class, SbReviewDialog, spinner);
    gtk_widget_class_bind_template_child(widget_class, SbReviewDialog, top);
    gtk_widget_class_bind_template_child(widget_class, SbReviewDialog, form_scroller);
    gtk_widget_class_bind_template_child(widget_class, SbReviewDialog, room_warning);
    gtk_widget_class_bind_template_child(widget_class, SbReviewDialog, tools);
    gtk_widget_class_bind_template_child(widget_class, SbReviewDialog, room);
    gtk_widget_class_bind_template_child(widget_class, SbReviewDialog, bottom);
    gtk_widget_class_bind_template_child(widget_class, SbReviewDialog, room_bar);
    gtk_widget_class_bind_template_child(widget_class, SbReviewDialog, form);
    gtk_widget_class_bind_template_child(widget_class, SbReviewDialog, search);
    gtk_widget_class_bind_template_child(widget_class, SbReviewDialog, view);
    gtk_widget_class_bind_template_child(widget_class, SbReviewDialog, lock);
    gtk_widget_class_bind_template_callback(widget_class, accept_cb);
    gtk_widget_class_bind_template_callback(widget_class, alternative_cb);
    gtk_widget_class_bind_template_callback(widget_class, search_cb);
    gtk_widget_class_bind_template_callback(widget_class, stop_search_cb);
    gtk_widget_class_bind_template_callback(widget_class, all_cb);
    gtk_widget_class_bind_template_callback(widget_class, none_cb);
    gtk_widget_class_add_binding(widget_class, GDK_KEY_f, GDK_CONTROL_MASK, find_cb, NULL);
}

static void sb_review_dialog_init(SbReviewDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

SbReviewDialog *sb_review_dialog_new(GtkWidget *parent, SbConnection *connection, const char *title)
{
    SbReviewDialog *self = g_object_new(SB_TYPE_REVIEW_DIALOG, "title", title, NULL);
    const SbCardInfo *card = sb_connection_card(connection);

    self->connection = connection;
    sb_lock_banner_follow(self->lock, connection);
    sb_item_view_set_region(self->view, card ? card->region : NULL);
    g_signal_connect_object(connection, "card-changed", G_CALLBACK(gtk_window_destroy), self,
                            G_CONNECT_SWAPPED);
    sb_dialog_present(self, parent);
    return self;
}
