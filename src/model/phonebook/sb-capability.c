#include "sb-capability.h"

#include "sb-pointers.h"

#include <glib/gi18n.h>

#define EF_CCP2 SB_USIM "/6F4F"
#define EF_CCP SB_TELECOM "/6F3D"
#define EF_ECCP SB_TELECOM "/6F4F"

typedef enum {
    GSM_SIDE,
    USIM_SIDE
} Side;

static Side side_of(const char *path)
{
    return g_str_has_prefix(path, SB_USIM) ? USIM_SIDE : GSM_SIDE;
}

SbFile *sb_capability_file(const SbBook *book, const SbSet *set)
{
    if (book->directory)
        return sb_book_linked_file(book->draft, set->ccp, 1);
    if (side_of(set->adn->path) == USIM_SIDE)
        return sb_book_linked_file(book->draft, EF_CCP2, 1);

    SbFile *file = sb_book_linked_file(book->draft, EF_CCP, 1);

    return file ? file : sb_book_linked_file(book->draft, EF_ECCP, 1);
}

static char *read_record(SbDraft *draft, SbFile *file, guint record)
{
    const guint8 *bytes = sb_draft_get(draft, file, record);
    gsize size = sb_bytes_all(bytes, file->header.size, 0) ? 0 : file->header.size;

    /* A value may end in FF, so the padding begins no earlier than its length says. */
    gsize least = bytes[0] < size ? bytes[0] + 1U : 0;

    while (size > least && bytes[size - 1] == SB_UNUSED)
        size--;
    return sb_hex_encode(bytes, size);
}

char *sb_capability_read(const SbRow *row, guint8 record)
{
    SbFile *file = sb_dial_pointer_is_set(record) ? sb_capability_file(row->book, row->set) : NULL;

    if (!file || record > file->header.count)
        return g_strdup("");
    return read_record(row->book->draft, file, record);
}

/* `offset` is where a record's 14 number bytes begin. */
static void mark_users(SbDraft *draft, SbFile *file, gsize offset, gboolean *used)
{
    sb_draft_depend(draft, file);
    sb_image_survey(draft->image, file, SB_UNUSED, SB_UNUSED);
    for (guint record = 1; record <= file->header.count; record++)
        used[sb_draft_get(draft, file, record)[offset + SB_DIAL_CCP]] = TRUE;
}

static void mark_place(SbDraft *draft, const SbPlace *place, Side side, gboolean *used)
{
    if (!place->path || side_of(place->path) != side)
        return;

    SbFile *file = sb_book_place_file(draft, place);

    if (file)
        mark_users(draft, file, file->header.size - place->tail, used);
}

/* All the files of one side of the card, but for the contacts. */
static void mark_side(SbDraft *draft, Side side, gboolean *used)
{
    for (SbListId id = SB_LIST_FDN; id < SB_N_LISTS; id++)
        mark_place(draft, side == USIM_SIDE ? &sb_list_info(id)->usim : &sb_list_info(id)->sim, side, used);
    for (const SbPlace *place = sb_pointers_places(); place->path; place++)
        mark_place(draft, place, side, used);
}

static void mark_phonebook(SbBook *book, const char *ccp, gboolean *used)
{
    for (guint i = 0; i < book->sets->len; i++) {
        const SbSet *set = sb_book_set(book, i);

        if (set->ccp != ccp)
            continue;
        mark_users(book->draft, set->adn, set->name_size, used);
        for (guint j = 0; j < set->columns->len; j++) {
            const SbColumn *column = sb_set_column(set, j);
            SbFile *file = column->tag == SB_TAG_ANR ? sb_column_file(book->draft, column) : NULL;

            if (file)
                mark_users(book->draft, file, SB_ANR_NUMBER, used);
        }
    }
}

/* The global phonebook's first file may be DF_TELECOM's under a second name (TS 31.102 4.5.3). */
static gboolean may_be_mapped(const SbRow *row, const SbFile *file)
{
    SbImage *image = row->book->draft->image;

    return row->book->id == SB_LIST_CONTACTS && row->set->ccp == sb_book_set(row->book, 0)->ccp &&
           (sb_file_same_shape(file, sb_image_file(image, EF_ECCP)) ||
            sb_file_same_shape(file, sb_image_file(image, EF_CCP)));
}

/* Sets `used[N]` for each record N that something points to. FALSE if that cannot be known. */
static gboolean find_users(const SbRow *row, const SbFile *file, gboolean *used)
{
    SbDraft *draft = row->book->draft;
    guint misses = draft->misses;

    if (row->book->directory) {
        mark_phonebook(row->book, row->set->ccp, used);
        if (may_be_mapped(row, file))
            mark_side(draft, GSM_SIDE, used);
    } else if (side_of(file->path) == USIM_SIDE) {
        mark_side(draft, USIM_SIDE, used);
    } else {
        mark_side(draft, GSM_SIDE, used);
        mark_place(draft, &sb_list_info(SB_LIST_CONTACTS)->sim, GSM_SIDE, used);
    }
    if (sb_draft_forgive(draft, misses))
        return FALSE;
    return row->book->unusable == 0;
}

/* The first record that holds `hex` and that is not `taken`, which may be NULL; or 0. */
static guint find(SbDraft *draft, SbFile *file, const char *hex, const gboolean *taken)
{
    for (guint record = 1; record <= file->header.count && record < SB_UNUSED; record++) {
        guint misses = draft->misses;
        g_autofree char *held = read_record(draft, file, record);

        if (!sb_draft_forgive(draft, misses) && g_str_equal(held, hex) && !(taken && taken[record]))
            return record;
    }
    return 0;
}

/* A blank record; or for want of one, another that nothing points to. */
static guint find_room(const SbRow *row, SbFile *file)
{
    gboolean taken[SB_RECORD_MAX + 1] = {0};
    gboolean complete = find_users(row, file, taken);

    for (guint record = 1; record <= file->header.count; record++)
        taken[record] |= sb_file_is_worn(file, record);

    guint blank = find(row->book->draft, file, "", taken);

    if (blank || !complete)
        return blank;
    for (guint record = 1; record <= file->header.count && record < SB_UNUSED; record++)
        if (!taken[record] && sb_file_peek(file, record))
            return record;
    return 0;
}

gboolean sb_capability_store(const SbRow *row, const char *hex, guint8 *record, GError **error)
{
    SbDraft *draft = row->book->draft;
    g_autoptr(GByteArray) value = sb_hex_decode(hex);
    guint8 bytes[SB_RECORD_MAX];

    *record = SB_UNUSED;
    if (!*hex)
        return TRUE;

    SbFile *file = sb_capability_file(row->book, row->set);

    if (!file)
        return SB_MODEL_FAIL(error, UNAVAILABLE, _("This list has no place for capability records."));
    if (!sb_bytes_pad(bytes, file->header.size, value))
        return SB_MODEL_FAIL(error, INVALID,
                             ngettext("On this card a capability record has %u byte at most.",
                                      "On this card a capability record has %u bytes at most.",
                                      file->header.size),
                             (guint)file->header.size);
    sb_draft_depend(draft, file);

    guint found = find(draft, file, hex, NULL);

    if (!found)
        found = find_room(row, file);
    if (!found)
        return SB_MODEL_FAIL(error, NO_ROOM, _("The card’s room for capability records is used up."));
    sb_draft_put(draft, file, found, bytes);
    *record = found;
    return TRUE;
}

void sb_capability_release(const SbRow *row, guint8 record)
{
    SbDraft *draft = row->book->draft;
    SbFile *file = sb_dial_pointer_is_set(record) ? sb_book_linked_file(draft, row->set->ccp, 1) : NULL;
    gboolean used[SB_RECORD_MAX + 1] = {0};

    if (!file || sb_file_is_worn(file, record) || !sb_image_record(draft->image, file, record))
        return;
    if (find_users(row, file, used) && !used[record])
        sb_draft_fill(draft, file, record, SB_UNUSED);
}
