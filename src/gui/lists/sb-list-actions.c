#include "sb-list-actions.h"

#include "sb-dialog.h"
#include "sb-edit.h"
#include "sb-editor.h"
#include "sb-export-flow.h"
#include "sb-file-chooser.h"
#include "sb-gather.h"
#include "sb-groups-dialog.h"
#include "sb-import-dialog.h"
#include "sb-picker.h"
#include "sb-preferences.h"
#include "sb-switch-panel.h"
#include "sb-tidy-flow.h"

#include <glib/gi18n.h>

struct SbListActions {
    SbPage *page;
    SbItemView *view;
    SbEntryStore *store;
    gboolean selecting;
    gboolean for_google; /* the export whose file is being chosen */
};

static void set_state(SbListActions *self, const char *name, gboolean state)
{
    GAction *action = g_action_map_lookup_action(sb_page_actions(self->page), name);

    g_simple_action_set_state(G_SIMPLE_ACTION(action), g_variant_new_boolean(state));
}

static void set_selecting(SbListActions *self, gboolean selecting)
{
    self->selecting = selecting;
    set_state(self, "select", selecting);
    sb_item_view_set_ticks(self->view, selecting ? SB_TICKS_BY_ROW : SB_TICKS_NONE);
    if (!selecting)
        sb_item_view_untick_all(self->view);
}

static void append_slot(GArray *slots, SbItem *item)
{
    guint slot = sb_item_entry(item)->slot;

    g_array_append_val(slots, slot);
}

static void append_ticked_slots(SbListActions *self, GArray *slots)
{
    g_autoptr(GPtrArray) ticked = sb_item_view_ticked(self->view);

    for (guint i = 0; i < ticked->len; i++)
        append_slot(slots, ticked->pdata[i]);
}

static void write_edit(SbListActions *self, SbEdit *edit)
{
    sb_connection_run(sb_page_connection(self->page), sb_edit_write, edit, (GDestroyNotify)sb_edit_free,
                      SB_CALL_WRITES);
}

static void add_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    SbListActions *self = data;

    sb_editor_open(GTK_WIDGET(self->page), sb_page_connection(self->page), self->store->list, 0, NULL);
}

static void pick_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    SbListActions *self = data;

    sb_picker_open(GTK_WIDGET(self->page), sb_page_connection(self->page), self->store->list);
}

static void turn_off_fdn_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    SbListActions *self = data;

    sb_switch_panel_write(sb_page_connection(self->page), SB_LIST_FDN, /* on */ FALSE);
}

/* The ticked entries; outside the selection mode, the one that has the focus. */
static void delete_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    SbListActions *self = data;
    g_autoptr(SbEdit) edit = sb_edit_new(SB_EDIT_DELETE, self->store->list);
    SbItem *focused = sb_item_view_focused(self->view);

    if (self->selecting)
        append_ticked_slots(self, edit->slots);
    else if (focused)
        append_slot(edit->slots, focused);
    set_selecting(self, FALSE);
    if (edit->slots->len > 0)
        write_edit(self, g_steal_pointer(&edit));
}

static void clear_confirmed_cb(gpointer page, const char *text, gpointer data)
{
    SbListActions *self = data;

    write_edit(self, sb_edit_new(SB_EDIT_CLEAR, self->store->list));
}

static void clear_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    SbListActions *self = data;
    g_autofree char *heading =
        g_strdup_printf(_("Delete every entry of “%s”?"), sb_list_title(self->store->list));

    sb_dialog_confirm(GTK_WIDGET(self->page), heading,
                      sb_preferences_keep_history()
                          ? _("This can be undone for a week, on this computer.")
                          : _("This can be undone only while the card stays in the reader."),
                      _("_Delete All"), SB_VERB_DESTRUCTIVE, clear_confirmed_cb, self);
}

static void select_cb(GSimpleAction *action, GVariant *value, gpointer self)
{
    set_selecting(self, g_variant_get_boolean(value));
}

static void end_selection_cb(GSimpleAction *action, GVariant *value, gpointer self)
{
    set_selecting(self, FALSE);
}

static void select_all_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    SbListActions *self = data;

    set_selecting(self, TRUE);
    sb_item_view_tick_shown(self->view);
}

static void groups_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    SbListActions *self = data;

    sb_dialog_present(sb_groups_dialog_new(sb_page_connection(self->page), self->store),
                      GTK_WIDGET(self->page));
}

static gboolean reveal_job(SbJob *job, gpointer data, GError **error)
{
    return sb_job_reveal(job, GPOINTER_TO_INT(data), error);
}

static void show_hidden_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    SbListActions *self = data;

    sb_connection_run(sb_page_connection(self->page), reveal_job,
                      GINT_TO_POINTER(g_variant_get_boolean(value)), NULL, SB_CALL_PLAIN);
}

static void import_chosen_cb(gpointer page, const char *const *filenames, gpointer data)
{
    SbListActions *self = data;

    sb_import_dialog_open(page, sb_page_connection(page), self->store->list, filenames);
}

static void import_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    SbListActions *self = data;
    SbFileWish wish = {.mode = SB_FILES_OPEN_MANY,
                       .title = _("Import Contacts"),
                       .kind = _("Contact Files"),
                       .patterns = sb_gather_patterns()};

    sb_file_chooser_run(GTK_WIDGET(self->page), &wish, import_chosen_cb, self);
}

static void import_folder_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    SbListActions *self = data;
    SbFileWish wish = {.mode = SB_FILES_OPEN_FOLDER, .title = _("Import a Folder of Contacts")};

    sb_file_chooser_run(GTK_WIDGET(self->page), &wish, import_chosen_cb, self);
}

static gboolean drop_cb(SbListActions *self, const GValue *value)
{
    g_autoptr(GListStore) files = g_list_store_new(G_TYPE_FILE);

    if (!g_action_group_get_action_enabled(G_ACTION_GROUP(sb_page_actions(self->page)), "import"))
        return FALSE;
    for (const GSList *link = g_value_get_boxed(value); link; link = link->next)
        g_list_store_append(files, link->data);

    g_auto(GStrv) filenames = sb_file_chooser_require_paths(GTK_WIDGET(self->page), G_LIST_MODEL(files));

    if (!filenames)
        return FALSE;
    import_chosen_cb(self->page, (const char *const *)filenames, self);
    return TRUE;
}

static void export_chosen_cb(gpointer page, const char *const *filenames, gpointer data)
{
    SbListActions *self = data;
    GArray *slots = g_array_new(FALSE, FALSE, sizeof(guint));
    SbFormat format = self->for_google ? SB_FORMAT_GOOGLE_CSV : sb_writer_format_of(filenames[0]);

    append_ticked_slots(self, slots);
    set_selecting(self, FALSE);
    sb_export_flow_start(page, self->store->list, slots, format, filenames[0]);
}

static void choose_export_file(SbListActions *self, SbFormat format, const char *title)
{
    gboolean vcard = format == SB_FORMAT_VCARD;
    g_autofree char *name = g_strconcat(sb_list_title(self->store->list), vcard ? ".vcf" : ".csv", NULL);
    SbFileWish wish = {.mode = SB_FILES_SAVE,
                       .title = title,
                       .name = name,
                       .kind = _("Contact Files"),
                       .patterns = "*.vcf *.csv"};

    self->for_google = format == SB_FORMAT_GOOGLE_CSV;
    sb_file_chooser_run(GTK_WIDGET(self->page), &wish, export_chosen_cb, self);
}

static void export_cb(GSimpleAction *action, GVariant *value, gpointer self)
{
    choose_export_file(self, SB_FORMAT_VCARD, _("Export as vCard, the Format for Phones"));
}

static void export_csv_cb(GSimpleAction *action, GVariant *value, gpointer self)
{
    choose_export_file(self, SB_FORMAT_CSV, _("Export for a Spreadsheet"));
}

static void export_google_cb(GSimpleAction *action, GVariant *value, gpointer self)
{
    choose_export_file(self, SB_FORMAT_GOOGLE_CSV, _("Export for Google Contacts"));
}

static void tidy(SbListActions *self, SbTidyKind kind)
{
    sb_tidy_flow_start(self->page, self->store->list, kind);
}

static void merge_cb(GSimpleAction *action, GVariant *value, gpointer self)
{
    tidy(self, SB_TIDY_MERGE);
}

static void international_cb(GSimpleAction *action, GVariant *value, gpointer self)
{
    tidy(self, SB_TIDY_INTERNATIONAL);
}

static void prefix_cb(GSimpleAction *action, GVariant *value, gpointer self)
{
    tidy(self, SB_TIDY_PREFIX);
}

static void sort_cb(GSimpleAction *action, GVariant *value, gpointer self)
{
    tidy(self, SB_TIDY_SORT);
}

void sb_list_actions_update(SbListActions *self)
{
    const SbEntryStore *store = self->store;
    const SbListInfo *info = sb_list_info(store->list);
    g_autoptr(GPtrArray) ticked = sb_item_view_ticked(self->view);
    gboolean any = g_list_model_get_n_items(G_LIST_MODEL(store->items)) > 0;
    gboolean any_chosen = self->selecting ? ticked->len > 0 : any;
    gboolean editable = !store->error && !info->calls;
    const struct {
        const char *name;
        gboolean enabled;
    } states[] = {
        {"add", editable},
        {"import", editable},
        {"import-folder", editable},
        {"export", any_chosen},
        {"export-csv", any_chosen},
        {"export-google", any_chosen},
        {"merge", editable && any},
        {"international", editable && any},
        {"prefix", editable && any},
        {"sort-slots", editable && any},
        {"pick", editable && !info->phonebook},
        {"delete", any_chosen},
        {"clear", any},
        {"select", any || self->selecting},
        {"select-all", any},
        {"end-selection", self->selecting},
        {"groups", store->shape.groups > 0},
        {"show-hidden", store->hidden > 0 || store->shape.fields & SB_FIELD_HIDDEN},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(states); i++)
        sb_page_enable(self->page, states[i].name, states[i].enabled);
    set_state(self, "show-hidden", sb_connection_flags(sb_page_connection(self->page)).revealed);
}

void sb_list_actions_set_store(SbListActions *self, SbEntryStore *store)
{
    self->store = store;
    set_selecting(self, FALSE);
}

SbListActions *sb_list_actions_new(SbPage *page, SbItemView *view)
{
    static const GActionEntry actions[] = {
        {"add", add_cb},
        {"pick", pick_cb},
        {"turn-off-fdn", turn_off_fdn_cb},
        {"delete", delete_cb},
        {"clear", clear_cb},
        {"select", .state = "false", .change_state = select_cb},
        {"select-all", select_all_cb},
        {"end-selection", end_selection_cb},
        {"groups", groups_cb},
        {"show-hidden", .state = "false", .change_state = show_hidden_cb},
        {"import", import_cb},
        {"import-folder", import_folder_cb},
        {"export", export_cb},
        {"export-csv", export_csv_cb},
        {"export-google", export_google_cb},
        {"merge", merge_cb},
        {"international", international_cb},
        {"prefix", prefix_cb},
        {"sort-slots", sort_cb},
    };
    SbListActions *self = g_new0(SbListActions, 1);
    GtkDropTarget *target = gtk_drop_target_new(GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);

    self->page = page;
    self->view = view;
    g_action_map_add_action_entries(sb_page_actions(page), actions, G_N_ELEMENTS(actions), self);
    g_signal_connect_swapped(target, "drop", G_CALLBACK(drop_cb), self);
    gtk_widget_add_controller(GTK_WIDGET(page), GTK_EVENT_CONTROLLER(target));
    return self;
}

void sb_list_actions_free(SbListActions *self)
{
    g_free(self);
}
