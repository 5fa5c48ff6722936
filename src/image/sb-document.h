/* Versioned JSON documents, which card images, journals and the undo history all are. */
#pragma once

#include "sb-disk.h"

#include <json-glib/json-glib.h>

#define SB_DOCUMENT_MAX_MIB 16

/* The top-level object, if its "format" is `format` and its "version" at most `version`. */
JsonObject *sb_document_parse(GBytes *text, const char *format, int version, GError **error);
/* Whether the text has this "format", even if it is cut short or of a later version. */
gboolean sb_document_names_format(GBytes *text, const char *format);
JsonObject *sb_document_new(const char *format, int version);
char *sb_document_print(JsonObject *object);

/* These give NULL, -1 or FALSE for a value that is missing or of another type. */
const char *sb_document_string(JsonNode *node);
gint64 sb_document_int(JsonNode *node);
gboolean sb_document_boolean(JsonNode *node);
JsonArray *sb_document_array(JsonNode *node);
JsonObject *sb_document_object(JsonNode *node);
