/* Merging duplicates, rewriting numbers and sorting. */
#include "sb-faulty.h"
#include "sb-tidy.h"

#define C SB_LIST_CONTACTS

static SbDraft *plan(SbImage *image, SbTidyKind kind)
{
    SbDraft *draft = sb_draft_new(image);
    g_autoptr(SbBook) book = sb_book_open(draft, C, NULL);

    g_assert_true(sb_tidy_plan(book, &(SbTidy){.kind = kind}, NULL, NULL));
    return draft;
}

static void tidy(SbImage *image, SbTidyKind kind)
{
    g_autoptr(SbDraft) draft = plan(image, kind);

    fixture_commit(draft);
}

static void test_namesakes_with_other_numbers_stay_apart(void)
{
    g_autoptr(SbImage) image = fixture_usim();

    fixture_add(image, C, "Ann|1");
    fixture_add(image, C, "Ann|2");
    fixture_add(image, C, "Bob|1");
    tidy(image, SB_TIDY_MERGE);
    fixture_expect_list(image, C, "1:Ann · 1\n2:Ann · 2\n3:Bob · 1\n");
}

static void test_duplicates_join_their_details(void)
{
    g_autoptr(SbImage) image = fixture_usim();

    fixture_add(image, C, "Ann|07700900123|||a@x");
    fixture_add(image, C, "ann|+447700900123|Nan|Work=11");
    tidy(image, SB_TIDY_MERGE);
    fixture_expect_list(image, C, "1:Ann · Nan · +447700900123 · 11 · a@x\n");
}

/* Wherever the plan's groups let it stop, each entry is on the card exactly once. */
static void expect_whole_between_groups(guint count)
{
    g_autoptr(SbImage) image = fixture_usim();

    for (guint i = 0; i < count; i++) {
        g_autofree char *entry = g_strdup_printf("%c|%u|Nick", 'Z' - i, i);

        fixture_add(image, C, entry);
    }

    g_autoptr(GPtrArray) wanted = fixture_read(image, C);
    g_autoptr(SbDraft) draft = plan(image, SB_TIDY_SORT);
    guint length = sb_draft_length(draft), stops = 0;

    for (guint i = 0; i < length; i++) {
        const SbStep *step = sb_plan_step(draft->plan, i);

        sb_step_store(step, sb_image_file(image, step->path), step->after);
        if (i + 1 < length && sb_plan_step(draft->plan, i + 1)->group == step->group)
            continue;

        g_autoptr(GPtrArray) seen = fixture_read(image, C);

        stops++;
        g_assert_cmpuint(seen->len, ==, count);
        for (guint j = 0; j < count; j++)
            g_assert_true(sb_entry_array_covers(seen, wanted->pdata[j]));
    }
    g_assert_cmpuint(stops, >=, count / 2);
}

static void test_sort_moves_whole_entries(void)
{
    expect_whole_between_groups(5);
}

static void test_sort_of_a_full_list_moves_whole_rings(void)
{
    expect_whole_between_groups(12);
}

static void test_cyclic_contacts_are_refused(void)
{
    g_autoptr(SbImage) image = fixture_sim();
    g_autoptr(GError) error = NULL;

    fixture_add(image, C, "Bob|2");
    fixture_add(image, C, "Ann|1");
    sb_image_file(image, ADN)->header.structure = SB_CYCLIC;

    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(SbBook) book = sb_book_open(draft, C, NULL);

    g_assert_false(sb_tidy_plan(book, &(SbTidy){.kind = SB_TIDY_SORT}, NULL, &error));
    g_assert_error(error, SB_MODEL_ERROR, SB_MODEL_ERROR_INVALID);
}

static void test_entry_without_a_name_joins_a_later_one(void)
{
    g_autoptr(SbImage) image = fixture_sim();

    fixture_add(image, C, "|1");
    fixture_add(image, C, "Ann|1");
    tidy(image, SB_TIDY_MERGE);
    fixture_expect_list(image, C, "2:Ann · 1\n");
}

static void test_entries_without_a_name_sort_last(void)
{
    g_autoptr(SbImage) image = fixture_sim();

    fixture_add(image, C, "|1");
    fixture_add(image, C, "Bob|2");
    fixture_add(image, C, "Ann|3");
    tidy(image, SB_TIDY_SORT);
    fixture_expect_list(image, C, "1:Ann · 3\n2:Bob · 2\n3:1\n");
}

static void expect_rewritten(SbTidy wish, const char *number, const char *expected)
{
    g_autoptr(SbImage) image = fixture_sim();
    g_autofree char *entry = g_strconcat("Ann|", number, NULL);
    g_autofree char *list = g_strdup_printf("1:Ann · %s\n", expected);

    fixture_add(image, C, entry);

    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(SbBook) book = sb_book_open(draft, C, NULL);

    g_assert_true(sb_tidy_plan(book, &wish, NULL, NULL));
    fixture_commit(draft);
    fixture_expect_list(image, C, list);
}

static SbTidy international(const char *country)
{
    return (SbTidy){.kind = SB_TIDY_INTERNATIONAL, .first = country};
}

static void test_trunk_prefix_gives_way_to_the_country(void)
{
    expect_rewritten(international("+44"), "07700900123", "+447700900123");
}

static void test_italy_keeps_its_zero(void)
{
    expect_rewritten(international("39"), "0612345678", "+390612345678");
}

static void test_north_america_dials_abroad_with_011(void)
{
    expect_rewritten(international("1"), "011447700900123", "+447700900123");
}

static void test_short_number_stays(void)
{
    expect_rewritten(international("44"), "0800", "0800");
}

static void test_prefix_may_become_a_plus(void)
{
    expect_rewritten((SbTidy){.kind = SB_TIDY_PREFIX, .first = "00", .second = "+"}, "0044123", "+44123");
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    fixture_add_test("/tidy/namesakes-with-other-numbers-stay-apart",
                     test_namesakes_with_other_numbers_stay_apart);
    fixture_add_test("/tidy/duplicates-join-their-details", test_duplicates_join_their_details);
    fixture_add_test("/tidy/sort-moves-whole-entries", test_sort_moves_whole_entries);
    fixture_add_test("/tidy/sort-of-a-full-list-moves-whole-rings",
                     test_sort_of_a_full_list_moves_whole_rings);
    fixture_add_test("/tidy/cyclic-contacts-are-refused", test_cyclic_contacts_are_refused);
    fixture_add_test("/tidy/entry-without-a-name-joins-a-later-one",
                     test_entry_without_a_name_joins_a_later_one);
    fixture_add_test("/tidy/entries-without-a-name-sort-last", test_entries_without_a_name_sort_last);
    fixture_add_test("/tidy/trunk-prefix-gives-way-to-the-country",
                     test_trunk_prefix_gives_way_to_the_country);
    fixture_add_test("/tidy/italy-keeps-its-zero", test_italy_keeps_its_zero);
    fixture_add_test("/tidy/north-america-dials-abroad-with-011", test_north_america_dials_abroad_with_011);
    fixture_add_test("/tidy/short-number-stays", test_short_number_stays);
    fixture_add_test("/tidy/prefix-may-become-a-plus", test_prefix_may_become_a_plus);
    return fixture_run();
}
