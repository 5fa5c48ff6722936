/* Saving over a file that may be someone's only copy. */
#include "sb-save.h"
#include "sb-trial.h"

#include <glib/gstdio.h>

/* A folder of its own, in which one file is saved. */
typedef struct {
    char *folder, *filename;
} Place;

static Place place_new(void)
{
    char *folder = g_dir_make_tmp("simbook-save-XXXXXX", NULL);

    return (Place){.folder = folder, .filename = g_build_filename(folder, "saved", NULL)};
}

static void place_clear(Place *place)
{
    g_autoptr(GDir) dir = g_dir_open(place->folder, 0, NULL);

    for (const char *name; (name = g_dir_read_name(dir));) {
        g_autofree char *path = g_build_filename(place->folder, name, NULL);

        g_unlink(path);
    }
    g_rmdir(place->folder);
    g_free(place->folder);
    g_free(place->filename);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Place, place_clear)

static guint count_files(const Place *place)
{
    g_autoptr(GDir) dir = g_dir_open(place->folder, 0, NULL);
    guint count = 0;

    while (g_dir_read_name(dir))
        count++;
    return count;
}

static gboolean save_export(const Place *place, const char *entry, SbReport *report, GError **error)
{
    g_autoptr(GPtrArray) entries = sb_entry_array_new();

    g_ptr_array_add(entries, fixture_entry(entry));
    return sb_save_export(entries, SB_FORMAT_VCARD, place->filename, report, error);
}

static gboolean save_backup(const Place *place, const char *entry, SbReport *report, GError **error)
{
    g_autoptr(SbImage) image = fixture_usim();

    fixture_add(image, C, entry);
    return sb_save_backup(image, place->filename, report, error);
}

static void test_export_with_more_replaces_the_old(void)
{
    g_auto(Place) place = place_new();

    g_assert_true(save_export(&place, "Ann|1", NULL, NULL));
    g_assert_true(save_export(&place, "Ann|1|||a@x", NULL, NULL));
    g_assert_cmpuint(count_files(&place), ==, 1);
}

static void test_export_with_less_keeps_the_old(void)
{
    g_auto(Place) place = place_new();

    g_assert_true(save_export(&place, "Ann|1|||a@x", NULL, NULL));
    g_assert_true(save_export(&place, "Ann|1", NULL, NULL));
    g_assert_cmpuint(count_files(&place), ==, 2);
}

static void test_backup_with_more_replaces_the_old(void)
{
    g_auto(Place) place = place_new();

    g_assert_true(save_backup(&place, "Ann|1", NULL, NULL));
    g_assert_true(save_backup(&place, "Ann|1|||a@x", NULL, NULL));
    g_assert_cmpuint(count_files(&place), ==, 1);
}

static void test_backup_with_less_keeps_the_old(void)
{
    g_auto(Place) place = place_new();

    g_assert_true(save_backup(&place, "Ann|1|||a@x", NULL, NULL));
    g_assert_true(save_backup(&place, "Ann|1", NULL, NULL));
    g_assert_cmpuint(count_files(&place), ==, 2);
}

static void test_backup_keeps_an_export(void)
{
    g_auto(Place) place = place_new();

    g_assert_true(save_export(&place, "Ann|1", NULL, NULL));
    g_assert_true(save_backup(&place, "Ann|1", NULL, NULL));
    g_assert_cmpuint(count_files(&place), ==, 2);
}

static void test_file_with_more_than_we_read_is_kept_whole(void)
{
    static const char old[] = "BEGIN:VCARD\r\nFN:Ann\r\nTEL;PREF:1\r\nBDAY:1990-01-31\r\nEND:VCARD\r\n";
    g_auto(Place) place = place_new();
    g_autoptr(SbReport) report = sb_report_new();
    g_autofree char *kept = NULL;

    g_assert_true(g_file_set_contents(place.filename, old, -1, NULL));
    g_assert_true(save_export(&place, "Ann|1", report, NULL));
    g_assert_true(sb_report_has(report, SB_EVENT_FILE_KEPT));
    g_assert_true(g_file_get_contents(sb_report_item(report, 0)->value, &kept, NULL, NULL));
    g_assert_cmpstr(kept, ==, old);
}

static void test_export_over_a_backup_is_refused(void)
{
    g_auto(Place) place = place_new();
    g_autoptr(GError) error = NULL;

    g_assert_true(save_backup(&place, "Ann|1", NULL, NULL));
    g_assert_false(save_export(&place, "Ann|1", NULL, &error));
    g_assert_error(error, SB_MODEL_ERROR, SB_MODEL_ERROR_INVALID);
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    fixture_add_test("/save/export-with-more-replaces-the-old", test_export_with_more_replaces_the_old);
    fixture_add_test("/save/export-with-less-keeps-the-old", test_export_with_less_keeps_the_old);
    fixture_add_test("/save/backup-with-more-replaces-the-old", test_backup_with_more_replaces_the_old);
    fixture_add_test("/save/backup-with-less-keeps-the-old", test_backup_with_less_keeps_the_old);
    fixture_add_test("/save/backup-keeps-an-export", test_backup_keeps_an_export);
    fixture_add_test("/save/file-with-more-than-we-read-is-kept-whole",
                     test_file_with_more_than_we_read_is_kept_whole);
    fixture_add_test("/save/export-over-a-backup-is-refused", test_export_over_a_backup_is_refused);
    return fixture_run();
}
