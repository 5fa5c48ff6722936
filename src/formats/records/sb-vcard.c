#include "sb-vcard.h"

#include "sb-phrase.h"
#include "sb-stray.h"
#include "sb-vcard-card.h"

#include <glib/gi18n.h>
#include <string.h>

#define PROPERTY_MAX 16384
#define BYTE_ORDER_MARK "\xEF\xBB\xBF"
#define END_LINE "END:VCARD"
#define BASE64 "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/="
#define DEPTH_MAX 8
#define PROPERTIES_MAX 2000000

typedef struct {
    SbVcardCard card;
    GString *property; /* unfolded; only its first line if it is binary */
    guint line;
    gboolean binary, quoted_printable, soft_break;
    guint depth, unclosed, properties;
    gboolean agent;  /* the last property may hold a card of its own */
    gboolean unread; /* the last line was not understood */
} Reader;

static gboolean end_card(Reader *reader, GError **error)
{
    reader->depth = 0;
    g_clear_pointer(&reader->card.number_group, g_free);
    return sb_contact_finish(g_steal_pointer(&reader->card.contact), reader->card.file->contacts, error);
}

static gboolean end_unclosed_card(Reader *reader, GError **error)
{
    sb_contact_note(reader->card.contact, SB_EVENT_UNCLOSED, NULL, NULL);
    return end_card(reader, error);
}

static gboolean begin_card(Reader *reader, GError **error)
{
    if (reader->card.contact && (reader->depth > DEPTH_MAX || ++reader->unclosed > DEPTH_MAX))
        return SB_FORMATS_FAIL(
            error, FILE, _("At line %u, the file has too many contacts inside one another."), reader->line);
    if (reader->card.contact && !reader->agent && !end_unclosed_card(reader, error))
        return FALSE;
    if (reader->depth++ == 0)
        reader->card.contact = sb_contact_new(reader->line);
    return TRUE;
}

static gboolean close_card(Reader *reader, GError **error)
{
    reader->unclosed = 0;
    if (!reader->card.contact || --reader->depth > 0)
        return TRUE;
    return end_card(reader, error);
}

static gboolean note_outside_cards(Reader *reader, const char *text, GError **error)
{
    SbReport *notes = reader->card.file->notes;
    g_autofree char *clean = sb_phrase_tidy(text);

    if (*clean)
        sb_report_add(notes,
                      &(SbReportItem){.event = SB_EVENT_LINE_UNREAD, .line = reader->line, .value = clean});
    if (sb_report_length(notes) > SB_CONTACTS_MAX)
        return SB_FORMATS_FAIL(error, LIMIT,
                               _("The file has more than 100,000 lines that are not understood."));
    return TRUE;
}

static gboolean take_line(Reader *reader, const SbVcardProperty *property, GError **error)
{
    static const char *const telling[] = {"FN", "N", "TEL", "EMAIL", NULL};
    const char *text = reader->property->str;
    gboolean unread = reader->depth == 0 || !property->value;
    /* Of a run of such lines, the first is named, and each that seems to matter. */
    gboolean continued = unread && reader->unread && !g_strv_contains(telling, property->name);
    g_autofree char *stray = continued ? sb_stray_find(text) : NULL;

    if (!text[strspn(text, " \t")])
        return TRUE;
    reader->unread = unread;
    if (continued && !stray)
        return TRUE;
    if (reader->depth == 0)
        return note_outside_cards(reader, text, error);
    if (reader->depth == 1)
        sb_vcard_card_take(&reader->card, property, text, reader->line);
    else if (property->value && *property->value && g_strv_contains(telling, property->name))
        sb_contact_note_unused(reader->card.contact, reader->line, "AGENT", property->value);
    return TRUE;
}

static gboolean flush(Reader *reader, GError **error)
{
    g_auto(SbVcardProperty) property = sb_vcard_property_parse(reader->property->str);
    g_autofree char *word =
        property.value && strlen(property.value) < 16 ? g_strstrip(g_ascii_strup(property.value, -1)) : NULL;
    gboolean card = g_strcmp0(word, "VCARD") == 0, done;

    reader->unread &= !card;
    if (card && g_str_equal(property.name, "BEGIN"))
        done = begin_card(reader, error);
    else if (card && g_str_equal(property.name, "END"))
        done = close_card(reader, error);
    else
        done = take_line(reader, &property, error);
    reader->agent = g_str_equal(property.name, "AGENT");
    g_string_truncate(reader->property, 0);
    return done;
}

static gboolean starts_with_end(const char *line)
{
    return g_ascii_strncasecmp(line, END_LINE, strlen(END_LINE)) == 0;
}

/* Whether the line is folded off the property before it, or follows a soft line break of quoted-printable. */
static gboolean is_continuation(const Reader *reader, const char *line)
{
    if (reader->property->len == 0)
        return FALSE;
    if (reader->soft_break)
        return !starts_with_end(line);
    /* Some phones do not indent the lines of a photo. */
    if (reader->binary && *line && !line[strspn(line, BASE64)])
        return TRUE;
    return reader->card.contact && !starts_with_end(reader->property->str) && (*line == ' ' || *line == '\t');
}

static void append(Reader *reader, const char *text, gboolean keep)
{
    reader->soft_break = reader->quoted_printable && g_str_has_suffix(text, "=");
    if (keep)
        g_string_append_len(reader->property, text, (gssize)strlen(text) - reader->soft_break);
}

static gboolean start_property(Reader *reader, const char *text, guint line, GError **error)
{
    if (++reader->properties > PROPERTIES_MAX)
        return SB_FORMATS_FAIL(error, LIMIT, _("The file has more than the limit of 2,000,000 properties."));
    if (reader->property->len > 0 && !flush(reader, error))
        return FALSE;
    /* Files that were joined together keep their byte-order marks. */
    if (g_str_has_prefix(text, BYTE_ORDER_MARK))
        text += strlen(BYTE_ORDER_MARK);

    g_auto(SbVcardProperty) property = sb_vcard_property_parse(text);

    reader->line = line;
    reader->binary = sb_vcard_property_is_binary(&property);
    reader->quoted_printable = sb_vcard_property_is_quoted_printable(&property);
    append(reader, text, /* keep */ TRUE);
    /* The card is open by the time that its next line is looked at. */
    if (g_str_equal(property.name, "BEGIN"))
        return flush(reader, error);
    return TRUE;
}

static gboolean line_cb(GString *line, guint number, gboolean ended, gpointer user_data, GError **error)
{
    Reader *reader = user_data;
    const char *text = line->str;

    if (is_continuation(reader, text)) {
        append(reader, text + (!reader->soft_break && *text),
               !reader->binary && reader->property->len < PROPERTY_MAX);
    } else {
        /* A file without a last line break, and another joined to it. */
        if (starts_with_end(text) && text[strlen(END_LINE)]) {
            if (!start_property(reader, END_LINE, number, error))
                return FALSE;
            text += strlen(END_LINE);
        }
        if (!start_property(reader, text, number, error))
            return FALSE;
    }
    /* The end of a file that was cut short may hold half a number. */
    if (!ended && reader->card.contact && g_ascii_strncasecmp(reader->property->str, "END:", 4) != 0)
        g_string_truncate(reader->property, 0);
    return TRUE;
}

static gboolean read_cards(Reader *reader, SbInput *input, GError **error)
{
    if (!sb_input_read_lines(input, SB_INPUT_RAW, line_cb, reader, error))
        return FALSE;
    if (!flush(reader, error))
        return FALSE;
    if (reader->card.contact)
        return end_unclosed_card(reader, error);
    return TRUE;
}

gboolean sb_vcard_read(SbInput *input, SbContactFile *file, GError **error)
{
    g_autoptr(GString) property = g_string_new(NULL);
    Reader reader = {.card = {.input = input, .file = file}, .property = property};

    /* It matters only if a value that we keep needs the guess. */
    file->encoding_guessed = FALSE;

    gboolean done = read_cards(&reader, input, error);

    sb_contact_free(reader.card.contact);
    g_free(reader.card.number_group);
    return done;
}
