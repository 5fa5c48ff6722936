#include "sb-context.h"

#include "sb-cell.h"
#include "sb-change.h"

#include <string.h>

typedef struct {
    SbImage *image;
    GPtrArray *context;
    GHashTable *seen; /* the records in it, by the address of their bytes */
} Gathering;

/* Returns an extension record's bytes, if they are known and were not kept before. */
static const guint8 *keep(Gathering *gathering, const char *path, guint8 record)
{
    const SbFile *file = path ? g_hash_table_lookup(gathering->image->files, path) : NULL;
    const guint8 *bytes = file && file->header.structure == SB_LINEAR ? sb_file_peek(file, record) : NULL;

    if (!bytes || !g_hash_table_add(gathering->seen, (gpointer)bytes))
        return NULL;
    g_ptr_array_add(gathering->context,
                    sb_step_new(SB_STEP_RECORD, path, record, file->header.size, bytes, bytes));
    return file->header.size == SB_EXT_SIZE ? bytes : NULL;
}

static void keep_chain(Gathering *gathering, const SbSet *set, const guint8 *field)
{
    const guint8 *piece = keep(gathering, set->ext, field[SB_DIAL_EXT]);

    while (piece)
        piece = keep(gathering, set->ext, piece[SB_EXT_PIECE]);
}

static void keep_what_is_used(Gathering *gathering, const SbSet *set, const SbStep *step, const guint8 *bytes)
{
    if (g_str_equal(step->path, set->adn->path) && sb_step_fits(step, set->adn))
        keep_chain(gathering, set, bytes + set->name_size);
    for (guint i = 0; i < set->columns->len; i++) {
        const SbColumn *column = sb_set_column(set, i);

        if (step->path != column->path)
            continue;
        if (column->tag == SB_TAG_ANR && step->size >= SB_ANR_SIZE) {
            keep(gathering, set->aas, bytes[0]);
            keep_chain(gathering, set, bytes + SB_ANR_NUMBER);
        }
        for (gsize j = 0; column->tag == SB_TAG_GRP && j < step->size; j++)
            keep(gathering, set->gas, bytes[j]);
    }
}

static void gather_list(Gathering *gathering, const SbBook *book, const SbPlan *plan)
{
    for (guint i = 0; i < plan->steps->len; i++) {
        const SbStep *step = sb_plan_step(plan, i);

        for (guint j = 0; step->kind == SB_STEP_RECORD && j < book->sets->len; j++) {
            keep_what_is_used(gathering, sb_book_set(book, j), step, step->before);
            keep_what_is_used(gathering, sb_book_set(book, j), step, step->after);
        }
    }
}

void sb_plan_gather_context(SbPlan *plan, SbImage *image)
{
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    Gathering gathering = {.image = image, .context = g_ptr_array_new_with_free_func(g_free), .seen = seen};

    for (SbListId id = 0; id < SB_N_LISTS; id++) {
        g_autoptr(SbBook) book = sb_plan_concerns(plan, id) ? sb_book_open_unseen(draft, id, NULL) : NULL;

        if (book)
            gather_list(&gathering, book, plan);
    }
    g_ptr_array_unref(plan->context);
    plan->context = gathering.context;
}

static gboolean is_written(const SbPlan *plan, const SbStep *record)
{
    for (guint i = 0; i < plan->steps->len; i++)
        if (sb_plan_step(plan, i)->path == record->path && sb_plan_step(plan, i)->record == record->record)
            return TRUE;
    return FALSE;
}

gboolean sb_plan_context_holds(const SbPlan *plan, SbImage *image)
{
    for (guint i = 0; i < plan->context->len; i++) {
        const SbStep *record = plan->context->pdata[i];
        g_autoptr(GBytes) now = is_written(plan, record) ? NULL : sb_step_load(record, image);

        if (now && memcmp(g_bytes_get_data(now, NULL), record->before, record->size) != 0)
            return FALSE;
    }
    return TRUE;
}
