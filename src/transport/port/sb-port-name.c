#include "sb-port-name.h"

#include "sb-card-error.h"

#include <glib/gi18n.h>
#include <stdlib.h>
#include <string.h>

#define SOCKET_MARK "|"

static const char *const prefixes[] = {[SB_PORT_SERIAL] = "serial:", [SB_PORT_MODEM] = "modem:"};

char *sb_port_name_new(SbPortKind kind, const char *path, const char *socket)
{
    return g_strconcat(prefixes[kind], path, socket ? SOCKET_MARK : NULL, socket, NULL);
}

SbPortKind sb_port_name_kind(const char *name)
{
    for (SbPortKind kind = SB_PORT_SERIAL; name && kind <= SB_PORT_MODEM; kind++)
        if (g_str_has_prefix(name, prefixes[kind]))
            return kind;
    return SB_PORT_NONE;
}

char *sb_port_name_path(const char *name)
{
    const char *path = strchr(name, ':') + 1;

    return g_strndup(path, strcspn(path, SOCKET_MARK));
}

char *sb_port_name_label(const char *name)
{
    return g_utf8_make_valid(name, (gssize)strcspn(name, SOCKET_MARK));
}

gboolean sb_port_name_paths_agree(const char *one, const char *other)
{
    g_autofree char *first = realpath(one, NULL);
    g_autofree char *second = realpath(other, NULL);

    return first && g_strcmp0(first, second) == 0;
}

gboolean sb_port_name_check_socket(const char *name, GError **error)
{
    const char *mark = strstr(name, SOCKET_MARK);
    g_autofree char *path = sb_port_name_path(name);

    if (!mark || sb_port_name_paths_agree(path, mark + 1))
        return TRUE;
    return SB_CARD_FAIL(
        error, NO_READER,
        _("The device that you chose is not in its USB socket. Plug it in there, or choose it again."));
}
