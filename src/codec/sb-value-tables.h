/* The layouts of the settings files. */
#pragma once

#include "sb-value.h"

/* Each ends with a NULL name. A value comes before those whose meaning depends on it. */
extern const SbValue sb_spn_values[], sb_spdi_values[], sb_ad_values[], sb_mms_values[], sb_sai_values[],
    sb_sll_values[];
