#include "sb-card-select.h"

#include <glib/gi18n.h>
#include <string.h>

#define ID_TEXT 5 /* "/6F3A" */
#define PATH_BYTES 16

/* How a card is to answer SELECT. */
typedef enum {
    QUIETLY,
    WITH_HEADER
} Reply;

static void set_position(SbCard *card, const char *directory, const char *file)
{
    sb_take_string(&card->directory, g_strdup(directory));
    sb_take_string(&card->file, g_strdup(file));
}

void sb_card_release(SbCard *card)
{
    if (card->held)
        sb_transport_end(card->transport);
    card->held = FALSE;
    set_position(card, NULL, NULL);
}

gboolean sb_card_hold(SbCard *card, GError **error)
{
    if (!card->held)
        card->held = sb_transport_begin(card->transport, error);
    return card->held;
}

gboolean sb_card_exchange(SbCard *card, SbCommand command, SbAnswer *answer, GError **error)
{
    GError *local = NULL;

    command.cla = card->uicc ? SB_CLA_UICC : SB_CLA_GSM;
    if (card->silent) {
        sb_card_error_no_answer(SB_CARD_ERROR_GLITCH, error);
        return FALSE;
    }
    if (sb_card_hold(card, &local) &&
        sb_apdu_exchange(card->transport, &command, answer, &card->commands, &local))
        return TRUE;
    card->silent = g_error_matches(local, SB_CARD_ERROR, SB_CARD_ERROR_GLITCH);
    set_position(card, NULL, NULL);
    g_propagate_error(error, local);
    return FALSE;
}

static gboolean send_select(SbCard *card, guint8 how, const guint8 *name, gsize size, Reply reply,
                            SbAnswer *answer, GError **error)
{
    SbCommand command = {.ins = SB_INS_SELECT,
                         .p1 = how,
                         .data = name,
                         .size = size,
                         .expect = reply == WITH_HEADER ? SB_EXPECT_ANY : 0};
    GError *refusal = NULL;

    if (card->uicc)
        command.p2 = reply == WITH_HEADER ? SB_SELECT_WITH_HEADER : SB_SELECT_QUIETLY;
    if (!sb_card_exchange(card, command, answer, error))
        return FALSE;
    if (answer->status == SB_SW_INACTIVE_SELECTED || sb_apdu_check_status(answer->status, &refusal))
        return TRUE;
    /* A file that is not found leaves the selection as it was (TS 102 221 8.4.1). Any other failure may have
     * come after the card had moved on, and the next file would then be looked for in the wrong place. */
    if (refusal->code != SB_CARD_ERROR_NOT_FOUND)
        set_position(card, NULL, NULL);
    g_propagate_error(error, refusal);
    return FALSE;
}

static gboolean select_id(SbCard *card, const char *path, Reply reply, SbAnswer *answer, GError **error)
{
    guint8 id[2];

    sb_bytes_put_uint(id, sizeof id, sb_path_id(path));
    return send_select(card, SB_SELECT_BY_ID, id, sizeof id, reply, answer, error);
}

static gboolean is_within(const char *path, const char *directory)
{
    return directory && g_str_has_prefix(path, directory);
}

/* A GSM SIM selects one step at a time: the MF, a child, or a directory beside this one (TS 51.011 6.5). */
static gboolean walk_to(SbCard *card, const char *directory, GError **error)
{
    while (g_strcmp0(card->directory, directory) != 0) {
        g_autofree char *above = card->directory ? sb_path_parent(card->directory) : NULL;
        gsize length = strlen(SB_MF);
        SbAnswer answer;

        if (is_within(directory, card->directory))
            length = strlen(card->directory) + ID_TEXT;
        else if (is_within(directory, above))
            length = strlen(card->directory);

        g_autofree char *next = g_strndup(directory, length);

        if (!select_id(card, next, QUIETLY, &answer, error))
            return FALSE;
        set_position(card, next, NULL);
    }
    return TRUE;
}

static const char *home_of(const SbCard *card)
{
    return card->aid_size > 0 ? SB_USIM : SB_MF;
}

static gboolean enter_home(SbCard *card, Reply reply, SbAnswer *answer, GError **error)
{
    gboolean selected;

    if (card->aid_size > 0)
        selected = send_select(card, SB_SELECT_BY_NAME, card->aid, card->aid_size, reply, answer, error);
    else
        selected = select_id(card, SB_MF, reply, answer, error);
    if (selected)
        set_position(card, home_of(card), NULL);
    return selected;
}

gboolean sb_card_select_home(SbCard *card, GError **error)
{
    SbAnswer answer;

    if (g_strcmp0(card->directory, home_of(card)) == 0)
        return TRUE;
    return enter_home(card, QUIETLY, &answer, error);
}

gboolean sb_card_read_pins(SbCard *card, GError **error)
{
    SbAnswer answer;

    if (!enter_home(card, WITH_HEADER, &answer, error))
        return FALSE;
    card->pins = sb_pins_parse(answer.data, answer.size, card->uicc);
    if (!card->transport->keys)
        return TRUE;
    return card->transport->keys->pin_is_on(card->transport, &card->pins.pin_enabled, error);
}

/* The USIM is entered by its name and never as 7FFF, which another program may have left at the ISIM. */
static gboolean select_by_path(SbCard *card, const char *path, Reply reply, SbAnswer *answer, GError **error)
{
    gboolean in_usim = is_within(path, SB_USIM);

    if (in_usim && !(is_within(path, card->directory) && is_within(card->directory, SB_USIM)) &&
        !sb_card_select_home(card, error))
        return FALSE;

    gboolean child = card->directory && sb_path_is_in(path, card->directory);
    guint8 ids[PATH_BYTES];
    gsize size = 0;

    if (child)
        return select_id(card, path, reply, answer, error);
    for (const char *id = path + strlen(in_usim ? card->directory : SB_MF); *id && size < sizeof ids;
         id += ID_TEXT, size += 2)
        sb_bytes_put_uint(ids + size, 2, g_ascii_strtoull(id + 1, NULL, 16));
    return send_select(card, in_usim ? SB_SELECT_FROM_HERE : SB_SELECT_FROM_MF, ids, size, reply, answer,
                       error);
}

static gboolean select_file(SbCard *card, const char *path, Reply reply, SbAnswer *answer, GError **error)
{
    g_autofree char *directory = sb_path_parent(path);

    if (card->uicc) {
        if (!select_by_path(card, path, reply, answer, error))
            return FALSE;
    } else {
        if (!walk_to(card, directory, error))
            return FALSE;
        if (!select_id(card, path, reply, answer, error))
            return FALSE;
    }
    set_position(card, directory, path);
    return TRUE;
}

static gboolean parse_header(const SbCard *card, const SbAnswer *answer, SbHeader *header)
{
    if (card->uicc)
        return sb_header_parse_fcp(answer->data, answer->size, card->pins.environment, header);
    return sb_header_parse_gsm(answer->data, answer->size, header);
}

static gboolean fail_not_found(const char *path, GError **error)
{
    return SB_CARD_FAIL(error, NOT_FOUND, _("The card has no file %s."), path);
}

gboolean sb_card_select(SbCard *card, const char *path, SbHeader *header, GError **error)
{
    SbAnswer answer;

    if (!header && g_strcmp0(card->file, path) == 0)
        return TRUE;
    if (is_within(path, SB_USIM) && card->aid_size == 0)
        return fail_not_found(path, error);
    if (!select_file(card, path, header ? WITH_HEADER : QUIETLY, &answer, error))
        return FALSE;
    if (header && !parse_header(card, &answer, header)) {
        set_position(card, NULL, NULL);
        return fail_not_found(path, error);
    }
    return TRUE;
}
