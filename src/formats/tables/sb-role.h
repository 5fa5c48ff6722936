/* What a column of a table can hold. */
#pragma once

#include <glib.h>

typedef enum {
    SB_ROLE_IGNORE,
    /* These five are in the order of SbNamePart, and the next five are numbers. */
    SB_ROLE_NAME,
    SB_ROLE_GIVEN,
    SB_ROLE_MIDDLE,
    SB_ROLE_FAMILY,
    SB_ROLE_COMPANY,
    SB_ROLE_PHONE,
    SB_ROLE_MOBILE,
    SB_ROLE_HOME,
    SB_ROLE_WORK,
    SB_ROLE_FAX,
    /* These four belong to a column of numbers; see sb-layout.h. */
    SB_ROLE_LABEL,
    SB_ROLE_COUNTRY_CODE,
    SB_ROLE_AREA_CODE,
    SB_ROLE_EXTENSION,
    SB_ROLE_EMAIL,
    SB_ROLE_SECOND_NAME,
    SB_ROLE_GROUP,
    /* Only our own exports have these. */
    SB_ROLE_SUBADDRESS,
    SB_ROLE_SMSC,
    SB_ROLE_APN,
    SB_ROLE_CAPABILITY,
    SB_ROLE_KIND,
    SB_ROLE_HIDDEN,
    SB_ROLE_SLOT,
    SB_N_ROLES,
} SbRole;

/* For --columns, and translated for people. */
const char *sb_role_name(SbRole role);
const char *sb_role_title(SbRole role);
gboolean sb_role_is_number(SbRole role);
/* A person's name, or a part of it. */
gboolean sb_role_is_name(SbRole role);
gboolean sb_role_qualifies_number(SbRole role);
/* Names with commas between, into an array of SbRoles. */
GArray *sb_role_parse_all(const char *names, GError **error);
