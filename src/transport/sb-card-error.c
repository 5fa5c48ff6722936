#include "sb-card-error.h"

#include <glib/gi18n.h>

G_DEFINE_QUARK(sb - card - error, sb_card_error)

gboolean sb_card_error_is_answer(const GError *error)
{
    return error && error->domain == SB_CARD_ERROR && error->code >= SB_CARD_ERROR_NOT_FOUND;
}

gboolean sb_card_error_is_passing(const GError *error)
{
    return g_error_matches(error, SB_CARD_ERROR, SB_CARD_ERROR_RESET) ||
           g_error_matches(error, SB_CARD_ERROR, SB_CARD_ERROR_GLITCH);
}

gboolean sb_card_error_is_no_answer(const GError *error)
{
    return g_error_matches(error, SB_CARD_ERROR, SB_CARD_ERROR_LOST) ||
           g_error_matches(error, SB_CARD_ERROR, SB_CARD_ERROR_GLITCH);
}

gboolean sb_card_error_no_answer(SbCardError code, GError **error)
{
    g_set_error_literal(error, SB_CARD_ERROR, code, _("The card was removed or has stopped answering."));
    return FALSE;
}
