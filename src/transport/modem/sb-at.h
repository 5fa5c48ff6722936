/* A conversation with a modem: one command at a time, among whatever else it has to say (V.250). */
#pragma once

#include "sb-at-reply.h"
#include "sb-port.h"

#include <gio/gio.h>

typedef struct SbAt SbAt;

/* Declare it g_auto() and zeroed. */
typedef struct {
    int result;       /* SB_AT_OK, or why not */
    GPtrArray *lines; /* those with the prefix, without it */
} SbAtResult;

/* Turns the echo off and numbered errors on, and changes nothing else. `cancellable` may be NULL. */
SbAt *sb_at_open(const char *path, GCancellable *cancellable, GError **error);
void sb_at_close(SbAt *at);
/* After SB_CARD_ERROR_GLITCH: gets past any late answer. */
gboolean sb_at_recover(SbAt *at, GError **error);

/* `command` is without "AT", and `prefix`, which may be NULL, is such as "+CRSM:". While the card is busy,
 * the command is repeated. Fails only if the link does, or the card has gone. */
gboolean sb_at_ask(SbAt *at, const char *command, const char *prefix, SbAtResult *result, GError **error);
/* The same for a command with a code or a write in it, which is sent exactly once. */
gboolean sb_at_ask_once(SbAt *at, const char *command, const char *prefix, SbAtResult *result,
                        GError **error);

/* The last of its lines if the command has succeeded; else, or without any, empty. */
const char *sb_at_result_text(const SbAtResult *result);
void sb_at_result_clear(SbAtResult *result);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbAt, sb_at_close)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SbAtResult, sb_at_result_clear)
