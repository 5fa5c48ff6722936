#include "sb-profile-maker.h"

#include "sb-dialog.h"
#include "sb-file-chooser.h"
#include "sb-gather.h"
#include "sb-phrase.h"
#include "sb-profile-file.h"
#include "sb-profile-store.h"
#include "sb-review-dialog.h"

#include <glib/gi18n.h>

#define MAKER_KEY "sb-profile-maker"

/* The owner has it, so it is there for as long as a dialog can call back. */
typedef struct {
    GtkWidget *owner;
    SbConnection *connection;
    SbProfileOrigin origin;
    SbProfileMadeFunc made;
    SbProfile *profile;
} Maker;

/* What is done on another thread. */
typedef struct {
    char *filename;
    SbProfile *profile;
    SbPreview preview;
} Reading;

static void maker_free(gpointer data)
{
    g_clear_pointer(&((Maker *)data)->profile, sb_profile_free);
    g_free(data);
}

static void reading_free(gpointer data)
{
    Reading *reading = data;

    g_free(reading->filename);
    g_clear_pointer(&reading->profile, sb_profile_free);
    sb_preview_clear(&reading->preview);
    g_free(reading);
}

static Maker *maker_of(gpointer owner)
{
    return g_object_get_data(owner, MAKER_KEY);
}

static void named_cb(gpointer owner, const char *text, gpointer data);

/* `problem` says what came of the last name; it is NULL at first. */
static void ask_for_name(Maker *maker, const char *problem)
{
    g_autofree char *summary =
        maker->origin == SB_PROFILE_FROM_NOTHING ? NULL : sb_profile_describe(maker->profile);

    sb_dialog_ask_text(maker->owner, _("Name of the Profile"), problem ? problem : summary, _("Name"),
                       maker->profile->name, _("_Save"), named_cb, NULL);
}

static void store_cb(gpointer owner, const char *text, gpointer data)
{
    Maker *maker = maker_of(owner);
    g_autoptr(SbReport) report = sb_report_new();
    g_autoptr(GError) error = NULL;

    g_object_ref(owner);
    if (sb_profile_store_save(maker->profile, report, &error))
        maker->made(owner, maker->profile, maker->origin, report);
    else
        ask_for_name(maker, error->message);
    g_object_unref(owner);
}

static void not_replaced_cb(GtkWidget *owner)
{
    if (gtk_widget_get_mapped(owner))
        ask_for_name(maker_of(owner), _("There is a profile of that name already."));
}

static void ask_to_replace(Maker *maker)
{
    g_autofree char *heading = g_strdup_printf(_("Replace “%s”?"), maker->profile->name);
    GtkWidget *alert = sb_dialog_confirm(maker->owner, heading, _("There is a profile of that name already."),
                                         _("_Replace"), SB_VERB_DESTRUCTIVE, store_cb, NULL);

    g_signal_connect_object(alert, "response::close", G_CALLBACK(not_replaced_cb), maker->owner,
                            G_CONNECT_SWAPPED);
}

static void named_cb(gpointer owner, const char *text, gpointer data)
{
    Maker *maker = maker_of(owner);
    g_autoptr(GError) error = NULL;

    sb_take_string(&maker->profile->name, sb_phrase_trim(text));
    if (!sb_profile_store_check_name(maker->profile->name, &error))
        ask_for_name(maker, error->message);
    else if (sb_profile_store_has(maker->profile->name))
        ask_to_replace(maker);
    else
        store_cb(owner, NULL, NULL);
}

static gboolean card_job(SbJob *job, gpointer data, GError **error)
{
    Reading *reading = data;

    g_clear_pointer(&reading->profile, sb_profile_free);
    if (!sb_job_check_no_journal(job, error))
        return FALSE;
    reading->profile = sb_profile_from_card(job->draft, "", error);
    return reading->profile != NULL;
}

static void take_profile(Maker *maker, Reading *reading)
{
    g_clear_pointer(&maker->profile, sb_profile_free);
    maker->profile = g_steal_pointer(&reading->profile);
}

static void card_read_cb(GtkWidget *owner, Reading *reading, const GError *error)
{
    if (error)
        return;
    take_profile(maker_of(owner), reading);
    ask_for_name(maker_of(owner), NULL);
}

static void read_file_in_thread(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
    Reading *reading = data;
    SbReport *report = sb_report_new();
    GError *error = NULL;

    reading->preview.proposal.report = report;
    reading->profile = sb_profile_file_read(reading->filename, &(SbTableHints){0}, report, &error);
    if (!reading->profile) {
        g_task_return_error(task, error);
        return;
    }
    for (guint i = 0; i < reading->profile->entries->len; i++)
        sb_report_add(report,
                      &(SbReportItem){.event = SB_EVENT_ADDED, .after = reading->profile->entries->pdata[i]});
    sb_preview_prepare(&reading->preview);
    g_task_return_boolean(task, TRUE);
}

static void file_accepted_cb(GtkWindow *dialog, gpointer owner)
{
    gtk_window_destroy(dialog);
    ask_for_name(maker_of(owner), NULL);
}

static void file_read_cb(GObject *source, GAsyncResult *result, gpointer data)
{
    g_autoptr(SbReviewDialog) dialog = data;
    GtkWindow *owner = gtk_window_get_transient_for(GTK_WINDOW(dialog));
    Reading *reading = g_task_get_task_data(G_TASK(result));
    g_autoptr(GError) error = NULL;

    if (!owner)
        return;
    if (!g_task_propagate_boolean(G_TASK(result), &error)) {
        sb_review_dialog_tell(dialog, error->message);
        return;
    }
    take_profile(maker_of(owner), reading);
    sb_review_dialog_show_preview(
        dialog, &reading->preview,
        &(SbReviewWords){.text = _("Make a profile of these?"), .verb = _("C_ontinue")});
    g_signal_connect_object(dialog, "accepted", G_CALLBACK(file_accepted_cb), owner, 0);
}

static void file_chosen_cb(gpointer owner, const char *const *paths, gpointer data)
{
    SbReviewDialog *dialog = sb_review_dialog_new(owner, maker_of(owner)->connection, _("New Profile"));
    /* Not as the task's source, which its thread may be the last to let go of. */
    g_autoptr(GTask) task = g_task_new(NULL, NULL, file_read_cb, g_object_ref(dialog));
    Reading *reading = g_new0(Reading, 1);

    reading->filename = g_strdup(paths[0]);
    sb_review_dialog_outlast_card(dialog);
    g_task_set_task_data(task, reading, reading_free);
    g_task_run_in_thread(task, read_file_in_thread);
}

void sb_profile_maker_start(GtkWidget *owner, SbConnection *connection, SbProfileOrigin origin,
                            SbProfileMadeFunc made)
{
    Maker *maker = g_new(Maker, 1);
    g_autofree char *patterns = g_strconcat("*" SB_PROFILE_ENDING " *.simbook ", sb_gather_patterns(), NULL);
    SbFileWish wish = {.mode = SB_FILES_OPEN,
                       .title = _("New Profile"),
                       .kind = _("Profiles, Backups and Contact Files"),
                       .patterns = patterns};

    *maker = (Maker){.owner = owner,
                     .connection = connection,
                     .origin = origin,
                     .made = made,
                     .profile = sb_profile_new("")};
    g_object_set_data_full(G_OBJECT(owner), MAKER_KEY, maker, maker_free);
    if (origin == SB_PROFILE_FROM_CARD)
        sb_connection_call(connection, owner, card_job, g_new0(Reading, 1), reading_free, card_read_cb,
                           SB_CALL_PLAIN);
    else if (origin == SB_PROFILE_FROM_FILE)
        sb_file_chooser_run(owner, &wish, file_chosen_cb, NULL);
    else
        ask_for_name(maker, NULL);
}
