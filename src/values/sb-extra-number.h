/* One of an entry's additional numbers. */
#pragma once

#include <glib.h>

typedef struct {
    char *number;
    char *label;
    /* No form or option gives these. In an edit NULL stands for those that the number has on the card. */
    char *subaddress, *capability;
} SbExtraNumber;

gboolean sb_extra_numbers_equal(gconstpointer a, gconstpointer b);
void sb_extra_number_free(gpointer data);
