#include "sb-refusal-file.h"

#include "sb-document.h"

#include <glib/gstdio.h>
#include <string.h>

#define FORMAT "simbook-refusals"
#define VERSION 1
#define DIGEST_SIZE 32

/* NULL if there is no file, or only the empty one that is left for a card which does not tell its tries. */
static JsonObject *load(const char *filename)
{
    g_autoptr(GBytes) text = sb_disk_read(filename, 1, NULL);

    return text ? sb_document_parse(text, FORMAT, VERSION, NULL) : NULL;
}

/* The salt is the file's own name, which differs from card to card and from key to key. */
static guint8 fingerprint(const char *filename, const SbCode *code)
{
    g_autofree char *salt = g_path_get_basename(filename);
    g_autoptr(GHmac) hmac = g_hmac_new(G_CHECKSUM_SHA256, (const guchar *)salt, strlen(salt));
    guint8 digest[DIGEST_SIZE];
    gsize size = sizeof digest;

    g_hmac_update(hmac, code->bytes, sizeof code->bytes);
    g_hmac_get_digest(hmac, digest, &size);

    guint8 first = digest[0];

    explicit_bzero(digest, sizeof digest);
    return first;
}

typedef struct {
    guint8 fingerprint;
    int tries_before;
} Refusal;

static GArray *read_refusals(const char *filename)
{
    g_autoptr(JsonObject) document = load(filename);
    JsonArray *stored = document ? sb_document_array(json_object_get_member(document, "refusals")) : NULL;
    GArray *refusals = g_array_new(FALSE, FALSE, sizeof(Refusal));

    for (guint i = 0; stored && i < json_array_get_length(stored); i++) {
        JsonObject *object = sb_document_object(json_array_get_element(stored, i));

        if (object) {
            Refusal refusal = {.fingerprint = sb_document_int(json_object_get_member(object, "fingerprint")),
                               .tries_before =
                                   (int)sb_document_int(json_object_get_member(object, "tries_before"))};

            g_array_append_val(refusals, refusal);
        }
    }
    return refusals;
}

static gboolean write_refusals(const char *filename, const GArray *refusals, GError **error)
{
    g_autoptr(JsonObject) document = sb_document_new(FORMAT, VERSION);
    JsonArray *stored = json_array_new();

    for (guint i = 0; i < refusals->len; i++) {
        JsonObject *object = json_object_new();

        json_object_set_int_member(object, "fingerprint", g_array_index(refusals, Refusal, i).fingerprint);
        json_object_set_int_member(object, "tries_before", g_array_index(refusals, Refusal, i).tries_before);
        json_array_add_object_element(stored, object);
    }
    json_object_set_array_member(document, "refusals", stored);

    g_autofree char *text = sb_document_print(document);

    return sb_disk_write(filename, text, strlen(text), error);
}

gboolean sb_refusal_file_contains(const char *filename, const SbCode *code)
{
    g_autoptr(GArray) refusals = read_refusals(filename);

    for (guint i = 0; i < refusals->len; i++)
        if (g_array_index(refusals, Refusal, i).fingerprint == fingerprint(filename, code))
            return TRUE;
    return FALSE;
}

gboolean sb_refusal_file_add(const char *filename, const SbCode *code, int tries, GError **error)
{
    g_autoptr(GArray) refusals = read_refusals(filename);
    Refusal refusal = {.fingerprint = fingerprint(filename, code), .tries_before = tries};

    g_array_append_val(refusals, refusal);
    return write_refusals(filename, refusals, error);
}

void sb_refusal_file_expire(const char *filename, int tries)
{
    g_autoptr(GArray) refusals = read_refusals(filename);
    guint count = refusals->len;

    /* A refusal lowers the count, and only a try that succeeds raises it again. */
    for (guint i = count; i-- > 0;) {
        int tries_before = g_array_index(refusals, Refusal, i).tries_before;

        if (tries_before > 0 && tries >= tries_before)
            g_array_remove_index(refusals, i);
    }
    if (refusals->len == count)
        return;
    if (refusals->len == 0)
        g_unlink(filename);
    else
        write_refusals(filename, refusals, NULL);
}
