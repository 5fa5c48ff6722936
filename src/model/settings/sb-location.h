/* Where a card was last used, as a phone notes it for each kind of network. */
#pragma once

#include "sb-catalog.h"
#include "sb-report.h"

typedef enum {
    SB_LOCATION_CURRENT,
    SB_LOCATION_NOT_CURRENT,
    SB_LOCATION_REFUSED,
    SB_LOCATION_UNAVAILABLE, /* the card does not let it be read */
} SbLocationState;

typedef struct {
    const char *name;  /* on the command line */
    const char *title; /* untranslated */
    const char *path;
    SbLocationState state;
    char network[sizeof "310-260"], area[sizeof "ffffff"]; /* empty if there is none */
    gboolean has_identity;                                 /* a temporary one, given by that network */
} SbLocation;

/* An SbLocation for each such file that the card has. */
GArray *sb_locations_read(SbImage *image);
gboolean sb_location_is_file(const char *path);
/* Untranslated, for JSON. */
const char *sb_location_state_name(SbLocationState state);
const char *sb_location_state_title(SbLocationState state);
/* Plans to clear them all, and reports those that cannot be as not erased. Returns how many are then
 * clear. */
guint sb_locations_forget(SbDraft *draft, SbReport *report);
/* What that does and does not do, in whole sentences. */
const char *sb_locations_describe_forgetting(void);
