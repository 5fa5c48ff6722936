#include "sb-state.h"

#include "sb-disk.h"
#include "sb-history.h"

#define IDENTITY_DIGITS 32

char *sb_state_folder(void)
{
    return g_build_filename(g_get_user_state_dir(), "simbook", NULL);
}

char *sb_state_data_folder(const char *name)
{
    return g_build_filename(g_get_user_data_dir(), "simbook", name, NULL);
}

void sb_state_make_folder_for(const char *filename)
{
    g_autofree char *folder = g_path_get_dirname(filename);

    g_mkdir_with_parents(folder, 0700);
    sb_disk_sync_folder(folder);
}

void sb_state_make_folder(void)
{
    g_autofree char *folder = sb_state_folder();

    g_mkdir_with_parents(folder, 0700);
}

char *sb_state_identity(const char *text)
{
    char *identity = g_compute_checksum_for_string(G_CHECKSUM_SHA256, text, -1);

    identity[IDENTITY_DIGITS] = '\0';
    return identity;
}

char *sb_state_file(const char *identity, const char *suffix)
{
    g_autofree char *folder = sb_state_folder();

    return g_strdup_printf("%s/%s.%s", folder, identity, suffix);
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
