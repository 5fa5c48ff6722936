#include "sb-contact.h"

#include "sb-address.h"
#include "sb-formats-error.h"
#include "sb-phrase.h"
#include "sb-stray.h"

#include <glib/gi18n.h>
#include <string.h>

/* Far beyond what any card holds, so that one contact cannot take unbounded time or memory. */
#define OFFERS_MAX 1000
/* From this many notes on a contact, values without a place share a note, since a note takes ten times their
 * memory. */
#define SINGLE_NOTES_MAX 20
#define VALUES_IN_A_NOTE_MAX 20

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
    if (!contact)
        return;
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

void sb_contact_note_item(SbContact *contact, const SbReportItem *item)
{
    if (!contact->notes)
        contact->notes = sb_report_new();
    sb_report_add(contact->notes, item);
}

void sb_contact_note(SbContact *contact, SbEvent event, const char *field, const char *value)
{
    sb_contact_note_item(contact, &(SbReportItem){.event = event, .field = field, .value = value});
}

/* NULL if the value is to have a note of its own. */
static SbReportItem *find_note_to_share(const SbContact *contact, const char *field)
{
    for (guint i = contact->notes ? sb_report_length(contact->notes) : 0; i > SINGLE_NOTES_MAX; i--) {
        SbReportItem *note = sb_report_item(contact->notes, i - 1);

        if (note->event == SB_EVENT_NO_PLACE && g_str_equal(note->field, field))
            return note->count < VALUES_IN_A_NOTE_MAX ? note : NULL;
    }
    return NULL;
}

void sb_contact_note_no_place(SbContact *contact, const char *field, const char *value)
{
    SbReportItem *note = find_note_to_share(contact, field);

    if (!note) {
        sb_contact_note(contact, SB_EVENT_NO_PLACE, field, value);
        return;
    }

    g_autofree char *earlier = (char *)note->value;

    note->value = g_strjoin(", ", earlier, value, NULL);
    note->count = MAX(note->count, 1) + 1;
}

gboolean sb_contact_count_value(SbContact *contact)
{
    return ++contact->values <= OFFERS_MAX;
}

void sb_contact_note_unread(SbContact *contact, guint line, const char *text)
{
    g_autofree char *clean = sb_contact_count_value(contact) ? sb_phrase_tidy(text) : NULL;

    if (clean)
        sb_contact_note_item(contact,
                             &(SbReportItem){.event = SB_EVENT_LINE_UNREAD, .line = line, .value = clean});
}

void sb_contact_note_unused(SbContact *contact, guint line, const char *field, const char *value)
{
    if (!sb_contact_count_value(contact))
        return;

    g_autofree char *clean_field = sb_phrase_tidy(field);
    g_autofree char *clean = sb_phrase_tidy(value);

    sb_contact_note_item(
        contact, &(SbReportItem){
                     .event = SB_EVENT_VALUE_UNUSED, .line = line, .value = clean, .new_value = clean_field});
}

void sb_contact_note_stray(SbContact *contact, guint line, const char *field, const char *text)
{
    g_autofree char *stray = sb_stray_find(text);

    if (stray)
        sb_contact_note_unused(contact, line, field, stray);
}

void sb_contact_set_second_name(SbContact *contact, const char *text)
{
    char **second_name = &contact->entry->second_name;
    g_autofree char *name = sb_phrase_bound(text);

    if (!**second_name)
        sb_take_string(second_name, g_steal_pointer(&name));
    else if (*name && !g_str_equal(name, *second_name) && sb_contact_count_value(contact))
        sb_contact_note_no_place(contact, "second_name", name);
}

static void add_string(SbContact *contact, GPtrArray *strings, const char *field, const char *text)
{
    if (strings->len == SB_VALUES_OF_A_KIND_MAX)
        sb_contact_note_no_place(contact, field, text);
    else
        sb_strings_add_unique(strings, text);
}

void sb_contact_add_addresses(SbContact *contact, const char *text)
{
    if (!sb_contact_count_value(contact))
        return;

    g_autofree char *clean = contact->own ? sb_phrase_bound(text) : sb_phrase_tidy(text);

    if (contact->own) {
        add_string(contact, contact->entry->emails, "email", clean);
        return;
    }

    g_auto(GStrv) addresses = sb_address_split(clean);

    for (char **address = addresses; *address; address++) {
        if (sb_address_is_likely(*address))
            add_string(contact, contact->entry->emails, "email", *address);
        else if (**address)
            sb_contact_note(contact, SB_EVENT_NOT_AN_ADDRESS, "email", *address);
    }
}

void sb_contact_add_group(SbContact *contact, const char *name)
{
    static const char *const built_in[] = {"mycontacts", "my contacts", "starred", "starred in android",
                                           NULL};

    if (!sb_contact_count_value(contact))
        return;

    g_autofree char *folded = sb_phrase_fold(name);
    g_autofree char *clean = contact->own ? sb_phrase_bound(name) : sb_phrase_tidy(name);

    if (contact->own || !(g_str_has_prefix(name, "* ") || g_strv_contains(built_in, folded)))
        add_string(contact, contact->entry->groups, "group", clean);
}

/* Beside a column of first names, one called "Name" holds the surname; and the other way round. */
static void place_lone_name(SbContact *contact)
{
    char **names = contact->names;
    SbNamePart vacant = contact->name_stands_for;
    const char *other = names[vacant == SB_NAME_GIVEN ? SB_NAME_FAMILY : SB_NAME_GIVEN];

    if (vacant == SB_NAME_FULL || !*other || sb_phrase_has_words(names[SB_NAME_FULL], other))
        return;
    sb_take_string(&names[vacant], names[SB_NAME_FULL]);
    names[SB_NAME_FULL] = g_strdup("");
}

/* As in a line of text such as "Ann 07700 900101". */
static void take_name_from_note(SbContact *contact)
{
    SbContactNumber *first =
        contact->numbers->len > 0 ? &g_array_index(contact->numbers, SbContactNumber, 0) : NULL;

    for (guint part = 0; part < SB_N_NAME_PARTS; part++)
        if (*contact->names[part])
            return;
    if (!first || !first->noted)
        return;
    sb_take_string(&contact->names[SB_NAME_FULL], g_steal_pointer(&first->label));
    first->noted = FALSE;
}

static char *settle_name(SbContact *contact)
{
    char **names = contact->names;

    for (guint part = 0; part < SB_N_NAME_PARTS; part++)
        sb_take_string(&names[part], sb_phrase_tidy(names[part] ? names[part] : ""));
    place_lone_name(contact);
    take_name_from_note(contact);

    const char *given = names[SB_NAME_GIVEN], *family = names[SB_NAME_FAMILY];
    g_autofree char *joined = g_strjoin(" ", given, names[SB_NAME_MIDDLE], family, NULL);
    g_autofree char *personal = sb_phrase_tidy(*names[SB_NAME_FULL] ? names[SB_NAME_FULL] : joined);

    contact->company =
        *names[SB_NAME_COMPANY] && (!*personal || g_str_equal(personal, names[SB_NAME_COMPANY]));
    if (*given && *family && strstr(personal, given) && strstr(personal, family))
        contact->core_name = g_strjoin(" ", given, family, NULL);
    return g_strdup(*personal ? personal : names[SB_NAME_COMPANY]);
}

static guint length_of(const char *text)
{
    return text ? strlen(text) : 0;
}

/* Measured with the "limits" benchmark. Text counts several times, since a report and its sentences repeat
 * it. */
static guint estimate_memory(const SbContact *contact)
{
    enum {
        CONTACT = 1100,
        VALUE = 100,
        NOTE = 400,
        NO_ROOM = 280,
        COPIES_OF_NAME = 7,
        COPIES_OF_TEXT = 4
    };
    const SbEntry *entry = contact->entry;
    guint name = strlen(entry->name);
    guint text = strlen(entry->second_name) + strlen(entry->capability);
    guint memory = CONTACT + VALUE * contact->values + COPIES_OF_NAME * name;

    /* A card may have room for none of these, and the report then names each. */
    memory += (NO_ROOM + name) * (entry->emails->len + entry->groups->len);
    for (guint part = 0; part < SB_N_DIAL_PARTS; part++)
        text += strlen(entry->dial[part]);
    for (guint i = 0; i < entry->emails->len; i++)
        text += strlen(entry->emails->pdata[i]);
    for (guint i = 0; i < entry->groups->len; i++)
        text += strlen(entry->groups->pdata[i]);
    for (guint i = 0; i < contact->numbers->len; i++) {
        const SbContactNumber *number = &g_array_index(contact->numbers, SbContactNumber, i);

        memory += strlen(number->number);
        text += length_of(number->label);
    }
    for (guint i = 0; contact->notes && i < sb_report_length(contact->notes); i++) {
        const SbReportItem *note = sb_report_item(contact->notes, i);

        memory += NOTE + name;
        text += length_of(note->value) + length_of(note->new_value);
    }
    return memory + COPIES_OF_TEXT * text;
}

SbAmount sb_contact_total(const GPtrArray *contacts)
{
    if (contacts->len == 0)
        return (SbAmount){0};
    return ((const SbContact *)contacts->pdata[contacts->len - 1])->total;
}

gboolean sb_contact_append(SbContact *contact, GPtrArray *contacts, GError **error)
{
    contact->total = sb_contact_total(contacts);
    sb_amount_add(&contact->total,
                  (SbAmount){.contacts = 1, .values = contact->values, .memory = estimate_memory(contact)});
    g_ptr_array_add(contacts, contact);
    if (contact->values > OFFERS_MAX)
        return SB_FORMATS_FAIL(
            error, LIMIT,
            _("The contact at line %u has more than the limit of 1,000 numbers, addresses and groups."),
            contact->line);
    return sb_amount_check(contact->total, error);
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
    return sb_contact_append(contact, contacts, error);
}
