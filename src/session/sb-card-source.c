/* Filling a session's image from its card, as the model asks for files and records. */
#include "sb-session-private.h"

#include <string.h>

typedef struct {
    SbFile *file;
    guint record;
    guint8 *bytes;
} Reading;

typedef struct {
    const char *path;
    SbHeader header;
} Selection;

typedef struct {
    SbFile *file;
    const guint8 *blank;
    GByteArray *found;
} Survey;

static gboolean select_cb(SbCard *card, gpointer data, GError **error)
{
    Selection *selection = data;

    return sb_card_select(card, selection->path, &selection->header, error);
}

static SbFile *open_file(gpointer data, const char *path, GError **error)
{
    Selection selection = {.path = path};
    g_autoptr(GError) local = NULL;

    if (sb_session_attempt(data, NULL, SB_ACCESS_READ, select_cb, &selection, &local))
        return sb_file_new(path, &selection.header);
    /* Any other refusal is no proof that the file is absent, and a file taken for absent has no users. */
    if (!g_error_matches(local, SB_CARD_ERROR, SB_CARD_ERROR_NOT_FOUND))
        g_propagate_error(error, g_steal_pointer(&local));
    return NULL;
}

gboolean sb_session_refresh(SbSession *session, SbFile *file, GError **error)
{
    Selection selection = {.path = file->path};

    if (!sb_session_attempt(session, NULL, SB_ACCESS_READ, select_cb, &selection, error))
        return FALSE;
    file->header.inactive = selection.header.inactive;
    return TRUE;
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

static void store(SbSession *session, SbFile *file, guint record, const guint8 *bytes)
{
    sb_file_store(file, record, bytes);
    if (!file->read_in_job)
        file->read_in_job = session->job;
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
    SbSession *session = data;
    g_autofree guint8 *bytes = g_malloc(file->header.size);
    g_autoptr(GError) local = NULL;

    if (sb_session_attempt(session, file, SB_ACCESS_READ, read_cb, &(Reading){file, record, bytes}, &local)) {
        store(session, file, record, bytes);
        /* Another program may have given the PIN, and then we need not ask for it. */
        if (sb_catalog_standard_rule(file->path, SB_ACCESS_READ).n_keys > 0)
            session->keys[session->card->pins.pin_ref].open = TRUE;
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
    g_autoptr(GByteArray) found = g_byte_array_new();
    g_autoptr(GError) local = NULL;

    if (!memchr(file->states, SB_RECORD_UNREAD, file->header.count))
        return TRUE;
    if (!sb_session_attempt(data, file, SB_ACCESS_READ, search_cb, &(Survey){file, blank, found}, &local))
        return absorb(file, &local, error);
    for (guint i = 0; i < found->len; i++)
        if (file->states[found->data[i] - 1] == SB_RECORD_UNREAD)
            store(data, file, found->data[i], blank);
    return TRUE;
}

const SbImageSource sb_card_source = {open_file, read_record, survey_file};

/* The EF_ARR is in the file's own directory or the nearest above it, up to the USIM or the MF (TS 102
 * 221 9.2.7). */
static gboolean resolve_rules(SbSession *session, SbFile *file, GError **error)
{
    guint16 id = file->header.arr_id;
    g_autofree char *directory = sb_path_parent(file->path);
    SbFile *arr = NULL;

    /* Cleared first, so that an EF_ARR which guards itself cannot send us round in circles. */
    file->header.arr_id = 0;
    while (directory && !arr) {
        g_autofree char *path = sb_path_child(directory, id);

        arr = sb_image_file(session->image, path);
        sb_take_string(&directory, g_str_equal(directory, SB_USIM) ? NULL : sb_path_parent(directory));
    }

    const guint8 *record = arr ? sb_image_record(session->image, arr, file->header.arr_record) : NULL;

    if (record)
        sb_rules_parse(record, arr->header.size, file->header.rules);
    if (!session->image->failure)
        return TRUE;
    file->header.arr_id = id;
    g_propagate_error(error, g_steal_pointer(&session->image->failure));
    return FALSE;
}

/* Turning a PIN on or off puts other rules in force. */
static gboolean follow_environment(SbSession *session, SbFile *file, GError **error)
{
    Selection selection = {.path = file->path};

    if (!file->header.has_environments || file->header.environment == session->card->pins.environment)
        return TRUE;
    if (!sb_session_attempt(session, NULL, SB_ACCESS_READ, select_cb, &selection, error))
        return FALSE;
    memcpy(file->header.rules, selection.header.rules, sizeof file->header.rules);
    file->header.arr_id = selection.header.arr_id;
    file->header.arr_record = selection.header.arr_record;
    file->header.environment = selection.header.environment;
    return TRUE;
}

gboolean sb_session_rule(SbSession *session, SbFile *file, SbAccess access, SbRule *rule, GError **error)
{
    const SbPins *pins = &session->card->pins;

    if (!follow_environment(session, file, error) ||
        (file->header.arr_id && !resolve_rules(session, file, error)))
        return FALSE;
    *rule = file->header.rules[access];
    /* The universal PIN meets a rule that names the PIN for which it stands in (TS 102 221 11.1.11.1). */
    for (guint i = 0; i < rule->n_keys; i++)
        if (rule->keys[i] == pins->own_pin_ref)
            rule->keys[i] = pins->pin_ref;
    if (rule->kind != SB_RULE_UNKNOWN)
        return TRUE;
    *rule = sb_catalog_standard_rule(file->path, access);
    if (rule->keys[0] == SB_REF_PIN)
        rule->keys[0] = pins->pin_ref;
    else if (rule->keys[0] == SB_REF_PIN2)
        rule->keys[0] = pins->pin2_ref;
    return TRUE;
}
