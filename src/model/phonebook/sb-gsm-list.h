/* DF_TELECOM's EF_ADN on a card that also has a phonebook.
 *
 * It should be the phonebook's first file under a second name (TS 31.102 4.5.1). On some cards it is a file
 * of its own, which a 2G phone may have filled. Nothing but their contents tells the two cases apart. */
#pragma once

#include "sb-image.h"

typedef enum {
    SB_COMPARE_SAMPLE, /* the blank records and a few others, which takes a handful of commands */
    SB_COMPARE_ALL,
} SbThoroughness;

/* Whether `gsm` is known to be another file than the phonebook's `first`. */
gboolean sb_gsm_list_is_separate(SbImage *image, SbFile *gsm, SbFile *first, SbThoroughness thoroughness);
/* The same, and whether it holds an entry. */
gboolean sb_gsm_list_has_own_entries(SbImage *image, SbFile *gsm, SbFile *first, SbThoroughness thoroughness);
