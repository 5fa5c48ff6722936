/* What the settings' values are called in the window, by their effect. */
#pragma once

#include "sb-setting.h"

typedef struct {
    const char *title, *help; /* translated; `help` may be NULL */
} SbSettingWords;

SbSettingWords sb_setting_words_for_value(SbSettingId id, const SbValue *value);
/* What a value's text, such as "normal-specific" or "86400", is called. */
char *sb_setting_words_for_choice(const SbValue *value, const char *text);
/* What a setting is for. */
const char *sb_setting_words_for_purpose(SbSettingId id);
