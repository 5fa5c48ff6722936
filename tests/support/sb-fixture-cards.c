/* The layouts of the cards that tests use. */
#include "sb-fixture.h"
#include "sb-image-format.h"
#include "sb-tlv.h"

#define PIN SB_REF_PIN
#define PIN2 SB_REF_PIN2

static void add_binary(SbImage *image, const char *directory, guint16 id, guint size, guint8 key,
                       const char *hex)
{
    g_autofree char *path = sb_path_child(directory, id);

    sb_image_create(image, path, SB_TRANSPARENT, size, 1, SB_UNUSED, key)->header.rules[SB_ACCESS_READ] =
        sb_catalog_standard_rule(path, SB_ACCESS_READ);
    fixture_set(image, path, 1, hex);
}

static SbFile *add_records(SbImage *image, const char *directory, guint16 id, guint size, guint count,
                           guint8 key)
{
    g_autofree char *path = sb_path_child(directory, id);
    SbFile *file = sb_image_create(image, path, SB_LINEAR, size, count, SB_UNUSED, key);

    for (guint i = 0; size == SB_EXT_SIZE && sb_catalog_has_usim(image) && i < count; i++)
        file->data[(gsize)i * size] = 0;
    return file;
}

static void add_settings(SbImage *image, const char *directory)
{
    g_autofree char *solsa = sb_path_child(directory, 0x5F70);

    add_binary(image, directory, SB_ID_IMSI, 9, ADM, "080910101032547698");
    add_binary(image, directory, 0x6F46, 17, ADM, "0154657374");
    add_binary(image, directory, 0x6FAD, 4, ADM, "00000002");
    add_binary(image, directory, 0x6FCD, 13, ADM, "a305800300f110");
    add_records(image, directory, 0x6FD1, 48, 2, PIN);
    add_binary(image, solsa, 0x4F30, 11, ADM, "00");
    add_records(image, solsa, 0x4F31, 18, 2, PIN);
}

static void add_restrictions(SbImage *image, const char *directory, guint16 ext4)
{
    add_records(image, directory, 0x6F3B, 24, 6, PIN2);
    add_records(image, directory, 0x6F4B, 13, 6, PIN2);
    add_records(image, directory, 0x6F4D, 25, 3, PIN2);
    add_records(image, directory, ext4, 13, 2, PIN2);
    add_records(image, directory, 0x6F49, 24, 2, ADM);
    add_records(image, directory, 0x6F40, 24, 2, PIN);
}

SbImage *fixture_sim(void)
{
    SbImage *image = sb_image_new(/* uicc */ FALSE, 0);
    SbFile *adn = add_records(image, SB_TELECOM, 0x6F3A, 28, 12, PIN);

    adn->header.rules[SB_ACCESS_ACTIVATE] = adn->header.rules[SB_ACCESS_DEACTIVATE] = SB_RULE_KEY(PIN2);
    add_binary(image, SB_MF, 0x2FE2, 10, ADM, "980001000000000000f1");
    add_binary(image, SB_GSM, 0x6F38, 15, ADM, "");
    add_binary(image, SB_GSM, 0x6F7E, 11, PIN, "");
    add_settings(image, SB_GSM);
    sb_image_file(image, SB_GSM "/6F07")->header.rules[SB_ACCESS_ACTIVATE] = SB_RULE_KEY(PIN);
    add_restrictions(image, SB_TELECOM, 0x6F4E);
    sb_image_file(image, SB_TELECOM "/6F4D")->header.inactive = TRUE;
    sb_image_file(image, SB_TELECOM "/6F4D")->header.usable_inactive = TRUE;
    add_records(image, SB_TELECOM, 0x6F4A, 13, 4, PIN);
    add_records(image, SB_TELECOM, 0x6F44, 24, 3, PIN)->header.structure = SB_CYCLIC;
    return image;
}

SbImage *fixture_bare_usim(void)
{
    SbImage *image = sb_image_new(/* uicc */ TRUE, 1);

    add_binary(image, SB_MF, 0x2FE2, 10, ADM, "980001000000000000f2");
    add_records(image, SB_MF, 0x2F00, 24, 1, ADM)->header.rules[SB_ACCESS_READ] =
        (SbRule){.kind = SB_RULE_ALWAYS};
    fixture_set(image, SB_EF_DIR, 1, "610e4f0ca0000000871002ff49ff0589");
    add_binary(image, SB_USIM, 0x6F38, 12, ADM, "");
    return image;
}

void fixture_add_linked(SbImage *image, GByteArray *group, guint8 tag, guint16 id, guint size, guint count)
{
    g_autofree char *path = sb_path_child(SB_PHONEBOOK, id);
    SbFile *file = sb_image_file(image, path);

    if (!file) {
        file = add_records(image, SB_PHONEBOOK, id, size, count, PIN);
        file->header.sfi = id >= 0x4F40 && id < 0x4F5E ? id - 0x4F3F : 0;
        if (tag != SB_TAG_EXT1)
            memset(file->data, tag == SB_TAG_GRP || tag == SB_TAG_PBC || tag == SB_TAG_UID ? 0 : SB_UNUSED,
                   (gsize)size * count);
    }
    sb_tlv_append(group, tag, (guint8[]){id >> 8, id & 0xFF, file->header.sfi}, file->header.sfi ? 3 : 2);
}

void fixture_add_set(SbImage *image, guint record, GByteArray *direct, GByteArray *indexed,
                     GByteArray *shared)
{
    SbFile *pbr = sb_image_file(image, BOOK("4F30"));
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    GByteArray *groups[] = {direct, indexed, shared};

    if (!pbr)
        pbr = add_records(image, SB_PHONEBOOK, SB_ID_PBR, 120, MAX(record, 4), ADM);
    for (guint i = 0; i < G_N_ELEMENTS(groups); i++) {
        if (groups[i]->len > 0)
            sb_tlv_append(bytes, SB_LINK_DIRECT + i, groups[i]->data, groups[i]->len);
        g_byte_array_unref(groups[i]);
    }
    g_assert_true(sb_bytes_pad(pbr->data + (gsize)(record - 1) * pbr->header.size, pbr->header.size, bytes));
}

void fixture_add_counters(SbImage *image)
{
    add_binary(image, SB_PHONEBOOK, SB_ID_PSC, 4, PIN, "00000000");
    add_binary(image, SB_PHONEBOOK, SB_ID_CC, 2, PIN, "0000");
    add_binary(image, SB_PHONEBOOK, SB_ID_PUID, 2, PIN, "0000");
}

SbImage *fixture_usim(void)
{
    static const guint8 files[][2] = {{SB_TAG_ADN, 28}, {SB_TAG_IAP, 1}, {SB_TAG_ANR, 15}, {SB_TAG_SNE, 8},
                                      {SB_TAG_GRP, 2},  {SB_TAG_PBC, 2}, {SB_TAG_UID, 2}};
    SbImage *image = fixture_bare_usim();

    for (guint set = 0; set < 2; set++) {
        GByteArray *direct = g_byte_array_new(), *indexed = g_byte_array_new(), *shared = g_byte_array_new();

        for (guint i = 0; i < G_N_ELEMENTS(files); i++)
            fixture_add_linked(image, direct, files[i][0], 0x4F40 + 16 * set + i, files[i][1], 6);
        fixture_add_linked(image, indexed, SB_TAG_EMAIL, 0x4F47 + 16 * set, 22, 2);
        fixture_add_linked(image, shared, SB_TAG_EXT1, 0x4F60, 13, 4);
        fixture_add_linked(image, shared, SB_TAG_AAS, 0x4F61, 8, 2);
        fixture_add_linked(image, shared, SB_TAG_GAS, 0x4F62, 8, 3);
        fixture_add_set(image, set + 1, direct, indexed, shared);
    }
    fixture_add_counters(image);
    add_settings(image, SB_USIM);
    add_settings(image, SB_GSM);
    add_restrictions(image, SB_USIM, 0x6F55);
    add_binary(image, SB_USIM, 0x6F56, 1, PIN2, "00");
    add_binary(image, SB_USIM, 0x6FC3, 4, PIN, "2468");
    add_records(image, SB_USIM, 0x6F4E, 13, 2, PIN);
    add_records(image, SB_USIM, 0x6F80, 32, 3, PIN)->header.structure = SB_CYCLIC;
    return image;
}

void fixture_add_messages(SbImage *image)
{
    static const char *const records[] = {"0300040491515500004230908150140002c834",
                                          "010044049151650000423001010000400b0500030702019eee3208",
                                          "010044049151650000423001010020400a050003070202e8f737",
                                          "1d00010404915175000003cf3a1d",
                                          "00000404915185000042101000000000034f3619",
                                          "00"};
    gboolean usim = sb_catalog_has_usim(image);
    const SbFile *file =
        add_records(image, usim ? SB_USIM : SB_TELECOM, 0x6F3C, 176, G_N_ELEMENTS(records), PIN);
    const SbFile *reports = add_records(image, usim ? SB_USIM : SB_TELECOM, 0x6F47, 30, 2, PIN);

    for (guint i = 0; i < G_N_ELEMENTS(records); i++)
        fixture_set(image, file->path, i + 1, records[i]);
    fixture_set(image, reports->path, 1, "04060404915175424010210000004240102100900000");
    fixture_set(image, reports->path, 2, "00");
    add_binary(image, SB_GSM, 0x6F7B, 12, PIN, "32f451");
    if (usim) {
        add_binary(image, SB_USIM, 0x6F7B, 15, PIN, "62f210");
        add_binary(image, SB_USIM, 0x6F7E, 11, PIN, "1a2b3c4d32f4031234ff00");
    }
    fixture_set(image, add_records(image, usim ? SB_USIM : SB_GSM, 0x6FCA, 5, 1, PIN)->path, 1, "0103000000");
}

SbImage *fixture_copy(const SbImage *image)
{
    g_autoptr(GPtrArray) files = sb_image_list_files(image);
    SbImage *copy = sb_image_new(image->uicc, image->application_record);

    for (guint i = 0; i < files->len; i++)
        sb_image_insert(copy, sb_file_copy(files->pdata[i]));
    return copy;
}

void fixture_save(const SbImage *image, const char *filename)
{
    g_autofree char *text = sb_image_print(image);

    g_assert_true(sb_disk_write(filename, text, strlen(text), NULL));
}

SbVirtual *fixture_card(SbImage *image)
{
    SbVirtual *card = sb_virtual_new(image);

    sb_virtual_add_key(card, PIN, "1234", "11111111", /* enabled */ TRUE);
    sb_virtual_add_key(card, PIN2, "5678", "22222222", /* enabled */ TRUE);
    sb_virtual_add_key(card, ADM, "88888888", NULL, /* enabled */ TRUE);
    return card;
}

static gboolean same_file(const SbFile *a, const SbFile *b)
{
    if (a->header.size != b->header.size || a->header.count != b->header.count ||
        a->header.inactive != b->header.inactive)
        return FALSE;
    if (memcmp(a->states, b->states, a->header.count) != 0)
        return FALSE;
    return memcmp(a->data, b->data, (gsize)a->header.size * a->header.count) == 0;
}

gboolean fixture_same(SbImage *a, SbImage *b)
{
    static const char *const counters[] = {BOOK("4F22"), BOOK("4F23"), BOOK("4F24"),
                                           BOOK("4F46"), BOOK("4F56"), NULL};
    g_autoptr(GPtrArray) these = sb_image_list_files(a);
    g_autoptr(GPtrArray) those = sb_image_list_files(b);

    if (these->len != those->len)
        return FALSE;
    for (guint i = 0; i < these->len; i++) {
        const SbFile *x = these->pdata[i], *y = those->pdata[i];

        if (!g_str_equal(x->path, y->path))
            return FALSE;
        if (!g_strv_contains(counters, x->path) && !same_file(x, y))
            return FALSE;
    }
    return TRUE;
}
