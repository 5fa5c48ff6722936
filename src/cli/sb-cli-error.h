/* simbookctl's own errors, and the exit code of any error. */
#pragma once

#include <glib.h>

#define SB_CLI_ERROR (sb_cli_error_quark())
#define SB_CLI_FAIL(error, code, ...) (g_set_error(error, SB_CLI_ERROR, SB_EXIT_##code, __VA_ARGS__), FALSE)

/* Also the codes of SB_CLI_ERROR. */
typedef enum {
    SB_EXIT_DONE,
    SB_EXIT_NO,
    SB_EXIT_USAGE,
    SB_EXIT_NO_CARD,
    SB_EXIT_KEY,
    SB_EXIT_NO_ROOM,
    SB_EXIT_FAILED
} SbExit;

GQuark sb_cli_error_quark(void);
SbExit sb_cli_error_exit_code(const GError *error);
