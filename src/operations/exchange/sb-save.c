#include "sb-save.h"

#include "sb-backup.h"
#include "sb-gather.h"
#include "sb-image-format.h"

#include <glib/gi18n.h>
#include <string.h>

typedef enum {
    REPLACE,
    KEEP
} Fate;

static gboolean save(const char *filename, const char *text, Fate fate, SbReport *report, GError **error)
{
    g_autofree char *kept = NULL;

    if (!sb_disk_write_keeping(filename, text, strlen(text), fate == KEEP ? &kept : NULL, error))
        return FALSE;

    g_autofree char *name = kept ? g_filename_display_name(kept) : NULL;

    if (name)
        sb_report_add(report, &(SbReportItem){.event = SB_EVENT_FILE_KEPT, .value = name});
    return TRUE;
}

static gboolean holds_text(GBytes *bytes, const char *text)
{
    g_autoptr(GBytes) other = g_bytes_new_static(text, strlen(text));

    return bytes && g_bytes_equal(bytes, other);
}

static Fate fate_under_backup(const char *filename, SbImage *image, const char *text)
{
    if (!sb_disk_would_replace(filename))
        return REPLACE;

    g_autoptr(GBytes) old_text = sb_disk_read(filename, SB_DOCUMENT_MAX_MIB, NULL);

    if (holds_text(old_text, text))
        return REPLACE;

    g_autoptr(SbImage) old = old_text ? sb_image_parse(old_text, NULL) : NULL;

    return old && sb_backup_supersedes(image, old) ? REPLACE : KEEP;
}

gboolean sb_save_backup(SbImage *image, const char *filename, SbReport *report, GError **error)
{
    g_autofree char *text = sb_image_print(image);

    return save(filename, text, fate_under_backup(filename, image, text), report, error);
}

/* The entry that one of our exports would have made this contact from. */
static SbEntry *entry_of(const SbContact *contact)
{
    SbEntry *entry = sb_entry_copy(contact->entry);

    for (guint i = 0; i < contact->numbers->len; i++) {
        const SbContactNumber *number = &g_array_index(contact->numbers, SbContactNumber, i);

        /* Google's CSV has it first, and unmarked. */
        if ((number->preferred || number->kind == SB_NUMBER_MAIN) && !*entry->number)
            sb_take_string(&entry->number, g_strdup(number->number));
        else if (number->label)
            sb_entry_add_number(entry, number->number, number->label);
        else
            sb_entry_add_number(entry, number->number,
                                sb_number_kind_label(contact->own ? SB_NUMBER_OTHER : number->kind));
    }
    return entry;
}

/* A file can hold more than we read, so it goes only if we can write it again from what we have read. */
static Fate fate_under_export(const char *filename, GBytes *old_text, const GPtrArray *entries)
{
    g_autoptr(SbContactFile) old = sb_gather_file(filename, NULL, NULL);
    g_autoptr(GPtrArray) old_entries = sb_entry_array_new();

    if (old->error)
        return KEEP;
    for (guint i = 0; i < old->contacts->len; i++) {
        g_ptr_array_add(old_entries, entry_of(old->contacts->pdata[i]));
        if (!sb_entry_array_covers(entries, old_entries->pdata[i]))
            return KEEP;
    }
    for (SbFormat format = 0; format < SB_N_FORMATS; format++) {
        g_autofree char *text = sb_writer_print(old_entries, format);

        if (holds_text(old_text, text))
            return REPLACE;
    }
    return KEEP;
}

static gboolean check_is_no_backup(const char *filename, GBytes *old_text, GError **error)
{
    g_autoptr(SbImage) backup = old_text ? sb_image_parse(old_text, NULL) : NULL;
    g_autofree char *name = g_filename_display_name(filename);

    if (backup)
        return SB_MODEL_FAIL(error, INVALID, _("“%s” is a backup, which would be lost. Choose another name."),
                             name);
    return TRUE;
}

gboolean sb_save_export(const GPtrArray *entries, SbFormat format, const char *filename, SbReport *report,
                        GError **error)
{
    g_autofree char *text = sb_writer_print(entries, format);

    if (!sb_disk_would_replace(filename))
        return save(filename, text, REPLACE, report, error);

    g_autoptr(GBytes) old_text = sb_disk_read(filename, SB_DOCUMENT_MAX_MIB, NULL);

    if (!check_is_no_backup(filename, old_text, error))
        return FALSE;
    return save(filename, text,
                holds_text(old_text, text) ? REPLACE : fate_under_export(filename, old_text, entries), report,
                error);
}

gboolean sb_save_text(const char *text, const char *filename, SbReport *report, GError **error)
{
    gboolean replaces = sb_disk_would_replace(filename);
    g_autoptr(GBytes) old_text = replaces ? sb_disk_read(filename, SB_DOCUMENT_MAX_MIB, NULL) : NULL;

    if (!check_is_no_backup(filename, old_text, error))
        return FALSE;
    return save(filename, text, replaces && !holds_text(old_text, text) ? KEEP : REPLACE, report, error);
}
