#include "sb-entry.h"

#include "sb-alpha.h"
#include "sb-mailbox-kinds.h"
#include "sb-number.h"

#include <glib/gi18n.h>
#include <locale.h>

static void extra_number_free(gpointer data)
{
    SbExtraNumber *extra = data;

    g_free(extra->number);
    g_free(extra->label);
    g_free(extra->subaddress);
    g_free(extra->capability);
    g_free(extra);
}

SbEntry *sb_entry_new(void)
{
    SbEntry *entry = g_new0(SbEntry, 1);

    entry->name = g_strdup("");
    entry->second_name = g_strdup("");
    entry->time = g_strdup("");
    entry->capability = g_strdup("");
    entry->kinds = g_strdup("");
    for (guint part = 0; part < SB_N_DIAL_PARTS; part++)
        entry->dial[part] = g_strdup("");
    entry->extra_numbers = g_ptr_array_new_with_free_func(extra_number_free);
    entry->emails = g_ptr_array_new_with_free_func(g_free);
    entry->groups = g_ptr_array_new_with_free_func(g_free);
    entry->duration = -1;
    return entry;
}

SbEntry *sb_entry_new_withheld(guint slot)
{
    SbEntry *entry = sb_entry_new();

    entry->slot = slot;
    entry->hidden = entry->withheld = TRUE;
    return entry;
}

void sb_entry_free(SbEntry *entry)
{
    if (!entry)
        return;
    g_free(entry->name);
    g_free(entry->second_name);
    g_free(entry->time);
    g_free(entry->capability);
    g_free(entry->kinds);
    for (guint part = 0; part < SB_N_DIAL_PARTS; part++)
        g_free(entry->dial[part]);
    g_ptr_array_unref(entry->extra_numbers);
    g_ptr_array_unref(entry->emails);
    g_ptr_array_unref(entry->groups);
    g_free(entry);
}

GPtrArray *sb_entry_array_new(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify)sb_entry_free);
}

SbExtraNumber *sb_entry_add_number(SbEntry *entry, const char *number, const char *label)
{
    SbExtraNumber *extra = g_new(SbExtraNumber, 1);

    *extra = (SbExtraNumber){.number = g_strdup(number), .label = g_strdup(label)};
    g_ptr_array_add(entry->extra_numbers, extra);
    return extra;
}

SbExtraNumber *sb_entry_copy_number(SbEntry *entry, const SbExtraNumber *extra)
{
    SbExtraNumber *copy = sb_entry_add_number(entry, extra->number, extra->label);

    copy->subaddress = g_strdup(extra->subaddress);
    copy->capability = g_strdup(extra->capability);
    return copy;
}

gboolean sb_entry_is_secret(const SbEntry *entry, gboolean reveal)
{
    return entry && entry->hidden && (!reveal || entry->foreign);
}

gboolean sb_strings_have(const GPtrArray *strings, const char *text)
{
    return g_ptr_array_find_with_equal_func((GPtrArray *)strings, text, g_str_equal, NULL);
}

void sb_strings_add_unique(GPtrArray *strings, const char *text)
{
    if (*text && !sb_strings_have(strings, text))
        g_ptr_array_add(strings, g_strdup(text));
}

static void assign_strings(GPtrArray *target, const GPtrArray *source)
{
    g_ptr_array_set_size(target, 0);
    for (guint i = 0; i < source->len; i++)
        g_ptr_array_add(target, g_strdup(source->pdata[i]));
}

void sb_entry_assign(SbEntry *entry, const SbEntry *source, SbFields fields)
{
    for (guint part = 0; part < SB_N_DIAL_PARTS; part++)
        if (fields & 1U << part)
            sb_take_string(&entry->dial[part], g_strdup(source->dial[part]));
    if (fields & SB_FIELD_NAME)
        sb_take_string(&entry->name, g_strdup(source->name));
    if (fields & SB_FIELD_SECOND_NAME)
        sb_take_string(&entry->second_name, g_strdup(source->second_name));
    if (fields & SB_FIELD_CAPABILITY)
        sb_take_string(&entry->capability, g_strdup(source->capability));
    if (fields & SB_FIELD_KINDS)
        sb_take_string(&entry->kinds, g_strdup(source->kinds));
    if (fields & SB_FIELD_EMAILS)
        assign_strings(entry->emails, source->emails);
    if (fields & SB_FIELD_GROUPS)
        assign_strings(entry->groups, source->groups);
    if (fields & SB_FIELD_HIDDEN)
        entry->hidden = source->hidden;
    if (fields & SB_FIELD_EXTRA_NUMBERS) {
        g_ptr_array_set_size(entry->extra_numbers, 0);
        for (guint i = 0; i < source->extra_numbers->len; i++)
            sb_entry_copy_number(entry, source->extra_numbers->pdata[i]);
    }
}

SbEntry *sb_entry_copy(const SbEntry *entry)
{
    SbEntry *copy = sb_entry_new();

    sb_entry_assign(copy, entry, SB_FIELDS_ALL);
    sb_take_string(&copy->time, g_strdup(entry->time));
    copy->slot = entry->slot;
    copy->withheld = entry->withheld;
    copy->foreign = entry->foreign;
    copy->brief = entry->brief;
    copy->unreadable = entry->unreadable;
    copy->damaged = entry->damaged;
    copy->damage = entry->damage;
    copy->duration = entry->duration;
    copy->result = entry->result;
    return copy;
}

static gboolean equal_if_given(const char *a, const char *b)
{
    return !a || !b || g_str_equal(a, b);
}

gboolean sb_extra_numbers_equal(gconstpointer a, gconstpointer b)
{
    const SbExtraNumber *x = a, *y = b;

    return g_str_equal(x->number, y->number) && g_str_equal(x->label, y->label) &&
           equal_if_given(x->subaddress, y->subaddress) && equal_if_given(x->capability, y->capability);
}

static gboolean arrays_equal(const GPtrArray *a, const GPtrArray *b, GEqualFunc equal)
{
    gboolean same = a->len == b->len;

    for (guint i = 0; same && i < a->len; i++)
        same = equal(a->pdata[i], b->pdata[i]);
    return same;
}

SbFields sb_entry_differences(const SbEntry *a, const SbEntry *b)
{
    SbFields fields = 0;

    for (guint part = 0; part < SB_N_DIAL_PARTS; part++)
        fields |= g_str_equal(a->dial[part], b->dial[part]) ? 0 : 1U << part;
    fields |= g_str_equal(a->name, b->name) ? 0 : SB_FIELD_NAME;
    fields |= g_str_equal(a->second_name, b->second_name) ? 0 : SB_FIELD_SECOND_NAME;
    fields |=
        arrays_equal(a->extra_numbers, b->extra_numbers, sb_extra_numbers_equal) ? 0 : SB_FIELD_EXTRA_NUMBERS;
    fields |= arrays_equal(a->emails, b->emails, g_str_equal) ? 0 : SB_FIELD_EMAILS;
    fields |= arrays_equal(a->groups, b->groups, g_str_equal) ? 0 : SB_FIELD_GROUPS;
    fields |= g_str_equal(a->capability, b->capability) ? 0 : SB_FIELD_CAPABILITY;
    fields |= g_str_equal(a->kinds, b->kinds) ? 0 : SB_FIELD_KINDS;
    return fields | (!a->hidden == !b->hidden ? 0 : SB_FIELD_HIDDEN);
}

SbFields sb_entry_fields(const SbEntry *entry)
{
    g_autoptr(SbEntry) empty = sb_entry_new();

    return sb_entry_differences(entry, empty);
}

gboolean sb_entry_is_blank(const SbEntry *entry)
{
    return !(sb_entry_fields(entry) & (SB_FIELD_NAME | SB_FIELDS_DIAL));
}

/* An empty `label` matches any. */
static gboolean has_extra_number(const SbEntry *entry, const char *number, const char *label)
{
    for (guint i = 0; i < entry->extra_numbers->len; i++) {
        const SbExtraNumber *extra = entry->extra_numbers->pdata[i];

        if (g_str_equal(extra->number, number) && (!*label || g_str_equal(extra->label, label)))
            return TRUE;
    }
    return FALSE;
}

gboolean sb_entry_has_number(const SbEntry *entry, const char *number)
{
    return g_str_equal(entry->number, number) || has_extra_number(entry, number, "");
}

static gboolean text_covers(const char *whole, const char *part)
{
    return !*part || g_str_equal(whole, part);
}

static gboolean strings_cover(const GPtrArray *whole, const GPtrArray *part)
{
    for (guint i = 0; i < part->len; i++)
        if (!sb_strings_have(whole, part->pdata[i]))
            return FALSE;
    return TRUE;
}

gboolean sb_entry_covers(const SbEntry *whole, const SbEntry *part)
{
    if (!text_covers(whole->name, part->name))
        return FALSE;
    for (guint i = 0; i < SB_N_DIAL_PARTS; i++)
        if (!text_covers(whole->dial[i], part->dial[i]))
            return FALSE;
    for (guint i = 0; i < part->extra_numbers->len; i++) {
        const SbExtraNumber *extra = part->extra_numbers->pdata[i];

        if (!has_extra_number(whole, extra->number, extra->label))
            return FALSE;
    }
    return text_covers(whole->second_name, part->second_name) && text_covers(whole->time, part->time) &&
           text_covers(whole->capability, part->capability) && strings_cover(whole->emails, part->emails) &&
           strings_cover(whole->groups, part->groups);
}

gboolean sb_entries_cover(const GPtrArray *entries, const SbEntry *part)
{
    for (guint i = 0; i < entries->len; i++)
        if (sb_entry_covers(entries->pdata[i], part))
            return TRUE;
    return FALSE;
}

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

const char *sb_entry_title(const SbEntry *entry)
{
    if (*entry->name || *entry->number)
        return *entry->name ? entry->name : entry->number;
    if (entry->emails->len > 0)
        return entry->emails->pdata[0];
    return entry->withheld ? _("Hidden Entry") : _("No Name");
}

static void append_part(GString *text, const char *part)
{
    if (*part)
        g_string_append_printf(text, "%s%s", text->len > 0 ? " · " : "", part);
}

char *sb_entry_summary(const SbEntry *entry)
{
    GString *text = g_string_new(NULL);
    g_autofree char *kinds = sb_mailbox_kinds_describe(entry->kinds);

    append_part(text, entry->withheld ? sb_entry_title(entry) : entry->name);
    append_part(text, entry->second_name);
    for (guint part = 0; part < SB_N_DIAL_PARTS; part++)
        append_part(text, entry->dial[part]);
    for (guint i = 0; i < entry->extra_numbers->len; i++)
        append_part(text, ((SbExtraNumber *)entry->extra_numbers->pdata[i])->number);
    for (guint i = 0; i < entry->emails->len; i++)
        append_part(text, entry->emails->pdata[i]);
    for (guint i = 0; i < entry->groups->len; i++)
        append_part(text, entry->groups->pdata[i]);
    append_part(text, entry->capability);
    append_part(text, kinds);
    return g_string_free(text, FALSE);
}

char *sb_entry_duration(const SbEntry *entry)
{
    int seconds = entry->duration;

    if (seconds < 0 || entry->result == SB_CALL_MISSED)
        return g_strdup("");
    if (seconds < 3600)
        return g_strdup_printf("%d:%02d", seconds / 60, seconds % 60);
    return g_strdup_printf("%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
}

char *sb_entry_sort_key(const SbEntry *entry)
{
    g_autofree char *folded = g_utf8_casefold(*entry->name ? entry->name : entry->number, -1);
    /* Decomposed, so that É stays with E even in a locale with no rules for it. */
    g_autofree char *decomposed = g_utf8_normalize(folded, -1, G_NORMALIZE_NFKD);
    gboolean plain_locale = g_str_has_prefix(setlocale(LC_COLLATE, NULL), "C") ||
                            g_str_equal(setlocale(LC_COLLATE, NULL), "POSIX");

    return plain_locale ? g_steal_pointer(&decomposed) : g_utf8_collate_key(folded, -1);
}
