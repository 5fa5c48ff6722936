#include "sb-ldif.h"

#include "sb-encoding.h"
#include "sb-number-offer.h"
#include "sb-pattern.h"

#include <string.h>

#define ATTRIBUTE_MAX 16384

typedef struct {
    SbContactFile *file;
    SbContact *contact;
    GString *attribute; /* unfolded */
    guint line;
    gboolean change; /* the record changes or deletes an entry, and describes none */
} Reader;

/* Of RFC 4519 and 2798, Active Directory and Mozilla. */
static gboolean take_name(SbContact *contact, const char *name, const char *value)
{
    static const struct {
        const char *name;
        SbNamePart part;
    } parts[] = {{"cn", SB_NAME_FULL},         {"commonname", SB_NAME_FULL}, {"displayname", SB_NAME_FULL},
                 {"givenname", SB_NAME_GIVEN}, {"gn", SB_NAME_GIVEN},        {"middlename", SB_NAME_MIDDLE},
                 {"sn", SB_NAME_FAMILY},       {"surname", SB_NAME_FAMILY},  {"o", SB_NAME_COMPANY},
                 {"company", SB_NAME_COMPANY}};

    /* A directory's common name may be a login. */
    if (g_str_equal(name, "displayname") && *value)
        g_clear_pointer(&contact->names[SB_NAME_FULL], g_free);
    for (gsize i = 0; i < G_N_ELEMENTS(parts); i++) {
        if (g_str_equal(name, parts[i].name)) {
            sb_contact_set_name(contact, parts[i].part, value);
            return TRUE;
        }
    }
    return FALSE;
}

static void take_value(Reader *reader, const char *name, const char *value)
{
    static SbPattern number = {"phone(number)?$|mobile$|pager$|^fax$"};
    static SbPattern address = {"^(e?mail|othermailbox|mailalternateaddress)$|secondemail$"};
    static SbPattern of_no_use = {
        "^(dn|objectclass|member|uid|userpassword|postalcode)$|time|when|id(number)?$|url$"};
    SbContact *contact = reader->contact;
    SbNumberKind kind = strstr(name, "facsimile") ? SB_NUMBER_FAX : sb_number_kind_of(name);

    if (g_str_equal(name, "telephonenumber"))
        kind = SB_NUMBER_WORK;
    if (take_name(contact, name, value))
        return;
    if (g_str_has_suffix(name, "nickname"))
        sb_contact_set_second_name(contact, value);
    else if (sb_pattern_is_in(&number, name))
        sb_number_offer_take(contact, &(SbNumberOffer){.text = value, .kind = kind});
    else if (sb_pattern_is_in(&address, name))
        sb_contact_add_addresses(contact, value);
    else if (!sb_pattern_is_in(&of_no_use, name))
        sb_contact_note_stray(contact, reader->line, name, value);
}

/* NULL for a photo or the like. */
static char *decode_base64(Reader *reader, const char *text)
{
    gsize size;
    g_autofree char *bytes = (char *)g_base64_decode(text, &size);

    if (size == 0 || memchr(bytes, 0, size))
        return NULL;
    if (g_utf8_validate_len(bytes, size, NULL))
        return g_strndup(bytes, size);
    /* Netscape wrote the system's code page. */
    if (g_str_equal(reader->file->encoding, "UTF-8")) {
        sb_take_string(&reader->file->encoding, sb_encoding_guess(bytes, size));
        reader->file->encoding_guessed = TRUE;
    }

    char *converted = g_convert(bytes, (gssize)size, "UTF-8", reader->file->encoding, NULL, NULL, NULL);

    return converted ? converted : g_utf8_make_valid(bytes, (gssize)size);
}

static gboolean finish_contact(Reader *reader, GError **error)
{
    reader->change = FALSE;
    if (!reader->contact)
        return TRUE;
    return sb_contact_finish(g_steal_pointer(&reader->contact), reader->file->contacts, error);
}

static gboolean take_attribute(Reader *reader, const char *text, GError **error)
{
    static SbPattern head = {"^([a-z][\\w.-]*)[\\w;-]*:"};
    static SbPattern binary = {"photo|certificate|guid|sid$|password"};
    g_autofree char *written = sb_pattern_find(&head, text, 1);
    g_autofree char *name = written ? g_ascii_strdown(written, -1) : g_strdup("");
    const char *rest = written ? strchr(text, ':') + 1 : "";

    if (g_str_equal(name, "dn") && !finish_contact(reader, error))
        return FALSE;
    if ((!reader->contact && g_str_equal(name, "version")) || sb_pattern_is_in(&binary, name))
        return TRUE;
    if (!reader->contact)
        reader->contact = sb_contact_new(reader->line);

    g_autofree char *value = *rest == ':' ? decode_base64(reader, rest + 1) : g_strstrip(g_strdup(rest));

    if (g_str_equal(name, "changetype") && g_strcmp0(value, "add") != 0)
        reader->change = TRUE;
    /* A value after "<" is the address of another file, which is never opened. */
    if (!written || *rest == '<' || reader->change)
        sb_contact_note_unread(reader->contact, reader->line, text);
    else if (value)
        take_value(reader, name, value);
    return TRUE;
}

static gboolean flush(Reader *reader, GError **error)
{
    g_autofree char *text = g_utf8_make_valid(reader->attribute->str, -1);

    g_string_truncate(reader->attribute, 0);
    if (!*text || *text == '#')
        return TRUE;
    return take_attribute(reader, text, error);
}

static gboolean line_cb(GString *line, guint number, gboolean ended, gpointer user_data, GError **error)
{
    Reader *reader = user_data;

    if (*line->str == ' ' && reader->attribute->len > 0) {
        if (reader->attribute->len < ATTRIBUTE_MAX)
            g_string_append(reader->attribute, line->str + 1);
        return TRUE;
    }
    if (!flush(reader, error))
        return FALSE;
    reader->line = number;
    g_string_assign(reader->attribute, g_strchug(line->str));
    if (reader->attribute->len == 0)
        return finish_contact(reader, error);
    return TRUE;
}

gboolean sb_ldif_read(SbInput *input, SbContactFile *file, GError **error)
{
    g_autoptr(GString) attribute = g_string_new(NULL);
    Reader reader = {.file = file, .attribute = attribute};
    gboolean done = sb_input_read_lines(input, SB_INPUT_AS_UTF8, line_cb, &reader, error);

    if (done)
        done = flush(&reader, error);
    if (done)
        done = finish_contact(&reader, error);
    sb_contact_free(reader.contact);
    return done;
}
