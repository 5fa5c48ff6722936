#include "sb-entry-document.h"

#include "sb-entry-normalize.h"
#include "sb-file.h"

static const struct {
    const char *key;
    glong offset;
} fields[] = {
    {"name", G_STRUCT_OFFSET(SbEntry, name)},
    {"number", G_STRUCT_OFFSET(SbEntry, number)},
    {"subaddress", G_STRUCT_OFFSET(SbEntry, subaddress)},
    {"smsc", G_STRUCT_OFFSET(SbEntry, smsc)},
    {"apn", G_STRUCT_OFFSET(SbEntry, apn)},
    {"capability", G_STRUCT_OFFSET(SbEntry, capability)},
};

JsonObject *sb_entry_document_print(const SbEntry *entry)
{
    JsonObject *object = json_object_new();

    if (entry->slot)
        json_object_set_int_member(object, "slot", entry->slot);
    for (gsize i = 0; i < G_N_ELEMENTS(fields); i++) {
        const char *value = G_STRUCT_MEMBER(const char *, entry, fields[i].offset);

        if (*value)
            json_object_set_string_member(object, fields[i].key, value);
    }
    return object;
}

SbEntry *sb_entry_document_parse(JsonObject *object)
{
    if (!object)
        return NULL;

    g_autoptr(SbEntry) entry = sb_entry_new();
    gint64 slot = sb_document_int(json_object_get_member(object, "slot"));

    entry->slot = slot > 0 && slot <= SB_RECORD_MAX ? slot : 0;
    for (gsize i = 0; i < G_N_ELEMENTS(fields); i++) {
        JsonNode *node = json_object_get_member(object, fields[i].key);
        const char *value = node ? sb_document_string(node) : "";

        if (!value || !g_utf8_validate(value, -1, NULL))
            return NULL;
        sb_take_string(G_STRUCT_MEMBER_P(entry, fields[i].offset), g_strdup(value));
    }
    if (!sb_entry_normalize(entry, SB_FIELDS_DIAL | SB_FIELD_CAPABILITY, NULL) || sb_entry_is_blank(entry))
        return NULL;
    return g_steal_pointer(&entry);
}
