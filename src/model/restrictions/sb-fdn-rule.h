/* Which numbers an entry of fixed dialling stands for (TS 31.102 4.2.24). */
#pragma once

#include "sb-report.h"

/* A listed number allows all that begin with it and are of its type. A wild digit stands for one digit. */
gboolean sb_fdn_rule_covers(const char *listed, const char *dialled);
/* Tells `report` if the entry is so short that it allows far more than is likely to be meant. */
void sb_fdn_rule_warn_if_broad(const SbEntry *entry, SbReport *report);
