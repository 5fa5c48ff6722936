#include "sb-command-restrict.h"

#include "sb-cli-change.h"
#include "sb-cli-run.h"
#include "sb-cli-tell.h"
#include "sb-command-profile.h"
#include "sb-command-toggle.h"
#include "sb-edit.h"
#include "sb-entry-normalize.h"
#include "sb-fdn-check.h"
#include "sb-fdn-rule.h"
#include "sb-phrase.h"
#include "sb-print.h"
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

static void tell_offers(SbCli *cli, const GPtrArray *offers)
{
    JsonArray *array = json_array_new();
    g_autoptr(GString) numbers = g_string_new(NULL);

    for (guint i = 0; i < offers->len; i++) {
        json_array_add_object_element(array, sb_json_from_entry(offers->pdata[i]));
        g_string_append_printf(numbers, "%s%s", i ? ", " : "", ((SbEntry *)offers->pdata[i])->number);
    }
    json_object_set_array_member(cli->result, "offers", array);
    if (offers->len > 0)
        /* Translators: %s is one or more phone numbers. */
        sb_print_notice(cli->options.add ? _("Adding to the list: %s")
                                         : _("With --add, this goes on the list: %s"),
                        numbers->str);
}

static gboolean add_offers(SbCli *cli, const GPtrArray *offers, GError **error)
{
    g_autoptr(SbEdit) edit = sb_edit_new(SB_EDIT_ADD, SB_LIST_FDN);

    for (guint i = 0; i < offers->len; i++) {
        SbEntry *entry = sb_entry_copy(offers->pdata[i]);

        if (cli->options.name)
            sb_take_string(&entry->name, sb_phrase_trim(cli->options.name));
        sb_fdn_rule_warn_if_broad(entry, cli->report);
        g_ptr_array_add(edit->entries, entry);
    }
    if (!sb_cli_run(cli, sb_edit_write, edit, error))
        return FALSE;
    cli->answer_is_no = FALSE;
    return sb_cli_change_report(cli, edit->title, error);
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

    if (!sb_options_check(&cli->options, "check", "subaddress sms smsc apn add name", error))
        return FALSE;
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
    if (verdict.entry && verdict.offers)
        json_object_set_object_member(cli->result, "near_miss", sb_json_from_entry(verdict.entry));
    sb_print("%s", reason);
    if (!verdict.offers)
        return TRUE;
    tell_offers(cli, verdict.offers);
    return options->add ? add_offers(cli, verdict.offers, error) : TRUE;
}

static gboolean is_mended_by_offers(SbEvent event, const GPtrArray *offers)
{
    return event == SB_EVENT_TEXTS_STOP || event == SB_EVENT_VOICEMAIL_STOPS ||
           (event == SB_EVENT_EMPTY_FDN && offers->len > 0);
}

/* Says what will stop working, and under --add keeps what it can. */
static gboolean turn_on_fdn(SbCli *cli, GError **error)
{
    g_auto(SbFdnGuard) guard = {0};

    if (!sb_cli_run(cli, sb_task_guard_fdn, &guard, error))
        return FALSE;
    for (guint i = 0; i < sb_report_length(guard.warnings); i++)
        if (!cli->options.add ||
            !is_mended_by_offers(sb_report_item(guard.warnings, i)->event, guard.entries))
            sb_report_add(cli->report, sb_report_item(guard.warnings, i));
    sb_cli_tell(cli, "notes");
    tell_offers(cli, guard.entries);
    if (!cli->options.add)
        g_ptr_array_set_size(guard.entries, 0);
    return sb_cli_run(cli, sb_task_turn_on_fdn, &guard, error);
}

static gboolean run_switch(SbCli *cli, SbListId list, const char *verb, GError **error)
{
    SbSwitch state = {.list = list};
    gboolean on = g_str_equal(verb, "on");

    if (!sb_options_check(&cli->options, verb, on ? "add" : "", error))
        return FALSE;
    if (!sb_cli_run(cli, sb_task_read_switch, &state, error))
        return FALSE;
    if (g_str_equal(verb, "status")) {
        json_object_set_boolean_member(cli->result, "enabled", state.on);
        sb_print("%s", state.on ? _("On") : _("Off"));
        return TRUE;
    }

    gboolean guarded = on && list == SB_LIST_FDN && (!state.on || cli->options.add);

    if (on && !state.on && list == SB_LIST_BDN)
        sb_print_notice("%s", sb_task_barring_warning());
    state.on = on;
    if (!(guarded ? turn_on_fdn(cli, error) : sb_cli_run(cli, sb_task_write_switch, &state, error)))
        return FALSE;
    json_object_set_boolean_member(cli->result, "enabled", on);
    return sb_cli_change_report(cli, sb_switch_title(list, on), error);
}

gboolean sb_command_restrict(SbCli *cli, GError **error)
{
    static const char *const switches[] = {"on", "off", "status", NULL};
    static const char *const toggles[] = {"disable", "disabled", "enable", "forget", NULL};
    static const char *const profiles[] = {"profile", "apply", "compare", NULL};
    const char *name = cli->options.words[0], *verb = cli->args[0];
    SbListId list = g_str_equal(name, "fdn") ? SB_LIST_FDN : SB_LIST_BDN;

    if (list == SB_LIST_FDN && g_str_equal(verb, "check") && cli->n_args <= 2)
        return run_check(cli, error);
    if (list == SB_LIST_FDN && g_strv_contains(profiles, verb))
        return sb_command_profile(cli, error);
    if (g_strv_contains(toggles, verb))
        return sb_command_toggle(cli, list, error);
    if (g_strv_contains(switches, verb) && cli->n_args == 1)
        return run_switch(cli, list, verb, error);
    return SB_CLI_FAIL(
        error, USAGE,
        _("“%s” does not take these arguments. “simbookctl %s --help” lists those that it takes."), name,
        name);
}
