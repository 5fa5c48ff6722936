#include "sb-fdn-guard.h"

#include "sb-book-open.h"
#include "sb-book-read.h"
#include "sb-catalog.h"
#include "sb-fdn-rule.h"
#include "sb-mailbox.h"
#include "sb-smsp.h"
#include "sb-switch.h"

#include <glib/gi18n.h>

/* What phones dial for mobile data (TS 27.007 10.2.1.1). */
#define DATA_CODE "*99#"

static void tell(SbReport *report, SbEvent event, const char *value)
{
    sb_report_add(report, &(SbReportItem){.event = event, .value = value});
}

static gboolean allows(const GPtrArray *entries, const char *number)
{
    for (guint i = 0; i < entries->len; i++)
        if (sb_fdn_rule_covers(((SbEntry *)entries->pdata[i])->number, number))
            return TRUE;
    return FALSE;
}

/* With a NULL `value`, whether any entry has that part at all. */
static gboolean names(const GPtrArray *entries, SbDialPart part, const char *value)
{
    for (guint i = 0; i < entries->len; i++) {
        const char *held = ((SbEntry *)entries->pdata[i])->dial[part];

        if (*held && (!value || g_str_equal(held, SB_ANY) || g_str_equal(held, value)))
            return TRUE;
    }
    return FALSE;
}

/* `centre` and `voicemail` are empty where they are not known. */
static void judge(const GPtrArray *entries, const char *centre, const char *voicemail, SbReport *report)
{
    if (entries->len == 0)
        tell(report, SB_EVENT_EMPTY_FDN, NULL);
    for (guint i = 0; i < entries->len; i++)
        sb_fdn_rule_warn_if_broad(entries->pdata[i], report);
    if (!*centre && !names(entries, SB_DIAL_SMSC, NULL))
        tell(report, SB_EVENT_TEXTS_MAY_STOP, NULL);
    if (*centre && !allows(entries, centre) && !names(entries, SB_DIAL_SMSC, centre))
        tell(report, SB_EVENT_TEXTS_STOP, centre);
    if (!names(entries, SB_DIAL_APN, NULL) && !allows(entries, DATA_CODE))
        tell(report, SB_EVENT_DATA_STOPS, NULL);
    if (!*voicemail)
        tell(report, SB_EVENT_VOICEMAIL_MAY_STOP, NULL);
    else if (!allows(entries, voicemail))
        tell(report, SB_EVENT_VOICEMAIL_STOPS, voicemail);
    tell(report, SB_EVENT_SERVICE_CODES_STOP, NULL);
}

void sb_fdn_guard_list(const GPtrArray *entries, SbReport *report)
{
    judge(entries, "", "", report);
}

/* The first record has the defaults (TS 31.102 4.2.27). */
static char *read_centre(SbImage *image)
{
    SbFile *file = sb_image_file(image, sb_catalog_has_usim(image) ? SB_USIM "/6F42" : SB_TELECOM "/6F42");
    const guint8 *record = file ? sb_image_record(image, file, 1) : NULL;

    return record ? sb_smsp_centre(record, file->header.size) : g_strdup("");
}

static GPtrArray *read_list(SbDraft *draft, SbListId list)
{
    g_autoptr(SbBook) book = sb_book_open(draft, list, NULL);
    GPtrArray *entries = book ? sb_book_read(book, NULL) : NULL;

    return entries ? entries : sb_entry_array_new();
}

/* Without an index that says which, the first mailbox number is that of voicemail. */
static const char *find_voicemail(const GPtrArray *mailboxes)
{
    for (guint i = 0; i < mailboxes->len; i++) {
        const SbEntry *entry = mailboxes->pdata[i];
        guint kinds = 0;

        sb_mailbox_kinds_parse(entry->kinds, &kinds, NULL);
        if (kinds & 1U << SB_MAILBOX_VOICEMAIL)
            return entry->number;
    }
    return mailboxes->len > 0 ? ((SbEntry *)mailboxes->pdata[0])->number : "";
}

static void offer(GPtrArray *offers, const GPtrArray *entries, const char *name, const char *number)
{
    if (!*number || allows(entries, number) || allows(offers, number))
        return;

    SbEntry *entry = sb_entry_new();

    sb_take_string(&entry->name, g_strdup(name));
    sb_take_string(&entry->number, g_strdup(number));
    g_ptr_array_add(offers, entry);
}

void sb_fdn_guard_briefly(SbImage *image, const GPtrArray *entries, SbReport *report)
{
    g_autofree char *centre = read_centre(image);

    judge(entries, centre, "", report);
    if (sb_switch_seals_contacts(image))
        tell(report, SB_EVENT_CONTACTS_SEALED, NULL);
}

GPtrArray *sb_fdn_guard_card(SbDraft *draft, SbReport *report, GError **error)
{
    g_autoptr(SbBook) book = sb_book_open(draft, SB_LIST_FDN, error);
    g_autoptr(GPtrArray) entries = book ? sb_book_read(book, error) : NULL;

    if (!entries)
        return NULL;

    g_autofree char *centre = read_centre(draft->image);
    g_autoptr(GPtrArray) mailboxes = read_list(draft, SB_LIST_MAILBOX);
    g_autoptr(GPtrArray) services = read_list(draft, SB_LIST_SDN);
    GPtrArray *offers = sb_entry_array_new();

    judge(entries, centre, find_voicemail(mailboxes), report);
    if (sb_switch_seals_contacts(draft->image))
        tell(report, SB_EVENT_CONTACTS_SEALED, NULL);
    if (!names(entries, SB_DIAL_SMSC, centre))
        /* Translators: the name of an entry on the card, for the message centre. Keep it short. */
        offer(offers, entries, _("SMS centre"), centre);
    offer(offers, entries, sb_mailbox_kind_title(SB_MAILBOX_VOICEMAIL), find_voicemail(mailboxes));
    for (guint i = 0; i < services->len; i++)
        offer(offers, entries, ((SbEntry *)services->pdata[i])->name,
              ((SbEntry *)services->pdata[i])->number);
    return offers;
}

static SbReport *judge_draft(SbDraft *draft)
{
    SbReport *report = sb_report_new();
    g_autoptr(GPtrArray) offers = sb_fdn_guard_card(draft, report, NULL);

    return report;
}

void sb_fdn_guard_change(SbDraft *draft, SbReport *report)
{
    g_autoptr(SbDraft) old = sb_draft_new(draft->image);
    guint misses = draft->misses;
    gboolean on;

    if (!sb_switch_get(old, SB_LIST_FDN, &on, NULL) || !on)
        return;

    g_autoptr(SbReport) before = judge_draft(old);
    g_autoptr(SbReport) after = judge_draft(draft);

    /* The change does not rest on what could not be read here. */
    sb_draft_forgive(draft, misses);
    for (guint i = 0; i < sb_report_length(after); i++) {
        const SbReportItem *item = sb_report_item(after, i);

        if (item->event != SB_EVENT_BROAD_ENTRY && !sb_report_has(before, item->event))
            sb_report_add(report, item);
    }
}
