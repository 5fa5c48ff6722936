#include "sb-modem-files.h"

#include <string.h>

#define SW_BAD_INSTRUCTION 0x6D00
#define SW_BAD_PARAMETERS 0x6A86
#define SW_NO_FILE_SELECTED 0x6986
#define FIRST_LEVEL (sizeof SB_TELECOM - 1)

struct SbModemFiles {
    SbModemCodes *codes;
    char *directory, *file; /* the second may be NULL */
    GHashTable *found;      /* the paths that can be selected without asking the modem */
};

SbModemFiles *sb_modem_files_new(SbModemCodes *codes)
{
    SbModemFiles *files = g_new0(SbModemFiles, 1);

    files->codes = codes;
    files->directory = g_strdup(SB_MF);
    files->found = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    return files;
}

void sb_modem_files_free(SbModemFiles *files)
{
    g_hash_table_unref(files->found);
    g_free(files->directory);
    g_free(files->file);
    g_free(files);
}

/* The first byte of an id tells its level (TS 51.011 6.2). */
static char *step_to(const char *directory, guint16 id)
{
    g_autofree char *first_level = g_strndup(directory, FIRST_LEVEL);

    switch (id >> 8) {
    case 0x3F:
        return g_strdup(SB_MF);
    case 0x7F:
        return sb_path_child(SB_MF, id);
    case 0x5F:
        return sb_path_child(first_level, id);
    default:
        return sb_path_child(directory, id);
    }
}

static gboolean is_directory(const char *path)
{
    guint level = sb_path_id(path) >> 8;

    return level == 0x3F || level == 0x7F || level == 0x5F;
}

static char *target_of(const SbModemFiles *files, const SbCommand *command)
{
    if (command->p1 == SB_SELECT_BY_NAME)
        return g_strdup(SB_USIM);

    char *path = g_strdup(command->p1 == SB_SELECT_FROM_MF ? SB_MF : files->directory);

    for (gsize at = 0; at + 2 <= command->size; at += 2)
        sb_take_string(&path, step_to(path, sb_bytes_get_uint(command->data + at, 2)));
    return path;
}

static gboolean look_up(SbModemFiles *files, const char *path, gboolean wants_header, SbAtAnswer *answer,
                        GError **error)
{
    *answer = (SbAtAnswer){.status = SB_SW_OK};
    if (!wants_header && g_hash_table_contains(files->found, path))
        return TRUE;
    if (!sb_crsm_read_header(files->codes->crsm, path, answer, error))
        return FALSE;
    if (sb_crsm_is_found(answer))
        g_hash_table_add(files->found, g_strdup(path));
    if (!wants_header)
        answer->size = 0;
    return TRUE;
}

/* A modem selects no directories. That it has the USIM open shows in a file which every USIM has. */
static gboolean select_file(SbModemFiles *files, const SbCommand *command, SbAtAnswer *answer, GError **error)
{
    g_autofree char *path = target_of(files, command);
    gboolean wants_header = command->cla == SB_CLA_GSM || command->p2 == SB_SELECT_WITH_HEADER;
    gboolean asked = TRUE;

    if (g_str_equal(path, SB_USIM))
        asked = look_up(files, SB_USIM "/6F07", /* wants_header */ FALSE, answer, error);
    else if (!is_directory(path))
        asked = look_up(files, path, wants_header, answer, error);
    if (!asked || !sb_crsm_is_found(answer))
        return asked;
    sb_take_string(&files->directory, is_directory(path) ? g_strdup(path) : sb_path_parent(path));
    sb_take_string(&files->file, is_directory(path) ? NULL : g_strdup(path));
    return TRUE;
}

static gboolean access_file(SbModemFiles *files, const SbCommand *command, SbAtAnswer *answer, GError **error)
{
    gboolean by_record = command->ins == SB_INS_READ_RECORD || command->ins == SB_INS_UPDATE_RECORD;

    if (by_record && command->p2 > 7)
        answer->status = SW_BAD_PARAMETERS;
    else if (!files->file)
        answer->status = SW_NO_FILE_SELECTED;
    else
        return sb_crsm_send(files->codes->crsm, files->file, command, answer, error);
    return TRUE;
}

gboolean sb_modem_files_run(SbModemFiles *files, const SbCommand *command, SbAtAnswer *answer, GError **error)
{
    *answer = (SbAtAnswer){.status = SB_SW_OK};
    if (command->cla != (files->codes->crsm->uicc ? SB_CLA_UICC : SB_CLA_GSM)) {
        answer->status = SB_SW_BAD_CLASS;
        return TRUE;
    }
    switch (command->ins) {
    case SB_INS_SELECT:
        return select_file(files, command, answer, error);
    case SB_INS_READ_BINARY:
    case SB_INS_READ_RECORD:
    case SB_INS_UPDATE_BINARY:
    case SB_INS_UPDATE_RECORD:
        return access_file(files, command, answer, error);
    case SB_INS_ACTIVATE:
    case SB_INS_DEACTIVATE:
        if (g_strcmp0(files->file, SB_TELECOM "/6F3A") == 0)
            return sb_modem_codes_switch_fdn(files->codes, command->ins == SB_INS_DEACTIVATE, answer, error);
        break;
    default:
        break;
    }
    answer->status = SW_BAD_INSTRUCTION;
    return TRUE;
}
