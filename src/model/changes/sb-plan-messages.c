#include "sb-plan-messages.h"

#include "sb-message-join.h"
#include "sb-message-store.h"
#include "sb-message-words.h"

static gboolean writes(const SbStep *step, const char *directory, guint16 id)
{
    return step->kind == SB_STEP_RECORD && step->size > 1 && step->size <= SB_RECORD_MAX &&
           step->record >= 1 && step->record <= SB_RECORD_MAX && sb_path_id(step->path) == id &&
           sb_path_is_in(step->path, directory);
}

gboolean sb_plan_messages_has_step(const SbStep *step)
{
    for (const char *const *directory = sb_message_store_directories(); *directory; directory++)
        if (writes(step, *directory, SB_ID_SMS) || writes(step, *directory, SB_ID_SMSR))
            return TRUE;
    return FALSE;
}

gboolean sb_plan_messages_step_adds(const SbStep *step)
{
    gboolean revives =
        step->after[0] & SB_SMS_IN_USE && sb_message_records_match(step->before, step->after, step->size);

    return sb_plan_messages_has_step(step) && (revives || sb_sms_is_blank(step->before, step->size));
}

/* A file with just the records that the plan writes, as it leaves them; NULL if it writes none. */
static SbFile *file_after(const SbPlan *plan, const char *directory, guint16 id)
{
    SbFile *file = NULL;

    for (guint i = 0; i < plan->steps->len; i++) {
        const SbStep *step = sb_plan_step(plan, i);

        if (!writes(step, directory, id))
            continue;
        if (!file)
            file = sb_file_new(
                step->path, &(SbHeader){.structure = SB_LINEAR, .size = step->size, .count = SB_RECORD_MAX});
        if (step->size == file->header.size)
            sb_file_store(file, step->record, step->after);
    }
    return file;
}

static GPtrArray *messages_after(const SbPlan *plan, const char *directory)
{
    g_autoptr(SbFile) file = file_after(plan, directory, SB_ID_SMS);
    g_autoptr(SbFile) reports = file_after(plan, directory, SB_ID_SMSR);

    return file ? sb_message_join(file, reports) : sb_message_array_new();
}

static void add_those_lacking(GPtrArray *lacking, const GPtrArray *messages, const GPtrArray *others)
{
    for (guint i = 0; i < messages->len; i++)
        if (!sb_message_array_covers(others, messages->pdata[i]))
            g_ptr_array_add(lacking, sb_message_copy(messages->pdata[i]));
}

SbMessageChanges sb_plan_messages(const SbPlan *plan, const char *directory)
{
    SbMessageChanges changes = {.removed = sb_message_array_new(), .added = sb_message_array_new()};
    g_autoptr(SbPlan) reverse = sb_plan_new("");

    for (guint i = plan->steps->len; i-- > 0;)
        if (sb_plan_messages_has_step(sb_plan_step(plan, i)))
            g_ptr_array_add(reverse->steps, sb_step_copy(sb_plan_step(plan, i), /* reversed */ TRUE));
    for (const char *const *each = sb_message_store_directories(); *each; each++) {
        if (directory && !g_str_equal(directory, *each))
            continue;

        g_autoptr(GPtrArray) before = messages_after(reverse, *each);
        g_autoptr(GPtrArray) after = messages_after(plan, *each);

        add_those_lacking(changes.removed, before, after);
        add_those_lacking(changes.added, after, before);
    }
    return changes;
}

void sb_plan_messages_clear(SbMessageChanges *changes)
{
    g_clear_pointer(&changes->removed, g_ptr_array_unref);
    g_clear_pointer(&changes->added, g_ptr_array_unref);
}

void sb_plan_messages_tally(const SbPlan *plan, SbReport *report)
{
    g_auto(SbMessageChanges) changes = sb_plan_messages(plan, NULL);

    for (guint i = 0; i < changes.removed->len; i++)
        sb_message_report(report, changes.removed->pdata[i], (SbReportItem){.event = SB_EVENT_DELETED});
    for (guint i = 0; i < changes.added->len; i++)
        sb_message_report(report, changes.added->pdata[i], (SbReportItem){.event = SB_EVENT_ADDED});
}
