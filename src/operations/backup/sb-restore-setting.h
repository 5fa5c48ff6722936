/* Restoring one setting, on both sides of a card that has two. */
#pragma once

#include "sb-restoring.h"
#include "sb-setting.h"

/* Another card's setting is reported as skipped, unless it alone was asked for. */
gboolean sb_restore_setting(const SbRestoring *restoring, SbSettingId id, GError **error);
