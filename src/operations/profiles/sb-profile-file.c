#include "sb-profile-file.h"

#include "sb-book-open.h"
#include "sb-code-table.h"
#include "sb-disk.h"
#include "sb-document.h"
#include "sb-gather.h"
#include "sb-image-format.h"
#include "sb-import.h"
#include "sb-model-error.h"
#include "sb-profile-card.h"
#include "sb-save.h"

#include <glib/gi18n.h>
#include <string.h>

static char *name_of_file(const char *filename)
{
    char *name = g_filename_display_basename(filename);
    char *dot = strrchr(name, '.');

    if (dot && dot > name)
        *dot = '\0';
    return name;
}

static SbProfile *read_backup(GBytes *text, const char *name, GError **error)
{
    g_autoptr(SbImage) image = sb_image_parse(text, error);
    g_autoptr(SbDraft) draft = image ? sb_draft_new(image) : NULL;

    return draft ? sb_profile_from_card(draft, name, error) : NULL;
}

static gboolean import_contacts(SbDraft *draft, const SbContactFile *file, SbReport *report, GError **error)
{
    g_autoptr(SbBook) book = sb_book_open(draft, SB_LIST_FDN, error);
    g_autoptr(SbImport) import =
        book ? sb_import_plan(book, file->contacts, &(SbImportChoices){0}, report, error) : NULL;

    if (!import)
        return FALSE;
    if (import->counts[SB_IMPORT_NO_ROOM] > 0)
        return SB_MODEL_FAIL(error, NO_ROOM,
                             _("The file has more numbers than any card’s list of fixed dialling holds."));
    /* That would turn fixed dialling on with an empty list. */
    if (sb_draft_length(draft) == 0)
        return SB_MODEL_FAIL(error, INVALID, _("The file has no number that fixed dialling can use."));
    return TRUE;
}

static SbProfile *read_contacts(const char *filename, const SbTableHints *hints, const char *name,
                                SbReport *report, GError **error)
{
    g_autoptr(SbContactFile) file = sb_gather_file(filename, hints->encoding, hints->roles);

    if (file->error) {
        g_propagate_error(error,
                          g_error_new_literal(SB_MODEL_ERROR, SB_MODEL_ERROR_INVALID, file->error->message));
        return NULL;
    }

    g_autoptr(SbProfile) empty = sb_profile_new(name);
    g_autoptr(SbImage) image = sb_profile_card_new(empty, NULL);
    g_autoptr(SbDraft) draft = sb_draft_new(image);

    sb_report_extend(report, file->notes);
    return import_contacts(draft, file, report, error) ? sb_profile_from_card(draft, name, error) : NULL;
}

SbProfile *sb_profile_file_read(const char *filename, const SbTableHints *hints, SbReport *report,
                                GError **error)
{
    g_autofree char *name = name_of_file(filename);
    /* A pipe can be read only once, and so is taken to hold contacts. */
    gboolean regular = !g_str_equal(filename, "-") && g_file_test(filename, G_FILE_TEST_IS_REGULAR);
    g_autoptr(GBytes) text = regular ? sb_disk_read(filename, SB_DOCUMENT_MAX_MIB, NULL) : NULL;

    if (text && sb_profile_is_meant(text))
        return sb_profile_parse(text, error);
    if (text && sb_image_is_meant(text))
        return read_backup(text, name, error);

    g_autoptr(SbCodeTable) codes = regular ? sb_code_table_read(filename, NULL) : NULL;

    /* Its codes would be shown, and written to cards as numbers. */
    if (codes) {
        g_set_error(error, SB_MODEL_ERROR, SB_MODEL_ERROR_INVALID,
                    _("This is a table of codes, and not of numbers to dial."));
        return NULL;
    }
    return read_contacts(filename, hints, name, report, error);
}

gboolean sb_profile_file_save(const SbProfile *profile, const char *filename, SbReport *report,
                              GError **error)
{
    g_autofree char *text = sb_profile_print(profile);

    return sb_save_text(text, filename, report, error);
}
