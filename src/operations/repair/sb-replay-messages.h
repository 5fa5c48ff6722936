/* The part of a replay that is about messages. */
#pragma once

#include "sb-draft.h"
#include "sb-report.h"

/* Gives the card the messages that `way` adds, and takes away those that it removes, wherever they are by
 * now. What a phone has stored since is kept. A message that finds no room has an item that blocks. */
void sb_replay_messages_plan(SbDraft *draft, const SbPlan *way, SbReport *report);
/* Adds an item for each message that someone else has stored in one of the plan's slots. */
void sb_replay_messages_tell_others(SbDraft *draft, const SbPlan *plan, SbReport *report);
