/* Adding a file's contacts to a list. */
#include "../formats/sb-sample-file.h"
#include "sb-gather.h"
#include "sb-import.h"
#include "sb-trial.h"

#define CARD(name, lines) "BEGIN:VCARD\nFN:" name "\n" lines "END:VCARD\n"
#define TWO_ANNS CARD("Ann", "TEL;CELL:1\n") CARD("Ann", "TEL;CELL:1\nTEL;WORK:11\nEMAIL:a@x\n")

static SbReport *import_with(SbImage *image, const char *text, SbImportChoices choices)
{
    g_autoptr(SbContactFile) file = sample_read(text);
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(SbBook) book = sb_book_open(draft, C, NULL);
    SbReport *report = sb_report_new();

    g_assert_no_error(file->error);
    sb_import_free(sb_import_plan(book, file->contacts, &choices, report, NULL));
    fixture_commit(draft);
    return report;
}

static SbReport *import(SbImage *image, const char *text)
{
    return import_with(image, text, (SbImportChoices){0});
}

static void test_second_ann_is_merged_in(void)
{
    g_autoptr(SbImage) image = fixture_usim();
    g_autoptr(SbReport) report = import(image, TWO_ANNS);

    fixture_expect_list(image, C, "1:Ann · 1 · 11 · a@x\n");
    fixture_expect_report(report, "merged 0 a@x;merged 0 11;");
}

static void test_second_ann_spills_on_a_sim(void)
{
    g_autoptr(SbImage) image = fixture_sim();
    g_autoptr(SbReport) report = import(image, TWO_ANNS);

    fixture_expect_list(image, C, "1:Ann · 1\n2:Ann/W · 11\n");
    fixture_expect_report(report, "no-place 0 a@x;spilled 0 11;");
}

static void test_mobile_number_comes_first(void)
{
    g_autoptr(SbImage) image = fixture_usim();
    g_autoptr(SbReport) report = import(image, CARD("Ann", "TEL;HOME;PREF:1\nTEL;CELL:2\n"));

    fixture_expect_list(image, C, "1:Ann · 2 · 1\n");
}

static void test_preferred_number_comes_next(void)
{
    g_autoptr(SbImage) image = fixture_usim();
    g_autoptr(SbReport) report = import(image, CARD("Ann", "TEL;HOME:1\nTEL;WORK;PREF:2\n"));

    fixture_expect_list(image, C, "1:Ann · 2 · 1\n");
}

static void test_repeated_number_comes_once(void)
{
    g_autoptr(SbImage) image = fixture_usim();
    g_autoptr(SbReport) report = import(image, CARD("Ann", "TEL;CELL:1\nTEL;HOME:1\n"));

    fixture_expect_list(image, C, "1:Ann · 1\n");
    fixture_expect_report(report, "");
}

static void test_fax_is_left_out(void)
{
    g_autoptr(SbImage) image = fixture_usim();
    g_autoptr(SbReport) report = import(image, CARD("Ann", "TEL:1\nTEL;FAX:2\n"));

    fixture_expect_list(image, C, "1:Ann · 1\n");
    fixture_expect_report(report, "fax 0 2;");
}

static void test_fax_comes_last_if_asked_for(void)
{
    g_autoptr(SbImage) image = fixture_usim();
    g_autoptr(SbReport) report =
        import_with(image, CARD("Ann", "TEL;FAX:2\nTEL:1\n"), (SbImportChoices){.fax = TRUE});

    fixture_expect_list(image, C, "1:Ann · 1 · 2\n");
    fixture_expect_report(report, "");
}

static void test_suffixes_differ(void)
{
    g_autoptr(SbImage) image = fixture_sim();
    g_autoptr(SbReport) report = import(image, CARD("Ann", "TEL;CELL:1\nTEL;WORK:2\nTEL;WORK:3\n"));

    fixture_expect_list(image, C, "1:Ann · 1\n2:Ann/W · 2\n3:Ann/W3 · 3\n");
}

static void test_name_alone_is_not_stored(void)
{
    g_autoptr(SbImage) image = fixture_usim();
    g_autoptr(SbReport) report = import(image, CARD("Ann", ""));

    fixture_expect_list(image, C, "");
    fixture_expect_report(report, "nothing-to-store 0;");
}

static void test_address_stands_for_a_missing_name(void)
{
    g_autoptr(SbImage) image = fixture_usim();
    g_autoptr(SbReport) report = import(image, CARD("", "EMAIL:a@x\n"));

    fixture_expect_list(image, C, "1:a@x · a@x\n");
}

static void test_long_name_is_shortened(void)
{
    g_autoptr(SbImage) image = fixture_sim();
    g_autoptr(SbReport) report = import(image, CARD("Alexandra Richardson", "TEL:1\n"));

    fixture_expect_list(image, C, "1:Alexandra Rich · 1\n");
    fixture_expect_report(report, "shortened 0 Alexandra Richardson;");
}

static void test_long_name_is_transliterated_if_asked_for(void)
{
    g_autoptr(SbImage) image = fixture_sim();
    g_autoptr(SbReport) report =
        import_with(image, CARD("Иванна Петрова", "TEL:1\n"), (SbImportChoices){.transliterate = TRUE});

    fixture_expect_list(image, C, "1:Ivanna Petrova · 1\n");
}

static void test_equal_contact_comes_once(void)
{
    g_autoptr(SbImage) image = fixture_sim();
    g_autoptr(SbReport) report = import(image, CARD("Ann", "TEL:1\n") CARD("ANN", "TEL:1\n"));

    fixture_expect_list(image, C, "1:Ann · 1\n");
    fixture_expect_report(report, "earlier-in-file 0;");
}

static void test_second_import_adds_nothing(void)
{
    g_autoptr(SbImage) image = fixture_usim();

    sb_report_free(import(image, TWO_ANNS));

    g_autoptr(SbReport) again = import(image, TWO_ANNS);

    fixture_expect_list(image, C, "1:Ann · 1 · 11 · a@x\n");
    fixture_expect_report(again, "on-card 0;on-card 0;");
}

static void test_second_import_knows_a_spilled_number(void)
{
    g_autoptr(SbImage) image = fixture_sim();

    sb_report_free(import(image, TWO_ANNS));

    g_autoptr(SbReport) again = import(image, TWO_ANNS);

    fixture_expect_list(image, C, "1:Ann · 1\n2:Ann/W · 11\n");
    fixture_expect_report(again, "on-card 0;no-place 0 a@x;on-card 0;");
}

static void test_contact_without_a_slot_blocks(void)
{
    g_autoptr(SbImage) image = fixture_sim();

    trial_add_many(image, "P", 11);

    g_autoptr(SbReport) report = import(image, CARD("Ann", "TEL:1\n") CARD("Bob", "TEL:2\n"));

    fixture_expect_report(report, "no-slot 0 Bob;");
    g_assert_cmpuint(sb_report_shortfall(report), ==, 1);
}

static void test_declined_contact_stays_out(void)
{
    g_autoptr(SbImage) image = fixture_sim();
    g_autoptr(GHashTable) declined = g_hash_table_new(NULL, NULL);

    g_hash_table_add(declined, GUINT_TO_POINTER(1));
    sb_report_free(import_with(image, CARD("Ann", "TEL:1\n") CARD("Bob", "TEL:2\n"),
                               (SbImportChoices){.declined = declined}));
    fixture_expect_list(image, C, "1:Ann · 1\n");
}

static void test_hidden_entry_is_not_given_away_as_a_duplicate(void)
{
    g_autoptr(SbImage) image = fixture_usim();

    fixture_add(image, C, "Ann|1");
    fixture_set(image, BOOK("4F45"), 1, "0001");

    g_autoptr(SbReport) report = import(image, CARD("Ann", "TEL:1\n"));

    fixture_expect_report(report, "");
    fixture_expect_list(image, C, "1:Ann · 1\n2:Ann · 1\n");
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    fixture_add_test("/import/second-ann-is-merged-in", test_second_ann_is_merged_in);
    fixture_add_test("/import/second-ann-spills-on-a-sim", test_second_ann_spills_on_a_sim);
    fixture_add_test("/import/mobile-number-comes-first", test_mobile_number_comes_first);
    fixture_add_test("/import/preferred-number-comes-next", test_preferred_number_comes_next);
    fixture_add_test("/import/repeated-number-comes-once", test_repeated_number_comes_once);
    fixture_add_test("/import/fax-is-left-out", test_fax_is_left_out);
    fixture_add_test("/import/fax-comes-last-if-asked-for", test_fax_comes_last_if_asked_for);
    fixture_add_test("/import/suffixes-differ", test_suffixes_differ);
    fixture_add_test("/import/name-alone-is-not-stored", test_name_alone_is_not_stored);
    fixture_add_test("/import/address-stands-for-a-missing-name", test_address_stands_for_a_missing_name);
    fixture_add_test("/import/long-name-is-shortened", test_long_name_is_shortened);
    fixture_add_test("/import/long-name-is-transliterated-if-asked-for",
                     test_long_name_is_transliterated_if_asked_for);
    fixture_add_test("/import/equal-contact-comes-once", test_equal_contact_comes_once);
    fixture_add_test("/import/second-import-adds-nothing", test_second_import_adds_nothing);
    fixture_add_test("/import/second-import-knows-a-spilled-number",
                     test_second_import_knows_a_spilled_number);
    fixture_add_test("/import/contact-without-a-slot-blocks", test_contact_without_a_slot_blocks);
    fixture_add_test("/import/declined-contact-stays-out", test_declined_contact_stays_out);
    fixture_add_test("/import/hidden-entry-is-not-given-away-as-a-duplicate",
                     test_hidden_entry_is_not_given_away_as_a_duplicate);
    return fixture_run();
}
