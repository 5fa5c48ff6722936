#include "sb-witnessed-plan.h"

#include "sb-document.h"

#include <string.h>

static JsonArray *print_steps(const GPtrArray *steps)
{
    JsonArray *lines = json_array_new();

    for (guint i = 0; i < steps->len; i++) {
        g_autofree char *line = sb_step_format(steps->pdata[i]);

        json_array_add_string_element(lines, line);
    }
    return lines;
}

void sb_witnessed_plan_print(JsonObject *object, const SbPlan *plan, const GPtrArray *witnesses)
{
    JsonArray *digests = json_array_new();

    for (guint i = 0; i < witnesses->len; i++)
        json_array_add_string_element(digests, witnesses->pdata[i]);
    json_object_set_string_member(object, "title", plan->title);
    json_object_set_array_member(object, "steps", print_steps(plan->steps));
    if (plan->context->len > 0)
        json_object_set_array_member(object, "context", print_steps(plan->context));
    if (plan->ends_history)
        json_object_set_boolean_member(object, "ends_history", TRUE);
    json_object_set_array_member(object, "witnesses", digests);
}

static gboolean parse_steps(JsonArray *lines, GPtrArray *steps)
{
    for (guint i = 0; lines && i < json_array_get_length(lines); i++) {
        const char *line = sb_document_string(json_array_get_element(lines, i));
        SbStep *step = line ? sb_step_parse(line) : NULL;

        if (!step)
            return FALSE;
        g_ptr_array_add(steps, step);
    }
    return TRUE;
}

static gboolean is_valid_witness(const char *witness)
{
    g_autofree char *path =
        witness && strchr(witness, ' ') ? g_strndup(witness, strcspn(witness, " ")) : NULL;

    return path && sb_path_is_valid(path);
}

SbPlan *sb_witnessed_plan_parse(JsonObject *object, GPtrArray *witnesses)
{
    const char *title = sb_document_string(json_object_get_member(object, "title"));
    JsonArray *steps = sb_document_array(json_object_get_member(object, "steps"));
    JsonArray *digests = sb_document_array(json_object_get_member(object, "witnesses"));

    if (!title || !g_utf8_validate(title, -1, NULL) || !steps || !digests)
        return NULL;

    g_autoptr(SbPlan) plan = sb_plan_new(title);

    plan->ends_history = json_object_has_member(object, "ends_history");
    if (!parse_steps(steps, plan->steps))
        return NULL;
    if (!parse_steps(sb_document_array(json_object_get_member(object, "context")), plan->context))
        return NULL;
    for (guint i = 0; i < json_array_get_length(digests); i++) {
        const char *witness = sb_document_string(json_array_get_element(digests, i));

        if (!is_valid_witness(witness))
            return NULL;
        g_ptr_array_add(witnesses, g_strdup(witness));
    }
    return g_steal_pointer(&plan);
}
