#include "sb-rescue.h"

#include "sb-book-read.h"
#include "sb-disk.h"
#include "sb-export.h"
#include "sb-message-store.h"
#include "sb-message-writer.h"
#include "sb-plan-changes.h"
#include "sb-plan-messages.h"

#include <string.h>

gboolean sb_rescue_can_read(SbImage *image, const SbPlan *plan)
{
    for (guint i = 0; i < plan->steps->len; i++)
        if (!sb_step_fits(sb_plan_step(plan, i), sb_image_file(image, sb_plan_step(plan, i)->path)))
            return FALSE;
    return TRUE;
}

char *sb_rescue_filename(const char *kind, const char *ending)
{
    g_autofree char *folder = sb_state_folder();
    g_autoptr(GDateTime) now = g_date_time_new_now_local();
    g_autofree char *time = g_date_time_format(now, "%Y-%m-%d-%H%M%S");
    char *filename = g_strdup_printf("%s/%s-%s.%s", folder, kind, time, ending);

    for (guint count = 2; g_file_test(filename, G_FILE_TEST_EXISTS); count++)
        sb_take_string(&filename, g_strdup_printf("%s/%s-%s-%u.%s", folder, kind, time, count, ending));
    return filename;
}

void sb_rescue_tell_of_files(SbReport *report)
{
    g_autofree char *folder = sb_state_folder();
    g_autofree char *shown = g_filename_display_name(folder);
    g_autoptr(GDir) files = g_dir_open(folder, 0, NULL);
    const char *name;

    while (files && (name = g_dir_read_name(files))) {
        if (g_str_has_prefix(name, "rescued-") || g_str_has_prefix(name, "discarded-")) {
            sb_report_add(report, &(SbReportItem){.event = SB_EVENT_RESCUED_STAY, .value = shown});
            return;
        }
    }
}

static void add_if_missing(GPtrArray *missing, const GPtrArray *held, SbEntry *entry)
{
    if (entry && !sb_entry_is_blank(entry) && !(held && sb_entry_array_covers(held, entry)) &&
        !sb_entry_array_covers(missing, entry))
        g_ptr_array_add(missing, entry);
}

static gboolean save(SbJob *job, const char *text, const char *ending, SbReportItem item, GError **error)
{
    g_autofree char *kind = g_strconcat("rescued-", item.list->name, NULL);
    g_autofree char *filename = sb_rescue_filename(kind, ending);
    g_autofree char *shown = g_filename_display_name(filename);

    sb_state_make_folder();
    if (!sb_disk_write(filename, text, strlen(text), error))
        return FALSE;
    item.value = shown;
    sb_report_add(job->report, &item);
    return TRUE;
}

static gboolean rescue_list(SbJob *job, SbBook *book, const GPtrArray *changes, GError **error)
{
    g_autoptr(GPtrArray) held = sb_book_read_revealed(book, NULL);
    g_autoptr(GPtrArray) missing = g_ptr_array_new();

    for (guint i = 0; i < changes->len; i++) {
        const SbChange *change = changes->pdata[i];

        if (change->list == book->id) {
            add_if_missing(missing, held, change->after);
            add_if_missing(missing, held, change->before);
        }
    }
    if (!sb_job_is_sound(job, error))
        return FALSE;
    if (missing->len == 0)
        return TRUE;

    g_autofree char *text = sb_writer_print(missing, SB_FORMAT_VCARD);
    SbReportItem item = {
        .event = SB_EVENT_ENTRIES_RESCUED, .list = sb_list_name(book->id), .count = missing->len};

    return save(job, text, "vcf", item, error);
}

static void add_missing_messages(SbDraft *draft, const SbPlan *plan, const char *directory,
                                 GPtrArray *missing)
{
    g_auto(SbMessageChanges) changes = sb_plan_messages(plan, directory);
    GPtrArray *own = changes.removed;
    g_autoptr(GPtrArray) held = NULL;
    SbMessageStore store;

    g_ptr_array_extend_and_steal(own, g_steal_pointer(&changes.added));
    if (own->len > 0 && sb_message_store_open_in(&store, draft, directory))
        held = sb_message_store_read(&store, SB_MESSAGES_WITH_DELETED, NULL);
    for (guint i = 0; i < own->len; i++)
        if (!held || !sb_message_array_covers(held, own->pdata[i]))
            g_ptr_array_add(missing, sb_message_copy(own->pdata[i]));
}

static gboolean rescue_messages(SbJob *job, SbDraft *draft, const SbPlan *plan, GError **error)
{
    g_autoptr(GPtrArray) missing = sb_message_array_new();

    for (const char *const *directory = sb_message_store_directories(); *directory; directory++)
        add_missing_messages(draft, plan, *directory, missing);
    if (!sb_job_is_sound(job, error))
        return FALSE;
    if (missing->len == 0)
        return TRUE;

    g_autofree char *text = sb_message_writer_print(missing, SB_MESSAGE_CSV, NULL);
    SbReportItem item = {
        .event = SB_EVENT_MESSAGES_RESCUED, .list = sb_list_name(SB_LIST_MESSAGES), .count = missing->len};

    return save(job, text, "csv", item, error);
}

gboolean sb_rescue_entries(SbJob *job, const SbPlan *plan, GError **error)
{
    g_autoptr(GPtrArray) changes = sb_plan_own_changes(job->image, plan);
    g_autoptr(SbDraft) draft = sb_draft_new(job->image);
    g_autoptr(GPtrArray) books = sb_plan_books(draft, plan);

    for (guint i = 0; i < books->len; i++)
        if (!rescue_list(job, books->pdata[i], changes, error))
            return FALSE;
    return rescue_messages(job, draft, plan, error);
}
