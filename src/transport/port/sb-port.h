/* An open serial port, on which every wait has a limit. */
#pragma once

#include "sb-card-error.h"

typedef struct SbPort SbPort;

typedef enum {
    SB_FRAME_8N1,
    SB_FRAME_8E2_UNCHECKED,
    SB_FRAME_8E2, /* in this and the next, a byte with the wrong parity goes missing */
    SB_FRAME_8O2,
} SbFrame;

typedef enum {
    SB_LINE_RTS,
    SB_LINE_DTR
} SbLine;

/* Opening alone restarts some devices, so `path` must be one that the user has chosen. The error names a
 * remedy. */
SbPort *sb_port_open(const char *path, GError **error);
void sb_port_close(SbPort *port);
/* For messages. */
const char *sb_port_label(const SbPort *port);

/* Raw, and without flow control. `rate` is in bit/s. */
gboolean sb_port_configure(SbPort *port, guint rate, SbFrame frame, GError **error);
gboolean sb_port_set_line(SbPort *port, SbLine line, gboolean set, GError **error);
/* Throws away what has arrived, and says whether there was any. */
gboolean sb_port_drain(SbPort *port);

/* These fail with SB_CARD_ERROR_GLITCH when the time is up, and with LOST if the device has gone. */
gboolean sb_port_write(SbPort *port, const guint8 *bytes, gsize size, GError **error);
gboolean sb_port_read(SbPort *port, guint8 *byte, GTimeSpan patience, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbPort, sb_port_close)
