#include "sb-duplicate.h"

#include "sb-number-forms.h"

gboolean sb_duplicate_is_pair(const SbEntry *a, const SbEntry *b, gboolean same_name)
{
    if (sb_entry_differences(a, b) & (SB_FIELD_HIDDEN | SB_FIELD_SUBADDRESS | SB_FIELD_SMSC | SB_FIELD_APN |
                                      SB_FIELD_CAPABILITY | SB_FIELD_KINDS))
        return FALSE;
    if (*a->second_name && *b->second_name && !g_str_equal(a->second_name, b->second_name))
        return FALSE;
    if (!*a->number || !*b->number)
        return same_name && *a->name;
    return sb_entry_find_number(a, b->number) || sb_entry_find_number(b, a->number);
}

SbEntry *sb_duplicate_unite(const SbEntry *kept, const SbEntry *other)
{
    SbEntry *entry = sb_entry_copy(kept);

    sb_entry_assign(entry, other,
                    ~sb_entry_fields(kept) & (SB_FIELD_NAME | SB_FIELD_NUMBER | SB_FIELD_SECOND_NAME));
    if (*other->number == '+' && sb_number_forms_are_same(entry->number, other->number))
        sb_entry_assign(entry, other, SB_FIELD_NUMBER);
    if (*other->number && !sb_entry_find_number(entry, other->number))
        sb_entry_add_number(entry, other->number, "");
    for (guint i = 0; i < other->extra_numbers->len; i++) {
        const SbExtraNumber *extra = other->extra_numbers->pdata[i];

        if (!sb_entry_find_number(entry, extra->number))
            sb_entry_copy_number(entry, extra);
    }
    for (guint i = 0; i < other->emails->len; i++)
        sb_strings_add_unique(entry->emails, other->emails->pdata[i]);
    for (guint i = 0; i < other->groups->len; i++)
        sb_strings_add_unique(entry->groups, other->groups->pdata[i]);
    return entry;
}
