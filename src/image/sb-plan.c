#include "sb-plan.h"

SbPlan *sb_plan_new(const char *title)
{
    SbPlan *plan = g_new0(SbPlan, 1);

    plan->title = g_strdup(title);
    plan->steps = g_ptr_array_new_with_free_func(g_free);
    plan->premises = g_ptr_array_new();
    plan->context = g_ptr_array_new_with_free_func(g_free);
    return plan;
}

void sb_plan_free(SbPlan *plan)
{
    g_free(plan->title);
    g_ptr_array_unref(plan->steps);
    g_ptr_array_unref(plan->premises);
    g_ptr_array_unref(plan->context);
    g_free(plan);
}

SbPlan *sb_plan_new_like(const SbPlan *plan)
{
    SbPlan *like = sb_plan_new(plan->title);

    g_ptr_array_extend(like->premises, plan->premises, NULL, NULL);
    g_ptr_array_unref(like->context);
    like->context = g_ptr_array_ref(plan->context);
    like->ends_history = plan->ends_history;
    return like;
}

static void add_unless_counter(SbPlan *plan, const SbStep *step, gboolean reversed)
{
    if (!step->counter)
        g_ptr_array_add(plan->steps, sb_step_copy(step, reversed));
}

SbPlan *sb_plan_slice(const SbPlan *plan, guint from, guint to, gboolean reversed)
{
    SbPlan *slice = sb_plan_new_like(plan);

    if (reversed) {
        for (guint i = to; i > from; i--)
            add_unless_counter(slice, sb_plan_step(plan, i - 1), reversed);
    } else {
        for (guint i = from; i < to; i++)
            add_unless_counter(slice, sb_plan_step(plan, i), reversed);
    }
    return slice;
}

const SbStep *sb_plan_find_worn(const SbPlan *plan, SbImage *image)
{
    for (guint i = 0; i < plan->steps->len; i++) {
        const SbStep *step = sb_plan_step(plan, i);
        const SbFile *file = sb_image_file(image, step->path);

        if (file && sb_file_is_worn(file, step->record))
            return step;
    }
    return NULL;
}

void sb_plan_apply(const SbPlan *plan, SbImage *image)
{
    for (guint i = 0; i < plan->steps->len; i++) {
        const SbStep *step = sb_plan_step(plan, i);

        sb_step_store(step, sb_image_file(image, step->path), step->after);
    }
}
