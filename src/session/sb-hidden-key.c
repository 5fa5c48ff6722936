/* The key that shows hidden entries. The card only stores it; the terminal checks it (TS 31.102 5.3.1.3). */
#include "sb-session-private.h"

#include <glib/gi18n.h>
#include <string.h>

#define STORED_SIZE 4

/* Reads the key, whose digits are in plain order (TS 31.102 4.2.42), and keeps no copy in the image. */
static gboolean read_key(SbSession *session, SbCode *key, gboolean *present, GError **error)
{
    SbFile *file = sb_image_file(session->image, SB_EF_HIDDEN_KEY);
    const guint8 *bytes = sb_transparent(session->image, file, STORED_SIZE);

    *present = bytes && !sb_bytes_all(bytes, STORED_SIZE, SB_UNUSED);
    if (!bytes)
        return (!file && !session->image->failure) ||
               SB_SESSION_FAIL(error, FORBIDDEN, _("The card does not let its hidden key be checked."));
    for (gsize i = 0; i < SB_CODE_SIZE; i++) {
        guint digit = i % 2 ? bytes[i / 2] & 0xF : bytes[i / 2] >> 4;

        key->bytes[i] = digit == 0xF ? SB_UNUSED : '0' + digit;
    }
    explicit_bzero(file->data, file->header.size);
    sb_file_forget(file);
    return TRUE;
}

gboolean sb_hidden_key_check(SbSession *session, const SbCode *code, GError **error)
{
    g_auto(SbCode) key = {0};
    gboolean present;

    if (!read_key(session, &key, &present, error))
        return FALSE;
    session->reveal = !present || memcmp(&key, code, sizeof key) == 0;
    return session->reveal ||
           SB_SESSION_FAIL(error, KEY, _("%s: the code is wrong."), sb_key_name(SB_KEY_HIDDEN));
}

gboolean sb_job_reveal(SbJob *job, gboolean reveal, GError **error)
{
    SbSession *session = job->session;
    SbKeyRequest request = {{SB_KEY_HIDDEN},
                            SB_INS_VERIFY,
                            SB_TRIES_UNKNOWN,
                            FALSE,
                            session->kind == SB_SESSION_DEMO ? sb_demo_code(SB_KEY_HIDDEN) : NULL};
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
