/* Conditions that follow one access mode must all be met, unless an "any" template wraps them. Each access
 * mode with its conditions is one more way in (TS 102 221 annex E.3).
 *
 * An SbRule is a plain choice or a plain combination of keys. Where a card nests the two, the rule is one way
 * through them, and if possible one that needs no key of the issuer's. */
#include "sb-rules.h"

#include "sb-tlv.h"

#include <string.h>

#define DEPTH_MAX 4
#define COMPACT_ALWAYS 0x00
#define COMPACT_NEVER 0xFF

static const SbRule always = {.kind = SB_RULE_ALWAYS}, never = {.kind = SB_RULE_NEVER},
                    unknown = {.kind = SB_RULE_UNKNOWN};

gboolean sb_rules_key_is_users(guint8 ref)
{
    return ref == SB_REF_UNIVERSAL_PIN || ((ref & 0x7F) >= 1 && (ref & 0x7F) <= 8);
}

static void add_key(SbRule *rule, guint8 ref)
{
    if (rule->n_keys < SB_RULE_KEYS && !memchr(rule->keys, ref, rule->n_keys))
        rule->keys[rule->n_keys++] = ref;
}

static guint8 easiest_key(const SbRule *choice)
{
    for (guint i = 0; i < choice->n_keys; i++)
        if (sb_rules_key_is_users(choice->keys[i]))
            return choice->keys[i];
    return choice->keys[0];
}

static gboolean user_can_meet(const SbRule *rule)
{
    if (rule->kind == SB_RULE_ANY_KEY)
        return sb_rules_key_is_users(easiest_key(rule));
    for (guint i = 0; i < rule->n_keys; i++)
        if (!sb_rules_key_is_users(rule->keys[i]))
            return FALSE;
    return TRUE;
}

static SbRule either(SbRule a, SbRule b)
{
    if (a.kind == SB_RULE_ALWAYS || b.kind == SB_RULE_NEVER)
        return a;
    if (b.kind == SB_RULE_ALWAYS || a.n_keys == 0)
        return b;
    if (b.n_keys == 0)
        return a;
    if (a.kind == SB_RULE_ANY_KEY && b.kind == SB_RULE_ANY_KEY) {
        for (guint i = 0; i < b.n_keys; i++)
            add_key(&a, b.keys[i]);
        return a;
    }
    if (user_can_meet(&a) != user_can_meet(&b))
        return user_can_meet(&a) ? a : b;
    return b.kind == SB_RULE_ANY_KEY ? b : a;
}

static void require(SbRule *combination, const SbRule *part)
{
    if (part->kind == SB_RULE_ANY_KEY)
        add_key(combination, easiest_key(part));
    for (guint i = 0; part->kind == SB_RULE_ALL_KEYS && i < part->n_keys; i++)
        add_key(combination, part->keys[i]);
}

static SbRule both(SbRule a, SbRule b)
{
    SbRule combination = {.kind = SB_RULE_ALL_KEYS};

    if (a.kind == SB_RULE_NEVER || b.kind == SB_RULE_ALWAYS)
        return a;
    if (b.kind == SB_RULE_NEVER || a.kind == SB_RULE_ALWAYS)
        return b;
    require(&combination, &a);
    require(&combination, &b);
    return combination.n_keys > 0 ? combination : unknown;
}

// NOLINTNEXTLINE(misc-no-recursion): templates nest, and `depth` bounds that.
static SbRule parse_condition(const SbTlv *condition, guint depth)
{
    gboolean any = condition->tag == SB_RULE_TAG_ANY;
    SbTlv key;

    if (condition->tag == SB_RULE_TAG_ALWAYS)
        return always;
    if (condition->tag == SB_RULE_TAG_NEVER)
        return never;
    if (condition->tag == SB_RULE_TAG_AUTHENTICATE &&
        sb_tlv_find(condition->value, condition->size, SB_RULE_TAG_KEY, &key) && key.size == 1)
        return SB_RULE_KEY(key.value[0]);
    if ((!any && condition->tag != SB_RULE_TAG_ALL) || condition->size == 0 || depth == DEPTH_MAX)
        return unknown;

    SbRule rule = any ? never : always;

    for (SbTlv inner = sb_tlv_start(condition->value, condition->size); sb_tlv_next(&inner);) {
        SbRule part = parse_condition(&inner, depth + 1);

        rule = any ? either(rule, part) : both(rule, part);
    }
    return rule;
}

static void add_way(SbRule *rules, guint8 modes, SbRule way)
{
    for (guint i = 0; i < SB_N_ACCESSES; i++)
        if (modes & sb_protocol_mode_bit(i))
            rules[i] = either(rules[i], way);
}

void sb_rules_parse(const guint8 *data, gsize size, SbRule *rules)
{
    SbTlv tlv = sb_tlv_start(data, size);
    SbRule way = never;
    guint8 modes = 0;
    guint conditions = 0;
    gboolean found = FALSE;

    /* An access that no rule allows is forbidden. */
    for (guint i = 0; i < SB_N_ACCESSES; i++)
        rules[i] = never;
    while (sb_tlv_next(&tlv)) {
        if ((tlv.tag & 0xF0) != SB_RULE_TAG_MODE) {
            way = both(conditions++ > 0 ? way : always, parse_condition(&tlv, 0));
            continue;
        }
        add_way(rules, modes, way);
        /* Tags 81 to 8F name single commands, none of which we send. */
        modes = tlv.tag == SB_RULE_TAG_MODE && tlv.size == 1 ? tlv.value[0] : 0;
        way = never;
        conditions = 0;
        found = TRUE;
    }
    add_way(rules, modes, way);
    if (!found || tlv.broken)
        memset(rules, 0, SB_N_ACCESSES * sizeof *rules);
}

void sb_rules_parse_compact(const guint8 *data, gsize size, SbRule *rules)
{
    guint8 named = 0;

    for (guint i = 0; i < SB_N_ACCESSES; i++)
        rules[i] = never;
    for (gsize at = 0; at < size;) {
        guint8 modes = data[at++];

        for (guint8 bit = 0x40; bit > 0 && at < size; bit >>= 1) {
            if (!(modes & bit))
                continue;
            if (data[at] != COMPACT_NEVER)
                add_way(rules, bit, data[at] == COMPACT_ALWAYS ? always : unknown);
            named |= bit;
            at++;
        }
    }
    for (guint i = 0; i < SB_N_ACCESSES; i++)
        if (!(named & sb_protocol_mode_bit(i)))
            rules[i] = unknown;
}
