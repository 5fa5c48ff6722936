#include "sb-fdn-check.h"

#include "sb-bcd.h"
#include "sb-book-read.h"
#include "sb-entry-normalize.h"
#include "sb-fdn-rule.h"
#include "sb-near-miss.h"
#include "sb-number.h"
#include "sb-summary.h"

#include <glib/gi18n.h>
#include <string.h>

#define ECC_SIZE 3

typedef gboolean (*Rule)(const SbEntry *entry, const SbEntry *query);

static gboolean allows_call(const SbEntry *entry, const SbEntry *query)
{
    return sb_fdn_rule_covers(entry->number, query->number) &&
           (!*entry->subaddress || g_str_equal(entry->subaddress, query->subaddress));
}

static gboolean allows_data(const SbEntry *entry, const SbEntry *query)
{
    return g_str_equal(entry->apn, SB_ANY) || g_ascii_strcasecmp(entry->apn, query->apn) == 0;
}

/* The four cases of an entry with SMS service information. */
static gboolean allows_message(const SbEntry *entry, const SbEntry *query)
{
    return *entry->smsc && (g_str_equal(entry->smsc, SB_ANY) || g_str_equal(entry->smsc, query->smsc)) &&
           (!*entry->number || sb_fdn_rule_covers(entry->number, query->number));
}

static gboolean lists_destination(const SbEntry *entry, const SbEntry *query)
{
    return !*entry->smsc && sb_fdn_rule_covers(entry->number, query->number);
}

static gboolean names_a_centre_for(const SbEntry *entry, const SbEntry *query)
{
    return *entry->smsc && sb_fdn_rule_covers(entry->number, query->number);
}

static gboolean lists_centre(const SbEntry *entry, const SbEntry *query)
{
    return sb_fdn_rule_covers(entry->number, query->smsc);
}

static SbEntry *find(const GPtrArray *entries, Rule rule, const SbEntry *query)
{
    for (guint i = 0; i < entries->len; i++) {
        const SbEntry *entry = entries->pdata[i];

        if (!(entry->damaged & SB_FIELDS_DIAL) && rule(entry, query))
            return sb_entry_copy(entry);
    }
    return NULL;
}

/* Whatever else the entry demands. */
static gboolean is_listed(const GPtrArray *entries, const char *number)
{
    for (guint i = 0; i < entries->len; i++)
        if (sb_fdn_rule_covers(((SbEntry *)entries->pdata[i])->number, number))
            return TRUE;
    return FALSE;
}

/* A USIM has a record for each code, and a SIM one file of them (TS 31.102 4.2.21, TS 51.011 10.3.27). */
static gboolean is_emergency(SbImage *image, const char *number)
{
    SbFile *file = sb_catalog_home_file(image, SB_ID_ECC);
    gboolean found = g_str_equal(number, "112") || g_str_equal(number, "911");

    for (guint record = 1; file && record <= file->header.count; record++) {
        const guint8 *bytes = sb_image_record(image, file, record);
        gsize end =
            file->header.structure == SB_TRANSPARENT ? file->header.size : MIN(file->header.size, ECC_SIZE);

        for (gsize at = 0; bytes && at + ECC_SIZE <= end; at += ECC_SIZE) {
            g_autoptr(GString) code = g_string_new(NULL);

            sb_bcd_decode(code, bytes + at, ECC_SIZE);
            found |= g_str_equal(code->str, number);
        }
    }
    return found;
}

/* Without service information, the destination and the message centre must both be on the list. */
static void judge_plain_message(const GPtrArray *entries, const SbEntry *query, SbVerdict *verdict)
{
    verdict->entry = find(entries, lists_destination, query);
    verdict->centre = verdict->entry ? find(entries, lists_centre, query) : NULL;
    if (!verdict->entry)
        verdict->kind = SB_VERDICT_REFUSED;
    else if (!*query->smsc)
        verdict->kind = SB_VERDICT_LISTED_IF_CENTRE;
    else
        verdict->kind = verdict->centre ? SB_VERDICT_LISTED : SB_VERDICT_CENTRE_REFUSED;
}

static void judge_message(const GPtrArray *entries, const SbEntry *query, SbVerdict *verdict)
{
    judge_plain_message(entries, query, verdict);
    if (verdict->entry)
        return;
    verdict->entry = find(entries, names_a_centre_for, query);
    if (verdict->entry)
        verdict->kind = *query->smsc ? SB_VERDICT_OTHER_CENTRE : SB_VERDICT_LISTED_THROUGH_CENTRE;
}

gboolean sb_fdn_check(SbDraft *draft, const SbEntry *query, gboolean sms, SbVerdict *verdict, GError **error)
{
    g_autoptr(SbEntry) asked = sb_entry_copy(query);

    sb_verdict_clear(verdict);
    if (!sb_entry_normalize(asked, SB_FIELDS_DIAL, error))
        return FALSE;
    if (!*asked->number == !*asked->apn || strchr(asked->number, '?') || g_str_equal(asked->smsc, SB_ANY))
        return SB_MODEL_FAIL(error, INVALID,
                             _("Give either one number, as it would be dialled, or one access point."));

    g_autoptr(SbBook) book = sb_book_open(draft, SB_LIST_FDN, error);
    g_autoptr(GPtrArray) entries = book ? sb_book_read(book, error) : NULL;
    Rule rule = sms || *asked->smsc ? allows_message : allows_call;

    if (!entries)
        return FALSE;
    if (*asked->apn)
        rule = allows_data;
    /* The exemption is for calls alone (TS 31.121 6.2.1). */
    if (rule == allows_call && is_emergency(draft->image, asked->number)) {
        verdict->kind = SB_VERDICT_EMERGENCY;
        return TRUE;
    }
    verdict->entry = find(entries, rule, asked);
    if (verdict->entry)
        verdict->kind = SB_VERDICT_LISTED;
    else if (rule == allows_message)
        judge_message(entries, asked, verdict);
    if (verdict->kind == SB_VERDICT_REFUSED && *asked->number && !is_listed(entries, asked->number))
        sb_near_miss_find(entries, asked->number, sb_summary_region(draft->image), verdict);
    return TRUE;
}
