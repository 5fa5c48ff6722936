/* pin */
#include "sb-commands.h"
#include "sb-terminal.h"

#include <glib/gi18n.h>

typedef struct {
    SbKeyKind kind;
    SbInstruction action;
    SbKeyRequest request;
} Asking;

static gboolean request_job(SbJob *job, gpointer data, GError **error)
{
    Asking *asking = data;

    return sb_job_request(job, asking->kind, asking->action, &asking->request, error);
}

gboolean sb_command_pin(SbCli *cli, GError **error)
{
    static const struct {
        const char *name;
        SbInstruction action;
    } verbs[] = {{"change", SB_INS_CHANGE_PIN},
                 {"enable", SB_INS_ENABLE_PIN},
                 {"disable", SB_INS_DISABLE_PIN},
                 {"unblock", SB_INS_UNBLOCK}};
    Asking asking = {cli->options.pin2 ? SB_KEY_PIN2 : SB_KEY_PIN};

    for (gsize i = 0; i < G_N_ELEMENTS(verbs); i++)
        if (g_str_equal(cli->args[0], verbs[i].name))
            asking.action = verbs[i].action;
    if (!asking.action)
        return SB_CLI_FAIL(error, USAGE, _("Usage: simbookctl %s %s"), "pin",
                           "change|enable|disable|unblock [--pin2]");
    if (!sb_cli_run(cli, request_job, &asking, error))
        return FALSE;
    if (asking.request.action != asking.action)
        return sb_cli_fail_missing(&asking.request, FALSE, error);

    gboolean needless =
        asking.action ==
        (sb_session_card(cli->session)->pins.pin_enabled ? SB_INS_ENABLE_PIN : SB_INS_DISABLE_PIN);

    if (needless || cli->options.dry_run) {
        json_object_set_boolean_member(cli->result, "changed", FALSE);
        sb_say("%s", needless ? _("Nothing needed to be changed.") : _("Dry run: no code was sent."));
        return TRUE;
    }
    if (!sb_cli_answer(cli, &asking.request, error))
        return FALSE;
    json_object_set_boolean_member(cli->result, "changed", TRUE);
    sb_say("%s", sb_request_describe_success(&asking.request));
    return TRUE;
}
