#include "sb-cli-error.h"

#include "sb-document.h"
#include "sb-job-keys.h"
#include "sb-session.h"

G_DEFINE_QUARK(sb - cli - error, sb_cli_error)

SbExit sb_cli_error_exit_code(const GError *error)
{
    static const SbExit of_model[] = {[SB_MODEL_ERROR_INVALID] = SB_EXIT_USAGE,
                                      [SB_MODEL_ERROR_UNAVAILABLE] = SB_EXIT_NO_CARD,
                                      [SB_MODEL_ERROR_INACTIVE] = SB_EXIT_NO_CARD,
                                      [SB_MODEL_ERROR_NO_ROOM] = SB_EXIT_NO_ROOM,
                                      [SB_MODEL_ERROR_HIDDEN] = SB_EXIT_KEY};

    if (error->domain == SB_CLI_ERROR)
        return error->code;
    if (error->domain == SB_MODEL_ERROR)
        return of_model[error->code];
    if (error->domain == G_OPTION_ERROR || error->domain == SB_CODEC_ERROR)
        return SB_EXIT_USAGE;
    if (error->domain == SB_IMAGE_ERROR && error->code <= SB_IMAGE_ERROR_FORMAT)
        return SB_EXIT_USAGE;
    if (error->domain == SB_CARD_ERROR && error->code <= SB_CARD_ERROR_NOT_A_SIM)
        return SB_EXIT_NO_CARD;
    if (g_error_matches(error, SB_SESSION_ERROR, SB_SESSION_ERROR_NO_HISTORY))
        return SB_EXIT_NO;
    if (error->domain == SB_SESSION_ERROR && error->code <= SB_SESSION_ERROR_KEY)
        return SB_EXIT_KEY;
    return SB_EXIT_FAILED;
}
