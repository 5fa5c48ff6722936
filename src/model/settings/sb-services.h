/* The card's service table: its list of the features that it offers to a phone. */
#pragma once

#include "sb-catalog.h"

typedef struct {
    guint number;
    char *name;
} SbService;

/* An SbService for each that is available; NULL if the table cannot be read. */
GArray *sb_services_read(SbImage *image, GError **error);
