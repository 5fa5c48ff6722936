/* A list page's import, export and tidying. */
#include "sb-list-page-private.h"

#include "sb-dialogs.h"
#include "sb-import-dialog.h"
#include "sb-report-words.h"
#include "sb-review-dialog.h"
#include "sb-save.h"
#include "sb-tasks.h"
#include "sb-tidy.h"
#include "sb-window.h"

#include <glib/gi18n.h>

#define PLAN_KEY "sb-plan"
#define PREFIX_KEY "sb-old-prefix"

typedef struct {
    SbListId list;
    char *filename;
    GArray *slots;
    guint count;
    GPtrArray *remarks; /* those that a toast can hold */
} Export;

typedef struct {
    SbListId list;
    SbTidyKind kind;
    char *first, *second;
    SbPreview preview;
} Tidying;

static void import_chosen_cb(gpointer page, const char *filename)
{
    sb_import_dialog_open(page, sb_page_connection(page), SB_LIST_PAGE(page)->store->list, filename);
}

static void import_cb(GSimpleAction *action, GVariant *value, gpointer page)
{
    sb_dialog_choose_file(page, _("Import Contacts"), NULL, _("Contact Files"),
                          "*.vcf *.vcard *.csv *.tsv *.txt *.monosim *.backup", import_chosen_cb);
}

static gboolean drop_cb(SbListPage *self, const GValue *value)
{
    if (!g_action_group_get_action_enabled(G_ACTION_GROUP(sb_page_actions(self)), "import"))
        return FALSE;

    const char *filename = sb_dialog_require_path(GTK_WIDGET(self), g_value_get_object(value));

    if (filename)
        import_chosen_cb(self, filename);
    return filename != NULL;
}

static void export_free(gpointer data)
{
    Export *export = data;

    g_free(export->filename);
    g_array_unref(export->slots);
    g_clear_pointer(&export->remarks, g_ptr_array_unref);
    g_free(export);
}

static gboolean export_job(SbJob *job, gpointer data, GError **error)
{
    Export *export = data;
    g_autoptr(SbBook) book = sb_job_open(job, export->list, error);
    g_autoptr(GPtrArray) entries = book ? sb_export_collect(book, export->slots, job->report, error) : NULL;

    if (!entries || !sb_job_is_sound(job, error))
        return FALSE;
    export->count = entries->len;
    sb_task_warn_if_unfinished(job);
    if (!sb_save_export(entries, sb_writer_format_of(export->filename), export->filename, job->report, error))
        return FALSE;
    /* That hidden entries are left out is no news, and not worth a dialog by itself. */
    if (sb_report_length(job->report) == 1 && sb_report_has(job->report, SB_EVENT_HIDDEN_LEFT_OUT)) {
        export->remarks = sb_report_describe(job->report);
        sb_report_rewind(job->report, 0);
    }
    return TRUE;
}

static void exported_cb(gpointer page, gpointer data, const GError *error)
{
    const Export *export = data;
    g_autofree char *title = sb_export_title(export->count);

    if (error)
        return;
    sb_window_tell(page, title);
    for (guint i = 0; export->remarks && i < export->remarks->len; i++)
        sb_window_tell(page, export->remarks->pdata[i]);
}

static void export_chosen_cb(gpointer page, const char *filename)
{
    SbListPage *self = page;
    g_autoptr(GPtrArray) ticked = sb_item_view_ticked(self->view);
    Export export = {self->store->list, g_strdup(filename), g_array_new(FALSE, FALSE, sizeof(guint))};

    for (guint i = 0; i < ticked->len; i++)
        g_array_append_val(export.slots, SB_ITEM(ticked->pdata[i])->entry->slot);
    sb_list_page_set_selecting(self, FALSE);
    sb_connection_call(sb_page_connection(self), self, export_job, g_memdup2(&export, sizeof export),
                       export_free, exported_cb, SB_CALL_WRITES);
}

static void export_cb(GSimpleAction *action, GVariant *value, gpointer page)
{
    gboolean csv = g_str_equal(g_action_get_name(G_ACTION(action)), "export-csv");
    g_autofree char *name =
        g_strconcat(sb_list_title(SB_LIST_PAGE(page)->store->list), csv ? ".csv" : ".vcf", NULL);

    sb_dialog_choose_file(page, _("Export"), name, _("Contact Files"), "*.vcf *.csv", export_chosen_cb);
}

static void tidying_free(gpointer data)
{
    Tidying *tidying = data;

    g_free(tidying->first);
    g_free(tidying->second);
    sb_preview_clear(&tidying->preview);
    g_free(tidying);
}

static gboolean tidy_job(SbJob *job, gpointer data, GError **error)
{
    Tidying *tidying = data;
    SbTidy tidy = {.kind = tidying->kind, .first = tidying->first, .second = tidying->second};
    g_autoptr(SbBook) book = sb_job_open(job, tidying->list, error);

    if (!book || !sb_tidy_plan(book, &tidy, job->report, error))
        return FALSE;
    return sb_preview_propose(job, sb_tidy_title(tidying->kind), &tidying->preview, error);
}

static void tidy_accepted_cb(SbReviewDialog *dialog)
{
    sb_review_dialog_write_plan(dialog, g_object_steal_data(G_OBJECT(dialog), PLAN_KEY));
}

static void tidy_planned_cb(gpointer dialog, gpointer data, const GError *error)
{
    Tidying *tidying = data;
    SbProposal *proposal = &tidying->preview.proposal;

    if (error || proposal->plan->steps->len == 0) {
        sb_review_dialog_show(dialog, error ? error->message : _("Nothing needed to be changed."),
                              tidying->preview.notes, NULL, NULL);
        return;
    }
    sb_review_dialog_show_preview(dialog, &tidying->preview,
                                  tidying->kind == SB_TIDY_SORT ? _("Move these entries to the slots shown?")
                                                                : _("Make these changes to the card?"),
                                  _("_Write"), NULL);
    g_object_set_data_full(dialog, PLAN_KEY, g_steal_pointer(&proposal->plan), (GDestroyNotify)sb_plan_free);
    g_signal_connect(dialog, "accepted", G_CALLBACK(tidy_accepted_cb), NULL);
}

static void tidy(SbListPage *self, SbTidyKind kind, const char *first, const char *second)
{
    const char *titles[] = {_("Merge Duplicates"), _("Make Numbers International"), _("Replace a Prefix"),
                            _("Sort the Card’s Slots")};
    SbReviewDialog *dialog = sb_review_dialog_new(GTK_WIDGET(self), sb_page_connection(self), titles[kind]);
    Tidying tidying = {
        .list = self->store->list, .kind = kind, .first = g_strdup(first), .second = g_strdup(second)};

    sb_connection_call(sb_page_connection(self), dialog, tidy_job, g_memdup2(&tidying, sizeof tidying),
                       tidying_free, tidy_planned_cb, SB_CALL_OWN_ERRORS);
}

static void merge_cb(GSimpleAction *action, GVariant *value, gpointer page)
{
    tidy(page, SB_TIDY_MERGE, NULL, NULL);
}

static void sort_cb(GSimpleAction *action, GVariant *value, gpointer page)
{
    tidy(page, SB_TIDY_SORT, NULL, NULL);
}

static void country_given_cb(gpointer page, const char *text)
{
    tidy(page, SB_TIDY_INTERNATIONAL, text, NULL);
}

static void international_cb(GSimpleAction *action, GVariant *value, gpointer page)
{
    sb_dialog_ask_text(
        page, _("Make Numbers International"),
        _("Numbers with a country code work from abroad too. Which country are the others in?"),
        _("Country code, such as 44"), "", _("_Preview"), country_given_cb);
}

static void new_prefix_given_cb(gpointer page, const char *text)
{
    tidy(page, SB_TIDY_PREFIX, g_object_get_data(page, PREFIX_KEY), text);
}

static void old_prefix_given_cb(gpointer page, const char *text)
{
    g_object_set_data_full(page, PREFIX_KEY, g_strdup(text), g_free);
    sb_dialog_ask_text(page, _("Replace a Prefix"), _("What should they begin with instead?"),
                       _("New prefix"), "", _("_Preview"), new_prefix_given_cb);
}

static void prefix_cb(GSimpleAction *action, GVariant *value, gpointer page)
{
    sb_dialog_ask_text(page, _("Replace a Prefix"), _("What do the numbers begin with now?"), _("Old prefix"),
                       "", _("C_ontinue"), old_prefix_given_cb);
}

void sb_list_page_add_exchange(SbListPage *self)
{
    static const GActionEntry actions[] = {{"import", import_cb},
                                           {"export", export_cb},
                                           {"export-csv", export_cb},
                                           {"merge", merge_cb},
                                           {"international", international_cb},
                                           {"prefix", prefix_cb},
                                           {"sort-slots", sort_cb}};
    GtkDropTarget *target = gtk_drop_target_new(G_TYPE_FILE, GDK_ACTION_COPY);

    g_action_map_add_action_entries(sb_page_actions(self), actions, G_N_ELEMENTS(actions), self);
    g_signal_connect_swapped(target, "drop", G_CALLBACK(drop_cb), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(target));
}
