#include "sb-image-jobs.h"

#include "sb-audit.h"
#include "sb-backup.h"
#include "sb-book-delete.h"
#include "sb-book-usage.h"
#include "sb-erase.h"
#include "sb-export.h"
#include "sb-fdn-check.h"
#include "sb-file-diagnosis.h"
#include "sb-fixture.h"
#include "sb-report-words.h"
#include "sb-restore.h"
#include "sb-setting.h"
#include "sb-summary.h"
#include "sb-tidy.h"

static void use_list(SbDraft *draft, SbListId id, SbReport *report)
{
    g_autoptr(SbBook) book = sb_book_open(draft, id, NULL);
    g_autoptr(GPtrArray) entries = book ? sb_book_read(book, NULL) : NULL;
    g_autoptr(SbEntry) entry =
        fixture_entry(id == SB_LIST_CONTACTS ? "A|" LONG_NUMBER "|B|L=1|a@x|G" : "A|" LONG_NUMBER);
    SbPool pools[SB_N_POOLS];

    if (!entries)
        return;
    for (SbFormat format = SB_FORMAT_VCARD; format <= SB_FORMAT_CSV; format++) {
        g_autofree char *text = sb_writer_print(entries, format);

        g_assert_true(g_utf8_validate(text, -1, NULL));
    }
    sb_book_usage(book, pools);
    sb_book_shape(book, 0);
    sb_tidy_plan(book, &(SbTidy){.kind = SB_TIDY_SORT}, report, NULL);
    sb_book_add(book, entry, NULL, NULL);
    sb_book_edit(book, 1, entry, SB_FIELD_NUMBER, NULL);
    sb_book_delete(book, &(guint){2}, 1, NULL);
}

static void use_settings(SbDraft *draft, SbReport *report)
{
    g_autoptr(GPtrArray) notes = g_ptr_array_new_with_free_func(g_free);

    g_free(sb_summary_provider(draft->image));
    g_free(sb_summary_imsi(draft->image));
    for (SbSettingId id = 0; id < SB_N_SETTINGS; id++)
        if (sb_setting_read(draft->image, id, NULL))
            sb_setting_remarks(draft->image, id, notes);
}

static void check_number(SbDraft *draft, SbReport *report)
{
    g_autoptr(SbEntry) query = fixture_entry("|112233");
    g_auto(SbVerdict) verdict = {0};

    sb_fdn_check(draft, query, TRUE, &verdict, NULL);
}

static void audit(SbDraft *draft, SbReport *report)
{
    sb_audit(draft, /* reveal */ TRUE, report, NULL);
}

static void erase(SbDraft *draft, SbReport *report)
{
    sb_erase_plan(draft, report, NULL);
}

static void copy_to_other_card(SbDraft *draft, SbReport *report)
{
    g_autoptr(SbImage) backup = sb_backup_collect(draft, report);
    g_autoptr(SbImage) other = fixture_usim();
    g_autoptr(SbDraft) restoring = sb_draft_new(other);

    sb_restore_plan(restoring, &(SbRestore){.backup = backup, .reveal = TRUE}, report, NULL);
}

static void diagnose(SbDraft *draft, SbReport *report)
{
    g_autoptr(GPtrArray) files = sb_image_list_files(draft->image);

    for (guint i = 0; i < files->len; i++) {
        const SbFile *file = files->pdata[i];

        json_object_unref(sb_file_diagnosis_new(file, file->header.rules));
    }
}

static void (*const on_whole_card[])(SbDraft *, SbReport *) = {use_settings, check_number,       audit,
                                                               erase,        copy_to_other_card, diagnose};

guint image_jobs_count(void)
{
    return SB_N_LISTS + G_N_ELEMENTS(on_whole_card);
}

void image_jobs_run(SbImage *image, guint choice)
{
    guint job = choice % image_jobs_count();
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(SbReport) report = sb_report_new();

    if (job < SB_N_LISTS)
        use_list(draft, job, report);
    else
        on_whole_card[job - SB_N_LISTS](draft, report);
    g_ptr_array_unref(sb_report_describe(report));
}
