#include "sb-select.h"

#include "sb-tlv.h"

#include <string.h>

#define SFI_MAX 30
#define USAGE_VERIFY 0x08

guint8 sb_access_mode_bit(SbAccess access)
{
    static const guint8 bits[SB_N_ACCESSES] = {0x01, 0x02, 0x08, 0x10};

    return bits[access];
}

static void add_key(SbRule *rule, const SbTlv *condition)
{
    SbTlv key;

    if (condition->tag == SB_RULE_TAG_AUTHENTICATE &&
        sb_tlv_find(condition->value, condition->size, SB_RULE_TAG_KEY, &key) && key.size == 1 &&
        rule->n_keys < SB_RULE_KEYS && !memchr(rule->keys, key.value[0], rule->n_keys))
        rule->keys[rule->n_keys++] = key.value[0];
}

/* Conditions that follow one another, and rules for the same access, are alternatives. */
static void add_condition(SbRule *rule, const SbTlv *condition)
{
    if (rule->kind == SB_RULE_ALWAYS || condition->tag == SB_RULE_TAG_NEVER)
        return;
    if (condition->tag == SB_RULE_TAG_ALWAYS) {
        *rule = (SbRule){.kind = SB_RULE_ALWAYS};
        return;
    }

    gboolean all = condition->tag == SB_RULE_TAG_ALL;

    /* One simple way in is enough, so a choice between it and a combination keeps the first. */
    if (rule->kind == SB_RULE_ALL_KEYS || (all && rule->n_keys > 0))
        return;
    add_key(rule, condition);
    if (all || condition->tag == SB_RULE_TAG_ANY)
        for (SbTlv inner = sb_tlv_start(condition->value, condition->size); sb_tlv_next(&inner);)
            add_key(rule, &inner);
    if (rule->n_keys == 0)
        rule->kind = SB_RULE_UNKNOWN;
    else
        rule->kind = all ? SB_RULE_ALL_KEYS : SB_RULE_ANY_KEY;
}

void sb_rules_parse(const guint8 *data, gsize size, SbRule *rules)
{
    SbTlv tlv = sb_tlv_start(data, size);
    guint8 modes = 0;
    gboolean found = FALSE;

    /* An access that no rule allows is forbidden. */
    for (guint i = 0; i < SB_N_ACCESSES; i++)
        rules[i] = (SbRule){.kind = SB_RULE_NEVER};
    while (sb_tlv_next(&tlv)) {
        if ((tlv.tag & 0xF0) == SB_RULE_TAG_MODE) {
            /* Tags 81 to 8F name single commands, none of which we send. */
            modes = tlv.tag == SB_RULE_TAG_MODE && tlv.size == 1 ? tlv.value[0] : 0;
            found = TRUE;
            continue;
        }
        for (guint i = 0; i < SB_N_ACCESSES; i++)
            if (modes & sb_access_mode_bit(i))
                add_condition(&rules[i], &tlv);
    }
    if (!found || tlv.broken)
        memset(rules, 0, SB_N_ACCESSES * sizeof *rules);
}

/* The compact format names no keys, so it tells us only what is always or never allowed. */
static void parse_compact(const SbTlv *tlv, SbRule *rules)
{
    gsize at = 1;

    for (guint bit = 0x40; bit > 0 && at < tlv->size; bit >>= 1) {
        if (!(tlv->value[0] & bit))
            continue;
        for (guint i = 0; i < SB_N_ACCESSES; i++)
            if (sb_access_mode_bit(i) == bit && (tlv->value[at] == 0 || tlv->value[at] == 0xFF))
                rules[i].kind = tlv->value[at] ? SB_RULE_NEVER : SB_RULE_ALWAYS;
        at++;
    }
}

static void parse_reference(const SbTlv *tlv, guint8 environment, SbHeader *header)
{
    if (tlv->size < 3)
        return;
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

gboolean sb_select_parse_fcp(const guint8 *data, gsize size, guint8 environment, SbHeader *header)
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
            parse_compact(&tlv, header->rules);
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

gboolean sb_select_parse_gsm(const guint8 *data, gsize size, SbHeader *header)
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

/* TS 102 221 9.5.2: a bitmap, then a reference for each of its bits, in any order. */
static void parse_pin_template(const SbTlv *template, SbPins *pins)
{
    SbTlv bitmap;
    gboolean has_pin = FALSE, has_pin2 = FALSE;
    guint8 usage = 0;
    guint index = 0;

    if (!sb_tlv_find(template->value, template->size, SB_PINS_ENABLED, &bitmap))
        return;
    for (SbTlv tlv = sb_tlv_start(template->value, template->size); sb_tlv_next(&tlv);) {
        if (tlv.tag == SB_RULE_TAG_USAGE && tlv.size == 1)
            usage = tlv.value[0];
        if (tlv.tag != SB_RULE_TAG_KEY || tlv.size != 1)
            continue;

        guint8 ref = tlv.value[0];
        gboolean enabled = index / 8 < bitmap.size && (bitmap.value[index / 8] & (0x80 >> index % 8));

        if ((ref >= 0x01 && ref <= 0x08 && !has_pin) ||
            (ref == SB_REF_UNIVERSAL_PIN && usage == USAGE_VERIFY && enabled)) {
            has_pin = TRUE;
            pins->pin_ref = ref;
            pins->pin_enabled = enabled;
        } else if (ref >= 0x81 && ref <= 0x88 && !has_pin2) {
            has_pin2 = TRUE;
            pins->pin2_ref = ref;
            pins->pin2_enabled = enabled;
        }
        usage = 0;
        index++;
    }
}

SbPins sb_select_parse_pins(const guint8 *data, gsize size, gboolean uicc)
{
    SbPins pins = {SB_REF_PIN, SB_REF_PIN2, TRUE, TRUE, {-1, -1, -1, -1}};
    SbTlv fcp, template;

    if (uicc && sb_tlv_find(data, size, SB_FCP, &fcp) &&
        sb_tlv_find(fcp.value, fcp.size, SB_FCP_PINS, &template))
        parse_pin_template(&template, &pins);
    if (!uicc && size >= SB_GSM_DIRECTORY_SIZE) {
        pins.pin_enabled = !(data[SB_GSM_CHARACTERISTICS] & 0x80);
        for (gsize i = 0; i < G_N_ELEMENTS(pins.tries); i++)
            if (data[SB_GSM_TRIES + i] & 0x80)
                pins.tries[i] = data[SB_GSM_TRIES + i] & 0xF;
    }
    return pins;
}
