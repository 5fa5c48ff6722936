#include "sb-legacy.h"

#include "sb-number-offer.h"

#include <string.h>

typedef struct {
    SbContactFile *file;
    SbContact *contact;
    char *type, *text, *place, *key; /* of Gammu's current value */
} Reader;

static gboolean finish_contact(Reader *reader, GError **error)
{
    if (!reader->contact)
        return TRUE;
    return sb_contact_finish(g_steal_pointer(&reader->contact), reader->file->contacts, error);
}

static void flush_gammu_value(Reader *reader)
{
    static const char *const name_types[] = {[SB_NAME_FULL] = "Name",
                                             [SB_NAME_GIVEN] = "FirstName",
                                             [SB_NAME_MIDDLE] = "SecondName",
                                             [SB_NAME_FAMILY] = "LastName",
                                             [SB_NAME_COMPANY] = "Company"};
    SbContact *contact = reader->contact;
    g_autofree char *type = g_steal_pointer(&reader->type);
    g_autofree char *text = g_steal_pointer(&reader->text);
    g_autofree char *place = g_steal_pointer(&reader->place);
    g_autofree char *words = g_strjoin(" ", type, place, NULL);

    if (!contact || !type || !text)
        return;
    if (g_str_has_prefix(type, "Number"))
        sb_number_offer_take(contact, &(SbNumberOffer){.text = text,
                                                       .kind = sb_number_kind_of(words),
                                                       .preferred = g_str_equal(type, "NumberGeneral")});
    else if (g_str_has_prefix(type, "Email"))
        sb_contact_add_addresses(contact, text);
    else if (g_str_equal(type, "NickName"))
        sb_contact_set_second_name(contact, text);
    else if (!g_str_has_suffix(type, "Name"))
        sb_contact_note_stray(contact, 0, type, text);
    for (guint part = 0; part < SB_N_NAME_PARTS; part++)
        if (g_str_equal(type, name_types[part]))
            sb_contact_set_name(contact, part, text);
}

static gboolean read_all(SbInput *input, SbLineFunc func, SbContactFile *file, GError **error)
{
    Reader reader = {.file = file};
    gboolean done = sb_input_read_lines(input, SB_INPUT_AS_UTF8, func, &reader, error);

    flush_gammu_value(&reader);
    if (done)
        done = finish_contact(&reader, error);
    g_clear_pointer(&reader.contact, sb_contact_free);
    g_free(reader.key);
    return done;
}

static char *unquote(const char *text)
{
    const char *first = strchr(text, '"'), *last = strrchr(text, '"');

    return first != last ? g_strndup(first + 1, last - first - 1) : g_strdup(text);
}

static char *decode_ucs2_hex(const char *hex)
{
    g_autoptr(GByteArray) bytes = sb_hex_decode(hex);

    return bytes ? g_convert((const char *)bytes->data, bytes->len, "UTF-8", "UTF-16BE", NULL, NULL, NULL)
                 : NULL;
}

/* Lines such as "Entry01Type = Name", in sections such as "[SIMPBK001]". */
static gboolean gammu_cb(GString *line, guint number, gboolean ended, gpointer user_data, GError **error)
{
    Reader *reader = user_data;
    g_autofree char *valid = g_strstrip(g_utf8_make_valid(line->str, -1));
    g_auto(GStrv) halves = g_strsplit(valid, "=", 2);

    if (*valid == '[') {
        flush_gammu_value(reader);
        if (!finish_contact(reader, error))
            return FALSE;
        reader->contact = strstr(valid, "PBK") ? sb_contact_new(number) : NULL;
    }
    if (!g_str_has_prefix(valid, "Entry") || !halves[1])
        return TRUE;

    const char *field = g_strchomp(halves[0]) + strlen("Entry"), *value = g_strstrip(halves[1]);
    g_autofree char *key = g_strndup(field, strspn(field, "0123456789"));
    g_autofree char *unicode = g_str_has_suffix(field, "TextUnicode") ? decode_ucs2_hex(value) : NULL;

    if (g_strcmp0(key, reader->key) != 0)
        flush_gammu_value(reader);
    field += strlen(key);
    sb_take_string(&reader->key, g_steal_pointer(&key));
    if (g_str_equal(field, "Type"))
        sb_take_string(&reader->type, g_strdup(value));
    else if (g_str_equal(field, "Location"))
        sb_take_string(&reader->place, g_strdup(value));
    else if (unicode || (g_str_equal(field, "Text") && !reader->text))
        sb_take_string(&reader->text, unicode ? g_steal_pointer(&unicode) : unquote(value));
    return TRUE;
}

gboolean sb_legacy_read_gammu(SbInput *input, SbContactFile *file, GError **error)
{
    return read_all(input, gammu_cb, file, error);
}

/* "name",number. Quotes in the name are not escaped. */
static gboolean pysimreader_cb(GString *line, guint number, gboolean ended, gpointer user_data,
                               GError **error)
{
    Reader *reader = user_data;
    g_autofree char *valid = g_strstrip(g_utf8_make_valid(line->str, -1));
    g_autofree char *name = unquote(valid);
    const char *rest = strrchr(valid, '"');

    if (!*valid || *valid == '#')
        return TRUE;
    reader->contact = sb_contact_new(number);
    sb_contact_set_name(reader->contact, SB_NAME_FULL, name);
    if (rest)
        sb_number_offer_take(reader->contact,
                             &(SbNumberOffer){.text = rest + strspn(rest, "\", "), .kind = SB_NUMBER_OTHER});
    return finish_contact(reader, error);
}

gboolean sb_legacy_read_pysimreader(SbInput *input, SbContactFile *file, GError **error)
{
    return read_all(input, pysimreader_cb, file, error);
}

static gboolean monosim_cb(GString *line, guint number, gboolean ended, gpointer user_data, GError **error)
{
    Reader *reader = user_data;
    g_autofree char *valid = g_utf8_make_valid(line->str, -1);

    if (*valid && !reader->contact)
        reader->contact = sb_contact_new(number);
    if (*valid && number % 2 == 1)
        sb_contact_set_name(reader->contact, SB_NAME_FULL, valid);
    else if (*valid)
        sb_number_offer_take(reader->contact, &(SbNumberOffer){.text = valid, .kind = SB_NUMBER_OTHER});
    if (number % 2 == 1)
        return TRUE;
    return finish_contact(reader, error);
}

gboolean sb_legacy_read_monosim(SbInput *input, SbContactFile *file, GError **error)
{
    return read_all(input, monosim_cb, file, error);
}
