/* Making the details of an entry from elsewhere fit a list. Each one that is lost on the way is reported. */
#pragma once

#include "sb-book-usage.h"
#include "sb-subject.h"

/* Drops and shortens the fields, other than the name and the numbers, for which the list has no place. */
void sb_fit_details(const SbShape *shape, SbEntry *entry, const SbSubject *subject);

/* Both of these give up labels, groups and other details in turn where their pools are used up, and move
 * additional numbers that find no room to `spilled`. */

/* Adds an entry, and leaves it as it was stored. Fails if there is no room even for its name and number. */
gboolean sb_fit_add(SbBook *book, SbEntry *entry, SbEntry *spilled, const SbSubject *subject, GError **error);
/* Gives `held`, which is in the book, the details of `entry` that it lacks. */
void sb_fit_merge(SbBook *book, SbEntry *held, const SbEntry *entry, SbEntry *spilled,
                  const SbSubject *subject);
