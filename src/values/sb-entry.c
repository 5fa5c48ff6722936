#include "sb-entry.h"

#include "sb-number-forms.h"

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
    entry->extra_numbers = g_ptr_array_new_with_free_func(sb_extra_number_free);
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

static gboolean arrays_equal(const GPtrArray *a, const GPtrArray *b, GEqualFunc equal)
{
    if (a->len != b->len)
        return FALSE;
    for (guint i = 0; i < a->len; i++)
        if (!equal(a->pdata[i], b->pdata[i]))
            return FALSE;
    return TRUE;
}

SbFields sb_entry_differences(const SbEntry *a, const SbEntry *b)
{
    SbFields fields = 0;

    for (guint part = 0; part < SB_N_DIAL_PARTS; part++)
        if (!g_str_equal(a->dial[part], b->dial[part]))
            fields |= 1U << part;
    if (!g_str_equal(a->name, b->name))
        fields |= SB_FIELD_NAME;
    if (!g_str_equal(a->second_name, b->second_name))
        fields |= SB_FIELD_SECOND_NAME;
    if (!arrays_equal(a->extra_numbers, b->extra_numbers, sb_extra_numbers_equal))
        fields |= SB_FIELD_EXTRA_NUMBERS;
    if (!arrays_equal(a->emails, b->emails, g_str_equal))
        fields |= SB_FIELD_EMAILS;
    if (!arrays_equal(a->groups, b->groups, g_str_equal))
        fields |= SB_FIELD_GROUPS;
    if (!g_str_equal(a->capability, b->capability))
        fields |= SB_FIELD_CAPABILITY;
    if (!g_str_equal(a->kinds, b->kinds))
        fields |= SB_FIELD_KINDS;
    if (!a->hidden != !b->hidden)
        fields |= SB_FIELD_HIDDEN;
    return fields;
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

const char *sb_entry_find_number(const SbEntry *entry, const char *number)
{
    if (sb_number_forms_are_same(entry->number, number))
        return entry->number;
    for (guint i = 0; i < entry->extra_numbers->len; i++) {
        const SbExtraNumber *extra = entry->extra_numbers->pdata[i];

        if (sb_number_forms_are_same(extra->number, number))
            return extra->number;
    }
    return NULL;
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

gboolean sb_entry_array_covers(const GPtrArray *entries, const SbEntry *part)
{
    for (guint i = 0; i < entries->len; i++)
        if (sb_entry_covers(entries->pdata[i], part))
            return TRUE;
    return FALSE;
}
