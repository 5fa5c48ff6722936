/* Previewing an import onto the demo card. */
#include "sb-gui-fixture.h"
#include "sb-import-preview.h"
#include "sb-item.h"

#include <glib/gstdio.h>

#define VCARD(name, number) "BEGIN:VCARD\r\nVERSION:3.0\r\nFN:" name "\r\nTEL:" number "\r\nEND:VCARD\r\n"
#define TWO_NEW VCARD("Ann", "123") VCARD("Bob", "456")
#define ON_THE_CARD VCARD("Taxi", "01632960121")

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbImportPreview, sb_import_preview_free)

static SbImportPreview *preview_new(const char *contents)
{
    g_autofree char *filename = NULL;

    g_close(g_file_open_tmp("simbook-XXXXXX.vcf", &filename, NULL), NULL);
    g_assert_true(g_file_set_contents(filename, contents, -1, NULL));
    return sb_import_preview_new(SB_LIST_CONTACTS, (const char *[]){filename, NULL});
}

/* Also deletes the file. */
static void run(SbImportPreview *preview)
{
    g_autoptr(SbSession) session = sb_session_open_demo();
    g_autoptr(GError) error = NULL;

    sb_session_run(session, NULL, sb_import_preview_run, preview, &error);
    g_unlink(preview->filenames[0]);
    g_assert_no_error(error);
}

static SbItem *item_at(const SbImportPreview *preview, guint position)
{
    return preview->rows->pdata[position];
}

static void test_counts_the_contacts_to_add(void)
{
    g_autoptr(SbImportPreview) preview = preview_new(TWO_NEW);

    run(preview);
    g_assert_cmpstr(preview->totals, ==, "2 added");
}

static void test_a_new_contact_is_ticked(void)
{
    g_autoptr(SbImportPreview) preview = preview_new(TWO_NEW);

    run(preview);
    g_assert_true(sb_item_is_ticked(item_at(preview, 0)));
}

static void test_a_new_contact_shows_the_first_free_slot(void)
{
    g_autoptr(SbImportPreview) preview = preview_new(TWO_NEW);

    run(preview);
    g_assert_cmpuint(sb_item_entry(item_at(preview, 0))->slot, ==, 26);
}

static void test_a_declined_contact_is_not_ticked(void)
{
    g_autoptr(SbImportPreview) preview = preview_new(TWO_NEW);

    g_hash_table_insert(preview->choices.declined, GUINT_TO_POINTER(1), NULL);
    run(preview);
    g_assert_false(sb_item_is_ticked(item_at(preview, 1)));
}

static void test_a_declined_contact_still_shows_its_number(void)
{
    g_autoptr(SbImportPreview) preview = preview_new(TWO_NEW);

    g_hash_table_insert(preview->choices.declined, GUINT_TO_POINTER(1), NULL);
    run(preview);
    g_assert_cmpstr(sb_item_entry(item_at(preview, 1))->number, ==, "456");
}

static void test_a_chosen_name_is_shown(void)
{
    g_autoptr(SbImportPreview) preview = preview_new(TWO_NEW);

    g_hash_table_insert(preview->choices.names, GUINT_TO_POINTER(1), g_strdup("Rob"));
    run(preview);
    g_assert_cmpstr(sb_item_entry(item_at(preview, 1))->name, ==, "Rob");
}

static void test_a_duplicate_cannot_be_ticked(void)
{
    g_autoptr(SbImportPreview) preview = preview_new(ON_THE_CARD);

    run(preview);
    g_assert_false(sb_item_is_ticked(item_at(preview, 0)));
    g_assert_true(sb_item_is_fixed(item_at(preview, 0)));
}

static void test_a_note_names_the_line(void)
{
    g_autoptr(SbImportPreview) preview = preview_new(TWO_NEW ON_THE_CARD);

    run(preview);
    g_assert_true(g_str_has_prefix(sb_item_note(item_at(preview, 2)), "Line 11: "));
}

static void test_a_missing_file_is_the_error_of_the_source(void)
{
    g_autoptr(SbImportPreview) preview = preview_new(TWO_NEW);

    g_unlink(preview->filenames[0]);
    run(preview);
    g_assert_nonnull(preview->source->error);
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    fixture_add_test("/import-preview/counts-the-contacts-to-add", test_counts_the_contacts_to_add);
    fixture_add_test("/import-preview/a-new-contact-is-ticked", test_a_new_contact_is_ticked);
    fixture_add_test("/import-preview/a-new-contact-shows-the-first-free-slot",
                     test_a_new_contact_shows_the_first_free_slot);
    fixture_add_test("/import-preview/a-declined-contact-is-not-ticked",
                     test_a_declined_contact_is_not_ticked);
    fixture_add_test("/import-preview/a-declined-contact-still-shows-its-number",
                     test_a_declined_contact_still_shows_its_number);
    fixture_add_test("/import-preview/a-chosen-name-is-shown", test_a_chosen_name_is_shown);
    fixture_add_test("/import-preview/a-duplicate-cannot-be-ticked", test_a_duplicate_cannot_be_ticked);
    fixture_add_test("/import-preview/a-note-names-the-line", test_a_note_names_the_line);
    fixture_add_test("/import-preview/a-missing-file-is-the-error-of-the-source",
                     test_a_missing_file_is_the_error_of_the_source);
    return fixture_run();
}
