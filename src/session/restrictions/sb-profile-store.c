#include "sb-profile-store.h"

#include "sb-disk.h"
#include "sb-document.h"
#include "sb-image-error.h"
#include "sb-model-error.h"
#include "sb-phrase.h"
#include "sb-state.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <string.h>

#define NAME_LENGTH_MAX 50

static gboolean has_control(const char *text)
{
    for (const char *p = text; *p; p = g_utf8_next_char(p))
        if (g_unichar_iscntrl(g_utf8_get_char(p)))
            return TRUE;
    return FALSE;
}

gboolean sb_profile_store_check_name(const char *name, GError **error)
{
    g_autofree char *trimmed = g_utf8_validate(name, -1, NULL) ? sb_phrase_trim(name) : NULL;

    if (g_strcmp0(trimmed, name) != 0 || !*name || strchr(".-", *name) || strchr(name, '/') ||
        has_control(name) || g_utf8_strlen(name, -1) > NAME_LENGTH_MAX)
        return SB_MODEL_FAIL(
            error, INVALID,
            _("A profile’s name has 1 to 50 characters and no “/”, and does not begin with a space, “.” or “-”."));
    return TRUE;
}

char *sb_profile_store_path(const char *name)
{
    g_autofree char *folder = sb_state_data_folder("profiles");

    return g_strconcat(folder, "/", name, SB_PROFILE_ENDING, NULL);
}

gboolean sb_profile_store_has(const char *name)
{
    g_autofree char *path = sb_profile_store_path(name);

    return sb_profile_store_check_name(name, NULL) && g_file_test(path, G_FILE_TEST_EXISTS);
}

static gboolean check_exists(const char *name, GError **error)
{
    if (!sb_profile_store_has(name))
        return SB_MODEL_FAIL(error, INVALID, _("There is no profile called “%s”."), name);
    return TRUE;
}

SbProfile *sb_profile_store_load(const char *name, GError **error)
{
    g_autofree char *path = sb_profile_store_path(name);
    g_autoptr(GBytes) text =
        check_exists(name, error) ? sb_disk_read(path, SB_DOCUMENT_MAX_MIB, error) : NULL;
    SbProfile *profile = text ? sb_profile_parse(text, error) : NULL;

    /* The file may have been renamed. */
    if (profile)
        sb_take_string(&profile->name, g_strdup(name));
    return profile;
}

static int compare_names(gconstpointer a, gconstpointer b)
{
    return g_utf8_collate((*(SbProfile *const *)a)->name, (*(SbProfile *const *)b)->name);
}

GPtrArray *sb_profile_store_list(SbReport *report)
{
    GPtrArray *profiles = g_ptr_array_new_with_free_func((GDestroyNotify)sb_profile_free);
    g_autofree char *path = sb_state_data_folder("profiles");
    g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);

    for (const char *file; folder && (file = g_dir_read_name(folder));) {
        if (!g_str_has_suffix(file, SB_PROFILE_ENDING) || *file == '.')
            continue;

        g_autofree char *name = g_utf8_make_valid(file, (gssize)(strlen(file) - strlen(SB_PROFILE_ENDING)));
        g_autoptr(GError) error = NULL;
        SbProfile *profile = sb_profile_store_load(name, &error);

        if (profile)
            g_ptr_array_add(profiles, profile);
        else
            sb_report_skip(report, NULL, name, error->message);
    }
    g_ptr_array_sort(profiles, compare_names);
    return profiles;
}

static char *free_place_for(const char *name)
{
    g_autofree char *folder = sb_state_data_folder("old-profiles");

    for (guint number = 1;; number++) {
        g_autofree char *path = g_strdup_printf("%s/%s-%u" SB_PROFILE_ENDING, folder, name, number);

        if (!g_file_test(path, G_FILE_TEST_EXISTS))
            return g_steal_pointer(&path);
    }
}

static gboolean copy_aside(const char *name, GBytes *text, SbReport *report, GError **error)
{
    g_autofree char *place = free_place_for(name);
    g_autofree char *shown = g_filename_display_name(place);

    sb_state_make_folder_for(place);
    if (!sb_disk_write(place, g_bytes_get_data(text, NULL), g_bytes_get_size(text), error))
        return FALSE;
    sb_report_add(report, &(SbReportItem){.event = SB_EVENT_PROFILE_KEPT, .value = shown});
    return TRUE;
}

gboolean sb_profile_store_save(const SbProfile *profile, SbReport *report, GError **error)
{
    if (!sb_profile_store_check_name(profile->name, error))
        return FALSE;

    g_autofree char *path = sb_profile_store_path(profile->name);
    g_autofree char *text = sb_profile_print(profile);
    g_autoptr(GBytes) fresh = g_bytes_new_static(text, strlen(text));

    if (sb_disk_would_replace(path)) {
        g_autoptr(GBytes) old = sb_disk_read(path, SB_DOCUMENT_MAX_MIB, error);

        if (!old || (!g_bytes_equal(old, fresh) && !copy_aside(profile->name, old, report, error)))
            return FALSE;
    }
    sb_state_make_folder_for(path);
    return sb_disk_write(path, text, strlen(text), error);
}

gboolean sb_profile_store_delete(const char *name, SbReport *report, GError **error)
{
    g_autofree char *path = sb_profile_store_path(name);
    g_autoptr(GBytes) old = check_exists(name, error) ? sb_disk_read(path, SB_DOCUMENT_MAX_MIB, error) : NULL;

    if (!old || !copy_aside(name, old, report, error))
        return FALSE;
    if (g_unlink(path) != 0)
        return SB_IMAGE_FAIL(error, SAVE, _("“%s” cannot be written: %s."), name, g_strerror(errno));
    return TRUE;
}
