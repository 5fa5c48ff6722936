/* What is remembered of refused codes. */
#include "sb-fixture.h"
#include "sb-refusals.h"

static const SbKey pin = {.kind = SB_KEY_PIN, .ref = SB_REF_PIN};
static const SbCode code = {.bytes = "0000"};

static void test_later_run_knows_the_code(void)
{
    g_autoptr(SbRefusals) first = sb_refusals_new("card", SB_REFUSALS_LASTING);
    g_autoptr(SbRefusals) later = sb_refusals_new("card", SB_REFUSALS_LASTING);

    sb_refusals_add(first, pin, &code, 3);
    g_assert_true(sb_refusals_contain(later, pin, &code));
}

static void test_another_card_does_not(void)
{
    g_autoptr(SbRefusals) first = sb_refusals_new("card", SB_REFUSALS_LASTING);
    g_autoptr(SbRefusals) later = sb_refusals_new("other", SB_REFUSALS_LASTING);

    sb_refusals_add(first, pin, &code, 3);
    g_assert_false(sb_refusals_contain(later, pin, &code));
}

static void test_virtual_card_leaves_nothing_on_disk(void)
{
    g_autoptr(SbRefusals) first = sb_refusals_new("card", SB_REFUSALS_IN_MEMORY);
    g_autoptr(SbRefusals) later = sb_refusals_new("card", SB_REFUSALS_LASTING);

    sb_refusals_add(first, pin, &code, 3);
    g_assert_false(sb_refusals_contain(later, pin, &code));
}

static void test_success_ends_a_refusal(void)
{
    g_autoptr(SbRefusals) first = sb_refusals_new("card", SB_REFUSALS_LASTING);
    g_autoptr(SbRefusals) later = sb_refusals_new("card", SB_REFUSALS_LASTING);

    sb_refusals_add(first, pin, &code, 3);
    sb_refusals_accept(first, pin, pin, &code);
    g_assert_false(sb_refusals_contain(first, pin, &code));
}

static void test_full_count_ends_a_refusal(void)
{
    g_autoptr(SbRefusals) first = sb_refusals_new("card", SB_REFUSALS_LASTING);
    g_autoptr(SbRefusals) later = sb_refusals_new("card", SB_REFUSALS_LASTING);

    sb_refusals_add(first, pin, &code, 3);
    sb_refusals_expire(later, pin, 3);
    g_assert_false(sb_refusals_contain(later, pin, &code));
}

static void test_lowered_count_keeps_a_refusal(void)
{
    g_autoptr(SbRefusals) first = sb_refusals_new("card", SB_REFUSALS_LASTING);
    g_autoptr(SbRefusals) later = sb_refusals_new("card", SB_REFUSALS_LASTING);

    sb_refusals_add(first, pin, &code, 3);
    sb_refusals_expire(later, pin, 2);
    g_assert_true(sb_refusals_contain(later, pin, &code));
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    fixture_add_test("/refusals/later-run-knows-the-code", test_later_run_knows_the_code);
    fixture_add_test("/refusals/another-card-does-not", test_another_card_does_not);
    fixture_add_test("/refusals/virtual-card-leaves-nothing-on-disk",
                     test_virtual_card_leaves_nothing_on_disk);
    fixture_add_test("/refusals/success-ends-a-refusal", test_success_ends_a_refusal);
    fixture_add_test("/refusals/full-count-ends-a-refusal", test_full_count_ends_a_refusal);
    fixture_add_test("/refusals/lowered-count-keeps-a-refusal", test_lowered_count_keeps_a_refusal);
    return fixture_run();
}
