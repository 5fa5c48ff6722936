#include "sb-edit-checks.h"

void expect_order(SbImage *image, SbEditKind kind, guint slot, const char *entry, const char *order)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(SbPlan) plan = fixture_apply(image, kind, SB_LIST_CONTACTS, slot, entry, &error);
    g_autoptr(GString) actual = g_string_new(NULL);

    g_assert_no_error(error);
    for (guint i = 0; i < plan->steps->len; i++)
        g_string_append_printf(actual, "%s%02X", i ? " " : "",
                               sb_path_id(sb_plan_step(plan, i)->path) & 0xFF);
    g_assert_cmpstr(actual->str, ==, order);
}

void expect_refusal(SbImage *image, SbEditKind kind, guint slot, const char *entry, SbModelError code)
{
    g_autoptr(GError) error = NULL;

    g_assert_null(fixture_apply(image, kind, SB_LIST_CONTACTS, slot, entry, &error));
    g_assert_error(error, SB_MODEL_ERROR, (int)code);
}
