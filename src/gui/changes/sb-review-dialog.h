/* The one design for every preview: totals, sections of rows that fold, and a question. It closes when the
 * card goes, unless it is made to outlast it. */
#pragma once

#include "sb-connection.h"
#include "sb-item-view.h"
#include "sb-pool.h"
#include "sb-preview.h"

#define SB_TYPE_REVIEW_DIALOG (sb_review_dialog_get_type())
G_DECLARE_FINAL_TYPE(SbReviewDialog, sb_review_dialog, SB, REVIEW_DIALOG, AdwWindow)

/* What it says. Any member may be NULL. */
typedef struct {
    const char *heading, *text;
    const char *verb, *alternative; /* the dialog emits "accepted" and "alternative" for these */
    gboolean destructive;
} SbReviewWords;

/* It waits with a spinner until it is given words. */
SbReviewDialog *sb_review_dialog_new(GtkWidget *parent, SbConnection *connection, const char *title);
SbConnection *sb_review_dialog_connection(SbReviewDialog *self);
void sb_review_dialog_outlast_card(SbReviewDialog *self);
/* For a question without rows. */
void sb_review_dialog_make_small(SbReviewDialog *self);

void sb_review_dialog_show(SbReviewDialog *self, const SbReviewWords *words);
/* Just a text. */
void sb_review_dialog_tell(SbReviewDialog *self, const char *text);
/* With the preview's rows, and its totals unless there is a heading. A loss makes the verb destructive. */
void sb_review_dialog_show_preview(SbReviewDialog *self, const SbPreview *preview,
                                   const SbReviewWords *words);
/* The same, and takes the preview's plan for the verb to write. If that is empty, the dialog says so in place
 * of the text and the verb. */
void sb_review_dialog_offer_plan(SbReviewDialog *self, SbPreview *preview, const SbReviewWords *words);
/* Goes back to the spinner. */
void sb_review_dialog_wait(SbReviewDialog *self);

/* `items` may be NULL. */
void sb_review_dialog_set_items(SbReviewDialog *self, GListModel *items);
/* Lets the user search and tick the items, and returns their view. */
SbItemView *sb_review_dialog_offer_choice(SbReviewDialog *self);
/* The same without the search, for a few. */
SbItemView *sb_review_dialog_offer_ticks(SbReviewDialog *self);
/* Puts controls under the text. The dialog keeps them, also while they are hidden. */
void sb_review_dialog_set_form(SbReviewDialog *self, GtkWidget *form);
/* How full the list will be. `warning` may be NULL. */
void sb_review_dialog_show_room(SbReviewDialog *self, SbPool slots, const char *warning);
void sb_review_dialog_enable_verb(SbReviewDialog *self, gboolean enabled);

/* Runs a write, and closes the dialog so that the window can show its progress. */
void sb_review_dialog_write(SbReviewDialog *self, SbJobFunc work, gpointer data, GDestroyNotify free_data,
                            SbCallFlags flags);
/* The same, but the dialog and what is ticked in it stay until `plan` has drafted the change and its keys
 * have been given. `write` then plans it anew, so that the remarks of the planning are told. */
void sb_review_dialog_unlock_and_write(SbReviewDialog *self, SbJobFunc plan, SbJobFunc write, gpointer data,
                                       GDestroyNotify free_data);
/* Takes `plan`, or NULL. While the dialog has one, its verb writes that in place of emitting "accepted". The
 * dialog stays until the plan's keys have been given. */
void sb_review_dialog_set_plan(SbReviewDialog *self, SbPlan *plan);
