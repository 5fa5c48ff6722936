#include "sb-replay-torn.h"

#include "sb-book-read.h"
#include "sb-message-store.h"
#include "sb-networks.h"
#include "sb-plan-changes.h"
#include "sb-plan-messages.h"
#include "sb-setting.h"

static gboolean is_mixture(const SbStep *step, const guint8 *now)
{
    for (gsize i = 0; i < step->size; i++)
        if (now[i] != step->before[i] && now[i] != step->after[i] && now[i] != SB_UNUSED)
            return FALSE;
    return TRUE;
}

/* The list's entries if the step's record held `bytes`; NULL if it cannot be read. */
static GPtrArray *entries_with(SbImage *image, SbListId id, const SbStep *step, const guint8 *bytes)
{
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(SbBook) book = sb_book_open_unseen(draft, id, NULL);

    if (!book || !sb_book_uses(book, step->path))
        return NULL;
    sb_draft_assume(draft, step, bytes);
    return sb_book_read_revealed(book, NULL);
}

/* The records of a cyclic file move along as it is written, so there any slot will do. */
static gboolean is_among(const GPtrArray *entries, const SbEntry *entry, const SbStep *step)
{
    for (guint i = 0; i < entries->len; i++) {
        const SbEntry *other = entries->pdata[i];

        if ((other->slot == entry->slot || step->kind == SB_STEP_CYCLIC) && sb_entry_covers(other, entry))
            return TRUE;
    }
    return FALSE;
}

/* Whether the record gives a sound entry something that neither the step's old nor its new bytes do. */
static gboolean adds_to_list(SbImage *image, SbListId id, const SbStep *step, const guint8 *now)
{
    g_autoptr(GPtrArray) entries = entries_with(image, id, step, now);
    g_autoptr(GPtrArray) before = entries_with(image, id, step, step->before);
    g_autoptr(GPtrArray) after = entries_with(image, id, step, step->after);

    for (guint i = 0; entries && before && after && i < entries->len; i++) {
        const SbEntry *entry = entries->pdata[i];

        if (!entry->damage && !is_among(before, entry, step) && !is_among(after, entry, step))
            return TRUE;
    }
    return FALSE;
}

/* A message has lengths and no check sum, so one with rubbish in its text or its padding still reads. Its
 * start, with the address and the time, tells whether it is another one. */
static gboolean begins_as_ours(const SbStep *step, const guint8 *now)
{
    gsize start = MAX(step->size / 4, 2);

    return sb_message_records_match(now, step->before, start) ||
           sb_message_records_match(now, step->after, start);
}

static gboolean is_another_message(const SbStep *step, const guint8 *now)
{
    SbSms sms;

    if (!sb_plan_messages_has_step(step) || sb_sms_is_blank(now, step->size) || begins_as_ours(step, now))
        return FALSE;
    if (sb_path_id(step->path) == SB_ID_SMSR)
        return sb_sms_parse_report(now, step->size, &sms);
    sb_sms_parse(now, step->size, &sms);
    return sms.kind != SB_SMS_DAMAGED;
}

/* Phones write these too. */
static gboolean is_sound_list_of_networks(const SbStep *step, const guint8 *now)
{
    for (SbSettingId id = 0; id < SB_N_SETTINGS; id++) {
        const SbSettingInfo *info = sb_setting_info(id);

        if (info->values->kind == SB_VALUE_LIST && g_str_has_suffix(step->path, info->path))
            return sb_networks_are_sound(now,
                                         (SbNetworksShape){.size = step->size, .width = info->values->width});
    }
    return FALSE;
}

gboolean sb_replay_is_torn(SbImage *image, const SbStep *step)
{
    g_autoptr(GBytes) held = sb_step_load(step, image);
    const guint8 *now = held ? g_bytes_get_data(held, NULL) : NULL;

    if (!now || is_mixture(step, now))
        return TRUE;
    if (is_another_message(step, now) || is_sound_list_of_networks(step, now))
        return FALSE;
    for (SbListId id = 0; id < SB_N_LISTS; id++)
        if (adds_to_list(image, id, step, now))
            return FALSE;
    return TRUE;
}
