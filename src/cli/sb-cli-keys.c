#include "sb-cli-keys.h"

#include "sb-cli-connect.h"
#include "sb-interrupt.h"
#include "sb-print.h"
#include "sb-prompt.h"

#include <glib/gi18n.h>
#include <stdlib.h>
#include <string.h>

#define SLIPS_MAX 3
#define NEW_PIN SB_N_KEY_KINDS
#define TEXT_SIZE 40 /* longer than any code, so that one which is cut short is still refused */

static const char *const variables[] = {"SIMBOOK_PIN", "SIMBOOK_PUK",        "SIMBOOK_PIN2",   "SIMBOOK_PUK2",
                                        "SIMBOOK_ADM", "SIMBOOK_HIDDEN_KEY", "SIMBOOK_NEW_PIN"};
static const char *const target_variables[G_N_ELEMENTS(variables)] = {
    [SB_KEY_PIN] = "SIMBOOK_TO_PIN", [SB_KEY_PIN2] = "SIMBOOK_TO_PIN2", [SB_KEY_ADM] = "SIMBOOK_TO_ADM"};
static char given[G_N_ELEMENTS(variables)][TEXT_SIZE], given_for_target[G_N_ELEMENTS(variables)][TEXT_SIZE];
/* After a copy has gone over to its target: which of the keys in `given` were meant for the source. */
static gboolean on_target, borrowed[G_N_ELEMENTS(variables)];

typedef struct {
    SbKeyRequest *request;
    SbCode code, new_pin;
    SbConsent consent;
} Answer;

static void collect(const char *variable, char *text)
{
    char *value = variable ? getenv(variable) : NULL;

    if (value) {
        g_strlcpy(text, value, TEXT_SIZE);
        explicit_bzero(value, strlen(value));
    }
}

void sb_cli_keys_collect(void)
{
    for (gsize i = 0; i < G_N_ELEMENTS(variables); i++) {
        collect(variables[i], given[i]);
        collect(target_variables[i], given_for_target[i]);
    }
}

/* One card's PUK is never tried on another. Its other keys are only where no terminal can ask for the right
 * ones. */
void sb_cli_keys_use_target(gboolean source_has_keys)
{
    on_target = source_has_keys;
    for (gsize i = 0; i < G_N_ELEMENTS(variables); i++) {
        gboolean withheld = source_has_keys && (sb_prompt_is_possible() || sb_key_is_puk(i));

        if (*given_for_target[i] || withheld)
            memcpy(given[i], given_for_target[i], TEXT_SIZE);
        else
            borrowed[i] = source_has_keys && target_variables[i] && *given[i];
    }
}

static const char *variable_for(SbKeyKind kind)
{
    return on_target && target_variables[kind] ? target_variables[kind] : variables[kind];
}

/* The source's key is only a guess at the target's, so it never takes a card's second try. */
static gboolean has_code(const SbKeyRequest *request)
{
    SbKeyKind kind = request->key.kind;

    if (borrowed[kind] && !sb_key_request_has_all_tries(request))
        return FALSE;
    return request->demo_code || request->is_unset || *given[kind];
}

void sb_cli_keys_wipe(void)
{
    explicit_bzero(given, sizeof given);
    explicit_bzero(given_for_target, sizeof given_for_target);
}

gboolean sb_cli_keys_can_get(const SbKeyRequest *request)
{
    if (request->key.ref == SB_REF_UNNAMED_ADM)
        return FALSE;
    if (sb_prompt_is_possible())
        return TRUE;
    if (sb_key_request_needs_new_pin(request) && !*given[NEW_PIN])
        return FALSE;
    return has_code(request);
}

static gboolean fail_not_given(const SbKeyRequest *request, GError **error)
{
    SbKeyKind kind = request->key.kind;

    if (request->key.ref == SB_REF_UNNAMED_ADM)
        return SB_CLI_FAIL(
            error, KEY,
            _("This needs the issuer’s ADM key, and the card does not say which. Give its reference with --adm-ref, such as 0A."));
    if (has_code(request))
        return SB_CLI_FAIL(error, KEY, _("The new code is missing. Set %s, or run this in a terminal."),
                           variables[NEW_PIN]);
    return SB_CLI_FAIL(error, KEY, _("This needs the code “%s”. Set %s, or run this in a terminal."),
                       sb_key_name(kind), variable_for(kind));
}

gboolean sb_cli_keys_fail_missing(const SbKeyRequest *request, GError **error)
{
    if (request->key.ref == SB_REF_UNNAMED_ADM || !sb_key_is_puk(request->key.kind))
        return fail_not_given(request, error);
    if (request->key.kind == SB_KEY_PUK)
        return SB_CLI_FAIL(error, KEY, "%s",
                           _("The PIN is blocked. Unblock it with the PUK: “simbookctl pin unblock”."));
    return SB_CLI_FAIL(error, KEY, "%s",
                       _("PIN2 is blocked. Unblock it with PUK2: “simbookctl pin unblock --pin2”."));
}

/* `name` is what the code is called in prompts and errors. */
static gboolean get_code(SbKeyKind kind, const char *text, const char *name, SbCode *code, GError **error)
{
    g_autofree char *prompt = g_strconcat(name, ":", NULL);
    g_autoptr(GError) local = NULL;
    char typed[TEXT_SIZE] = "";

    if (!*text && !sb_prompt_ask(prompt, SB_PROMPT_SECRET, typed, sizeof typed)) {
        explicit_bzero(typed, sizeof typed);
        return SB_CLI_FAIL(error, KEY, _("No code was given, and no try was used."));
    }

    gboolean parsed = sb_code_parse(kind, *text ? text : typed, code, &local);

    explicit_bzero(typed, sizeof typed);
    if (parsed)
        return TRUE;
    /* Translators: the first %s is a code's name, the second a sentence about the form that it must have. */
    return SB_CLI_FAIL(error, KEY, _("%s: %s No try was used."), name, local->message);
}

static gboolean get_new_pin(SbCode *code, GError **error)
{
    g_auto(SbCode) again = {0};

    if (!get_code(SB_KEY_PIN, given[NEW_PIN], _("New Code"), code, error))
        return FALSE;
    if (*given[NEW_PIN])
        return TRUE;
    if (!get_code(SB_KEY_PIN, "", _("New Code Again"), &again, error))
        return FALSE;
    if (memcmp(code, &again, sizeof again) != 0)
        return SB_CLI_FAIL(error, KEY, _("The two new codes differ."));
    return TRUE;
}

static gboolean answer_job(SbJob *job, gpointer data, GError **error)
{
    Answer *answer = data;

    return sb_job_answer(job, answer->request, &answer->code,
                         sb_key_request_needs_new_pin(answer->request) ? &answer->new_pin : NULL,
                         answer->consent, error);
}

/* A code that was refused before goes again only if it was typed, and is confirmed whatever --yes says. */
static gboolean send_answer(SbCli *cli, Answer *answer, gboolean typed, GError **error)
{
    g_autoptr(GError) local = NULL;

    if (sb_session_run(cli->session, NULL, answer_job, answer, &local))
        return TRUE;
    if (typed && answer->request->refused_before) {
        sb_print_notice("%s", local->message);
        answer->consent |= SB_CONSENT_REFUSED_CODE;
        if (sb_prompt_confirm(_("Spend a try on this code all the same?")))
            return sb_session_run(cli->session, NULL, answer_job, answer, error);
        return SB_CLI_FAIL(error, KEY, _("No try was used."));
    }
    g_propagate_error(error, g_steal_pointer(&local));
    return FALSE;
}

/* Adds the tries that are left, and what to do about a code that came from the environment. */
static gboolean fail_refused(const SbKeyRequest *request, const GError *refusal, gboolean typed,
                             GError **error)
{
    SbKeyKind kind = request->key.kind;
    g_autofree char *tries = sb_key_request_describe_tries(request);
    g_autoptr(GString) message = g_string_new(refusal->message);

    if (*tries)
        g_string_append_printf(message, " %s", tries);
    if (borrowed[kind]) {
        g_string_append_c(message, ' ');
        g_string_append_printf(
            message,
            /* Translators: %s is a variable, such as SIMBOOK_TO_PIN. */
            _("That was the code of the card that is copied. Give the other card’s in %s."),
            variable_for(kind));
    } else if (request->refused_before && !typed) {
        g_string_append_c(message, ' ');
        /* Translators: %s is a variable, such as SIMBOOK_PIN. */
        g_string_append_printf(message, _("Correct %s, or unset it and type the code in a terminal."),
                               variable_for(kind));
    }
    return SB_CLI_FAIL(error, KEY, "%s", message->str);
}

static gboolean fill_answer(Answer *answer, const char *text, GError **error)
{
    SbKeyKind kind = answer->request->key.kind;

    if (!answer->request->is_unset && !get_code(kind, text, sb_key_name(kind), &answer->code, error))
        return FALSE;
    if (!sb_key_request_needs_new_pin(answer->request))
        return TRUE;
    return get_new_pin(&answer->new_pin, error);
}

static gboolean answer_once(SbCli *cli, SbKeyRequest *request, GError **error)
{
    SbKeyKind kind = request->key.kind;
    g_autofree char *tries = sb_key_request_describe_tries(request);
    g_autoptr(GError) local = NULL;
    const char *text = request->demo_code ? request->demo_code : given[kind];
    gboolean typed = !*text;
    Answer answer = {.request = request,
                     .consent = cli->options.last_try ? SB_CONSENT_LAST_TRY : SB_CONSENT_NONE};

    if (!typed && !sb_cli_connect_check_meant(cli, error))
        return FALSE;
    if (request->needs_consent && !cli->options.last_try)
        /* Translators: the first %s is a code's name, the second says how many tries are left. */
        return SB_CLI_FAIL(error, KEY, _("%s: %s Give --last-try to use this try."), sb_key_name(kind),
                           tries);
    if (sb_key_request_describe_catch(request) && (typed || request->action != SB_INS_VERIFY))
        sb_print_notice("%s", sb_key_request_describe_catch(request));

    g_autofree char *purpose = typed ? sb_key_request_describe_purpose(request) : NULL;

    if (purpose)
        sb_print_notice("%s: %s", sb_key_name(kind), purpose);
    if (*tries && (typed || request->tries < 3))
        sb_print_notice("%s: %s", sb_key_name(kind), tries);

    gboolean accepted = FALSE;

    if (fill_answer(&answer, text, error))
        accepted = send_answer(cli, &answer, typed, &local);

    explicit_bzero(&answer, sizeof answer);
    if (!local)
        return accepted;
    if (g_error_matches(local, SB_SESSION_ERROR, SB_SESSION_ERROR_KEY) && request->key.kind == kind &&
        request->tries != 0)
        return fail_refused(request, local, typed, error);
    g_propagate_error(error, g_steal_pointer(&local));
    return FALSE;
}

gboolean sb_cli_keys_answer(SbCli *cli, SbKeyRequest *request, GError **error)
{
    if (!sb_cli_keys_can_get(request))
        return fail_not_given(request, error);
    return answer_once(cli, request, error);
}

gboolean sb_cli_keys_unlock(SbCli *cli, SbKeyRequest request, GError **error)
{
    g_autoptr(GError) local = NULL;
    SbKeyKind kind = request.key.kind;

    if (answer_once(cli, &request, &local))
        return TRUE;
    if (request.key.kind == kind || request.tries == 0) {
        g_propagate_error(error, g_steal_pointer(&local));
        return FALSE;
    }
    sb_print_notice("%s", local->message);
    if (!sb_cli_keys_can_get(&request))
        return sb_cli_keys_fail_missing(&request, error);
    return answer_once(cli, &request, error);
}

gboolean sb_cli_keys_get_for_card(const char *iccid, const SbKeyRequest *request, SbCode *code,
                                  GError **error)
{
    SbKeyKind kind = request->key.kind;
    g_autofree char *tries = sb_key_request_describe_tries(request);

    if (!sb_cli_keys_can_get(request))
        return fail_not_given(request, error);
    if (*given[kind])
        return get_code(kind, given[kind], sb_key_name(kind), code, error);
    sb_print_notice("%s: %s", iccid, tries);
    for (guint slips = 0; slips < SLIPS_MAX; slips++) {
        g_autoptr(GError) local = NULL;

        if (get_code(kind, "", sb_key_name(kind), code, &local))
            return TRUE;
        if (sb_interrupt_is_pending())
            break;
        sb_print_notice("%s", local->message);
    }
    return SB_CLI_FAIL(error, KEY, _("No code was given, and no try was used."));
}
