#include "sb-virtual-describe.h"

#include "sb-protocol.h"
#include "sb-tlv.h"

#define APPEND(out, tag, ...)                                                                                \
    sb_tlv_append(out, tag, (const guint8[]){__VA_ARGS__}, sizeof((const guint8[]){__VA_ARGS__}))

static SbRule effective_rule(const SbFile *file, SbVirtualKeys *keys, SbAccess access)
{
    SbRule rule = file->header.rules[access];

    if (rule.kind != SB_RULE_NEVER && (rule.n_keys == 0 || sb_virtual_keys_are_none(keys)))
        return (SbRule){.kind = SB_RULE_ALWAYS};
    return rule;
}

static void append_rules(const SbFile *file, SbVirtualKeys *keys, GByteArray *out)
{
    g_autoptr(GByteArray) rules = g_byte_array_new();

    for (guint access = 0; access < SB_N_ACCESSES; access++) {
        g_autoptr(GByteArray) conditions = g_byte_array_new();
        SbRule rule = effective_rule(file, keys, access);

        APPEND(rules, SB_RULE_TAG_MODE, sb_protocol_mode_bit(access));
        for (guint i = 0; i < rule.n_keys; i++)
            APPEND(conditions, SB_RULE_TAG_AUTHENTICATE, SB_RULE_TAG_KEY, 1, rule.keys[i], SB_RULE_TAG_USAGE,
                   1, 0x08);
        if (rule.n_keys == 0)
            sb_tlv_append(rules, rule.kind == SB_RULE_NEVER ? SB_RULE_TAG_NEVER : SB_RULE_TAG_ALWAYS, NULL,
                          0);
        else
            sb_tlv_append(rules, rule.kind == SB_RULE_ALL_KEYS ? SB_RULE_TAG_ALL : SB_RULE_TAG_ANY,
                          conditions->data, conditions->len);
    }
    sb_tlv_append(out, SB_FCP_RULES_EXPANDED, rules->data, rules->len);
}

void sb_virtual_describe_uicc_file(const SbFile *file, SbVirtualKeys *keys, GByteArray *out)
{
    g_autoptr(GByteArray) fcp = g_byte_array_new();
    const SbHeader *header = &file->header;
    guint16 id = sb_path_id(file->path), total = header->size * header->count;

    if (header->structure == SB_TRANSPARENT)
        APPEND(fcp, SB_FCP_DESCRIPTOR, 0x41, 0x21);
    else
        APPEND(fcp, SB_FCP_DESCRIPTOR, header->structure == SB_LINEAR ? 0x42 : 0x46, 0x21, 0, header->size,
               header->count);
    APPEND(fcp, SB_FCP_ID, id >> 8, id & 0xFF);
    APPEND(fcp, SB_FCP_PROPRIETARY, 0xC0, 1, header->usable_inactive ? 0x40 : 0);
    APPEND(fcp, SB_FCP_LIFE_CYCLE, header->inactive ? 0x04 : 0x05);
    append_rules(file, keys, fcp);
    APPEND(fcp, SB_FCP_SIZE, total >> 8, total & 0xFF);
    sb_tlv_append(fcp, SB_FCP_SFI, &(guint8){header->sfi << 3}, header->sfi ? 1 : 0);
    sb_tlv_append(out, SB_FCP, fcp->data, fcp->len);
}

static gboolean is_enabled(SbVirtualKeys *keys, guint8 ref)
{
    const SbVirtualKey *key = sb_virtual_keys_find(keys, ref);

    return key && key->enabled;
}

void sb_virtual_describe_uicc_directory(const char *path, SbVirtualKeys *keys, GByteArray *out)
{
    g_autoptr(GByteArray) fcp = g_byte_array_new();
    guint16 id = sb_path_id(path);

    APPEND(fcp, SB_FCP_DESCRIPTOR, 0x78, 0x21);
    APPEND(fcp, SB_FCP_ID, id >> 8, id & 0xFF);
    APPEND(fcp, SB_FCP_PINS, SB_PINS_ENABLED, 1,
           is_enabled(keys, SB_REF_PIN) << 7 | is_enabled(keys, SB_REF_PIN2) << 6, SB_RULE_TAG_KEY, 1,
           SB_REF_PIN, SB_RULE_TAG_KEY, 1, SB_REF_PIN2);
    sb_tlv_append(out, SB_FCP, fcp->data, fcp->len);
}

static guint8 gsm_level(const SbFile *file, SbVirtualKeys *keys, SbAccess access)
{
    SbRule rule = effective_rule(file, keys, access);

    if (rule.n_keys == 0)
        return rule.kind == SB_RULE_NEVER ? 0xF : 0;
    return rule.keys[0] == SB_REF_PIN2 ? 2 : rule.keys[0] & 0xF;
}

void sb_virtual_describe_gsm_file(const SbFile *file, SbVirtualKeys *keys, GByteArray *out)
{
    static const guint8 structures[] = {[SB_TRANSPARENT] = 0, [SB_LINEAR] = 1, [SB_CYCLIC] = 3};
    const SbHeader *header = &file->header;
    guint8 bytes[SB_GSM_RECORD_SIZE + 1] = {0};

    sb_bytes_put_uint(bytes + SB_GSM_ID, 2, sb_path_id(file->path));
    sb_bytes_put_uint(bytes + SB_GSM_SIZE, 2, (guint64)header->size * header->count);
    bytes[SB_GSM_TYPE] = SB_GSM_TYPE_EF;
    bytes[SB_GSM_READ_UPDATE] =
        gsm_level(file, keys, SB_ACCESS_READ) << 4 | gsm_level(file, keys, SB_ACCESS_UPDATE);
    bytes[SB_GSM_ACTIVATION] =
        gsm_level(file, keys, SB_ACCESS_ACTIVATE) << 4 | gsm_level(file, keys, SB_ACCESS_DEACTIVATE);
    bytes[SB_GSM_STATUS] = (header->inactive ? 0 : 1) | (header->usable_inactive ? 4 : 0);
    bytes[SB_GSM_STRUCTURE] = structures[header->structure];
    bytes[SB_GSM_RECORD_SIZE] = header->structure == SB_TRANSPARENT ? 0 : header->size;
    g_byte_array_append(out, bytes, sizeof bytes);
}

void sb_virtual_describe_gsm_directory(const char *path, SbVirtualKeys *keys, GByteArray *out)
{
    guint8 bytes[SB_GSM_DIRECTORY_SIZE] = {0};

    sb_bytes_put_uint(bytes + SB_GSM_ID, 2, sb_path_id(path));
    bytes[SB_GSM_TYPE] = g_str_equal(path, SB_MF) ? 1 : 2;
    bytes[SB_GSM_CHARACTERISTICS] = is_enabled(keys, SB_REF_PIN) ? 0 : 0x80;
    for (gsize i = 0; i < 2; i++) {
        const SbVirtualKey *key = sb_virtual_keys_find(keys, i ? SB_REF_PIN2 : SB_REF_PIN);

        bytes[SB_GSM_TRIES + 2 * i] = key ? 0x80 | key->tries : 0;
        bytes[SB_GSM_TRIES + 2 * i + 1] = key ? 0x80 | key->puk_tries : 0;
    }
    g_byte_array_append(out, bytes, sizeof bytes);
}
