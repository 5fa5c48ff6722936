/* simbookctl: setting the process up, and ending it with the result of a command. */
#include "sb-cli-error.h"
#include "sb-cli-keys.h"
#include "sb-cli-tell.h"
#include "sb-commands.h"
#include "sb-i18n.h"
#include "sb-interrupt.h"
#include "sb-json.h"
#include "sb-options.h"
#include "sb-pcsc.h"
#include "sb-print.h"
#include "sb-process.h"
#include "sb-progress-bar.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <locale.h>
#include <stdio.h>

static gboolean lacks_reader(const GError *error)
{
    return g_error_matches(error, SB_CARD_ERROR, SB_CARD_ERROR_NO_READER) ||
           g_error_matches(error, SB_CARD_ERROR, SB_CARD_ERROR_NO_SERVICE);
}

static SbExit finish(SbCli *cli, const GError *error, gboolean output_closed)
{
    SbExit code = cli->answer_is_no ? SB_EXIT_NO : SB_EXIT_DONE;

    sb_cli_tell(cli, NULL);
    if (cli->options.json && (cli->has_report || sb_report_length(cli->report) > 0))
        json_object_set_object_member(cli->result, "report", sb_json_from_report(cli->report));
    if (error) {
        g_autofree char *message = g_utf8_make_valid(error->message, -1);

        code = sb_cli_error_exit_code(error);
        sb_print_notice("simbookctl: %s", message);
        if (lacks_reader(error))
            sb_print_notice("%s",
                            _("“simbookctl readers --ports” lists the ports of serial readers and modems."));
        if (g_error_matches(error, SB_SESSION_ERROR, SB_SESSION_ERROR_UNFINISHED))
            sb_print_notice(
                "%s",
                _("With the card in the reader, run “simbookctl recover” to finish it, or “simbookctl recover --roll-back”."));
        json_object_set_string_member(cli->result, "error", message);
        json_object_set_int_member(cli->result, "exit", code);
    }
    if (cli->options.json && !cli->printed)
        sb_print_json(cli->result, &cli->long_result);
    g_clear_pointer(&cli->long_result.elements, g_ptr_array_unref);

    int trouble = sb_print_flush();

    /* Whoever closes the output or stops reading it does not want it, unless it was the file asked for. */
    if (trouble == 0 || trouble == EPIPE || (output_closed && !cli->printed))
        return code;
    /* Translators: %s is the system's reason, such as: No space left on device */
    sb_print_notice(_("simbookctl: The output cannot be written: %s."), g_strerror(trouble));
    return SB_EXIT_FAILED;
}

int main(int argc, char **argv)
{
    gboolean output_closed = sb_process_reserve_streams();
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_autoptr(JsonObject) result = json_object_new();
    g_autoptr(SbReport) report = sb_report_new();
    g_autoptr(GError) error = NULL;
    SbCli cli = {.result = result,
                 .report = report,
                 .job = {.cancellable = cancellable,
                         .progress = sb_progress_bar_update,
                         .progress_data = cancellable}};

    sb_process_forbid_core_dumps();
    sb_cli_keys_collect();
    sb_i18n_init();
    sb_pcsc_init();
    sb_state_expire();
    sb_interrupt_catch();
    /* JSON is never translated, and it carries messages, those about bad options too. */
    if (sb_options_ask_for_json(argv))
        setlocale(LC_MESSAGES, "C");
    if (sb_options_parse(&cli.options, argv, &error)) {
        sb_print_set_quiet(cli.options.json);
        cli.job.dry_run = cli.options.dry_run;
        sb_commands_dispatch(&cli, &error);
    } else {
        cli.options.json = sb_options_ask_for_json(argv);
    }
    g_clear_pointer(&cli.session, sb_session_close);
    sb_job_clear(&cli.job);
    g_free(cli.unidentified);
    sb_cli_keys_wipe();

    SbExit code = finish(&cli, error, output_closed);

    sb_options_clear(&cli.options);
    return (int)code;
}
