#include "sb-entry-normalize.h"

#include "sb-alpha.h"
#include "sb-mailbox-kinds.h"
#include "sb-number-reader.h"

#include <glib/gi18n.h>

static gboolean replace(char **target, char *value)
{
    if (value)
        sb_take_string(target, value);
    return value != NULL;
}

static gboolean normalize_text(char **text, GError **error)
{
    g_autoptr(GByteArray) bytes = sb_alpha_encode(*text, error);

    if (!bytes)
        return FALSE;
    return replace(text, g_utf8_normalize(*text, -1, G_NORMALIZE_NFC));
}

static gboolean normalize_emails(GPtrArray *emails, GError **error)
{
    for (guint i = emails->len; i-- > 0;) {
        char **text = (char **)&emails->pdata[i];

        if (!normalize_text(text, error))
            return FALSE;
        /* TS 31.102 4.4.2.13 has no UCS2 form for addresses. */
        if (!sb_alpha_is_default(*text))
            return SB_CODEC_FAIL(
                error, INVALID,
                _("The address “%s” has a character that a SIM cannot store in an e-mail address."), *text);
        if (!**text)
            g_ptr_array_remove_index(emails, i);
    }
    return TRUE;
}

static gboolean normalize_groups(GPtrArray *groups, GError **error)
{
    for (guint i = groups->len; i-- > 0;) {
        char **text = (char **)&groups->pdata[i];
        guint first = i;

        if (!normalize_text(text, error))
            return FALSE;
        g_ptr_array_find_with_equal_func(groups, *text, g_str_equal, &first);
        if (!**text || first < i)
            g_ptr_array_remove_index(groups, i);
    }
    return TRUE;
}

static gboolean normalize_extra_numbers(GPtrArray *numbers, GError **error)
{
    for (guint i = numbers->len; i-- > 0;) {
        SbExtraNumber *extra = numbers->pdata[i];

        if (!replace(&extra->number, sb_number_reader_typed(extra->number, error)))
            return FALSE;
        if (!normalize_text(&extra->label, error))
            return FALSE;
        if (!*extra->number)
            g_ptr_array_remove_index(numbers, i);
    }
    return TRUE;
}

static gboolean normalize_capability(char **hex, GError **error)
{
    g_autoptr(GByteArray) bytes = sb_hex_decode(*hex);

    if (!bytes)
        return SB_CODEC_FAIL(error, INVALID, _("A capability record is pairs of hex digits, such as 01a0."));
    if (bytes->len > 0 && (bytes->data[0] == SB_UNUSED || sb_bytes_all(bytes->data, bytes->len, 0)))
        return SB_CODEC_FAIL(error, INVALID,
                             _("“%s” would be a blank capability record. Give an empty value for none."),
                             *hex);

    guint size = bytes->len;

    while (size > 0 && size > bytes->data[0] + 1U && bytes->data[size - 1] == SB_UNUSED)
        size--;
    return replace(hex, sb_hex_encode(bytes->data, size));
}

static gboolean normalize_kinds(char **text, GError **error)
{
    guint kinds;

    if (!sb_mailbox_kinds_parse(*text, &kinds, error))
        return FALSE;
    return replace(text, sb_mailbox_kinds_print(kinds));
}

static gboolean normalize_dial(char **text, SbDialPart part, GError **error)
{
    if (part == SB_DIAL_NUMBER)
        return replace(text, sb_number_reader_typed(*text, error));

    g_autofree char *trimmed = g_strstrip(g_strdup(*text));
    gboolean number = part == SB_DIAL_SMSC && g_ascii_strcasecmp(trimmed, SB_ANY) != 0;

    if (number && !replace(text, sb_number_reader_typed(*text, error)))
        return FALSE;
    return replace(text, sb_dial_normalize(part, *text, error));
}

gboolean sb_entry_normalize(SbEntry *entry, SbFields fields, GError **error)
{
    for (guint part = 0; part < SB_N_DIAL_PARTS; part++)
        if (fields & 1U << part && !normalize_dial(&entry->dial[part], part, error))
            return FALSE;
    if (fields & SB_FIELD_CAPABILITY && !normalize_capability(&entry->capability, error))
        return FALSE;
    if (fields & SB_FIELD_KINDS && !normalize_kinds(&entry->kinds, error))
        return FALSE;
    if (fields & SB_FIELD_NAME && !normalize_text(&entry->name, error))
        return FALSE;
    if (fields & SB_FIELD_SECOND_NAME && !normalize_text(&entry->second_name, error))
        return FALSE;
    if (fields & SB_FIELD_EXTRA_NUMBERS && !normalize_extra_numbers(entry->extra_numbers, error))
        return FALSE;
    if (fields & SB_FIELD_EMAILS && !normalize_emails(entry->emails, error))
        return FALSE;
    if (fields & SB_FIELD_GROUPS && !normalize_groups(entry->groups, error))
        return FALSE;
    return TRUE;
}
