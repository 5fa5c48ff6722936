/* The serial ports of this computer, from sysfs and ModemManager. None is opened. */
#pragma once

#include "sb-port-name.h"

#include <gio/gio.h>

typedef struct {
    char *device;      /* such as /dev/ttyUSB0 */
    char *path;        /* the same under a name that lasts when it is plugged in again, if it has one */
    char *socket;      /* see sb-port-name.h; or NULL */
    char *title;       /* what the device calls itself; may be empty */
    SbPortKind likely; /* a guess: the chips of readers are in many other things */
    gboolean managed;  /* by ModemManager */
} SbPortInfo;

/* The SbPortInfos. This may wait some seconds for ModemManager. */
GPtrArray *sb_port_list_new(GCancellable *cancellable);
/* What to know before choosing one as that kind, in whole sentences. */
const char *sb_port_list_describe_kind(SbPortKind kind);
