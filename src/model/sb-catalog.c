#include "sb-catalog.h"

#include <glib/gi18n.h>

#define ADM SB_REF_UNNAMED_ADM

G_DEFINE_QUARK(sb - model - error, sb_model_error)

/* TS 31.102 4.2 and 4.4.2, TS 51.011 10.5. */
static const SbListInfo lists[SB_N_LISTS] = {
    [SB_LIST_CONTACTS] = {.usim = {SB_TELECOM "/6F3A", SB_TELECOM "/6F4A", 0, 0, 14},
                          .sim = {SB_TELECOM "/6F3A", SB_TELECOM "/6F4A", 2, 10, 14},
                          .phonebook = SB_PHONEBOOK,
                          .key = SB_REF_PIN},
    [SB_LIST_LOCAL] = {.usim = {.service = 1}, .phonebook = SB_LOCAL_PHONEBOOK, .key = SB_REF_PIN},
    [SB_LIST_GSM] = {.usim = {SB_TELECOM "/6F3A", SB_TELECOM "/6F4A", 0, 0, 14}, .key = SB_REF_PIN},
    [SB_LIST_FDN] = {.usim = {SB_USIM "/6F3B", SB_USIM "/6F4B", 2, 3, 14},
                     .sim = {SB_TELECOM "/6F3B", SB_TELECOM "/6F4B", 3, 11, 14},
                     .key = SB_REF_PIN2},
    [SB_LIST_BDN] = {.usim = {SB_USIM "/6F4D", SB_USIM "/6F55", 6, 7, 15},
                     .sim = {SB_TELECOM "/6F4D", SB_TELECOM "/6F4E", 31, 32, 15},
                     .key = SB_REF_PIN2},
    [SB_LIST_SDN] = {.usim = {SB_USIM "/6F49", SB_USIM "/6F4C", 4, 5, 14},
                     .sim = {SB_TELECOM "/6F49", SB_TELECOM "/6F4C", 18, 19, 14},
                     .key = ADM},
    [SB_LIST_OWN] = {.usim = {SB_USIM "/6F40", SB_USIM "/6F4E", 21, 44, 14},
                     .sim = {SB_TELECOM "/6F40", SB_TELECOM "/6F4A", 9, 10, 14},
                     .key = SB_REF_PIN},
    [SB_LIST_MAILBOX] = {.usim = {SB_USIM "/6FC7", SB_USIM "/6FC8", 47, 0, 14},
                         .sim = {SB_GSM "/6FC7", SB_GSM "/6FC8", 53, 0, 14},
                         .key = SB_REF_PIN},
    [SB_LIST_INCOMING] = {.usim = {SB_USIM "/6F80", SB_USIM "/6F4E", 9, 44, 28},
                          .key = SB_REF_PIN,
                          .calls = TRUE},
    [SB_LIST_OUTGOING] = {.usim = {SB_USIM "/6F81", SB_USIM "/6F4E", 8, 44, 27},
                          .sim = {SB_TELECOM "/6F44", SB_TELECOM "/6F4A", 13, 10, 14},
                          .key = SB_REF_PIN,
                          .calls = TRUE},
};

const SbListInfo *sb_list_info(SbListId id)
{
    return &lists[id];
}

gboolean sb_list_lookup(const char *name, SbListId *id, GError **error)
{
    g_autoptr(GString) names = g_string_new(NULL);

    for (*id = 0; *id < SB_N_LISTS; (*id)++) {
        if (g_str_equal(name, sb_list_name(*id)->name))
            return TRUE;
        g_string_append_printf(names, "%s%s", *id ? ", " : "", sb_list_name(*id)->name);
    }
    return SB_MODEL_FAIL(error, INVALID, _("There is no list called “%s”. The lists are: %s."), name,
                         names->str);
}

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
    return file && file->header.structure == SB_TRANSPARENT && file->header.size >= size
               ? sb_image_record(image, file, 1)
               : NULL;
}

gboolean sb_catalog_has_service(SbImage *image, guint service)
{
    if (service == 0)
        return TRUE;

    /* EF_SST has two bits for a service: allocated, and activated. */
    guint width = sb_catalog_has_usim(image) ? 1 : 2, bit = (service - 1) * width, mask = (1U << width) - 1;
    SbFile *file = sb_image_file(image, sb_catalog_has_usim(image) ? SB_EF_UST : SB_EF_SST);
    const guint8 *table = sb_catalog_read_transparent(image, file, 1);

    return !table || (bit / 8 < file->header.size && (table[bit / 8] >> bit % 8 & mask) == mask);
}

static guint8 standard_update_key(const char *path)
{
    /* EF_MMSUP, EF_SLL, EF_MBI, the hidden key, capability records and the CPHS mailbox. */
    static const guint16 users_ids[] = {0x6FD1, 0x4F31, SB_ID_MBI, 0x6FC3, 0x6F3D, 0x6F4F, 0x6F17};
    guint16 id = sb_path_id(path);

    for (guint i = 0; i < SB_N_LISTS; i++) {
        const SbListInfo *info = &lists[i];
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
    if (g_str_equal(path, lists[SB_LIST_CONTACTS].sim.path) || g_str_equal(path, lists[SB_LIST_BDN].sim.path))
        return SB_RULE_KEY(SB_REF_PIN2);
    if (access == SB_ACCESS_ACTIVATE && (id == SB_ID_IMSI || g_str_equal(path, SB_EF_LOCI)))
        return SB_RULE_KEY(SB_REF_PIN);
    return SB_RULE_KEY(ADM);
}
