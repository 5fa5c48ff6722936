/* What each column of a table of contacts holds, told from its title or else from its cells. */
#pragma once

#include "sb-contact.h"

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
    SB_ROLE_LABEL, /* of the next column of numbers */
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

typedef struct {
    char *title; /* empty without a header */
    char *example;
    SbRole role;
} SbTableColumn;

/* For --columns, and translated for people. */
const char *sb_role_name(SbRole role);
const char *sb_role_title(SbRole role);
gboolean sb_role_is_number(SbRole role);
SbRole sb_role_of_title(const char *title);
/* Names with commas between, into an array of SbRoles. */
GArray *sb_roles_parse(const char *names, GError **error);

/* An array of SbTableColumns. */
GArray *sb_headings_new(void);
/* How much a row of cells looks like a header; 0 if not at all. */
guint sb_header_score(const GPtrArray *row);
/* Fills in `columns` from the first rows of a table, each a GPtrArray of cells, and returns how many rows
 * come before the contacts. Sets `*guessed` if a role was told from cells. */
guint sb_headings_detect(GArray *columns, const GPtrArray *rows, gboolean *guessed);
/* Whether the roles give contacts a number or an address, and a name if the table seems to have one. */
gboolean sb_headings_suffice(const GArray *columns, gboolean chosen);
gboolean sb_headings_are_ours(const GArray *columns);
gboolean sb_headings_have(const GArray *columns, SbRole role);
