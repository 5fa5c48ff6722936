#include "sb-state-targets.h"

#include "sb-fixture.h"
#include "sb-history.h"
#include "sb-kept-store.h"
#include "sb-refusal-file.h"
#include "sb-replay.h"
#include "sb-state.h"
#include "sb-witnesses.h"

#define IDENTITY "card"

static void store(const char *filename, const guint8 *data, gsize size)
{
    sb_state_make_folder_for(filename);
    g_assert_true(g_file_set_contents_full(filename, size > 0 ? (const char *)data : "", (gssize)size,
                                           G_FILE_SET_CONTENTS_NONE, 0600, NULL));
}

static void undo(const SbPastChange *change)
{
    g_autoptr(SbImage) image = fixture_sim();
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(SbReport) report = sb_report_new();
    SbReplay replay = {.plan = change->plan, .begun = change->plan->steps->len, .roll_back = TRUE};

    sb_witnesses_hold(change->witnesses, image);
    sb_replay_tell_others(image, &replay, report);
    sb_replay_plan(draft, &replay, report, NULL);
}

void state_target_history(const guint8 *data, gsize size)
{
    g_autofree char *folder = sb_state_folder();
    g_autofree char *prefix = g_build_filename(folder, IDENTITY, NULL);
    /* The time in its name is so far ahead that it does not expire. */
    g_autofree char *filename = g_strconcat(prefix, ".undo-9000000000000000", NULL);
    g_autoptr(SbHistory) history = sb_history_new(prefix);

    store(filename, data, size);

    g_autoptr(GPtrArray) changes = sb_history_list(history, SB_UNDO, 1, NULL);

    if (!changes)
        return;
    g_assert_cmpuint(changes->len, ==, 1);
    undo(changes->pdata[0]);
}

/* What can be read can be saved and read again. */
void state_target_kept(const guint8 *data, gsize size)
{
    g_autofree char *folder = sb_state_data_folder("kept");
    g_autofree char *filename = g_build_filename(folder, IDENTITY ".json", NULL);
    SbKeptStore *kept = sb_kept_store_new(IDENTITY);

    store(filename, data, size);

    g_autoptr(GPtrArray) all = sb_kept_store_load(kept, NULL);

    if (all) {
        g_assert_true(sb_kept_store_save(kept, all, NULL));

        g_autoptr(GPtrArray) again = sb_kept_store_load(kept, NULL);

        g_assert_nonnull(again);
    }
    sb_kept_store_free(kept);
}

/* Whatever the file held, a code that is refused now is known again. */
void state_target_refusals(const guint8 *data, gsize size)
{
    g_autofree char *filename = sb_state_file(IDENTITY, "refusals");
    SbCode code;

    store(filename, data, size);
    g_assert_true(sb_code_parse(SB_KEY_PIN, "9999", &code, NULL));
    g_assert_true(sb_refusal_file_add(filename, &code, 3, NULL));
    sb_refusal_file_expire(filename, 2);
    g_assert_true(sb_refusal_file_contains(filename, &code));
}
