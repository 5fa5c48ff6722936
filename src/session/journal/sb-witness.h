/* Witnesses: digests of the records beside those that a plan writes. They tell later, when the card has been
 * away, whether it is the same card and whether anyone else has written to it. */
#pragma once

#include "sb-plan.h"

#include <json-glib/json-glib.h>

/* Strings, for the records that `image` knows in the plan's files and in those that it depends on. */
GPtrArray *sb_witnesses_new(const SbPlan *plan, SbImage *image);
gboolean sb_witnesses_hold(const GPtrArray *witnesses, SbImage *image);

/* A plan's "title", "steps", "context" and "witnesses", as journals and the undo history store them. */
void sb_witnessed_plan_print(JsonObject *object, const SbPlan *plan, const GPtrArray *witnesses);
/* NULL if they are not valid. Else the witnesses are appended. */
SbPlan *sb_witnessed_plan_parse(JsonObject *object, GPtrArray *witnesses);
