/* The key that shows hidden entries. The card only stores it; the terminal checks it (TS 31.102 5.3.1.3). */
#include "sb-session-private.h"

#include <glib/gi18n.h>
#include <string.h>

#define STORED_SIZE 4
#define NO_DIGIT 0xF

/* Reads the key, whose digits are in plain order (TS 31.102 4.2.42), and keeps no copy in the image. */
static gboolean read_key(SbSession *session, SbCode *key, gboolean *present, GError **error)
{
    SbFile *file = sb_image_file(session->image, SB_EF_HIDDEN_KEY);
    const guint8 *bytes = sb_catalog_read_transparent(session->image, file, STORED_SIZE);

    *present = bytes && !sb_bytes_all(bytes, STORED_SIZE, SB_UNUSED);
    if (!bytes)
        return (!file && !session->image->failure) ||
               SB_SESSION_FAIL(error, FORBIDDEN, _("The card does not let its hidden key be checked."));
    for (gsize i = 0; i < SB_CODE_SIZE; i++) {
        guint digit = i % 2 ? bytes[i / 2] & 0xF : bytes[i / 2] >> 4;

        key->bytes[i] = digit == NO_DIGIT ? SB_UNUSED : '0' + digit;
    }
    explicit_bzero(file->data, file->header.size);
    sb_file_forget(file);
    return TRUE;
}

static gboolean compare(SbSession *session, const SbCode *code, GError **error)
{
    g_auto(SbCode) key = {0};
    gboolean present;

    if (!read_key(session, &key, &present, error))
        return FALSE;
    if (present && memcmp(&key, code, sizeof key) != 0)
        return SB_SESSION_FAIL(error, KEY, _("%s: the code is wrong."), sb_key_name(SB_KEY_HIDDEN));
    return TRUE;
}

gboolean sb_hidden_key_check(SbSession *session, const SbCode *code, GError **error)
{
    session->reveal = compare(session, code, error);
    return session->reveal;
}

typedef struct {
    SbFile *file;
    guint8 bytes[STORED_SIZE];
} Storing;

/* It looks first, since it may be run again after a write whose answer was lost. */
static gboolean store_cb(SbCard *card, gpointer data, GError **error)
{
    const Storing *storing = data;
    g_autofree guint8 *held = g_malloc(storing->file->header.size);
    gboolean read = sb_card_read(card, storing->file, 1, held, error);
    gboolean stored = read && memcmp(held, storing->bytes, STORED_SIZE) == 0;

    explicit_bzero(held, storing->file->header.size);
    if (!read || stored)
        return read;
    return sb_card_update_range(card, storing->file, 0, storing->bytes, STORED_SIZE, error);
}

/* This is the one write that is no plan, because a plan's bytes go into the journal and the history. */
gboolean sb_hidden_key_change(SbSession *session, const SbCode *code, const SbCode *new_key, GError **error)
{
    Storing storing = {.file = sb_image_file(session->image, SB_EF_HIDDEN_KEY)};
    g_auto(SbCode) read_back = {0};
    gboolean present;

    if (!sb_session_confirm(session, error) || !compare(session, code, error))
        return FALSE;
    /* The low half of a digit's character is its value, and that of the padding is F. */
    for (gsize i = 0; i < STORED_SIZE; i++)
        storing.bytes[i] = (new_key->bytes[2 * i] & 0xF) << 4 | (new_key->bytes[2 * i + 1] & 0xF);

    gboolean sent = sb_session_attempt(session, storing.file, SB_ACCESS_UPDATE, store_cb, &storing, error);

    explicit_bzero(storing.bytes, sizeof storing.bytes);
    if (!sent || !read_key(session, &read_back, &present, error)) {
        g_prefix_error(error, "%s ", _("The hidden key may have been changed or not."));
        return FALSE;
    }
    if (memcmp(&read_back, new_key, sizeof read_back) != 0)
        return SB_SESSION_FAIL(error, FAILED,
                               _("The card did not keep what was written to it. It may be worn out."));
    return TRUE;
}

static SbKeyRequest request_for(const SbSession *session, SbInstruction action)
{
    return (SbKeyRequest){.key = {.kind = SB_KEY_HIDDEN},
                          .action = action,
                          .tries = SB_TRIES_UNKNOWN,
                          .demo_code = session->kind == SB_SESSION_DEMO ? sb_demo_code(SB_KEY_HIDDEN) : NULL};
}

SbHiddenKeyState sb_job_hidden_key_state(SbJob *job)
{
    g_auto(SbCode) key = {0};
    gboolean present;

    if (!sb_image_file(job->image, SB_EF_HIDDEN_KEY) || !read_key(job->session, &key, &present, NULL))
        return SB_HIDDEN_KEY_ABSENT;
    return present ? SB_HIDDEN_KEY_SET : SB_HIDDEN_KEY_UNSET;
}

gboolean sb_hidden_key_request_change(SbJob *job, SbKeyRequest *request, GError **error)
{
    SbHiddenKeyState state = sb_job_hidden_key_state(job);

    if (state == SB_HIDDEN_KEY_ABSENT)
        return SB_MODEL_FAIL(error, UNAVAILABLE, _("This card has no place for a hidden key."));
    *request = request_for(job->session, SB_INS_CHANGE_PIN);
    request->is_unset = state == SB_HIDDEN_KEY_UNSET;
    return sb_job_unlock(job, sb_image_file(job->image, SB_EF_HIDDEN_KEY), SB_ACCESS_UPDATE, error);
}

gboolean sb_job_reveal(SbJob *job, gboolean reveal, GError **error)
{
    SbSession *session = job->session;
    SbKeyRequest request = request_for(session, SB_INS_VERIFY);
    g_auto(SbCode) key = {0};
    gboolean present = FALSE;

    if (reveal && !session->reveal && !read_key(session, &key, &present, error))
        return FALSE;
    if (present)
        return sb_keys_ask(session, &request, error);
    session->reveal = reveal;
    return TRUE;
}

gboolean sb_session_is_revealed(const SbSession *session)
{
    return session->reveal;
}
