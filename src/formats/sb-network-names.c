#include "sb-network-names.h"

#include "sb-country.h"
#include "sb-strings.h"

#include <glib/gi18n.h>
#include <string.h>

#define DATABASE "mobile-broadband-provider-info/serviceproviders.xml"

typedef struct {
    GHashTable *names; /* a network to an array of the names of its providers */
    char *provider;    /* the one that is being read */
} Reading;

static const char *attribute(const char **keys, const char **values, const char *name)
{
    for (gsize i = 0; keys[i]; i++)
        if (g_str_equal(keys[i], name))
            return values[i];
    return "";
}

static void start_cb(GMarkupParseContext *context, const char *element, const char **keys,
                     const char **values, gpointer data, GError **error)
{
    Reading *reading = data;

    if (g_str_equal(element, "provider"))
        g_clear_pointer(&reading->provider, g_free);
    if (!g_str_equal(element, "network-id") || !reading->provider)
        return;

    g_autofree char *network =
        g_strjoin("-", attribute(keys, values, "mcc"), attribute(keys, values, "mnc"), NULL);

    if (!g_hash_table_contains(reading->names, network))
        g_hash_table_insert(reading->names, g_strdup(network), g_ptr_array_new_with_free_func(g_free));
    sb_strings_add_unique(g_hash_table_lookup(reading->names, network), reading->provider);
}

/* A provider's first name is in Latin letters. Countries and access points have names too. */
static void text_cb(GMarkupParseContext *context, const char *text, gsize size, gpointer data, GError **error)
{
    Reading *reading = data;
    const GSList *elements = g_markup_parse_context_get_element_stack(context);

    if (!reading->provider && elements && elements->next && g_str_equal(elements->data, "name") &&
        g_str_equal(elements->next->data, "provider"))
        reading->provider = g_strstrip(g_utf8_make_valid(text, (gssize)size));
}

static gpointer read_database(gpointer unused)
{
    static const GMarkupParser parser = {.start_element = start_cb, .text = text_cb};
    Reading reading = {.names = g_hash_table_new(g_str_hash, g_str_equal)};
    g_autoptr(GMarkupParseContext) context = g_markup_parse_context_new(&parser, 0, &reading, NULL);
    g_autofree char *text = NULL;
    gsize size = 0;

    for (const char *const *folder = g_get_system_data_dirs(); *folder && !text; folder++) {
        g_autofree char *filename = g_build_filename(*folder, DATABASE, NULL);

        g_file_get_contents(filename, &text, &size, NULL);
    }
    /* The digits are always shown, so a damaged file costs only the names after the damage. */
    if (text)
        g_markup_parse_context_parse(context, text, (gssize)size, NULL);
    g_free(reading.provider);
    return reading.names;
}

static GHashTable *database(void)
{
    static GOnce once = G_ONCE_INIT;

    return g_once(&once, read_database, NULL);
}

void sb_network_names_load(void)
{
    database();
}

char *sb_network_names_describe(const char *network)
{
    const GPtrArray *names = g_hash_table_lookup(database(), network);
    const char *region = sb_country_of_imsi(network);
    g_autofree char *country = region ? sb_country_name(region) : NULL;
    g_autoptr(GString) providers = g_string_new(NULL);

    for (guint i = 0; names && i < names->len; i++)
        g_string_append_printf(providers, "%s%s", i ? ", " : "", (const char *)names->pdata[i]);
    if (country && providers->len > 0)
        /* Translators: the names of a mobile network's operators, and its country. */
        return g_strdup_printf(C_("operators and country", "%s (%s)"), providers->str, country);
    return g_strdup(country ? country : providers->str);
}
