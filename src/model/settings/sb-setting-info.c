#include "sb-setting-info.h"

#include "sb-model-error.h"
#include "sb-value-tables.h"

#include <glib/gi18n.h>

static const SbSettingInfo settings[SB_N_SETTINGS] = {
    [SB_SETTING_SPN] = {.name = "spn",
                        .title = N_("Provider Name"),
                        .path = "/6F46",
                        .usim_service = 19,
                        .sim_service = 17,
                        .values = sb_value_table_spn},
    [SB_SETTING_SPDI] = {.name = "spdi",
                         .title = N_("Provider’s Networks"),
                         .path = "/6FCD",
                         .usim_service = 51,
                         .sim_service = 56,
                         .values = sb_value_table_spdi},
    [SB_SETTING_AD] = {.name = "ad",
                       .title = N_("Operation Mode"),
                       .path = "/6FAD",
                       .values = sb_value_table_ad},
    [SB_SETTING_MMS] = {.name = "mms",
                        .title = N_("Picture Messages (MMS)"),
                        .path = "/6FD1",
                        .usim_service = 52,
                        .sim_service = 57,
                        .records = TRUE,
                        .values = sb_value_table_mms},
    [SB_SETTING_SOLSA] =
        {.name = "solsa",
         /* Translators: SoLSA ties a card to local areas, such as a campus. Keep the abbreviation. */
         .title = N_("Local Service (SoLSA)"),
         .path = "/5F70/4F30",
         .usim_service = 23,
         .sim_service = 40,
         .values = sb_value_table_sai},
    [SB_SETTING_LSA] = {.name = "lsa",
                        .title = N_("Local Service Areas"),
                        .path = "/5F70/4F31",
                        .usim_service = 23,
                        .sim_service = 40,
                        .records = TRUE,
                        .values = sb_value_table_sll},
    [SB_SETTING_FORBIDDEN] = {.name = "forbidden",
                              .title = N_("Forbidden Networks"),
                              .path = "/6F7B",
                              .values = sb_value_table_narrow_list},
    [SB_SETTING_PREFERRED] = {.name = "preferred",
                              .title = N_("Your Preferred Networks"),
                              .path = "/6F60",
                              .usim_service = 20,
                              .sim_service = 43,
                              .values = sb_value_table_wide_list},
    [SB_SETTING_PREFERRED_2G] = {.name = "preferred-2g",
                                 .title = N_("Preferred Networks for 2G Phones"),
                                 .path = "/6F30",
                                 .sim_service = 7,
                                 .values = sb_value_table_narrow_list},
    [SB_SETTING_OPERATOR_PREFERRED] = {.name = "operator-preferred",
                                       .title = N_("The Provider’s Preferred Networks"),
                                       .path = "/6F61",
                                       .usim_service = 42,
                                       .sim_service = 44,
                                       .values = sb_value_table_wide_list},
    [SB_SETTING_HOME] = {.name = "home",
                         .title = N_("Home Networks"),
                         .path = "/6F62",
                         .usim_service = 43,
                         .sim_service = 45,
                         .values = sb_value_table_wide_list},
    [SB_SETTING_EQUIVALENT] = {.name = "equivalent",
                               .title = N_("Networks That Count as Home"),
                               .path = "/6FD9",
                               .usim_service = 71,
                               .values = sb_value_table_narrow_list},
    [SB_SETTING_SMSC] = {.name = "smsc",
                         .title = N_("Message Centre"),
                         .path = "/6F42",
                         .in_telecom = TRUE,
                         .usim_service = 12,
                         .sim_service = 12,
                         .records = TRUE,
                         .values = sb_value_table_smsp},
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
    g_autoptr(GString) names = g_string_new(NULL);

    for (*id = 0; *id < SB_N_SETTINGS; (*id)++) {
        if (g_str_equal(name, settings[*id].name))
            return TRUE;
        g_string_append_printf(names, "%s%s", *id ? ", " : "", settings[*id].name);
    }
    return SB_MODEL_FAIL(error, INVALID, _("There is no setting called “%s”. The settings are: %s."), name,
                         names->str);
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
