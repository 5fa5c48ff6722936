#include "sb-item.h"

#include "sb-number.h"
#include "sb-plan-changes.h"

#include <string.h>

G_DEFINE_FINAL_TYPE(SbItem, sb_item, G_TYPE_OBJECT)

static guint changed_signal;

static char *fold(const char *text)
{
    g_autofree char *lower = g_utf8_casefold(text, -1);
    g_autofree char *decomposed = g_utf8_normalize(lower, -1, G_NORMALIZE_NFKD);
    g_autoptr(GString) plain = g_string_new(NULL);

    for (const char *p = decomposed; *p; p = g_utf8_next_char(p)) {
        gunichar c = g_utf8_get_char(p);
        g_autofree char *letter =
            c >= 0x80 && g_unichar_get_script(c) == G_UNICODE_SCRIPT_LATIN ? g_utf8_substring(p, 0, 1) : NULL;
        /* Letters such as ø and ł have no accent to take off. */
        g_autofree char *ascii = letter ? g_str_to_ascii(letter, "C") : NULL;

        if (ascii && *ascii != '?')
            g_string_append(plain, ascii);
        else if (g_unichar_type(c) != G_UNICODE_NON_SPACING_MARK)
            g_string_append_unichar(plain, c);
    }
    return g_strdup(plain->str);
}

char **sb_search_words(const char *text)
{
    g_autofree char *number = sb_number_normalize(text, NULL);
    g_autofree char *folded = number && *number && !strpbrk(text, "pPwW") ? g_strdup(number) : fold(text);

    return g_strsplit(g_strstrip(folded), " ", -1);
}

gboolean sb_item_matches(SbItem *self, char **words)
{
    for (char **word = words; word && *word; word++) {
        /* A national number's leading 0 is not part of its international form. */
        gboolean national = **word == '0' && strlen(*word) > 3 && strstr(self->search_key, *word + 1);

        if (!national && !strstr(self->search_key, *word))
            return FALSE;
    }
    return TRUE;
}

int sb_item_compare_names(gconstpointer a, gconstpointer b, gpointer data)
{
    const SbItem *x = a, *y = b;
    int order = !*x->entry->name - !*y->entry->name;

    if (order == 0)
        order = strcmp(x->sort_key, y->sort_key);
    if (order == 0)
        order = (int)x->entry->slot - (int)y->entry->slot;
    return CLAMP(order, -1, 1);
}

SbItem *sb_item_new(SbEntry *entry)
{
    SbItem *self = g_object_new(SB_TYPE_ITEM, NULL);
    g_autofree char *summary = sb_entry_summary(entry);

    g_autofree char *sort_key = sb_entry_sort_key(entry);

    /* Copies, because what was built up piece by piece has room to spare, and there may be thousands. */
    self->entry = sb_entry_copy(entry);
    self->sort_key = g_strdup(sort_key);
    sb_entry_free(entry);
    self->search_key = fold(summary);
    return self;
}

void sb_item_set_ticked(SbItem *self, gboolean ticked)
{
    if (self->ticked == ticked)
        return;
    self->ticked = ticked;
    g_signal_emit(self, changed_signal, 0);
}

void sb_item_take(SbItem *self, SbItem *other)
{
    sb_entry_free(self->entry);
    self->entry = g_steal_pointer(&other->entry);
    self->fixed = other->fixed;
    sb_take_string(&self->note, g_steal_pointer(&other->note));
    sb_take_string(&self->search_key, g_steal_pointer(&other->search_key));
    g_signal_emit(self, changed_signal, 0);
}

static void sb_item_finalize(GObject *object)
{
    SbItem *self = SB_ITEM(object);

    sb_entry_free(self->entry);
    g_free(self->sort_key);
    g_free(self->search_key);
    g_free(self->note);
    G_OBJECT_CLASS(sb_item_parent_class)->finalize(object);
}

static void sb_item_class_init(SbItemClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = sb_item_finalize;
    changed_signal =
        g_signal_new("changed", SB_TYPE_ITEM, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void sb_item_init(SbItem *self)
{
}
