#include "sb-rescue.h"

#include "sb-book-read.h"
#include "sb-disk.h"
#include "sb-export.h"
#include "sb-plan-changes.h"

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

static void add_if_missing(GPtrArray *missing, const GPtrArray *held, SbEntry *entry)
{
    if (entry && !sb_entry_is_blank(entry) && !(held && sb_entry_array_covers(held, entry)) &&
        !sb_entry_array_covers(missing, entry))
        g_ptr_array_add(missing, entry);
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

    g_autofree char *kind = g_strconcat("rescued-", sb_list_name(book->id)->name, NULL);
    g_autofree char *filename = sb_rescue_filename(kind, "vcf");
    g_autofree char *shown = g_filename_display_name(filename);
    g_autofree char *text = sb_writer_print(missing, SB_FORMAT_VCARD);

    sb_state_make_folder();
    if (!sb_disk_write(filename, text, strlen(text), error))
        return FALSE;
    sb_report_add(job->report, &(SbReportItem){.event = SB_EVENT_ENTRIES_RESCUED,
                                               .list = sb_list_name(book->id),
                                               .count = missing->len,
                                               .value = shown});
    return TRUE;
}

gboolean sb_rescue_entries(SbJob *job, const SbPlan *plan, GError **error)
{
    g_autoptr(GPtrArray) changes = sb_plan_own_changes(job->image, plan);
    g_autoptr(SbDraft) draft = sb_draft_new(job->image);
    g_autoptr(GPtrArray) books = sb_plan_books(draft, plan);

    for (guint i = 0; i < books->len; i++)
        if (!rescue_list(job, books->pdata[i], changes, error))
            return FALSE;
    return sb_job_is_sound(job, error);
}
