#include "sb-session-error.h"

#include <glib/gi18n.h>

G_DEFINE_QUARK(sb - session - error, sb_session_error)

gboolean sb_session_error_wrong_code(SbKeyKind kind, GError **error)
{
    static const char *const sentences[SB_N_KEY_KINDS] = {
        [SB_KEY_PIN] = N_("That PIN is wrong."),     [SB_KEY_PUK] = N_("That PUK is wrong."),
        [SB_KEY_PIN2] = N_("That PIN2 is wrong."),   [SB_KEY_PUK2] = N_("That PUK2 is wrong."),
        [SB_KEY_ADM] = N_("That ADM key is wrong."), [SB_KEY_HIDDEN] = N_("That hidden key is wrong."),
    };

    return SB_SESSION_FAIL(error, KEY, "%s", _(sentences[kind]));
}

gboolean sb_session_error_unfinished(const GError *cause, GError **error)
{
    return SB_SESSION_FAIL(error, UNFINISHED,
                           /* Translators: %s is a sentence that gives the cause. */
                           _("%s The change is unfinished, and can be finished or rolled back."),
                           cause->message);
}

gboolean sb_session_error_other_writer(GError **error)
{
    return SB_SESSION_FAIL(error, FAILED, _("Another Simbook is writing to this card."));
}

gboolean sb_session_error_damaged_file(GError **error)
{
    return SB_IMAGE_FAIL(error, FORMAT, _("The file is cut short, damaged or not of Simbook’s making."));
}

const char *sb_session_error_describe_not_kept(void)
{
    return _("The card did not keep what was written to it. It may be worn out.");
}

gboolean sb_session_error_copy_from(const SbImage *image, GError **error)
{
    if (!image->failure)
        return TRUE;
    g_propagate_error(error, g_error_copy(image->failure));
    return FALSE;
}

gboolean sb_session_error_take_from(SbImage *image, GError **error)
{
    if (!image->failure)
        return TRUE;
    g_propagate_error(error, g_steal_pointer(&image->failure));
    return FALSE;
}

const char *sb_session_error_describe_journal(void)
{
    return _("An earlier change to this card is unfinished. Finish it or roll it back first.");
}

const char *sb_session_error_describe_never(void)
{
    return _("The card never allows this, with any code.");
}
