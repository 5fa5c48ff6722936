/* Restoring one list, with the switch and the other copies that belong to it. */
#pragma once

#include "sb-restoring.h"

/* A list that cannot be restored is reported as skipped, unless it alone was asked for. */
gboolean sb_restore_list(const SbRestoring *restoring, SbListId id, GError **error);
