#include "sb-command-check.h"

#include "sb-audit.h"
#include "sb-cli-change.h"
#include "sb-cli-run.h"
#include "sb-cli-tell.h"
#include "sb-print.h"
#include "sb-reach.h"
#include "sb-report-words.h"

#include <glib/gi18n.h>

typedef struct {
    gboolean reveal;
    SbProposal proposal;
} Check;

static gboolean check_job(SbJob *job, gpointer data, GError **error)
{
    Check *check = data;

    if (!sb_reach_check_whole(sb_session_card(job->session), error))
        return FALSE;
    if (!sb_job_reveal(job, check->reveal, error))
        return FALSE;
    if (!sb_audit(job->draft, check->reveal, job->report, error))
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
    sb_cli_tell_notes(cli, "skipped", skipped);
    if (json_array_get_length(findings) == 0)
        sb_print_notice("%s", _("No damage was found."));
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
    if (!sb_cli_change_confirm(cli, _("Repair the card?"), error))
        return FALSE;
    return sb_cli_change_write(cli, plan, NULL, plan->title, error);
}

gboolean sb_command_check(SbCli *cli, GError **error)
{
    Check check = {.reveal = cli->options.hidden};
    g_autoptr(GError) local = NULL;
    gboolean done = check_and_repair(cli, &check, &local);

    /* A repair that meets a worn record is left out of the second plan. */
    if (g_error_matches(local, SB_SESSION_ERROR, SB_SESSION_ERROR_WORN)) {
        sb_cli_tell_rewind(cli, 0);
        done = check_and_repair(cli, &check, error);
    } else if (local) {
        g_propagate_error(error, g_steal_pointer(&local));
    }
    sb_proposal_clear(&check.proposal);
    return done;
}
