#include "sb-file-diagnosis.h"

#include "sb-catalog.h"
#include "sb-image-format.h"
#include "sb-list-info.h"
#include "sb-pbr.h"

#include <string.h>

static guint count_records(const SbFile *file, SbRecordState state)
{
    guint count = 0;

    for (guint i = 0; i < file->header.count; i++)
        count += file->states[i] == state;
    return count;
}

static const char *verdict_on(const SbFile *file)
{
    guint unreadable = count_records(file, SB_RECORD_UNREADABLE);

    if (file->denied)
        return "denied";
    if (!sb_file_is_usable(file))
        return "switched-off";
    if (unreadable > 0)
        return unreadable == file->header.count ? "unreadable" : "partly-unreadable";
    return count_records(file, SB_RECORD_KNOWN) > 0 ? "readable" : "not-read";
}

static gboolean is_service_table(const char *path)
{
    static const char *const tables[] = {SB_EF_UST, SB_EF_SST, SB_EF_EST, NULL};

    return g_strv_contains(tables, path);
}

static gboolean is_pbr(const char *path)
{
    for (SbListId id = 0; id < SB_N_LISTS; id++) {
        const char *phonebook = sb_list_info(id)->phonebook;

        if (phonebook && sb_path_is_in(path, phonebook) && sb_path_id(path) == SB_ID_PBR)
            return TRUE;
    }
    return FALSE;
}

/* Only what names files is given, since a damaged record may hold anything, even a contact. */
static void add_pbr_records(JsonObject *object, const SbFile *file)
{
    JsonArray *records = json_array_new();
    gsize size = file->header.size;

    for (guint record = 1; record <= file->header.count; record++) {
        const guint8 *bytes = sb_file_peek(file, record);

        if (!bytes) {
            json_array_add_null_element(records);
            continue;
        }

        gsize sound = sb_pbr_sound_length(bytes, size);
        g_autofree guint8 *given = g_memdup2(bytes, size);

        if (!sb_bytes_all(bytes + sound, size - sound, SB_UNUSED))
            json_object_set_boolean_member(object, "withheld", TRUE);
        memset(given + sound, SB_UNUSED, size - sound);

        g_autofree char *hex = sb_hex_encode(given, size);

        json_array_add_string_element(records, hex);
    }
    json_object_set_array_member(object, "records", records);
}

/* How the card spells an empty record: all FF, all 00, or 00 and then FF. NULL if it has none. */
static const char *find_blank(const SbFile *file)
{
    gsize size = file->header.size;

    for (guint record = file->header.count; record > 0; record--) {
        const guint8 *bytes = sb_file_peek(file, record);

        if (bytes && sb_bytes_all(bytes, size, SB_UNUSED))
            return "ff";
        if (bytes && sb_bytes_all(bytes, size, 0))
            return "00";
        if (bytes && bytes[0] == 0 && sb_bytes_all(bytes + 1, size - 1, SB_UNUSED))
            return "00ff";
    }
    return NULL;
}

static JsonArray *list_unreadable(const SbFile *file)
{
    JsonArray *array = json_array_new();

    for (guint record = 1; record <= file->header.count; record++)
        if (file->states[record - 1] == SB_RECORD_UNREADABLE)
            json_array_add_int_element(array, record);
    return array;
}

JsonObject *sb_file_diagnosis_new(const SbFile *file, const SbRule *rules)
{
    JsonObject *object = sb_image_print_header(file, rules);

    json_object_set_int_member(object, "size", file->header.size);
    json_object_set_int_member(object, "count", file->header.count);
    json_object_set_string_member(object, "verdict", verdict_on(file));
    if (count_records(file, SB_RECORD_UNREADABLE) > 0)
        json_object_set_array_member(object, "unreadable", list_unreadable(file));
    /* The only files whose contents are given are those that say which others there are. */
    if (is_pbr(file->path))
        add_pbr_records(object, file);
    else if (is_service_table(file->path))
        json_object_set_array_member(object, "records", sb_image_print_records(file));
    else if (find_blank(file))
        json_object_set_string_member(object, "blank", find_blank(file));
    return object;
}
