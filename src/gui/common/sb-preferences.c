#include "sb-preferences.h"

#include "sb-port-name.h"

GSettings *sb_preferences_new(void)
{
    g_autofree char *program = g_file_read_link("/proc/self/exe", NULL);
    g_autofree char *folder = g_path_get_dirname(program ? program : ".");
    /* From src/gui in a build folder, and from bin under a prefix that GLib does not search. */
    const char *const beside[] = {"../../data", "../share/glib-2.0/schemas"};

    for (gsize i = 0; i < G_N_ELEMENTS(beside); i++) {
        g_autofree char *path = g_build_filename(folder, beside[i], NULL);
        g_autoptr(GSettingsSchemaSource) source =
            g_settings_schema_source_new_from_directory(path, NULL, /* trusted */ FALSE, NULL);
        g_autoptr(GSettingsSchema) schema =
            source ? g_settings_schema_source_lookup(source, APP_ID, /* recursive */ FALSE) : NULL;

        if (schema)
            return g_settings_new_full(schema, NULL, NULL);
    }
    return g_settings_new(APP_ID);
}

gboolean sb_preferences_keep_history(void)
{
    g_autoptr(GSettings) settings = sb_preferences_new();

    return g_settings_get_boolean(settings, "keep-history");
}

void sb_preferences_set_keep_history(gboolean keep)
{
    g_autoptr(GSettings) settings = sb_preferences_new();

    g_settings_set_boolean(settings, "keep-history", keep);
}

char *sb_preferences_serial_reader(void)
{
    g_autoptr(GSettings) settings = sb_preferences_new();
    g_autofree char *port = g_settings_get_string(settings, "port");

    return sb_port_name_kind(port) == SB_PORT_SERIAL ? g_steal_pointer(&port) : NULL;
}
