#include "sb-contact-file.h"

#include "sb-csv.h"
#include "sb-legacy.h"
#include "sb-number-text.h"
#include "sb-vcard.h"

#include <glib/gi18n.h>
#include <string.h>

#define MONOSIM_SAMPLE_LINES 200

static gboolean has_line(const char *sample, const char *pattern)
{
    return g_regex_match_simple(pattern, sample, G_REGEX_RAW | G_REGEX_MULTILINE | G_REGEX_CASELESS, 0);
}

/* Names and numbers on lines of their own, by turns. */
static gboolean is_monosim(const char *sample)
{
    g_autofree char *valid = g_utf8_make_valid(sample, -1);
    g_auto(GStrv) lines = g_strsplit(valid, "\n", MONOSIM_SAMPLE_LINES + 1);
    guint numbers[2] = {0}, others = 0;

    for (guint i = 0; lines[i] && i < MONOSIM_SAMPLE_LINES; i++) {
        /* "2;;" is an empty row of a table, though it could be dialled. */
        gboolean number =
            sb_number_text_is_likely(g_strstrip(lines[i])) && !strchr(";,", lines[i][strlen(lines[i]) - 1]);

        numbers[i % 2] += number;
        others += i % 2 == 1 && !number && *lines[i];
    }
    /* A table of one column, with its title and one number. */
    if (numbers[1] == 1 && g_strv_length(lines) <= 3 && sb_role_of_title(lines[0]) == SB_ROLE_PHONE)
        return FALSE;
    return numbers[1] > 4 * others && numbers[1] > 2 * numbers[0];
}

static gboolean read_file(SbContactFile *file, const char *filename, const char *encoding, const char *roles,
                          GError **error)
{
    g_autoptr(SbInput) input = sb_input_open(filename, encoding, error);
    g_autofree char *sample = input ? sb_input_sample(input, SB_INPUT_RAW, error) : NULL;

    if (!sample)
        return FALSE;
    file->encoding = g_strdup(input->encoding);
    file->encoding_guessed = input->guessed;
    if (has_line(sample, "^[ \t]*BEGIN: ?VCARD[ \t]*(\r|$)"))
        return sb_vcard_read(input, file, error);
    if (has_line(sample, "^\\[(Backup|(SIM|Phone)PBK\\d+)\\]"))
        return sb_legacy_read_gammu(input, file, error);
    if (has_line(sample, "^# *\"Name\", *Number"))
        return sb_legacy_read_pysimreader(input, file, error);
    if (has_line(sample, "\\A\\s*\\{\\s*\"format\"\\s*:\\s*\"simbook-"))
        return SB_FORMATS_FAIL(error, FILE,
                               _("This is a backup. Restore it, or open it and export its contacts."));
    if (!roles && is_monosim(sample))
        return sb_legacy_read_monosim(input, file, error);
    return sb_csv_read(input, roles, file, error);
}

static void note_guesses(SbContactFile *file)
{
    g_autoptr(GString) roles = g_string_new(NULL);

    for (guint i = 0; i < file->columns->len; i++)
        g_string_append_printf(roles, "%s%s", i ? "," : "",
                               sb_role_name(g_array_index(file->columns, SbHeading, i).role));
    if (file->encoding_guessed)
        sb_report_add(file->notes,
                      &(SbReportItem){.event = SB_EVENT_ENCODING_GUESSED, .value = file->encoding});
    if (file->columns_guessed)
        sb_report_add(file->notes, &(SbReportItem){.event = SB_EVENT_COLUMNS_GUESSED, .value = roles->str});
}

SbContactFile *sb_contact_file_read(const char *filename, const char *encoding, const char *roles)
{
    SbContactFile *file = g_atomic_rc_box_new0(SbContactFile);

    file->columns = sb_headings_new();
    file->contacts = g_ptr_array_new_with_free_func((GDestroyNotify)sb_contact_free);
    file->notes = sb_report_new();
    if (!read_file(file, filename, encoding, roles, &file->error))
        g_ptr_array_set_size(file->contacts, 0);
    else if (file->contacts->len == 0 && !sb_headings_are_ours(file->columns))
        g_set_error(&file->error, SB_FORMATS_ERROR, SB_FORMATS_ERROR_FILE,
                    _("No contacts were found in the file."));
    else
        note_guesses(file);
    return file;
}

static void file_clear(gpointer data)
{
    SbContactFile *file = data;

    g_free(file->encoding);
    g_array_unref(file->columns);
    g_ptr_array_unref(file->contacts);
    sb_report_free(file->notes);
    g_clear_error(&file->error);
}

void sb_contact_file_unref(SbContactFile *file)
{
    g_atomic_rc_box_release_full(file, file_clear);
}
