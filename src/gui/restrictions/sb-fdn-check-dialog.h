/* Tries a call, a text message or an access point against the fixed dialling list. */
#pragma once

#include "sb-connection.h"

#include <adwaita.h>

#define SB_TYPE_FDN_CHECK_DIALOG (sb_fdn_check_dialog_get_type())
G_DECLARE_FINAL_TYPE(SbFdnCheckDialog, sb_fdn_check_dialog, SB, FDN_CHECK_DIALOG, AdwWindow)

SbFdnCheckDialog *sb_fdn_check_dialog_new(SbConnection *connection);
