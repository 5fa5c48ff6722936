#include "sb-book-open.h"

#include "sb-book.h"

#include <glib/gi18n.h>

static void set_free(gpointer data)
{
    SbSet *set = data;

    g_array_unref(set->columns);
    g_free(set);
}

static SbSet *add_set(SbBook *book, SbFile *adn, gsize tail)
{
    SbSet *set = g_new0(SbSet, 1);

    set->adn = adn;
    set->first_slot = book->capacity + 1;
    set->name_size = adn->header.size - tail;
    set->columns = g_array_new(FALSE, FALSE, sizeof(SbColumn));
    book->capacity += adn->header.count;
    g_ptr_array_add(book->sets, set);
    return set;
}

static const char *linked_path(const SbBook *book, const SbPbrFile *file)
{
    g_autofree char *path = sb_path_child(book->directory, file->id);

    return g_intern_string(path);
}

/* The member for a kind of file of which a set has one; NULL for a field. */
static const char **single_file(SbSet *set, guint8 tag)
{
    switch (tag) {
    case SB_TAG_IAP:
        return &set->iap;
    case SB_TAG_PBC:
        return &set->pbc;
    case SB_TAG_UID:
        return &set->uid;
    case SB_TAG_EXT1:
        return &set->ext;
    case SB_TAG_AAS:
        return &set->aas;
    case SB_TAG_GAS:
        return &set->gas;
    case SB_TAG_CCP1:
        return &set->ccp;
    default:
        return NULL;
    }
}

static gboolean has_set(const SbBook *book, const SbFile *adn)
{
    for (guint i = 0; i < book->sets->len; i++)
        if (sb_book_set(book, i)->adn == adn)
            return TRUE;
    return FALSE;
}

static gboolean add_pbr_record(SbBook *book, const GArray *files)
{
    const SbPbrFile *all = (const SbPbrFile *)files->data;
    guint master = 0, pointers = 0;

    while (master < files->len && (all[master].tag != SB_TAG_ADN || all[master].link != SB_LINK_DIRECT))
        master++;
    if (master == files->len)
        return FALSE;

    SbFile *adn = sb_book_linked_file(book->draft, linked_path(book, &all[master]), SB_DIAL_SIZE);

    if (!adn || has_set(book, adn))
        return FALSE;

    SbSet *set = add_set(book, adn, SB_DIAL_SIZE);

    set->sfi = all[master].sfi ? all[master].sfi : adn->header.sfi;
    for (guint i = 0; i < files->len; i++) {
        SbColumn column = {
            .tag = all[i].tag, .link = all[i].link, .path = linked_path(book, &all[i]), .pointer = pointers};
        const char **single = single_file(set, column.tag);

        if (column.link == SB_LINK_INDEXED)
            pointers++;
        if (all[i].id == all[master].id || column.tag == SB_TAG_ADN)
            continue;
        if (single && !*single && column.link != SB_LINK_INDEXED)
            *single = column.path;
        else if (!single && column.link != SB_LINK_SHARED)
            g_array_append_val(set->columns, column);
    }
    return TRUE;
}

static SbBook *book_new(SbDraft *draft, SbListId id)
{
    SbBook *book = g_new0(SbBook, 1);

    book->draft = draft;
    book->id = id;
    book->sets = g_ptr_array_new_with_free_func(set_free);
    return book;
}

SbBook *sb_book_open_phonebook(SbDraft *draft, SbListId id)
{
    SbBook *book = book_new(draft, id);
    g_autofree char *path = sb_path_child(sb_list_info(id)->phonebook, SB_ID_PBR);
    SbFile *pbr = sb_book_linked_file(draft, path, 1);

    book->directory = g_intern_static_string(sb_list_info(id)->phonebook);
    /* All at once, before the sets' own files are selected. */
    for (guint record = 1; pbr && record <= pbr->header.count; record++)
        sb_image_record(draft->image, pbr, record);
    for (guint record = 1; pbr && record <= pbr->header.count; record++) {
        /* A miss here stops any plan, because the slots after it would go by the wrong numbers. */
        const guint8 *bytes = sb_draft_get(draft, pbr, record);
        g_autoptr(GArray) files = sb_file_peek(pbr, record) ? sb_pbr_parse(bytes, pbr->header.size) : NULL;

        if (files && files->len == 0 && (bytes[0] == SB_UNUSED || bytes[0] == 0))
            continue;
        if (!files || !add_pbr_record(book, files))
            book->unusable++;
    }
    return book;
}

/* Gives DF_TELECOM's EF_ADN and the phonebook's first, if the card has both. */
static gboolean find_gsm_list(SbDraft *draft, SbFile **gsm, SbFile **first)
{
    if (!draft->image->uicc)
        return FALSE;

    guint misses = draft->misses;
    g_autoptr(SbBook) phonebook = sb_book_open_phonebook(draft, SB_LIST_CONTACTS);

    /* With a part of the index gone, it is not known which file is the first. */
    if (sb_draft_forgive(draft, misses) || phonebook->sets->len == 0)
        return FALSE;
    *first = sb_book_set(phonebook, 0)->adn;
    *gsm = sb_book_place_file(draft, &sb_list_info(SB_LIST_GSM)->usim);
    return *gsm != NULL;
}

gboolean sb_book_has_gsm_list(SbDraft *draft, SbThoroughness thoroughness)
{
    SbFile *gsm, *first;

    if (!find_gsm_list(draft, &gsm, &first))
        return FALSE;
    return sb_gsm_list_has_own_entries(draft->image, gsm, first, thoroughness);
}

static SbBook *fail_without_list(SbListId id, GError **error)
{
    g_set_error(error, SB_MODEL_ERROR, SB_MODEL_ERROR_UNAVAILABLE,
                _("This card does not have the list “%s”."), sb_list_title(id));
    return NULL;
}

SbBook *sb_book_open_place(SbDraft *draft, SbListId id, const SbPlace *place)
{
    SbFile *file = sb_book_place_file(draft, place);

    if (!file)
        return NULL;

    SbBook *book = book_new(draft, id);

    add_set(book, file, place->tail)->ext = g_intern_static_string(place->ext);
    return book;
}

static SbBook *open_gsm_list(SbDraft *draft, GError **error)
{
    SbFile *gsm, *first;

    if (!find_gsm_list(draft, &gsm, &first))
        return fail_without_list(SB_LIST_GSM, error);
    return sb_book_open_place(draft, SB_LIST_GSM, &sb_list_info(SB_LIST_GSM)->usim);
}

static const char *mailbox_index_beside(const SbPlace *place)
{
    g_autofree char *directory = sb_path_parent(place->path);
    g_autofree char *path = sb_path_child(directory, SB_ID_MBI);

    return g_intern_string(path);
}

SbBook *sb_book_open(SbDraft *draft, SbListId id, GError **error)
{
    if (id == SB_LIST_GSM && !sb_book_has_gsm_list(draft, SB_COMPARE_ALL))
        return fail_without_list(id, error);
    return sb_book_open_unseen(draft, id, error);
}

SbBook *sb_book_open_unseen(SbDraft *draft, SbListId id, GError **error)
{
    if (id == SB_LIST_GSM)
        return open_gsm_list(draft, error);

    const SbListInfo *info = sb_list_info(id);
    const SbPlace *place = sb_catalog_has_usim(draft->image) ? &info->usim : &info->sim;
    /* No service announces the global phonebook (TS 31.102 4.4.2). */
    gboolean offered = id == SB_LIST_CONTACTS || sb_catalog_has_service(draft->image, place->service);
    g_autoptr(SbBook) book =
        offered && info->phonebook ? sb_book_open_phonebook(draft, id) : book_new(draft, id);

    if (book->sets->len > 0)
        return g_steal_pointer(&book);

    SbFile *file = offered ? sb_book_place_file(draft, place) : NULL;

    if (file && sb_catalog_has_service(draft->image, place->service)) {
        add_set(book, file, place->tail)->ext = g_intern_static_string(place->ext);
        sb_book_set(book, 0)->mbi = id == SB_LIST_MAILBOX ? mailbox_index_beside(place) : NULL;
        book->directory = NULL;
        book->ext_service = place->ext_service;
        return g_steal_pointer(&book);
    }
    if (book->unusable > 0)
        g_set_error(error, SB_MODEL_ERROR, SB_MODEL_ERROR_UNAVAILABLE,
                    _("A part of the phonebook’s index is damaged, so some contacts may be missing."));
    else if (id == SB_LIST_CONTACTS)
        g_set_error(error, SB_MODEL_ERROR, SB_MODEL_ERROR_UNAVAILABLE,
                    _("This card has no phonebook. Cards made for data alone often have none."));
    else
        fail_without_list(id, error);
    return NULL;
}
