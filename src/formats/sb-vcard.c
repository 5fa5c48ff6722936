#include "sb-vcard.h"

#include "sb-encoding.h"
#include "sb-vcard-property.h"

#include <glib/gi18n.h>
#include <string.h>

#define PROPERTY_MAX 16384
#define BYTE_ORDER_MARK "\xEF\xBB\xBF"
#define DEPTH_MAX 8
#define PROPERTIES_MAX 2000000

typedef struct {
    SbInput *input;
    SbContactFile *file;
    SbContact *contact;
    GString *property; /* unfolded; only its head if it is of no use */
    guint line;
    gboolean wanted, quoted_printable, soft_break;
    guint depth, unclosed, properties;
    gboolean agent; /* the last property may hold a card of its own */
    char *number_group;
} Reader;

static gboolean is_wanted(const char *name)
{
    static const char *const names[] = {"BEGIN", "END",   "FN",         "N",         "ORG", "NICKNAME",
                                        "TEL",   "EMAIL", "CATEGORIES", "X-ABLABEL", NULL};

    return g_strv_contains(names, name) || g_str_has_prefix(name, "X-SIMBOOK-");
}

/* This comes before unescaping, because a Shift_JIS character may end in the byte of a backslash. */
static char *decode_value(Reader *reader, const SbVcardProperty *property)
{
    gboolean encoded = sb_vcard_property_is_quoted_printable(property);
    g_autofree char *bytes = sb_vcard_property_bytes(property);
    g_autofree char *charset = sb_vcard_property_charset(property);
    gboolean chosen =
        !reader->input->guessed && !reader->input->wide && !g_str_equal(reader->input->encoding, "UTF-8");
    char *text = NULL;

    /* A file that was saved anew as UTF-8 still carries its old labels. */
    if (g_utf8_validate(bytes, -1, NULL) && (encoded ? !charset : !chosen))
        return g_steal_pointer(&bytes);
    if (charset)
        text = g_convert(bytes, -1, "UTF-8", g_str_equal(charset, "SHIFT_JIS") ? "CP932" : charset, NULL,
                         NULL, NULL);
    if (text)
        return text;
    if (!chosen && !reader->input->guessed)
        sb_take_string(&reader->file->encoding, sb_encoding_guess(bytes, strlen(bytes)));
    reader->file->encoding_guessed |= !chosen;
    text = g_convert(bytes, -1, "UTF-8", reader->file->encoding, NULL, NULL, NULL);
    return text ? text : g_utf8_make_valid(bytes, -1);
}

/* Apple's label for the number before it; its own words come as _$!<Mobile>!$_. */
static void take_label(Reader *reader, const SbVcardProperty *property, const char *text)
{
    GArray *numbers = reader->contact->numbers;

    if (numbers->len == 0 || !*property->group || g_strcmp0(property->group, reader->number_group) != 0)
        return;

    SbContactNumber *number = &g_array_index(numbers, SbContactNumber, numbers->len - 1);

    if (!reader->contact->own && sb_number_kind_of(text) != SB_NUMBER_OTHER)
        number->kind = sb_number_kind_of(text);
    if (reader->contact->own || !g_str_has_prefix(text, "_$!<"))
        sb_take_string(&number->label, g_strdup(text));
}

static void take_number(Reader *reader, const SbVcardProperty *property, const char *text)
{
    guint count = reader->contact->numbers->len;

    sb_contact_add_number(reader->contact,
                          &(SbNumberOffer){.text = text,
                                           .kind = sb_number_kind_of(property->parameters),
                                           .preferred = strstr(property->parameters, "PREF") != NULL});
    sb_take_string(&reader->number_group,
                   reader->contact->numbers->len > count ? g_strdup(property->group) : NULL);
}

static void take_ours(SbContact *contact, const char *name, const char *text)
{
    static const char *const parts[SB_N_DIAL_PARTS] = {"", "SUBADDRESS", "SMSC", "APN"};

    contact->own = TRUE;
    if (g_str_equal(name, "SLOT"))
        contact->entry->slot = g_ascii_strtoull(text, NULL, 10);
    if (g_str_equal(name, "CAPABILITY"))
        sb_take_string(&contact->entry->capability, g_strdup(text));
    if (g_str_equal(name, "KIND"))
        sb_take_string(&contact->entry->kinds, g_strdup(text));
    contact->entry->hidden |= g_str_equal(name, "HIDDEN");
    for (guint part = SB_DIAL_SUBADDRESS; part < SB_N_DIAL_PARTS; part++)
        if (g_str_equal(name, parts[part]))
            sb_take_string(&contact->entry->dial[part], g_strdup(text));
}

static void take_property(Reader *reader, const SbVcardProperty *property)
{
    static const SbNamePart name_order[] = {SB_NAME_FAMILY, SB_NAME_GIVEN, SB_NAME_MIDDLE};
    SbContact *contact = reader->contact;
    const char *name = property->name;
    /* A company's name is used only for want of a person's. */
    gboolean needless = g_str_equal(name, "ORG") && contact->names[SB_NAME_FULL];
    g_autofree char *text = needless ? g_strdup("") : decode_value(reader, property);
    g_auto(GStrv) parts = sb_vcard_property_parts(property, text);

    if (g_str_equal(name, "FN"))
        sb_contact_set_name(contact, SB_NAME_FULL, parts[0]);
    else if (g_str_equal(name, "ORG"))
        sb_contact_set_name(contact, SB_NAME_COMPANY, parts[0]);
    else if (g_str_equal(name, "NICKNAME"))
        sb_take_string(&contact->entry->second_name, g_strdup(parts[0]));
    else if (g_str_equal(name, "TEL"))
        take_number(reader, property, parts[0]);
    else if (g_str_equal(name, "X-ABLABEL"))
        take_label(reader, property, parts[0]);
    else if (g_str_equal(name, "EMAIL"))
        sb_contact_add_string(contact, contact->entry->emails, parts[0]);
    else if (g_str_has_prefix(name, "X-SIMBOOK-"))
        take_ours(contact, name + strlen("X-SIMBOOK-"), parts[0]);
    for (guint i = 0; g_str_equal(name, "N") && i < G_N_ELEMENTS(name_order) && parts[i]; i++)
        sb_contact_set_name(contact, name_order[i], parts[i]);
    for (guint i = 0; g_str_equal(name, "CATEGORIES") && parts[i]; i++)
        sb_contact_add_group(contact, parts[i]);
}

static gboolean end_card(Reader *reader, GError **error)
{
    reader->depth = 0;
    g_clear_pointer(&reader->number_group, g_free);
    return sb_contact_finish(g_steal_pointer(&reader->contact), reader->file->contacts, error);
}

static gboolean end_unclosed_card(Reader *reader, GError **error)
{
    sb_contact_note(reader->contact, SB_EVENT_UNCLOSED, NULL, NULL);
    return end_card(reader, error);
}

static gboolean begin_card(Reader *reader, GError **error)
{
    if (reader->contact && (reader->depth > DEPTH_MAX || ++reader->unclosed > DEPTH_MAX))
        return SB_FORMATS_FAIL(
            error, FILE, _("At line %u, the file has too many contacts inside one another."), reader->line);
    if (reader->contact && !reader->agent && !end_unclosed_card(reader, error))
        return FALSE;
    if (reader->depth++ == 0)
        reader->contact = sb_contact_new(reader->line);
    return TRUE;
}

static gboolean flush(Reader *reader, GError **error)
{
    g_auto(SbVcardProperty) property = sb_vcard_property_parse(reader->property->str);
    g_autofree char *word =
        property.value && strlen(property.value) < 16 ? g_strstrip(g_ascii_strup(property.value, -1)) : NULL;
    gboolean card = g_strcmp0(word, "VCARD") == 0, done = TRUE;

    if (card && g_str_equal(property.name, "BEGIN")) {
        done = begin_card(reader, error);
    } else if (card && g_str_equal(property.name, "END")) {
        reader->unclosed = 0;
        if (reader->contact) {
            reader->depth--;
            if (reader->depth == 0)
                done = end_card(reader, error);
        }
    } else if (reader->depth == 1 && property.value && is_wanted(property.name)) {
        take_property(reader, &property);
    }
    reader->agent = g_str_equal(property.name, "AGENT");
    g_string_truncate(reader->property, 0);
    return done;
}

/* Whether the line is folded off the property before it, or follows a soft line break of quoted-printable. */
static gboolean is_continuation(const Reader *reader, const char *line)
{
    if (reader->property->len == 0)
        return FALSE;
    if (reader->soft_break)
        return g_ascii_strncasecmp(line, "END:VCARD", 9) != 0;
    return reader->contact && (*line == ' ' || *line == '\t');
}

static gboolean line_cb(GString *line, guint number, gboolean ended, gpointer user_data, GError **error)
{
    Reader *reader = user_data;
    gboolean continues = is_continuation(reader, line->str);
    const char *text = line->str;

    if (continues && !reader->soft_break)
        text++;
    /* Files that were joined together keep their byte-order marks. */
    if (!continues && g_str_has_prefix(text, BYTE_ORDER_MARK))
        text += strlen(BYTE_ORDER_MARK);

    if (!continues) {
        if (++reader->properties > PROPERTIES_MAX)
            return SB_FORMATS_FAIL(error, FILE,
                                   _("The file has more than the limit of 2,000,000 properties."));
        if (reader->property->len > 0 && !flush(reader, error))
            return FALSE;

        g_auto(SbVcardProperty) property = sb_vcard_property_parse(text);

        reader->line = number;
        reader->wanted = is_wanted(property.name);
        reader->quoted_printable = sb_vcard_property_is_quoted_printable(&property);
        /* The card is open by the time that its next line is looked at. */
        if (g_str_equal(property.name, "BEGIN")) {
            g_string_assign(reader->property, text);
            reader->soft_break = FALSE;
            return flush(reader, error);
        }
    }
    reader->soft_break = reader->quoted_printable && g_str_has_suffix(text, "=");
    if (!continues || (reader->wanted && reader->property->len < PROPERTY_MAX))
        g_string_append_len(reader->property, text, (gssize)strlen(text) - reader->soft_break);
    /* The end of a file that was cut short may hold half a number. */
    if (!ended && g_ascii_strncasecmp(reader->property->str, "END:", 4) != 0)
        g_string_truncate(reader->property, 0);
    return TRUE;
}

static gboolean read_cards(Reader *reader, GError **error)
{
    if (!sb_input_read_lines(reader->input, SB_INPUT_RAW, line_cb, reader, error))
        return FALSE;
    if (!flush(reader, error))
        return FALSE;
    if (reader->contact)
        return end_unclosed_card(reader, error);
    return TRUE;
}

gboolean sb_vcard_read(SbInput *input, SbContactFile *file, GError **error)
{
    g_autoptr(GString) property = g_string_new(NULL);
    Reader reader = {.input = input, .file = file, .property = property};

    /* It matters only if a value that we keep needs the guess. */
    file->encoding_guessed = FALSE;

    gboolean done = read_cards(&reader, error);

    g_clear_pointer(&reader.contact, sb_contact_free);
    g_free(reader.number_group);
    return done;
}
