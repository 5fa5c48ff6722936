/* What the title of a column says, by its words, in the major languages. */
#pragma once

#include "sb-role.h"

typedef enum {
    SB_TITLE_SURE,
    SB_TITLE_LOOSE, /* as "Number" or "Staff Name", which the cells or the other columns must bear out */
    /* The rest have no role. */
    SB_TITLE_OTHER_NUMBER, /* a staff number, a model or an IMEI */
    SB_TITLE_OTHER_NAME,   /* a manager's or a spouse's */
    SB_TITLE_UNRELATED,    /* a town, a date or a remark */
    SB_TITLE_UNKNOWN,
} SbTitleSense;

typedef struct {
    SbRole role;
    SbTitleSense sense;
} SbTitle;

SbTitle sb_title_read(const char *title);
