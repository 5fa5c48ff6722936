#include "sb-name-forms.h"

#include "sb-alpha.h"
#include "sb-pattern.h"
#include "sb-phrase.h"
#include "sb-plain.h"
#include "sb-strings.h"

#include <string.h>

/* Of a word that tells one name from another, at least so many characters are shown. */
#define TELLING_LETTERS 4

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

/* By words that places, firms and households have in their names, and people do not. */
static gboolean may_be_personal(const char *name)
{
    static SbPattern words = {
        "\\d|\\b(and|of|the|at|for|und|et|mum|mom|dad|mama|papa|aunt(ie)?|uncle|gran(d?ma|d?pa|ny)?|family"
        "|home|house|work|office|mobile|cell|landline|fax|old|new|ltd|inc|llc|plc|co|gmbh|ag|sarl|company"
        "|group|cent(re|er|ro)|reception|desk|help(line|desk)?|support|services?|sales|dept|department|line"
        "|pharmacy|chemists?|surgery|clinic|hospital|medical|dental|dentist|doctors?|vets?|practice|school"
        "|nursery|college|university|library|church|council|police|station|bank|insurance|garage|motors?"
        "|taxis?|cabs?|hotel|restaurant|takeaway|pizza|pizzeria|cafe|bar|pub|shop|stores?|market|bakery|salon"
        "|club|gym|airport|airlines?|plumb(er|ing)|electric\\w*|builders?|repairs?|cleaners?|solicitors?"
        "|\\w*(apotheke|praxis|buro|dienst|zentrale|schule|werkstatt|verein|arzt)|arbeit|privat|zuhause|handy"
        "|pharmacie|cabinet|bureau|maison|ecole|mairie|farmacia|oficina|casa|trabajo|taller|colegio|banco"
        "|ufficio|аптека|дом|работа|офис|такси)\\b"};
    g_autofree char *folded = sb_phrase_fold(name);

    return !strpbrk(name, "&@+/") && !sb_pattern_is_in(&words, folded);
}

static guint count_words(const char *text)
{
    guint count = 1;

    for (const char *p = text; *p; p++)
        count += *p == ' ';
    return count;
}

static SbPattern bracketed = {" *[([（【]([^])）】]*)[])）】]"};

/* Takes both, and returns `stripped` unless nothing is left of it. */
static char *keep_something(char *text, char *stripped)
{
    gboolean empty = !*stripped;

    g_free(empty ? stripped : text);
    return empty ? text : stripped;
}

static char *without_emoji(const char *name)
{
    char *straight = sb_plain_punctuation(name);

    return keep_something(straight, sb_plain_without_emoji(straight));
}

static char *without_notes(const char *name)
{
    char *text = without_emoji(name), *stripped = g_strdup(text);

    sb_pattern_replace(&bracketed, &stripped, "");
    return keep_something(text, g_strstrip(stripped));
}

/* "Riverside Phar": the start of the name, and then that of a word which may set it apart. */
static void offer_with_word(GPtrArray *forms, const char *start, const char *word, const SbName *name,
                            gsize size)
{
    g_autofree char *letters = g_utf8_substring(word, 0, MIN(g_utf8_strlen(word, -1), TELLING_LETTERS));
    g_autofree char *tail = g_strconcat(" ", letters, name->suffix, NULL);
    g_autofree char *least = cut_before(start, tail, size);

    if (!g_str_has_suffix(least, tail) || strlen(least) == strlen(tail))
        return;

    g_autofree char *longest = g_strdup_printf("%.*s %s", (int)(strlen(least) - strlen(tail)), least, word);

    offer(forms, cut_before(longest, name->suffix, size), size);
}

static void offer_initial(GPtrArray *forms, const char *essence, const SbName *name, gsize size)
{
    g_autofree char *initial = g_utf8_substring(essence, 0, 1);
    g_autofree char *abbreviated = g_strconcat(initial, ".", strrchr(essence, ' '), NULL);

    offer(forms, cut_before(abbreviated, name->suffix, size), size);
}

/* For when another entry has the best form. */
static void offer_others(GPtrArray *forms, const char *essence, gboolean surely_personal, const SbName *name,
                         gsize size)
{
    g_autofree char *plain = without_emoji(name->whole);
    g_autofree char *note = sb_pattern_find(&bracketed, plain, 1);
    g_autofree char *first_word = g_strndup(essence, strcspn(essence, " "));
    const char *last_word = strrchr(essence, ' ');

    if (note && *note)
        offer_with_word(forms, essence, note, name, size);
    if (last_word && surely_personal)
        offer_initial(forms, essence, name, size);
    else if (last_word && (gsize)g_utf8_strlen(first_word, -1) * 3 >= size)
        offer_with_word(forms, first_word, last_word + 1, name, size);
}

GPtrArray *sb_name_forms_short(const SbName *name, gsize size)
{
    GPtrArray *forms = g_ptr_array_new_with_free_func(g_free);

    offer(forms, g_strconcat(name->whole, name->suffix, NULL), size);
    if (forms->len > 0)
        return forms;

    g_autofree char *straight = sb_plain_punctuation(name->whole);
    g_autofree char *plain = without_emoji(name->whole);
    g_autofree char *bare = without_notes(name->whole);
    const char *const uncut[] = {straight, plain, bare};

    for (gsize i = 0; i < G_N_ELEMENTS(uncut) && forms->len == 0; i++)
        offer(forms, g_strconcat(uncut[i], name->suffix, NULL), size);

    gboolean personal = !name->company && may_be_personal(bare);
    g_autofree char *essence = NULL;

    if (!personal)
        essence = g_strdup(bare);
    else
        essence = name->core ? without_notes(name->core) : guess_core(bare);
    if (forms->len == 0)
        g_ptr_array_add(forms, cut_before(essence, name->suffix, size));
    offer_others(forms, essence, personal && (name->core || count_words(bare) == 2), name, size);
    return forms;
}

GPtrArray *sb_name_forms_earlier(const SbName *name, gsize size)
{
    GPtrArray *forms = g_ptr_array_new_with_free_func(g_free);
    const char *core = name->company ? name->whole : name->core;
    g_autofree char *essence = core ? g_strdup(core) : guess_core(name->whole);

    g_ptr_array_add(forms, cut_before(essence, name->suffix, size));
    if (strchr(essence, ' '))
        offer_initial(forms, essence, name, size);
    return forms;
}

char *sb_name_forms_numbered(const char *name, guint count, gsize size)
{
    g_autofree char *tail = g_strdup_printf(" %u", count);

    return cut_before(name, tail, size);
}
