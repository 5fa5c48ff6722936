#include "sb-draft.h"

#include <string.h>

SbDraft *sb_draft_new(SbImage *image)
{
    SbDraft *draft = g_new0(SbDraft, 1);

    draft->image = image;
    draft->plan = sb_plan_new("");
    draft->changed = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)sb_file_free);
    return draft;
}

void sb_draft_free(SbDraft *draft)
{
    sb_plan_free(draft->plan);
    g_hash_table_unref(draft->changed);
    g_free(draft->filler);
    g_free(draft);
}

static void miss(SbDraft *draft, const SbFile *file, guint record)
{
    draft->last_miss = (SbFlaw){.file = file, .record = record};
    if (draft->misses++ == 0)
        draft->first_miss = draft->last_miss;
}

const guint8 *sb_draft_get(SbDraft *draft, SbFile *file, guint record)
{
    const SbFile *changed = g_hash_table_lookup(draft->changed, file);
    const guint8 *bytes = changed ? sb_file_peek(changed, record) : NULL;

    if (!bytes)
        bytes = sb_image_record(draft->image, file, record);
    if (bytes)
        return bytes;
    miss(draft, file, record);
    if (!draft->filler)
        draft->filler = memset(g_malloc(G_MAXUINT16), SB_UNUSED, G_MAXUINT16);
    return draft->filler;
}

gboolean sb_draft_forgive(SbDraft *draft, guint misses)
{
    gboolean missed = draft->misses > misses;

    draft->misses = misses;
    return missed;
}

static SbFile *changed_copy(SbDraft *draft, SbFile *file)
{
    if (!g_hash_table_contains(draft->changed, file))
        g_hash_table_insert(draft->changed, file, sb_file_new(file->path, &file->header));
    return g_hash_table_lookup(draft->changed, file);
}

void sb_draft_assume(SbDraft *draft, const SbStep *step, const guint8 *bytes)
{
    SbFile *file = sb_image_file(draft->image, step->path);

    if (sb_step_fits(step, file))
        sb_step_store(step, changed_copy(draft, file), bytes);
}

void sb_draft_assume_blank(SbDraft *draft, SbFile *file, guint record)
{
    g_autofree guint8 *blank = memset(g_malloc(file->header.size + 1), SB_UNUSED, file->header.size);

    sb_file_store(changed_copy(draft, file), record, blank);
}

static void add_step(SbDraft *draft, SbFile *file, SbStepKind kind, guint record, gsize size,
                     const guint8 *before, const guint8 *after)
{
    if (memcmp(before, after, size) == 0)
        return;
    if (kind == SB_STEP_RECORD && sb_file_is_worn(file, record))
        miss(draft, file, record);

    SbStep *step = sb_step_new(kind, file->path, record, size, before, after);

    step->group = draft->group;
    sb_draft_assume(draft, step, step->after);
    g_ptr_array_add(draft->plan->steps, step);
}

void sb_draft_put(SbDraft *draft, SbFile *file, guint record, const guint8 *bytes)
{
    g_assert(file->header.structure != SB_CYCLIC);
    add_step(draft, file, SB_STEP_RECORD, record, file->header.size, sb_draft_get(draft, file, record),
             bytes);
}

void sb_draft_fill(SbDraft *draft, SbFile *file, guint record, guint8 value)
{
    guint8 bytes[SB_RECORD_MAX];

    g_assert(file->header.size <= sizeof bytes);
    sb_draft_put(draft, file, record, memset(bytes, value, sizeof bytes));
}

guint8 *sb_draft_get_all(SbDraft *draft, SbFile *file)
{
    gsize size = file->header.size;
    guint8 *bytes = g_malloc(size * file->header.count + 1);

    for (guint i = 0; i < file->header.count; i++)
        memcpy(bytes + i * size, sb_draft_get(draft, file, i + 1), size);
    return bytes;
}

void sb_draft_put_all(SbDraft *draft, SbFile *file, const guint8 *bytes)
{
    gsize size = file->header.size;

    if (file->header.structure == SB_CYCLIC) {
        g_autofree guint8 *before = sb_draft_get_all(draft, file);

        add_step(draft, file, SB_STEP_CYCLIC, 0, size * file->header.count, before, bytes);
        return;
    }
    for (guint i = 0; i < file->header.count; i++)
        sb_draft_put(draft, file, i + 1, bytes + i * size);
}

gboolean sb_draft_is_active(SbDraft *draft, SbFile *file)
{
    const SbFile *changed = g_hash_table_lookup(draft->changed, file);
    const SbFile *current = changed ? changed : file;

    return !current->header.inactive;
}

void sb_draft_set_active(SbDraft *draft, SbFile *file, gboolean active)
{
    guint8 before = sb_draft_is_active(draft, file);
    guint8 after = !!active;

    add_step(draft, file, SB_STEP_ACTIVE, 0, 1, &before, &after);
}

void sb_draft_end_group(SbDraft *draft)
{
    draft->group++;
}

void sb_draft_join(SbDraft *draft, guint length)
{
    for (guint i = length; i < sb_draft_length(draft); i++)
        sb_plan_step(draft->plan, i)->group = draft->group;
    draft->group++;
}

void sb_draft_depend(SbDraft *draft, const SbFile *file)
{
    gpointer path = (gpointer)g_intern_string(file->path);

    if (!g_ptr_array_find(draft->plan->premises, path, NULL))
        g_ptr_array_add(draft->plan->premises, path);
}

guint sb_draft_length(const SbDraft *draft)
{
    return draft->plan->steps->len;
}

void sb_draft_rewind(SbDraft *draft, guint length)
{
    for (guint i = sb_draft_length(draft); i > length; i--) {
        const SbStep *step = sb_plan_step(draft->plan, i - 1);

        sb_draft_assume(draft, step, step->before);
    }
    g_ptr_array_set_size(draft->plan->steps, (int)length);
}

gboolean sb_draft_permit(SbDraft *draft, guint length, char **refusal, GError **error)
{
    g_autoptr(SbPlan) part = sb_plan_slice(draft->plan, length, sb_draft_length(draft), /* reversed */ FALSE);

    if (draft->permit && !draft->permit(draft->permit_data, part, refusal, error))
        return FALSE;
    if (*refusal)
        sb_draft_rewind(draft, length);
    return TRUE;
}

SbPlan *sb_draft_finish(SbDraft *draft, const char *title, GError **error)
{
    if (draft->misses > 0) {
        sb_flaw_fail(draft->first_miss, error);
        return NULL;
    }

    SbPlan *plan = sb_plan_slice(draft->plan, 0, sb_draft_length(draft), /* reversed */ FALSE);

    sb_take_string(&plan->title, g_strdup(title));
    plan->erases = draft->plan->erases;
    return plan;
}

gboolean sb_draft_can_keep_up(SbDraft *draft, SbFile *file, guint record)
{
    if (!sb_image_record(draft->image, file, record) || sb_file_is_worn(file, record))
        return FALSE;
    return !draft->is_users || draft->is_users(draft->permit_data, file);
}
