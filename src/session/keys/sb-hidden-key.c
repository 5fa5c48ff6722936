#include "sb-hidden-key.h"

#include "sb-card-files.h"
#include "sb-catalog.h"
#include "sb-session-error.h"

#include <glib/gi18n.h>
#include <string.h>

#define STORED_SIZE 4
#define NO_DIGIT 0xF

struct SbHiddenKey {
    SbCardLink *link;
    SbImage *image;
    SbKeyring *keyring;
    SbGate *gate;
    const char *demo_code;
    gboolean revealed;
};

SbHiddenKey *sb_hidden_key_new(SbCardLink *link, SbImage *image, SbKeyring *keyring, SbGate *gate,
                               const char *demo_code)
{
    SbHiddenKey *hidden = g_new(SbHiddenKey, 1);

    *hidden =
        (SbHiddenKey){.link = link, .image = image, .keyring = keyring, .gate = gate, .demo_code = demo_code};
    return hidden;
}

void sb_hidden_key_free(SbHiddenKey *hidden)
{
    g_free(hidden);
}

/* Reads the key, whose digits are in plain order (TS 31.102 4.2.42), and keeps no copy in the image. */
static gboolean read_key(SbHiddenKey *hidden, SbCode *key, gboolean *present, GError **error)
{
    SbFile *file = sb_image_file(hidden->image, SB_EF_HIDDEN_KEY);
    const guint8 *bytes = sb_catalog_read_transparent(hidden->image, file, STORED_SIZE);

    *present = bytes && !sb_bytes_all(bytes, STORED_SIZE, SB_UNUSED);
    if (!file && !hidden->image->failure)
        return TRUE;
    if (!bytes)
        return SB_SESSION_FAIL(error, FORBIDDEN, _("The card does not let its hidden key be checked."));
    for (gsize i = 0; i < SB_CODE_SIZE; i++) {
        guint digit = i % 2 ? bytes[i / 2] & 0xF : bytes[i / 2] >> 4;

        key->bytes[i] = digit == NO_DIGIT ? SB_UNUSED : '0' + digit;
    }
    explicit_bzero(file->data, file->header.size);
    sb_file_forget(file);
    return TRUE;
}

static gboolean compare(SbHiddenKey *hidden, const SbCode *code, GError **error)
{
    g_auto(SbCode) key = {0};
    gboolean present;

    if (!read_key(hidden, &key, &present, error))
        return FALSE;
    if (present && memcmp(&key, code, sizeof key) != 0)
        return sb_session_error_wrong_code(SB_KEY_HIDDEN, error);
    return TRUE;
}

gboolean sb_hidden_key_check(SbHiddenKey *hidden, const SbCode *code, GError **error)
{
    hidden->revealed = compare(hidden, code, error);
    return hidden->revealed;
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
gboolean sb_hidden_key_change(SbHiddenKey *hidden, const SbCode *code, const SbCode *new_key, GError **error)
{
    Storing storing = {.file = sb_image_file(hidden->image, SB_EF_HIDDEN_KEY)};
    g_auto(SbCode) read_back = {0};
    gboolean present;

    if (!sb_card_link_confirm(hidden->link, error))
        return FALSE;
    if (!compare(hidden, code, error))
        return FALSE;
    /* The low half of a digit's character is its value, and that of the padding is F. */
    for (gsize i = 0; i < STORED_SIZE; i++)
        storing.bytes[i] = (new_key->bytes[2 * i] & 0xF) << 4 | (new_key->bytes[2 * i + 1] & 0xF);

    gboolean sent = sb_gate_attempt(hidden->gate, storing.file, SB_ACCESS_UPDATE, store_cb, &storing, error);

    explicit_bzero(storing.bytes, sizeof storing.bytes);
    if (!sent || !read_key(hidden, &read_back, &present, error)) {
        g_prefix_error(error, "%s ", _("The hidden key may have been changed or not."));
        return FALSE;
    }
    if (memcmp(&read_back, new_key, sizeof read_back) != 0)
        return SB_SESSION_FAIL(error, FAILED, "%s", sb_session_error_describe_not_kept());
    return TRUE;
}

static SbKeyRequest request_for(const SbHiddenKey *hidden, SbInstruction action)
{
    return (SbKeyRequest){.key = {.kind = SB_KEY_HIDDEN},
                          .action = action,
                          .tries = SB_TRIES_UNKNOWN,
                          .demo_code = hidden->demo_code};
}

SbHiddenKeyState sb_hidden_key_state(SbHiddenKey *hidden)
{
    g_auto(SbCode) key = {0};
    gboolean present;

    if (!sb_image_file(hidden->image, SB_EF_HIDDEN_KEY) || !read_key(hidden, &key, &present, NULL))
        return SB_HIDDEN_KEY_ABSENT;
    return present ? SB_HIDDEN_KEY_SET : SB_HIDDEN_KEY_UNSET;
}

gboolean sb_hidden_key_request_change(SbHiddenKey *hidden, SbKeyRequest *request, GError **error)
{
    SbHiddenKeyState state = sb_hidden_key_state(hidden);

    if (state == SB_HIDDEN_KEY_ABSENT)
        return SB_MODEL_FAIL(error, UNAVAILABLE, _("This card has no place for a hidden key."));
    *request = request_for(hidden, SB_INS_CHANGE_PIN);
    request->is_unset = state == SB_HIDDEN_KEY_UNSET;
    return sb_gate_unlock(hidden->gate, sb_image_file(hidden->image, SB_EF_HIDDEN_KEY), SB_ACCESS_UPDATE,
                          error);
}

gboolean sb_hidden_key_is_revealed(const SbHiddenKey *hidden)
{
    return hidden->revealed;
}

gboolean sb_hidden_key_reveal(SbHiddenKey *hidden, GError **error)
{
    SbKeyRequest request = request_for(hidden, SB_INS_VERIFY);
    g_auto(SbCode) key = {0};
    gboolean present;

    if (hidden->revealed)
        return TRUE;
    if (!read_key(hidden, &key, &present, error))
        return FALSE;
    if (present)
        return sb_keyring_ask(hidden->keyring, &request, error);
    hidden->revealed = TRUE;
    return TRUE;
}

void sb_hidden_key_conceal(SbHiddenKey *hidden)
{
    hidden->revealed = FALSE;
}
