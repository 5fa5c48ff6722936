/* Versioned JSON documents on disk, which card images and journals both are; and this layer's errors. */
#pragma once

#include <json-glib/json-glib.h>

#define SB_IMAGE_ERROR (sb_image_error_quark())
#define SB_IMAGE_FAIL(error, code, ...)                                                                      \
    (g_set_error(error, SB_IMAGE_ERROR, SB_IMAGE_ERROR_##code, __VA_ARGS__), FALSE)

typedef enum {
    SB_IMAGE_ERROR_OPEN,       /* a file on disk cannot be read */
    SB_IMAGE_ERROR_FORMAT,     /* or is not what it should be */
    SB_IMAGE_ERROR_SAVE,       /* or cannot be written */
    SB_IMAGE_ERROR_UNREADABLE, /* a record of the card cannot be read */
} SbImageError;

#define SB_DOCUMENT_MAX_MIB 16

GQuark sb_image_error_quark(void);

/* A whole file, or standard input for "-". Refuses one of more than `max_mib` MiB without keeping it. */
GBytes *sb_disk_read(const char *filename, guint max_mib, GError **error);
/* Replaces a file atomically and durably. Only its owner can read it. */
gboolean sb_disk_write(const char *filename, const char *data, gsize size, GError **error);
/* Makes the creation, renaming or removal of `filename` durable. */
void sb_disk_sync_folder(const char *filename);

/* The top-level object, if its "format" is `format` and its "version" at most `version`. */
JsonObject *sb_document_parse(GBytes *text, const char *format, int version, GError **error);
JsonObject *sb_document_new(const char *format, int version);
char *sb_document_print(JsonObject *object);

/* These give NULL, -1 or FALSE for a value that is missing or of another type. */
const char *sb_json_string(JsonNode *node);
gint64 sb_json_int(JsonNode *node);
gboolean sb_json_boolean(JsonNode *node);
JsonArray *sb_json_array(JsonNode *node);
JsonObject *sb_json_object(JsonNode *node);
