#include "sb-profile.h"

#include "sb-book-open.h"
#include "sb-book-read.h"
#include "sb-entry-document.h"
#include "sb-image-error.h"
#include "sb-model-error.h"
#include "sb-switch.h"

#include <glib/gi18n.h>

#define FORMAT "simbook-profile"
#define VERSION 1

SbProfile *sb_profile_new(const char *name)
{
    SbProfile *profile = g_new(SbProfile, 1);

    *profile = (SbProfile){.name = g_strdup(name), .on = TRUE, .entries = sb_entry_array_new()};
    return profile;
}

SbProfile *sb_profile_copy(const SbProfile *profile)
{
    SbProfile *copy = sb_profile_new(profile->name);

    copy->on = profile->on;
    for (guint i = 0; i < profile->entries->len; i++)
        g_ptr_array_add(copy->entries, sb_entry_copy(profile->entries->pdata[i]));
    return copy;
}

void sb_profile_free(SbProfile *profile)
{
    g_free(profile->name);
    g_ptr_array_unref(profile->entries);
    g_free(profile);
}

static gboolean read_card(SbDraft *draft, SbProfile *profile, GError **error)
{
    g_autoptr(SbBook) book = sb_book_open(draft, SB_LIST_FDN, error);
    GPtrArray *entries = book ? sb_book_read(book, error) : NULL;

    if (!entries)
        return FALSE;
    g_ptr_array_extend_and_steal(profile->entries, entries);
    for (guint i = 0; i < profile->entries->len; i++) {
        const SbEntry *entry = profile->entries->pdata[i];

        if (entry->damage || sb_entry_is_blank(entry))
            return SB_MODEL_FAIL(
                error, INVALID,
                _("The entry in slot %u is damaged, so it cannot go into a profile. Repair or delete it first."),
                entry->slot);
    }
    return sb_switch_get(draft, SB_LIST_FDN, &profile->on, error);
}

SbProfile *sb_profile_from_card(SbDraft *draft, const char *name, GError **error)
{
    g_autoptr(SbProfile) profile = sb_profile_new(name);

    return read_card(draft, profile, error) ? g_steal_pointer(&profile) : NULL;
}

gboolean sb_profile_is_meant(GBytes *text)
{
    return sb_document_names_format(text, FORMAT);
}

static gboolean parse(JsonObject *object, SbProfile *profile, GError **error)
{
    const char *name = sb_document_string(json_object_get_member(object, "name"));
    JsonArray *entries = sb_document_array(json_object_get_member(object, "entries"));
    JsonNode *on = json_object_get_member(object, "enabled");

    if (!name || !g_utf8_validate(name, -1, NULL) || !entries ||
        json_array_get_length(entries) > SB_RECORD_MAX || !on ||
        json_node_get_value_type(on) != G_TYPE_BOOLEAN)
        return SB_IMAGE_FAIL(error, FORMAT, _("The profile is damaged."));
    sb_take_string(&profile->name, g_strdup(name));
    profile->on = sb_document_boolean(on);
    for (guint i = 0; i < json_array_get_length(entries); i++) {
        SbEntry *entry = sb_entry_document_parse(sb_document_object(json_array_get_element(entries, i)));

        if (!entry)
            return SB_IMAGE_FAIL(error, FORMAT, _("The profile is damaged: its entry %u is not valid."),
                                 i + 1);
        g_ptr_array_add(profile->entries, entry);
    }
    return TRUE;
}

SbProfile *sb_profile_parse(GBytes *text, GError **error)
{
    g_autoptr(JsonObject) object = sb_document_parse(text, FORMAT, VERSION, error);
    g_autoptr(SbProfile) profile = sb_profile_new("");

    if (!object || !parse(object, profile, error))
        return NULL;
    return g_steal_pointer(&profile);
}

char *sb_profile_print(const SbProfile *profile)
{
    g_autoptr(JsonObject) object = sb_document_new(FORMAT, VERSION);
    JsonArray *entries = json_array_new();

    for (guint i = 0; i < profile->entries->len; i++)
        json_array_add_object_element(entries, sb_entry_document_print(profile->entries->pdata[i]));
    json_object_set_string_member(object, "name", profile->name);
    json_object_set_boolean_member(object, "enabled", profile->on);
    json_object_set_array_member(object, "entries", entries);
    return sb_document_print(object);
}

char *sb_profile_describe(const SbProfile *profile)
{
    guint count = profile->entries->len;

    if (profile->on)
        return g_strdup_printf(
            ngettext("%u entry, fixed dialling on", "%u entries, fixed dialling on", count), count);
    return g_strdup_printf(ngettext("%u entry, fixed dialling off", "%u entries, fixed dialling off", count),
                           count);
}
