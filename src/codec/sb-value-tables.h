/* The layouts of the settings files. */
#pragma once

#include "sb-value.h"

/* Each ends with a NULL name. A value comes before those whose meaning depends on it. */
extern const SbValue sb_value_table_spn[], sb_value_table_spdi[], sb_value_table_ad[], sb_value_table_mms[],
    sb_value_table_sai[], sb_value_table_sll[], sb_value_table_narrow_list[], sb_value_table_wide_list[],
    sb_value_table_smsp[];
