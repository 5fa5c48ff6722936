/* What must hold of restoring and repairing, on cards that are made at random. */
#include "sb-audit.h"
#include "sb-book-delete.h"
#include "sb-book-usage.h"
#include "sb-fixture.h"
#include "sb-random.h"
#include "sb-report-words.h"
#include "sb-restore.h"

#define SEEDS 300

static void edit_at_random(SbImage *image, GRand *random, guint count)
{
    for (; count > 0; count--) {
        g_autoptr(SbDraft) draft = sb_draft_new(image);
        g_autoptr(SbBook) book = sb_book_open(draft, SB_LIST_CONTACTS, NULL);
        guint slot = 1 + random_below(random, book->capacity);
        g_autoptr(SbEntry) entry = random_entry(random, sb_book_shape(book, slot).fields);

        book->reveal = TRUE;
        if (random_below(random, 4) == 0)
            sb_book_delete(book, &slot, 1, NULL);
        else if (!sb_book_edit(book, slot, entry, SB_FIELDS_ALL, NULL))
            sb_book_add(book, entry, NULL, NULL);
        fixture_commit(draft);
    }
}

/* Returns the steps that it took. */
static guint restore(SbImage *image, SbImage *backup, const char *only, SbReport *report)
{
    g_autoptr(SbDraft) draft = sb_draft_new(image);

    sb_report_rewind(report, 0);
    g_assert_true(
        sb_restore_plan(draft, &(SbRestore){.backup = backup, .only = only, .reveal = TRUE}, report, NULL));
    fixture_commit(draft);
    return sb_draft_length(draft);
}

static guint repair(SbImage *image)
{
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(SbReport) report = sb_report_new();
    guint repairs = 0;

    g_assert_true(sb_audit(draft, TRUE, report, NULL));
    for (guint i = 0; i < sb_report_length(report); i++)
        repairs += sb_report_item(report, i)->repair != SB_REPAIR_NONE;
    fixture_commit(draft);
    return repairs;
}

/* How many of the contacts' numbers are nowhere in `there`. */
static guint count_missing_numbers(const GPtrArray *here, const GPtrArray *there)
{
    guint missing = 0;

    for (guint i = 0; i < here->len; i++) {
        const SbEntry *entry = here->pdata[i];

        for (guint j = 0; j <= entry->extra_numbers->len; j++) {
            const char *number =
                j == 0 ? entry->number : ((SbExtraNumber *)entry->extra_numbers->pdata[j - 1])->number;
            gboolean found = !*number;

            for (guint k = 0; k < there->len; k++)
                found |= sb_entry_has_number(there->pdata[k], number);
            missing += !found;
        }
    }
    return missing;
}

/* A backup, its own card after later edits, and a card of another layout. */
typedef struct {
    SbImage *backup, *own, *other;
    gboolean is_fixture; /* `own` has the layout of fixture_usim() */
    SbReport *report;
} Cards;

static void for_each_seed(void (*check)(const Cards *cards))
{
    for (guint seed = 1; seed <= SEEDS; seed++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        g_autoptr(SbReport) report = sb_report_new();
        g_autoptr(SbImage) own = seed % 2 ? fixture_usim() : random_layout(random);
        g_autoptr(SbImage) other = random_layout(random);

        edit_at_random(own, random, 20);

        g_autoptr(SbImage) backup = fixture_copy(own);

        edit_at_random(own, random, seed % 15);
        edit_at_random(other, random, 10);
        check(
            &(Cards){.backup = backup, .own = own, .other = other, .is_fixture = seed % 2, .report = report});
    }
}

static void check_comes_back(const Cards *cards)
{
    g_autofree char *wanted = fixture_describe(cards->backup, SB_LIST_CONTACTS);

    restore(cards->own, cards->backup, NULL, cards->report);
    fixture_expect_list(cards->own, SB_LIST_CONTACTS, wanted);
    if (cards->is_fixture)
        g_assert_true(fixture_same(cards->own, cards->backup));
}

static void test_restore_brings_the_card_back(void)
{
    for_each_seed(check_comes_back);
}

static void check_second_restore(const Cards *cards)
{
    restore(cards->own, cards->backup, NULL, cards->report);
    g_assert_cmpuint(restore(cards->own, cards->backup, NULL, cards->report), ==, 0);
}

static void test_second_restore_writes_nothing(void)
{
    for_each_seed(check_second_restore);
}

static void check_losses(const Cards *cards)
{
    SbReport *report = cards->report;

    restore(cards->other, cards->backup, "contacts", report);

    g_autoptr(GPtrArray) there = fixture_read(cards->other, SB_LIST_CONTACTS);
    g_autoptr(GPtrArray) here = fixture_read(cards->backup, SB_LIST_CONTACTS);

    g_assert_cmpuint(there->len + sb_report_count(report, SB_KIND_LEFT_OUT), >=, here->len);
    g_assert_cmpuint(there->len, <=, here->len + sb_report_count(report, SB_KIND_SPILLED));
    g_assert_true(count_missing_numbers(here, there) == 0 || sb_report_shortfall(report) > 0);
}

static void test_what_another_layout_loses_is_told(void)
{
    for_each_seed(check_losses);
}

static void check_no_damage(const Cards *cards)
{
    restore(cards->own, cards->backup, NULL, cards->report);
    restore(cards->other, cards->backup, "contacts", cards->report);
    g_assert_cmpuint(repair(cards->own), ==, 0);
    g_assert_cmpuint(repair(cards->other), ==, 0);
}

static void test_restore_leaves_no_damage(void)
{
    for_each_seed(check_no_damage);
}

static void test_repair_of_random_damage(void)
{
    guint found = 0;

    for (guint seed = 1; seed <= SEEDS; seed++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        g_autoptr(SbImage) image = fixture_usim();
        static const char *const targets[] = {BOOK("4F40"), BOOK("4F41"), BOOK("4F42"), BOOK("4F47"),
                                              BOOK("4F60")};

        edit_at_random(image, random, 20);
        for (guint i = 0; i < 3; i++) {
            const SbFile *file = sb_image_file(image, targets[random_below(random, G_N_ELEMENTS(targets))]);

            file->data[(1 + random_below(random, file->header.count)) * file->header.size - 1] =
                random_below(random, 7);
        }
        found += repair(image);
        /* An entry whose repair needs an extension record may have to wait for the first to free one. */
        g_assert_cmpuint(repair(image), <=, 1);
        g_assert_cmpuint(repair(image), ==, 0);
    }
    g_assert_cmpuint(found, >, 300);
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    fixture_add_test("/random-cards/restore-brings-the-card-back", test_restore_brings_the_card_back);
    fixture_add_test("/random-cards/second-restore-writes-nothing", test_second_restore_writes_nothing);
    fixture_add_test("/random-cards/what-another-layout-loses-is-told",
                     test_what_another_layout_loses_is_told);
    fixture_add_test("/random-cards/restore-leaves-no-damage", test_restore_leaves_no_damage);
    fixture_add_test("/random-cards/repair-of-random-damage", test_repair_of_random_damage);
    return fixture_run();
}
