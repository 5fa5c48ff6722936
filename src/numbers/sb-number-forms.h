/* The national, international and grouped forms of a normalised number. What follows a pause is kept as it
 * is. Service codes, short numbers and numbers with a '?' have only one form. */
#pragma once

#include <glib.h>

/* With fewer digits, a number is a service's or a local one in nearly every country. */
#define SB_NUMBER_DIGITS_MIN 7

/* Where numbers are dialled from. */
typedef struct {
    const char *region; /* may be NULL beside a trunk prefix */
    guint country_code;
    const char *trunk_prefix; /* NULL for the region's own rules */
    gboolean prefixes;        /* a number may be the start of longer ones, as in fixed dialling */
} SbNumberHome;

/* With '+' and the country code; or NULL if it has them, or cannot be given them. */
char *sb_number_forms_international(const char *number, const SbNumberHome *home);
/* As it is dialled inside its country; or NULL unless it has a '+' and a country code. It may be a prefix, or
 * have a '?'. */
char *sb_number_forms_national(const char *number);
/* The number that a file gives apart from its `context`, which is '+', a country code and perhaps an area
 * code. NULL if the two make no number. */
char *sb_number_forms_in_context(const char *number, const char *context);
/* Whether they are equal, or one is the national form of the other. */
gboolean sb_number_forms_are_same(const char *a, const char *b);
/* The end of it, which all of its forms share. */
const char *sb_number_forms_ending(const char *number);
/* For display, as "+44 7700 900101". It has the same digits. `region` may be NULL. */
char *sb_number_forms_grouped(const char *number, const char *region);
