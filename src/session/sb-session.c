#include "sb-session-private.h"

#include "sb-image-format.h"

#include <glib/gi18n.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#define IDENTITY_DIGITS 32
#define RESETS_MAX 3

G_DEFINE_QUARK(sb - session - error, sb_session_error)

char *sb_state_folder(void)
{
    return g_build_filename(g_get_user_state_dir(), "simbook", NULL);
}

void sb_state_expire(void)
{
    g_autofree char *folder = sb_state_folder();

    sb_history_expire_all(folder);
}

guint sb_state_forget_history(void)
{
    g_autofree char *folder = sb_state_folder();

    return sb_history_forget_all(folder);
}

static char *identity_from(const char *text)
{
    char *identity = g_compute_checksum_for_string(G_CHECKSUM_SHA256, text, -1);

    identity[IDENTITY_DIGITS] = '\0';
    return identity;
}

/* With no `identity`, it is kept in memory alone. */
static void start_history(SbSession *session, const char *identity)
{
    g_autofree char *folder = sb_state_folder();
    g_autofree char *prefix = identity ? g_build_filename(folder, identity, NULL) : NULL;

    g_clear_pointer(&session->history, sb_history_free);
    session->history = sb_history_new(prefix);
}

SbSession *sb_session_open(SbTransport *transport, const char *origin, GError **error)
{
    SbCard *card = sb_card_open(transport, error);

    if (!card)
        return NULL;

    SbSession *session = g_new0(SbSession, 1);

    /* Keeps keys out of swap, where the system allows it. */
    mlock(session->keys, sizeof session->keys);
    session->origin = g_utf8_make_valid(origin, -1);
    session->identity = identity_from(*card->iccid ? card->iccid : transport->atr);
    session->card = card;
    session->file_lock = -1;
    session->image = sb_image_new(card->uicc, card->application_record);
    session->image->source = &sb_card_source;
    session->image->source_data = session;
    session->refused = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    session->adm_ref = SB_REF_UNNAMED_ADM;
    session->worn = g_array_new(FALSE, FALSE, sizeof(SbFlaw));
    /* Without an ICCID, the next card could not be told from this one. */
    start_history(session, *card->iccid ? session->identity : NULL);
    return session;
}

static SbSession *open_virtual(SbVirtual *card, SbSessionKind kind, const char *origin, GError **error)
{
    SbSession *session = sb_session_open(sb_virtual_connect(card), origin, error);

    if (!session) {
        sb_virtual_free(card);
        return NULL;
    }
    session->kind = kind;
    session->virtual_card = card;
    start_history(session, NULL);
    return session;
}

SbSession *sb_session_open_demo(void)
{
    return open_virtual(sb_demo_new(), SB_SESSION_DEMO, _("Demo card"), NULL);
}

SbSession *sb_session_open_file(const char *filename, GError **error)
{
    g_autoptr(GBytes) text = sb_disk_read(filename, SB_DOCUMENT_MAX_MIB, error);
    g_autofree char *name = g_filename_display_basename(filename);
    SbImage *image = text ? sb_image_parse(text, error) : NULL;

    if (!image)
        return NULL;

    SbSession *session = open_virtual(sb_virtual_new(image), SB_SESSION_FILE, name, NULL);

    if (!session) {
        g_set_error(error, SB_IMAGE_ERROR, SB_IMAGE_ERROR_FORMAT,
                    _("The backup is damaged: it does not describe a card."));
        return NULL;
    }

    g_autofree char *path = sb_disk_would_replace(filename) ? realpath(filename, NULL) : NULL;
    g_autofree char *identity = path ? identity_from(path) : NULL;

    start_history(session, identity);
    session->filename = g_strdup(filename);
    session->on_disk = g_steal_pointer(&text);
    return session;
}

SbSession *sb_session_open_file_locked(const char *filename, GError **error)
{
    int lock;

    if (!sb_disk_lock(filename, &lock, error))
        return NULL;

    SbSession *session = sb_session_open_file(filename, error);

    if (session)
        session->file_lock = lock;
    else if (lock >= 0)
        close(lock);
    return session;
}

static void unlock_file(SbSession *session)
{
    if (session->file_lock >= 0)
        close(session->file_lock);
    session->file_lock = -1;
}

static gboolean save_unless_changed(SbSession *session, GError **error)
{
    g_autoptr(GBytes) now = sb_disk_read(session->filename, SB_DOCUMENT_MAX_MIB, NULL);
    g_autofree char *text = sb_image_print(session->virtual_card->storage);

    if (now && !g_bytes_equal(now, session->on_disk))
        return SB_SESSION_FAIL(
            error, FAILED,
            _("The backup was changed by another program, so nothing was saved. Open it again."));
    if (!sb_disk_write(session->filename, text, strlen(text), error))
        return FALSE;
    g_bytes_unref(session->on_disk);
    session->on_disk = g_bytes_new(text, strlen(text));
    return TRUE;
}

gboolean sb_session_save(SbSession *session, GError **error)
{
    if (g_str_equal(session->filename, "-") || sb_disk_descriptor(session->filename) >= 0)
        return SB_IMAGE_FAIL(error, OPEN, _("A backup that comes from standard input cannot be changed."));
    if (session->file_lock < 0 && !sb_disk_lock(session->filename, &session->file_lock, error))
        return FALSE;

    gboolean saved = save_unless_changed(session, error);

    unlock_file(session);
    return saved;
}

void sb_session_close(SbSession *session)
{
    unlock_file(session);
    explicit_bzero(session->keys, sizeof session->keys);
    munlock(session->keys, sizeof session->keys);
    sb_card_close(session->card);
    sb_image_free(session->image);
    g_clear_pointer(&session->virtual_card, sb_virtual_free);
    g_clear_pointer(&session->on_disk, g_bytes_unref);
    g_hash_table_unref(session->refused);
    sb_history_free(session->history);
    g_array_unref(session->worn);
    g_free(session->filename);
    g_free(session->identity);
    g_free(session->origin);
    g_free(session);
}

SbSessionKind sb_session_kind(const SbSession *session)
{
    return session->kind;
}

const char *sb_session_origin(const SbSession *session)
{
    return session->origin;
}

const SbCard *sb_session_card(const SbSession *session)
{
    return session->card;
}

char *sb_session_state_file(const SbSession *session, const char *suffix, gboolean create)
{
    g_autofree char *folder = sb_state_folder();

    if (create)
        g_mkdir_with_parents(folder, 0700);
    return g_strdup_printf("%s/%s.%s", folder, session->identity, suffix);
}

void sb_session_forget(SbSession *session)
{
    g_autoptr(GPtrArray) files = sb_image_list_files(session->image);

    for (guint i = 0; i < files->len; i++)
        sb_file_forget(files->pdata[i]);
}

SbHistory *sb_session_history(SbSession *session)
{
    return session->history;
}

gboolean sb_session_restart(SbSession *session, GError **error)
{
    sb_keys_closed(session);
    for (guint resets = 1;; resets++) {
        g_autoptr(GError) local = NULL;

        if (sb_card_restart(session->card, FALSE, &local))
            return TRUE;
        if (resets == RESETS_MAX || !sb_card_error_is_passing(local)) {
            g_propagate_error(error, g_steal_pointer(&local));
            return FALSE;
        }
    }
}

gboolean sb_session_attempt(SbSession *session, SbFile *file, SbAccess access, SbCardFunc func, gpointer data,
                            GError **error)
{
    gboolean regained = FALSE;

    for (guint resets = 0;;) {
        g_autoptr(GError) local = NULL;

        if (func(session->card, data, &local))
            return TRUE;
        if (sb_card_error_is_passing(local) && resets++ < RESETS_MAX) {
            regained = FALSE;
            if (!sb_session_restart(session, error))
                return FALSE;
        } else if (!file || !g_error_matches(local, SB_CARD_ERROR, SB_CARD_ERROR_DENIED)) {
            g_propagate_error(error, g_steal_pointer(&local));
            return FALSE;
        } else if (regained) {
            return SB_SESSION_FAIL(
                error, FORBIDDEN,
                _("The code was right, but the card still refuses. Its issuer has not allowed this."));
        } else if (!(regained = sb_keys_regain(session, file, access, error))) {
            return FALSE;
        }
    }
}

static gboolean confirm_cb(SbCard *card, gpointer data, GError **error)
{
    return sb_card_confirm(card, error);
}

gboolean sb_session_confirm(SbSession *session, GError **error)
{
    return sb_session_attempt(session, NULL, SB_ACCESS_READ, confirm_cb, NULL, error);
}

gboolean sb_session_has_journal(const SbSession *session)
{
    g_autofree char *filename = sb_session_state_file(session, "journal", FALSE);

    return session->kind == SB_SESSION_READER && g_file_test(filename, G_FILE_TEST_EXISTS);
}

/* Another process's journal is there only during its transaction, so one that is seen outside ours proves
 * nothing. */
gboolean sb_job_find_journal(SbJob *job, gboolean *found, GError **error)
{
    *found = sb_session_has_journal(job->session);
    if (*found && !sb_session_confirm(job->session, error))
        return FALSE;
    *found = *found && sb_session_has_journal(job->session);
    return TRUE;
}

gboolean sb_job_check_no_journal(SbJob *job, GError **error)
{
    gboolean found;

    return sb_job_find_journal(job, &found, error) &&
           (!found ||
            SB_SESSION_FAIL(
                error, UNFINISHED,
                _("An earlier change to this card is unfinished. Finish it or roll it back first.")));
}
