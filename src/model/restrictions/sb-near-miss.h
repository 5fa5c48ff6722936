/* Why a number that fixed dialling refuses may look as if it were listed, and what would allow it. */
#pragma once

#include "sb-verdict.h"

/* Fills in the verdict's near miss and its offers. `region` may be NULL. */
void sb_near_miss_find(const GPtrArray *entries, const char *dialled, const char *region, SbVerdict *verdict);
