#include "sb-file.h"

#include <string.h>

SbFile *sb_file_new(const char *path, const SbHeader *header)
{
    SbFile *file = g_new0(SbFile, 1);

    file->path = g_strdup(path);
    file->header = *header;
    file->data = g_malloc0((gsize)header->size * header->count + 1);
    file->states = g_malloc0(header->count + 1);
    file->worn = g_malloc0(header->count + 1);
    return file;
}

SbFile *sb_file_copy(const SbFile *file)
{
    SbFile *copy = sb_file_new(file->path, &file->header);

    memcpy(copy->data, file->data, (gsize)file->header.size * file->header.count);
    memcpy(copy->states, file->states, file->header.count);
    return copy;
}

void sb_file_free(SbFile *file)
{
    if (!file)
        return;
    g_free(file->path);
    g_free(file->data);
    g_free(file->states);
    g_free(file->worn);
    g_free(file);
}

const guint8 *sb_file_peek(const SbFile *file, guint record)
{
    if (record < 1 || record > file->header.count || file->states[record - 1] != SB_RECORD_KNOWN)
        return NULL;
    return file->data + (gsize)(record - 1) * file->header.size;
}

void sb_file_store(SbFile *file, guint record, const guint8 *bytes)
{
    g_assert(record >= 1 && record <= file->header.count);
    memmove(file->data + (gsize)(record - 1) * file->header.size, bytes, file->header.size);
    file->states[record - 1] = SB_RECORD_KNOWN;
}

gboolean sb_file_is_worn(const SbFile *file, guint record)
{
    return record >= 1 && record <= file->header.count && file->worn[record - 1];
}

gboolean sb_file_is_whole(const SbFile *file)
{
    return sb_bytes_all(file->states, file->header.count, SB_RECORD_KNOWN);
}

void sb_file_forget(SbFile *file)
{
    memset(file->states, SB_RECORD_UNREAD, file->header.count);
    file->surveyed = file->denied = FALSE;
    file->read_in_job = 0;
}

gboolean sb_file_is_usable(const SbFile *file)
{
    return !file->header.inactive || file->header.usable_inactive;
}

gboolean sb_file_same_shape(const SbFile *a, const SbFile *b)
{
    return a && b && a->header.structure == b->header.structure && a->header.size == b->header.size &&
           a->header.count == b->header.count;
}
