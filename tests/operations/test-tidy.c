/* Merging duplicates and sorting. */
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
            g_assert_true(sb_entries_cover(seen, wanted->pdata[j]));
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
    return fixture_run();
}
