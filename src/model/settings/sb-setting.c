#include "sb-setting.h"

#include "sb-areas.h"
#include "sb-networks.h"

#include <glib/gi18n.h>

#define SERVICE_CSG_DISPLAY 92
#define SERVICE_NO_IMSI 130
#define AD_MNC_LENGTH 3

static SbFile *file_in(SbImage *image, SbSettingId id, const char *directory)
{
    g_autofree char *path = g_strconcat(directory, sb_setting_info(id)->path, NULL);
    SbFile *file = sb_image_file(image, path);
    SbStructure structure = sb_setting_info(id)->records ? SB_LINEAR : SB_TRANSPARENT;

    return file && file->header.structure == structure ? file : NULL;
}

SbFile *sb_setting_file(SbImage *image, SbSettingId id, gboolean second)
{
    SbFile *usim = sb_catalog_has_usim(image) ? file_in(image, id, SB_USIM) : NULL;
    const char *gsm_side = sb_setting_info(id)->in_telecom ? SB_TELECOM : SB_GSM;

    if (!usim)
        return second ? NULL : file_in(image, id, gsm_side);
    return second ? file_in(image, id, gsm_side) : usim;
}

SbSettingId sb_setting_resolve(SbImage *image, SbSettingId id)
{
    if (id == SB_SETTING_PREFERRED && !sb_setting_file(image, id, /* second */ FALSE) &&
        sb_setting_file(image, SB_SETTING_PREFERRED_2G, /* second */ FALSE))
        return SB_SETTING_PREFERRED_2G;
    return id;
}

SbFile *sb_setting_read(SbImage *image, SbSettingId id, GError **error)
{
    SbFile *file = sb_setting_file(image, id, /* second */ FALSE);
    gboolean readable = file != NULL;

    for (guint record = 1; readable && record <= file->header.count; record++)
        readable = sb_image_record(image, file, record) != NULL;
    if (readable)
        return file;
    g_set_error(error, SB_MODEL_ERROR, SB_MODEL_ERROR_UNAVAILABLE,
                file ? _("The card does not let the setting “%s” be read.")
                     : _("This card does not have the setting “%s”."),
                sb_setting_title(id));
    return NULL;
}

gboolean sb_setting_offers(const SbFile *file, const SbValue *value)
{
    return !value->usim_only || g_str_has_prefix(file->path, SB_USIM);
}

static char *get_value(SbImage *image, SbFile *file, guint record, const SbValue *value)
{
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    const guint8 *bytes = sb_image_record(image, file, record);

    if (!bytes || !sb_setting_offers(file, value))
        return NULL;
    if (value->kind == SB_VALUE_DESCRIPTORS)
        return sb_area_read_descriptors(draft, file, record, NULL);
    return sb_value_get(value, bytes, file->header.size);
}

GPtrArray *sb_setting_get_all(SbImage *image, SbSettingId id, SbFile *file, guint record)
{
    GPtrArray *texts = g_ptr_array_new_with_free_func(g_free);

    for (const SbValue *value = sb_setting_info(id)->values; value->name; value++)
        g_ptr_array_add(texts, get_value(image, file, record, value));
    return texts;
}

static void remark_on_descriptors(SbImage *image, SbFile *areas, GPtrArray *remarks)
{
    g_autoptr(SbDraft) draft = sb_draft_new(image);

    for (guint record = 1; record <= areas->header.count; record++) {
        const guint8 *bytes = sb_image_record(image, areas, record);
        g_autoptr(GError) error = NULL;

        if (bytes && !sb_bytes_all(bytes, areas->header.size, SB_UNUSED))
            g_free(sb_area_read_descriptors(draft, areas, record, &error));
        if (error)
            g_ptr_array_add(remarks, g_strdup(error->message));
    }
}

static SbNetworksShape shape_of(SbSettingId id, const SbFile *file)
{
    return (SbNetworksShape){.size = file->header.size, .width = sb_setting_info(id)->values->width};
}

static gboolean is_list(SbSettingId id)
{
    return sb_setting_info(id)->values->kind == SB_VALUE_LIST;
}

/* A phone adds a forbidden network at the end, and drops the first (TS 31.102 4.2.16). */
gboolean sb_setting_copy_list(SbSettingId id, const SbFile *file, guint8 *bytes, const guint8 *source,
                              gsize source_size)
{
    return sb_networks_copy(bytes, shape_of(id, file), source, source_size,
                            id == SB_SETTING_FORBIDDEN ? SB_NETWORKS_KEEP_LAST : SB_NETWORKS_KEEP_FIRST);
}

static void remark_on_list(SbImage *image, SbSettingId id, SbFile *file, GPtrArray *remarks)
{
    const guint8 *bytes = sb_image_record(image, file, 1);
    SbFile *second = sb_setting_file(image, id, /* second */ TRUE);
    g_autofree guint8 *trial = second ? g_malloc0(second->header.size) : NULL;
    guint room = second ? second->header.size / shape_of(id, second).width : 0;

    if (!bytes)
        return;
    if (sb_networks_have_more(bytes, shape_of(id, file)))
        g_ptr_array_add(
            remarks,
            g_strdup(_(
                "Some networks have further technologies or limits, such as NB-IoT. Those are not shown, and stay as they are.")));
    if (second && !sb_setting_copy_list(id, second, trial, bytes, file->header.size))
        g_ptr_array_add(
            remarks, g_strdup_printf(ngettext("The copy for 2G phones has room for only %u network.",
                                              "The copy for 2G phones has room for only %u networks.", room),
                                     room));
}

static void difference_clear(gpointer difference)
{
    g_free(((SbSettingDifference *)difference)->text);
}

GArray *sb_setting_compare_copies(SbImage *image, SbSettingId id)
{
    SbFile *first = sb_setting_file(image, id, /* second */ FALSE);
    SbFile *second = sb_setting_file(image, id, /* second */ TRUE);
    guint count = first && second ? MIN(first->header.count, second->header.count) : 0;
    GArray *differences = g_array_new(FALSE, FALSE, sizeof(SbSettingDifference));

    g_array_set_clear_func(differences, difference_clear);
    for (guint record = 1; record <= count; record++) {
        for (const SbValue *value = sb_setting_info(id)->values; value->name; value++) {
            g_autofree char *shown = get_value(image, first, record, value);
            g_autofree char *other = get_value(image, second, record, value);

            if (!shown || !other || g_str_equal(shown, other))
                continue;

            SbSettingDifference difference = {.value = value, .text = g_steal_pointer(&other)};

            g_array_append_val(differences, difference);
        }
    }
    return differences;
}

void sb_setting_remarks(SbImage *image, SbSettingId id, GPtrArray *remarks)
{
    SbFile *first = sb_setting_file(image, id, /* second */ FALSE);
    g_autofree char *csg = id == SB_SETTING_AD
                               ? get_value(image, first, 1, sb_setting_value(id, "csg-display-control", NULL))
                               : NULL;
    guint service =
        sb_catalog_has_usim(image) ? sb_setting_info(id)->usim_service : sb_setting_info(id)->sim_service;

    if (!sb_catalog_has_service(image, service))
        g_ptr_array_add(
            remarks,
            /* Translators: the service table is the card's list of the features that it offers. */
            g_strdup(_("The card’s service table tells phones to ignore this setting.")));
    if (csg && !sb_catalog_has_service(image, SERVICE_CSG_DISPLAY))
        g_ptr_array_add(
            remarks,
            g_strdup(_(
                "Phones ignore the choice about private cells (CSG), because the card’s service table lacks service 92.")));
    if (first && id == SB_SETTING_LSA)
        remark_on_descriptors(image, first, remarks);
    if (first && is_list(id))
        remark_on_list(image, id, first, remarks);
}

SbSettingEdit *sb_setting_edit_new(SbSettingId id, guint record)
{
    SbSettingEdit *edit = g_new(SbSettingEdit, 1);

    *edit =
        (SbSettingEdit){.id = id, .record = record, .texts = g_hash_table_new_full(NULL, NULL, NULL, g_free)};
    return edit;
}

void sb_setting_edit_free(SbSettingEdit *edit)
{
    g_hash_table_unref(edit->texts);
    g_free(edit);
}

void sb_setting_edit_resolve(SbSettingEdit *edit, SbImage *image)
{
    SbSettingId id = sb_setting_resolve(image, edit->id);
    gpointer text;

    /* Either list has just the one value. */
    if (id != edit->id &&
        g_hash_table_steal_extended(edit->texts, sb_setting_info(edit->id)->values, NULL, &text))
        g_hash_table_insert(edit->texts, (gpointer)sb_setting_info(id)->values, text);
    edit->id = id;
}

typedef enum {
    SHOWN_COPY,
    SECOND_COPY /* a value for which it has no place or meaning is passed over */
} Copy;

static gboolean set_value(const SbValue *value, guint8 *bytes, gsize size, const char *text, GError **error)
{
    g_autoptr(GError) local = NULL;

    if (sb_value_set(value, bytes, size, text, &local))
        return TRUE;
    if (value->kind == SB_VALUE_LIST && g_error_matches(local, SB_CODEC_ERROR, SB_CODEC_ERROR_TOO_LONG))
        return SB_MODEL_FAIL(error, NO_ROOM, "%s", local->message);
    g_propagate_error(error, g_steal_pointer(&local));
    return FALSE;
}

static gboolean apply(const SbSettingEdit *edit, const SbFile *file, guint8 *bytes, Copy copy, GError **error)
{
    gsize size = file->header.size;

    for (const SbValue *value = sb_setting_info(edit->id)->values; value->name; value++) {
        const char *text = g_hash_table_lookup(edit->texts, value);

        if (text && copy == SHOWN_COPY && !sb_setting_offers(file, value))
            return SB_MODEL_FAIL(error, UNAVAILABLE, _("Only a USIM has “%s”, and this is a GSM SIM."),
                                 value->name);
        if (!text || !sb_setting_offers(file, value))
            continue;
        if (value->kind == SB_VALUE_DESCRIPTORS) {
            if (*text && sb_value_is_unused(value, bytes, size))
                value->initialise(bytes, size);
            continue;
        }

        g_autofree char *old = sb_value_get(value, bytes, size);

        if (old && !set_value(value, bytes, size, text, error))
            return FALSE;
        if (!old && copy == SHOWN_COPY && (value->mms || sb_value_room(value, size) > 0))
            return SB_MODEL_FAIL(
                error, INVALID,
                _("“%s” has no meaning in this mode or implementation. Change that first, or along with it."),
                value->name);
        if (!old && copy == SHOWN_COPY)
            return SB_MODEL_FAIL(error, UNAVAILABLE, _("This card’s file is too short to hold “%s”."),
                                 value->name);
    }
    return TRUE;
}

static gboolean plan_descriptors(SbDraft *draft, SbFile *file, const SbSettingEdit *edit, Copy copy,
                                 GError **error)
{
    const SbValue *value = sb_setting_value(edit->id, "descriptors", NULL);
    const char *text = g_hash_table_lookup(edit->texts, value);
    g_autoptr(GPtrArray) files = text ? sb_areas_descriptor_files(draft, file) : NULL;

    if (!text || (copy == SECOND_COPY && files->len == 0))
        return TRUE;
    return sb_area_write_descriptors(draft, file, edit->record, text, error);
}

static gboolean plan_copy(SbDraft *draft, SbFile *file, const SbSettingEdit *edit, Copy copy, GError **error)
{
    const guint8 *old = sb_draft_get(draft, file, edit->record);
    g_autofree guint8 *bytes = g_memdup2(old, file->header.size);

    if (!apply(edit, file, bytes, copy, error))
        return FALSE;
    if (edit->id == SB_SETTING_AD && file->header.size > AD_MNC_LENGTH &&
        bytes[AD_MNC_LENGTH] != old[AD_MNC_LENGTH] && (bytes[AD_MNC_LENGTH] & 0xF) == 0 &&
        !sb_catalog_has_service(draft->image, SERVICE_NO_IMSI))
        return SB_MODEL_FAIL(error, INVALID, _("A network code has 2 or 3 digits on this card."));
    sb_draft_put(draft, file, edit->record, bytes);
    return plan_descriptors(draft, file, edit, copy, error);
}

static void follow_list(SbDraft *draft, SbSettingId id, SbFile *first, SbFile *second)
{
    g_autofree guint8 *bytes = g_memdup2(sb_draft_get(draft, second, 1), second->header.size);

    sb_setting_copy_list(id, second, bytes, sb_draft_get(draft, first, 1), first->header.size);
    sb_draft_put(draft, second, 1, bytes);
}

gboolean sb_setting_plan(SbDraft *draft, const SbSettingEdit *edit, GError **error)
{
    SbFile *first = sb_setting_read(draft->image, edit->id, error);
    SbFile *second = first ? sb_setting_file(draft->image, edit->id, /* second */ TRUE) : NULL;

    if (!first)
        return FALSE;
    if (edit->record < 1 || edit->record > first->header.count)
        return SB_MODEL_FAIL(error, INVALID, _("There is no slot %u. This list’s slots go from 1 to %u."),
                             edit->record, first->header.count);
    if (!plan_copy(draft, first, edit, SHOWN_COPY, error))
        return FALSE;
    if (!sb_image_record(draft->image, second, edit->record))
        return TRUE;
    if (!is_list(edit->id))
        return plan_copy(draft, second, edit, SECOND_COPY, error);
    follow_list(draft, edit->id, first, second);
    return TRUE;
}

static gboolean writes_to(const SbStep *step, SbSettingId id)
{
    return g_str_has_suffix(step->path, sb_setting_info(id)->path) && step->kind == SB_STEP_RECORD;
}

const char *sb_setting_risk(const SbPlan *plan)
{
    for (guint i = 0; i < plan->steps->len; i++) {
        const SbStep *step = sb_plan_step(plan, i);
        gboolean ad = writes_to(step, SB_SETTING_AD);

        if (ad && step->after[0] != step->before[0] && step->after[0] > 0x01)
            return _(
                "This mode is for testing and repair. A phone may not connect to any network with the card in it.");
        if (ad && step->size > AD_MNC_LENGTH && step->after[AD_MNC_LENGTH] != step->before[AD_MNC_LENGTH])
            return _("With the wrong length of network code, a phone may not find its home network.");
        if (writes_to(step, SB_SETTING_SOLSA) && step->after[0] & ~step->before[0] & 1)
            return _("Outside the listed areas, only emergency calls will work.");
    }
    return NULL;
}
