#include "sb-command-pin.h"

#include "sb-cli-change.h"
#include "sb-cli-keys.h"
#include "sb-cli-run.h"
#include "sb-print.h"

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

static gboolean parse(const SbCli *cli, Asking *asking, GError **error)
{
    static const struct {
        const char *name;
        SbInstruction action;
    } verbs[] = {{"change", SB_INS_CHANGE_PIN},
                 {"enable", SB_INS_ENABLE_PIN},
                 {"disable", SB_INS_DISABLE_PIN},
                 {"unblock", SB_INS_UNBLOCK}};
    const SbOptions *options = &cli->options;

    asking->kind = options->pin2 ? SB_KEY_PIN2 : SB_KEY_PIN;
    for (gsize i = 0; i < G_N_ELEMENTS(verbs); i++)
        if (g_str_equal(cli->args[0], verbs[i].name))
            asking->action = verbs[i].action;
    if (!asking->action || (options->hidden_key && (options->pin2 || asking->action != SB_INS_CHANGE_PIN)))
        return sb_cli_fail_usage("pin", "change|enable|disable|unblock [--pin2] | change --hidden-key",
                                 error);
    if (options->hidden_key)
        asking->kind = SB_KEY_HIDDEN;
    return TRUE;
}

static gboolean is_needless(const Asking *asking, const SbPins *pins)
{
    if (asking->action == SB_INS_DISABLE_PIN)
        return !pins->pin_enabled;
    if (asking->action != SB_INS_ENABLE_PIN)
        return FALSE;
    if (asking->kind == SB_KEY_PIN2)
        return pins->pin2_enabled;
    return pins->pin_enabled && !sb_pins_are_replaced(pins);
}

static gboolean confirm(SbCli *cli, const SbKeyRequest *request, GError **error)
{
    if (request->action != SB_INS_DISABLE_PIN || request->key.ref != SB_REF_UNIVERSAL_PIN)
        return TRUE;

    g_autofree char *question =
        g_strjoin(" ", sb_key_request_describe_catch(request), _("Turn the universal PIN off?"), NULL);

    return sb_cli_change_confirm(cli, question, error);
}

gboolean sb_command_pin(SbCli *cli, GError **error)
{
    Asking asking = {0};

    if (!parse(cli, &asking, error))
        return FALSE;
    if (!sb_cli_run(cli, request_job, &asking, error))
        return FALSE;
    if (asking.request.action != asking.action)
        return sb_cli_keys_fail_missing(&asking.request, error);

    gboolean needless = is_needless(&asking, &sb_session_card(cli->session)->pins);

    if (needless || cli->options.dry_run) {
        json_object_set_boolean_member(cli->result, "changed", FALSE);
        sb_print_notice("%s",
                        needless ? _("Nothing needed to be changed.") : _("Dry run: no code was sent."));
        return TRUE;
    }
    if (!confirm(cli, &asking.request, error))
        return FALSE;
    if (!sb_cli_keys_answer(cli, &asking.request, error))
        return FALSE;
    json_object_set_boolean_member(cli->result, "changed", TRUE);
    sb_print_notice("%s", sb_key_request_describe_success(&asking.request));
    return TRUE;
}
