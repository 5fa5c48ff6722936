#include "sb-session.h"

#include "sb-backup-file.h"
#include "sb-card-source.h"
#include "sb-demo.h"
#include "sb-hidden-key.h"
#include "sb-kept-store.h"
#include "sb-wear.h"

#include <glib/gi18n.h>

/* Each part uses only parts above it in this list. */
struct SbSession {
    SbSessionKind kind;
    char *origin;
    char *identity;          /* see sb_state_identity() */
    SbBackupFile *file;      /* or NULL */
    SbVirtual *virtual_card; /* or NULL */
    SbCardLink *link;
    SbImage *image;
    SbKeyring *keyring;
    SbRefusals *refusals;
    SbKeyEntry *key_entry;
    SbGate *gate;
    SbHiddenKey *hidden_key;
    SbCardSource *source;
    SbWear *wear;
    SbHistory *history;
    SbKeptStore *kept; /* or NULL */
};

static void add_keys(SbSession *session)
{
    const char *const *demo_codes = session->kind == SB_SESSION_DEMO ? sb_demo_codes() : NULL;
    SbRefusalsKind refusals =
        session->kind == SB_SESSION_READER ? SB_REFUSALS_LASTING : SB_REFUSALS_IN_MEMORY;

    session->keyring = sb_keyring_new(session->link);
    session->refusals = sb_refusals_new(session->identity, refusals);
    session->key_entry = sb_key_entry_new(session->link, session->keyring, session->refusals, demo_codes);
    session->gate = sb_gate_new(session->link, session->image, session->keyring, session->key_entry);
    session->hidden_key = sb_hidden_key_new(session->link, session->image, session->keyring, session->gate,
                                            demo_codes ? demo_codes[SB_KEY_HIDDEN] : NULL);
}

/* With all but its history. */
static SbSession *session_new(SbSessionKind kind, SbTransport *transport, const char *origin, GError **error)
{
    SbCardLink *link = sb_card_link_open(transport, error);

    if (!link)
        return NULL;

    const SbCard *card = link->card;
    SbSession *session = g_new0(SbSession, 1);

    session->kind = kind;
    session->origin = g_utf8_make_valid(origin, -1);
    session->identity = sb_state_identity(*card->iccid ? card->iccid : transport->atr);
    session->link = link;
    session->image = sb_image_new(card->uicc, card->application_record);
    add_keys(session);
    session->source = sb_card_source_new(session->image, link, session->gate);
    session->wear = sb_wear_new();
    return session;
}

/* With no `identity`, it is kept in memory alone. */
static void start_history(SbSession *session, const char *identity)
{
    g_autofree char *folder = sb_state_folder();
    g_autofree char *prefix = identity ? g_build_filename(folder, identity, NULL) : NULL;

    session->history = sb_history_new(prefix);
}

SbSession *sb_session_open(SbTransport *transport, const char *origin, GError **error)
{
    SbSession *session = session_new(SB_SESSION_READER, transport, origin, error);

    if (!session)
        return NULL;
    /* Without an ICCID, the next card could not be told from this one. */
    start_history(session, *session->link->card->iccid ? session->identity : NULL);
    if (*session->link->card->iccid)
        session->kept = sb_kept_store_new(session->identity);
    return session;
}

/* Takes `card`, also on failure. */
static SbSession *open_virtual(SbSessionKind kind, SbVirtual *card, const char *origin,
                               const char *history_identity)
{
    SbSession *session = session_new(kind, sb_virtual_connect(card), origin, NULL);

    if (!session) {
        sb_virtual_free(card);
        return NULL;
    }
    session->virtual_card = card;
    start_history(session, history_identity);
    return session;
}

SbSession *sb_session_open_demo(void)
{
    SbSession *session = open_virtual(SB_SESSION_DEMO, sb_demo_new(), _("Demo card"), NULL);

    session->kept = sb_kept_store_new(NULL);
    return session;
}

/* Takes `opened`, also on failure. */
static SbSession *open_backup(SbBackupFile *opened, const char *filename, GError **error)
{
    g_autoptr(SbBackupFile) file = opened;
    SbImage *image = sb_backup_file_parse(file, error);

    if (!image)
        return NULL;

    g_autofree char *name = g_filename_display_basename(filename);
    g_autofree char *identity = sb_backup_file_identity(file);
    SbSession *session = open_virtual(SB_SESSION_FILE, sb_virtual_new(image), name, identity);

    if (!session) {
        g_set_error(error, SB_IMAGE_ERROR, SB_IMAGE_ERROR_FORMAT,
                    _("The backup is damaged: it does not describe a card."));
        return NULL;
    }
    session->file = g_steal_pointer(&file);
    /* Not by the file's name, which may change; and apart from the card, which goes its own way. */
    if (!sb_session_profile_name(session) && *session->link->card->iccid) {
        g_autofree char *owner = g_strconcat(session->identity, "-backups", NULL);

        session->kept = sb_kept_store_new(owner);
    }
    return session;
}

SbSession *sb_session_open_file(const char *filename, GError **error)
{
    SbBackupFile *file = sb_backup_file_open(filename, error);

    return file ? open_backup(file, filename, error) : NULL;
}

SbSession *sb_session_open_file_locked(const char *filename, GError **error)
{
    SbBackupFile *file = sb_backup_file_open_locked(filename, error);

    return file ? open_backup(file, filename, error) : NULL;
}

void sb_session_close(SbSession *session)
{
    g_clear_pointer(&session->file, sb_backup_file_close);
    sb_history_free(session->history);
    g_clear_pointer(&session->kept, sb_kept_store_free);
    sb_wear_free(session->wear);
    sb_card_source_free(session->source);
    sb_hidden_key_free(session->hidden_key);
    sb_gate_free(session->gate);
    sb_key_entry_free(session->key_entry);
    sb_refusals_free(session->refusals);
    sb_keyring_free(session->keyring);
    sb_image_free(session->image);
    sb_card_link_close(session->link);
    g_clear_pointer(&session->virtual_card, sb_virtual_free);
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
    return session->link->card;
}

void sb_session_forget(SbSession *session)
{
    g_autoptr(GPtrArray) files = sb_image_list_files(session->image);

    for (guint i = 0; i < files->len; i++)
        sb_file_forget(files->pdata[i]);
}

const char *sb_session_profile_name(const SbSession *session)
{
    return session->file ? sb_backup_file_profile_name(session->file) : NULL;
}

SbKeptStore *sb_session_kept(SbSession *session)
{
    return session->kept;
}

SbHistory *sb_session_history(SbSession *session)
{
    return session->history;
}

gboolean sb_session_has_journal(const SbSession *session)
{
    g_autofree char *filename = sb_session_journal_file(session);

    return session->kind == SB_SESSION_READER && g_file_test(filename, G_FILE_TEST_EXISTS);
}

SbKeyRequest sb_session_request(const SbSession *session)
{
    return sb_keyring_request(session->keyring);
}

void sb_session_decline(SbSession *session, SbKey key)
{
    sb_keyring_decline(session->keyring, key.ref);
}

void sb_session_forget_declined(SbSession *session)
{
    sb_keyring_forget_declined(session->keyring);
}

gboolean sb_session_set_adm_ref(SbSession *session, const char *hex, GError **error)
{
    return sb_keyring_set_adm_ref(session->keyring, hex, error);
}

gboolean sb_session_is_revealed(const SbSession *session)
{
    return sb_hidden_key_is_revealed(session->hidden_key);
}

gboolean sb_session_is_unlocked(const SbSession *session)
{
    return sb_keyring_has_more_than_pin(session->keyring) || sb_session_is_revealed(session);
}

SbImage *sb_session_image(SbSession *session)
{
    return session->image;
}

SbCardLink *sb_session_link(SbSession *session)
{
    return session->link;
}

SbKeyEntry *sb_session_key_entry(SbSession *session)
{
    return session->key_entry;
}

SbGate *sb_session_gate(SbSession *session)
{
    return session->gate;
}

SbHiddenKey *sb_session_hidden_key(SbSession *session)
{
    return session->hidden_key;
}

SbCardSource *sb_session_source(SbSession *session)
{
    return session->source;
}

SbWear *sb_session_wear(SbSession *session)
{
    return session->wear;
}

char *sb_session_journal_file(const SbSession *session)
{
    return sb_state_file(session->identity, "journal");
}

gboolean sb_session_save(SbSession *session, const SbPlan *plan, guint count, SbReport *report,
                         GError **error)
{
    SbImage *storage = session->virtual_card->storage;
    g_autofree char *kept = NULL;

    sb_image_sync_aliases(storage);
    /* The file may be the only copy, and such a change has no undo. */
    if (sb_backup_file_save(session->file, storage, plan->ends_history ? &kept : NULL, error)) {
        g_autofree char *name = kept ? g_filename_display_name(kept) : NULL;

        if (name)
            sb_report_add(report, &(SbReportItem){.event = SB_EVENT_UNERASED_KEPT, .value = name});
        return TRUE;
    }
    while (count-- > 0) {
        const SbStep *step = sb_plan_step(plan, count);

        sb_step_store(step, sb_image_file(storage, step->path), step->before);
        sb_step_store(step, sb_image_file(session->image, step->path), step->before);
    }
    sb_image_sync_aliases(storage);
    return FALSE;
}
