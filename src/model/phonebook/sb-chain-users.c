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

/* What a comparison makes of a record that cannot be read. */
typedef enum {
    UNREADABLE_DIFFERS,
    UNREADABLE_MATCHES
} Doubt;

typedef enum {
    MAIN_NUMBERS,
    EXTRA_NUMBERS /* a record is free if its first byte is, whatever follows */
} Numbers;

typedef enum {
    OWN_SIDE,
    GSM_SIDE /* of a USIM, where a file may be a second name for one that is known */
} Side;

/* Compares the card's own bytes, because the draft knows its changes under one name only. */
static gboolean may_be_same(SbImage *image, SbFile *a, SbFile *b, Doubt doubt)
{
    if (!a || !b || a == b || !sb_file_same_shape(a, b))
        return FALSE;
    if (a->header.size != SB_EXT_SIZE) {
        sb_image_survey(image, a, SB_UNUSED, SB_UNUSED);
        sb_image_survey(image, b, SB_UNUSED, SB_UNUSED);
    }
    for (guint record = 1; record <= a->header.count; record++) {
        const guint8 *x = sb_image_record(image, a, record);
        const guint8 *y = sb_image_record(image, b, record);

        if (x && y && memcmp(x, y, a->header.size) != 0)
            return FALSE;
        if ((!x || !y) && doubt == UNREADABLE_DIFFERS)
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
        gboolean in_phonebook = id == SB_LIST_CONTACTS && global && global->sets->len > 0;
        const char *usim = in_phonebook ? sb_book_set(global, 0)->ext : info->usim.ext;
        const char *twin = other_of(ext->path, usim, info->sim.ext);

        if (may_be_same(draft->image, ext, sb_image_file(draft->image, twin), UNREADABLE_MATCHES))
            return twin;
    }
    return NULL;
}

static gboolean is_ours(const Search *search, const char *path)
{
    return path && (g_str_equal(path, search->ext->path) || g_strcmp0(path, search->twin) == 0);
}

/* `offset` is where a record's 14 number bytes begin. */
static void scan(Search *search, SbFile *file, gsize offset, Numbers numbers)
{
    sb_draft_depend(search->draft, file);
    sb_image_survey(search->draft->image, file, SB_UNUSED, SB_UNUSED);
    for (guint record = 1; record <= file->header.count; record++) {
        const guint8 *bytes = sb_draft_get(search->draft, file, record);

        if (!sb_dial_pointer_is_set(bytes[offset + SB_DIAL_EXT]))
            continue;
        if (numbers == EXTRA_NUMBERS && bytes[0] == SB_UNUSED)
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

    if (!file)
        return;
    if (other_side && may_be_same(search->draft->image, counterpart, file, UNREADABLE_DIFFERS))
        return;
    scan(search, file, file->header.size - place->tail, MAIN_NUMBERS);
}

static void scan_phonebook(Search *search, SbBook *book)
{
    for (guint i = 0; i < book->sets->len; i++) {
        SbSet *set = sb_book_set(book, i);

        if (!is_ours(search, set->ext))
            continue;
        scan(search, set->adn, set->name_size, MAIN_NUMBERS);
        for (guint j = 0; j < set->columns->len; j++) {
            const SbColumn *column = sb_set_column(set, j);
            SbFile *file = column->tag == SB_TAG_ANR ? sb_column_file(search->draft, column) : NULL;

            if (file)
                scan(search, file, SB_ANR_NUMBER, EXTRA_NUMBERS);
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
    g_autoptr(SbBook) book = NULL;

    if (local)
        book = sb_book_open_phonebook(draft, SB_LIST_LOCAL);
    else if (global)
        book = sb_book_open_phonebook(draft, SB_LIST_CONTACTS);

    Search search = {
        .draft = draft, .ext = ext, .twin = find_twin(draft, ext, global ? book : NULL), .users = users};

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

static void add_pool(SbDraft *draft, GArray *pools, const char *path, SbListId list, Side side)
{
    SbExtPool pool = {.file = sb_chain_file(draft, path), .list = list};

    if (!pool.file)
        return;
    for (guint i = 0; i < pools->len; i++) {
        SbFile *known = g_array_index(pools, SbExtPool, i).file;

        if (known == pool.file)
            return;
        if (side == GSM_SIDE && may_be_same(draft->image, known, pool.file, UNREADABLE_MATCHES))
            return;
    }
    g_array_append_val(pools, pool);
}

GArray *sb_chain_pools(SbDraft *draft)
{
    GArray *pools = g_array_new(FALSE, FALSE, sizeof(SbExtPool));
    guint offered = 0;

    for (SbListId id = 0; id < SB_N_LISTS; id++) {
        /* The GSM side's extension file comes below. */
        g_autoptr(SbBook) book = id != SB_LIST_GSM ? sb_book_open(draft, id, NULL) : NULL;

        if (!book)
            continue;
        offered |= 1U << id;
        for (guint i = 0; i < book->sets->len; i++)
            add_pool(draft, pools, sb_book_set(book, i)->ext, id, OWN_SIDE);
    }
    if (!sb_catalog_has_usim(draft->image))
        return pools;
    for (SbListId id = 0; id < SB_N_LISTS; id++)
        if (offered & 1U << id)
            add_pool(draft, pools, sb_list_info(id)->sim.ext, id, GSM_SIDE);
    return pools;
}
