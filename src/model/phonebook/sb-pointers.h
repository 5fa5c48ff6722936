/* Every file outside a phonebook whose records can point into an extension file or a capability file. */
#pragma once

#include "sb-catalog.h"

/* The files of dialling records that are none of our lists. The array ends with a NULL path. */
const SbPlace *sb_pointers_places(void);
/* The voicemail numbers of CPHS, in the USIM or in DF_GSM. */
const SbPlace *sb_pointers_cphs_mailbox(gboolean usim);
