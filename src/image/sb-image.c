#include "sb-image.h"

#include <string.h>

SbImage *sb_image_new(gboolean uicc, guint application_record)
{
    SbImage *image = g_new0(SbImage, 1);

    image->uicc = uicc;
    image->application_record = application_record;
    image->files = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)sb_file_free);
    return image;
}

void sb_image_free(SbImage *image)
{
    g_hash_table_unref(image->files);
    g_clear_error(&image->failure);
    g_free(image);
}

void sb_image_insert(SbImage *image, SbFile *file)
{
    g_hash_table_insert(image->files, g_strdup(file->path), file);
}

SbFile *sb_image_create(SbImage *image, const char *path, SbStructure structure, guint size, guint count,
                        guint8 fill, guint8 update_key)
{
    SbRule update = SB_RULE_KEY(update_key);
    SbHeader header = {.structure = structure,
                       .size = size,
                       .count = count,
                       .rules = {[SB_ACCESS_READ] = SB_RULE_KEY(SB_REF_PIN),
                                 [SB_ACCESS_UPDATE] = update,
                                 [SB_ACCESS_DEACTIVATE] = update,
                                 [SB_ACCESS_ACTIVATE] = update}};
    SbFile *file = sb_file_new(path, &header);

    memset(file->data, fill, (gsize)size * count);
    memset(file->states, SB_RECORD_KNOWN, count);
    sb_image_insert(image, file);
    return file;
}

static gboolean can_fetch(const SbImage *image)
{
    return image->source && !image->failure;
}

SbFile *sb_image_file(SbImage *image, const char *path)
{
    gpointer file = NULL;

    if (!path)
        return NULL;
    if (g_hash_table_lookup_extended(image->files, path, NULL, &file))
        return file;
    if (!can_fetch(image))
        return NULL;
    file = image->source->open(image->source_data, path, &image->failure);
    if (!image->failure)
        g_hash_table_insert(image->files, g_strdup(path), file);
    return file;
}

const guint8 *sb_image_record(SbImage *image, SbFile *file, guint record)
{
    if (!file || record < 1 || record > file->header.count)
        return NULL;
    if (file->states[record - 1] == SB_RECORD_UNREAD && !file->denied && sb_file_is_usable(file) &&
        can_fetch(image))
        image->source->read(image->source_data, file, record, &image->failure);
    return sb_file_peek(file, record);
}

void sb_image_survey(SbImage *image, SbFile *file, guint8 first, guint8 fill)
{
    guint8 blank[SB_RECORD_MAX];

    if (!file || file->surveyed || file->denied || file->header.structure == SB_TRANSPARENT ||
        !sb_file_is_usable(file) || !can_fetch(image))
        return;
    memset(blank, fill, sizeof blank);
    blank[0] = first;
    file->surveyed = image->source->survey(image->source_data, file, blank, &image->failure);
}

gboolean sb_image_records_differ(SbImage *image, SbFile *a, SbFile *b, guint record)
{
    const guint8 *x = sb_image_record(image, a, record);
    const guint8 *y = sb_image_record(image, b, record);

    return x && y && memcmp(x, y, a->header.size) != 0;
}

gboolean sb_image_may_be_one_file(SbImage *image, SbFile *a, SbFile *b)
{
    if (!sb_file_same_shape(a, b))
        return FALSE;
    for (guint record = 1; record <= a->header.count; record++)
        if (sb_image_records_differ(image, a, b, record))
            return FALSE;
    return TRUE;
}

static int compare_paths(gconstpointer a, gconstpointer b)
{
    return strcmp((*(SbFile *const *)a)->path, (*(SbFile *const *)b)->path);
}

GPtrArray *sb_image_list_files(const SbImage *image)
{
    GPtrArray *files = g_ptr_array_new();
    GHashTableIter iter;
    gpointer file;

    g_hash_table_iter_init(&iter, image->files);
    while (g_hash_table_iter_next(&iter, NULL, &file))
        if (file)
            g_ptr_array_add(files, file);
    g_ptr_array_sort(files, compare_paths);
    return files;
}

void sb_image_sync_aliases(SbImage *image)
{
    g_autoptr(GPtrArray) files = sb_image_list_files(image);

    for (guint i = 0; i < files->len; i++) {
        SbFile *alias = files->pdata[i];
        const SbFile *file = sb_image_file(image, alias->same_as);

        if (!file || !sb_file_same_shape(alias, file))
            continue;
        memmove(alias->data, file->data, (gsize)file->header.size * file->header.count);
        memmove(alias->states, file->states, file->header.count);
    }
}
