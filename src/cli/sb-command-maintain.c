/* purge, check, recover */
#include "sb-commands.h"
#include "sb-terminal.h"

#include "sb-audit.h"
#include "sb-recovery.h"
#include "sb-tasks.h"

#include <glib/gi18n.h>

typedef struct {
    guint count;
    GPtrArray *skipped;
    char *title;
} Purge;

static gboolean purge_job(SbJob *job, gpointer data, GError **error)
{
    Purge *purge = data;

    g_ptr_array_set_size(purge->skipped, 0);
    if (!sb_job_plan_purge(job, &purge->count, purge->skipped, error))
        return FALSE;
    /* Translators: an extension record holds the digits of a number after its 20th. */
    sb_take_string(&purge->title, g_strdup_printf(ngettext("Freed %u extension record",
                                                           "Freed %u extension records", purge->count),
                                                  purge->count));
    return sb_job_commit(job, purge->title, error);
}

gboolean sb_command_purge(SbCli *cli, GError **error)
{
    g_autoptr(GPtrArray) skipped = g_ptr_array_new_with_free_func(g_free);
    Purge purge = {.skipped = skipped};
    gboolean done = sb_cli_run(cli, purge_job, &purge, error);
    g_autofree char *title = purge.title;

    if (!done)
        return FALSE;
    json_object_set_int_member(cli->result, "freed", purge.count);
    sb_cli_show_notes(cli, "skipped", skipped);
    return sb_cli_report(cli, title, error);
}

typedef struct {
    gboolean reveal;
    GPtrArray *findings, *skipped;
    SbPlan *plan;
} Check;

static void check_clear(Check *check)
{
    g_clear_pointer(&check->findings, g_ptr_array_unref);
    g_clear_pointer(&check->skipped, g_ptr_array_unref);
    g_clear_pointer(&check->plan, sb_plan_free);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Check, check_clear)

static gboolean check_job(SbJob *job, gpointer data, GError **error)
{
    Check *check = data;

    check_clear(check);
    check->skipped = g_ptr_array_new_with_free_func(g_free);
    if (sb_job_reveal(job, check->reveal, error))
        check->findings = sb_audit(job->draft, check->reveal, check->skipped, error);
    if (check->findings)
        check->plan = sb_draft_finish(job->draft, _("Repaired the card"), error);
    return check->plan != NULL;
}

gboolean sb_command_check(SbCli *cli, GError **error)
{
    g_auto(Check) check = {cli->options.hidden};

    /* Only a repair needs the keys for writing. */
    cli->job.dry_run |= !cli->options.repair;
    if (!sb_cli_run(cli, check_job, &check, error))
        return FALSE;

    JsonArray *array = json_array_new();

    for (guint i = 0; i < check.findings->len; i++) {
        const SbFinding *finding = check.findings->pdata[i];
        g_autofree char *text = sb_finding_describe(finding);
        JsonObject *object = json_object_new();

        json_object_set_string_member(object, "list", sb_list_info(finding->list)->name);
        if (finding->slot)
            json_object_set_int_member(object, "slot", finding->slot);
        json_object_set_string_member(object, "problem", finding->problem);
        if (finding->repair)
            json_object_set_string_member(object, "repair", finding->repair);
        json_array_add_object_element(array, object);
        sb_print("%s", text);
        cli->answer_is_no |= cli->job.dry_run || !finding->repair;
    }
    json_object_set_array_member(cli->result, "findings", array);
    sb_cli_show_notes(cli, "skipped", check.skipped);
    if (check.findings->len == 0)
        sb_say("%s", _("No damage was found."));
    if (!cli->options.repair || check.plan->steps->len == 0)
        return TRUE;
    return sb_cli_confirm(cli, _("Repair the card?"), error) &&
           sb_cli_write(cli, check.plan, NULL, check.plan->title, error);
}

static gboolean inspect_job(SbJob *job, gpointer data, GError **error)
{
    return sb_job_inspect_journal(job, data, error);
}

static gboolean recover_job(SbJob *job, gpointer data, GError **error)
{
    const SbOptions *options = data;

    return options->discard ? sb_job_discard_journal(job, error)
                            : sb_job_recover(job, options->roll_back, error);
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
    if (options->discard)
        /* Translators: the journal is a file that remembers a change until it is finished. */
        return sb_cli_confirm(cli, _("Discard the journal, and leave the card as it is?"), error) &&
               sb_cli_run(cli, recover_job, &cli->options, error);
    if (recovery.problem)
        return SB_CLI_FAIL(error, FAILED, _("%s “simbookctl recover --discard” drops the journal."),
                           recovery.problem);
    return sb_cli_run(cli, recover_job, &cli->options, error) &&
           sb_cli_report(cli, options->roll_back ? _("Rolled the change back") : _("Finished the change"),
                         error);
}
