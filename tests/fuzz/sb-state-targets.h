/* The targets for files that Simbook keeps for itself, and reads by name. They write in the fixture's state
 * folder. */
#pragma once

#include <glib.h>

void state_target_history(const guint8 *data, gsize size);
void state_target_kept(const guint8 *data, gsize size);
void state_target_refusals(const guint8 *data, gsize size);
