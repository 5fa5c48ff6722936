#include "sb-ldif.h"

#include "sb-encoding.h"
#include "sb-number-offer.h"
#include "sb-pattern.h"

#include <string.h>

#define ATTRIBUTE_MAX 16384
#define MEANINGS_KEPT 1000
#define NAME_CHARACTERS "abcdefghijklmnopqrstuvwxyz0123456789-._"

typedef struct {
    SbContactFile *file;
    SbContact *contact;
    GString *attribute; /* unfolded */
    GHashTable *meanings;
    char *dn;
    guint line;
    gboolean change; /* the record changes or deletes an entry, and describes none */
} Reader;

typedef enum {
    /* The first five are the SbNameParts. */
    DISPLAY_NAME = SB_N_NAME_PARTS,
    SECOND_NAME,
    NUMBER,
    ADDRESS,
    OF_NO_USE,
    MAY_HOLD_ANY,
} Meaning;

/* Of RFC 4519 and 2798, Active Directory and Mozilla. */
static guint find_meaning(const char *name)
{
    static struct {
        SbPattern names;
        guint meaning;
    } known[] = {
        {{"^(cn|commonname)$"}, SB_NAME_FULL},
        {{"^(givenname|gn)$"}, SB_NAME_GIVEN},
        {{"^middlename$"}, SB_NAME_MIDDLE},
        {{"^(sn|surname)$"}, SB_NAME_FAMILY},
        {{"^(o|company)$"}, SB_NAME_COMPANY},
        {{"^displayname$"}, DISPLAY_NAME},
        {{"nickname$"}, SECOND_NAME},
        /* An internal extension. */
        {{"ipphone$"}, MAY_HOLD_ANY},
        {{"phone(number)?$|mobile$|pager$|^fax$"}, NUMBER},
        {{"^(e?mail|othermailbox|mailalternateaddress)$|secondemail$"}, ADDRESS},
        {{"^(dn|objectclass|member|changetype|postalcode)$|time|when|id(number)?$|url$|photo|certificate|password"},
         OF_NO_USE},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(known); i++)
        if (sb_pattern_is_in(&known[i].names, name))
            return known[i].meaning;
    return MAY_HOLD_ANY;
}

/* A directory has the same few attributes over and over. */
static guint meaning_of(Reader *reader, const char *name)
{
    gpointer known;

    if (g_hash_table_lookup_extended(reader->meanings, name, NULL, &known))
        return GPOINTER_TO_UINT(known);

    guint meaning = find_meaning(name);

    if (g_hash_table_size(reader->meanings) < MEANINGS_KEPT)
        g_hash_table_insert(reader->meanings, g_strdup(name), GUINT_TO_POINTER(meaning));
    return meaning;
}

static SbNumberKind kind_of(const char *name)
{
    if (g_str_equal(name, "telephonenumber"))
        return SB_NUMBER_WORK;
    return strstr(name, "facsimile") ? SB_NUMBER_FAX : sb_number_kind_of(name);
}

static void take_value(Reader *reader, const char *name, guint meaning, const char *value)
{
    SbContact *contact = reader->contact;

    switch (meaning) {
    case DISPLAY_NAME:
        /* A directory's common name may be a login. */
        if (*value)
            g_clear_pointer(&contact->names[SB_NAME_FULL], g_free);
        sb_contact_set_name(contact, SB_NAME_FULL, value);
        break;
    case SECOND_NAME:
        sb_contact_set_second_name(contact, value);
        break;
    case NUMBER:
        sb_number_offer_take(contact, &(SbNumberOffer){.text = value, .kind = kind_of(name)});
        break;
    case ADDRESS:
        sb_contact_add_addresses(contact, value);
        break;
    case MAY_HOLD_ANY:
        sb_contact_note_stray(contact, reader->line, name, value);
        break;
    default:
        sb_contact_set_name(contact, meaning, value);
    }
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
    static SbPattern common_name = {"^cn=((\\\\.|[^,\\\\])+)"};
    g_autoptr(SbContact) contact = g_steal_pointer(&reader->contact);
    g_autofree char *dn = g_steal_pointer(&reader->dn);

    reader->change = FALSE;
    if (!contact)
        return TRUE;

    gboolean named =
        contact->names[SB_NAME_FULL] || contact->names[SB_NAME_GIVEN] || contact->names[SB_NAME_FAMILY];
    g_autofree char *name = dn && !named ? sb_pattern_find(&common_name, dn, 1) : NULL;

    if (name)
        sb_contact_set_name(contact, SB_NAME_FULL, g_strdelimit(name, "\\", ' '));
    return sb_contact_finish(g_steal_pointer(&contact), reader->file->contacts, error);
}

/* In lower case and without its options; empty if the line is no attribute. */
static char *name_of(const char *text)
{
    const char *colon = strchr(text, ':');
    char *name = g_ascii_strdown(text, colon ? colon - text : 0);
    gsize length = strspn(name, NAME_CHARACTERS);

    name[name[length] == ';' || !name[length] ? length : 0] = '\0';
    return name;
}

static gboolean take_attribute(Reader *reader, const char *text, GError **error)
{
    g_autofree char *name = name_of(text);
    const char *rest = *name ? strchr(text, ':') + 1 : "";
    guint meaning = meaning_of(reader, name);
    gboolean starts = g_str_equal(name, "dn");

    if (starts && !finish_contact(reader, error))
        return FALSE;
    if (!reader->contact && g_str_equal(name, "version"))
        return TRUE;
    if (!reader->contact)
        reader->contact = sb_contact_new(reader->line);
    reader->change |= g_str_equal(name, "changetype") && !strstr(rest, "add");
    if (meaning == OF_NO_USE && !starts && !reader->change)
        return TRUE;

    g_autofree char *value = *rest == ':' ? decode_base64(reader, rest + 1) : g_strstrip(g_strdup(rest));

    /* A value after "<" is the address of another file, which is never opened. */
    if (!*name || *rest == '<' || reader->change)
        sb_contact_note_unread(reader->contact, reader->line, text);
    else if (starts)
        reader->dn = g_steal_pointer(&value);
    else if (value)
        take_value(reader, name, meaning, value);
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
    g_autoptr(GHashTable) meanings = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    Reader reader = {.file = file, .attribute = attribute, .meanings = meanings};
    gboolean done = sb_input_read_lines(input, SB_INPUT_AS_UTF8, line_cb, &reader, error);

    if (done)
        done = flush(&reader, error);
    if (done)
        done = finish_contact(&reader, error);
    sb_contact_free(reader.contact);
    g_free(reader.dn);
    return done;
}
