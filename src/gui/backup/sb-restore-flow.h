/* Putting a backup, or another card's contents, onto the card: the questions, the preview and the write. It
 * outlasts the card, so that another can be put in. */
#pragma once

#include "sb-connection.h"

#include <gtk/gtk.h>

void sb_restore_flow_from_file(GtkWidget *window, SbConnection *connection, const char *filename);
/* Waits for a card other than the current one. Takes `image`, and `holes`, which tell what could not be read
 * of its card. */
void sb_restore_flow_from_card(GtkWidget *window, SbConnection *connection, SbImage *image, SbReport *holes);
