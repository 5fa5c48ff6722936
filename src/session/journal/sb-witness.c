#include "sb-witness.h"

#include "sb-document.h"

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

static JsonArray *print_steps(const GPtrArray *steps)
{
    JsonArray *lines = json_array_new();

    for (guint i = 0; i < steps->len; i++) {
        g_autofree char *line = sb_step_format(steps->pdata[i]);

        json_array_add_string_element(lines, line);
    }
    return lines;
}

void sb_witnessed_plan_print(JsonObject *object, const SbPlan *plan, const GPtrArray *witnesses)
{
    JsonArray *digests = json_array_new();

    for (guint i = 0; i < witnesses->len; i++)
        json_array_add_string_element(digests, witnesses->pdata[i]);
    json_object_set_string_member(object, "title", plan->title);
    json_object_set_array_member(object, "steps", print_steps(plan->steps));
    if (plan->context->len > 0)
        json_object_set_array_member(object, "context", print_steps(plan->context));
    json_object_set_array_member(object, "witnesses", digests);
}

static gboolean parse_steps(JsonArray *lines, GPtrArray *steps)
{
    for (guint i = 0; lines && i < json_array_get_length(lines); i++) {
        const char *line = sb_document_string(json_array_get_element(lines, i));
        SbStep *step = line ? sb_step_parse(line) : NULL;

        if (!step)
            return FALSE;
        g_ptr_array_add(steps, step);
    }
    return TRUE;
}

static gboolean is_valid_witness(const char *witness)
{
    g_autofree char *path =
        witness && strchr(witness, ' ') ? g_strndup(witness, strcspn(witness, " ")) : NULL;

    return path && sb_path_is_valid(path);
}

SbPlan *sb_witnessed_plan_parse(JsonObject *object, GPtrArray *witnesses)
{
    const char *title = sb_document_string(json_object_get_member(object, "title"));
    JsonArray *steps = sb_document_array(json_object_get_member(object, "steps"));
    JsonArray *digests = sb_document_array(json_object_get_member(object, "witnesses"));

    if (!title || !g_utf8_validate(title, -1, NULL) || !steps || !digests)
        return NULL;

    g_autoptr(SbPlan) plan = sb_plan_new(title);

    if (!parse_steps(steps, plan->steps))
        return NULL;
    if (!parse_steps(sb_document_array(json_object_get_member(object, "context")), plan->context))
        return NULL;
    for (guint i = 0; i < json_array_get_length(digests); i++) {
        const char *witness = sb_document_string(json_array_get_element(digests, i));

        if (!is_valid_witness(witness))
            return NULL;
        g_ptr_array_add(witnesses, g_strdup(witness));
    }
    return g_steal_pointer(&plan);
}
