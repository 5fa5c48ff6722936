/* scripted-window STAGE...: the real application, led through stages from inside, with figures for each.
 * COMMAND_LOG names a file that has a line for each command to the card, and IMPORT_FILE one to preview. */
#include "sb-application.h"
#include "sb-editor.h"
#include "sb-i18n.h"
#include "sb-import-flow.h"
#include "sb-item-view.h"
#include "sb-list-page.h"
#include "sb-preferences.h"
#include "sb-probe.h"
#include "sb-window.h"

#include <stdlib.h>

#define WAIT_UNTIL(condition)                                                                                \
    while (!(condition))                                                                                     \
    g_main_context_iteration(NULL, TRUE)

static GtkWidget *window;
static gint64 woke, longest;

/* All that lies between two polls keeps the window from answering. */
static int timed_poll(GPollFD *fds, guint count, int timeout)
{
    longest = MAX(longest, g_get_monotonic_time() - woke);

    int result = g_poll(fds, count, timeout);

    woke = g_get_monotonic_time();
    return result;
}

static guint count_commands(void)
{
    g_autofree char *log = NULL;
    guint lines = 0;

    if (!g_getenv("COMMAND_LOG") || !g_file_get_contents(g_getenv("COMMAND_LOG"), &log, NULL, NULL))
        return 0;
    for (const char *p = log; *p; p++)
        lines += *p == '\n';
    return lines;
}

/* NOLINTNEXTLINE(misc-no-recursion): widgets form a tree */
static gpointer find(GtkWidget *widget, GType type)
{
    if (!widget || G_TYPE_CHECK_INSTANCE_TYPE(widget, type))
        return widget;
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child)) {
        gpointer found = gtk_widget_get_visible(child) ? find(child, type) : NULL;

        if (found)
            return found;
    }
    return NULL;
}

static GtkWidget *dialog(void)
{
    GListModel *windows = gtk_window_get_toplevels();
    g_autoptr(GtkWidget) last = g_list_model_get_item(windows, g_list_model_get_n_items(windows) - 1);

    return last == window ? NULL : last;
}

static SbListPage *page(void)
{
    return find(window, SB_TYPE_LIST_PAGE);
}

static gpointer page_part(const char *name)
{
    return gtk_widget_get_template_child(GTK_WIDGET(page()), SB_TYPE_LIST_PAGE, name);
}

static void elapsed_cb(gpointer elapsed)
{
    *(gboolean *)elapsed = TRUE;
}

static void rest(guint milliseconds)
{
    gboolean elapsed = FALSE;

    g_timeout_add_once(milliseconds, elapsed_cb, &elapsed);
    WAIT_UNTIL(elapsed);
}

static void fill_and_accept(GType row, const char *text)
{
    WAIT_UNTIL(find(dialog(), row) && gtk_widget_is_sensitive(find(dialog(), row)));
    gtk_editable_set_text(find(dialog(), row), text);
    rest(400);
    WAIT_UNTIL(gtk_widget_is_sensitive(gtk_window_get_default_widget(GTK_WINDOW(dialog()))));
    gtk_widget_activate(gtk_window_get_default_widget(GTK_WINDOW(dialog())));
    WAIT_UNTIL(!dialog());
}

static void unlock(void)
{
    fill_and_accept(ADW_TYPE_PASSWORD_ENTRY_ROW, "1234");
}

static void first_row(void)
{
    WAIT_UNTIL(page() && sb_item_view_count_shown(page_part("view")) > 0);
    probe_wait_for_frame(window);
}

static void load(void)
{
    WAIT_UNTIL(page() && !sb_list_page_store(page())->loading);
    rest(500);
}

static void names_cb(SbEntryStore *store, gboolean *done)
{
    if (store->names_read && !*done)
        g_print("names-read-commands %u\n", count_commands());
    *done = store->names_read;
}

/* The count is taken as the last name reaches the list, since the card reads on while the rows are drawn. */
static void names(void)
{
    static gboolean done;

    g_signal_connect(sb_list_page_store(page()), "changed", G_CALLBACK(names_cb), &done);
    WAIT_UNTIL(done);
}

static void idle(void)
{
    rest(3000);
}

static void rename_to(const char *name)
{
    g_autoptr(SbItem) item = g_list_model_get_item(G_LIST_MODEL(sb_list_page_store(page())->items), 0);

    g_signal_emit_by_name(page_part("view"), "activated", item);
    fill_and_accept(ADW_TYPE_ENTRY_ROW, name);
}

/* The list scrolls to an entry that has been saved. This name is at its top, and the next at its end. */
static void rename_first(void)
{
    rename_to("Aaaron");
}

static void jump(void)
{
    rename_to("Zzoe");
    load();
}

static void search(void)
{
    static const char *const texts[] = {"a", "an", "ann", "annzz", "7", "77", ""};

    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++) {
        gtk_editable_set_text(page_part("search"), texts[i]);
        rest(700);
    }
}

static void sort(void)
{
    g_autoptr(GSettings) settings = sb_preferences_new();

    for (guint i = 0; i < 4; i++) {
        g_settings_set_string(settings, "sort-by", i % 2 ? "name" : "slot");
        rest(700);
    }
}

static void preview(void)
{
    sb_import_flow_start(window, sb_window_connection(SB_WINDOW(window)), SB_LIST_CONTACTS,
                         (const char *[]){g_getenv("IMPORT_FILE"), NULL});
    WAIT_UNTIL(find(dialog(), SB_TYPE_ITEM_VIEW) &&
               sb_item_view_count_shown(find(dialog(), SB_TYPE_ITEM_VIEW)) >= 10000);
    rest(500);
}

int main(int argc, char **argv)
{
    static const struct {
        const char *name;
        void (*run)(void);
    } stages[] = {{"unlock", unlock}, {"first-row", first_row}, {"names", names},
                  {"load", load},     {"idle", idle},           {"rename", rename_first},
                  {"search", search}, {"sort", sort},           {"preview", preview},
                  {"jump", jump}};

    sb_i18n_init();
    sb_pcsc_init();

    GApplication *application = G_APPLICATION(sb_application_new());

    if (!g_application_register(application, NULL, NULL))
        return 1;
    g_application_activate(application);
    window = GTK_WIDGET(gtk_application_get_active_window(GTK_APPLICATION(application)));
    probe_wait_for_frame(window);
    probe_report("start");
    g_main_context_set_poll_func(NULL, timed_poll);
    for (int i = 1; i < argc; i++) {
        woke = g_get_monotonic_time();
        longest = 0;
        for (gsize j = 0; j < G_N_ELEMENTS(stages); j++)
            if (g_str_equal(argv[i], stages[j].name))
                stages[j].run();
        g_print("%s-stall-ms %" G_GINT64_FORMAT "\n%s-commands %u\n", argv[i], longest / 1000, argv[i],
                count_commands());
        probe_report(argv[i]);
    }
    _Exit(0);
}
