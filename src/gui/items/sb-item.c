#include "sb-item.h"

#include "sb-entry-text.h"
#include "sb-plan-changes.h"
#include "sb-search.h"

#include <string.h>

enum {
    PROP_ENTRY = 1,
    PROP_NOTE,
    PROP_TICKED,
    PROP_FOLDED,
    PROP_CURRENT,
    N_PROPS
};

struct _SbItem {
    GObject parent;
    SbEntry *entry;
    char *sort_key, *search_key;
    char *note;
    SbItemKind kind;
    SbTone tone;
    SbListId list;
    guint kept_id;
    SbItem *heading;
    gboolean ticked, fixed, folded, current;
};

G_DEFINE_FINAL_TYPE(SbItem, sb_item, G_TYPE_OBJECT)

static GParamSpec *properties[N_PROPS];

gboolean sb_item_matches(SbItem *self, char **words)
{
    return sb_search_matches(self->search_key, words);
}

int sb_item_compare_names(gconstpointer a, gconstpointer b, gpointer data)
{
    const SbItem *x = a, *y = b;
    gboolean x_nameless = !*x->entry->name, y_nameless = !*y->entry->name;
    int order = (int)x->list - (int)y->list;

    if (order == 0)
        order = (y->kind == SB_ITEM_HEADING) - (x->kind == SB_ITEM_HEADING);
    if (order == 0)
        order = x_nameless - y_nameless;
    if (order == 0)
        order = strcmp(x->sort_key, y->sort_key);
    if (order == 0)
        order = (int)x->entry->slot - (int)y->entry->slot;
    return CLAMP(order, -1, 1);
}

int sb_item_compare_slots(gconstpointer a, gconstpointer b, gpointer data)
{
    const SbItem *x = a, *y = b;
    int order = x->list != y->list ? (int)x->list - (int)y->list : (int)x->entry->slot - (int)y->entry->slot;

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
    self->search_key = sb_search_key(summary);
    return self;
}

SbItem *sb_item_new_text(SbItemKind kind, const char *text, SbTone tone)
{
    SbEntry *entry = sb_entry_new();

    sb_take_string(&entry->name, g_strdup(text));

    SbItem *self = sb_item_new(entry);

    self->kind = kind;
    self->tone = tone;
    self->fixed = TRUE;
    return self;
}

SbItemKind sb_item_kind(SbItem *self)
{
    return self->kind;
}

SbTone sb_item_tone(SbItem *self)
{
    return self->tone;
}

void sb_item_set_tone(SbItem *self, SbTone tone)
{
    self->tone = tone;
}

SbListId sb_item_list(SbItem *self)
{
    return self->list;
}

void sb_item_set_list(SbItem *self, SbListId list)
{
    self->list = list;
}

guint sb_item_kept_id(SbItem *self)
{
    return self->kept_id;
}

void sb_item_set_kept_id(SbItem *self, guint id)
{
    self->kept_id = id;
}

SbItem *sb_item_heading(SbItem *self)
{
    return self->heading;
}

void sb_item_set_heading(SbItem *self, SbItem *heading)
{
    g_set_object(&self->heading, heading);
}

const SbEntry *sb_item_entry(SbItem *self)
{
    return self->entry;
}

const char *sb_item_note(SbItem *self)
{
    return self->note;
}

void sb_item_set_note(SbItem *self, const char *note)
{
    if (g_strcmp0(self->note, note) == 0)
        return;
    sb_take_string(&self->note, g_strdup(note));
    g_object_notify_by_pspec(G_OBJECT(self), properties[PROP_NOTE]);
}

static void set_flag(SbItem *self, gboolean *flag, guint id, gboolean value)
{
    if (!*flag == !value)
        return;
    *flag = value != FALSE;
    g_object_notify_by_pspec(G_OBJECT(self), properties[id]);
}

gboolean sb_item_is_ticked(SbItem *self)
{
    return self->ticked;
}

void sb_item_set_ticked(SbItem *self, gboolean ticked)
{
    set_flag(self, &self->ticked, PROP_TICKED, ticked);
}

gboolean sb_item_is_fixed(SbItem *self)
{
    return self->fixed;
}

void sb_item_set_fixed(SbItem *self, gboolean fixed)
{
    self->fixed = fixed;
}

gboolean sb_item_is_folded(SbItem *self)
{
    return self->folded;
}

void sb_item_set_folded(SbItem *self, gboolean folded)
{
    set_flag(self, &self->folded, PROP_FOLDED, folded);
}

gboolean sb_item_is_current(SbItem *self)
{
    return self->current;
}

void sb_item_set_current(SbItem *self, gboolean current)
{
    set_flag(self, &self->current, PROP_CURRENT, current);
}

void sb_item_take(SbItem *self, SbItem *other)
{
    sb_entry_free(self->entry);
    self->entry = g_steal_pointer(&other->entry);
    sb_take_string(&self->search_key, g_steal_pointer(&other->search_key));
    g_object_notify_by_pspec(G_OBJECT(self), properties[PROP_ENTRY]);
    self->tone = other->tone;
    sb_item_set_note(self, other->note);
}

static void sb_item_get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    SbItem *self = SB_ITEM(object);

    switch (id) {
    case PROP_ENTRY:
        g_value_set_pointer(value, self->entry);
        break;
    case PROP_NOTE:
        g_value_set_string(value, self->note);
        break;
    case PROP_TICKED:
        g_value_set_boolean(value, self->ticked);
        break;
    case PROP_FOLDED:
        g_value_set_boolean(value, self->folded);
        break;
    case PROP_CURRENT:
        g_value_set_boolean(value, self->current);
        break;
    default:
        G_OBJECT_WARN_INVALID_PROPERTY_ID(object, id, spec);
    }
}

static void sb_item_finalize(GObject *object)
{
    SbItem *self = SB_ITEM(object);

    sb_entry_free(self->entry);
    g_free(self->sort_key);
    g_free(self->search_key);
    g_free(self->note);
    g_clear_object(&self->heading);
    G_OBJECT_CLASS(sb_item_parent_class)->finalize(object);
}

static void sb_item_class_init(SbItemClass *klass)
{
    GObjectClass *object_class = G_OBJECT_CLASS(klass);
    const GParamFlags readable = G_PARAM_READABLE | G_PARAM_STATIC_STRINGS;

    object_class->get_property = sb_item_get_property;
    object_class->finalize = sb_item_finalize;
    properties[PROP_ENTRY] = g_param_spec_pointer("entry", NULL, NULL, readable);
    properties[PROP_NOTE] = g_param_spec_string("note", NULL, NULL, NULL, readable);
    properties[PROP_TICKED] = g_param_spec_boolean("ticked", NULL, NULL, FALSE, readable);
    properties[PROP_FOLDED] = g_param_spec_boolean("folded", NULL, NULL, FALSE, readable);
    properties[PROP_CURRENT] = g_param_spec_boolean("current", NULL, NULL, FALSE, readable);
    g_object_class_install_properties(object_class, N_PROPS, properties);
}

static void sb_item_init(SbItem *self)
{
}
