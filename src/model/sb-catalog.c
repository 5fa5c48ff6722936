#include "sb-catalog.h"

#define ADM SB_REF_UNNAMED_ADM

gboolean sb_catalog_has_usim(const SbImage *image)
{
    return image->application_record > 0;
}

SbFile *sb_catalog_home_file(SbImage *image, guint16 id)
{
    g_autofree char *path = sb_path_child(sb_catalog_has_usim(image) ? SB_USIM : SB_GSM, id);

    return sb_image_file(image, path);
}

const guint8 *sb_catalog_read_transparent(SbImage *image, SbFile *file, gsize size)
{
    if (!file || file->header.structure != SB_TRANSPARENT || file->header.size < size)
        return NULL;
    return sb_image_record(image, file, 1);
}

gboolean sb_catalog_has_service(SbImage *image, guint service)
{
    if (service == 0)
        return TRUE;

    /* EF_SST has two bits for a service: allocated, and activated. */
    guint width = sb_catalog_has_usim(image) ? 1 : 2;
    guint bit = (service - 1) * width;
    guint mask = (1U << width) - 1;
    SbFile *file = sb_image_file(image, sb_catalog_has_usim(image) ? SB_EF_UST : SB_EF_SST);
    const guint8 *table = sb_catalog_read_transparent(image, file, 1);

    if (!table)
        return TRUE;
    return bit / 8 < file->header.size && (table[bit / 8] >> bit % 8 & mask) == mask;
}

static guint8 standard_update_key(const char *path)
{
    static const guint16 users_ids[] = {
        /* EF_MMSUP, EF_SLL, EF_MBI, the hidden key, capability records and the CPHS mailbox. */
        0x6FD1, 0x4F31, SB_ID_MBI, 0x6FC3, 0x6F3D, 0x6F4F, 0x6F17,
        /* Messages, their reports and their centres; forbidden and preferred networks. */
        0x6F3C, 0x6F47, 0x6F42, 0x6F7B, 0x6F60, 0x6F30,
        /* Locations; and the flags of icons, with the ends of their numbers. */
        0x6F7E, 0x6F73, 0x6F53, 0x6FE3, 0x4F01, 0x4F02, 0x6FCA, 0x6FCB, 0x6FCC, 0x6F11, 0x6F13};
    guint16 id = sb_path_id(path);

    for (guint i = 0; i < SB_N_LISTS; i++) {
        const SbListInfo *info = sb_list_info(i);
        const char *paths[] = {info->usim.path, info->usim.ext, info->sim.path, info->sim.ext};

        for (gsize j = 0; j < G_N_ELEMENTS(paths); j++)
            if (g_strcmp0(path, paths[j]) == 0)
                return info->key;
        if (info->phonebook && sb_path_is_in(path, info->phonebook) && id != SB_ID_PBR)
            return SB_REF_PIN;
    }
    if (g_str_equal(path, SB_EF_EST))
        return SB_REF_PIN2;
    for (gsize i = 0; i < G_N_ELEMENTS(users_ids); i++)
        if (id == users_ids[i])
            return SB_REF_PIN;
    return ADM;
}

SbRule sb_catalog_standard_rule(const char *path, SbAccess access)
{
    static const guint16 public_ids[] = {0x2FE2, 0x2F00, 0x2F06, 0x6F06, 0x6F46, 0x6FAD, SB_ID_ECC};
    guint16 id = sb_path_id(path);

    if (access == SB_ACCESS_READ) {
        for (gsize i = 0; i < G_N_ELEMENTS(public_ids); i++)
            if (id == public_ids[i])
                return (SbRule){.kind = SB_RULE_ALWAYS};
        return SB_RULE_KEY(SB_REF_PIN);
    }
    if (access == SB_ACCESS_UPDATE)
        return SB_RULE_KEY(standard_update_key(path));
    if (g_str_equal(path, sb_list_info(SB_LIST_CONTACTS)->sim.path) ||
        g_str_equal(path, sb_list_info(SB_LIST_BDN)->sim.path))
        return SB_RULE_KEY(SB_REF_PIN2);
    if (access == SB_ACCESS_ACTIVATE && (id == SB_ID_IMSI || g_str_equal(path, SB_EF_LOCI)))
        return SB_RULE_KEY(SB_REF_PIN);
    return SB_RULE_KEY(ADM);
}
