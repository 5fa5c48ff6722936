#include "sb-command-profile.h"

#include "sb-cli-change.h"
#include "sb-cli-error.h"
#include "sb-cli-run.h"
#include "sb-cli-show.h"
#include "sb-cli-tell.h"
#include "sb-command-setup.h"
#include "sb-entry-text.h"
#include "sb-fdn-rule.h"
#include "sb-json.h"
#include "sb-print.h"
#include "sb-profile-file.h"
#include "sb-profile-job.h"
#include "sb-profile-store.h"
#include "sb-text-table.h"

#include <glib/gi18n.h>

static void describe_in(JsonObject *object, const SbProfile *profile)
{
    JsonArray *entries = json_array_new();

    for (guint i = 0; i < profile->entries->len; i++)
        json_array_add_object_element(entries, sb_json_from_entry(profile->entries->pdata[i]));
    json_object_set_string_member(object, "name", profile->name);
    json_object_set_boolean_member(object, "enabled", profile->on);
    json_object_set_array_member(object, "entries", entries);
}

static gboolean run_list(SbCli *cli, GError **error)
{
    g_autoptr(GPtrArray) profiles = sb_profile_store_list(cli->report);
    g_autoptr(SbTextTable) table = sb_text_table_new(2);
    JsonArray *array = json_array_new();

    for (guint i = 0; i < profiles->len; i++) {
        const SbProfile *profile = profiles->pdata[i];
        g_autofree char *summary = sb_profile_describe(profile);
        JsonObject *object = json_object_new();

        describe_in(object, profile);
        json_array_add_object_element(array, object);
        sb_text_table_add(table, profile->name, summary);
    }
    json_object_set_array_member(cli->result, "profiles", array);
    sb_text_table_print(table);
    if (profiles->len == 0)
        sb_print_notice("%s", _("There are no profiles. “simbookctl fdn profile save NAME” makes one."));
    return TRUE;
}

static gboolean run_show(SbCli *cli, GError **error)
{
    g_autoptr(SbProfile) profile = sb_profile_store_load(cli->args[2], error);

    if (!profile)
        return FALSE;

    g_autofree char *summary = sb_profile_describe(profile);

    describe_in(cli->result, profile);
    for (guint i = 0; i < profile->entries->len; i++) {
        g_autofree char *line = sb_entry_summary(profile->entries->pdata[i]);

        sb_print("%s", line);
    }
    sb_print_notice("%s", summary);
    return TRUE;
}

static gboolean read_card_job(SbJob *job, gpointer data, GError **error)
{
    SbProfile **profile = data;

    g_clear_pointer(profile, sb_profile_free);
    if (!sb_job_check_no_journal(job, error))
        return FALSE;
    *profile = sb_profile_from_card(job->draft, "", error);
    return *profile != NULL;
}

static SbProfile *read_file(SbCli *cli, const char *filename, GError **error)
{
    SbTableHints hints = {.encoding = cli->options.encoding, .roles = cli->options.columns};

    return sb_profile_file_read(filename, &hints, cli->report, error);
}

static gboolean run_save(SbCli *cli, GError **error)
{
    g_autoptr(SbProfile) profile = NULL;

    if (!sb_profile_store_check_name(cli->args[2], error))
        return FALSE;
    if (cli->options.from)
        profile = read_file(cli, cli->options.from, error);
    else if (!sb_cli_run(cli, read_card_job, &profile, error))
        return FALSE;
    if (!profile)
        return FALSE;
    sb_take_string(&profile->name, g_strdup(cli->args[2]));
    for (guint i = 0, told = sb_report_has(cli->report, SB_EVENT_BROAD_ENTRY);
         !told && i < profile->entries->len; i++)
        sb_fdn_rule_warn_if_broad(profile->entries->pdata[i], cli->report);
    if (!cli->options.dry_run && !sb_profile_store_save(profile, cli->report, error))
        return FALSE;

    g_autofree char *summary = sb_profile_describe(profile);

    describe_in(cli->result, profile);
    sb_cli_tell(cli, "notes");
    /* Translators: a profile's name, and a summary such as: 10 entries, fixed dialling on */
    sb_print_notice(cli->options.dry_run ? _("Dry run: the profile “%s” would have %s")
                                         : _("Saved the profile “%s”: %s"),
                    profile->name, summary);
    return TRUE;
}

static gboolean run_delete(SbCli *cli, GError **error)
{
    if (cli->options.dry_run)
        return run_show(cli, error);
    if (!sb_profile_store_delete(cli->args[2], cli->report, error))
        return FALSE;
    sb_print_notice(_("Deleted the profile “%s”"), cli->args[2]);
    return TRUE;
}

static gboolean run_export(SbCli *cli, GError **error)
{
    g_autoptr(SbProfile) profile = sb_profile_store_load(cli->args[2], error);
    g_autofree char *text = profile ? sb_profile_print(profile) : NULL;

    if (!profile)
        return FALSE;
    if (sb_cli_is_output(cli->args[3]))
        sb_cli_show_data(cli, text);
    else if (!cli->options.dry_run)
        return sb_profile_file_save(profile, cli->args[3], cli->report, error);
    return TRUE;
}

static gboolean run_profile(SbCli *cli, GError **error)
{
    static const struct {
        const char *verb, *options;
        guint n_args;
        gboolean (*run)(SbCli *cli, GError **error);
    } verbs[] = {{"list", "", 2, run_list},
                 {"show", "", 3, run_show},
                 {"save", "from columns encoding", 3, run_save},
                 {"delete", "", 3, run_delete},
                 {"export", "", 4, run_export}};

    for (gsize i = 0; i < G_N_ELEMENTS(verbs); i++) {
        if (cli->n_args != verbs[i].n_args || !g_str_equal(cli->args[1], verbs[i].verb))
            continue;
        if (!sb_options_check(&cli->options, verbs[i].verb, verbs[i].options, error))
            return FALSE;
        return verbs[i].run(cli, error);
    }
    return sb_cli_fail_usage(
        "fdn profile", "list | save NAME [--from FILE] | show NAME | delete NAME | export NAME FILE", error);
}

/* A name goes before a file of that name, which can be given as "./NAME". */
static SbProfile *find_profile(SbCli *cli, const char *wanted, GError **error)
{
    if (sb_profile_store_has(wanted))
        return sb_profile_store_load(wanted, error);
    if (g_str_equal(wanted, "-") || g_file_test(wanted, G_FILE_TEST_EXISTS))
        return read_file(cli, wanted, error);

    g_autofree char *name = g_filename_display_name(wanted);

    g_set_error(
        error, SB_CLI_ERROR, SB_EXIT_USAGE,
        _("There is neither a profile nor a file called “%s”. “simbookctl fdn profile list” lists the profiles."),
        name);
    return NULL;
}

static gboolean run_compare(SbCli *cli, SbProfileJob *comparing, GError **error)
{
    if (!sb_cli_run(cli, sb_profile_job_propose, comparing, error))
        return FALSE;

    const SbProfileDifference *difference = &comparing->difference;
    g_autofree char *verdict = sb_profile_difference_describe(difference, comparing->profile);

    cli->has_report = TRUE;
    cli->answer_is_no = sb_profile_difference_size(difference) > 0;
    sb_report_take(cli->report, comparing->proposal.report);
    json_object_set_boolean_member(cli->result, "matches", !cli->answer_is_no);
    sb_print("%s", verdict);
    sb_cli_warn_if_unfinished(cli);
    return sb_cli_show_plan(cli, comparing->proposal.plan, error);
}

static gboolean review(SbCli *cli, gpointer data, GError **error)
{
    return sb_cli_change_check_whole(cli, error);
}

static gboolean run_apply(SbCli *cli, SbProfileJob *applying, GError **error)
{
    SbCliChange change = {.plan = sb_profile_job_propose,
                          .proposal = &applying->proposal,
                          .data = applying,
                          .review = review,
                          .question = _("Make these changes to the card?")};

    applying->warn = TRUE;
    return sb_cli_change(cli, &change, error);
}

gboolean sb_command_profile(SbCli *cli, GError **error)
{
    const char *verb = cli->args[0];
    gboolean apply = g_str_equal(verb, "apply");
    const char *allowed =
        cli->options.each ? "each codes log count columns encoding" : "partial columns encoding";

    if (g_str_equal(verb, "profile"))
        return run_profile(cli, error);
    if (cli->n_args != 2)
        return sb_cli_fail_usage("fdn",
                                 apply ? "apply PROFILE [--each [--codes FILE] [--log FILE] [--count N]]"
                                       : "compare PROFILE",
                                 error);
    if (!cli->options.each && (cli->options.codes || cli->options.log || cli->options.count))
        return SB_CLI_FAIL(error, USAGE, _("--codes, --log and --count need --each."));
    if (!sb_options_check(&cli->options, verb, apply ? allowed : "columns encoding", error))
        return FALSE;

    g_auto(SbProfileJob) job = {.profile = find_profile(cli, cli->args[1], error)};

    if (!job.profile)
        return FALSE;
    json_object_set_string_member(cli->result, "profile", job.profile->name);
    if (cli->options.each)
        return sb_command_setup(cli, job.profile, error);
    return apply ? run_apply(cli, &job, error) : run_compare(cli, &job, error);
}
