/* The table of settings: their names, files and values. */
#pragma once

#include "sb-value.h"

typedef enum {
    SB_SETTING_SPN,
    SB_SETTING_SPDI,
    SB_SETTING_AD,
    SB_SETTING_MMS,
    SB_SETTING_SOLSA,
    SB_SETTING_LSA,
    /* From here on they are about networks. */
    SB_SETTING_FORBIDDEN,
    SB_SETTING_PREFERRED,
    SB_SETTING_PREFERRED_2G,
    SB_SETTING_OPERATOR_PREFERRED,
    SB_SETTING_HOME,
    SB_SETTING_EQUIVALENT,
    SB_SETTING_SMSC,
    SB_N_SETTINGS
} SbSettingId;

#define SB_FIRST_NETWORK_SETTING SB_SETTING_FORBIDDEN

typedef struct {
    const char *name;    /* on the command line */
    const char *title;   /* untranslated */
    const char *path;    /* under the USIM or DF_GSM */
    gboolean in_telecom; /* and not in DF_GSM */
    guint usim_service, sim_service;
    gboolean records;
    const SbValue *values;
} SbSettingInfo;

const SbSettingInfo *sb_setting_info(SbSettingId id);
const char *sb_setting_title(SbSettingId id);
gboolean sb_setting_lookup(const char *name, SbSettingId *id, GError **error);
const SbValue *sb_setting_value(SbSettingId id, const char *name, GError **error);
