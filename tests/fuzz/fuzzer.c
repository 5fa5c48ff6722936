/* libFuzzer's way in. SIMBOOK_FUZZ names the target. */
#include "sb-fixture.h"
#include "sb-targets.h"

#include <stdlib.h>

int LLVMFuzzerInitialize(int *argc, char ***argv);
int LLVMFuzzerTestOneInput(const guint8 *data, gsize size);

static const Target *target = fuzz_targets;

int LLVMFuzzerInitialize(int *argc, char ***argv)
{
    while (target->name && g_strcmp0(target->name, g_getenv("SIMBOOK_FUZZ")) != 0)
        target++;
    g_assert_nonnull(target->name);
    g_log_set_always_fatal(G_LOG_LEVEL_CRITICAL | G_LOG_LEVEL_WARNING);
    fixture_make_state_home();
    return atexit(fixture_remove_state_home);
}

int LLVMFuzzerTestOneInput(const guint8 *data, gsize size)
{
    target->run(data, size);
    return 0;
}
