/* Hands a model's rows to a GtkListView a few to a frame. The view keeps widgets for 200 rows, and making or
 * dropping all of them in one go would stall the window. */
#pragma once

#include <gtk/gtk.h>

typedef struct SbRowPacer SbRowPacer;

/* `replace(data)` makes the changes to `model` that sb_row_pacer_replace() has announced. */
SbRowPacer *sb_row_pacer_new(GListModel *model, void (*replace)(gpointer data), gpointer data);
void sb_row_pacer_free(SbRowPacer *self);

/* For the view: as much of the model as it has been given. */
GListModel *sb_row_pacer_rows(SbRowPacer *self);
/* Takes rows back until a screenful is left, calls `replace`, and gives them out again. */
void sb_row_pacer_replace(SbRowPacer *self);
/* Calls `replace` at once if that is still to come. */
void sb_row_pacer_flush(SbRowPacer *self);
/* Gives the view this row, and those before it. */
void sb_row_pacer_reach(SbRowPacer *self, guint position);
/* While this is set, no more are given than fill a tall screen. */
void sb_row_pacer_stint(SbRowPacer *self, gboolean stinting);
