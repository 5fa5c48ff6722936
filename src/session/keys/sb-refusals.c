#include "sb-refusals.h"

#include "sb-disk.h"
#include "sb-refusal-file.h"
#include "sb-state.h"

#include <glib/gstdio.h>
#include <string.h>

struct SbRefusals {
    char *identity;
    gboolean lasting;
    GHashTable *digests; /* of the codes that were refused in this session */
};

SbRefusals *sb_refusals_new(const char *identity, SbRefusalsKind kind)
{
    SbRefusals *refusals = g_new0(SbRefusals, 1);

    refusals->identity = g_strdup(identity);
    refusals->lasting = kind == SB_REFUSALS_LASTING;
    refusals->digests = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    return refusals;
}

void sb_refusals_free(SbRefusals *refusals)
{
    g_hash_table_unref(refusals->digests);
    g_free(refusals->identity);
    g_free(refusals);
}

static char *filename_of(const SbRefusals *refusals, SbKey key)
{
    g_autofree char *suffix =
        g_strdup_printf("refused-%s%02x", sb_key_is_puk(key.kind) ? "puk" : "", key.ref);

    return sb_state_file(refusals->identity, suffix);
}

static char *digest(const SbRefusals *refusals, SbKey key, const SbCode *code)
{
    g_autofree char *salt = g_strdup_printf("%p %d %u", (const void *)refusals, key.kind, key.ref);

    return g_compute_hmac_for_data(G_CHECKSUM_SHA256, (const guchar *)salt, strlen(salt), code->bytes,
                                   sizeof code->bytes);
}

gboolean sb_refusals_contain(const SbRefusals *refusals, SbKey key, const SbCode *code)
{
    g_autofree char *code_digest = digest(refusals, key, code);
    g_autofree char *filename = filename_of(refusals, key);

    if (g_hash_table_contains(refusals->digests, code_digest))
        return TRUE;
    return refusals->lasting && sb_refusal_file_contains(filename, code);
}

/* It goes to the file alone, where the card's count can later show that it cost no try. */
void sb_refusals_add_unanswered(SbRefusals *refusals, SbKey key, const SbCode *code, int tries)
{
    if (!refusals->lasting)
        return;

    g_autofree char *filename = filename_of(refusals, key);

    sb_state_make_folder();
    /* If this fails, sb_refusals_may_be_lost() stops the next run. */
    sb_refusal_file_add(filename, code, tries, NULL);
}

void sb_refusals_add(SbRefusals *refusals, SbKey key, const SbCode *code, int tries)
{
    g_hash_table_add(refusals->digests, digest(refusals, key, code));
    sb_refusals_add_unanswered(refusals, key, code, tries);
}

void sb_refusals_accept(SbRefusals *refusals, SbKey key, SbKey pin, const SbCode *code)
{
    g_autofree char *code_digest = digest(refusals, pin, code);
    g_autofree char *key_filename = filename_of(refusals, key);
    g_autofree char *pin_filename = filename_of(refusals, pin);

    if (refusals->lasting) {
        g_unlink(key_filename);
        g_unlink(pin_filename);
    }
    g_hash_table_remove(refusals->digests, code_digest);
}

void sb_refusals_expire(SbRefusals *refusals, SbKey key, int tries)
{
    g_autofree char *filename = filename_of(refusals, key);

    if (refusals->lasting)
        sb_refusal_file_expire(filename, tries);
}

gboolean sb_refusals_may_be_lost(const SbRefusals *refusals, SbKey key)
{
    if (!refusals->lasting)
        return FALSE;

    g_autofree char *filename = filename_of(refusals, key);
    g_autofree char *probe = g_strconcat(filename, "-probe", NULL);

    sb_state_make_folder();

    gboolean writable = sb_disk_write(probe, "\n", 1, NULL);

    g_unlink(probe);
    return !writable;
}

gboolean sb_refusals_mark(SbRefusals *refusals, SbKey key, GError **error)
{
    if (!refusals->lasting || sb_refusals_is_marked(refusals, key))
        return TRUE;

    g_autofree char *filename = filename_of(refusals, key);

    sb_state_make_folder();
    return sb_disk_write(filename, "", 0, error);
}

void sb_refusals_unmark(SbRefusals *refusals, SbKey key)
{
    g_autofree char *filename = filename_of(refusals, key);

    if (refusals->lasting)
        g_unlink(filename);
}

/* The mark is that the key's file exists. */
gboolean sb_refusals_is_marked(const SbRefusals *refusals, SbKey key)
{
    g_autofree char *filename = filename_of(refusals, key);

    return g_file_test(filename, G_FILE_TEST_EXISTS);
}
