#include "sb-setup-result.h"

#include <glib/gi18n.h>

static const struct {
    const char *name, *title;
} outcomes[] = {
    /* Translators: this and the next four say what has become of a card that was to be set up. */
    [SB_SETUP_SET] = {"set", N_("Done")},
    [SB_SETUP_UNCHANGED] = {"unchanged", N_("Already Right")},
    [SB_SETUP_PUT_ASIDE] = {"put-aside", N_("Put Aside")},
    [SB_SETUP_INTERRUPTED] = {"interrupted", N_("Not Finished")},
    [SB_SETUP_OUT_OF_REACH] = {"out-of-reach", N_("Cannot Be Read")},
};

SbSetupResult *sb_setup_result_new(const char *reader)
{
    SbSetupResult *result = g_new(SbSetupResult, 1);

    *result = (SbSetupResult){.iccid = g_strdup(""), .reader = g_strdup(reader)};
    return result;
}

void sb_setup_result_free(SbSetupResult *result)
{
    g_free(result->iccid);
    g_free(result->reader);
    g_free(result->reason);
    g_free(result);
}

const char *sb_setup_outcome_name(SbSetupOutcome outcome)
{
    return outcomes[outcome].name;
}

const char *sb_setup_outcome_title(SbSetupOutcome outcome)
{
    return _(outcomes[outcome].title);
}
