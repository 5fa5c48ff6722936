#include "sb-replay-messages.h"

#include "sb-message-erase.h"
#include "sb-message-place.h"
#include "sb-message-words.h"
#include "sb-plan-messages.h"

static gboolean writes_to(const SbPlan *plan, const char *directory)
{
    for (guint i = 0; i < plan->steps->len; i++)
        if (sb_plan_messages_has_step(sb_plan_step(plan, i)) &&
            sb_path_is_in(sb_plan_step(plan, i)->path, directory))
            return TRUE;
    return FALSE;
}

static void erase_if_still_there(const SbMessageStore *store, const SbMessage *message)
{
    for (guint i = 0; i < message->parts->len; i++) {
        const SbMessagePart *part = sb_message_part(message, i);
        const guint8 *now = sb_message_store_record(store, store->file, part->slot);
        gsize size;
        const guint8 *ours = g_bytes_get_data(part->record, &size);

        if (now && size == store->file->header.size && sb_message_records_match(now, ours, size))
            sb_message_erase_slot(store, part->slot);
    }
    sb_draft_end_group(store->draft);
}

void sb_replay_messages_plan(SbDraft *draft, const SbPlan *way, SbReport *report)
{
    for (const char *const *directory = sb_message_store_directories(); *directory; directory++) {
        if (!writes_to(way, *directory))
            continue;

        g_auto(SbMessageChanges) changes = sb_plan_messages(way, *directory);
        SbMessageStore store;

        if (!sb_message_store_open_in(&store, draft, *directory)) {
            for (guint i = 0; i < changes.added->len; i++)
                sb_message_report(report, changes.added->pdata[i],
                                  (SbReportItem){.event = SB_EVENT_NO_SLOT, .blocks = TRUE});
            continue;
        }
        for (guint i = 0; i < changes.removed->len; i++)
            erase_if_still_there(&store, changes.removed->pdata[i]);
        sb_message_place_all(&store, changes.added, SB_PLACE_KEEP_STATUS, report);
    }
}

static gboolean is_stranger_in(const SbMessage *message, const SbStep *step, const SbMessageStore *store)
{
    const guint8 *now = sb_message_store_record(store, store->file, step->record);

    if (!g_str_equal(step->path, store->file->path) || !sb_step_fits(step, store->file) || !now)
        return FALSE;
    return sb_message_has_slot(message, step->record) &&
           !sb_message_records_match(now, step->before, step->size) &&
           !sb_message_records_match(now, step->after, step->size);
}

static void tell_others_in(const SbMessageStore *store, const SbPlan *plan, SbReport *report)
{
    g_auto(SbMessageChanges) own = sb_plan_messages(plan, store->directory);
    g_autoptr(GPtrArray) held = sb_message_store_read(store, SB_MESSAGES_LIVE, NULL);

    for (guint i = 0; held && i < held->len; i++) {
        const SbMessage *message = held->pdata[i];
        gboolean stranger = FALSE;

        for (guint j = 0; j < plan->steps->len; j++)
            stranger |= is_stranger_in(message, sb_plan_step(plan, j), store);
        if (stranger && !sb_message_array_covers(own.removed, message) &&
            !sb_message_array_covers(own.added, message))
            sb_message_report(report, message, (SbReportItem){.event = SB_EVENT_ENTRY_KEPT});
    }
}

void sb_replay_messages_tell_others(SbDraft *draft, const SbPlan *plan, SbReport *report)
{
    SbMessageStore store;

    for (const char *const *directory = sb_message_store_directories(); *directory; directory++)
        if (writes_to(plan, *directory) && sb_message_store_open_in(&store, draft, *directory))
            tell_others_in(&store, plan, report);
}
