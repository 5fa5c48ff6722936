#include "sb-file-chooser.h"

#include "sb-dialog.h"

#include <glib/gi18n.h>

typedef struct {
    GWeakRef owner, window;
    SbFileMode mode;
    SbFilesChosenFunc func;
    gpointer data;
    GDestroyNotify free_data; /* or NULL */
} Choice;

char **sb_file_chooser_require_paths(GtkWidget *owner, GListModel *files)
{
    g_autoptr(GStrvBuilder) paths = g_strv_builder_new();

    for (guint i = 0; i < g_list_model_get_n_items(files); i++) {
        g_autoptr(GFile) file = g_list_model_get_item(files, i);

        if (g_file_peek_path(file)) {
            g_strv_builder_add(paths, g_file_peek_path(file));
            continue;
        }

        g_autofree char *name = g_file_get_parse_name(file);
        g_autofree char *body = g_strdup_printf(
            /* Translators: %s is the address of a file on a server or a phone. */
            _("“%s” is not in a folder on this computer, so nothing was opened or saved. Use a folder such as Documents, and copy the file with the file manager."),
            name);

        sb_dialog_tell(owner, _("Cannot Use That Place"), body);
        return NULL;
    }
    return g_list_model_get_n_items(files) > 0 ? g_strv_builder_end(paths) : NULL;
}

/* Takes `choice`. `files` is NULL if the user has cancelled. */
static void finish(Choice *choice, GListModel *files)
{
    g_autoptr(GtkWidget) owner = g_weak_ref_get(&choice->owner);
    g_autoptr(GtkWindow) window = g_weak_ref_get(&choice->window);
    g_auto(GStrv) paths = NULL;

    if (files && owner && gtk_widget_get_root(owner))
        paths = sb_file_chooser_require_paths(owner, files);
    else if (files && window && gtk_widget_get_visible(GTK_WIDGET(window)))
        sb_dialog_tell_failure(
            sb_dialog_front(window),
            _("The card was taken out while the file was being chosen. Try again with the card in the reader."));
    if (paths)
        choice->func(owner, (const char *const *)paths, choice->data);
    else if (choice->free_data)
        choice->free_data(choice->data);
    g_weak_ref_clear(&choice->owner);
    g_weak_ref_clear(&choice->window);
    g_free(choice);
}

static GListModel *make_filters(const SbFileWish *wish)
{
    GListStore *filters = g_list_store_new(GTK_TYPE_FILE_FILTER);

    if (!wish->patterns)
        return G_LIST_MODEL(filters);

    g_autoptr(GtkFileFilter) known = gtk_file_filter_new();
    g_autoptr(GtkFileFilter) all = gtk_file_filter_new();
    g_auto(GStrv) globs = g_strsplit(wish->patterns, " ", -1);

    gtk_file_filter_set_name(known, wish->kind);
    for (char **glob = globs; *glob; glob++)
        gtk_file_filter_add_suffix(known, *glob + strlen("*."));
    gtk_file_filter_set_name(all, _("All Files"));
    gtk_file_filter_add_pattern(all, "*");
    g_list_store_append(filters, known);
    g_list_store_append(filters, all);
    return G_LIST_MODEL(filters);
}

#if ADW_CHECK_VERSION(1, 5, 0)

static GListModel *take_files(GtkFileDialog *dialog, GAsyncResult *result, SbFileMode mode, GError **error)
{
    g_autoptr(GFile) file = NULL;

    if (mode == SB_FILES_OPEN_MANY)
        return gtk_file_dialog_open_multiple_finish(dialog, result, error);
    if (mode == SB_FILES_OPEN)
        file = gtk_file_dialog_open_finish(dialog, result, error);
    else if (mode == SB_FILES_OPEN_FOLDER)
        file = gtk_file_dialog_select_folder_finish(dialog, result, error);
    else
        file = gtk_file_dialog_save_finish(dialog, result, error);
    if (!file)
        return NULL;

    GListStore *files = g_list_store_new(G_TYPE_FILE);

    g_list_store_append(files, file);
    return G_LIST_MODEL(files);
}

static void chosen_cb(GObject *dialog, GAsyncResult *result, gpointer data)
{
    Choice *choice = data;
    g_autoptr(GError) error = NULL;
    g_autoptr(GListModel) files = take_files(GTK_FILE_DIALOG(dialog), result, choice->mode, &error);
    g_autoptr(GtkWidget) owner = g_weak_ref_get(&choice->owner);

    if (g_error_matches(error, GTK_DIALOG_ERROR, GTK_DIALOG_ERROR_FAILED) && owner &&
        gtk_widget_get_root(owner))
        sb_dialog_tell(owner, _("Cannot Use That Place"), error->message);
    finish(choice, files);
}

static void show(GtkWindow *window, const SbFileWish *wish, GListModel *filters, Choice *choice)
{
    g_autoptr(GtkFileDialog) dialog = gtk_file_dialog_new();

    gtk_file_dialog_set_title(dialog, wish->title);
    gtk_file_dialog_set_initial_name(dialog, wish->name);
    if (g_list_model_get_n_items(filters) > 0)
        gtk_file_dialog_set_filters(dialog, filters);
    if (wish->mode == SB_FILES_OPEN_MANY)
        gtk_file_dialog_open_multiple(dialog, window, NULL, chosen_cb, choice);
    else if (wish->mode == SB_FILES_OPEN)
        gtk_file_dialog_open(dialog, window, NULL, chosen_cb, choice);
    else if (wish->mode == SB_FILES_OPEN_FOLDER)
        gtk_file_dialog_select_folder(dialog, window, NULL, chosen_cb, choice);
    else
        gtk_file_dialog_save(dialog, window, NULL, chosen_cb, choice);
}

#else

static void response_cb(GtkNativeDialog *chooser, int response, gpointer choice)
{
    g_autoptr(GListModel) files =
        response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_files(GTK_FILE_CHOOSER(chooser)) : NULL;

    finish(choice, files);
    g_object_unref(chooser);
}

static void show(GtkWindow *window, const SbFileWish *wish, GListModel *filters, Choice *choice)
{
    static const GtkFileChooserAction actions[] = {[SB_FILES_OPEN] = GTK_FILE_CHOOSER_ACTION_OPEN,
                                                   [SB_FILES_OPEN_MANY] = GTK_FILE_CHOOSER_ACTION_OPEN,
                                                   [SB_FILES_OPEN_FOLDER] =
                                                       GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER,
                                                   [SB_FILES_SAVE] = GTK_FILE_CHOOSER_ACTION_SAVE};
    GtkFileChooserNative *chooser =
        gtk_file_chooser_native_new(wish->title, window, actions[wish->mode], NULL, NULL);

    if (wish->name)
        gtk_file_chooser_set_current_name(GTK_FILE_CHOOSER(chooser), wish->name);
    gtk_file_chooser_set_select_multiple(GTK_FILE_CHOOSER(chooser), wish->mode == SB_FILES_OPEN_MANY);
    for (guint i = 0; i < g_list_model_get_n_items(filters); i++) {
        g_autoptr(GtkFileFilter) filter = g_list_model_get_item(filters, i);

        gtk_file_chooser_add_filter(GTK_FILE_CHOOSER(chooser), filter);
    }
    g_signal_connect(chooser, "response", G_CALLBACK(response_cb), choice);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(chooser), TRUE);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
}

#endif

void sb_file_chooser_run(GtkWidget *owner, const SbFileWish *wish, SbFilesChosenFunc func, gpointer data)
{
    sb_file_chooser_run_taking(owner, wish, func, data, NULL);
}

void sb_file_chooser_run_taking(GtkWidget *owner, const SbFileWish *wish, SbFilesChosenFunc func,
                                gpointer data, GDestroyNotify free_data)
{
    g_autoptr(GListModel) filters = make_filters(wish);
    Choice *choice = g_new(Choice, 1);

    *choice = (Choice){.mode = wish->mode, .func = func, .data = data, .free_data = free_data};
    g_weak_ref_init(&choice->owner, owner);
    g_weak_ref_init(&choice->window, gtk_widget_get_root(owner));
    show(GTK_WINDOW(gtk_widget_get_root(owner)), wish, filters, choice);
}
