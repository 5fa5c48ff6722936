/* "Would this be allowed?": tries a call, a text message or an access point against the fixed dialling list.
 */
#pragma once

#include "sb-connection.h"

#include <adwaita.h>

#define SB_TYPE_CHECK_DIALOG (sb_check_dialog_get_type())
G_DECLARE_FINAL_TYPE(SbCheckDialog, sb_check_dialog, SB, CHECK_DIALOG, AdwWindow)

SbCheckDialog *sb_check_dialog_new(SbConnection *connection);
