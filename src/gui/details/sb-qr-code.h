/* Draws a text as a QR code. */
#pragma once

#include <gtk/gtk.h>

#define SB_TYPE_QR_CODE (sb_qr_code_get_type())
G_DECLARE_FINAL_TYPE(SbQrCode, sb_qr_code, SB, QR_CODE, GtkWidget)

/* FALSE if the text is too long for one. */
gboolean sb_qr_code_set_text(SbQrCode *self, const char *text);
