#include "sb-name-forms.h"

#include "sb-alpha.h"
#include "sb-entry.h"

#include <string.h>

/* By ICAO Doc 9303, as in passports, from а (U+0430) on. */
static const char *const cyrillic[] = {"a",  "b",    "v",  "g", "d", "e",  "zh", "z",  "i", "i",  "k",  "l",
                                       "m",  "n",    "o",  "p", "r", "s",  "t",  "u",  "f", "kh", "ts", "ch",
                                       "sh", "shch", "ie", "y", "",  "e",  "iu", "ia", "e", "e",  "d",  "g",
                                       "ie", "dz",   "i",  "i", "j", "lj", "nj", "c",  "k", "i",  "u",  "dz"};
/* From α (U+03B1) on. */
static const char *const greek[] = {"a", "v", "g", "d", "e", "z", "i", "th", "i", "k",  "l",  "m", "n",
                                    "x", "o", "p", "r", "s", "s", "t", "y",  "f", "ch", "ps", "o"};

static char *spell(const char *character)
{
    gunichar c = g_utf8_get_char(character), parts[G_UNICHAR_MAX_DECOMPOSITION_LENGTH];
    gunichar lower = g_unichar_tolower(c);
    char *plain = NULL;

    if (sb_alpha_is_default(character))
        return g_strdup(character);
    g_unichar_fully_decompose(lower, FALSE, parts, G_N_ELEMENTS(parts));
    if (lower >= 0x430 && lower - 0x430 < G_N_ELEMENTS(cyrillic))
        plain = g_strdup(cyrillic[lower - 0x430]);
    else if (parts[0] >= 0x3B1 && parts[0] - 0x3B1 < G_N_ELEMENTS(greek))
        plain = g_strdup(greek[parts[0] - 0x3B1]);
    else
        plain = g_str_to_ascii(character, "C");
    if (c != lower)
        plain[0] = g_ascii_toupper(plain[0]);
    if (strchr(plain, '?'))
        g_clear_pointer(&plain, g_free);
    return plain;
}

char *sb_name_forms_transliterate(const char *name)
{
    g_autoptr(GString) plain = g_string_new(NULL);

    if (sb_alpha_is_default(name))
        return NULL;
    for (const char *p = name; *p; p = g_utf8_next_char(p)) {
        g_autofree char *character = g_utf8_substring(p, 0, 1);
        /* The default alphabet has some Greek capitals, which would look odd among Latin letters. */
        g_autofree char *lower = g_unichar_get_script(g_utf8_get_char(p)) == G_UNICODE_SCRIPT_GREEK
                                     ? g_utf8_strdown(character, -1)
                                     : NULL;
        g_autofree char *letters = spell(lower ? lower : character);

        if (!letters)
            return NULL;
        if (lower && !g_str_equal(lower, character))
            letters[0] = g_ascii_toupper(letters[0]);
        g_string_append(plain, letters);
    }
    return sb_alpha_is_default(plain->str) ? g_strdup(plain->str) : NULL;
}

/* As much of `name` as fits before `suffix`. */
static char *cut_before(const char *name, const char *suffix, gsize size)
{
    for (gsize room = size; room > 0; room--) {
        g_autofree char *start = g_strchomp(sb_alpha_shorten(name, room));
        g_autofree char *whole = g_strconcat(start, suffix, NULL);

        if (sb_alpha_fits(whole, size))
            return g_steal_pointer(&whole);
    }
    return sb_alpha_shorten(name, size);
}

/* Takes `form`. */
static void offer(GPtrArray *forms, char *form, gsize size)
{
    if (sb_alpha_fits(form, size))
        sb_strings_add_unique(forms, form);
    g_free(form);
}

/* Without titles such as "Dr." and "Jr.", and without a middle name. More words than three are rarely a
 * person's. */
static char *guess_core(const char *name)
{
    g_auto(GStrv) words = g_strsplit(name, " ", -1);
    g_autoptr(GString) core = g_string_new(NULL);
    guint first = 0, end = g_strv_length(words);

    while (end - first > 2 && g_str_has_suffix(words[first], "."))
        first++;
    while (end - first > 2 && (g_str_has_suffix(words[end - 1], ".") || !*words[end - 1]))
        end--;
    for (guint i = first; i < end; i += end - first == 3 ? 2 : 1)
        g_string_append_printf(core, "%s%s", i > first ? " " : "", words[i]);
    return g_strdup(core->str);
}

GPtrArray *sb_name_forms_short(const char *name, const char *core, const char *suffix, gsize size)
{
    GPtrArray *forms = g_ptr_array_new_with_free_func(g_free);
    g_autofree char *essence = core ? g_strdup(core) : guess_core(name);
    const char *surname = strrchr(essence, ' ');

    offer(forms, g_strconcat(name, suffix, NULL), size);
    if (forms->len > 0)
        return forms;
    g_ptr_array_add(forms, cut_before(essence, suffix, size));
    if (surname) {
        g_autofree char *initial = g_utf8_substring(essence, 0, 1);
        g_autofree char *abbreviated = g_strconcat(initial, ".", surname, NULL);

        offer(forms, cut_before(abbreviated, suffix, size), size);
    }
    return forms;
}

char *sb_name_forms_numbered(const char *name, guint count, gsize size)
{
    g_autofree char *tail = g_strdup_printf(" %u", count);

    return cut_before(name, tail, size);
}
