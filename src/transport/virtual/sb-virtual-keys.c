#include "sb-virtual-keys.h"

#include "sb-virtual-status.h"

#include <string.h>

#define PIN_TRIES 3
#define PUK_TRIES 10

struct SbVirtualKeys {
    gboolean uicc;
    GArray *all; /* SbVirtualKey */
};

SbVirtualKeys *sb_virtual_keys_new(gboolean uicc)
{
    SbVirtualKeys *keys = g_new(SbVirtualKeys, 1);

    keys->uicc = uicc;
    keys->all = g_array_new(FALSE, TRUE, sizeof(SbVirtualKey));
    return keys;
}

void sb_virtual_keys_free(SbVirtualKeys *keys)
{
    g_array_unref(keys->all);
    g_free(keys);
}

gboolean sb_virtual_keys_are_none(const SbVirtualKeys *keys)
{
    return keys->all->len == 0;
}

void sb_virtual_keys_reset(SbVirtualKeys *keys)
{
    for (guint i = 0; i < keys->all->len; i++)
        g_array_index(keys->all, SbVirtualKey, i).verified = FALSE;
}

void sb_virtual_keys_add(SbVirtualKeys *keys, guint8 ref, const char *code, const char *puk, gboolean enabled)
{
    SbVirtualKey key = {
        .ref = ref, .enabled = enabled, .has_puk = puk != NULL, .tries = PIN_TRIES, .puk_tries = PUK_TRIES};

    if (!sb_code_parse(SB_KEY_ADM, code, &key.code, NULL) ||
        (puk && !sb_code_parse(SB_KEY_PUK, puk, &key.puk, NULL)))
        g_return_if_reached();
    g_array_append_val(keys->all, key);
}

SbVirtualKey *sb_virtual_keys_find(SbVirtualKeys *keys, guint8 ref)
{
    for (guint i = 0; i < keys->all->len; i++)
        if (g_array_index(keys->all, SbVirtualKey, i).ref == ref)
            return &g_array_index(keys->all, SbVirtualKey, i);
    return NULL;
}

gboolean sb_virtual_keys_allow(SbVirtualKeys *keys, const SbRule *rule)
{
    guint open = 0;

    if (rule->kind == SB_RULE_NEVER)
        return FALSE;
    if (rule->n_keys == 0 || keys->all->len == 0)
        return TRUE;
    for (guint i = 0; i < rule->n_keys; i++) {
        const SbVirtualKey *key = sb_virtual_keys_find(keys, rule->keys[i]);

        open += key && (key->verified || !key->enabled);
    }
    return open >= (rule->kind == SB_RULE_ALL_KEYS ? rule->n_keys : 1);
}

static SbVirtualKey *addressed_key(SbVirtualKeys *keys, const SbCommand *command, gboolean in_application)
{
    guint8 ref = command->p2;

    if (keys->uicc)
        return ref & 0x80 && !in_application ? NULL : sb_virtual_keys_find(keys, ref);
    if (ref == 2)
        return sb_virtual_keys_find(keys, SB_REF_PIN2);
    if (command->ins == SB_INS_UNBLOCK)
        return ref == 0 ? sb_virtual_keys_find(keys, SB_REF_PIN) : NULL;
    return sb_virtual_keys_find(keys, ref);
}

static gboolean suits_state(const SbVirtualKey *key, guint8 instruction)
{
    if (instruction == SB_INS_ENABLE_PIN || instruction == SB_INS_DISABLE_PIN)
        return (key->ref == SB_REF_PIN || instruction == SB_INS_ENABLE_PIN) &&
               key->enabled == (instruction == SB_INS_DISABLE_PIN);
    return key->enabled || instruction == SB_INS_UNBLOCK;
}

guint16 sb_virtual_keys_command(SbVirtualKeys *keys, const SbCommand *command, gboolean in_application)
{
    SbVirtualKey *key = addressed_key(keys, command, in_application);
    gboolean unblock = command->ins == SB_INS_UNBLOCK,
             replaces = unblock || command->ins == SB_INS_CHANGE_PIN;

    if (!key || (unblock && !key->has_puk))
        return sb_virtual_status(SB_END_NO_KEY, keys->uicc);

    int *tries = unblock ? &key->puk_tries : &key->tries;

    if (command->size == 0 && keys->uicc)
        return SB_SW_TRIES | *tries;
    if (command->size != (replaces ? 2 * SB_CODE_SIZE : SB_CODE_SIZE))
        return sb_virtual_status(SB_END_LENGTH, keys->uicc);
    if (*tries == 0)
        return sb_virtual_status(SB_END_BLOCKED, keys->uicc);
    if (!suits_state(key, command->ins))
        return sb_virtual_status(SB_END_KEY_STATE, keys->uicc);
    key->verified = memcmp(command->data, unblock ? &key->puk : &key->code, SB_CODE_SIZE) == 0;
    if (!key->verified) {
        (*tries)--;
        if (keys->uicc)
            return SB_SW_TRIES | *tries;
        return sb_virtual_status(*tries ? SB_END_DENIED : SB_END_BLOCKED, keys->uicc);
    }
    key->tries = PIN_TRIES;
    if (unblock)
        key->puk_tries = PUK_TRIES;
    key->enabled = command->ins != SB_INS_DISABLE_PIN;
    if (replaces)
        memcpy(&key->code, command->data + SB_CODE_SIZE, SB_CODE_SIZE);
    return SB_SW_OK;
}
