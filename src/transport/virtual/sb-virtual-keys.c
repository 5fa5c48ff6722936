/* The virtual card's PINs and other keys (TS 102 221 11.1.9 to 11.1.13). */
#include "sb-virtual-private.h"

#include <string.h>

#define PIN_TRIES 3
#define PUK_TRIES 10

void sb_virtual_add_key(SbVirtual *card, guint8 ref, const char *code, const char *puk, gboolean enabled)
{
    SbVirtualKey key = {
        .ref = ref, .enabled = enabled, .has_puk = puk != NULL, .tries = PIN_TRIES, .puk_tries = PUK_TRIES};

    if (!sb_code_parse(SB_KEY_ADM, code, &key.code, NULL) ||
        (puk && !sb_code_parse(SB_KEY_PUK, puk, &key.puk, NULL)))
        g_return_if_reached();
    g_array_append_val(card->keys, key);
}

SbVirtualKey *sb_virtual_find_key(SbVirtual *card, guint8 ref)
{
    for (guint i = 0; i < card->keys->len; i++)
        if (g_array_index(card->keys, SbVirtualKey, i).ref == ref)
            return &g_array_index(card->keys, SbVirtualKey, i);
    return NULL;
}

gboolean sb_virtual_allows(SbVirtual *card, const SbRule *rule)
{
    guint open = 0;

    if (rule->kind == SB_RULE_NEVER)
        return FALSE;
    if (rule->n_keys == 0 || card->keys->len == 0)
        return TRUE;
    for (guint i = 0; i < rule->n_keys; i++) {
        const SbVirtualKey *key = sb_virtual_find_key(card, rule->keys[i]);

        open += key && (key->verified || !key->enabled);
    }
    return open >= (rule->kind == SB_RULE_ALL_KEYS ? rule->n_keys : 1);
}

static SbVirtualKey *addressed_key(SbVirtual *card, const SbCommand *command)
{
    guint8 ref = command->p2;

    if (card->storage->uicc)
        return ref & 0x80 && !card->in_application ? NULL : sb_virtual_find_key(card, ref);
    if (ref == 2)
        return sb_virtual_find_key(card, SB_REF_PIN2);
    if (command->ins == SB_INS_UNBLOCK)
        return ref == 0 ? sb_virtual_find_key(card, SB_REF_PIN) : NULL;
    return sb_virtual_find_key(card, ref);
}

static gboolean suits_state(const SbVirtualKey *key, guint8 instruction)
{
    if (instruction == SB_INS_ENABLE_PIN || instruction == SB_INS_DISABLE_PIN)
        return (key->ref == SB_REF_PIN || instruction == SB_INS_ENABLE_PIN) &&
               key->enabled == (instruction == SB_INS_DISABLE_PIN);
    return key->enabled || instruction == SB_INS_UNBLOCK;
}

guint16 sb_virtual_key_command(SbVirtual *card, const SbCommand *command)
{
    SbVirtualKey *key = addressed_key(card, command);
    gboolean unblock = command->ins == SB_INS_UNBLOCK,
             replaces = unblock || command->ins == SB_INS_CHANGE_PIN;

    if (!key || (unblock && !key->has_puk))
        return sb_virtual_status(card, SB_END_NO_KEY);

    int *tries = unblock ? &key->puk_tries : &key->tries;

    if (command->size == 0 && card->storage->uicc)
        return SB_SW_TRIES | *tries;
    if (command->size != (replaces ? 2 * SB_CODE_SIZE : SB_CODE_SIZE))
        return sb_virtual_status(card, SB_END_LENGTH);
    if (*tries == 0)
        return sb_virtual_status(card, SB_END_BLOCKED);
    if (!suits_state(key, command->ins))
        return sb_virtual_status(card, SB_END_KEY_STATE);
    key->verified = memcmp(command->data, unblock ? &key->puk : &key->code, SB_CODE_SIZE) == 0;
    if (!key->verified) {
        (*tries)--;
        return card->storage->uicc ? SB_SW_TRIES | *tries
                                   : sb_virtual_status(card, *tries ? SB_END_DENIED : SB_END_BLOCKED);
    }
    key->tries = PIN_TRIES;
    key->puk_tries = unblock ? PUK_TRIES : key->puk_tries;
    key->enabled = command->ins != SB_INS_DISABLE_PIN;
    if (replaces)
        memcpy(&key->code, command->data + SB_CODE_SIZE, SB_CODE_SIZE);
    return SB_SW_OK;
}
