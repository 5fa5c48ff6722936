#include "sb-summary.h"

#include "sb-book.h"
#include "sb-country.h"
#include "sb-identity.h"
#include "sb-list-info.h"
#include "sb-message-store.h"
#include "sb-setting.h"

char *sb_summary_provider(SbImage *image)
{
    SbFile *file = sb_setting_read(image, SB_SETTING_SPN, NULL);
    const SbValue *value = sb_setting_value(SB_SETTING_SPN, "name", NULL);
    char *name = file ? sb_value_get(value, file->data, file->header.size) : NULL;

    return name ? name : g_strdup("");
}

char *sb_summary_imsi(SbImage *image)
{
    SbFile *file = sb_catalog_home_file(image, SB_ID_IMSI);
    const guint8 *bytes = sb_catalog_read_transparent(image, file, 1);

    return bytes ? sb_identity_decode_imsi(bytes, file->header.size) : g_strdup("");
}

const char *sb_summary_region(SbImage *image)
{
    g_autofree char *imsi = sb_summary_imsi(image);
    const char *region = sb_country_of_imsi(imsi);

    return region ? region : sb_country_of_user();
}

gboolean sb_summary_offers(SbDraft *draft, SbListId id)
{
    g_autoptr(SbBook) book = sb_book_open(draft, id, NULL);

    return book != NULL;
}

const char *sb_summary_kind(const SbImage *image)
{
    if (sb_catalog_has_usim(image))
        return "USIM";
    return image->uicc ? "UICC" : "SIM";
}

const char *sb_summary_title_of_file(const char *path)
{
    for (SbListId id = 0; id < SB_N_LISTS; id++) {
        const SbListInfo *info = sb_list_info(id);
        const char *paths[] = {info->usim.path, info->usim.ext, info->sim.path, info->sim.ext};

        for (gsize i = 0; i < G_N_ELEMENTS(paths); i++)
            if (g_strcmp0(path, paths[i]) == 0)
                return sb_list_title(id);
        if (info->phonebook && sb_path_is_in(path, info->phonebook))
            return sb_list_title(id);
    }
    if (sb_path_id(path) == SB_ID_SMS || sb_path_id(path) == SB_ID_SMSR)
        return sb_list_title(SB_LIST_MESSAGES);
    for (SbSettingId id = 0; id < SB_N_SETTINGS; id++)
        if (g_str_has_suffix(path, sb_setting_info(id)->path))
            return sb_setting_title(id);
    return NULL;
}
