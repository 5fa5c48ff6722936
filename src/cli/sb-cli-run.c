#include "sb-cli-run.h"

#include "sb-cli-connect.h"
#include "sb-cli-keys.h"
#include "sb-print.h"
#include "sb-progress-bar.h"
#include "sb-reach.h"

#define ROUNDS_MAX 12

static void tell_of_modem(SbCli *cli)
{
    SbReach reach = sb_session_card(cli->session)->transport->reach;
    gboolean wrote = !cli->job.dry_run && cli->job.written && cli->job.written->steps->len > 0;

    if (cli->modem_told || reach == SB_REACH_ALL || (reach == SB_REACH_USERS_FILES && !wrote))
        return;
    cli->modem_told = TRUE;
    if (reach == SB_REACH_CONTACTS)
        json_object_set_boolean_member(cli->result, "basic_contacts_only", TRUE);
    sb_print_notice("%s", wrote ? sb_reach_describe_modem_write() : sb_reach_describe_contacts_only());
}

gboolean sb_cli_run(SbCli *cli, SbJobFunc func, gpointer data, GError **error)
{
    g_autoptr(GError) missing = NULL;

    if (!sb_cli_connect(cli, error))
        return FALSE;
    for (guint round = 0;; round++) {
        g_autoptr(GError) local = NULL;
        gboolean done = sb_session_run(cli->session, &cli->job, func, data, &local);
        SbKeyRequest request = sb_session_request(cli->session);

        sb_progress_bar_end();
        if (done) {
            sb_report_take(cli->report, cli->job.report);
            tell_of_modem(cli);
            return TRUE;
        }
        if (!g_error_matches(local, SB_SESSION_ERROR, SB_SESSION_ERROR_KEY_NEEDED) || round == ROUNDS_MAX) {
            gboolean for_want_of_key =
                missing && g_error_matches(local, SB_SESSION_ERROR, SB_SESSION_ERROR_KEY);

            g_propagate_error(error, g_error_copy(for_want_of_key ? missing : local));
            return FALSE;
        }
        if (sb_cli_keys_can_get(&request)) {
            if (!sb_cli_keys_unlock(cli, request, error))
                return FALSE;
        } else if (request.key.kind == SB_KEY_HIDDEN) {
            return sb_cli_keys_fail_missing(&request, error);
        } else {
            /* The rule may allow another key, or the job may do without. */
            sb_cli_keys_fail_missing(&request, missing ? NULL : &missing);
            sb_session_decline(cli->session, request.key);
            cli->key_missing = TRUE;
        }
    }
}
