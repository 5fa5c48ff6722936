#include "sb-refusals.h"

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

static GByteArray *fingerprints_of(JsonObject *refusals)
{
    const char *hex = refusals ? sb_json_string(json_object_get_member(refusals, "fingerprints")) : NULL;
    GByteArray *bytes = hex ? sb_hex_decode(hex) : NULL;

    return bytes ? bytes : g_byte_array_new();
}

/* A refusal lowers the count, and only a try that succeeds raises it again. */
static gboolean is_outdated(JsonObject *refusals, int tries)
{
    gint64 tries_before = refusals ? sb_json_int(json_object_get_member(refusals, "tries_before")) : -1;

    return tries_before > 0 && tries >= tries_before;
}

gboolean sb_refusals_contain(const char *filename, const SbCode *code)
{
    g_autoptr(JsonObject) refusals = load(filename);
    g_autoptr(GByteArray) known = fingerprints_of(refusals);

    if (known->len == 0)
        return FALSE;
    return memchr(known->data, fingerprint(filename, code), known->len) != NULL;
}

gboolean sb_refusals_add(const char *filename, const SbCode *code, int tries, GError **error)
{
    g_autoptr(JsonObject) earlier = load(filename);
    g_autoptr(JsonObject) refusals = sb_document_new(FORMAT, VERSION);
    g_autoptr(GByteArray) known = fingerprints_of(earlier);

    sb_bytes_append(known, fingerprint(filename, code));

    g_autofree char *hex = sb_hex_encode(known->data, known->len);

    json_object_set_int_member(refusals, "tries_before", tries);
    json_object_set_string_member(refusals, "fingerprints", hex);

    g_autofree char *text = sb_document_print(refusals);

    return sb_disk_write(filename, text, strlen(text), error);
}

void sb_refusals_expire(const char *filename, int tries)
{
    g_autoptr(JsonObject) refusals = load(filename);

    if (is_outdated(refusals, tries))
        g_unlink(filename);
}
