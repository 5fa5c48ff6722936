#include "sb-text-file.h"

#include "sb-census.h"
#include "sb-csv.h"
#include "sb-foreign.h"
#include "sb-ldif.h"
#include "sb-legacy.h"
#include "sb-pattern.h"
#include "sb-title.h"
#include "sb-vcard.h"

#include <string.h>

#define MONOSIM_SAMPLE_LINES 200
#define IN_ANY_LINE (G_REGEX_RAW | G_REGEX_MULTILINE)

/* Names and numbers on lines of their own, by turns. */
static gboolean is_monosim(const char *sample)
{
    g_autofree char *valid = g_utf8_make_valid(sample, -1);
    g_auto(GStrv) lines = g_strsplit(valid, "\n", MONOSIM_SAMPLE_LINES + 1);
    guint numbers[2] = {0}, others = 0;

    for (guint i = 0; lines[i] && i < MONOSIM_SAMPLE_LINES; i++) {
        /* "2;;" is an empty row of a table, though it could be dialled. */
        gboolean number =
            sb_census_is_one_number(g_strstrip(lines[i])) && !strchr(";,", lines[i][strlen(lines[i]) - 1]);

        numbers[i % 2] += number;
        others += i % 2 == 1 && !number && *lines[i];
    }
    /* A table of one column, with its title and one number. */
    if (numbers[1] == 1 && g_strv_length(lines) <= 3 && sb_title_read(lines[0]).role == SB_ROLE_PHONE)
        return FALSE;
    return numbers[1] > 4 * others && numbers[1] > 2 * numbers[0];
}

static gboolean has_vcard(const char *sample)
{
    static SbPattern message = {"\\A\\s*BEGIN:VMSG", IN_ANY_LINE};
    static SbPattern vcard = {"(^|\r)[ \t]*BEGIN: ?VCARD[ \t]*(\r|$)", IN_ANY_LINE};

    /* A text message from an old phone has a vCard for its sender. */
    if (sb_pattern_is_in(&message, sample))
        return FALSE;
    return sb_pattern_is_in(&vcard, sample);
}

gboolean sb_text_file_read(SbInput *input, const char *roles, SbContactFile *file, GError **error)
{
    static SbPattern gammu = {"^\\[(Backup|(SIM|Phone)PBK\\d+)\\]", IN_ANY_LINE};
    static SbPattern pysimreader = {"^# *\"Name\", *Number", IN_ANY_LINE};
    static SbPattern ldif = {"\\A(?>\\s+|#[^\r\n]*|version:[^\r\n]*)*+dn::? ?[^,;]", IN_ANY_LINE};
    g_autofree char *sample = sb_input_sample(input, SB_INPUT_RAW, error);

    if (!sample)
        return FALSE;
    file->encoding = g_strdup(input->encoding);
    file->encoding_guessed = input->guessed;
    if (has_vcard(sample))
        return sb_vcard_read(input, file, error);
    if (sb_pattern_is_in(&gammu, sample))
        return sb_legacy_read_gammu(input, file, error);
    if (sb_pattern_is_in(&pysimreader, sample))
        return sb_legacy_read_pysimreader(input, file, error);
    if (sb_pattern_is_in(&ldif, sample))
        return sb_ldif_read(input, file, error);
    if (!sb_foreign_check_text(sample, error))
        return FALSE;
    if (!roles && is_monosim(sample))
        return sb_legacy_read_monosim(input, file, error);
    return sb_csv_read(input, roles, file, error);
}
