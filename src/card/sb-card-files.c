#include "sb-card-files.h"

#include "sb-card-select.h"

#include <glib/gi18n.h>
#include <string.h>

/* Some cards end the list of matches early, and none is known to do so before this many. */
#define SEARCH_CUT_OFF 16
#define SW_BAD_INSTRUCTION 0x6D00
#define SW_NOT_SUPPORTED 0x6A81

/* Sends a record command, naming the file by its SFI where that saves selecting it. */
static gboolean send_to_records(SbCard *card, const SbFile *file, SbCommand command, SbAnswer *answer,
                                GError **error)
{
    gboolean by_sfi = card->uicc && file->header.sfi && card->directory &&
                      sb_path_is_in(file->path, card->directory) && g_strcmp0(card->file, file->path) != 0;

    if (by_sfi) {
        SbCommand direct = command;

        direct.p2 |= file->header.sfi << 3;
        g_clear_pointer(&card->file, g_free);
        if (!sb_card_exchange(card, direct, answer, error))
            return FALSE;
        /* A card that has ignored a write may not have gone to its file either, so the read-back names it. */
        if (command.ins != SB_INS_UPDATE_RECORD && sb_apdu_check_status(answer->status, NULL))
            card->file = g_strdup(file->path);
        /* These say that the card did not take the SFI, and so did nothing. */
        if (answer->status != 0x6A82 && answer->status != 0x6A86 && answer->status != 0x6B00)
            return TRUE;
    }
    if (!sb_card_select(card, file->path, NULL, error))
        return FALSE;
    return sb_card_exchange(card, command, answer, error);
}

static gboolean take_data(SbAnswer *answer, guint8 *bytes, gsize size, GError **error)
{
    if (!sb_apdu_check_status(answer->status, error))
        return FALSE;
    if (answer->size != size)
        return SB_CARD_FAIL(error, REFUSED, _("The card’s answer has the wrong length."));
    memcpy(bytes, answer->data, size);
    explicit_bzero(answer->data, size);
    return TRUE;
}

gboolean sb_card_read(SbCard *card, const SbFile *file, guint record, guint8 *bytes, GError **error)
{
    gsize size = file->header.size;
    SbAnswer answer;

    if (file->header.structure != SB_TRANSPARENT) {
        SbCommand command = {.ins = SB_INS_READ_RECORD, .p1 = record, .p2 = SB_MODE_ABSOLUTE, .expect = size};

        if (!send_to_records(card, file, command, &answer, error))
            return FALSE;
        return take_data(&answer, bytes, size, error);
    }
    if (!sb_card_select(card, file->path, NULL, error))
        return FALSE;
    for (gsize at = 0; at < size; at += G_MAXUINT8) {
        SbCommand command = {
            .ins = SB_INS_READ_BINARY, .p1 = at >> 8, .p2 = at & 0xFF, .expect = MIN(size - at, G_MAXUINT8)};

        if (!sb_card_exchange(card, command, &answer, error))
            return FALSE;
        if (!take_data(&answer, bytes + at, command.expect, error))
            return FALSE;
    }
    return TRUE;
}

gboolean sb_card_update_record(SbCard *card, const SbFile *file, guint record, const guint8 *bytes,
                               GError **error)
{
    gboolean cyclic = file->header.structure == SB_CYCLIC;
    SbCommand command = {.ins = SB_INS_UPDATE_RECORD,
                         .p1 = cyclic ? 0 : record,
                         .p2 = cyclic ? SB_MODE_PREVIOUS : SB_MODE_ABSOLUTE,
                         .data = bytes,
                         .size = file->header.size};
    SbAnswer answer;

    if (!send_to_records(card, file, command, &answer, error))
        return FALSE;
    return sb_apdu_check_status(answer.status, error);
}

static gboolean send_to_file(SbCard *card, const SbFile *file, SbCommand command, GError **error)
{
    SbAnswer answer;

    if (!sb_card_select(card, file->path, NULL, error))
        return FALSE;
    if (!sb_card_exchange(card, command, &answer, error))
        return FALSE;
    return sb_apdu_check_status(answer.status, error);
}

gboolean sb_card_update_range(SbCard *card, const SbFile *file, gsize offset, const guint8 *bytes, gsize size,
                              GError **error)
{
    for (gsize at = 0; at < size; at += G_MAXUINT8) {
        SbCommand command = {.ins = SB_INS_UPDATE_BINARY,
                             .p1 = (offset + at) >> 8,
                             .p2 = (offset + at) & 0xFF,
                             .data = bytes + at,
                             .size = MIN(size - at, G_MAXUINT8)};

        if (!send_to_file(card, file, command, error))
            return FALSE;
    }
    return TRUE;
}

gboolean sb_card_set_active(SbCard *card, const SbFile *file, gboolean active, GError **error)
{
    return send_to_file(card, file, (SbCommand){.ins = active ? SB_INS_ACTIVATE : SB_INS_DEACTIVATE}, error);
}

/* A list that is not rising, or names a record outside the search, is not believed at all. */
static gboolean is_sound_list(const SbAnswer *answer, guint first, guint last)
{
    for (gsize i = 0; i < answer->size; i++) {
        if (answer->data[i] < first || answer->data[i] > last)
            return FALSE;
        first = answer->data[i] + 1;
    }
    return answer->size > 0 && sb_apdu_check_status(answer->status, NULL);
}

/* The pattern fills a record, so it does not matter whether the card also matches in the middle of one.
 * A GSM SIM's SEEK compares 16 bytes at most and finds one record a command, which saves nothing. */
gboolean sb_card_search(SbCard *card, const SbFile *file, const guint8 *pattern, GByteArray *found,
                        GError **error)
{
    for (guint first = 1; card->uicc && !card->cannot_search && first + 2 < file->header.count;) {
        SbCommand command = {.ins = SB_INS_SEARCH,
                             .p1 = first,
                             .p2 = SB_MODE_ABSOLUTE,
                             .data = pattern,
                             .size = file->header.size,
                             .expect = SB_EXPECT_ANY};
        SbAnswer answer;

        if (!send_to_records(card, file, command, &answer, error))
            return FALSE;
        if (answer.status == 0x6982)
            return sb_apdu_check_status(answer.status, error);
        card->cannot_search = answer.status == SW_BAD_INSTRUCTION || answer.status == SW_NOT_SUPPORTED;
        if (!is_sound_list(&answer, first, file->header.count))
            break;
        g_byte_array_append(found, answer.data, answer.size);
        if (answer.size < SEARCH_CUT_OFF)
            break;
        first = answer.data[answer.size - 1] + 1;
    }
    return TRUE;
}
