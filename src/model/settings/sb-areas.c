#include "sb-areas.h"

#include "sb-book.h"
#include "sb-descriptor.h"

#include <glib/gi18n.h>
#include <string.h>

/* The file's identifier and the record's number. */
#define POINTER_SIZE 3
#define NO_FILE 0xFFFF

static const guint8 *pointer_of(SbDraft *draft, SbFile *areas, guint record)
{
    static const guint8 none[POINTER_SIZE] = {SB_UNUSED, SB_UNUSED, SB_UNUSED};

    if (areas->header.size < POINTER_SIZE)
        return none;
    return sb_draft_get(draft, areas, record) + areas->header.size - POINTER_SIZE;
}

static SbFile *named_file(SbDraft *draft, SbFile *areas, guint record)
{
    guint16 id = sb_bytes_get_uint(pointer_of(draft, areas, record), 2);
    g_autofree char *directory = sb_path_parent(areas->path);
    g_autofree char *path = sb_path_child(directory, id);

    if (id == NO_FILE || g_str_equal(path, areas->path))
        return NULL;
    return sb_book_linked_file(draft, path, SB_DESCRIPTOR_RECORD_MIN);
}

GPtrArray *sb_areas_descriptor_files(SbDraft *draft, SbFile *areas)
{
    GPtrArray *files = g_ptr_array_new();
    guint misses = draft->misses;

    for (guint record = 1; areas && record <= areas->header.count; record++) {
        SbFile *file = named_file(draft, areas, record);

        if (file && !g_ptr_array_find(files, file, NULL))
            g_ptr_array_add(files, file);
    }
    sb_draft_forgive(draft, misses);
    return files;
}

/* An area that names no file can go in that of another. */
static SbFile *file_for(SbDraft *draft, SbFile *areas, guint record, GError **error)
{
    g_autoptr(GPtrArray) files = sb_areas_descriptor_files(draft, areas);
    gboolean names_one = sb_bytes_get_uint(pointer_of(draft, areas, record), 2) != NO_FILE;
    SbFile *file = names_one || files->len == 0 ? named_file(draft, areas, record) : files->pdata[0];

    if (!file)
        g_set_error(error, SB_MODEL_ERROR, SB_MODEL_ERROR_UNAVAILABLE,
                    _("The card has no file for the descriptors of area %u."), record);
    return file;
}

/* Appends the numbers of an area's records in `file`. FALSE if the chain loops or leaves the file. */
static gboolean follow_chain(SbDraft *draft, SbFile *areas, guint record, SbFile *file, GByteArray *chain)
{
    guint8 next = named_file(draft, areas, record) == file ? pointer_of(draft, areas, record)[2] : SB_UNUSED;

    while (sb_dial_pointer_is_set(next)) {
        if (next > file->header.count || (chain->len > 0 && memchr(chain->data, next, chain->len)))
            return FALSE;
        sb_bytes_append(chain, next);
        next = sb_draft_get(draft, file, next)[file->header.size - 1];
    }
    return TRUE;
}

char *sb_area_read_descriptors(SbDraft *draft, SbFile *areas, guint record, GError **error)
{
    SbFile *file = file_for(draft, areas, record, error);
    g_autoptr(GByteArray) chain = g_byte_array_new();
    g_autoptr(GString) text = g_string_new(NULL);
    guint misses = draft->misses;

    if (!file)
        return NULL;

    gboolean sound = follow_chain(draft, areas, record, file, chain);

    for (guint i = 0; i < chain->len; i++)
        sound &= sb_descriptors_decode(text, sb_draft_get(draft, file, chain->data[i]), file->header.size);
    if (sb_draft_forgive(draft, misses) || !sound) {
        g_set_error(error, SB_MODEL_ERROR, SB_MODEL_ERROR_UNAVAILABLE,
                    _("The descriptors of area %u are damaged or cannot be read."), record);
        return NULL;
    }
    return g_strdup(text->str);
}

typedef struct {
    SbDraft *draft;
    SbFile *areas, *file;
    guint area;
    gboolean own[SB_RECORD_MAX + 1];    /* the area's old records that no other area uses */
    gboolean others[SB_RECORD_MAX + 1]; /* those of the other areas */
} Rewriting;

static void find_users(Rewriting *rewriting)
{
    for (guint area = 1; area <= rewriting->areas->header.count; area++) {
        g_autoptr(GByteArray) chain = g_byte_array_new();
        gboolean *marks = area == rewriting->area ? rewriting->own : rewriting->others;

        follow_chain(rewriting->draft, rewriting->areas, area, rewriting->file, chain);
        for (guint i = 0; i < chain->len; i++)
            marks[chain->data[i]] = TRUE;
    }
    for (guint record = 1; record <= rewriting->file->header.count; record++)
        rewriting->own[record] &= !rewriting->others[record];
}

/* Blank records come first, so that the old chain stands until the area points to the new one. */
static GByteArray *find_room(const Rewriting *rewriting)
{
    SbFile *file = rewriting->file;
    GByteArray *room = g_byte_array_new();

    for (guint record = 1; record <= file->header.count && record < SB_UNUSED; record++) {
        const guint8 *bytes = sb_draft_get(rewriting->draft, file, record);

        if (!rewriting->own[record] && !rewriting->others[record] &&
            sb_bytes_all(bytes, file->header.size, SB_UNUSED))
            sb_bytes_append(room, record);
    }
    for (guint record = 1; record <= file->header.count; record++)
        if (rewriting->own[record])
            sb_bytes_append(room, record);
    return room;
}

static void point_to(const Rewriting *rewriting, guint8 first)
{
    gsize size = rewriting->areas->header.size;
    guint8 bytes[SB_RECORD_MAX];

    memcpy(bytes, sb_draft_get(rewriting->draft, rewriting->areas, rewriting->area), size);
    sb_bytes_put_uint(bytes + size - POINTER_SIZE, 2, sb_path_id(rewriting->file->path));
    bytes[size - 1] = first;
    sb_draft_put(rewriting->draft, rewriting->areas, rewriting->area, bytes);
}

static gboolean store_chain(Rewriting *rewriting, GByteArray *records, GError **error)
{
    g_autoptr(GByteArray) room = find_room(rewriting);
    gsize size = rewriting->file->header.size;
    guint8 next = SB_UNUSED;

    if (records->len / size > room->len)
        return SB_MODEL_FAIL(error, NO_ROOM, _("That is more descriptors than this card has room for."));
    for (gsize i = records->len / size; i-- > 0;) {
        records->data[i * size + size - 1] = next;
        next = room->data[i];
        rewriting->own[next] = FALSE;
        sb_draft_put(rewriting->draft, rewriting->file, next, records->data + i * size);
    }
    point_to(rewriting, next);
    for (guint record = 1; record <= rewriting->file->header.count; record++)
        if (rewriting->own[record])
            sb_draft_fill(rewriting->draft, rewriting->file, record, SB_UNUSED);
    return TRUE;
}

gboolean sb_area_write_descriptors(SbDraft *draft, SbFile *areas, guint record, const char *text,
                                   GError **error)
{
    Rewriting rewriting = {
        .draft = draft, .areas = areas, .file = file_for(draft, areas, record, error), .area = record};

    if (!rewriting.file)
        return FALSE;

    gsize size = rewriting.file->header.size;
    g_autoptr(GByteArray) records = sb_descriptors_encode(text, size, error);

    if (!records)
        return FALSE;

    g_autofree char *held = sb_area_read_descriptors(draft, areas, record, NULL);
    g_autoptr(GString) wanted = g_string_new(NULL);

    for (gsize at = 0; at < records->len; at += size)
        sb_descriptors_decode(wanted, records->data + at, size);
    if (g_strcmp0(held, wanted->str) == 0)
        return TRUE;
    find_users(&rewriting);
    return store_chain(&rewriting, records, error);
}
