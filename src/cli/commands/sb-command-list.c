#include "sb-command-list.h"

#include "sb-book-read.h"
#include "sb-book-usage.h"
#include "sb-cli-run.h"
#include "sb-entry-text.h"
#include "sb-mailbox-kinds.h"
#include "sb-print.h"
#include "sb-progress-bar.h"
#include "sb-text-table.h"

#include <glib/gi18n.h>

typedef struct {
    SbCli *cli;
    SbListId id;
    GPtrArray *entries;
    guint capacity, unusable;
    gboolean has_gsm_list;
} Listing;

static gboolean list_job(SbJob *job, gpointer data, GError **error)
{
    Listing *listing = data;
    g_autoptr(SbBook) book = sb_cli_open_list(listing->cli, job, listing->id, error);

    if (!book || !sb_book_check_readable(book, error))
        return FALSE;
    g_ptr_array_set_size(listing->entries, 0);
    for (guint i = 0; i < book->sets->len; i++) {
        sb_progress_bar_update(i, book->sets->len, NULL);
        sb_book_read_range(book, sb_book_set(book, i)->first_slot, sb_book_set(book, i)->adn->header.count,
                           /* brief */ FALSE, listing->entries);
    }
    listing->capacity = book->capacity;
    listing->unusable = book->unusable;
    listing->has_gsm_list =
        listing->id == SB_LIST_CONTACTS && sb_book_has_gsm_list(job->draft, SB_COMPARE_SAMPLE);
    return TRUE;
}

static void append_detail(GString *text, const char *label, const char *value)
{
    if (*value)
        g_string_append_printf(text, "%s%s%s%s", text->len > 0 ? "; " : "", label, *label ? ": " : "", value);
}

static char *describe_details(const SbEntry *entry)
{
    GString *text = g_string_new(NULL);
    g_autofree char *duration = sb_entry_duration(entry);
    g_autofree char *kinds = sb_mailbox_kinds_describe(entry->kinds);

    append_detail(text, _("Second Name"), entry->second_name);
    for (guint i = 0; i < entry->extra_numbers->len; i++) {
        const SbExtraNumber *extra = entry->extra_numbers->pdata[i];

        append_detail(text, extra->label, extra->number);
    }
    for (guint i = 0; i < entry->emails->len; i++)
        append_detail(text, "", entry->emails->pdata[i]);
    for (guint i = 0; i < entry->groups->len; i++)
        append_detail(text, _("Group"), entry->groups->pdata[i]);
    /* Translators: extra digits that pick one phone behind an ISDN number. */
    append_detail(text, _("Subaddress"), entry->subaddress);
    /* Translators: the network's server for text messages (SMSC). */
    append_detail(text, _("Message Centre"), entry->smsc);
    append_detail(text, _("Access Point (APN)"), entry->apn);
    /* Translators: a record that says on what kind of connection, such as fax, a number is called. */
    append_detail(text, _("Capability Record"), entry->capability);
    append_detail(text, "", kinds);
    append_detail(text, "", entry->time);
    append_detail(text, "", duration);
    if (entry->result != SB_CALL_UNKNOWN)
        /* Translators: of a phone call. */
        append_detail(text, "", entry->result == SB_CALL_MISSED ? _("Missed") : _("Answered"));
    append_detail(text, "", entry->hidden ? _("Hidden") : "");
    append_detail(text, _("Damaged"), entry->damage ? _(entry->damage) : "");
    return g_string_free(text, FALSE);
}

static gboolean is_in_groups(const SbEntry *entry, char **groups)
{
    for (char **group = groups; group && *group; group++) {
        g_autofree char *name = g_utf8_normalize(*group, -1, G_NORMALIZE_NFC);

        if (g_ptr_array_find_with_equal_func(entry->groups, name, g_str_equal, NULL))
            return TRUE;
    }
    return !groups;
}

static void print_footer(const Listing *listing, guint hidden)
{
    g_autofree char *used =
        sb_pool_describe((SbPool){.used = listing->entries->len, .total = listing->capacity});
    guint withheld = 0;

    for (guint i = 0; i < listing->entries->len; i++)
        withheld += ((SbEntry *)listing->entries->pdata[i])->withheld;
    if (!listing->cli->options.json)
        sb_print_notice("%s", used);
    if (hidden > 0 && !listing->cli->options.hidden && !listing->cli->options.json)
        sb_print_notice(ngettext("%u entry is hidden; --hidden shows it.",
                                 "%u entries are hidden; --hidden shows them.", hidden),
                        hidden);
    else if (withheld > 0 && !listing->cli->options.json)
        sb_print_notice(
            ngettext("%u entry was hidden by another application on the card, and is not shown.",
                     "%u entries were hidden by another application on the card, and are not shown.",
                     withheld),
            withheld);
    if (listing->unusable > 0)
        sb_print_notice("%s",
                        _("A part of the phonebook’s index is damaged, so some contacts may be missing."));
    if (listing->has_gsm_list)
        sb_print_notice("%s",
                        _("The card has other contacts for 2G phones. “simbookctl list gsm” shows them."));
    sb_cli_warn_if_unfinished(listing->cli);
}

gboolean sb_command_list(SbCli *cli, GError **error)
{
    /* Translators: an entry's numbered place on the card. */
    const char *titles[] = {_("Slot"), _("Name"), _("Number"), _("Details")};
    g_autoptr(GPtrArray) entries = sb_entry_array_new();
    g_autoptr(SbTextTable) table = sb_text_table_new(G_N_ELEMENTS(titles));
    Listing listing = {.cli = cli, .entries = entries};
    guint hidden = 0;

    if (!sb_cli_parse_list(cli->args[0], &listing.id, error))
        return FALSE;
    if (!sb_cli_run(cli, list_job, &listing, error))
        return FALSE;

    JsonArray *array = json_array_new();

    for (guint i = 0; i < entries->len; i++) {
        const SbEntry *entry = entries->pdata[i];
        g_autofree char *slot = g_strdup_printf("%4u", entry->slot);
        g_autofree char *details = describe_details(entry);

        hidden += entry->hidden;
        if (entry->withheld || !is_in_groups(entry, cli->options.groups))
            continue;
        json_array_add_object_element(array, sb_json_from_entry(entry));
        sb_text_table_add(table, slot, entry->name, entry->number, details);
    }
    json_object_set_string_member(cli->result, "list", sb_list_name(listing.id)->name);
    json_object_set_int_member(cli->result, "capacity", listing.capacity);
    json_object_set_int_member(cli->result, "hidden", hidden);
    if (listing.unusable > 0)
        json_object_set_int_member(cli->result, "damaged_index_records", listing.unusable);
    json_object_set_array_member(cli->result, "entries", array);
    sb_text_table_set_titles(table, titles);
    sb_text_table_print(table);
    print_footer(&listing, hidden);
    return TRUE;
}
