#include "sb-restore-setting.h"

#include "sb-areas.h"
#include "sb-smsp.h"

#include <glib/gi18n.h>
#include <string.h>

static gboolean copy_values(SbSettingId id, const SbFile *source, guint record, const SbFile *file,
                            guint8 *bytes, GError **error)
{
    const guint8 *source_bytes = sb_file_peek(source, record);

    /* These have more than Simbook shows, such as a default recipient. */
    if (id == SB_SETTING_SMSC && MIN(source->header.size, file->header.size) >= SB_SMSP_TAIL &&
        !sb_smsp_is_misplaced(source_bytes, source->header.size)) {
        memset(bytes, SB_UNUSED, file->header.size);
        memcpy(bytes + file->header.size - SB_SMSP_TAIL, source_bytes + source->header.size - SB_SMSP_TAIL,
               SB_SMSP_TAIL);
    }

    for (const SbValue *value = sb_setting_info(id)->values; value->name; value++) {
        g_autofree char *wanted = sb_value_get(value, source_bytes, source->header.size);
        g_autofree char *held = sb_value_get(value, bytes, file->header.size);

        if (sb_value_is_unused(value, source_bytes, source->header.size)) {
            memset(bytes, SB_UNUSED, file->header.size);
            continue;
        }
        if (!wanted || !held || !sb_setting_offers(source, value) || !sb_setting_offers(file, value))
            continue;
        if (!sb_value_set(value, bytes, file->header.size, wanted, error))
            return FALSE;
    }
    return TRUE;
}

/* The copy for 2G phones is often the shorter one, and takes what fits. */
static gboolean copy_list(SbImage *card, SbSettingId id, const SbFile *source, const SbFile *file,
                          guint8 *bytes, GError **error)
{
    if (sb_setting_copy_list(id, file, bytes, sb_file_peek(source, 1), source->header.size) ||
        file == sb_setting_file(card, id, /* second */ TRUE))
        return TRUE;
    return SB_MODEL_FAIL(error, NO_ROOM, _("That is more networks than this card has room for."));
}

static gboolean have_same_layout(SbSettingId id, const SbFile *a, const SbFile *b)
{
    for (const SbValue *value = sb_setting_info(id)->values; value->name; value++)
        if (sb_setting_offers(a, value) != sb_setting_offers(b, value))
            return FALSE;
    return sb_file_same_shape(a, b);
}

static gboolean copy_setting(SbDraft *draft, SbSettingId id, SbFile *file, const SbFile *source,
                             GError **error)
{
    for (guint record = 1; record <= MIN(file->header.count, source->header.count); record++) {
        const guint8 *wanted = sb_file_peek(source, record);

        if (!wanted || !sb_image_record(draft->image, file, record) || sb_file_is_worn(file, record))
            continue;

        g_autofree guint8 *bytes = g_memdup2(sb_draft_get(draft, file, record), file->header.size);
        gboolean copied = TRUE;

        if (have_same_layout(id, file, source))
            memcpy(bytes, wanted, file->header.size);
        else if (sb_setting_info(id)->values->kind == SB_VALUE_LIST)
            copied = copy_list(draft->image, id, source, file, bytes, error);
        else
            copied = copy_values(id, source, record, file, bytes, error);
        if (!copied)
            return FALSE;
        sb_draft_put(draft, file, record, bytes);
    }
    return TRUE;
}

/* Areas that are copied as they are need their descriptors in the same records. Others get them anew. */
static gboolean copy_descriptors(const SbRestoring *restoring, SbFile *areas, SbFile *source, GError **error)
{
    g_autoptr(GPtrArray) files = sb_areas_descriptor_files(restoring->backup, source);

    for (guint i = 0; sb_file_same_shape(areas, source) && i < files->len; i++) {
        const SbFile *wanted = files->pdata[i];
        SbFile *file = sb_image_file(restoring->card->image, wanted->path);

        for (guint record = 1; sb_file_same_shape(file, wanted) && record <= file->header.count; record++)
            if (sb_file_peek(wanted, record))
                sb_draft_put(restoring->card, file, record, sb_file_peek(wanted, record));
    }
    for (guint record = 1; record <= MIN(areas->header.count, source->header.count); record++) {
        g_autofree char *text = sb_area_read_descriptors(restoring->backup, source, record, NULL);

        if (text && *text && !sb_area_write_descriptors(restoring->card, areas, record, text, error))
            return FALSE;
    }
    return TRUE;
}

static gboolean has_records_beyond(const SbFile *source, const SbFile *file)
{
    for (guint record = file->header.count + 1; record <= source->header.count; record++)
        if (sb_file_peek(source, record) &&
            !sb_bytes_all(sb_file_peek(source, record), source->header.size, SB_UNUSED))
            return TRUE;
    return FALSE;
}

static void tell_lost_texts(const SbRestoring *restoring, SbSettingId id, const SbFile *source,
                            const SbFile *file)
{
    for (guint record = 1; record <= MIN(source->header.count, file->header.count); record++) {
        const guint8 *bytes = sb_file_peek(source, record);

        for (const SbValue *value = sb_setting_info(id)->values; bytes && value->name; value++) {
            if (value->kind != SB_VALUE_TEXT || value->mms || sb_value_room(value, file->header.size) > 0)
                continue;

            g_autofree char *text = sb_value_get(value, bytes, source->header.size);

            if (text && *text)
                sb_report_add(restoring->report, &(SbReportItem){.event = SB_EVENT_NO_PLACE,
                                                                 .field = sb_setting_info(id)->name,
                                                                 .value = text});
        }
    }
}

static gboolean lists_networks(SbSettingId id, const SbFile *source)
{
    const SbValue *value = sb_setting_info(id)->values;
    const guint8 *bytes = value->kind == SB_VALUE_LIST ? sb_file_peek(source, 1) : NULL;
    g_autofree char *networks = bytes ? sb_value_get(value, bytes, source->header.size) : NULL;

    return networks && *networks;
}

/* The backup's first copy serves for the card's second where the backup has only one, and where another
 * card may have only one. */
static gboolean copy_both_sides(const SbRestoring *restoring, SbSettingId id, GError **error)
{
    SbImage *card = restoring->card->image, *backup = restoring->backup->image;
    SbFile *first = sb_setting_file(backup, id, /* second */ FALSE);
    SbFile *second = sb_setting_file(backup, id, /* second */ TRUE);
    SbFile *gsm_side = sb_setting_file(card, id, /* second */ TRUE);

    if (!copy_setting(restoring->card, id, sb_setting_file(card, id, /* second */ FALSE), first, error))
        return FALSE;
    if (id == SB_SETTING_LSA &&
        !copy_descriptors(restoring, sb_setting_file(card, id, /* second */ FALSE), first, error))
        return FALSE;
    if (!gsm_side)
        return TRUE;
    if (!restoring->same_card &&
        sb_image_may_be_one_file(card, sb_setting_file(card, id, /* second */ FALSE), gsm_side))
        second = NULL;
    return copy_setting(restoring->card, id, gsm_side, second ? second : first, error);
}

/* Returns TRUE, since the rest of the restore goes on. */
static gboolean skip(const SbRestoring *restoring, SbRestoringMark mark, const char *title, const char *cause)
{
    sb_restoring_take_back(restoring, mark);
    sb_report_skip(restoring->report, NULL, title, cause);
    return TRUE;
}

gboolean sb_restore_setting(const SbRestoring *restoring, SbSettingId id, GError **error)
{
    const char *only = restoring->wish->only, *title = sb_setting_title(id);
    const SbFile *source = sb_setting_file(restoring->backup->image, id, /* second */ FALSE);
    SbRestoringMark mark = sb_restoring_mark(restoring);
    g_autoptr(GError) local = NULL;
    g_autofree char *refusal = NULL;

    if (!source && !only)
        return TRUE;
    if (!source)
        return SB_MODEL_FAIL(error, UNAVAILABLE, _("The backup does not have “%s”."), title);
    if (!sb_setting_file(restoring->card->image, id, /* second */ FALSE) && !only &&
        !lists_networks(id, source))
        return TRUE;
    if (!sb_setting_read(restoring->card->image, id, only ? error : &local)) {
        if (only)
            return FALSE;
        return skip(restoring, mark, title, local->message);
    }
    if (!sb_file_is_whole(source))
        sb_report_skip(restoring->report, NULL, title,
                       _("A part of it could not be read when the backup was made."));
    if (!copy_both_sides(restoring, id, &local)) {
        if (!only || !g_error_matches(local, SB_MODEL_ERROR, SB_MODEL_ERROR_NO_ROOM))
            return skip(restoring, mark, title, local->message);
        g_propagate_error(error, g_steal_pointer(&local));
        return FALSE;
    }
    if (has_records_beyond(source, sb_setting_file(restoring->card->image, id, /* second */ FALSE)))
        sb_report_add(restoring->report, &(SbReportItem){.event = SB_EVENT_RECORDS_LEFT_OUT,
                                                         .field = sb_setting_info(id)->name,
                                                         .value = title});
    if (restoring->same_card || only || restoring->wish->settings == SB_RESTORE_ANY_SETTINGS)
        tell_lost_texts(restoring, id, source,
                        sb_setting_file(restoring->card->image, id, /* second */ FALSE));
    if (sb_draft_length(restoring->card) == mark.steps)
        return TRUE;
    /* One provider's settings can take another's card off the network. */
    if (!restoring->same_card && !only && restoring->wish->settings != SB_RESTORE_ANY_SETTINGS)
        return skip(restoring, mark, title, _("It is a setting of another card."));
    if (!sb_restoring_permit(restoring, mark, &refusal, error))
        return FALSE;
    if (refusal)
        return skip(restoring, mark, title, refusal);
    sb_report_add(restoring->report, &(SbReportItem){.event = SB_EVENT_SETTING_RESTORED,
                                                     .field = sb_setting_info(id)->name,
                                                     .value = title});
    sb_draft_end_group(restoring->card);
    return TRUE;
}
