#include "sb-entry-normalize.h"

#include "sb-alpha.h"
#include "sb-mailbox-kinds.h"
#include "sb-number.h"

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

    return bytes && replace(text, g_utf8_normalize(*text, -1, G_NORMALIZE_NFC));
}

static gboolean normalize_strings(GPtrArray *strings, gboolean emails, GError **error)
{
    for (guint i = strings->len; i-- > 0;) {
        char **text = (char **)&strings->pdata[i];
        guint first = i;

        if (!normalize_text(text, error))
            return FALSE;
        /* TS 31.102 4.4.2.13 has no UCS2 form for addresses. */
        if (emails && !sb_alpha_is_default(*text))
            return SB_CODEC_FAIL(
                error, INVALID,
                _("The address “%s” has a character that a SIM cannot store in an e-mail address."), *text);
        if (!emails)
            g_ptr_array_find_with_equal_func(strings, *text, g_str_equal, &first);
        if (!**text || first < i)
            g_ptr_array_remove_index(strings, i);
    }
    return TRUE;
}

static gboolean normalize_extra_numbers(GPtrArray *numbers, GError **error)
{
    for (guint i = numbers->len; i-- > 0;) {
        SbExtraNumber *extra = numbers->pdata[i];

        if (!replace(&extra->number, sb_number_normalize(extra->number, error)) ||
            !normalize_text(&extra->label, error))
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

    return sb_mailbox_kinds_parse(*text, &kinds, error) && replace(text, sb_mailbox_kinds_print(kinds));
}

gboolean sb_entry_normalize(SbEntry *entry, SbFields fields, GError **error)
{
    for (guint part = 0; part < SB_N_DIAL_PARTS; part++)
        if (fields & 1U << part &&
            !replace(&entry->dial[part], sb_dial_normalize(part, entry->dial[part], error)))
            return FALSE;
    if (fields & SB_FIELD_CAPABILITY && !normalize_capability(&entry->capability, error))
        return FALSE;
    if (fields & SB_FIELD_KINDS && !normalize_kinds(&entry->kinds, error))
        return FALSE;
    return (!(fields & SB_FIELD_NAME) || normalize_text(&entry->name, error)) &&
           (!(fields & SB_FIELD_SECOND_NAME) || normalize_text(&entry->second_name, error)) &&
           (!(fields & SB_FIELD_EXTRA_NUMBERS) || normalize_extra_numbers(entry->extra_numbers, error)) &&
           (!(fields & SB_FIELD_EMAILS) || normalize_strings(entry->emails, TRUE, error)) &&
           (!(fields & SB_FIELD_GROUPS) || normalize_strings(entry->groups, FALSE, error));
}
