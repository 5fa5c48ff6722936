/* purge, check, recover */
#include "sb-commands.h"
#include "sb-terminal.h"

#include "sb-audit.h"
#include "sb-recovery.h"
#include "sb-report-words.h"
#include "sb-tasks.h"

#include <glib/gi18n.h>

typedef struct {
    guint count;
    char *title;
} Purge;

static gboolean purge_job(SbJob *job, gpointer data, GError **error)
{
    Purge *purge = data;

    if (!sb_task_plan_purge(job, &purge->count, error))
        return FALSE;
    /* Translators: an extension record holds the digits of a number after its 20th. */
    sb_take_string(&purge->title, g_strdup_printf(ngettext("Freed %u extension record",
                                                           "Freed %u extension records", purge->count),
                                                  purge->count));
    return sb_job_commit(job, purge->title, error);
}

gboolean sb_command_purge(SbCli *cli, GError **error)
{
    Purge purge = {0};
    gboolean done = sb_cli_run(cli, purge_job, &purge, error);
    g_autofree char *title = purge.title;

    if (!done)
        return FALSE;
    json_object_set_int_member(cli->result, "freed", purge.count);
    cli->has_report = TRUE;
    sb_cli_tell(cli, "skipped");
    return sb_cli_report(cli, title, error);
}

typedef struct {
    gboolean reveal;
    SbProposal proposal;
} Check;

static gboolean check_job(SbJob *job, gpointer data, GError **error)
{
    Check *check = data;

    if (!sb_job_reveal(job, check->reveal, error) || !sb_audit(job->draft, check->reveal, job->report, error))
        return FALSE;
    return sb_job_propose(job, _("Repaired the card"), &check->proposal, error);
}

static JsonObject *finding_to_json(const SbReportItem *item)
{
    g_autofree char *problem = sb_report_item_sentence(item);
    g_autofree char *repair = sb_report_item_repair(item);
    JsonObject *object = json_object_new();

    json_object_set_string_member(object, "list", item->list->name);
    if (item->slot)
        json_object_set_int_member(object, "slot", item->slot);
    json_object_set_string_member(object, "problem", problem);
    if (repair)
        json_object_set_string_member(object, "repair", repair);
    return object;
}

/* The findings are the command's result, and go to standard output. */
static void show_findings(SbCli *cli)
{
    g_autoptr(GPtrArray) skipped = g_ptr_array_new_with_free_func(g_free);
    JsonArray *findings = json_array_new();

    cli->answer_is_no = FALSE;
    for (; cli->told < sb_report_length(cli->report); cli->told++) {
        const SbReportItem *item = sb_report_item(cli->report, cli->told);
        gboolean damage = sb_event_kind(item->event) == SB_KIND_DAMAGED;
        g_autofree char *text = damage ? sb_report_item_describe_damage(item) : sb_report_item_describe(item);

        if (damage) {
            json_array_add_object_element(findings, finding_to_json(item));
            sb_print("%s", text);
            cli->answer_is_no |= cli->job.dry_run || item->repair == SB_REPAIR_NONE;
        } else if (text) {
            g_ptr_array_add(skipped, g_steal_pointer(&text));
        }
    }
    json_object_set_array_member(cli->result, "findings", findings);
    sb_cli_show_notes(cli, "skipped", skipped);
    if (json_array_get_length(findings) == 0)
        sb_say("%s", _("No damage was found."));
}

static gboolean check_and_repair(SbCli *cli, Check *check, GError **error)
{
    /* Only a repair needs the keys for writing. */
    cli->job.dry_run |= !cli->options.repair;
    if (!sb_cli_run(cli, check_job, check, error))
        return FALSE;
    cli->has_report = TRUE;
    sb_report_take(cli->report, check->proposal.report);
    show_findings(cli);

    SbPlan *plan = check->proposal.plan;

    if (!cli->options.repair || plan->steps->len == 0)
        return TRUE;
    return sb_cli_confirm(cli, _("Repair the card?"), error) &&
           sb_cli_write(cli, plan, NULL, plan->title, error);
}

gboolean sb_command_check(SbCli *cli, GError **error)
{
    Check check = {.reveal = cli->options.hidden};
    g_autoptr(GError) local = NULL;
    gboolean done = check_and_repair(cli, &check, &local);

    /* A repair that meets a worn record is left out of the second plan. */
    if (g_error_matches(local, SB_SESSION_ERROR, SB_SESSION_ERROR_WORN)) {
        sb_cli_rewind_report(cli, 0);
        done = check_and_repair(cli, &check, error);
    } else if (local) {
        g_propagate_error(error, g_steal_pointer(&local));
    }
    sb_proposal_clear(&check.proposal);
    return done;
}

static gboolean inspect_job(SbJob *job, gpointer data, GError **error)
{
    return sb_recovery_inspect(job, data, error);
}

static gboolean recover_job(SbJob *job, gpointer data, GError **error)
{
    const SbOptions *options = data;

    return options->discard ? sb_recovery_discard(job, error)
                            : sb_recovery_run(job, options->roll_back, error);
}

gboolean sb_command_recover(SbCli *cli, GError **error)
{
    const SbOptions *options = &cli->options;
    g_auto(SbRecovery) recovery = {0};

    if (options->discard && options->roll_back)
        return SB_CLI_FAIL(error, USAGE, _("Usage: simbookctl %s %s"), "recover", "[--roll-back|--discard]");
    if (!sb_cli_run(cli, inspect_job, &recovery, error))
        return FALSE;
    json_object_set_boolean_member(cli->result, "journal", recovery.state != SB_RECOVERY_NONE);
    if (recovery.state == SB_RECOVERY_NONE) {
        sb_say("%s", _("This card has no unfinished change."));
        return TRUE;
    }
    if (recovery.plan) {
        sb_say(_("The unfinished change: %s"), recovery.plan->title);
        sb_cli_show_changes(cli, recovery.changes);
    }
    cli->has_report = TRUE;
    sb_report_take(cli->report, recovery.others);
    sb_cli_tell(cli, NULL);
    if (options->discard)
        /* Translators: the journal is a file that remembers a change until it is finished. */
        return sb_cli_confirm(cli, _("Discard the journal, and leave the card as it is?"), error) &&
               sb_cli_run(cli, recover_job, &cli->options, error);
    if (recovery.problem)
        return SB_CLI_FAIL(
            error, FAILED,
            _("%s “simbookctl recover --discard” saves the journal’s entries in a file, and then drops it."),
            recovery.problem);
    if (!sb_cli_run(cli, recover_job, &cli->options, error))
        return FALSE;
    if (recovery.state == SB_RECOVERY_AROUND && !sb_cli_show_plan(cli, cli->job.written, error))
        return FALSE;
    /* The journal has gone even where nothing had to be written. */
    if (!options->dry_run && cli->job.written->steps->len == 0) {
        json_object_set_int_member(cli->result, "writes", 0);
        sb_say("%s", cli->job.written->title);
        return TRUE;
    }
    return sb_cli_report(cli, cli->job.written->title, error);
}
