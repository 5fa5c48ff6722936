/* Choosing the entries of an export. */
#include "sb-export.h"
#include "sb-trial.h"

/* The names, each with a ';' after it; or NULL. `slots` ends with 0. */
static char *collect(SbImage *image, const guint *slots, SbReport *report, GError **error)
{
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(SbBook) book = sb_book_open(draft, C, NULL);
    g_autoptr(GArray) wanted = g_array_new(FALSE, FALSE, sizeof(guint));

    for (; *slots; slots++)
        g_array_append_vals(wanted, slots, 1);

    g_autoptr(GPtrArray) entries = sb_export_collect(book, wanted, SB_FORMAT_VCARD, report, error);

    if (!entries)
        return NULL;

    GString *names = g_string_new(NULL);

    for (guint i = 0; i < entries->len; i++)
        g_string_append_printf(names, "%s;", ((SbEntry *)entries->pdata[i])->name);
    return g_string_free(names, FALSE);
}

static const guint all[] = {0};

static void test_slots_come_once_and_in_order(void)
{
    g_autoptr(SbImage) image = fixture_sim();

    trial_add_many(image, "P", 3);

    g_autofree char *names = collect(image, (guint[]){3, 1, 3, 0}, NULL, NULL);

    g_assert_cmpstr(names, ==, "P1;P3;");
}

static void test_empty_slot_is_refused(void)
{
    g_autoptr(SbImage) image = fixture_sim();
    g_autoptr(GError) error = NULL;

    g_assert_null(collect(image, (guint[]){2, 0}, NULL, &error));
    g_assert_error(error, SB_MODEL_ERROR, SB_MODEL_ERROR_INVALID);
}

static void test_hidden_entry_is_left_out_and_told(void)
{
    g_autoptr(SbImage) image = fixture_usim();
    g_autoptr(SbReport) report = sb_report_new();

    trial_add_many(image, "P", 2);
    fixture_set(image, BOOK("4F45"), 1, "0001");

    g_autofree char *names = collect(image, all, report, NULL);

    g_assert_cmpstr(names, ==, "P2;");
    fixture_expect_report(report, "hidden-left-out 0;");
}

static void test_unreadable_entry_does_not_stop_the_others(void)
{
    g_autoptr(SbImage) image = fixture_sim();
    g_autoptr(SbReport) report = sb_report_new();

    trial_add_many(image, "P", 3);
    trial_make_hole(image, ADN, 2);

    g_autofree char *names = collect(image, all, report, NULL);

    g_assert_cmpstr(names, ==, "P1;P3;");
    fixture_expect_report(report, "unreadable-left-out 2;");
}

static void test_nothing_readable_is_an_error(void)
{
    g_autoptr(SbImage) image = fixture_sim();
    g_autoptr(GError) error = NULL;

    trial_add_many(image, "P", 1);
    trial_make_hole(image, ADN, 1);
    g_assert_null(collect(image, all, NULL, &error));
    g_assert_error(error, SB_MODEL_ERROR, SB_MODEL_ERROR_UNAVAILABLE);
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    fixture_add_test("/export/slots-come-once-and-in-order", test_slots_come_once_and_in_order);
    fixture_add_test("/export/empty-slot-is-refused", test_empty_slot_is_refused);
    fixture_add_test("/export/hidden-entry-is-left-out-and-told", test_hidden_entry_is_left_out_and_told);
    fixture_add_test("/export/unreadable-entry-does-not-stop-the-others",
                     test_unreadable_entry_does_not_stop_the_others);
    fixture_add_test("/export/nothing-readable-is-an-error", test_nothing_readable_is_an_error);
    return fixture_run();
}
