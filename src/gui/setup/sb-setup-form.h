/* What is chosen before cards are set up: the profile, a table of codes, and the log. */
#pragma once

#include "sb-setup-runner.h"

#include <adwaita.h>

#define SB_TYPE_SETUP_FORM (sb_setup_form_get_type())
G_DECLARE_FINAL_TYPE(SbSetupForm, sb_setup_form, SB, SETUP_FORM, AdwBin)

/* NULL if there is none. */
const SbProfile *sb_setup_form_profile(SbSetupForm *self);
SbSetupRunner *sb_setup_form_start(SbSetupForm *self, GError **error);
