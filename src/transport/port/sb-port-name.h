/* The name under which a serial port stands among the readers: "serial:PATH" or "modem:PATH".
 *
 * Cheap adapters have no serial number, so their stable path fits every device with the same chip. Their name
 * therefore goes on with '|' and the path of the USB socket, and holds only while both lead to one device. */
#pragma once

#include <glib.h>

typedef enum {
    SB_PORT_NONE, /* the name of a PC/SC reader */
    SB_PORT_SERIAL,
    SB_PORT_MODEM
} SbPortKind;

/* `socket` may be NULL. */
char *sb_port_name_new(SbPortKind kind, const char *path, const char *socket);
/* `name` may be NULL. */
SbPortKind sb_port_name_kind(const char *name);
char *sb_port_name_path(const char *name);
/* Without the socket, and as valid UTF-8. */
char *sb_port_name_label(const char *name);
/* Fails if the name has a socket, and the device is not plugged in there. */
gboolean sb_port_name_check_socket(const char *name, GError **error);
/* Whether two paths lead to one device, which is not opened. */
gboolean sb_port_name_paths_agree(const char *one, const char *other);
