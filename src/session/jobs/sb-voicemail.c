#include "sb-voicemail.h"

#include "sb-alpha.h"
#include "sb-book-delete.h"
#include "sb-book-read.h"
#include "sb-book-write.h"
#include "sb-mailbox.h"
#include "sb-plan-changes.h"
#include "sb-pointers.h"

#define COPIED (SB_FIELD_NAME | SB_FIELD_NUMBER)
/* The first record is the first line's voicemail. */
#define LINE_1 1

/* An empty entry if there is none. */
static SbEntry *read_voicemail(SbDraft *draft)
{
    g_autoptr(SbBook) book = sb_book_open(draft, SB_LIST_MAILBOX, NULL);
    guint slot = book ? sb_mailbox_slot(book, SB_MAILBOX_VOICEMAIL) : 0;
    SbEntry *entry = slot ? sb_book_get(book, slot, NULL) : NULL;

    return entry ? entry : sb_entry_new();
}

static gboolean copy_to(SbBook *book, const SbEntry *voicemail, GError **error)
{
    g_autoptr(SbEntry) entry = sb_entry_new();
    SbRow row = sb_book_row(book, LINE_1);

    entry->slot = LINE_1;
    sb_entry_assign(entry, voicemail, SB_FIELD_NUMBER);
    sb_take_string(&entry->name, sb_alpha_shorten(voicemail->name, row.set->name_size));
    if (!*entry->number && sb_row_is_free(&row))
        return TRUE;
    if (!*entry->number)
        return sb_book_delete(book, &entry->slot, 1, error);
    if (!sb_row_is_free(&row))
        return sb_book_edit(book, LINE_1, entry, COPIED, error);
    if (!sb_book_add(book, entry, &entry->slot, error))
        return FALSE;
    return entry->slot == LINE_1;
}

/* A number of its own is replaced only by a new voicemail number, and the user is told. */
static void follow(SbDraft *draft, SbReport *report, const SbPlace *place, const SbEntry *before,
                   const SbEntry *after)
{
    g_autoptr(SbBook) book = sb_book_open_place(draft, SB_LIST_OWN, place);

    if (!book)
        return;

    guint length = sb_draft_length(draft), misses = draft->misses;
    g_autoptr(SbEntry) held = sb_book_get(book, LINE_1, NULL);
    gboolean has_its_own = held && *held->number && !g_str_equal(held->number, before->number);
    gboolean is_new = *after->number && !g_str_equal(after->number, before->number);
    g_autoptr(GError) error = NULL;

    if (has_its_own && !is_new)
        return;

    gboolean allowed = sb_draft_can_keep_up(draft, sb_book_set(book, 0)->adn, LINE_1);
    gboolean copied = allowed && copy_to(book, after, &error);

    if (sb_draft_forgive(draft, misses) || !copied) {
        sb_draft_rewind(draft, length);
        sb_report_add(report, &(SbReportItem){.event = SB_EVENT_OLD_VOICEMAIL_STAYS,
                                              .cause = error ? error->message : NULL});
    } else if (has_its_own && !g_str_equal(held->number, after->number)) {
        sb_report_add(report, &(SbReportItem){.event = SB_EVENT_OLD_VOICEMAIL_REPLACED,
                                              .field = "number",
                                              .value = held->number,
                                              .new_value = after->number});
    }
}

void sb_voicemail_follow(SbDraft *draft, SbReport *report)
{
    if (draft->voicemail_settled || !sb_plan_concerns(draft->plan, SB_LIST_MAILBOX))
        return;

    g_autoptr(SbDraft) untouched = sb_draft_new(draft->image);
    g_autoptr(SbEntry) before = read_voicemail(untouched);
    g_autoptr(SbEntry) after = read_voicemail(draft);

    if (!(sb_entry_differences(before, after) & COPIED))
        return;
    follow(draft, report, sb_pointers_cphs_mailbox(/* usim */ FALSE), before, after);
    if (sb_catalog_has_usim(draft->image))
        follow(draft, report, sb_pointers_cphs_mailbox(/* usim */ TRUE), before, after);
}
