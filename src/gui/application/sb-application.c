#include "sb-application.h"

#include "sb-accessible.h"
#include "sb-window.h"

#include <glib/gi18n.h>

struct _SbApplication {
    AdwApplication parent;
};

G_DEFINE_FINAL_TYPE(SbApplication, sb_application, ADW_TYPE_APPLICATION)

static SbConnection *open_window(gpointer self)
{
    SbWindow *window = sb_window_new(self);

    gtk_window_present(GTK_WINDOW(window));
    return sb_window_connection(window);
}

static void sb_application_activate(GApplication *application)
{
    GtkWindow *window = gtk_application_get_active_window(GTK_APPLICATION(application));

    if (window)
        gtk_window_present(window);
    else
        sb_connection_use_readers(open_window(application), NULL);
}

static void sb_application_open(GApplication *application, GFile **files, int count, const char *hint)
{
    for (int i = 0; i < count; i++) {
        g_autofree char *uri = g_file_get_uri(files[i]);

        sb_connection_open_file(open_window(application),
                                g_file_peek_path(files[i]) ? g_file_peek_path(files[i]) : uri);
    }
}

static int sb_application_command_line(GApplication *application, GApplicationCommandLine *command_line)
{
    g_auto(GStrv) args = g_application_command_line_get_arguments(command_line, NULL);
    gboolean demo =
        g_variant_dict_contains(g_application_command_line_get_options_dict(command_line), "demo");

    if (demo)
        sb_connection_open_demo(open_window(application));
    else if (!args[1])
        g_application_activate(application);
    for (char **arg = args + 1; *arg; arg++) {
        g_autoptr(GFile) file = g_application_command_line_create_file_for_arg(command_line, *arg);

        g_application_open(application, &file, 1, "");
    }
    return 0;
}

static int sb_application_handle_local_options(GApplication *application, GVariantDict *options)
{
    if (!g_variant_dict_contains(options, "version"))
        return -1;
    g_print("simbook %s\n", PACKAGE_VERSION);
    return 0;
}

/* Nothing in it tells whose card this is. */
static char *debug_information(SbConnection *connection)
{
    GString *text = g_string_new("Simbook " PACKAGE_VERSION "\n");
    GPtrArray *readers = sb_connection_readers(connection);
    g_autofree char *system = g_get_os_info(G_OS_INFO_KEY_PRETTY_NAME);

    g_string_append_printf(text, "GLib %u.%u.%u\nGTK %u.%u.%u\nlibadwaita %u.%u.%u\n%s\n", glib_major_version,
                           glib_minor_version, glib_micro_version, gtk_get_major_version(),
                           gtk_get_minor_version(), gtk_get_micro_version(), adw_get_major_version(),
                           adw_get_minor_version(), adw_get_micro_version(), system ? system : "");
    for (guint i = 0; readers && i < readers->len; i++) {
        const SbReader *reader = readers->pdata[i];

        g_string_append_printf(text, "\n%s\n  %s\n  ATR %s\n", reader->label,
                               sb_reader_state_describe(reader->state), *reader->atr ? reader->atr : "-");
    }
    return g_string_free(text, FALSE);
}

static void about_cb(GSimpleAction *action, GVariant *value, gpointer self)
{
    GtkWindow *window = gtk_application_get_active_window(self);
    g_autofree char *debug =
        SB_IS_WINDOW(window) ? debug_information(sb_window_connection(SB_WINDOW(window))) : g_strdup("");

    adw_show_about_window(window, "application-name", _("Simbook"), "application-icon", APP_ID, "version",
                          PACKAGE_VERSION, "developer-name", _("The Simbook contributors"), "license-type",
                          GTK_LICENSE_GPL_3_0, "debug-info", debug, "debug-info-filename",
                          "simbook-debug.txt",
                          /* Translators: put your name here, one translator to a line. */
                          "translator-credits", _("translator-credits"), NULL);
}

static void quit_cb(GSimpleAction *action, GVariant *value, gpointer self)
{
    g_autoptr(GList) windows = g_list_copy(gtk_application_get_windows(self));

    /* Each window waits for its own write. */
    for (GList *link = windows; link; link = link->next)
        gtk_window_close(link->data);
}

static void sb_application_startup(GApplication *application)
{
    static const GActionEntry actions[] = {{"about", about_cb}, {"quit", quit_cb}};
    static const char *const accels[][3] = {
        {"app.quit", "<Control>q"},
        {"window.close", "<Control>w"},
        {"win.open", "<Control>o"},
        {"win.backup", "<Control>b"},
        {"win.reload", "F5"},
        {"win.lock", "<Control>l"},
        {"win.back", "<Alt>Left"},
        {"page.apply", "<Control>s"},
        {"page.import", "<Control>i"},
        {"page.export", "<Control>e"},
        {"page.add", "<Control>n"},
        {"page.search", "<Control>f"},
        {"win.help::", "F1"},
        {"win.shortcuts", "<Control>question"},
        {"win.show-page::contacts", "<Alt>1"},
        {"win.show-page::fdn", "<Alt>2"},
        {"win.show-page::bdn", "<Alt>3"},
        {"win.show-page::other", "<Alt>4"},
        {"win.show-page::calls", "<Alt>5"},
        {"win.show-page::provider", "<Alt>6"},
        {"win.show-page::mode", "<Alt>7"},
        {"win.show-page::advanced", "<Alt>8"},
        {"win.show-page::pins", "<Alt>9"},
        {"win.show-page::card", "<Alt>0"},
        {"win.show-page::messages", "<Control>m"},
        {"win.show-page::networks", "<Control><Shift>n"},
    };

    G_APPLICATION_CLASS(sb_application_parent_class)->startup(application);
    sb_accessible_install();
    gtk_window_set_default_icon_name(APP_ID);
    g_action_map_add_action_entries(G_ACTION_MAP(application), actions, G_N_ELEMENTS(actions), application);
    for (gsize i = 0; i < G_N_ELEMENTS(accels); i++)
        gtk_application_set_accels_for_action(GTK_APPLICATION(application), accels[i][0], accels[i] + 1);
}

static void sb_application_class_init(SbApplicationClass *klass)
{
    GApplicationClass *application_class = G_APPLICATION_CLASS(klass);

    application_class->startup = sb_application_startup;
    application_class->activate = sb_application_activate;
    application_class->open = sb_application_open;
    application_class->command_line = sb_application_command_line;
    application_class->handle_local_options = sb_application_handle_local_options;
}

static void sb_application_init(SbApplication *self)
{
    g_application_add_main_option(G_APPLICATION(self), "demo", 0, 0, G_OPTION_ARG_NONE,
                                  _("Work on the demo card, whose changes are not kept"), NULL);
    g_application_add_main_option(G_APPLICATION(self), "version", 0, 0, G_OPTION_ARG_NONE,
                                  _("Show the version"), NULL);
    g_application_set_option_context_parameter_string(G_APPLICATION(self), "[FILE.simbook…]");
}

SbApplication *sb_application_new(void)
{
    g_set_application_name(_("Simbook"));
    return g_object_new(SB_TYPE_APPLICATION, "application-id", APP_ID, "flags",
                        G_APPLICATION_HANDLES_OPEN | G_APPLICATION_HANDLES_COMMAND_LINE, NULL);
}
