#include "sb-restore-list.h"

#include "sb-book-read.h"
#include "sb-mirror.h"
#include "sb-pointers.h"
#include "sb-restore-entries.h"
#include "sb-switch.h"

#include <glib/gi18n.h>

static SbEvent switch_event(SbListId id, gboolean on)
{
    if (id == SB_LIST_FDN)
        return on ? SB_EVENT_FDN_ON : SB_EVENT_FDN_OFF;
    return on ? SB_EVENT_BDN_ON : SB_EVENT_BDN_OFF;
}

static void copy_switch(const SbRestoring *restoring, SbListId id)
{
    SbFile *table = sb_image_file(restoring->backup->image, SB_EF_EST);
    g_autoptr(GError) error = NULL;
    gboolean on, was_on;

    if (table && !sb_file_is_whole(table))
        return;
    if (!sb_switch_get(restoring->backup, id, &on, NULL) ||
        !sb_switch_get(restoring->card, id, &was_on, NULL) || !on == !was_on)
        return;
    if (sb_switch_set(restoring->card, id, on, &error))
        sb_report_add(restoring->report,
                      &(SbReportItem){.event = switch_event(id, on), .list = sb_list_name(id)});
    else
        sb_report_skip(restoring->report, sb_list_name(id), sb_switch_name(id), error->message);
    sb_draft_end_group(restoring->card);
}

/* The voicemail numbers of CPHS. */
static void copy_second_mailbox(const SbRestoring *restoring, const SbPlace *place)
{
    g_autoptr(SbBook) source = sb_book_open_place(restoring->backup, SB_LIST_OWN, place);
    g_autoptr(SbBook) book = source ? sb_book_open_place(restoring->card, SB_LIST_OWN, place) : NULL;

    if (!book || !sb_draft_can_keep_up(restoring->card, sb_book_set(book, 0)->adn, 1))
        return;
    if (sb_mirror_plan(book, source))
        restoring->card->voicemail_settled = TRUE;
}

static gboolean copy_list(const SbRestoring *restoring, SbBook *book, SbBook *source, GError **error)
{
    const SbRestore *wish = restoring->wish;

    if (!sb_book_check_readable(book, error))
        return FALSE;
    if (!wish->merge && sb_mirror_plan(book, source))
        return TRUE;
    if (!sb_list_info(book->id)->calls)
        return sb_restore_entries(book, source, wish, restoring->report, error);

    g_autoptr(GPtrArray) calls = sb_book_read(source, NULL);

    if (calls->len == 0)
        return TRUE;
    if (wish->merge)
        return sb_book_check_editable(book, error);
    return SB_MODEL_FAIL(error, UNAVAILABLE,
                         _("This card stores it in another way, or a part of it cannot be read."));
}

/* Counts the backup's entries that the card will be without, and says why. */
static void skip_list(const SbRestoring *restoring, SbBook *book, SbBook *source, const char *cause)
{
    g_autoptr(GPtrArray) wanted = sb_book_read(source, NULL);
    g_autoptr(GPtrArray) held = book ? sb_book_read_revealed(book, NULL) : NULL;
    const SbListName *list = sb_list_name(source->id);

    sb_report_skip(restoring->report, list, sb_list_title(source->id), cause);
    for (guint i = 0; wanted && i < wanted->len; i++) {
        const SbEntry *entry = wanted->pdata[i];

        if (sb_entry_is_blank(entry) || (held && sb_entry_array_covers(held, entry)))
            continue;
        sb_report_add(restoring->report,
                      &(SbReportItem){.event = SB_EVENT_LIST_LEFT_OUT,
                                      .list = list,
                                      .slot = entry->slot,
                                      .name = entry->name,
                                      .value = entry->number,
                                      .withheld = sb_entry_is_secret(entry, restoring->wish->reveal),
                                      .blocks = source->id == SB_LIST_CONTACTS});
    }
}

static SbBook *open_target(const SbRestoring *restoring, SbListId id, GError **error)
{
    /* The backup shows that this card's list for 2G phones is a file of its own, whatever it holds now. */
    SbBook *book = restoring->same_card ? sb_book_open_unseen(restoring->card, id, error)
                                        : sb_book_open(restoring->card, id, error);

    if (book) {
        book->reveal = restoring->wish->reveal;
        book->bars_foreign = TRUE;
        book->report = restoring->report;
    }
    return book;
}

static gboolean fail_sealed(GError **error)
{
    return SB_MODEL_FAIL(
        error, INACTIVE,
        _("Nothing was changed, because this card’s contacts cannot be read or written while fixed dialling is on. Turn it off first."));
}

gboolean sb_restore_list(const SbRestoring *restoring, SbListId id, GError **error)
{
    g_autoptr(GError) local = NULL;
    g_autofree char *refusal = NULL;
    g_autoptr(SbBook) source = sb_book_open(restoring->backup, id, NULL);
    SbRestoringMark mark = sb_restoring_mark(restoring);

    if (!source || !sb_book_check_readable(source, NULL)) {
        if (restoring->wish->only)
            return SB_MODEL_FAIL(error, UNAVAILABLE, _("The backup does not have “%s”."), sb_list_title(id));
        if (source)
            sb_report_skip(restoring->report, sb_list_name(id), sb_list_title(id),
                           _("It could not be read when the backup was made."));
        return TRUE;
    }
    source->reveal = TRUE;

    g_autoptr(SbBook) book = open_target(restoring, id, &local);

    if (book && copy_list(restoring, book, source, &local)) {
        if ((id == SB_LIST_FDN || id == SB_LIST_BDN) && !restoring->wish->merge)
            copy_switch(restoring, id);
        if (id == SB_LIST_MAILBOX && !restoring->wish->merge) {
            copy_second_mailbox(restoring, sb_pointers_cphs_mailbox(/* usim */ FALSE));
            copy_second_mailbox(restoring, sb_pointers_cphs_mailbox(/* usim */ TRUE));
        }
        if (!sb_restoring_permit(restoring, mark, &refusal, error))
            return FALSE;
        if (!refusal)
            return TRUE;
    }
    if (id == SB_LIST_CONTACTS && g_error_matches(local, SB_MODEL_ERROR, SB_MODEL_ERROR_INACTIVE))
        return fail_sealed(error);
    if (restoring->wish->only) {
        g_propagate_error(error, g_steal_pointer(&local));
        return FALSE;
    }
    sb_restoring_take_back(restoring, mark);
    skip_list(restoring, book, source, local ? local->message : refusal);
    return TRUE;
}
