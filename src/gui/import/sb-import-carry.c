#include "sb-import-carry.h"

#include "sb-item.h"

/* Both are by place. */
struct SbImportCarry {
    GHashTable *names;
    GHashTable *declined;
};

SbImportCarry *sb_import_carry_new(void)
{
    SbImportCarry *self = g_new(SbImportCarry, 1);

    self->names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    self->declined = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    return self;
}

void sb_import_carry_free(SbImportCarry *self)
{
    g_hash_table_unref(self->names);
    g_hash_table_unref(self->declined);
    g_free(self);
}

/* For each contact its file, its line, and its turn among those that share the line. */
static GPtrArray *places_in(const SbContactFile *source)
{
    GPtrArray *places = g_ptr_array_new_with_free_func(g_free);
    const SbContact *previous = NULL;
    guint turn = 0;

    for (guint i = 0; !source->error && i < source->contacts->len; i++) {
        const SbContact *contact = source->contacts->pdata[i];
        gboolean shares = previous && previous->file == contact->file && previous->line == contact->line;

        turn = shares ? turn + 1 : 0;
        g_ptr_array_add(places,
                        g_strdup_printf("%u %u %s", contact->line, turn, contact->file ? contact->file : ""));
        previous = contact;
    }
    return places;
}

void sb_import_carry_pick_up(SbImportCarry *self, const SbContactFile *source, GHashTable *names,
                             GHashTable *declined)
{
    if (g_hash_table_size(names) + g_hash_table_size(declined) == 0)
        return;

    g_autoptr(GPtrArray) places = places_in(source);

    for (guint i = 0; i < places->len; i++) {
        const char *name = g_hash_table_lookup(names, GUINT_TO_POINTER(i));

        if (name)
            g_hash_table_insert(self->names, g_strdup(places->pdata[i]), g_strdup(name));
        if (g_hash_table_contains(declined, GUINT_TO_POINTER(i)))
            g_hash_table_add(self->declined, g_strdup(places->pdata[i]));
    }
}

gboolean sb_import_carry_put_down(SbImportCarry *self, const SbContactFile *source, GHashTable *names,
                                  GPtrArray *rows)
{
    if (g_hash_table_size(self->names) + g_hash_table_size(self->declined) == 0)
        return FALSE;

    g_autoptr(GPtrArray) places = places_in(source);
    gboolean any = FALSE;

    for (guint i = 0; i < places->len; i++) {
        const char *name = g_hash_table_lookup(self->names, places->pdata[i]);

        if (name) {
            g_hash_table_insert(names, GUINT_TO_POINTER(i), g_strdup(name));
            g_hash_table_remove(self->names, places->pdata[i]);
            any = TRUE;
        }
        /* A row without a tick box may have one again after the next reading. */
        if (!sb_item_is_fixed(rows->pdata[i]) && g_hash_table_remove(self->declined, places->pdata[i])) {
            sb_item_set_ticked(rows->pdata[i], FALSE);
            any = TRUE;
        }
    }
    return any;
}
