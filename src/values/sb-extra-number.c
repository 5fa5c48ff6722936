#include "sb-extra-number.h"

void sb_extra_number_free(gpointer data)
{
    SbExtraNumber *extra = data;

    g_free(extra->number);
    g_free(extra->label);
    g_free(extra->subaddress);
    g_free(extra->capability);
    g_free(extra);
}

static gboolean equal_if_given(const char *a, const char *b)
{
    return !a || !b || g_str_equal(a, b);
}

gboolean sb_extra_numbers_equal(gconstpointer a, gconstpointer b)
{
    const SbExtraNumber *x = a, *y = b;

    return g_str_equal(x->number, y->number) && g_str_equal(x->label, y->label) &&
           equal_if_given(x->subaddress, y->subaddress) && equal_if_given(x->capability, y->capability);
}
