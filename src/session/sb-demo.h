/* The built-in demo card. */
#pragma once

#include "sb-virtual.h"

SbVirtual *sb_demo_new(void);
/* Its codes, by SbKeyKind. */
const char *const *sb_demo_codes(void);
