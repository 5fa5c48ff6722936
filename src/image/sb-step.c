#include "sb-step.h"

#include <string.h>

static const char *const kind_names[] = {"record", "cyclic", "active"};

/* The bytes share the step's allocation, so g_free() frees a step. */
SbStep *sb_step_new(SbStepKind kind, const char *path, guint record, gsize size, const guint8 *before,
                    const guint8 *after)
{
    SbStep *step = g_malloc(sizeof *step + 2 * size);
    guint8 *bytes = (guint8 *)(step + 1);

    *step = (SbStep){.kind = kind,
                     .path = g_intern_string(path),
                     .record = record,
                     .size = size,
                     .before = bytes,
                     .after = bytes + size};
    memcpy(step->before, before, size);
    memcpy(step->after, after, size);
    return step;
}

SbStep *sb_step_copy(const SbStep *step, gboolean reversed)
{
    const guint8 *before = reversed ? step->after : step->before;
    const guint8 *after = reversed ? step->before : step->after;
    SbStep *copy = sb_step_new(step->kind, step->path, step->record, step->size, before, after);

    copy->group = step->group;
    copy->counter = step->counter;
    return copy;
}

char *sb_step_target(const SbStep *step)
{
    return g_strdup_printf("%s %s %u", kind_names[step->kind], step->path, step->record);
}

SbAccess sb_step_access(const SbStep *step, const guint8 *bytes)
{
    if (step->kind != SB_STEP_ACTIVE)
        return SB_ACCESS_UPDATE;
    return bytes[0] ? SB_ACCESS_ACTIVATE : SB_ACCESS_DEACTIVATE;
}

gboolean sb_step_fits(const SbStep *step, const SbFile *file)
{
    if (!file)
        return FALSE;

    const SbHeader *header = &file->header;

    if (step->kind == SB_STEP_ACTIVE)
        return step->size == 1;
    if (step->kind == SB_STEP_CYCLIC)
        return header->structure == SB_CYCLIC && step->size == (gsize)header->size * header->count;
    return header->structure != SB_CYCLIC && step->size == header->size && step->record >= 1 &&
           step->record <= header->count;
}

void sb_step_store(const SbStep *step, SbFile *file, const guint8 *bytes)
{
    if (step->kind == SB_STEP_ACTIVE) {
        file->header.inactive = !bytes[0];
    } else if (step->kind == SB_STEP_RECORD) {
        sb_file_store(file, step->record, bytes);
    } else {
        for (guint i = 0; i < file->header.count; i++)
            sb_file_store(file, i + 1, bytes + (gsize)i * file->header.size);
    }
}

GBytes *sb_step_load(const SbStep *step, SbImage *image)
{
    SbFile *file = sb_image_file(image, step->path);

    if (!sb_step_fits(step, file))
        return NULL;
    if (step->kind == SB_STEP_ACTIVE)
        return g_bytes_new(&(guint8){!file->header.inactive}, 1);

    guint first = MAX(step->record, 1);
    guint last = step->kind == SB_STEP_CYCLIC ? file->header.count : first;

    for (guint record = first; record <= last; record++)
        if (!sb_image_record(image, file, record))
            return NULL;
    return g_bytes_new(sb_file_peek(file, first), step->size);
}

char *sb_step_format(const SbStep *step)
{
    g_autofree char *target = sb_step_target(step);
    g_autofree char *before = sb_hex_encode(step->before, step->size);
    g_autofree char *after = sb_hex_encode(step->after, step->size);

    return g_strdup_printf("%s %s %s %u %s", target, before, after, step->group,
                           step->counter ? "counter" : "data");
}

SbStep *sb_step_parse(const char *line)
{
    enum {
        KIND,
        PATH,
        RECORD,
        BEFORE,
        AFTER,
        GROUP,
        ROLE,
        N_WORDS
    };
    g_auto(GStrv) words = g_strsplit(line, " ", N_WORDS + 1);
    guint64 record, group;

    if (g_strv_length(words) != N_WORDS || !sb_path_is_valid(words[PATH]) ||
        !g_ascii_string_to_unsigned(words[RECORD], 10, 0, SB_RECORD_MAX, &record, NULL) ||
        !g_ascii_string_to_unsigned(words[GROUP], 10, 0, G_MAXUINT, &group, NULL))
        return NULL;

    g_autoptr(GByteArray) before = sb_hex_decode(words[BEFORE]);
    g_autoptr(GByteArray) after = sb_hex_decode(words[AFTER]);

    if (!before || !after || before->len != after->len || before->len == 0)
        return NULL;
    for (guint kind = 0; kind < G_N_ELEMENTS(kind_names); kind++) {
        if (g_str_equal(words[KIND], kind_names[kind]) && (kind == SB_STEP_RECORD) == (record > 0)) {
            SbStep *step = sb_step_new(kind, words[PATH], record, before->len, before->data, after->data);

            step->group = group;
            step->counter = g_str_equal(words[ROLE], "counter");
            return step;
        }
    }
    return NULL;
}
