#include "sb-section.h"

#include <glib/gi18n.h>

/* More would push the next heading out of sight. */
#define ROWS_UNFOLDED 4

/* Rows with one gist. */
typedef struct {
    char *gist;
    GPtrArray *rows, *rests;
} Group;

struct SbSection {
    char *title, *subtitle;
    SbTone tone;
    guint count;
    GPtrArray *rows;   /* that have no gist */
    GPtrArray *groups; /* in the order of their first rows */
    GHashTable *by_gist;
};

static void group_free(gpointer data)
{
    Group *group = data;

    g_free(group->gist);
    g_ptr_array_unref(group->rows);
    g_ptr_array_unref(group->rests);
    g_free(group);
}

SbSection *sb_section_new(const char *title, const char *subtitle, SbTone tone)
{
    SbSection *self = g_new(SbSection, 1);

    *self = (SbSection){.title = g_strdup(title),
                        .subtitle = g_strdup(subtitle),
                        .tone = tone,
                        .rows = g_ptr_array_new_with_free_func(g_object_unref),
                        .groups = g_ptr_array_new_with_free_func(group_free),
                        .by_gist = g_hash_table_new(g_str_hash, g_str_equal)};
    return self;
}

void sb_section_free(SbSection *self)
{
    g_free(self->title);
    g_free(self->subtitle);
    g_ptr_array_unref(self->rows);
    g_hash_table_unref(self->by_gist);
    g_ptr_array_unref(self->groups);
    g_free(self);
}

static Group *group_for(SbSection *self, const char *gist)
{
    Group *group = g_hash_table_lookup(self->by_gist, gist);

    if (group)
        return group;
    group = g_new(Group, 1);
    *group = (Group){.gist = g_strdup(gist),
                     .rows = g_ptr_array_new_with_free_func(g_object_unref),
                     .rests = g_ptr_array_new_with_free_func(g_free)};
    g_ptr_array_add(self->groups, group);
    g_hash_table_insert(self->by_gist, group->gist, group);
    return group;
}

void sb_section_add(SbSection *self, SbItem *row, const char *gist, const char *rest)
{
    Group *group = gist ? group_for(self, gist) : NULL;

    self->count++;
    g_ptr_array_add(group ? group->rows : self->rows, g_object_ref(row));
    if (group)
        g_ptr_array_add(group->rests, g_strdup(rest));
}

void sb_section_add_preface(SbSection *self, const char *text, SbTone tone)
{
    g_ptr_array_add(self->rows, sb_item_new_text(SB_ITEM_REMARK, text, tone));
}

void sb_section_add_remark(SbSection *self, const char *text, SbTone tone)
{
    sb_section_add_preface(self, text, tone);
    self->count++;
}

guint sb_section_count(const SbSection *self)
{
    return self->count;
}

static void append_row(GListStore *rows, SbItem *heading, SbItem *row)
{
    sb_item_set_heading(row, heading);
    g_list_store_append(rows, row);
}

static void append_shared(GListStore *rows, SbItem *heading, const Group *group)
{
    g_autoptr(SbItem) remark = sb_item_new_text(SB_ITEM_REMARK, group->gist, sb_item_tone(heading));

    append_row(rows, heading, remark);
    for (guint i = 0; i < group->rows->len; i++) {
        sb_item_set_note(group->rows->pdata[i], group->rests->pdata[i]);
        sb_item_set_tone(group->rows->pdata[i], SB_TONE_PLAIN);
        append_row(rows, heading, group->rows->pdata[i]);
    }
}

void sb_section_append_to(SbSection *self, GListStore *rows, SbFolding folding)
{
    if (self->count == 0)
        return;

    /* Translators: a heading and the count of rows under it, as in: Deleted (43) */
    g_autofree char *title = g_strdup_printf(_("%s (%u)"), self->title, self->count);
    g_autoptr(SbItem) heading = sb_item_new_text(SB_ITEM_HEADING, title, self->tone);

    sb_item_set_note(heading, self->subtitle);
    sb_item_set_folded(heading, folding == SB_FOLD_ALWAYS ||
                                    (folding == SB_FOLD_IF_LONG && self->count > ROWS_UNFOLDED));
    g_list_store_append(rows, heading);
    for (guint i = 0; i < self->rows->len; i++)
        append_row(rows, heading, self->rows->pdata[i]);
    /* Lone rows go first, or they would seem to belong to the gist above them. */
    for (guint i = 0; i < self->groups->len; i++) {
        const Group *group = self->groups->pdata[i];

        if (group->rows->len == 1)
            append_row(rows, heading, group->rows->pdata[0]);
    }
    for (guint i = 0; i < self->groups->len; i++) {
        const Group *group = self->groups->pdata[i];

        if (group->rows->len > 1)
            append_shared(rows, heading, group);
    }
}
