#include "sb-cli-run.h"

#include "sb-cli-connect.h"
#include "sb-cli-keys.h"
#include "sb-progress-bar.h"

#define ROUNDS_MAX 12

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
