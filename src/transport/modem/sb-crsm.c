#include "sb-crsm.h"

#include "sb-protocol.h"

#include <glib/gi18n.h>
#include <string.h>

#define INS_STATUS 0xF2
#define NO_SUCH_DIRECTORY SB_MF "/7F7E"
#define GSM_HEADER_SIZE 15
/* The modem has refused, and says no more. */
#define SW_NO_DIAGNOSIS 0x6F00

void sb_crsm_deny(const SbCrsm *crsm, SbAtAnswer *answer)
{
    *answer = (SbAtAnswer){.status = crsm->uicc ? 0x6982 : 0x9804};
}

static gboolean take_result(const SbCrsm *crsm, const SbAtResult *result, SbAtAnswer *answer, GError **error)
{
    switch (result->result) {
    case SB_AT_OK:
        if (!sb_at_reply_parse_crsm(sb_at_result_text(result), answer))
            return sb_card_error_no_answer(SB_CARD_ERROR_GLITCH, error);
        return TRUE;
    case SB_AT_PIN_NEEDED:
    case SB_AT_PUK_NEEDED:
    case SB_AT_PIN2_NEEDED:
    case SB_AT_PUK2_NEEDED:
        sb_crsm_deny(crsm, answer);
        return TRUE;
    default:
        *answer = (SbAtAnswer){.status = SW_NO_DIAGNOSIS};
        return TRUE;
    }
}

/* Empty where none is to be sent. */
static char *spell_directory(SbPathForm form, const char *path)
{
    g_autofree char *directory = sb_path_parent(path);
    GString *text = g_string_new(NULL);

    if (form == SB_PATHS_WITH_MF)
        g_string_append(text, directory);
    else if (form == SB_PATHS_BARE)
        g_string_append(text, directory + strlen(SB_MF));
    g_string_replace(text, "/", "", 0);
    return g_string_free(text, FALSE);
}

static char *spell(SbPathForm form, const char *path, const SbCommand *command)
{
    g_autofree char *directory = spell_directory(form, path);
    GString *text = g_string_new(NULL);

    g_string_printf(text, "+CRSM=%u,%u,%u,%u,%zu", command->ins, sb_path_id(path), command->p1, command->p2,
                    command->size > 0 ? command->size : command->expect);
    if (command->size > 0 || *directory)
        g_string_append_c(text, ',');
    if (command->size > 0) {
        g_string_append_c(text, '"');
        /* Some modems refuse small letters. */
        for (gsize i = 0; i < command->size; i++)
            g_string_append_printf(text, "%02X", command->data[i]);
        g_string_append_c(text, '"');
    }
    if (*directory)
        g_string_append_printf(text, ",\"%s\"", directory);
    return g_string_free(text, FALSE);
}

/* Other ids are in several directories, and without a path the modem could give any of them. */
static gboolean is_certain_without_path(const char *path)
{
    static const char *const paths[] = {SB_EF_ICCID, SB_TELECOM "/6F3A", SB_TELECOM "/6F4A", NULL};

    return g_strv_contains(paths, path);
}

gboolean sb_crsm_send(SbCrsm *crsm, const char *path, const SbCommand *command, SbAtAnswer *answer,
                      GError **error)
{
    gboolean has_paths = crsm->form == SB_PATHS_WITH_MF || crsm->form == SB_PATHS_BARE;
    gboolean writes = command->size > 0;

    if (!has_paths && (writes || !is_certain_without_path(path))) {
        *answer = (SbAtAnswer){.status = crsm->uicc ? 0x6A82 : 0x9404};
        return TRUE;
    }

    char *text = spell(crsm->form, path, command);
    g_auto(SbAtResult) result = {0};
    gboolean asked = (writes ? sb_at_ask_once : sb_at_ask)(crsm->at, text, "+CRSM:", &result, error);

    /* The hidden key is written as a file. */
    explicit_bzero(text, strlen(text));
    g_free(text);
    if (!asked)
        return FALSE;
    if (!take_result(crsm, &result, answer, error))
        return FALSE;
    if (writes && answer->status == SW_NO_DIAGNOSIS)
        return SB_CARD_FAIL(error, REFUSED, _("The modem refuses to write to the card. Use a card reader."));
    return TRUE;
}

gboolean sb_crsm_read_header(SbCrsm *crsm, const char *path, SbAtAnswer *answer, GError **error)
{
    SbCommand command = {.ins = SB_INS_GET_RESPONSE, .expect = G_MAXUINT8};

    if (!sb_crsm_send(crsm, path, &command, answer, error))
        return FALSE;

    guint8 sw1 = answer->status >> 8, sw2 = answer->status & 0xFF;

    /* Most modems take the length as a limit, and some pass it on to the card. */
    if (sw1 != 0x67 && sw1 != 0x6C)
        return TRUE;
    command.expect = sw2 ? sw2 : GSM_HEADER_SIZE;
    return sb_crsm_send(crsm, path, &command, answer, error);
}

gboolean sb_crsm_read_status(SbCrsm *crsm, SbAtAnswer *answer, GError **error)
{
    g_autofree char *text = g_strdup_printf("+CRSM=%u", INS_STATUS);
    g_auto(SbAtResult) result = {0};

    if (!sb_at_ask(crsm->at, text, "+CRSM:", &result, error))
        return FALSE;
    return take_result(crsm, &result, answer, error);
}

gboolean sb_crsm_is_found(const SbAtAnswer *answer)
{
    return answer->status == SB_SW_INACTIVE_SELECTED || sb_apdu_check_status(answer->status, NULL);
}

gboolean sb_crsm_start(SbCrsm *crsm, GError **error)
{
    g_autoptr(GError) local = NULL;
    SbAtAnswer answer;

    crsm->form = SB_PATHS_UNTESTED;
    if (!sb_crsm_read_header(crsm, SB_EF_ICCID, &answer, &local)) {
        if (g_error_matches(local, SB_CARD_ERROR, SB_CARD_ERROR_LOST))
            return SB_CARD_FAIL(
                error, NO_CARD,
                _("The modem finds no card. Put a SIM in; some modems notice that only when they restart."));
        g_propagate_error(error, g_steal_pointer(&local));
        return FALSE;
    }
    if (!sb_crsm_is_found(&answer) || answer.size == 0)
        return SB_CARD_FAIL(error, NOT_PERMITTED,
                            _("This modem gives no safe access to the card’s files. Use a card reader."));
    crsm->uicc = answer.data[0] == SB_FCP;
    return TRUE;
}

static gboolean finds(SbCrsm *crsm, const char *path, gboolean *found, GError **error)
{
    SbAtAnswer answer;

    if (!sb_crsm_read_header(crsm, path, &answer, error))
        return FALSE;
    *found = sb_crsm_is_found(&answer);
    return TRUE;
}

/* It must find a file that every card has, and miss one that is asked for in the wrong place. */
static gboolean test_form(SbCrsm *crsm, gboolean *honoured, GError **error)
{
    static const char *const usual[] = {SB_USIM "/6F07", SB_GSM "/6F07", SB_TELECOM "/6F3A"};
    /* Two, so that one passing error of the modem's is not taken for a miss. */
    static const char *const misplaced[] = {NO_SUCH_DIRECTORY "/2FE2", SB_TELECOM "/2FE2"};
    gboolean found = FALSE, found_anywhere = FALSE;

    for (gsize i = 0; i < G_N_ELEMENTS(usual) && !found; i++)
        if (!finds(crsm, usual[i], &found, error))
            return FALSE;
    for (gsize i = 0; i < G_N_ELEMENTS(misplaced) && found && !found_anywhere; i++)
        if (!finds(crsm, misplaced[i], &found_anywhere, error))
            return FALSE;
    *honoured = found && !found_anywhere;
    return TRUE;
}

gboolean sb_crsm_test_paths(SbCrsm *crsm, GError **error)
{
    SbCrsm trial = *crsm;

    for (trial.form = SB_PATHS_WITH_MF; trial.form < SB_PATHS_USELESS; trial.form++) {
        gboolean honoured;

        if (!test_form(&trial, &honoured, error))
            return FALSE;
        if (honoured)
            break;
    }
    crsm->form = trial.form;
    return TRUE;
}
