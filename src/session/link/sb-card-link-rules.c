#include "sb-card-link-rules.h"

#include "sb-catalog.h"
#include "sb-session-error.h"

#include <string.h>

/* The EF_ARR is in the file's own directory or the nearest above it, up to the USIM or the MF (TS 102
 * 221 9.2.7). */
static gboolean resolve_rules(SbImage *image, SbFile *file, GError **error)
{
    guint16 id = file->header.arr_id;
    g_autofree char *directory = sb_path_parent(file->path);
    SbFile *arr = NULL;

    /* Cleared first, so that an EF_ARR which guards itself cannot send us round in circles. */
    file->header.arr_id = 0;
    while (directory && !arr) {
        g_autofree char *path = sb_path_child(directory, id);

        arr = sb_image_file(image, path);
        sb_take_string(&directory, g_str_equal(directory, SB_USIM) ? NULL : sb_path_parent(directory));
    }

    const guint8 *record = arr ? sb_image_record(image, arr, file->header.arr_record) : NULL;

    if (record)
        sb_rules_parse(record, arr->header.size, file->header.rules);
    if (image->failure)
        file->header.arr_id = id;
    return sb_session_error_take_from(image, error);
}

/* Turning a PIN on or off puts other rules in force. */
static gboolean follow_environment(SbCardLink *link, SbFile *file, GError **error)
{
    SbHeader header;

    if (!file->header.has_environments || file->header.environment == link->card->pins.environment)
        return TRUE;
    if (!sb_card_link_read_header(link, file->path, &header, error))
        return FALSE;
    memcpy(file->header.rules, header.rules, sizeof file->header.rules);
    file->header.arr_id = header.arr_id;
    file->header.arr_record = header.arr_record;
    file->header.environment = header.environment;
    return TRUE;
}

gboolean sb_card_link_find_rule(SbCardLink *link, SbImage *image, SbFile *file, SbAccess access, SbRule *rule,
                                GError **error)
{
    const SbPins *pins = &link->card->pins;

    if (!follow_environment(link, file, error))
        return FALSE;
    if (file->header.arr_id && !resolve_rules(image, file, error))
        return FALSE;
    *rule = file->header.rules[access];
    /* The universal PIN meets a rule that names the PIN for which it stands in (TS 102 221 11.1.11.1). */
    for (guint i = 0; i < rule->n_keys; i++)
        if (rule->keys[i] == pins->own_pin_ref)
            rule->keys[i] = pins->pin_ref;
    if (rule->kind != SB_RULE_UNKNOWN)
        return TRUE;
    *rule = sb_catalog_standard_rule(file->path, access);
    if (rule->keys[0] == SB_REF_PIN)
        rule->keys[0] = pins->pin_ref;
    else if (rule->keys[0] == SB_REF_PIN2)
        rule->keys[0] = pins->pin2_ref;
    return TRUE;
}
