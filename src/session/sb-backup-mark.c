#include "sb-backup-mark.h"

#include "sb-state.h"

static char *path_of(const char *iccid)
{
    g_autofree char *identity = sb_state_identity(iccid);

    return sb_state_file(identity, "backup-mark");
}

gboolean sb_backup_mark_is_set(const char *iccid)
{
    g_autofree char *path = path_of(iccid);

    return !*iccid || g_file_test(path, G_FILE_TEST_EXISTS);
}

gboolean sb_backup_mark_set(const char *iccid)
{
    g_autofree char *path = path_of(iccid);

    if (sb_backup_mark_is_set(iccid))
        return TRUE;
    sb_state_make_folder();
    return g_file_set_contents_full(path, "", 0, G_FILE_SET_CONTENTS_NONE, 0600, NULL);
}
