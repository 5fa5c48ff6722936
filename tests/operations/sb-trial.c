#include "sb-trial.h"

#include "sb-backup.h"
#include "sb-image-format.h"
#include "sb-tally.h"

void trial_add_many(SbImage *image, const char *name, guint count)
{
    for (guint i = 1; i <= count; i++) {
        g_autofree char *entry = g_strdup_printf("%s%u|%u", name, i, 100 + i);

        fixture_add(image, C, entry);
    }
}

void trial_make_hole(SbImage *image, const char *path, guint record)
{
    sb_image_file(image, path)->states[record - 1] = SB_RECORD_UNREADABLE;
}

SbImage *trial_back_up(SbImage *image, SbReport *report)
{
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(SbImage) backup = sb_backup_collect(draft, report);
    g_autofree char *text = sb_image_print(backup);
    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));

    return sb_image_parse(bytes, NULL);
}

SbReport *trial_restore(SbImage *image, SbRestore wish)
{
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    SbReport *report = sb_report_new();

    g_assert_true(sb_restore_plan(draft, &wish, report, NULL));

    g_autoptr(GPtrArray) changes = sb_plan_changes(image, draft->plan, TRUE);

    sb_tally_changes(report, changes, wish.reveal);
    fixture_commit(draft);
    return report;
}

SbReport *trial_restore_contacts(SbImage *image, SbImage *backup)
{
    return trial_restore(image, (SbRestore){.backup = backup, .only = "contacts"});
}
