#include "sb-path.h"

#include <string.h>

#define ID_DIGITS 4
#define DEPTH_MAX 4

gboolean sb_path_is_valid(const char *path)
{
    guint depth = 0;

    if (!g_str_has_prefix(path, SB_MF))
        return FALSE;
    for (path += ID_DIGITS; *path == '/' && strspn(path + 1, "0123456789ABCDEF") == ID_DIGITS; depth++)
        path += 1 + ID_DIGITS;
    return !*path && depth >= 1 && depth <= DEPTH_MAX;
}

char *sb_path_parent(const char *path)
{
    const char *slash = strrchr(path, '/');

    return slash ? g_strndup(path, slash - path) : NULL;
}

char *sb_path_child(const char *parent, guint16 id)
{
    return g_strdup_printf("%s/%04X", parent, id);
}

guint16 sb_path_id(const char *path)
{
    return g_ascii_strtoull(path + strlen(path) - ID_DIGITS, NULL, 16);
}

gboolean sb_path_is_in(const char *path, const char *directory)
{
    return strlen(path) == strlen(directory) + 1 + ID_DIGITS && g_str_has_prefix(path, directory);
}
