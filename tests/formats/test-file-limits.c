/* Files that are too large, or hold no contacts. */
#include "sb-sample-file.h"

#include <glib/gstdio.h>
#include <unistd.h>

#define BEGIN "BEGIN:VCARD\nFN:Ann\n"
#define END "END:VCARD\n"

static SbContactFile *read_repeated(const char *head, const char *middle, guint count, const char *tail)
{
    g_autofree char *text = sample_repeat(head, middle, count, tail);

    return sample_read(text);
}

static void test_name_is_cut_at_300_characters(void)
{
    g_autoptr(SbContactFile) file = read_repeated("BEGIN:VCARD\nFN:", "é", 301, "\n" END);
    g_autofree char *name = sample_repeat("", "é", 300, "");

    sample_expect(file, name);
}

static void test_numbers_after_the_64th_are_noted(void)
{
    g_autoptr(SbContactFile) file = read_repeated(BEGIN, "TEL:1\n", 64, "TEL:2\n" END);
    g_autofree char *contact = sample_repeat("Ann", "; other 1", 64, "; !no-place 2");

    sample_expect(file, contact);
}

static void test_contact_may_have_1000_values(void)
{
    g_autoptr(SbContactFile) file = read_repeated(BEGIN, "EMAIL:a@x\n", 1000, END);

    sample_expect(file, "Ann; <a@x>");
}

static void test_contact_with_1001_values_is_refused(void)
{
    g_autoptr(SbContactFile) file = read_repeated(BEGIN, "EMAIL:a@x\n", 1001, END);

    sample_expect_refusal(file, SB_FORMATS_ERROR_LIMIT, "limit of 1,000 ");
}

static void test_too_many_contacts_are_refused(void)
{
    g_autoptr(SbContactFile) file = read_repeated("", "[SIMPBK1]\n", 100001, "");

    sample_expect_refusal(file, SB_FORMATS_ERROR_LIMIT, "100,000 contacts");
}

static void test_many_long_values_are_refused(void)
{
    g_autofree char *contact = sample_repeat("BEGIN:VCARD\nFN:", "语", 300, "\n" END);
    g_autoptr(SbContactFile) file = read_repeated("", contact, 30000, "");

    sample_expect_refusal(file, SB_FORMATS_ERROR_LIMIT, "170 MiB");
}

/* A GSM SIM has room for none of them, and the report would name each. */
static void test_many_addresses_and_groups_are_refused(void)
{
    g_autoptr(SbContactFile) file =
        read_repeated("", "BEGIN:VCARD\nFN:Ann\nEMAIL:a@b.c\nEMAIL:d@e.f\nCATEGORIES:g,h\n" END, 90000, "");

    sample_expect_refusal(file, SB_FORMATS_ERROR_LIMIT, "170 MiB");
}

static void test_deep_nesting_is_refused(void)
{
    g_autoptr(SbContactFile) file = read_repeated("", "BEGIN:VCARD\nAGENT:\n", 20, "");

    sample_expect_refusal(file, SB_FORMATS_ERROR_FILE, "inside one another");
}

static void test_file_over_256_mib_is_refused(void)
{
    g_autofree char *filename = sample_write("", 0);

    g_assert_no_errno(truncate(filename, ((off_t)256 << 20) + 1));

    g_autoptr(SbContactFile) file = sb_gather_file(filename, NULL, NULL);

    g_unlink(filename);
    sample_expect_refusal(file, SB_FORMATS_ERROR_FILE, "256 MiB");
}

static void test_empty_file_is_refused(void)
{
    g_autoptr(SbContactFile) file = sample_read("");

    sample_expect_refusal(file, SB_FORMATS_ERROR_FILE, "No contacts");
}

static void test_backup_is_refused(void)
{
    g_autoptr(SbContactFile) file = sample_read("{\"format\": \"simbook-image\"}\n");

    sample_expect_refusal(file, SB_FORMATS_ERROR_FILE, "is a backup");
}

static void expect_named(const char *text, const char *kind)
{
    g_autoptr(SbContactFile) file = sample_read(text);

    sample_expect_refusal(file, SB_FORMATS_ERROR_FILE, kind);
}

static void test_other_formats_are_named(void)
{
    expect_named("[{\"name\": \"Ann\"}]", "JSON");
    expect_named("<?xml version=\"1.0\"?><a/>", "XML");
    expect_named("<html><table>", "HTML");
    expect_named("%PDF-1.4\n", "PDF");
    expect_named("\xD0\xCF\x11\xE0", ".xls");
    expect_named("BEGIN:VCALENDAR\n", "Calendar");
    expect_named("BEGIN:VMSG\nBEGIN:VCARD\nTEL:1\nEND:VCARD\n", "Text message");
}

static void test_broken_archive_is_named(void)
{
    expect_named("PK\3\4workbook", "archive");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/file-limits/name-is-cut-at-300-characters", test_name_is_cut_at_300_characters);
    g_test_add_func("/file-limits/numbers-after-the-64th-are-noted", test_numbers_after_the_64th_are_noted);
    g_test_add_func("/file-limits/many-addresses-and-groups-are-refused",
                    test_many_addresses_and_groups_are_refused);
    g_test_add_func("/file-limits/contact-may-have-1000-values", test_contact_may_have_1000_values);
    g_test_add_func("/file-limits/contact-with-1001-values-is-refused",
                    test_contact_with_1001_values_is_refused);
    g_test_add_func("/file-limits/too-many-contacts-are-refused", test_too_many_contacts_are_refused);
    g_test_add_func("/file-limits/many-long-values-are-refused", test_many_long_values_are_refused);
    g_test_add_func("/file-limits/deep-nesting-is-refused", test_deep_nesting_is_refused);
    g_test_add_func("/file-limits/file-over-256-mib-is-refused", test_file_over_256_mib_is_refused);
    g_test_add_func("/file-limits/empty-file-is-refused", test_empty_file_is_refused);
    g_test_add_func("/file-limits/backup-is-refused", test_backup_is_refused);
    g_test_add_func("/file-limits/other-formats-are-named", test_other_formats_are_named);
    g_test_add_func("/file-limits/broken-archive-is-named", test_broken_archive_is_named);
    return g_test_run();
}
