/* What a journal holds, and its text. */
#include "sb-journal-private.h"

#include "sb-document.h"

#include <glib/gi18n.h>
#include <string.h>

#define FORMAT "simbook-journal"
#define VERSION 1
#define WITNESS_FILES 6
#define WITNESS_RECORDS 8 /* are read from the first file if none were known */
#define DIGEST_DIGITS 8
#define NO_DIGEST "--------"

static SbJournal *journal_new(SbPlan *plan)
{
    SbJournal *journal = g_new0(SbJournal, 1);

    journal->plan = plan;
    journal->witnesses = g_ptr_array_new_with_free_func(g_free);
    journal->fd = -1;
    return journal;
}

void sb_journal_free(SbJournal *journal)
{
    sb_journal_unlock(journal);
    sb_plan_free(journal->plan);
    g_ptr_array_unref(journal->witnesses);
    g_free(journal->filename);
    g_free(journal);
}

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

SbJournal *sb_journal_new(SbPlan *plan, SbImage *image)
{
    SbJournal *journal = journal_new(plan);
    g_autoptr(GPtrArray) paths = g_ptr_array_new();

    for (guint i = 0; i < plan->steps->len + plan->premises->len && paths->len < WITNESS_FILES; i++) {
        const SbStep *step = i < plan->steps->len ? sb_plan_step(plan, i) : NULL;
        gpointer path = step ? (gpointer)step->path : plan->premises->pdata[i - plan->steps->len];
        SbFile *file = sb_image_file(image, path);

        if (!file || (step && step->counter) || g_ptr_array_find(paths, path, NULL))
            continue;
        g_ptr_array_add(journal->witnesses, make_witness(plan, image, file, paths->len == 0));
        g_ptr_array_add(paths, path);
    }
    return journal;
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

gboolean sb_journal_recognises(const SbJournal *journal, SbImage *image)
{
    for (guint i = 0; i < journal->witnesses->len; i++)
        if (!witness_holds(journal->witnesses->pdata[i], image))
            return FALSE;
    return TRUE;
}

char *sb_journal_print(const SbJournal *journal)
{
    g_autoptr(JsonObject) object = sb_document_new(FORMAT, VERSION);
    JsonArray *steps = json_array_new(), *witnesses = json_array_new();

    for (guint i = 0; i < journal->plan->steps->len; i++) {
        g_autofree char *line = sb_step_format(sb_plan_step(journal->plan, i));

        json_array_add_string_element(steps, line);
    }
    for (guint i = 0; i < journal->witnesses->len; i++)
        json_array_add_string_element(witnesses, journal->witnesses->pdata[i]);
    json_object_set_string_member(object, "title", journal->plan->title);
    json_object_set_boolean_member(object, "reversed", journal->reversed);
    json_object_set_array_member(object, "steps", steps);
    json_object_set_array_member(object, "witnesses", witnesses);

    g_autofree char *text = sb_document_print(object);

    return g_strdup_printf(SB_JOURNAL_HEAD ",%s", journal->at, text + 1);
}

static gboolean parse_lists(SbJournal *journal, JsonArray *steps, JsonArray *witnesses)
{
    for (guint i = 0; i < json_array_get_length(steps); i++) {
        const char *line = sb_json_string(json_array_get_element(steps, i));
        SbStep *step = line ? sb_step_parse(line) : NULL;

        if (!step)
            return FALSE;
        g_ptr_array_add(journal->plan->steps, step);
    }
    for (guint i = 0; i < json_array_get_length(witnesses); i++) {
        const char *witness = sb_json_string(json_array_get_element(witnesses, i));
        g_autofree char *path =
            witness && strchr(witness, ' ') ? g_strndup(witness, strcspn(witness, " ")) : NULL;

        if (!path || !sb_path_is_valid(path))
            return FALSE;
        g_ptr_array_add(journal->witnesses, g_strdup(witness));
    }
    return TRUE;
}

SbJournal *sb_journal_parse(GBytes *text, GError **error)
{
    g_autoptr(JsonObject) object = sb_document_parse(text, FORMAT, VERSION, error);

    if (!object)
        return NULL;

    const char *title = sb_json_string(json_object_get_member(object, "title"));
    JsonArray *steps = sb_json_array(json_object_get_member(object, "steps"));
    JsonArray *witnesses = sb_json_array(json_object_get_member(object, "witnesses"));
    gint64 at = sb_json_int(json_object_get_member(object, "at"));
    g_autoptr(SbJournal) journal = journal_new(sb_plan_new(title));

    if (!title || !g_utf8_validate(title, -1, NULL) || !steps || !witnesses || at < 0 ||
        at >= json_array_get_length(steps) || !parse_lists(journal, steps, witnesses)) {
        g_set_error(error, SB_IMAGE_ERROR, SB_IMAGE_ERROR_FORMAT,
                    _("The file is cut short, damaged or not of Simbook’s making."));
        return NULL;
    }
    journal->at = at;
    journal->reversed = sb_json_boolean(json_object_get_member(object, "reversed"));
    return g_steal_pointer(&journal);
}
