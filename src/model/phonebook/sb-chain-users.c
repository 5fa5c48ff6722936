#include "sb-chain-users.h"

#include "sb-chain.h"
#include "sb-pointers.h"

#include <string.h>

typedef struct {
    SbDraft *draft;
    SbFile *ext;
    const char *twin; /* its other name, or NULL */
    SbUsers *users;
} Search;

/* Compares the card's own bytes, because the draft knows its changes under one name only. */
static gboolean may_be_same(SbImage *image, SbFile *a, SbFile *b, gboolean if_unreadable)
{
    if (!a || !b || a == b || !sb_file_same_shape(a, b))
        return FALSE;
    if (a->header.size != SB_EXT_SIZE) {
        sb_image_survey(image, a, SB_UNUSED, SB_UNUSED);
        sb_image_survey(image, b, SB_UNUSED, SB_UNUSED);
    }
    for (guint record = 1; record <= a->header.count; record++) {
        const guint8 *x = sb_image_record(image, a, record), *y = sb_image_record(image, b, record);

        if (x && y ? memcmp(x, y, a->header.size) != 0 : !if_unreadable)
            return FALSE;
    }
    return TRUE;
}

static const char *other_of(const char *path, const char *one, const char *other)
{
    if (g_strcmp0(path, one) == 0)
        return other;
    return g_strcmp0(path, other) == 0 ? one : NULL;
}

static const char *find_twin(SbDraft *draft, SbFile *ext, const SbBook *global)
{
    for (SbListId id = 0; id < SB_N_LISTS; id++) {
        const SbListInfo *info = sb_list_info(id);
        const char *usim = id == SB_LIST_CONTACTS && global && global->sets->len > 0
                               ? sb_book_set(global, 0)->ext
                               : info->usim.ext;
        const char *twin = other_of(ext->path, usim, info->sim.ext);

        if (may_be_same(draft->image, ext, sb_image_file(draft->image, twin), TRUE))
            return twin;
    }
    return NULL;
}

static gboolean is_ours(const Search *search, const char *path)
{
    return path && (g_str_equal(path, search->ext->path) || g_strcmp0(path, search->twin) == 0);
}

/* `offset` is where a record's 14 number bytes begin. */
static void scan(Search *search, SbFile *file, gsize offset, gboolean extra_numbers)
{
    sb_draft_depend(search->draft, file);
    sb_image_survey(search->draft->image, file, SB_UNUSED, SB_UNUSED);
    for (guint record = 1; record <= file->header.count; record++) {
        const guint8 *bytes = sb_draft_get(search->draft, file, record);

        if (!sb_dial_pointer_is_set(bytes[offset + SB_DIAL_EXT]) || (extra_numbers && bytes[0] == SB_UNUSED))
            continue;

        g_auto(SbChain) chain = sb_chain_read(search->draft, search->ext->path, bytes[offset + SB_DIAL_EXT]);

        for (guint i = 0; i < chain.records->len; i++)
            search->users->used[chain.records->data[i]] = TRUE;
    }
}

static void scan_place(Search *search, const SbPlace *place, SbFile *counterpart)
{
    SbFile *file = is_ours(search, place->ext) ? sb_book_place_file(search->draft, place) : NULL;
    gboolean other_side = g_strcmp0(place->ext, search->twin) == 0;

    if (file && !(other_side && may_be_same(search->draft->image, counterpart, file, FALSE)))
        scan(search, file, file->header.size - place->tail, FALSE);
}

static void scan_phonebook(Search *search, SbBook *book)
{
    for (guint i = 0; i < book->sets->len; i++) {
        SbSet *set = sb_book_set(book, i);

        if (!is_ours(search, set->ext))
            continue;
        scan(search, set->adn, set->name_size, FALSE);
        for (guint j = 0; j < set->columns->len; j++) {
            SbFile *file = sb_set_column(set, j)->tag == SB_TAG_ANR
                               ? sb_column_file(search->draft, sb_set_column(set, j))
                               : NULL;

            if (file)
                scan(search, file, SB_ANR_NUMBER, TRUE);
        }
    }
    /* A set that we cannot make out may use any record. */
    if (book->unusable > 0)
        search->users->complete = FALSE;
}

void sb_chain_find_users(SbDraft *draft, SbFile *ext, SbUsers *users)
{
    const SbPlace *adn = &sb_list_info(SB_LIST_CONTACTS)->sim;
    gboolean local = sb_path_is_in(ext->path, SB_LOCAL_PHONEBOOK);
    gboolean global = sb_path_is_in(ext->path, SB_PHONEBOOK) || g_str_equal(ext->path, adn->ext);
    guint misses = draft->misses;
    g_autoptr(SbBook) book =
        local || global ? sb_book_open_phonebook(draft, local ? SB_LIST_LOCAL : SB_LIST_CONTACTS) : NULL;
    Search search = {draft, ext, find_twin(draft, ext, global ? book : NULL), users};

    *users = (SbUsers){.complete = TRUE};
    sb_draft_depend(draft, ext);
    if (book)
        scan_phonebook(&search, book);
    scan_place(&search, adn, global && book->sets->len > 0 ? sb_book_set(book, 0)->adn : NULL);
    for (const SbPlace *place = sb_pointers_places(); place->path; place++)
        scan_place(&search, place, NULL);
    for (SbListId id = SB_LIST_FDN; id < SB_N_LISTS; id++) {
        const SbListInfo *info = sb_list_info(id);
        gboolean paired = is_ours(&search, info->usim.ext) && is_ours(&search, info->sim.ext);

        scan_place(&search, &info->usim, NULL);
        scan_place(&search, &info->sim, paired ? sb_book_place_file(draft, &info->usim) : NULL);
    }
    if (sb_draft_forgive(draft, misses))
        users->complete = FALSE;
}

static void add_pool(SbDraft *draft, GArray *pools, const char *path, SbListId list, gboolean gsm_side)
{
    SbExtPool pool = {sb_chain_file(draft, path), list};

    for (guint i = 0; pool.file && i < pools->len; i++) {
        SbFile *known = g_array_index(pools, SbExtPool, i).file;

        if (known == pool.file || (gsm_side && may_be_same(draft->image, known, pool.file, TRUE)))
            return;
    }
    if (pool.file)
        g_array_append_val(pools, pool);
}

GArray *sb_chain_pools(SbDraft *draft)
{
    GArray *pools = g_array_new(FALSE, FALSE, sizeof(SbExtPool));
    guint offered = 0;

    for (SbListId id = 0; id < SB_N_LISTS; id++) {
        /* The GSM side's extension file comes below. */
        g_autoptr(SbBook) book = id != SB_LIST_GSM ? sb_book_open(draft, id, NULL) : NULL;

        offered |= book ? 1U << id : 0;
        for (guint i = 0; book && i < book->sets->len; i++)
            add_pool(draft, pools, sb_book_set(book, i)->ext, id, FALSE);
    }
    for (SbListId id = 0; sb_catalog_has_usim(draft->image) && id < SB_N_LISTS; id++)
        if (offered & 1U << id)
            add_pool(draft, pools, sb_list_info(id)->sim.ext, id, TRUE);
    return pools;
}
