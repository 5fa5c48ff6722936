#include "sb-rewrite.h"

#include "sb-country.h"
#include "sb-model-error.h"
#include "sb-number-forms.h"
#include "sb-number.h"

#include <glib/gi18n.h>
#include <string.h>

struct SbRewrite {
    SbNumberHome home;
    char *trunk_prefix;
    char *old_prefix, *new_prefix; /* NULL where numbers are made international */
};

SbRewrite *sb_rewrite_new_international(const char *country, const char *trunk_prefix, gboolean prefixes,
                                        GError **error)
{
    g_autoptr(SbRewrite) rewrite = g_new0(SbRewrite, 1);
    g_autoptr(GError) unknown = NULL;

    rewrite->home.prefixes = prefixes;
    rewrite->home.region = sb_country_parse(country, &rewrite->home.country_code, &unknown);
    /* With its trunk prefix, a code that is too new for the library will do. */
    if (unknown && !(trunk_prefix && rewrite->home.country_code)) {
        g_propagate_error(error, g_steal_pointer(&unknown));
        return NULL;
    }
    if (!trunk_prefix)
        return g_steal_pointer(&rewrite);
    rewrite->trunk_prefix = sb_number_normalize(trunk_prefix, error);
    rewrite->home.trunk_prefix = rewrite->trunk_prefix;
    return rewrite->trunk_prefix ? g_steal_pointer(&rewrite) : NULL;
}

SbRewrite *sb_rewrite_new_prefix(const char *old_prefix, const char *new_prefix, GError **error)
{
    g_autoptr(SbRewrite) rewrite = g_new0(SbRewrite, 1);

    rewrite->old_prefix = sb_number_normalize(old_prefix, error);
    if (!rewrite->old_prefix)
        return NULL;
    if (!*rewrite->old_prefix) {
        g_set_error(error, SB_MODEL_ERROR, SB_MODEL_ERROR_INVALID,
                    _("Give the prefix that is to be replaced."));
        return NULL;
    }
    rewrite->new_prefix =
        g_str_equal(new_prefix, "+") ? g_strdup("+") : sb_number_normalize(new_prefix, error);
    return rewrite->new_prefix ? g_steal_pointer(&rewrite) : NULL;
}

void sb_rewrite_free(SbRewrite *rewrite)
{
    g_free(rewrite->trunk_prefix);
    g_free(rewrite->old_prefix);
    g_free(rewrite->new_prefix);
    g_free(rewrite);
}

static void rewrite_number(const SbRewrite *rewrite, char **number)
{
    char *rewritten = NULL;

    if (!rewrite->old_prefix)
        rewritten = sb_number_forms_international(*number, &rewrite->home);
    else if (g_str_has_prefix(*number, rewrite->old_prefix))
        rewritten = g_strconcat(rewrite->new_prefix, *number + strlen(rewrite->old_prefix), NULL);
    if (rewritten)
        sb_take_string(number, rewritten);
}

void sb_rewrite_entry(const SbRewrite *rewrite, SbEntry *entry)
{
    rewrite_number(rewrite, &entry->number);
    for (guint i = 0; i < entry->extra_numbers->len; i++)
        rewrite_number(rewrite, &((SbExtraNumber *)entry->extra_numbers->pdata[i])->number);
}
