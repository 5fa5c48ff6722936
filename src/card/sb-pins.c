#include "sb-pins.h"

#include "sb-tlv.h"

#define USAGE_VERIFY 0x08

typedef struct {
    gboolean listed, enabled;
    guint8 ref, usage;
} Listed;

static void choose_pin(Listed own, Listed universal, SbPins *pins)
{
    gboolean usable = universal.enabled && universal.usage == USAGE_VERIFY;

    pins->universal_off = universal.listed && !universal.enabled;
    if (!own.listed && !universal.listed)
        return;
    if (!own.listed)
        own = universal;
    pins->own_pin_ref = own.ref;
    pins->pin_ref = !own.enabled && usable ? universal.ref : own.ref;
    pins->pin_enabled = own.enabled || usable;
    if (own.ref == universal.ref)
        pins->environment = 0;
    else
        pins->environment = own.enabled || !universal.listed || (universal.enabled && !usable);
}

/* TS 102 221 9.5.2: a bitmap, then a reference for each of its bits, in any order. */
static void parse_pin_template(const SbTlv *template, SbPins *pins)
{
    Listed own = {0}, second = {0}, universal = {0}, next = {.listed = TRUE};
    SbTlv bitmap;
    guint index = 0;

    if (!sb_tlv_find(template->value, template->size, SB_PINS_ENABLED, &bitmap))
        return;
    for (SbTlv tlv = sb_tlv_start(template->value, template->size); sb_tlv_next(&tlv);) {
        if (tlv.tag == SB_RULE_TAG_USAGE && tlv.size == 1)
            next.usage = tlv.value[0];
        if (tlv.tag != SB_RULE_TAG_KEY || tlv.size != 1)
            continue;
        next.ref = tlv.value[0];
        next.enabled = index / 8 < bitmap.size && (bitmap.value[index / 8] & (0x80 >> index % 8));
        if (next.ref == SB_REF_UNIVERSAL_PIN)
            universal = next;
        else if (sb_rules_key_is_users(next.ref) && next.ref < SB_REF_PIN2 && !own.listed)
            own = next;
        else if (sb_rules_key_is_users(next.ref) && next.ref >= SB_REF_PIN2 && !second.listed)
            second = next;
        next.usage = 0;
        index++;
    }
    choose_pin(own, universal, pins);
    if (second.listed) {
        pins->pin2_ref = second.ref;
        pins->pin2_enabled = second.enabled;
    }
}

SbPins sb_pins_parse(const guint8 *data, gsize size, gboolean uicc)
{
    SbPins pins = {.pin_ref = SB_REF_PIN,
                   .pin2_ref = SB_REF_PIN2,
                   .pin_enabled = TRUE,
                   .pin2_enabled = TRUE,
                   .own_pin_ref = SB_REF_PIN,
                   .environment = 1,
                   .tries = {-1, -1, -1, -1}};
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
