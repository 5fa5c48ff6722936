#include "sb-restore-setting.h"

#include "sb-areas.h"

#include <glib/gi18n.h>
#include <string.h>

static gboolean copy_values(SbSettingId id, const SbFile *source, guint record, const SbFile *file,
                            guint8 *bytes, GError **error)
{
    const guint8 *source_bytes = sb_file_peek(source, record);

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

        if (have_same_layout(id, file, source))
            sb_draft_put(draft, file, record, wanted);
        else if (copy_values(id, source, record, file, bytes, error))
            sb_draft_put(draft, file, record, bytes);
        else
            return FALSE;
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

/* The backup's first copy serves for the card's second where the backup has only one. */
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
    if (!sb_setting_file(restoring->card->image, id, /* second */ FALSE) && !only)
        return TRUE;
    if (!sb_setting_read(restoring->card->image, id, only ? error : &local)) {
        if (only)
            return FALSE;
        return skip(restoring, mark, title, local->message);
    }
    if (!sb_file_is_whole(source))
        sb_report_skip(restoring->report, NULL, title,
                       _("A part of it could not be read when the backup was made."));
    if (!copy_both_sides(restoring, id, &local))
        return skip(restoring, mark, title, local->message);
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
