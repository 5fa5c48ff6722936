/* Giving a string to the variable that is to own it. */
#pragma once

#include <glib.h>

/* Replaces `*target` with `value`, which it takes. */
void sb_take_string(char **target, char *value);
