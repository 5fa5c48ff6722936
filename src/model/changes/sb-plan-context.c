#include "sb-plan-context.h"

#include "sb-capability.h"
#include "sb-plan-changes.h"

#include <string.h>

typedef struct {
    SbImage *image;
    const SbBook *book; /* the list in hand */
    GPtrArray *context;
    GHashTable *seen; /* the records in it, by the address of their bytes */
} Gathering;

/* Returns an extension record's bytes, if they are known and were not kept before. */
static const guint8 *keep(Gathering *gathering, const char *path, guint8 record)
{
    const SbFile *file = path ? g_hash_table_lookup(gathering->image->files, path) : NULL;
    const guint8 *bytes = file && file->header.structure == SB_LINEAR ? sb_file_peek(file, record) : NULL;

    if (!bytes)
        return NULL;
    if (!g_hash_table_add(gathering->seen, (gpointer)bytes))
        return NULL;
    g_ptr_array_add(gathering->context,
                    sb_step_new(SB_STEP_RECORD, path, record, file->header.size, bytes, bytes));
    return file->header.size == SB_EXT_SIZE ? bytes : NULL;
}

static void keep_chain(Gathering *gathering, const SbSet *set, const guint8 *field)
{
    const guint8 *piece = keep(gathering, set->ext, field[SB_DIAL_EXT]);
    const SbFile *capabilities =
        sb_dial_pointer_is_set(field[SB_DIAL_CCP]) ? sb_capability_file(gathering->book, set) : NULL;

    if (capabilities)
        keep(gathering, g_intern_string(capabilities->path), field[SB_DIAL_CCP]);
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

static void keep_row(Gathering *gathering, const SbSet *set, guint8 record)
{
    const SbFile *iap = set->iap ? g_hash_table_lookup(gathering->image->files, set->iap) : NULL;
    const guint8 *pointers = iap ? sb_file_peek(iap, record) : NULL;

    keep(gathering, set->iap, record);
    keep(gathering, set->pbc, record);
    for (guint i = 0; i < set->columns->len; i++) {
        const SbColumn *column = sb_set_column(set, i);

        if (column->link == SB_LINK_DIRECT)
            keep(gathering, column->path, record);
        else if (pointers && column->pointer < iap->header.size)
            keep(gathering, column->path, pointers[column->pointer]);
    }
}

static gboolean writes_entry(const SbSet *set, const SbStep *step)
{
    return step->kind == SB_STEP_RECORD && g_str_equal(step->path, set->adn->path) &&
           sb_step_fits(step, set->adn);
}

static gboolean changes_name_and_number(const SbStep *step, gsize name_size)
{
    return memcmp(step->before, step->after, name_size) != 0 &&
           memcmp(step->before + name_size, step->after + name_size, SB_DIAL_SIZE) != 0;
}

/* A detail that an entry gains later does no harm to a plan that changes only its name or its number. */
static gboolean may_change_hands(const SbBook *book, const SbPlan *plan)
{
    guint count = 0;

    for (guint i = 0; i < plan->steps->len; i++) {
        const SbStep *step = sb_plan_step(plan, i);

        for (guint j = 0; j < book->sets->len; j++) {
            if (!writes_entry(sb_book_set(book, j), step))
                continue;
            count++;
            if (count > 1 || changes_name_and_number(step, sb_book_set(book, j)->name_size))
                return TRUE;
        }
    }
    return FALSE;
}

static void gather_list(Gathering *gathering, const SbBook *book, const SbPlan *plan)
{
    gboolean whole_rows = may_change_hands(book, plan);

    for (guint i = 0; i < plan->steps->len; i++) {
        const SbStep *step = sb_plan_step(plan, i);

        for (guint j = 0; step->kind == SB_STEP_RECORD && j < book->sets->len; j++) {
            if (whole_rows && writes_entry(sb_book_set(book, j), step))
                keep_row(gathering, sb_book_set(book, j), step->record);
            keep_what_is_used(gathering, sb_book_set(book, j), step, step->before);
            keep_what_is_used(gathering, sb_book_set(book, j), step, step->after);
        }
    }
}

/* The targets of the plan's steps, as a set. */
static GHashTable *targets_of(const SbPlan *plan)
{
    GHashTable *targets = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);

    for (guint i = 0; i < plan->steps->len; i++)
        g_hash_table_add(targets, sb_step_target(sb_plan_step(plan, i)));
    return targets;
}

/* The steps themselves say what those records held. */
static void drop_written(GPtrArray *context, const SbPlan *plan)
{
    g_autoptr(GHashTable) written = targets_of(plan);

    for (guint i = context->len; i-- > 0;) {
        g_autofree char *target = sb_step_target(context->pdata[i]);

        if (g_hash_table_contains(written, target))
            g_ptr_array_remove_index_fast(context, i);
    }
}

void sb_plan_gather_context(SbPlan *plan, SbImage *image)
{
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    Gathering gathering = {.image = image, .context = g_ptr_array_new_with_free_func(g_free), .seen = seen};

    for (SbListId id = 0; id < SB_N_LISTS; id++) {
        g_autoptr(SbBook) book = sb_plan_concerns(plan, id) ? sb_book_open_unseen(draft, id, NULL) : NULL;

        gathering.book = book;
        if (book)
            gather_list(&gathering, book, plan);
    }
    drop_written(gathering.context, plan);
    g_ptr_array_unref(plan->context);
    plan->context = gathering.context;
}

gboolean sb_plan_context_holds(const SbPlan *plan, SbImage *image)
{
    g_autoptr(GHashTable) written = targets_of(plan);

    for (guint i = 0; i < plan->context->len; i++) {
        const SbStep *record = plan->context->pdata[i];
        g_autofree char *target = sb_step_target(record);
        g_autoptr(GBytes) now = g_hash_table_contains(written, target) ? NULL : sb_step_load(record, image);

        if (now && memcmp(g_bytes_get_data(now, NULL), record->before, record->size) != 0)
            return FALSE;
    }
    return TRUE;
}
