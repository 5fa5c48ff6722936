#include "sb-card-source.h"

#include "sb-card-files.h"
#include "sb-catalog.h"
#include "sb-session-error.h"

#include <string.h>

struct SbCardSource {
    SbCardLink *link;
    SbGate *gate;
    guint job; /* counts them */
};

typedef struct {
    SbFile *file;
    guint record;
    guint8 *bytes;
} Reading;

typedef struct {
    SbFile *file;
    const guint8 *blank;
    GByteArray *found;
} Survey;

static SbFile *open_file(gpointer data, const char *path, GError **error)
{
    SbCardSource *source = data;
    SbHeader header;
    g_autoptr(GError) local = NULL;

    if (source->link->card->veiled) {
        sb_gate_demand_pin(source->gate, error);
        return NULL;
    }
    if (sb_card_link_read_header(source->link, path, &header, &local))
        return sb_file_new(path, &header);
    /* Any other refusal is no proof that the file is absent, and a file taken for absent has no users. */
    if (!g_error_matches(local, SB_CARD_ERROR, SB_CARD_ERROR_NOT_FOUND))
        g_propagate_error(error, g_steal_pointer(&local));
    return NULL;
}

/* Notes what a refusal says about the file. Returns FALSE, passing the error on, if the job cannot go on. */
static gboolean absorb(SbFile *file, GError **local, GError **error)
{
    if (g_error_matches(*local, SB_SESSION_ERROR, SB_SESSION_ERROR_FORBIDDEN)) {
        file->denied = TRUE;
    } else if (g_error_matches(*local, SB_CARD_ERROR, SB_CARD_ERROR_INACTIVE)) {
        file->header.inactive = TRUE;
        file->header.usable_inactive = FALSE;
    } else if (!sb_card_error_is_answer(*local)) {
        g_propagate_error(error, g_steal_pointer(local));
        return FALSE;
    }
    return TRUE;
}

static void store(SbCardSource *source, SbFile *file, guint record, const guint8 *bytes)
{
    sb_file_store(file, record, bytes);
    if (!file->read_in_job)
        file->read_in_job = source->job;
}

static gboolean read_cb(SbCard *card, gpointer data, GError **error)
{
    Reading *reading = data;
    g_autoptr(GError) local = NULL;

    if (sb_card_read(card, reading->file, reading->record, reading->bytes, &local))
        return TRUE;
    /* A weak record may well be read at the second attempt. */
    if (g_error_matches(local, SB_CARD_ERROR, SB_CARD_ERROR_MEMORY))
        return sb_card_read(card, reading->file, reading->record, reading->bytes, error);
    g_propagate_error(error, g_steal_pointer(&local));
    return FALSE;
}

static gboolean read_record(gpointer data, SbFile *file, guint record, GError **error)
{
    SbCardSource *source = data;
    g_autofree guint8 *bytes = g_malloc(file->header.size);
    Reading reading = {.file = file, .record = record, .bytes = bytes};
    g_autoptr(GError) local = NULL;

    if (sb_gate_attempt(source->gate, file, SB_ACCESS_READ, read_cb, &reading, &local)) {
        store(source, file, record, bytes);
        /* Another program may have given the PIN, and then we need not ask for it. */
        if (sb_catalog_standard_rule(file->path, SB_ACCESS_READ).n_keys > 0)
            source->link->verified[source->link->card->pins.pin_ref] = TRUE;
        return TRUE;
    }
    if (!absorb(file, &local, error))
        return FALSE;
    if (sb_file_is_usable(file))
        file->states[record - 1] = SB_RECORD_UNREADABLE;
    return TRUE;
}

static gboolean search_cb(SbCard *card, gpointer data, GError **error)
{
    Survey *survey = data;

    return sb_card_search(card, survey->file, survey->blank, survey->found, error);
}

static gboolean survey_file(gpointer data, SbFile *file, const guint8 *blank, GError **error)
{
    SbCardSource *source = data;
    g_autoptr(GByteArray) found = g_byte_array_new();
    Survey survey = {.file = file, .blank = blank, .found = found};
    g_autoptr(GError) local = NULL;

    if (!memchr(file->states, SB_RECORD_UNREAD, file->header.count))
        return TRUE;
    if (!sb_gate_attempt(source->gate, file, SB_ACCESS_READ, search_cb, &survey, &local))
        return absorb(file, &local, error);
    for (guint i = 0; i < found->len; i++)
        if (file->states[found->data[i] - 1] == SB_RECORD_UNREAD)
            store(source, file, found->data[i], blank);
    return TRUE;
}

SbCardSource *sb_card_source_new(SbImage *image, SbCardLink *link, SbGate *gate)
{
    static const SbImageSource functions = {.open = open_file, .read = read_record, .survey = survey_file};
    SbCardSource *source = g_new0(SbCardSource, 1);

    source->link = link;
    source->gate = gate;
    image->source = &functions;
    image->source_data = source;
    return source;
}

void sb_card_source_free(SbCardSource *source)
{
    g_free(source);
}

void sb_card_source_begin_job(SbCardSource *source)
{
    source->job++;
}

gboolean sb_card_source_is_old(const SbCardSource *source, const SbFile *file)
{
    return file->read_in_job != 0 && file->read_in_job != source->job;
}
