#include "sb-card.h"

#include "sb-card-files.h"
#include "sb-card-select.h"
#include "sb-identity.h"
#include "sb-tlv.h"

#include <glib/gi18n.h>
#include <string.h>

#define ICCID_SIZE 10
#define DIR_TEMPLATE 0x61
#define DIR_AID 0x4F
#define RESETS_MAX 3

/* Drops an error that is only the card saying no. Returns FALSE if the link failed. */
static gboolean tolerate(GError **local, GError **error)
{
    if (!*local || sb_card_error_is_answer(*local)) {
        g_clear_error(local);
        return TRUE;
    }
    g_propagate_error(error, g_steal_pointer(local));
    return FALSE;
}

/* Empty if the card has none; NULL if the link failed. */
static char *read_iccid(SbCard *card, GError **error)
{
    SbFile file = {.path = (char *)SB_EF_ICCID, .header = {.size = ICCID_SIZE, .count = 1}};
    guint8 bytes[ICCID_SIZE];
    GError *local = NULL;

    if (sb_card_read(card, &file, 1, bytes, &local))
        return sb_identity_decode_iccid(bytes, sizeof bytes);
    return tolerate(&local, error) ? g_strdup("") : NULL;
}

static void note_usim(SbCard *card, guint record, const guint8 *bytes, gsize size)
{
    SbTlv template, aid;

    if (sb_tlv_find(bytes, size, DIR_TEMPLATE, &template) &&
        sb_tlv_find(template.value, template.size, DIR_AID, &aid) && aid.size >= sizeof SB_USIM_AID - 1 &&
        aid.size <= SB_AID_MAX && memcmp(aid.value, SB_USIM_AID, sizeof SB_USIM_AID - 1) == 0) {
        memcpy(card->aid, aid.value, aid.size);
        card->aid_size = aid.size;
        card->application_record = record;
    }
}

static gboolean find_usim(SbCard *card, GError **error)
{
    SbFile file = {.path = (char *)SB_EF_DIR};
    guint8 bytes[SB_RECORD_MAX];
    GError *local = NULL;

    if (!sb_card_select(card, file.path, &file.header, &local) || file.header.structure != SB_LINEAR)
        return tolerate(&local, error);
    for (guint record = 1; record <= file.header.count && card->aid_size == 0; record++) {
        if (sb_card_read(card, &file, record, bytes, &local))
            note_usim(card, record, bytes, file.header.size);
        if (card->aid_size > 0 && !sb_card_read_pins(card, &local))
            card->aid_size = card->application_record = 0;
        if (!tolerate(&local, error))
            return FALSE;
    }
    return TRUE;
}

static gboolean probe(SbCard *card, const char *path, gboolean *exists, GError **error)
{
    GError *local = NULL;

    if (!*exists)
        *exists = sb_card_select(card, path, NULL, &local);
    return tolerate(&local, error);
}

/* Sets `*found` if the card shows a USIM, or the files of a SIM, in the command set that it is asked in. */
static gboolean try_class(SbCard *card, SbClass cla, gboolean *found, GError **error)
{
    GError *local = NULL;

    card->uicc = cla == SB_CLA_UICC;
    g_clear_pointer(&card->directory, g_free);
    g_clear_pointer(&card->file, g_free);
    sb_take_string(&card->iccid, read_iccid(card, error));
    if (!card->iccid)
        return FALSE;
    card->veiled = card->transport->locked;
    if (card->veiled) {
        *found = *card->iccid != '\0';
        return TRUE;
    }
    if (card->uicc && !find_usim(card, error))
        return FALSE;
    *found = card->aid_size > 0;
    if (!probe(card, SB_TELECOM "/6F3A", found, error))
        return FALSE;
    if (!probe(card, SB_GSM "/6F07", found, error))
        return FALSE;
    if (*found && card->aid_size == 0)
        sb_card_read_pins(card, &local);
    return tolerate(&local, error);
}

static gboolean reconnect(SbCard *card, gboolean reset, GError **error)
{
    sb_card_release(card);
    if (!sb_transport_reconnect(card->transport, reset || card->silent, error))
        return FALSE;
    card->silent = FALSE;
    card->unlocked = FALSE;
    return TRUE;
}

static gboolean reset_card(SbCard *card, GError **error)
{
    return reconnect(card, /* reset */ TRUE, error);
}

static gboolean try_class_afresh(SbCard *card, SbClass cla, gboolean *found, GError **error)
{
    if (!reset_card(card, error))
        return FALSE;
    return try_class(card, cla, found, error);
}

static gboolean identify(SbCard *card, GError **error)
{
    gboolean found = FALSE, dual = FALSE;

    if (!try_class(card, SB_CLA_UICC, &found, error))
        return FALSE;
    if (found)
        return TRUE;
    /* A card with both command sets keeps to the first that it accepts, until it is reset. */
    if (*card->iccid && !reset_card(card, error))
        return FALSE;
    if (!try_class(card, SB_CLA_GSM, &found, error))
        return FALSE;
    if (found && !card->veiled && !probe(card, SB_EF_DIR, &dual, error))
        return FALSE;
    if (dual) {
        /* Another program may have chosen class A0, in which most of a USIM's phonebook is out of sight. */
        if (!try_class_afresh(card, SB_CLA_UICC, &found, error))
            return FALSE;
        if (card->aid_size == 0 && !try_class_afresh(card, SB_CLA_GSM, &found, error))
            return FALSE;
    }
    if (!found)
        return SB_CARD_FAIL(
            error, NOT_A_SIM,
            _("The card in the reader is not a SIM. It may be a bank card or an identity card."));
    return TRUE;
}

/* What another program is connected to may be its token, which a reset would lock. */
static gboolean may_reset(const SbCard *card)
{
    return !card->transport->shared || (card->iccid && *card->iccid);
}

SbCard *sb_card_open(SbTransport *transport, GError **error)
{
    g_autoptr(SbCard) card = g_new0(SbCard, 1);

    card->transport = transport;
    card->pins = sb_pins_parse(NULL, 0, /* uicc */ FALSE);
    for (guint resets = 0;; resets++) {
        GError *local = NULL;
        gboolean opened = identify(card, &local);

        sb_card_release(card);
        if (opened)
            return g_steal_pointer(&card);
        if (resets == RESETS_MAX || !sb_card_error_is_passing(local) || (card->silent && !may_reset(card))) {
            g_propagate_error(error, local);
            return NULL;
        }
        g_error_free(local);
        card->aid_size = card->application_record = 0;
        if (!reconnect(card, /* reset */ FALSE, error))
            return NULL;
    }
}

void sb_card_close(SbCard *card)
{
    sb_card_release(card);
    sb_transport_close(card->transport, card->unlocked || (card->silent && may_reset(card)));
    g_free(card->iccid);
    g_free(card);
}

static gboolean check_same(const SbCard *card, const char *iccid, GError **error)
{
    if (!g_str_equal(iccid, card->iccid))
        return SB_CARD_FAIL(error, LOST, _("The card was replaced by another one."));
    return TRUE;
}

gboolean sb_card_confirm(SbCard *card, GError **error)
{
    g_autofree char *iccid = read_iccid(card, error);

    if (!iccid)
        return FALSE;
    return check_same(card, iccid, error);
}

gboolean sb_card_unveil(SbCard *card, GError **error)
{
    if (!card->veiled)
        return TRUE;
    if (!sb_card_confirm(card, error))
        return FALSE;
    if (card->transport->locked)
        return TRUE;

    g_autofree char *iccid = g_strdup(card->iccid);

    if (identify(card, error))
        return check_same(card, iccid, error);
    card->veiled = TRUE;
    sb_take_string(&card->iccid, g_steal_pointer(&iccid));
    return FALSE;
}

gboolean sb_card_reset(SbCard *card, GError **error)
{
    if (!reset_card(card, error))
        return FALSE;
    return sb_card_confirm(card, error);
}

gboolean sb_card_restart(SbCard *card, GError **error)
{
    if (!reconnect(card, /* reset */ FALSE, error))
        return FALSE;

    g_autofree char *iccid = read_iccid(card, error);

    if (!iccid)
        return FALSE;
    /* Whoever reset the card may have gone on in the other command set. */
    if (!*iccid && *card->iccid)
        return sb_card_reset(card, error);
    return check_same(card, iccid, error);
}
