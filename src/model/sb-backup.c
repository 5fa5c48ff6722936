#include "sb-backup.h"

#include "sb-cell.h"
#include "sb-document.h"
#include "sb-identity.h"
#include "sb-setting.h"

#include <glib/gi18n.h>
#include <string.h>

typedef struct {
    SbImage *card, *copy;
    const char *missed; /* the first file that we edit and could not read */
} Backup;

/* Returns the copy, or NULL if the file is absent or unreadable. */
static SbFile *take(Backup *backup, const char *path, gboolean essential)
{
    SbFile *file = sb_image_file(backup->card, path);

    if (!file || sb_image_file(backup->copy, path))
        return sb_image_file(backup->copy, path);
    sb_image_survey(backup->card, file, SB_UNUSED, SB_UNUSED);
    for (guint record = 1; record <= file->header.count; record++) {
        if (!sb_image_record(backup->card, file, record)) {
            if (essential && !backup->missed)
                backup->missed = file->path;
            return NULL;
        }
    }
    sb_image_insert(backup->copy, sb_file_copy(file));
    return sb_image_file(backup->copy, path);
}

static void take_in(Backup *backup, const char *directory, guint16 id, gboolean essential)
{
    g_autofree char *path = sb_path_child(directory, id);

    take(backup, path, essential);
}

static void take_phonebook(Backup *backup, SbBook *book, const char *directory)
{
    static const guint16 ids[] = {SB_ID_PBR, SB_ID_PSC, SB_ID_CC, SB_ID_PUID};
    g_autofree char *path = sb_path_child(directory, SB_ID_PBR);
    SbFile *pbr = sb_linked_file(book->draft, path, 1);

    for (guint i = 0; i < book->sets->len; i++) {
        sb_set_survey(book, sb_book_set(book, i));
        sb_image_survey(backup->card, sb_linked_file(book->draft, sb_book_set(book, i)->uid, 2), 0, 0);
    }
    for (gsize i = 0; i < G_N_ELEMENTS(ids); i++)
        take_in(backup, directory, ids[i], TRUE);
    for (guint record = 1; pbr && record <= pbr->header.count; record++) {
        const guint8 *bytes = sb_image_record(backup->card, pbr, record);
        g_autoptr(GArray) files = bytes ? sb_pbr_parse(bytes, pbr->header.size) : NULL;

        /* Its files cannot be found, so some contacts would be missing. */
        if (!files && !backup->missed)
            backup->missed = pbr->path;
        for (guint i = 0; files && i < files->len; i++)
            take_in(backup, directory, g_array_index(files, SbPbrFile, i).id, TRUE);
    }
}

/* A USIM's GSM side is kept because it shares extension records, and so that it goes on doing so. */
static void take_gsm_side(Backup *backup, const char *path, const char *usim_path)
{
    SbFile *copy = take(backup, path, FALSE), *twin = sb_image_file(backup->copy, usim_path);

    if (copy && twin && copy != twin && sb_file_same_shape(copy, twin) &&
        memcmp(copy->data, twin->data, (gsize)copy->header.size * copy->header.count) == 0)
        copy->same_as = g_intern_string(twin->path);
}

static gboolean take_list(Backup *backup, SbDraft *draft, SbListId id, GError **error)
{
    const SbListInfo *info = sb_list_info(id);
    g_autoptr(SbBook) book = sb_book_open(draft, id, NULL);
    const SbSet *first = book ? sb_book_set(book, 0) : NULL;

    if (book && !sb_book_check_readable(book, error))
        return FALSE;
    if (book && info->phonebook)
        take_phonebook(backup, book, info->phonebook);
    if (book) {
        take(backup, first->adn->path, TRUE);
        take(backup, first->ext, TRUE);
    }
    if (!sb_has_usim(draft->image) && !(book && book->directory))
        return TRUE;
    take_gsm_side(backup, info->sim.ext, first ? first->ext : NULL);
    /* Reading the mapped EF_ADN would only give the first set's again. */
    if (id != SB_LIST_CONTACTS || !first ||
        !sb_file_same_shape(first->adn, sb_image_file(backup->card, info->sim.path)))
        take_gsm_side(backup, info->sim.path, first ? first->adn->path : NULL);
    return TRUE;
}

SbImage *sb_backup_collect(SbDraft *draft, GError **error)
{
    SbImage *card = draft->image;
    g_autoptr(SbImage) copy = sb_image_new(card->uicc, card->application_record);
    Backup backup = {card, copy};
    const char *home = sb_has_usim(card) ? SB_USIM : SB_GSM;

    take(&backup, SB_EF_ICCID, FALSE);
    take(&backup, SB_EF_DIR, sb_has_usim(card));
    take(&backup, sb_has_usim(card) ? SB_EF_UST : SB_EF_SST, FALSE);
    take(&backup, SB_EF_EST, TRUE);
    take_in(&backup, home, SB_ID_IMSI, FALSE);
    take_in(&backup, home, SB_ID_ECC, FALSE);
    take(&backup, sb_ice_place()->path, FALSE);
    for (SbListId id = 0; id < SB_N_LISTS; id++)
        if (!take_list(&backup, draft, id, error))
            return NULL;
    for (guint i = 0; i < 2 * SB_N_SETTINGS; i++) {
        const SbFile *file = sb_setting_file(card, i / 2, i % 2 == 1);

        if (file)
            take(&backup, file->path, i % 2 == 0);
    }
    if (!backup.missed)
        return g_steal_pointer(&copy);
    g_set_error(
        error, SB_IMAGE_ERROR, SB_IMAGE_ERROR_UNREADABLE,
        _("No backup was made, because a part of the card cannot be read (file %s). Exporting still saves the entries that can be."),
        backup.missed);
    return NULL;
}

char *sb_image_iccid(SbImage *image)
{
    SbFile *file = sb_image_file(image, SB_EF_ICCID);
    const guint8 *bytes = sb_transparent(image, file, 1);

    return bytes ? sb_iccid_decode(bytes, file->header.size) : g_strdup("");
}
