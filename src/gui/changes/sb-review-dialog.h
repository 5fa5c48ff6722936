/* Shows entries and remarks, and asks before something is done with them. It closes when the card goes. */
#pragma once

#include "sb-connection.h"
#include "sb-item-view.h"
#include "sb-preview.h"

#define SB_TYPE_REVIEW_DIALOG (sb_review_dialog_get_type())
G_DECLARE_FINAL_TYPE(SbReviewDialog, sb_review_dialog, SB, REVIEW_DIALOG, AdwWindow)

/* It waits with a spinner until it is given text. Emits "accepted", and "alternative" for the second verb. */
SbReviewDialog *sb_review_dialog_new(GtkWidget *parent, SbConnection *connection, const char *title);
SbConnection *sb_review_dialog_connection(SbReviewDialog *self);
/* Either verb may be NULL, and so may `notes`, which are sentences. */
void sb_review_dialog_show(SbReviewDialog *self, const char *text, const GPtrArray *notes, const char *verb,
                           const char *alternative);
/* Goes back to the spinner. */
void sb_review_dialog_wait(SbReviewDialog *self);
void sb_review_dialog_set_destructive(SbReviewDialog *self);
/* Shows items to pick from. The verb then needs at least one tick. */
SbItemView *sb_review_dialog_offer_items(SbReviewDialog *self, GListModel *items);

/* Shows the totals after the question, and then the notes and the entries. */
void sb_review_dialog_show_preview(SbReviewDialog *self, const SbPreview *preview, const char *question,
                                   const char *verb, const char *alternative);
/* Adds a choice above the preview, and returns it. */
GtkCheckButton *sb_review_dialog_add_choice(SbReviewDialog *self, const char *label);

/* Runs a write, and closes the dialog so that the window can show its progress. */
void sb_review_dialog_write(SbReviewDialog *self, SbJobFunc work, gpointer data, GDestroyNotify free_data,
                            SbCallFlags flags);
/* The same for a plan, which it takes. */
void sb_review_dialog_write_plan(SbReviewDialog *self, SbPlan *plan);
