/* What a page of lists says above its rows, and in their place when there are none. */
#pragma once

#include "sb-list-set.h"

typedef struct {
    const char *label, *action; /* NULL for no button */
} SbListButton;

typedef struct {
    const char *icon, *title, *text;
    SbListButton first, second;
} SbListVacancy;

/* For a set that has been read, and has no row on show. */
SbListVacancy sb_list_words_for_vacancy(SbListSet *set);
/* Whole sentences; or empty. `group` is the one that is shown alone, or NULL. */
char *sb_list_words_for_notice(SbListSet *set, const char *group);
