/* Reading and replacing files on this computer. Each test runs in an empty folder of its own. */
#include "sb-disk.h"
#include "sb-image-error.h"

#include <fcntl.h>
#include <glib/gstdio.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#define MIB (1 << 20)

static void put(const char *filename, const char *text)
{
    g_assert_true(g_file_set_contents(filename, text, -1, NULL));
}

static void save(const char *filename, const char *text)
{
    g_assert_true(sb_disk_write(filename, text, strlen(text), NULL));
}

static void expect_contents(const char *filename, const char *expected)
{
    g_autofree char *text = NULL;

    g_assert_true(g_file_get_contents(filename, &text, NULL, NULL));
    g_assert_cmpstr(text, ==, expected);
}

static void expect_not_saved(const char *filename)
{
    g_autoptr(GError) error = NULL;

    g_assert_false(sb_disk_write(filename, "new", 3, &error));
    g_assert_error(error, SB_IMAGE_ERROR, SB_IMAGE_ERROR_SAVE);
}

static void expect_not_read(const char *filename)
{
    g_autoptr(GError) error = NULL;

    g_assert_null(sb_disk_read(filename, 1, &error));
    g_assert_error(error, SB_IMAGE_ERROR, SB_IMAGE_ERROR_OPEN);
}

static void test_file_at_the_limit_is_read_whole(void)
{
    g_autofree char *text = g_strnfill(MIB, 'a');

    put("file", text);

    g_autoptr(GBytes) bytes = sb_disk_read("file", 1, NULL);

    g_assert_cmpmem(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), text, MIB);
}

static void test_file_over_the_limit_is_refused(void)
{
    g_autofree char *text = g_strnfill(MIB + 1, 'a');

    put("file", text);
    expect_not_read("file");
}

static void test_missing_file_is_an_error(void)
{
    expect_not_read("file");
}

static void test_only_the_owner_can_read_a_replaced_file(void)
{
    GStatBuf status;

    put("file", "old");
    g_assert_no_errno(g_chmod("file", 0644));
    save("file", "new");
    g_assert_no_errno(g_stat("file", &status));
    g_assert_cmphex(status.st_mode & 0777, ==, 0600);
}

static void test_read_only_file_is_not_replaced(void)
{
    put("file", "old");
    g_assert_no_errno(g_chmod("file", 0444));
    expect_not_saved("file");
    expect_contents("file", "old");
}

static void test_link_is_followed(void)
{
    put("file", "old");
    g_assert_no_errno(symlink("file", "link"));
    save("link", "new");
    expect_contents("file", "new");
}

static void test_link_to_nowhere_is_refused(void)
{
    g_assert_no_errno(symlink("file", "link"));
    expect_not_saved("link");
}

static void test_kept_file_takes_the_first_free_number(void)
{
    g_autofree char *kept = NULL;

    put("card.simbook", "old");
    put("card.1.simbook", "older");
    g_assert_true(sb_disk_write_keeping("card.simbook", "new", 3, &kept, NULL));
    g_assert_cmpstr(kept, ==, "card.2.simbook");
    expect_contents("card.simbook", "new");
    expect_contents("card.1.simbook", "older");
    expect_contents("card.2.simbook", "old");
}

static void test_only_a_file_with_contents_would_be_replaced(void)
{
    put("empty", "");
    put("file", "old");
    g_assert_false(sb_disk_would_replace("missing"));
    g_assert_false(sb_disk_would_replace("empty"));
    g_assert_true(sb_disk_would_replace("file"));
}

static void test_open_descriptor_is_written_to_and_not_replaced(void)
{
    put("file", "old");

    int fd = open("file", O_WRONLY | O_APPEND | O_CLOEXEC);
    g_autofree char *name = g_strdup_printf("/dev/fd/%d", fd);

    save(name, "new");
    close(fd);
    expect_contents("file", "oldnew");
}

static void test_lock_keeps_others_out(void)
{
    int lock;

    put("file", "old");
    g_assert_true(sb_disk_lock("file", &lock, NULL));

    int other = open("file", O_RDONLY | O_CLOEXEC);

    g_assert_no_errno(other);
    g_assert_cmpint(flock(other, LOCK_EX | LOCK_NB), ==, -1);
    close(other);
    close(lock);
}

static void test_missing_file_needs_no_lock(void)
{
    int lock;

    g_assert_true(sb_disk_lock("file", &lock, NULL));
    g_assert_cmpint(lock, ==, -1);
}

static void remove_tree(const char *path)
{
    g_autoptr(GDir) folder = g_file_test(path, G_FILE_TEST_IS_SYMLINK) ? NULL : g_dir_open(path, 0, NULL);
    const char *name;

    while (folder && (name = g_dir_read_name(folder))) {
        g_autofree char *child = g_build_filename(path, name, NULL);

        remove_tree(child);
    }
    g_assert_no_errno(g_remove(path));
}

/* G_TEST_OPTION_ISOLATE_DIRS would do this, but GLib leaks its paths, which fails the run under ASan. */
static void run_in_empty_folder(gconstpointer test)
{
    g_autofree char *folder = g_dir_make_tmp("simbook-XXXXXX", NULL);

    g_assert_nonnull(folder);
    g_assert_no_errno(g_chdir(folder));
    ((GTestFunc)test)();
    g_assert_no_errno(g_chdir("/"));
    remove_tree(folder);
}

static void add_test(const char *path, GTestFunc test)
{
    g_test_add_data_func(path, (gconstpointer)test, run_in_empty_folder);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_test("/disk/file-at-the-limit-is-read-whole", test_file_at_the_limit_is_read_whole);
    add_test("/disk/file-over-the-limit-is-refused", test_file_over_the_limit_is_refused);
    add_test("/disk/missing-file-is-an-error", test_missing_file_is_an_error);
    add_test("/disk/only-the-owner-can-read-a-replaced-file", test_only_the_owner_can_read_a_replaced_file);
    add_test("/disk/read-only-file-is-not-replaced", test_read_only_file_is_not_replaced);
    add_test("/disk/link-is-followed", test_link_is_followed);
    add_test("/disk/link-to-nowhere-is-refused", test_link_to_nowhere_is_refused);
    add_test("/disk/kept-file-takes-the-first-free-number", test_kept_file_takes_the_first_free_number);
    add_test("/disk/only-a-file-with-contents-would-be-replaced",
             test_only_a_file_with_contents_would_be_replaced);
    add_test("/disk/open-descriptor-is-written-to-and-not-replaced",
             test_open_descriptor_is_written_to_and_not_replaced);
    add_test("/disk/lock-keeps-others-out", test_lock_keeps_others_out);
    add_test("/disk/missing-file-needs-no-lock", test_missing_file_needs_no_lock);
    return g_test_run();
}
