#include "sb-setting.h"

#include <glib/gi18n.h>
#include <string.h>

#define SERVICE_CSG_DISPLAY 92
#define SERVICE_NO_IMSI 130
#define AD_MNC_LENGTH 3

static const SbSettingInfo settings[SB_N_SETTINGS] = {
    {"spn", N_("Provider Name"), "/6F46", 19, 17, FALSE, sb_spn_values},
    {"spdi", N_("Provider’s Networks"), "/6FCD", 51, 56, FALSE, sb_spdi_values},
    {"ad", N_("Operation Mode"), "/6FAD", 0, 0, FALSE, sb_ad_values},
    {"mms", N_("Picture Messages (MMS)"), "/6FD1", 52, 57, TRUE, sb_mms_values},
    /* Translators: SoLSA ties a card to local areas, such as a campus. Keep the abbreviation. */
    {"solsa", N_("Local Service (SoLSA)"), "/5F70/4F30", 23, 40, FALSE, sb_sai_values},
    {"lsa", N_("Local Service Areas"), "/5F70/4F31", 23, 40, TRUE, sb_sll_values},
};

const SbSettingInfo *sb_setting_info(SbSettingId id)
{
    return &settings[id];
}

const char *sb_setting_title(SbSettingId id)
{
    return _(settings[id].title);
}

gboolean sb_setting_lookup(const char *name, SbSettingId *id, GError **error)
{
    for (*id = 0; *id < SB_N_SETTINGS; (*id)++)
        if (g_str_equal(name, settings[*id].name))
            return TRUE;
    return SB_MODEL_FAIL(error, INVALID, _("There is no setting called “%s”. The settings are: %s."), name,
                         "spn, spdi, ad, mms, solsa, lsa");
}

const SbValue *sb_setting_value(SbSettingId id, const char *name, GError **error)
{
    g_autoptr(GString) names = g_string_new(NULL);

    for (const SbValue *value = settings[id].values; value->name; value++) {
        if (g_str_equal(name, value->name))
            return value;
        g_string_append_printf(names, "%s%s", names->len ? ", " : "", value->name);
    }
    g_set_error(error, SB_MODEL_ERROR, SB_MODEL_ERROR_INVALID,
                _("This setting has no key “%s”. Its keys are: %s."), name, names->str);
    return NULL;
}

static SbFile *file_in(SbImage *image, SbSettingId id, const char *directory)
{
    g_autofree char *path = g_strconcat(directory, settings[id].path, NULL);
    SbFile *file = sb_image_file(image, path);

    return file && file->header.structure == (settings[id].records ? SB_LINEAR : SB_TRANSPARENT) ? file
                                                                                                 : NULL;
}

SbFile *sb_setting_file(SbImage *image, SbSettingId id, gboolean second)
{
    SbFile *usim = sb_has_usim(image) ? file_in(image, id, SB_USIM) : NULL;

    if (usim && !second)
        return usim;
    return usim || !second ? file_in(image, id, SB_GSM) : NULL;
}

SbFile *sb_setting_read(SbImage *image, SbSettingId id, GError **error)
{
    SbFile *file = sb_setting_file(image, id, FALSE);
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

static void compare_copies(SbImage *image, SbSettingId id, SbFile *first, SbFile *second, GPtrArray *remarks)
{
    g_autoptr(GString) differences = g_string_new(NULL);

    for (guint record = 1; record <= MIN(first->header.count, second->header.count); record++) {
        const guint8 *a = sb_image_record(image, first, record), *b = sb_image_record(image, second, record);

        for (const SbValue *value = settings[id].values; a && b && value->name; value++) {
            g_autofree char *shown = sb_value_get(value, a, first->header.size);
            g_autofree char *other = sb_value_get(value, b, second->header.size);

            if (shown && other && !g_str_equal(shown, other))
                g_string_append_printf(differences, "%s%s=%s", differences->len ? ", " : "", value->name,
                                       other);
        }
    }
    if (differences->len > 0)
        g_ptr_array_add(
            remarks,
            g_strdup_printf(
                /* Translators: %s is a list such as: mode=normal, mnc-length=3 */
                _("The card has a second copy for 2G phones, which differs (%s). What you change goes to both."),
                differences->str));
}

void sb_setting_remarks(SbImage *image, SbSettingId id, GPtrArray *remarks)
{
    SbFile *first = sb_setting_file(image, id, FALSE), *second = sb_setting_file(image, id, TRUE);
    const guint8 *bytes = sb_image_record(image, first, 1);
    g_autofree char *csg =
        bytes && id == SB_SETTING_AD
            ? sb_value_get(sb_setting_value(id, "csg-display-control", NULL), bytes, first->header.size)
            : NULL;

    if (!sb_service_available(image,
                              sb_has_usim(image) ? settings[id].usim_service : settings[id].sim_service))
        g_ptr_array_add(
            remarks,
            /* Translators: the service table is the card's list of the features that it offers. */
            g_strdup(_("The card’s service table tells phones to ignore this setting.")));
    if (csg && !sb_service_available(image, SERVICE_CSG_DISPLAY))
        g_ptr_array_add(
            remarks,
            g_strdup(_(
                "Phones ignore the choice about private cells (CSG), because the card’s service table lacks service 92.")));
    if (first && second)
        compare_copies(image, id, first, second, remarks);
}

SbSettingEdit *sb_setting_edit_new(SbSettingId id, guint record)
{
    SbSettingEdit *edit = g_new(SbSettingEdit, 1);

    *edit = (SbSettingEdit){id, record, g_hash_table_new_full(NULL, NULL, NULL, g_free)};
    return edit;
}

void sb_setting_edit_free(SbSettingEdit *edit)
{
    g_hash_table_unref(edit->texts);
    g_free(edit);
}

/* With `lenient`, a value for which these bytes have no place or meaning is passed over. */
static gboolean apply(const SbSettingEdit *edit, guint8 *bytes, gsize size, gboolean lenient, GError **error)
{
    for (const SbValue *value = settings[edit->id].values; value->name; value++) {
        const char *text = g_hash_table_lookup(edit->texts, value);
        g_autofree char *old = text ? sb_value_get(value, bytes, size) : NULL;

        if (old && !sb_value_set(value, bytes, size, text, error))
            return FALSE;
        if (text && !old && !lenient && (value->mms || sb_value_room(value, size) > 0))
            return SB_MODEL_FAIL(
                error, INVALID,
                _("“%s” has no meaning in this mode or implementation. Change that first, or along with it."),
                value->name);
        if (text && !old && !lenient)
            return SB_MODEL_FAIL(error, UNAVAILABLE, _("This card’s file is too short to hold “%s”."),
                                 value->name);
    }
    return TRUE;
}

static gboolean plan_copy(SbDraft *draft, SbFile *file, const SbSettingEdit *edit, gboolean second,
                          GError **error)
{
    const guint8 *old = sb_draft_get(draft, file, edit->record);
    g_autofree guint8 *bytes = g_memdup2(old, file->header.size);

    if (!apply(edit, bytes, file->header.size, second, error))
        return FALSE;
    if (edit->id == SB_SETTING_AD && file->header.size > AD_MNC_LENGTH &&
        bytes[AD_MNC_LENGTH] != old[AD_MNC_LENGTH] && (bytes[AD_MNC_LENGTH] & 0xF) == 0 &&
        !sb_service_available(draft->image, SERVICE_NO_IMSI))
        return SB_MODEL_FAIL(error, INVALID, _("A network code has 2 or 3 digits on this card."));
    sb_draft_put(draft, file, edit->record, bytes);
    return TRUE;
}

gboolean sb_setting_plan(SbDraft *draft, const SbSettingEdit *edit, GError **error)
{
    SbFile *first = sb_setting_read(draft->image, edit->id, error);
    SbFile *second = first ? sb_setting_file(draft->image, edit->id, TRUE) : NULL;

    if (!first)
        return FALSE;
    if (edit->record < 1 || edit->record > first->header.count)
        return SB_MODEL_FAIL(error, INVALID, _("There is no slot %u. This list’s slots go from 1 to %u."),
                             edit->record, first->header.count);
    return plan_copy(draft, first, edit, FALSE, error) &&
           (!sb_image_record(draft->image, second, edit->record) ||
            plan_copy(draft, second, edit, TRUE, error));
}

static gboolean writes_to(const SbStep *step, SbSettingId id)
{
    return g_str_has_suffix(step->path, settings[id].path) && step->kind == SB_STEP_RECORD;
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
