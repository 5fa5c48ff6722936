/* Random phonebook layouts and entries, from a seed. */
#pragma once

#include "sb-fixture.h"

/* Any mix of sets, of type 1 and 2 files, of files that sets share, and of the oddities that real
 * cards have. */
SbImage *random_layout(GRand *random);
/* Normalised, with only those fields. */
SbEntry *random_entry(GRand *random, SbFields fields);
guint random_below(GRand *random, guint end);
