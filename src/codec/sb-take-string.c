#include "sb-take-string.h"

void sb_take_string(char **target, char *value)
{
    g_free(*target);
    *target = value;
}
