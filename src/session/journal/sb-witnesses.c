#include "sb-witnesses.h"

#include <string.h>

#define WRITTEN_FILES_MAX 6
#define WITNESS_RECORDS 8 /* are read from the first file if none were known */
#define DIGEST_DIGITS 8
#define NO_DIGEST "--------"

static char *digest(const SbFile *file, const guint8 *record)
{
    return g_compute_checksum_for_data(G_CHECKSUM_SHA256, record, file->header.size);
}

/* The path, a space, and for each record the start of its digest. */
static char *make_witness(const SbPlan *plan, SbImage *image, SbFile *file, gboolean first)
{
    gboolean written[SB_RECORD_MAX + 1] = {0};
    GString *text = g_string_new(file->path);

    for (guint i = 0; i < plan->steps->len; i++) {
        const SbStep *step = sb_plan_step(plan, i);

        if (step->kind != SB_STEP_ACTIVE && g_str_equal(step->path, file->path))
            written[step->record] = TRUE;
    }
    g_string_append_c(text, ' ');
    for (guint record = 1; !written[0] && record <= file->header.count; record++) {
        const guint8 *bytes = first && record <= WITNESS_RECORDS ? sb_image_record(image, file, record)
                                                                 : sb_file_peek(file, record);
        g_autofree char *sum = bytes && !written[record] ? digest(file, bytes) : g_strdup(NO_DIGEST);

        g_string_append_len(text, sum, DIGEST_DIGITS);
    }
    return g_string_free(text, FALSE);
}

static void add_witness(GPtrArray *witnesses, GHashTable *seen, const SbPlan *plan, SbImage *image,
                        const char *path)
{
    SbFile *file = sb_image_file(image, path);

    if (file && g_hash_table_add(seen, file))
        g_ptr_array_add(witnesses, make_witness(plan, image, file, witnesses->len == 0));
}

GPtrArray *sb_witnesses_new(const SbPlan *plan, SbImage *image)
{
    GPtrArray *witnesses = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);

    for (guint i = 0; i < plan->steps->len && witnesses->len < WRITTEN_FILES_MAX; i++)
        if (!sb_plan_step(plan, i)->counter)
            add_witness(witnesses, seen, plan, image, sb_plan_step(plan, i)->path);
    for (guint i = 0; i < plan->premises->len; i++)
        add_witness(witnesses, seen, plan, image, plan->premises->pdata[i]);
    return witnesses;
}

static gboolean witness_holds(const char *witness, SbImage *image)
{
    g_autofree char *path = g_strndup(witness, strcspn(witness, " "));
    const char *digests = witness + strlen(path) + 1;
    SbFile *file = sb_image_file(image, path);
    gsize count = strlen(digests) / DIGEST_DIGITS;

    if (!file || (count > 0 && count != file->header.count))
        return FALSE;
    sb_image_survey(image, file, SB_UNUSED, SB_UNUSED);
    for (guint record = 1; record <= count; record++, digests += DIGEST_DIGITS) {
        const guint8 *bytes = *digests == *NO_DIGEST ? NULL : sb_image_record(image, file, record);
        g_autofree char *sum = bytes ? digest(file, bytes) : NULL;

        if (sum && strncmp(sum, digests, DIGEST_DIGITS) != 0)
            return FALSE;
    }
    return TRUE;
}

gboolean sb_witnesses_hold(const GPtrArray *witnesses, SbImage *image)
{
    for (guint i = 0; i < witnesses->len; i++)
        if (!witness_holds(witnesses->pdata[i], image))
            return FALSE;
    return TRUE;
}
