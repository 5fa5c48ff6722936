/* A backup that is open for editing. */
#include "sb-backup-file.h"
#include "sb-fixture.h"
#include "sb-image-format.h"

static char *saved_card(void)
{
    g_autoptr(SbImage) image = fixture_sim();
    char *filename = sb_state_file("card", "simbook");

    sb_state_make_folder();
    fixture_save(image, filename);
    return filename;
}

static void test_save_reaches_the_file(void)
{
    g_autofree char *filename = saved_card();
    g_autoptr(SbBackupFile) file = sb_backup_file_open(filename, NULL);
    g_autoptr(SbImage) image = sb_backup_file_parse(file, NULL);

    fixture_add(image, SB_LIST_CONTACTS, "Ann|1");
    g_assert_true(sb_backup_file_save(file, image, NULL, NULL));

    g_autoptr(SbImage) saved = sb_image_load(filename, NULL);

    fixture_expect_list(saved, SB_LIST_CONTACTS, "1:Ann · 1\n");
}

static void test_own_save_is_no_change_by_others(void)
{
    g_autofree char *filename = saved_card();
    g_autoptr(SbBackupFile) file = sb_backup_file_open(filename, NULL);
    g_autoptr(SbImage) image = sb_backup_file_parse(file, NULL);

    fixture_add(image, SB_LIST_CONTACTS, "Ann|1");
    g_assert_true(sb_backup_file_save(file, image, NULL, NULL));
    g_assert_true(sb_backup_file_save(file, image, NULL, NULL));
}

static void test_change_by_others_stops_a_save(void)
{
    g_autofree char *filename = saved_card();
    g_autoptr(SbBackupFile) file = sb_backup_file_open(filename, NULL);
    g_autoptr(SbImage) image = sb_backup_file_parse(file, NULL);

    fixture_add(image, SB_LIST_CONTACTS, "Ann|1");
    fixture_save(image, filename);
    g_assert_false(sb_backup_file_save(file, image, NULL, NULL));
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    fixture_add_test("/open-backup/save-reaches-the-file", test_save_reaches_the_file);
    fixture_add_test("/open-backup/own-save-is-no-change-by-others", test_own_save_is_no_change_by_others);
    fixture_add_test("/open-backup/change-by-others-stops-a-save", test_change_by_others_stops_a_save);
    return fixture_run();
}
