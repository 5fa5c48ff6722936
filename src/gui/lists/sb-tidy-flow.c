#include "sb-tidy-flow.h"

#include "sb-country-chooser.h"
#include "sb-dialog.h"
#include "sb-review-dialog.h"

#include <glib/gi18n.h>

#define PREFIX_KEY "sb-old-prefix"

typedef struct {
    SbListId list;
    SbTidyKind kind;
    char *first, *second;
    SbPreview preview;
} Tidying;

static void tidying_free(gpointer data)
{
    Tidying *tidying = data;

    g_free(tidying->first);
    g_free(tidying->second);
    sb_preview_clear(&tidying->preview);
    g_free(tidying);
}

static gboolean tidy_job(SbJob *job, gpointer data, GError **error)
{
    Tidying *tidying = data;
    SbTidy tidy = {.kind = tidying->kind, .first = tidying->first, .second = tidying->second};
    g_autoptr(SbBook) book = sb_job_open(job, tidying->list, error);

    if (!book || !sb_tidy_plan(book, &tidy, job->report, error))
        return FALSE;
    return sb_preview_propose(job, sb_tidy_title(tidying->kind), &tidying->preview, error);
}

static void tidy_planned_cb(SbReviewDialog *dialog, Tidying *tidying, const GError *error)
{
    SbProposal *proposal = &tidying->preview.proposal;

    if (error) {
        sb_review_dialog_tell(dialog, error->message);
        return;
    }
    if (proposal->plan->steps->len == 0) {
        sb_review_dialog_show_preview(dialog, &tidying->preview,
                                      &(SbReviewWords){.heading = _("Nothing needs to be changed")});
        return;
    }

    const char *text = tidying->kind == SB_TIDY_SORT ? _("Move these entries to the slots shown?")
                                                     : _("Make these changes to the card?");

    sb_review_dialog_show_preview(dialog, &tidying->preview,
                                  /* Translators: a button that writes changes to the card. */
                                  &(SbReviewWords){.text = text, .verb = _("_Write")});
    sb_review_dialog_set_plan(dialog, g_steal_pointer(&proposal->plan));
}

static void tidy(SbPage *page, SbListId list, SbTidyKind kind, const char *first, const char *second)
{
    const char *titles[] = {
        [SB_TIDY_MERGE] = _("Merge Duplicates"),
        [SB_TIDY_INTERNATIONAL] = _("Make Numbers International"),
        [SB_TIDY_PREFIX] = _("Replace a Prefix"),
        [SB_TIDY_SORT] = _("Sort the Card’s Slots"),
    };
    SbConnection *connection = sb_page_connection(page);
    SbReviewDialog *dialog = sb_review_dialog_new(GTK_WIDGET(page), connection, titles[kind]);
    Tidying *tidying = g_new(Tidying, 1);

    *tidying = (Tidying){.list = list, .kind = kind, .first = g_strdup(first), .second = g_strdup(second)};
    sb_connection_call(connection, dialog, tidy_job, tidying, tidying_free, tidy_planned_cb,
                       SB_CALL_OWN_ERRORS);
}

static void country_given_cb(gpointer page, const char *text, gpointer list)
{
    tidy(page, GPOINTER_TO_UINT(list), SB_TIDY_INTERNATIONAL, text, NULL);
}

static void ask_for_country(SbPage *page, SbListId list)
{
    GtkWidget *chooser = sb_country_chooser_new(sb_connection_card(sb_page_connection(page))->region);

    sb_dialog_ask_for_choice(
        GTK_WIDGET(page), _("Make Numbers International"),
        _("Numbers with a country code work from abroad too. Which country are the others in?"), chooser,
        _("_Preview"), country_given_cb, GUINT_TO_POINTER(list));
}

static void new_prefix_given_cb(gpointer page, const char *text, gpointer list)
{
    tidy(page, GPOINTER_TO_UINT(list), SB_TIDY_PREFIX, g_object_get_data(page, PREFIX_KEY), text);
}

static void old_prefix_given_cb(gpointer page, const char *text, gpointer list)
{
    g_object_set_data_full(page, PREFIX_KEY, g_strdup(text), g_free);
    sb_dialog_ask_text(page, _("Replace a Prefix"), _("What should they begin with instead?"),
                       _("New prefix"), "", _("_Preview"), new_prefix_given_cb, list);
}

static void ask_for_prefixes(SbPage *page, SbListId list)
{
    sb_dialog_ask_text(GTK_WIDGET(page), _("Replace a Prefix"), _("What do the numbers begin with now?"),
                       _("Old prefix"), "", _("C_ontinue"), old_prefix_given_cb, GUINT_TO_POINTER(list));
}

void sb_tidy_flow_start(SbPage *page, SbListId list, SbTidyKind kind)
{
    if (kind == SB_TIDY_INTERNATIONAL)
        ask_for_country(page, list);
    else if (kind == SB_TIDY_PREFIX)
        ask_for_prefixes(page, list);
    else
        tidy(page, list, kind, NULL, NULL);
}
