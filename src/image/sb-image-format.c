#include "sb-image-format.h"

#include <glib/gi18n.h>
#include <string.h>

#define FORMAT "simbook-image"
/* A backup without holes is written in the first version, so that every release opens it. */
#define VERSION_WHOLE 1
#define VERSION_WITH_HOLES 2
#define SFI_MAX 30

static const char *const structure_names[] = {"transparent", "linear", "cyclic"};
static const char *const access_names[SB_N_ACCESSES] = {"read", "update", "deactivate", "activate"};
static const char *const rule_names[] = {"unknown", "always", "never", "any:", "all:"};

JsonObject *sb_image_print_header(const SbFile *file, const SbRule *rules)
{
    const SbHeader *header = &file->header;
    JsonObject *object = json_object_new();

    json_object_set_string_member(object, "path", file->path);
    json_object_set_string_member(object, "structure", structure_names[header->structure]);
    if (file->same_as)
        json_object_set_string_member(object, "same_as", file->same_as);
    json_object_set_int_member(object, "sfi", header->sfi);
    json_object_set_boolean_member(object, "inactive", header->inactive);
    json_object_set_boolean_member(object, "usable_inactive", header->usable_inactive);
    for (guint i = 0; i < SB_N_ACCESSES; i++) {
        g_autofree char *keys = sb_hex_encode(rules[i].keys, rules[i].n_keys);
        g_autofree char *rule = g_strconcat(rule_names[rules[i].kind], keys, NULL);

        json_object_set_string_member(object, access_names[i], rule);
    }
    return object;
}

JsonArray *sb_image_print_records(const SbFile *file)
{
    const SbHeader *header = &file->header;
    JsonArray *records = json_array_new();

    for (guint record = 1; record <= header->count; record++) {
        const guint8 *bytes = sb_file_peek(file, record);
        g_autofree char *hex = bytes ? sb_hex_encode(bytes, header->size) : NULL;

        if (hex)
            json_array_add_string_element(records, hex);
        else
            json_array_add_null_element(records);
    }
    return records;
}

static JsonObject *print_file(const SbFile *file)
{
    JsonObject *object = sb_image_print_header(file, file->header.rules);

    if (!sb_file_is_whole(file))
        json_object_set_int_member(object, "size", file->header.size);
    json_object_set_array_member(object, "records", sb_image_print_records(file));
    return object;
}

static int version_for(const GPtrArray *files)
{
    for (guint i = 0; i < files->len; i++)
        if (!sb_file_is_whole(files->pdata[i]))
            return VERSION_WITH_HOLES;
    return VERSION_WHOLE;
}

char *sb_image_print(const SbImage *image)
{
    g_autoptr(GPtrArray) files = sb_image_list_files(image);
    g_autoptr(JsonObject) object = sb_document_new(FORMAT, version_for(files));
    JsonArray *array = json_array_new();

    json_object_set_string_member(object, "card", image->uicc ? "uicc" : "gsm");
    json_object_set_int_member(object, "application_record", image->application_record);
    for (guint i = 0; i < files->len; i++)
        json_array_add_object_element(array, print_file(files->pdata[i]));
    json_object_set_array_member(object, "files", array);
    return sb_document_print(object);
}

static gboolean parse_rule(const char *text, SbRule *rule)
{
    for (guint kind = 0; text && kind < G_N_ELEMENTS(rule_names); kind++) {
        if (!g_str_has_prefix(text, rule_names[kind]))
            continue;

        g_autoptr(GByteArray) keys = sb_hex_decode(text + strlen(rule_names[kind]));

        if (!keys || (keys->len > 0) != (kind >= SB_RULE_ANY_KEY))
            return FALSE;
        *rule = (SbRule){.kind = kind, .n_keys = keys->len};
        return sb_bytes_pad(rule->keys, SB_RULE_KEYS, keys);
    }
    return FALSE;
}

static gboolean parse_structure(const char *text, SbStructure *structure)
{
    for (*structure = 0; *structure < G_N_ELEMENTS(structure_names); (*structure)++)
        if (g_strcmp0(text, structure_names[*structure]) == 0)
            return TRUE;
    return FALSE;
}

static gboolean parse_header(JsonObject *object, JsonArray *records, SbHeader *header)
{
    const char *structure = sb_document_string(json_object_get_member(object, "structure"));
    gint64 sfi = sb_document_int(json_object_get_member(object, "sfi"));

    *header =
        (SbHeader){.count = json_array_get_length(records),
                   .sfi = sfi,
                   .inactive = sb_document_boolean(json_object_get_member(object, "inactive")),
                   .usable_inactive = sb_document_boolean(json_object_get_member(object, "usable_inactive"))};
    if (!parse_structure(structure, &header->structure))
        return FALSE;
    for (guint i = 0; i < SB_N_ACCESSES; i++)
        if (!parse_rule(sb_document_string(json_object_get_member(object, access_names[i])),
                        &header->rules[i]))
            return FALSE;

    const char *first = header->count > 0 ? sb_document_string(json_array_get_element(records, 0)) : NULL;
    gint64 size = first ? (gint64)strlen(first) / 2 : sb_document_int(json_object_get_member(object, "size"));

    header->size = size;
    if (sfi < 0 || sfi > SFI_MAX || size <= 0 || header->count == 0)
        return FALSE;
    if (header->structure == SB_TRANSPARENT)
        return size <= G_MAXUINT16 && header->count == 1;
    return size <= SB_RECORD_MAX && header->count <= SB_RECORD_MAX;
}

static SbFile *parse_file(JsonObject *object, gboolean may_have_holes)
{
    const char *path = object ? sb_document_string(json_object_get_member(object, "path")) : NULL;
    JsonArray *records = object ? sb_document_array(json_object_get_member(object, "records")) : NULL;
    SbHeader header;

    if (!path || !records || !sb_path_is_valid(path) || !parse_header(object, records, &header))
        return NULL;

    g_autoptr(SbFile) file = sb_file_new(path, &header);

    file->same_as = g_intern_string(sb_document_string(json_object_get_member(object, "same_as")));
    for (guint i = 0; i < header.count; i++) {
        const char *hex = sb_document_string(json_array_get_element(records, i));
        g_autoptr(GByteArray) bytes = hex ? sb_hex_decode(hex) : NULL;

        if (may_have_holes && json_array_get_null_element(records, i))
            file->states[i] = SB_RECORD_UNREADABLE;
        else if (bytes && bytes->len == header.size)
            sb_file_store(file, i + 1, bytes->data);
        else
            return NULL;
    }
    return g_steal_pointer(&file);
}

SbImage *sb_image_parse(GBytes *text, GError **error)
{
    g_autoptr(JsonObject) object = sb_document_parse(text, FORMAT, VERSION_WITH_HOLES, error);

    if (!object)
        return NULL;

    const char *card = sb_document_string(json_object_get_member(object, "card"));
    gint64 application = sb_document_int(json_object_get_member(object, "application_record"));
    JsonArray *files = sb_document_array(json_object_get_member(object, "files"));
    gboolean uicc = g_strcmp0(card, "uicc") == 0;

    if (!files || (!uicc && g_strcmp0(card, "gsm") != 0) || application < 0 ||
        application > (uicc ? SB_RECORD_MAX : 0)) {
        g_set_error(error, SB_IMAGE_ERROR, SB_IMAGE_ERROR_FORMAT,
                    _("The backup is damaged: it does not describe a card."));
        return NULL;
    }

    g_autoptr(SbImage) image = sb_image_new(uicc, application);
    gboolean may_have_holes =
        sb_document_int(json_object_get_member(object, "version")) >= VERSION_WITH_HOLES;
    gsize total = 0;

    for (guint i = 0; i < json_array_get_length(files); i++) {
        g_autoptr(SbFile) file =
            parse_file(sb_document_object(json_array_get_element(files, i)), may_have_holes);

        /* A hole takes memory, and next to no text. */
        total += file ? (gsize)file->header.size * file->header.count : 0;
        if (!file || sb_image_file(image, file->path) || total > (gsize)SB_DOCUMENT_MAX_MIB << 20) {
            g_set_error(error, SB_IMAGE_ERROR, SB_IMAGE_ERROR_FORMAT,
                        _("The backup is damaged: item %u in its list of files is not valid."), i + 1);
            return NULL;
        }
        sb_image_insert(image, g_steal_pointer(&file));
    }
    return g_steal_pointer(&image);
}

SbImage *sb_image_load(const char *filename, GError **error)
{
    g_autoptr(GBytes) text = sb_disk_read(filename, SB_DOCUMENT_MAX_MIB, error);

    return text ? sb_image_parse(text, error) : NULL;
}

gboolean sb_image_is_meant(GBytes *text)
{
    return sb_document_names_format(text, FORMAT);
}
