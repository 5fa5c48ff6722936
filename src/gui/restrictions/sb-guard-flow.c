#include "sb-guard-flow.h"

#include "sb-report-words.h"
#include "sb-review-dialog.h"
#include "sb-section.h"
#include "sb-tasks.h"

#include <glib/gi18n.h>

static void guard_free(gpointer guard)
{
    sb_task_fdn_guard_clear(guard);
    g_free(guard);
}

static void accepted_cb(SbReviewDialog *dialog, SbItemView *view)
{
    g_autoptr(GPtrArray) ticked = sb_item_view_ticked(view);
    SbFdnGuard *guard = g_new0(SbFdnGuard, 1);

    guard->entries = sb_entry_array_new();
    for (guint i = 0; i < ticked->len; i++)
        g_ptr_array_add(guard->entries, sb_entry_copy(sb_item_entry(ticked->pdata[i])));
    sb_review_dialog_unlock_and_write(dialog, sb_task_plan_fdn_on, sb_task_turn_on_fdn, guard, guard_free);
}

static GListModel *rows_of(const SbFdnGuard *guard)
{
    GListStore *rows = g_list_store_new(SB_TYPE_ITEM);
    g_autoptr(SbSection) warnings = sb_section_new(_("What Stops Working"), NULL, SB_TONE_LOSS);
    g_autoptr(SbSection) offers =
        sb_section_new(_("Add to the List"), _("Tick the numbers that should go on working"), SB_TONE_PLAIN);

    for (guint i = 0; i < sb_report_length(guard->warnings); i++) {
        const SbReportItem *item = sb_report_item(guard->warnings, i);
        g_autofree char *sentence = sb_report_item_sentence(item);
        gboolean grave = item->event == SB_EVENT_EMPTY_FDN || item->event == SB_EVENT_BROAD_ENTRY;

        sb_section_add_remark(warnings, sentence, grave ? SB_TONE_LOSS : SB_TONE_PLAIN);
    }
    for (guint i = 0; i < guard->entries->len; i++) {
        g_autoptr(SbItem) row = sb_item_new(sb_entry_copy(guard->entries->pdata[i]));

        sb_section_add(offers, row, NULL, NULL);
    }
    sb_section_append_to(warnings, rows, SB_FOLD_NEVER);
    sb_section_append_to(offers, rows, SB_FOLD_NEVER);
    return G_LIST_MODEL(rows);
}

static void guarded_cb(SbReviewDialog *dialog, const SbFdnGuard *guard, const GError *error)
{
    if (error) {
        sb_review_dialog_tell(dialog, error->message);
        return;
    }

    g_autoptr(GListModel) rows = rows_of(guard);

    g_signal_connect(dialog, "accepted", G_CALLBACK(accepted_cb), sb_review_dialog_offer_ticks(dialog));
    sb_review_dialog_set_items(dialog, rows);
    sb_review_dialog_show(
        dialog, &(SbReviewWords){
                    .text = _("Phones will call only the numbers on the list. Emergency calls always work."),
                    .verb = _("_Turn On"),
                    .destructive = sb_report_has(guard->warnings, SB_EVENT_EMPTY_FDN)});
}

void sb_guard_flow_start(GtkWidget *parent, SbConnection *connection)
{
    SbReviewDialog *dialog = sb_review_dialog_new(parent, connection, _("Turn On Fixed Dialling?"));

    sb_connection_call(connection, dialog, sb_task_guard_fdn, g_new0(SbFdnGuard, 1), guard_free, guarded_cb,
                       SB_CALL_OWN_ERRORS);
}
