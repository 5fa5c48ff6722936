#include "sb-kept-store.h"

#include "sb-disk.h"
#include "sb-entry-document.h"
#include "sb-image-error.h"
#include "sb-state.h"

#include <glib/gi18n.h>
#include <string.h>

#define FORMAT "simbook-kept"
#define VERSION 1
/* Well beyond the week for which a change can be undone. */
#define DORMANT_SECONDS ((gint64)30 * 24 * 3600)

struct SbKeptStore {
    char *filename; /* or NULL */
    GBytes *text;   /* in its place; or NULL */
};

SbKeptStore *sb_kept_store_new(const char *identity)
{
    SbKeptStore *store = g_new0(SbKeptStore, 1);
    g_autofree char *folder = sb_state_data_folder("kept");

    if (identity)
        store->filename = g_strdup_printf("%s/%s.json", folder, identity);
    return store;
}

void sb_kept_store_free(SbKeptStore *store)
{
    g_free(store->filename);
    g_clear_pointer(&store->text, g_bytes_unref);
    g_free(store);
}

static void kept_free(gpointer data)
{
    sb_entry_free(((SbKept *)data)->entry);
    g_free(data);
}

static gint64 now(void)
{
    return g_get_real_time() / G_USEC_PER_SEC;
}

static SbKept *parse_kept(JsonObject *object)
{
    g_autoptr(SbEntry) entry = sb_entry_document_parse(object);

    if (!entry)
        return NULL;

    const char *list = sb_document_string(json_object_get_member(object, "list"));
    gint64 id = sb_document_int(json_object_get_member(object, "id"));
    gint64 since = sb_document_int(json_object_get_member(object, "dormant_since"));

    if (id < 1 || id >= G_MAXINT || (g_strcmp0(list, "fdn") != 0 && g_strcmp0(list, "bdn") != 0))
        return NULL;

    SbKept kept = {.id = id,
                   .list = g_str_equal(list, "fdn") ? SB_LIST_FDN : SB_LIST_BDN,
                   .entry = g_steal_pointer(&entry),
                   .dormant_since = MAX(since, 0)};

    return g_memdup2(&kept, sizeof kept);
}

static gboolean parse(GBytes *text, GPtrArray *all, GError **error)
{
    g_autoptr(JsonObject) object = sb_document_parse(text, FORMAT, VERSION, error);

    if (!object)
        return FALSE;

    JsonArray *entries = sb_document_array(json_object_get_member(object, "entries"));

    for (guint i = 0; entries && i < json_array_get_length(entries); i++) {
        SbKept *kept = parse_kept(sb_document_object(json_array_get_element(entries, i)));

        if (!kept)
            break;
        g_ptr_array_add(all, kept);
    }
    if (!entries || all->len < json_array_get_length(entries))
        return SB_IMAGE_FAIL(error, FORMAT, _("The file is cut short, damaged or not of Simbook’s making."));
    return TRUE;
}

GPtrArray *sb_kept_store_load(SbKeptStore *store, GError **error)
{
    g_autoptr(GPtrArray) all = g_ptr_array_new_with_free_func(kept_free);
    g_autoptr(GError) local = NULL;

    if (store->text)
        parse(store->text, all, NULL);
    if (!store->filename || !g_file_test(store->filename, G_FILE_TEST_EXISTS))
        return g_steal_pointer(&all);

    g_autoptr(GBytes) text = sb_disk_read(store->filename, SB_DOCUMENT_MAX_MIB, &local);
    g_autofree char *name = g_filename_display_name(store->filename);

    if (text && parse(text, all, &local))
        return g_steal_pointer(&all);
    g_set_error(error, SB_IMAGE_ERROR, SB_IMAGE_ERROR_SAVE,
                _("The entries that are switched off are kept in “%s”, which cannot be used. %s"), name,
                local->message);
    return NULL;
}

static char *print(const GPtrArray *all)
{
    g_autoptr(JsonObject) object = sb_document_new(FORMAT, VERSION);
    JsonArray *entries = json_array_new();

    for (guint i = 0; i < all->len; i++) {
        const SbKept *kept = all->pdata[i];

        if (kept->dormant_since && now() - kept->dormant_since > DORMANT_SECONDS)
            continue;

        JsonObject *item = sb_entry_document_print(kept->entry);

        json_object_set_int_member(item, "id", kept->id);
        json_object_set_string_member(item, "list", sb_list_name(kept->list)->name);
        if (kept->dormant_since)
            json_object_set_int_member(item, "dormant_since", kept->dormant_since);
        json_array_add_object_element(entries, item);
    }
    json_object_set_array_member(object, "entries", entries);
    return sb_document_print(object);
}

gboolean sb_kept_store_save(SbKeptStore *store, const GPtrArray *all, GError **error)
{
    g_autofree char *text = print(all);

    if (store->filename) {
        sb_state_make_folder_for(store->filename);
        return sb_disk_write(store->filename, text, strlen(text), error);
    }
    g_clear_pointer(&store->text, g_bytes_unref);
    store->text = g_bytes_new(text, strlen(text));
    return TRUE;
}

SbKept *sb_kept_add(GPtrArray *all, SbListId list, const SbEntry *entry)
{
    SbKept *kept = g_new(SbKept, 1);

    *kept = (SbKept){.id = 1, .list = list, .entry = sb_entry_copy(entry)};
    for (guint i = 0; i < all->len; i++) {
        const SbKept *other = all->pdata[i];

        if (other->list == list)
            kept->id = MAX(kept->id, other->id + 1);
    }
    g_ptr_array_add(all, kept);
    return kept;
}

void sb_kept_put_to_rest(SbKept *kept)
{
    kept->dormant_since = now();
}
