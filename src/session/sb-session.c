#include "sb-session-private.h"

#include "sb-image-format.h"

#include <glib/gi18n.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#define IDENTITY_DIGITS 32
#define RESETS_MAX 3

G_DEFINE_QUARK(sb - session - error, sb_session_error)

SbSession *sb_session_open(SbTransport *transport, const char *origin, GError **error)
{
    SbCard *card = sb_card_open(transport, error);

    if (!card)
        return NULL;

    SbSession *session = g_new0(SbSession, 1);

    /* Keeps keys out of swap, where the system allows it. */
    mlock(session->keys, sizeof session->keys);
    session->origin = g_utf8_make_valid(origin, -1);
    session->identity =
        g_compute_checksum_for_string(G_CHECKSUM_SHA256, *card->iccid ? card->iccid : transport->atr, -1);
    session->identity[IDENTITY_DIGITS] = '\0';
    session->card = card;
    session->file_lock = -1;
    session->image = sb_image_new(card->uicc, card->application_record);
    session->image->source = &sb_card_source;
    session->image->source_data = session;
    session->refused = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    session->adm_ref = SB_REF_UNNAMED_ADM;
    for (guint i = 0; i < G_N_ELEMENTS(session->history); i++)
        session->history[i] = g_ptr_array_new_with_free_func((GDestroyNotify)sb_plan_free);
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
    for (guint i = 0; i < G_N_ELEMENTS(session->history); i++)
        g_ptr_array_unref(session->history[i]);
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
    g_autofree char *folder = g_build_filename(g_get_user_state_dir(), "simbook", NULL);

    if (create)
        g_mkdir_with_parents(folder, 0700);
    return g_strdup_printf("%s/%s.%s", folder, session->identity, suffix);
}

void sb_session_forget(SbSession *session)
{
    g_autoptr(GPtrArray) files = sb_image_list_files(session->image);

    for (guint i = 0; i < files->len; i++)
        sb_file_forget(files->pdata[i]);
    for (guint i = 0; i < G_N_ELEMENTS(session->history); i++)
        g_ptr_array_set_size(session->history[i], 0);
}

static gboolean permit_cb(gpointer data, const SbPlan *part, char **refusal, GError **error)
{
    SbJob *job = data;
    g_autoptr(GError) local = NULL;

    if (job->dry_run || sb_job_unlock_plan(job, part, &local))
        return TRUE;
    if (local->domain != SB_SESSION_ERROR ||
        (local->code != SB_SESSION_ERROR_KEY && local->code != SB_SESSION_ERROR_FORBIDDEN)) {
        g_propagate_error(error, g_steal_pointer(&local));
        return FALSE;
    }
    *refusal = g_strdup(local->message);
    return TRUE;
}

gboolean sb_session_run(SbSession *session, SbJob *job, SbJobFunc func, gpointer data, GError **error)
{
    g_autoptr(SbDraft) draft = sb_draft_new(session->image);
    g_autoptr(GError) local = NULL;
    SbJob plain = {0};

    if (!job)
        job = &plain;
    job->session = session;
    job->image = session->image;
    job->draft = draft;
    draft->permit = permit_cb;
    draft->permit_data = job;
    session->job++;

    gboolean done = func(job, data, &local) && !session->image->failure;

    sb_card_release(session->card);
    g_clear_pointer(&plain.written, sb_plan_free);
    job->draft = NULL;
    /* What the function made of an image with holes in it is beside the point. */
    if (session->image->failure)
        g_propagate_error(error, g_steal_pointer(&session->image->failure));
    else if (!done)
        g_propagate_error(error, g_steal_pointer(&local));
    return done;
}

SbBook *sb_job_open(SbJob *job, SbListId id, GError **error)
{
    SbBook *book = sb_book_open(job->draft, id, error);

    if (book)
        book->reveal = job->session->reveal;
    return book;
}

gboolean sb_job_is_sound(const SbJob *job, GError **error)
{
    if (job->image->failure)
        g_propagate_error(error, g_error_copy(job->image->failure));
    return !job->image->failure;
}

gboolean sb_session_attempt(SbSession *session, SbFile *file, SbAccess access, SbCardFunc func, gpointer data,
                            GError **error)
{
    gboolean regained = FALSE;

    for (guint resets = 0;;) {
        g_autoptr(GError) local = NULL;

        if (func(session->card, data, &local))
            return TRUE;
        if (g_error_matches(local, SB_CARD_ERROR, SB_CARD_ERROR_RESET) && resets++ < RESETS_MAX) {
            sb_keys_closed(session);
            regained = FALSE;
            if (!sb_card_restart(session->card, FALSE, error))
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
