#include "sb-contact.h"

#include "sb-formats-error.h"
#include "sb-number-text.h"
#include "sb-number.h"
#include "sb-phrase.h"

#include <glib/gi18n.h>
#include <string.h>

/* Far beyond what any card holds, so that one contact cannot take unbounded time or memory. */
#define VALUES_MAX 64
#define OFFERS_MAX 1000

static void number_clear(gpointer data)
{
    g_free(((SbContactNumber *)data)->number);
    g_free(((SbContactNumber *)data)->label);
}

SbContact *sb_contact_new(guint line)
{
    SbContact *contact = g_new0(SbContact, 1);

    contact->line = line;
    contact->entry = sb_entry_new();
    contact->numbers = g_array_new(FALSE, FALSE, sizeof(SbContactNumber));
    g_array_set_clear_func(contact->numbers, number_clear);
    return contact;
}

void sb_contact_free(SbContact *contact)
{
    for (guint part = 0; part < SB_N_NAME_PARTS; part++)
        g_free(contact->names[part]);
    g_free(contact->core_name);
    sb_entry_free(contact->entry);
    g_array_unref(contact->numbers);
    g_clear_pointer(&contact->notes, sb_report_free);
    g_free(contact);
}

void sb_contact_set_name(SbContact *contact, SbNamePart part, const char *text)
{
    g_autofree char *name = sb_phrase_bound(text);

    if (*name && !contact->names[part])
        contact->names[part] = g_steal_pointer(&name);
}

void sb_contact_note(SbContact *contact, SbEvent event, const char *field, const char *value)
{
    if (!contact->notes)
        contact->notes = sb_report_new();
    sb_report_add(contact->notes, &(SbReportItem){.event = event, .field = field, .value = value});
}

/* Past the limit the file will be refused, so no more work is spent on the contact. */
static gboolean count_offer(SbContact *contact)
{
    return ++contact->values <= OFFERS_MAX;
}

/* NULL if it is no number. */
static char *normalize_number(const SbContact *contact, const char *text, const char *clean)
{
    if (contact->own)
        return sb_number_normalize(text, NULL);
    if (g_utf8_strlen(text, -1) > SB_PHRASE_MAX)
        return NULL;

    g_autofree char *bare = sb_number_text_unwrap(clean);

    return sb_number_normalize(bare, NULL);
}

void sb_contact_add_number(SbContact *contact, const SbNumberOffer *offer)
{
    if (!count_offer(contact))
        return;

    g_autofree char *clean = sb_phrase_tidy(offer->text);
    g_autofree char *number = normalize_number(contact, offer->text, clean);

    if (!*clean)
        return;
    if (offer->from_table && sb_number_text_is_ruined(clean)) {
        sb_contact_note(contact, SB_EVENT_RUINED_NUMBER, "number", clean);
    } else if (!number || !strpbrk(number, contact->own ? "0123456789*#,?" : "0123456789")) {
        sb_contact_note(contact, SB_EVENT_NOT_A_NUMBER, "number", clean);
    } else if (contact->numbers->len == VALUES_MAX) {
        sb_contact_note(contact, SB_EVENT_NO_PLACE, "extra_number", clean);
    } else {
        SbContactNumber kept = {.kind = offer->kind,
                                .preferred = offer->preferred,
                                .number = g_steal_pointer(&number),
                                .label =
                                    offer->label && *offer->label ? sb_phrase_bound(offer->label) : NULL};

        g_array_append_val(contact->numbers, kept);
    }
}

void sb_contact_add_string(SbContact *contact, GPtrArray *strings, const char *text)
{
    if (!count_offer(contact))
        return;

    g_autofree char *clean = contact->own ? sb_phrase_bound(text) : sb_phrase_tidy(text);

    if (strings->len == VALUES_MAX)
        sb_contact_note(contact, SB_EVENT_NO_PLACE, strings == contact->entry->emails ? "email" : "group",
                        clean);
    else if (*clean && strings == contact->entry->emails && !contact->own && !strchr(clean, '@'))
        sb_contact_note(contact, SB_EVENT_NOT_AN_ADDRESS, "email", clean);
    else
        sb_strings_add_unique(strings, clean);
}

void sb_contact_add_group(SbContact *contact, const char *name)
{
    static const char *const built_in[] = {"mycontacts", "my contacts", "starred", "starred in android",
                                           NULL};
    g_autofree char *folded = contact->values < OFFERS_MAX ? sb_phrase_fold(name) : g_strdup("");

    if (contact->own || !(g_str_has_prefix(name, "* ") || g_strv_contains(built_in, folded)))
        sb_contact_add_string(contact, contact->entry->groups, name);
    else
        count_offer(contact);
}

static char *settle_name(SbContact *contact)
{
    char *parts[SB_N_NAME_PARTS];

    for (guint part = 0; part < SB_N_NAME_PARTS; part++) {
        parts[part] = sb_phrase_tidy(contact->names[part] ? contact->names[part] : "");
        sb_take_string(&contact->names[part], parts[part]);
    }

    /* Beside a column of first names, one called "Name" holds the surname. */
    gboolean surname = *parts[SB_NAME_GIVEN] && !*parts[SB_NAME_FAMILY] && contact->name_may_be_surname &&
                       !strstr(parts[SB_NAME_FULL], parts[SB_NAME_GIVEN]);
    g_autofree char *joined = g_strjoin(" ", parts[SB_NAME_GIVEN], parts[SB_NAME_MIDDLE],
                                        surname ? parts[SB_NAME_FULL] : parts[SB_NAME_FAMILY], NULL);
    g_autofree char *personal =
        sb_phrase_tidy(*parts[SB_NAME_FULL] && !surname ? parts[SB_NAME_FULL] : joined);

    const char *family = parts[surname ? SB_NAME_FULL : SB_NAME_FAMILY];

    if (!*personal)
        contact->core_name = g_strdup(parts[SB_NAME_COMPANY]);
    else if (*parts[SB_NAME_GIVEN] && *family && strstr(personal, parts[SB_NAME_GIVEN]) &&
             strstr(personal, family))
        contact->core_name = g_strjoin(" ", parts[SB_NAME_GIVEN], family, NULL);
    return g_strdup(*personal ? personal : parts[SB_NAME_COMPANY]);
}

gboolean sb_contact_finish(SbContact *contact, GPtrArray *contacts, GError **error)
{
    SbEntry *entry = contact->entry;
    const char *exact = contact->names[SB_NAME_FULL];

    if (contact->own) {
        sb_take_string(&entry->name, g_utf8_normalize(exact ? exact : "", -1, G_NORMALIZE_NFC));
        sb_take_string(&entry->second_name, sb_phrase_bound(entry->second_name));
    } else {
        sb_take_string(&entry->name, settle_name(contact));
        sb_take_string(&entry->second_name, sb_phrase_tidy(entry->second_name));
    }
    for (guint part = 0; part < SB_N_NAME_PARTS; part++)
        g_clear_pointer(&contact->names[part], g_free);
    if (contacts->len > 0) {
        const SbContact *previous = contacts->pdata[contacts->len - 1];

        contact->values_before = previous->values_before + previous->values;
    }
    g_ptr_array_add(contacts, contact);
    if (contacts->len > SB_CONTACTS_MAX)
        return SB_FORMATS_FAIL(error, FILE, _("The file has more than the limit of 100,000 contacts."));
    if (contact->values > OFFERS_MAX)
        return SB_FORMATS_FAIL(
            error, FILE,
            _("The contact at line %u has more than the limit of 1,000 numbers, addresses and groups."),
            contact->line);
    if (contact->values_before + contact->values > SB_VALUES_MAX)
        return SB_FORMATS_FAIL(
            error, FILE, _("The file has more than the limit of 500,000 numbers, addresses and groups."));
    return TRUE;
}
