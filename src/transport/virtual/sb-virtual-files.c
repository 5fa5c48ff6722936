#include "sb-virtual-files.h"

#include "sb-protocol.h"
#include "sb-virtual-describe.h"

#include <string.h>

SbVirtualFiles *sb_virtual_files_new(SbImage *storage, SbVirtualKeys *keys)
{
    SbVirtualFiles *files = g_new0(SbVirtualFiles, 1);

    files->storage = storage;
    files->keys = keys;
    sb_virtual_files_reset(files);
    return files;
}

void sb_virtual_files_free(SbVirtualFiles *files)
{
    g_free(files->directory);
    g_free(files);
}

void sb_virtual_files_reset(SbVirtualFiles *files)
{
    sb_take_string(&files->directory, g_strdup(SB_MF));
    files->file = NULL;
    files->in_application = FALSE;
}

static gboolean holds_file(gpointer path, gpointer file, gpointer directory)
{
    return g_str_has_prefix(path, directory) && strlen(path) > strlen(directory);
}

static gboolean is_directory(SbVirtualFiles *files, const char *path)
{
    return g_str_equal(path, SB_MF) || g_str_equal(path, SB_USIM) ||
           g_hash_table_find(files->storage->files, holds_file, (gpointer)path);
}

/* The MF, the parent, a child, or a directory beside the current one (TS 102 221 8.4.1). */
static char *find_by_id(SbVirtualFiles *files, guint16 id)
{
    g_autofree char *child = sb_path_child(files->directory, id);
    g_autofree char *above = sb_path_parent(files->directory);
    g_autofree char *beside = above ? sb_path_child(above, id) : NULL;

    if (id == sb_path_id(SB_MF))
        return g_strdup(SB_MF);
    if (above && id == sb_path_id(above))
        return g_steal_pointer(&above);
    if (beside && !sb_image_file(files->storage, child) && !is_directory(files, child) &&
        is_directory(files, beside))
        return g_steal_pointer(&beside);
    return g_steal_pointer(&child);
}

static char *find_target(SbVirtualFiles *files, const SbCommand *command)
{
    if (command->p1 == SB_SELECT_BY_ID)
        return command->size == 2 ? find_by_id(files, sb_bytes_get_uint(command->data, 2)) : NULL;
    if (command->p1 == SB_SELECT_BY_NAME) {
        if (!files->storage->application_record || command->size < sizeof SB_USIM_AID - 1 ||
            memcmp(command->data, SB_USIM_AID, sizeof SB_USIM_AID - 1) != 0)
            return NULL;
        files->in_application = TRUE;
        return g_strdup(SB_USIM);
    }

    char *path = g_strdup(command->p1 == SB_SELECT_FROM_MF ? SB_MF : files->directory);

    for (gsize at = 0; at + 1 < command->size; at += 2)
        sb_take_string(&path, sb_path_child(path, sb_bytes_get_uint(command->data + at, 2)));
    return path;
}

static void describe(SbVirtualFiles *files, GByteArray *out)
{
    if (files->storage->uicc && files->file)
        sb_virtual_describe_uicc_file(files->file, files->keys, out);
    else if (files->storage->uicc)
        sb_virtual_describe_uicc_directory(files->directory, files->keys, out);
    else if (files->file)
        sb_virtual_describe_gsm_file(files->file, files->keys, out);
    else
        sb_virtual_describe_gsm_directory(files->directory, files->keys, out);
}

static SbEnd select_file(SbVirtualFiles *files, const SbCommand *command, GByteArray *out)
{
    if (!files->storage->uicc && (command->p1 || command->p2))
        return SB_END_PARAMETERS;

    g_autofree char *path = find_target(files, command);
    SbFile *file = sb_image_file(files->storage, path);

    if (!path || (!file && !is_directory(files, path)) ||
        (g_str_has_prefix(path, SB_USIM) && !files->in_application))
        return SB_END_NO_FILE;
    files->file = file;
    sb_take_string(&files->directory, file ? sb_path_parent(path) : g_strdup(path));
    if (command->p2 != SB_SELECT_QUIETLY)
        describe(files, out);
    return SB_END_OK;
}

static gboolean select_sfi(SbVirtualFiles *files, guint8 sfi)
{
    GHashTableIter iter;
    SbFile *file;

    g_hash_table_iter_init(&iter, files->storage->files);
    while (files->storage->uicc && g_hash_table_iter_next(&iter, NULL, (gpointer *)&file)) {
        if (file->header.sfi == sfi && sb_path_is_in(file->path, files->directory)) {
            files->file = file;
            return TRUE;
        }
    }
    return FALSE;
}

static SbEnd open_file(SbVirtualFiles *files, guint8 sfi, gboolean records, SbAccess access)
{
    if (sfi && !select_sfi(files, sfi))
        return SB_END_NO_FILE;
    if (!files->file)
        return SB_END_NO_CURRENT_FILE;
    if (records == (files->file->header.structure == SB_TRANSPARENT))
        return SB_END_STRUCTURE;
    if (!sb_virtual_keys_allow(files->keys, &files->file->header.rules[access]))
        return SB_END_DENIED;
    return sb_file_is_usable(files->file) ? SB_END_OK : SB_END_INACTIVE;
}

static SbEnd access_binary(SbVirtualFiles *files, const SbCommand *command, GByteArray *out)
{
    gboolean update = command->ins == SB_INS_UPDATE_BINARY;
    SbEnd end = open_file(files, 0, /* records */ FALSE, update ? SB_ACCESS_UPDATE : SB_ACCESS_READ);
    gsize offset = command->p1 << 8 | command->p2;

    if (end != SB_END_OK)
        return end;
    if (!sb_file_is_whole(files->file))
        return SB_END_MEMORY;
    if (offset >= files->file->header.size)
        return SB_END_PARAMETERS;

    gsize room = files->file->header.size - offset;

    if (!update)
        g_byte_array_append(out, files->file->data + offset, MIN(command->expect, room));
    else if (command->size == 0 || command->size > room)
        return SB_END_LENGTH;
    else
        memcpy(files->file->data + offset, command->data, command->size);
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

static SbEnd access_record(SbVirtualFiles *files, const SbCommand *command, GByteArray *out)
{
    gboolean update = command->ins == SB_INS_UPDATE_RECORD;
    SbEnd end =
        open_file(files, command->p2 >> 3, /* records */ TRUE, update ? SB_ACCESS_UPDATE : SB_ACCESS_READ);

    if (end != SB_END_OK)
        return end;

    SbFile *file = files->file;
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

static SbEnd set_active(SbVirtualFiles *files, gboolean active)
{
    if (!files->file)
        return SB_END_NO_CURRENT_FILE;
    if (!sb_virtual_keys_allow(
            files->keys, &files->file->header.rules[active ? SB_ACCESS_ACTIVATE : SB_ACCESS_DEACTIVATE]))
        return SB_END_DENIED;
    if (!files->storage->uicc && files->file->header.inactive != active)
        return SB_END_INACTIVE;
    files->file->header.inactive = !active;
    return SB_END_OK;
}

SbEnd sb_virtual_files_command(SbVirtualFiles *files, const SbCommand *command, GByteArray *out)
{
    switch (command->ins) {
    case SB_INS_SELECT:
        return select_file(files, command, out);
    case SB_INS_READ_BINARY:
    case SB_INS_UPDATE_BINARY:
        return access_binary(files, command, out);
    case SB_INS_READ_RECORD:
    case SB_INS_UPDATE_RECORD:
    case SB_INS_SEARCH:
        return access_record(files, command, out);
    case SB_INS_ACTIVATE:
    case SB_INS_DEACTIVATE:
        return set_active(files, command->ins == SB_INS_ACTIVATE);
    default:
        return SB_END_INSTRUCTION;
    }
}
