#include "sb-roster.h"

#include "sb-alpha.h"
#include "sb-number-forms.h"
#include "sb-plain.h"

#include <string.h>

/* How far "Anna Mar 2", "Anna Mar 3" and so on are followed. */
#define NUMBERED_MAX 100
/* Comparing forms is slow, and only a made-up list has more namesakes whose numbers end alike. */
#define FORMS_COMPARED 4

struct SbRoster {
    gsize name_size;
    GPtrArray *entries; /* owns those in the tables */
    /* Each of these three is from a key to a GPtrArray of SbEntrys. */
    GHashTable *held, *added;
    GHashTable *by_ending;
    GHashTable *names;
    GHashTable *claimed; /* slots */
};

static GHashTable *index_new(void)
{
    return g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)g_ptr_array_unref);
}

static void index_add(GHashTable *index, const char *key, SbEntry *entry)
{
    if (!g_hash_table_contains(index, key))
        g_hash_table_insert(index, g_strdup(key), g_ptr_array_new());
    g_ptr_array_add(g_hash_table_lookup(index, key), entry);
}

SbRoster *sb_roster_new(gsize name_size)
{
    SbRoster *roster = g_new(SbRoster, 1);

    *roster = (SbRoster){.name_size = name_size,
                         .entries = sb_entry_array_new(),
                         .held = index_new(),
                         .added = index_new(),
                         .by_ending = index_new(),
                         .names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
                         .claimed = g_hash_table_new(NULL, NULL)};
    return roster;
}

void sb_roster_free(SbRoster *roster)
{
    g_hash_table_unref(roster->held);
    g_hash_table_unref(roster->added);
    g_hash_table_unref(roster->by_ending);
    g_hash_table_unref(roster->names);
    g_hash_table_unref(roster->claimed);
    g_ptr_array_unref(roster->entries);
    g_free(roster);
}

/* `rank` is its place among the entries whose numbers end alike. */
static gboolean is_number_of(const SbEntry *entry, guint rank, const char *number, SbMatch match)
{
    if (match == SB_MATCH_ANY_FORM && rank < FORMS_COMPARED)
        return sb_number_forms_are_same(entry->number, number);
    return g_str_equal(entry->number, number);
}

/* An entry with no number goes by its first address. */
static char *key_of(const char *name, const SbEntry *entry)
{
    g_autofree char *folded = g_utf8_casefold(name, -1);
    const char *address = *entry->number || entry->emails->len == 0 ? "" : entry->emails->pdata[0];

    return g_strjoin("\n", folded, sb_number_forms_ending(entry->number), entry->subaddress, entry->smsc,
                     entry->apn, address, NULL);
}

static void enter(SbRoster *roster, GHashTable *index, const char *name, const SbEntry *entry)
{
    SbEntry *copy = sb_entry_copy(entry);
    g_autofree char *key = key_of(name, entry);

    g_ptr_array_add(roster->entries, copy);
    index_add(index, key, copy);
    index_add(roster->by_ending, sb_number_forms_ending(entry->number), copy);
    g_hash_table_add(roster->names, g_strdup(entry->name));
}

void sb_roster_hold(SbRoster *roster, const SbEntry *entry)
{
    enter(roster, roster->held, entry->name, entry);
}

void sb_roster_add(SbRoster *roster, const SbName *name, const SbEntry *entry)
{
    g_autofree char *whole = g_strconcat(name->whole, name->suffix, NULL);

    enter(roster, roster->added, whole, entry);
}

static char *plain_form(const SbRoster *roster, const char *whole)
{
    g_autofree char *plain = sb_plain_letters(whole);

    return plain && sb_alpha_fits(plain, roster->name_size) ? g_steal_pointer(&plain) : NULL;
}

/* Adds the numbered forms of the first one, up to the first that is not in use. Returns `forms`. */
static GPtrArray *add_numbered(const SbRoster *roster, GPtrArray *forms)
{
    for (guint count = 2; count <= NUMBERED_MAX; count++) {
        char *form = sb_name_forms_numbered(forms->pdata[0], count, roster->name_size);

        g_ptr_array_add(forms, form);
        if (!g_hash_table_contains(roster->names, form))
            break;
    }
    return forms;
}

static GPtrArray *short_forms(const SbRoster *roster, const SbName *name)
{
    return add_numbered(roster, sb_name_forms_short(name, roster->name_size));
}

/* Every form that a job may have stored the name in. */
static GPtrArray *known_forms(const SbRoster *roster, const SbName *name)
{
    char *whole = g_strconcat(name->whole, name->suffix, NULL);
    gboolean fits = sb_alpha_fits(whole, roster->name_size);
    GPtrArray *forms = fits ? g_ptr_array_new_with_free_func(g_free) : short_forms(roster, name);
    char *plain = fits ? NULL : plain_form(roster, whole);

    if (!fits)
        g_ptr_array_extend_and_steal(forms,
                                     add_numbered(roster, sb_name_forms_earlier(name, roster->name_size)));
    if (plain)
        g_ptr_array_insert(forms, 0, plain);
    g_ptr_array_insert(forms, 0, whole);
    return forms;
}

gboolean sb_roster_is_claimed(const SbRoster *roster, guint slot)
{
    return g_hash_table_contains(roster->claimed, GUINT_TO_POINTER(slot));
}

static gboolean is_part_of(const SbEntry *held, const char *form, const SbEntry *entry)
{
    g_autoptr(SbEntry) named = sb_entry_copy(entry);

    sb_take_string(&named->name, g_strdup(form));
    return g_str_equal(held->name, form) && !held->damage && !held->hidden == !entry->hidden &&
           sb_entry_covers(named, held);
}

static SbEntry *find_form(SbRoster *roster, const char *form, const SbEntry *entry, SbMatch match)
{
    g_autofree char *key = key_of(form, entry);
    const GPtrArray *alike = g_hash_table_lookup(roster->held, key);

    for (guint i = 0; alike && i < alike->len; i++) {
        SbEntry *held = alike->pdata[i];

        if (!is_number_of(held, i, entry->number, match))
            continue;
        if (match == SB_MATCH_ANY || match == SB_MATCH_ANY_FORM)
            return held;
        if (sb_roster_is_claimed(roster, held->slot))
            continue;
        if (match == SB_MATCH_UNCLAIMED || is_part_of(held, form, entry)) {
            g_hash_table_add(roster->claimed, GUINT_TO_POINTER(held->slot));
            return held;
        }
    }
    return NULL;
}

SbEntry *sb_roster_find(SbRoster *roster, const SbName *name, const SbEntry *entry, SbMatch match)
{
    if (!g_hash_table_contains(roster->by_ending, sb_number_forms_ending(entry->number)))
        return NULL;

    g_autoptr(GPtrArray) forms = known_forms(roster, name);
    SbEntry *held = NULL;

    for (guint i = 0; i < forms->len && !held; i++)
        held = find_form(roster, forms->pdata[i], entry, match);
    return held;
}

SbEntry *sb_roster_find_added(SbRoster *roster, const SbName *name, const SbEntry *entry, SbMatch match)
{
    g_autofree char *whole = g_strconcat(name->whole, name->suffix, NULL);
    g_autofree char *key = key_of(whole, entry);
    const GPtrArray *alike = g_hash_table_lookup(roster->added, key);

    for (guint i = 0; alike && i < alike->len; i++)
        if (is_number_of(alike->pdata[i], i, entry->number, match))
            return alike->pdata[i];
    return NULL;
}

SbEntry *sb_roster_find_further(SbRoster *roster, const SbName *name, const char *number, SbMatch match)
{
    const GPtrArray *holders = g_hash_table_lookup(roster->by_ending, sb_number_forms_ending(number));
    g_autoptr(GPtrArray) forms = NULL;
    SbName further = *name;

    further.suffix = "";
    for (guint i = 0; holders && i < holders->len; i++) {
        SbEntry *holder = holders->pdata[i];
        const char *slash = strrchr(holder->name, '/');

        /* A list with no names knows a further number by itself. */
        if ((!slash && roster->name_size > 0) || !is_number_of(holder, i, number, match))
            continue;
        if (slash && !g_str_equal(slash, further.suffix)) {
            further.suffix = slash;
            g_clear_pointer(&forms, g_ptr_array_unref);
            forms = known_forms(roster, &further);
        }
        if (!slash || sb_strings_have(forms, holder->name)) {
            g_hash_table_add(roster->claimed, GUINT_TO_POINTER(holder->slot));
            return holder;
        }
    }
    return NULL;
}

char *sb_roster_choose_name(const SbRoster *roster, const SbName *name, char **plain)
{
    g_autofree char *whole = g_strconcat(name->whole, name->suffix, NULL);

    if (sb_alpha_fits(whole, roster->name_size))
        return g_steal_pointer(&whole);
    *plain = plain_form(roster, whole);

    g_autoptr(GPtrArray) forms = short_forms(roster, name);

    for (guint i = 0; roster->name_size > 0 && i < forms->len; i++)
        if (!g_hash_table_contains(roster->names, forms->pdata[i]))
            return g_strdup(forms->pdata[i]);
    return g_strdup(forms->pdata[0]);
}
