#include "sb-pool.h"

#include "sb-pbr.h"

#include <glib/gi18n.h>

static const struct {
    const char *name, *title;
    SbPbrTag tag;
} pool_info[SB_N_POOLS] = {
    {"slots", N_("Entries"), SB_TAG_ADN},
    /* Translators: the records that hold what does not fit in an entry's 20 digits. */
    {"extensions", N_("Room for Long Numbers"), SB_TAG_EXT1},
    {"extra_numbers", N_("Additional Numbers"), SB_TAG_ANR},
    {"emails", N_("E-mail Addresses"), SB_TAG_EMAIL},
    {"second_names", N_("Second Names"), SB_TAG_SNE},
    {"labels", N_("Number Labels"), SB_TAG_AAS},
    {"groups", N_("Groups"), SB_TAG_GAS},
};

const char *sb_pool_name(SbPoolId id)
{
    return pool_info[id].name;
}

const char *sb_pool_title(SbPoolId id)
{
    return _(pool_info[id].title);
}

char *sb_pool_describe(SbPool pool)
{
    /* Translators: the plural follows the first number, which counts the places that are taken. */
    return g_strdup_printf(ngettext("%u of %u used", "%u of %u used", pool.used), pool.used, pool.total);
}

SbPoolId sb_pool_for_tag(guint8 tag)
{
    for (SbPoolId id = 0; id < SB_N_POOLS; id++)
        if (pool_info[id].tag == tag)
            return id;
    return SB_N_POOLS;
}
