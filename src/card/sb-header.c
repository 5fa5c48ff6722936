#include "sb-header.h"

#include "sb-tlv.h"

#include <string.h>

#define SFI_MAX 30

static void parse_reference(const SbTlv *tlv, guint8 environment, SbHeader *header)
{
    if (tlv->size < 3)
        return;
    header->environment = environment;
    header->has_environments = tlv->size > 3;
    header->arr_id = sb_bytes_get_uint(tlv->value, 2);
    header->arr_record = tlv->value[tlv->size == 3 ? 2 : 3];
    for (gsize at = 2; at + 1 < tlv->size; at += 2)
        if (tlv->value[at] == environment)
            header->arr_record = tlv->value[at + 1];
}

static gboolean is_plausible(const SbHeader *header)
{
    return header->size > 0 && header->count > 0 && header->count <= SB_RECORD_MAX &&
           header->size <= (header->structure == SB_TRANSPARENT ? G_MAXINT16 : SB_RECORD_MAX);
}

static gboolean parse_shape(const SbTlv *fcp, SbHeader *header)
{
    SbTlv tlv;

    if (!sb_tlv_find(fcp->value, fcp->size, SB_FCP_DESCRIPTOR, &tlv) || tlv.size < 1 ||
        (tlv.value[0] & 0x38) == 0x38)
        return FALSE;

    guint structure = tlv.value[0] & 7;

    if ((structure == 2 || structure == 6) && tlv.size >= 5) {
        header->structure = structure == 2 ? SB_LINEAR : SB_CYCLIC;
        header->size = sb_bytes_get_uint(tlv.value + 2, 2);
        header->count = tlv.value[4];
    } else if (structure == 1 && sb_tlv_find(fcp->value, fcp->size, SB_FCP_SIZE, &tlv) && tlv.size <= 4) {
        header->size = sb_bytes_get_uint(tlv.value, tlv.size);
        header->count = 1;
    }
    return is_plausible(header);
}

gboolean sb_header_parse_fcp(const guint8 *data, gsize size, guint8 environment, SbHeader *header)
{
    SbTlv fcp, tlv, special;

    *header = (SbHeader){0};
    if (!sb_tlv_find(data, size, SB_FCP, &fcp) || !parse_shape(&fcp, header))
        return FALSE;
    /* A missing tag 88 implies an SFI from the file's id, but two files can imply the same one and a
     * write would then go astray. Such files are selected instead. */
    for (tlv = sb_tlv_start(fcp.value, fcp.size); sb_tlv_next(&tlv);) {
        /* One that is not in the top five bits (TS 102 221 11.1.1.4.8) would name another file. */
        if (tlv.tag == SB_FCP_SFI && tlv.size == 1 && tlv.value[0] % 8 == 0 && tlv.value[0] >> 3 <= SFI_MAX)
            header->sfi = tlv.value[0] >> 3;
        else if (tlv.tag == SB_FCP_LIFE_CYCLE && tlv.size == 1)
            header->inactive = (tlv.value[0] & 0xFD) == 0x04 || (tlv.value[0] & 0xFC) == 0x0C;
        else if (tlv.tag == SB_FCP_PROPRIETARY && sb_tlv_find(tlv.value, tlv.size, 0xC0, &special) &&
                 special.size == 1)
            header->usable_inactive = !!(special.value[0] & 0x40);
        else if (tlv.tag == SB_FCP_RULES_REFERENCED)
            parse_reference(&tlv, environment, header);
        else if (tlv.tag == SB_FCP_RULES_COMPACT)
            sb_rules_parse_compact(tlv.value, tlv.size, header->rules);
        else if (tlv.tag == SB_FCP_RULES_EXPANDED)
            sb_rules_parse(tlv.value, tlv.size, header->rules);
    }
    return TRUE;
}

/* Levels 4 to E are the issuer's keys, and cards take the level as the key's reference. */
static SbRule gsm_rule(guint8 level)
{
    if (level == 0 || level == 0xF)
        return (SbRule){.kind = level ? SB_RULE_NEVER : SB_RULE_ALWAYS};
    if (level == 3)
        return (SbRule){.kind = SB_RULE_UNKNOWN};
    return SB_RULE_KEY(level == 2 ? SB_REF_PIN2 : level);
}

gboolean sb_header_parse_gsm(const guint8 *data, gsize size, SbHeader *header)
{
    if (size <= SB_GSM_STRUCTURE || data[SB_GSM_TYPE] != SB_GSM_TYPE_EF)
        return FALSE;
    *header = (SbHeader){
        .size = sb_bytes_get_uint(data + SB_GSM_SIZE, 2),
        .count = 1,
        .inactive = !(data[SB_GSM_STATUS] & 1),
        .usable_inactive = !!(data[SB_GSM_STATUS] & 4),
        .rules = {gsm_rule(data[SB_GSM_READ_UPDATE] >> 4), gsm_rule(data[SB_GSM_READ_UPDATE] & 0xF),
                  gsm_rule(data[SB_GSM_ACTIVATION] & 0xF), gsm_rule(data[SB_GSM_ACTIVATION] >> 4)},
    };
    if (data[SB_GSM_STRUCTURE] != 0) {
        if (size <= SB_GSM_RECORD_SIZE || data[SB_GSM_RECORD_SIZE] == 0)
            return FALSE;
        header->structure = data[SB_GSM_STRUCTURE] == 3 ? SB_CYCLIC : SB_LINEAR;
        header->count = MIN(header->size / data[SB_GSM_RECORD_SIZE], SB_RECORD_MAX);
        header->size = data[SB_GSM_RECORD_SIZE];
    }
    return is_plausible(header);
}
