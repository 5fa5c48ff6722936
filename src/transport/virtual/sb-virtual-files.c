/* The virtual card's file system. A directory exists if the image has a file in it. */
#include "sb-virtual-private.h"

#include <string.h>

static gboolean holds_file(gpointer path, gpointer file, gpointer directory)
{
    return g_str_has_prefix(path, directory) && strlen(path) > strlen(directory);
}

static gboolean is_directory(SbVirtual *card, const char *path)
{
    return g_str_equal(path, SB_MF) || g_str_equal(path, SB_USIM) ||
           g_hash_table_find(card->storage->files, holds_file, (gpointer)path);
}

/* The MF, the parent, a child, or a directory beside the current one (TS 102 221 8.4.1). */
static char *find_by_id(SbVirtual *card, guint16 id)
{
    g_autofree char *child = sb_path_child(card->directory, id);
    g_autofree char *above = sb_path_parent(card->directory);
    g_autofree char *beside = above ? sb_path_child(above, id) : NULL;

    if (id == sb_path_id(SB_MF))
        return g_strdup(SB_MF);
    if (above && id == sb_path_id(above))
        return g_steal_pointer(&above);
    if (beside && !sb_image_file(card->storage, child) && !is_directory(card, child) &&
        is_directory(card, beside))
        return g_steal_pointer(&beside);
    return g_steal_pointer(&child);
}

static char *find_target(SbVirtual *card, const SbCommand *command)
{
    if (command->p1 == SB_SELECT_BY_ID)
        return command->size == 2 ? find_by_id(card, sb_bytes_get_uint(command->data, 2)) : NULL;
    if (command->p1 == SB_SELECT_BY_NAME) {
        if (!card->storage->application_record || command->size < sizeof SB_USIM_AID - 1 ||
            memcmp(command->data, SB_USIM_AID, sizeof SB_USIM_AID - 1) != 0)
            return NULL;
        card->in_application = TRUE;
        return g_strdup(SB_USIM);
    }

    char *path = g_strdup(command->p1 == SB_SELECT_FROM_MF ? SB_MF : card->directory);

    for (gsize at = 0; at + 1 < command->size; at += 2)
        sb_take_string(&path, sb_path_child(path, sb_bytes_get_uint(command->data + at, 2)));
    return path;
}

static SbEnd select_file(SbVirtual *card, const SbCommand *command, GByteArray *out)
{
    if (!card->storage->uicc && (command->p1 || command->p2))
        return SB_END_PARAMETERS;

    g_autofree char *path = find_target(card, command);
    SbFile *file = sb_image_file(card->storage, path);

    if (!path || (!file && !is_directory(card, path)) ||
        (g_str_has_prefix(path, SB_USIM) && !card->in_application))
        return SB_END_NO_FILE;
    card->file = file;
    sb_take_string(&card->directory, file ? sb_path_parent(path) : g_strdup(path));
    if (command->p2 != SB_SELECT_QUIETLY)
        sb_virtual_describe(card, out);
    return SB_END_OK;
}

static gboolean select_sfi(SbVirtual *card, guint8 sfi)
{
    GHashTableIter iter;
    SbFile *file;

    g_hash_table_iter_init(&iter, card->storage->files);
    while (card->storage->uicc && g_hash_table_iter_next(&iter, NULL, (gpointer *)&file)) {
        if (file->header.sfi == sfi && sb_path_is_in(file->path, card->directory)) {
            card->file = file;
            return TRUE;
        }
    }
    return FALSE;
}

static SbEnd open_file(SbVirtual *card, guint8 sfi, gboolean records, SbAccess access)
{
    if (sfi && !select_sfi(card, sfi))
        return SB_END_NO_FILE;
    if (!card->file)
        return SB_END_NO_CURRENT_FILE;
    if (records == (card->file->header.structure == SB_TRANSPARENT))
        return SB_END_STRUCTURE;
    if (!sb_virtual_allows(card, &card->file->header.rules[access]))
        return SB_END_DENIED;
    return sb_file_is_usable(card->file) ? SB_END_OK : SB_END_INACTIVE;
}

static SbEnd access_binary(SbVirtual *card, const SbCommand *command, GByteArray *out)
{
    gboolean update = command->ins == SB_INS_UPDATE_BINARY;
    SbEnd end = open_file(card, 0, FALSE, update ? SB_ACCESS_UPDATE : SB_ACCESS_READ);
    gsize offset = command->p1 << 8 | command->p2;

    if (end != SB_END_OK)
        return end;
    if (!sb_file_is_whole(card->file))
        return SB_END_MEMORY;
    if (offset >= card->file->header.size)
        return SB_END_PARAMETERS;

    gsize room = card->file->header.size - offset;

    if (!update)
        g_byte_array_append(out, card->file->data + offset, MIN(command->expect, room));
    else if (command->size == 0 || command->size > room)
        return SB_END_LENGTH;
    else
        memcpy(card->file->data + offset, command->data, command->size);
    return SB_END_OK;
}

static SbEnd search(const SbFile *file, const SbCommand *command, GByteArray *out)
{
    if (command->size == 0 || command->size > file->header.size)
        return SB_END_LENGTH;
    for (guint record = command->p1; record <= file->header.count; record++)
        if (sb_file_peek(file, record) &&
            memcmp(sb_file_peek(file, record), command->data, command->size) == 0)
            sb_bytes_append(out, record);
    return out->len > 0 ? SB_END_OK : SB_END_NO_MATCH;
}

static SbEnd access_record(SbVirtual *card, const SbCommand *command, GByteArray *out)
{
    gboolean update = command->ins == SB_INS_UPDATE_RECORD;
    SbEnd end = open_file(card, command->p2 >> 3, TRUE, update ? SB_ACCESS_UPDATE : SB_ACCESS_READ);

    if (end != SB_END_OK)
        return end;

    SbFile *file = card->file;
    gboolean rotates = update && file->header.structure == SB_CYCLIC;
    guint record = rotates ? 1 : command->p1;

    if ((command->p2 & 7) != (rotates ? SB_MODE_PREVIOUS : SB_MODE_ABSOLUTE))
        return SB_END_PARAMETERS;
    if (record < 1 || record > file->header.count)
        return SB_END_NO_RECORD;
    if (command->ins == SB_INS_SEARCH)
        return search(file, command, out);
    if (rotates ? !sb_file_is_whole(file) : !sb_file_peek(file, record))
        return SB_END_MEMORY;
    if (!update) {
        g_byte_array_append(out, sb_file_peek(file, record), file->header.size);
        return SB_END_OK;
    }
    if (command->size != file->header.size)
        return SB_END_LENGTH;
    if (rotates)
        memmove(file->data + file->header.size, file->data,
                (gsize)file->header.size * (file->header.count - 1));
    sb_file_store(file, record, command->data);
    return SB_END_OK;
}

static SbEnd set_active(SbVirtual *card, gboolean active)
{
    if (!card->file)
        return SB_END_NO_CURRENT_FILE;
    if (!sb_virtual_allows(card,
                           &card->file->header.rules[active ? SB_ACCESS_ACTIVATE : SB_ACCESS_DEACTIVATE]))
        return SB_END_DENIED;
    if (!card->storage->uicc && card->file->header.inactive != active)
        return SB_END_INACTIVE;
    card->file->header.inactive = !active;
    return SB_END_OK;
}

SbEnd sb_virtual_file_command(SbVirtual *card, const SbCommand *command, GByteArray *out)
{
    switch (command->ins) {
    case SB_INS_SELECT:
        return select_file(card, command, out);
    case SB_INS_READ_BINARY:
    case SB_INS_UPDATE_BINARY:
        return access_binary(card, command, out);
    case SB_INS_READ_RECORD:
    case SB_INS_UPDATE_RECORD:
    case SB_INS_SEARCH:
        return access_record(card, command, out);
    case SB_INS_ACTIVATE:
    case SB_INS_DEACTIVATE:
        return set_active(card, command->ins == SB_INS_ACTIVATE);
    default:
        return SB_END_INSTRUCTION;
    }
}
