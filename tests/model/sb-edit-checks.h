/* Assertions on what an edit of the contacts writes. Entries are spelt as for fixture_entry(). */
#pragma once

#include "sb-fixture.h"

#define NO_NAME "ffffffffffffffffffffffffffff"
#define TWENTY "12345678901234567890"
#define TWENTY_BCD "0b8121436587092143658709"

/* Applies an edit, and asserts the files that it writes, in order, by the last two digits of their ids. */
void expect_order(SbImage *image, SbEditKind kind, guint slot, const char *entry, const char *order);
void expect_refusal(SbImage *image, SbEditKind kind, guint slot, const char *entry, SbModelError code);
