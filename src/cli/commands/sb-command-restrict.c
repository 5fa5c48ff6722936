#include "sb-command-restrict.h"

#include "sb-cli-change.h"
#include "sb-cli-run.h"
#include "sb-print.h"

#include "sb-entry-normalize.h"
#include "sb-fdn-check.h"
#include "sb-switch.h"
#include "sb-tasks.h"

#include <glib/gi18n.h>

typedef struct {
    SbEntry *query;
    gboolean sms;
    SbVerdict verdict;
} Check;

static gboolean check_job(SbJob *job, gpointer data, GError **error)
{
    Check *check = data;

    return sb_fdn_check(job->draft, check->query, check->sms, &check->verdict, error);
}

static gboolean run_check(SbCli *cli, GError **error)
{
    const SbOptions *options = &cli->options;
    const char *parts[SB_N_DIAL_PARTS] = {[SB_DIAL_NUMBER] = cli->args[1],
                                          [SB_DIAL_SUBADDRESS] = options->subaddress,
                                          [SB_DIAL_SMSC] = options->smsc,
                                          [SB_DIAL_APN] = options->apn};
    g_autoptr(SbEntry) query = sb_entry_new();
    Check check = {.query = query, .sms = options->sms};

    for (guint part = 0; part < SB_N_DIAL_PARTS; part++)
        sb_take_string(&query->dial[part], g_strdup(parts[part] ? parts[part] : ""));

    if (!sb_entry_normalize(query, SB_FIELDS_DIAL, error))
        return FALSE;

    gboolean done = sb_cli_run(cli, check_job, &check, error);
    g_auto(SbVerdict) verdict = check.verdict;

    if (!done)
        return FALSE;

    g_autofree char *reason = sb_verdict_describe(&verdict);

    cli->answer_is_no = !sb_verdict_allows(&verdict);
    json_object_set_boolean_member(cli->result, "allowed", !cli->answer_is_no);
    json_object_set_boolean_member(cli->result, "emergency", verdict.kind == SB_VERDICT_EMERGENCY);
    json_object_set_string_member(cli->result, "reason", reason);
    if (verdict.entry && !cli->answer_is_no) {
        json_object_set_int_member(cli->result, "slot", verdict.entry->slot);
        json_object_set_object_member(cli->result, "entry", sb_json_from_entry(verdict.entry));
    }
    sb_print("%s", reason);
    return TRUE;
}

gboolean sb_command_restrict(SbCli *cli, GError **error)
{
    const char *name = cli->options.words[0], *verb = cli->args[0];
    SbSwitch state = {.list = g_str_equal(name, "fdn") ? SB_LIST_FDN : SB_LIST_BDN};
    gboolean on = g_str_equal(verb, "on"), status = g_str_equal(verb, "status");

    if (state.list == SB_LIST_FDN && g_str_equal(verb, "check"))
        return run_check(cli, error);
    if (cli->n_args > 1 || !(on || status || g_str_equal(verb, "off")))
        return sb_cli_fail_usage(name, "on|off|status", error);
    if (!sb_options_check(&cli->options, verb, "", error))
        return FALSE;
    if (!sb_cli_run(cli, sb_task_read_switch, &state, error))
        return FALSE;
    if (status) {
        json_object_set_boolean_member(cli->result, "enabled", state.on);
        sb_print("%s", state.on ? _("On") : _("Off"));
        return TRUE;
    }

    g_autofree char *warning = on && !state.on ? sb_task_switch_warning(&state) : NULL;

    if (warning)
        sb_print_notice("%s", warning);
    state.on = on;
    if (!sb_cli_run(cli, sb_task_write_switch, &state, error))
        return FALSE;
    json_object_set_boolean_member(cli->result, "enabled", on);
    return sb_cli_change_report(cli, sb_switch_title(state.list, on), error);
}
