#include "sb-command-setup.h"

#include "sb-cli-change.h"
#include "sb-cli-connect.h"
#include "sb-cli-error.h"
#include "sb-cli-keys.h"
#include "sb-cli-tell.h"
#include "sb-fdn-guard.h"
#include "sb-interrupt.h"
#include "sb-monitor.h"
#include "sb-port-name.h"
#include "sb-print.h"
#include "sb-progress-bar.h"
#include "sb-setup.h"

#include <glib/gi18n.h>

/* How often an interrupt, and a card that was busy, are looked at. */
#define WAKE_MS 100

typedef struct {
    SbCli *cli;
    SbSetup *setup;
    char *only_reader;  /* its name; or NULL for any */
    GPtrArray *readers; /* or NULL */
    JsonArray *cards;
} Run;

static gboolean ask_cb(SbSession *session, const SbKeyRequest *request, SbCode *code, gpointer data,
                       GError **error)
{
    g_autoptr(GError) local = NULL;

    if (sb_cli_keys_get_for_card(sb_session_card(session)->iccid, request, code, &local))
        return TRUE;
    if (sb_interrupt_is_pending())
        g_set_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED, _("Nothing was changed."));
    else
        g_propagate_error(error, g_steal_pointer(&local));
    return FALSE;
}

static void readers_cb(GPtrArray *readers, const GError *error, gpointer data)
{
    Run *run = data;

    g_clear_pointer(&run->readers, g_ptr_array_unref);
    run->readers = readers ? g_ptr_array_ref(readers) : NULL;
    if (error)
        sb_print_notice("%s", error->message);
}

static const SbReader *next_reader(Run *run)
{
    g_autoptr(GPtrArray) wanted = g_ptr_array_new();

    for (guint i = 0; run->readers && i < run->readers->len; i++)
        if (!run->only_reader || g_str_equal(((SbReader *)run->readers->pdata[i])->name, run->only_reader))
            g_ptr_array_add(wanted, run->readers->pdata[i]);
    return sb_setup_next(run->setup, wanted);
}

static void tell(Run *run, const SbSetupResult *result)
{
    const char *again = result->repeated ? _("This card was here before.") : NULL;
    g_autofree char *why = result->reason ? g_strjoin(" ", result->reason, again, NULL) : g_strdup(again);
    g_autofree char *line = g_strjoin("  ", *result->iccid ? result->iccid : result->reader,
                                      sb_setup_outcome_title(result->outcome), why, NULL);

    if (result->repeated || result->outcome == SB_SETUP_OUT_OF_REACH || run->cli->options.json)
        sb_print_notice("%s", line);
    else
        sb_print("%s", line);
    sb_print_flush();
    if (result->outcome == SB_SETUP_INTERRUPTED && !sb_interrupt_is_pending())
        sb_print_notice("%s", _("Put this card in again to finish it."));
    if (result->repeated || result->outcome == SB_SETUP_OUT_OF_REACH)
        return;

    JsonObject *object = json_object_new();

    json_object_set_string_member(object, "iccid", result->iccid);
    json_object_set_string_member(object, "reader", result->reader);
    json_object_set_string_member(object, "result", sb_setup_outcome_name(result->outcome));
    if (result->reason)
        json_object_set_string_member(object, "reason", result->reason);
    json_array_add_object_element(run->cards, object);
}

static gboolean has_ended(const Run *run, guint most)
{
    SbSetupCounts counts = sb_setup_counts(run->setup);

    return sb_interrupt_is_pending() || counts.set + counts.unchanged + counts.put_aside >= most;
}

static gboolean wake_cb(gpointer data)
{
    return G_SOURCE_CONTINUE;
}

static gboolean go_round(Run *run, guint most, GError **error)
{
    const char *port = sb_port_name_kind(run->only_reader) == SB_PORT_NONE ? NULL : run->only_reader;
    SbMonitor *monitor = sb_monitor_new(port, readers_cb, run);
    guint waker = g_timeout_add(WAKE_MS, wake_cb, NULL);
    GError *failure = NULL;

    while (!failure && !has_ended(run, most)) {
        sb_interrupt_defer();
        g_main_context_iteration(NULL, TRUE);
        /* News of the readers piles up while a card is seen to, and only the latest counts. */
        while (g_main_context_pending(NULL))
            g_main_context_iteration(NULL, FALSE);

        const SbReader *reader = next_reader(run);
        g_autoptr(SbSetupResult) result =
            reader ? sb_setup_handle(run->setup, reader, &run->cli->job, &failure) : NULL;

        if (!result)
            continue;
        sb_progress_bar_end();
        tell(run, result);
    }
    g_source_remove(waker);
    sb_monitor_free(monitor);
    g_clear_pointer(&run->readers, g_ptr_array_unref);
    if (failure)
        g_propagate_error(error, failure);
    return !failure;
}

static gboolean ask_to_begin(SbCli *cli, const SbProfile *profile, GError **error)
{
    g_autofree char *summary = sb_profile_describe(profile);
    /* Translators: a profile's name, and a summary such as: 10 entries, fixed dialling on */
    g_autofree char *question = g_strdup_printf(
        _("Give every card the profile “%s” (%s), in place of its own list?"), profile->name, summary);

    if (profile->on)
        sb_fdn_guard_list(profile->entries, cli->report);
    sb_cli_tell(cli, "notes");
    return sb_cli_change_confirm(cli, question, error);
}

static SbSetup *begin(SbCli *cli, const SbProfile *profile, GError **error)
{
    const SbOptions *options = &cli->options;
    g_autoptr(GError) local = NULL;
    g_autoptr(SbCodeTable) codes = options->codes ? sb_code_table_read(options->codes, &local) : NULL;

    if (local) {
        g_set_error_literal(error, SB_CLI_ERROR, SB_EXIT_USAGE, local->message);
        return NULL;
    }
    if (!ask_to_begin(cli, profile, error))
        return NULL;

    SbSetupWish wish = {.profile = sb_profile_copy(profile),
                        .codes = g_steal_pointer(&codes),
                        .ask = ask_cb,
                        .last_try = options->last_try,
                        .keep_history = !options->no_history};

    return sb_setup_new(&wish, options->log, error);
}

gboolean sb_command_setup(SbCli *cli, const SbProfile *profile, GError **error)
{
    const SbOptions *options = &cli->options;
    g_autofree char *only_reader = NULL;
    guint most = G_MAXUINT;

    if (options->image || options->demo || options->dry_run)
        return SB_CLI_FAIL(
            error, USAGE,
            _("--each is for cards in readers, and does not go with --image, --demo or --dry-run."));
    if (options->count && !sb_cli_parse_index(options->count, &most, NULL))
        return SB_CLI_FAIL(error, USAGE, _("--count takes a number of cards, from 1."));
    if (!sb_cli_connect_find_reader(options->reader, &only_reader, error))
        return FALSE;

    g_autoptr(SbSetup) setup = begin(cli, profile, error);

    if (!setup)
        return FALSE;

    g_autofree char *log = g_filename_display_name(sb_setup_log(setup));
    Run run = {.cli = cli, .setup = setup, .only_reader = only_reader, .cards = json_array_new()};

    json_object_set_array_member(cli->result, "cards", run.cards);
    json_object_set_string_member(cli->result, "log", log);
    sb_print_notice(_("Insert the cards one after another. Ctrl+C ends the run. The log is “%s”."), log);
    if (!go_round(&run, most, error))
        return FALSE;

    SbSetupCounts counts = sb_setup_counts(setup);
    g_autofree char *summary = sb_setup_counts_describe(counts);

    if (counts.put_aside + counts.unfinished > 0)
        return SB_CLI_FAIL(error, FAILED, "%s", summary);
    sb_print_notice("%s", summary);
    return TRUE;
}
