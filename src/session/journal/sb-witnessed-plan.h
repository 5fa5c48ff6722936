/* The text of a plan with its witnesses; see sb-witnesses.h. */
#pragma once

#include "sb-plan.h"

#include <json-glib/json-glib.h>

/* A plan's "title", "steps", "context" and "witnesses", as journals and the undo history store them. */
void sb_witnessed_plan_print(JsonObject *object, const SbPlan *plan, const GPtrArray *witnesses);
/* NULL if they are not valid. Else the witnesses are appended. */
SbPlan *sb_witnessed_plan_parse(JsonObject *object, GPtrArray *witnesses);
