#include "sb-duplicate.h"

#include <string.h>

/* Two numbers that are shorter are never taken for forms of one another. */
#define NATIONAL_DIGITS_MIN 7

/* The same, or one is the other's national form. */
static gboolean same_number(const char *a, const char *b)
{
    const char *international = *a == '+' ? a : b, *national = *a == '+' ? b : a;

    if (g_str_equal(a, b))
        return TRUE;
    if (*international != '+' || *national != '0' || strlen(national) <= NATIONAL_DIGITS_MIN)
        return FALSE;
    return g_str_has_suffix(international, national + 1) && strlen(international) <= strlen(national) + 3;
}

static gboolean has_number(const SbEntry *entry, const char *number)
{
    for (guint i = 0; i < entry->extra_numbers->len; i++)
        if (same_number(((SbExtraNumber *)entry->extra_numbers->pdata[i])->number, number))
            return TRUE;
    return same_number(entry->number, number);
}

gboolean sb_duplicate_is_pair(const SbEntry *a, const SbEntry *b, gboolean same_name)
{
    if (sb_entry_differences(a, b) & (SB_FIELD_HIDDEN | SB_FIELD_SUBADDRESS | SB_FIELD_SMSC | SB_FIELD_APN |
                                      SB_FIELD_CAPABILITY | SB_FIELD_KINDS))
        return FALSE;
    if (*a->second_name && *b->second_name && !g_str_equal(a->second_name, b->second_name))
        return FALSE;
    if (!*a->number || !*b->number)
        return same_name && *a->name;
    return has_number(a, b->number) || has_number(b, a->number);
}

SbEntry *sb_duplicate_unite(const SbEntry *kept, const SbEntry *other)
{
    SbEntry *entry = sb_entry_copy(kept);

    sb_entry_assign(entry, other,
                    ~sb_entry_fields(kept) & (SB_FIELD_NAME | SB_FIELD_NUMBER | SB_FIELD_SECOND_NAME));
    if (*other->number == '+' && same_number(entry->number, other->number))
        sb_entry_assign(entry, other, SB_FIELD_NUMBER);
    if (*other->number && !has_number(entry, other->number))
        sb_entry_add_number(entry, other->number, "");
    for (guint i = 0; i < other->extra_numbers->len; i++) {
        const SbExtraNumber *extra = other->extra_numbers->pdata[i];

        if (!has_number(entry, extra->number))
            sb_entry_copy_number(entry, extra);
    }
    for (guint i = 0; i < other->emails->len; i++)
        sb_strings_add_unique(entry->emails, other->emails->pdata[i]);
    for (guint i = 0; i < other->groups->len; i++)
        sb_strings_add_unique(entry->groups, other->groups->pdata[i]);
    return entry;
}
