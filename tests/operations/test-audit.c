/* Finding and repairing damage. EF_IAP is 4F41, EF_SNE 4F43 and EF_EMAIL 4F47 (TS 31.102 4.4.2). */
#include "sb-audit.h"
#include "sb-trial.h"

/* Repairs the card, and asserts what was found. */
static void expect_findings(SbImage *image, const char *expected)
{
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(SbReport) report = sb_report_new();

    g_assert_true(sb_audit(draft, /* reveal */ FALSE, report, NULL));
    fixture_commit(draft);
    fixture_expect_report(report, expected);
}

static void test_sound_card_has_no_findings(void)
{
    g_autoptr(SbImage) image = fixture_usim();

    fixture_add(image, C, "Ann|" LONG_NUMBER "|Annie|Work=11|a@x|Club");
    expect_findings(image, "");
}

static void test_details_in_a_free_slot_are_shown_and_erased(void)
{
    g_autoptr(SbImage) image = fixture_usim();

    fixture_set(image, BOOK("4F43"), 2, "4e616e");
    expect_findings(image, "leftovers 2 Nan;");
    fixture_expect(image, BOOK("4F43"), 2, "");
}

static void test_pointer_to_an_empty_record_is_cleared(void)
{
    g_autoptr(SbImage) image = fixture_usim();

    fixture_add(image, C, "Ann|1");
    fixture_set(image, BOOK("4F41"), 1, "02");
    expect_findings(image, "dangling-pointer 1;");
    fixture_expect(image, BOOK("4F41"), 1, "ff");
}

static void test_address_of_nobody_is_shown_and_freed(void)
{
    g_autoptr(SbImage) image = fixture_usim();

    /* "@" is 00 in the default alphabet. */
    fixture_set(image, BOOK("4F47"), 1, "610078");
    expect_findings(image, "leak 0 a@x;");
    fixture_expect(image, BOOK("4F47"), 1, "");
}

static void test_unused_extension_record_is_freed(void)
{
    g_autoptr(SbImage) image = fixture_usim();

    fixture_set(image, BOOK("4F60"), 3, "020121");
    expect_findings(image, "leak 0;");
    /* A purge sets the whole record to FF (TS 31.102 5.3.2). */
    fixture_expect(image, BOOK("4F60"), 3, "");
}

static void test_hidden_entry_is_not_repaired(void)
{
    g_autoptr(SbImage) image = fixture_usim();

    fixture_add(image, C, "Ann|1");
    fixture_set(image, BOOK("4F45"), 1, "0001");
    fixture_set(image, BOOK("4F41"), 1, "02");
    expect_findings(image, "dangling-pointer 1;");
    fixture_expect(image, BOOK("4F41"), 1, "02");
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    fixture_add_test("/audit/sound-card-has-no-findings", test_sound_card_has_no_findings);
    fixture_add_test("/audit/details-in-a-free-slot-are-shown-and-erased",
                     test_details_in_a_free_slot_are_shown_and_erased);
    fixture_add_test("/audit/pointer-to-an-empty-record-is-cleared",
                     test_pointer_to_an_empty_record_is_cleared);
    fixture_add_test("/audit/address-of-nobody-is-shown-and-freed",
                     test_address_of_nobody_is_shown_and_freed);
    fixture_add_test("/audit/unused-extension-record-is-freed", test_unused_extension_record_is_freed);
    fixture_add_test("/audit/hidden-entry-is-not-repaired", test_hidden_entry_is_not_repaired);
    return fixture_run();
}
