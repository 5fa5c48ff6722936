/* libFuzzer's way in. SIMBOOK_FUZZ names the target. */
#include "sb-targets.h"

int LLVMFuzzerTestOneInput(const guint8 *data, gsize size);

int LLVMFuzzerTestOneInput(const guint8 *data, gsize size)
{
    const Target *target = fuzz_targets;

    while (target->name && g_strcmp0(target->name, g_getenv("SIMBOOK_FUZZ")) != 0)
        target++;
    g_assert_nonnull(target->name);
    g_log_set_always_fatal(G_LOG_LEVEL_CRITICAL | G_LOG_LEVEL_WARNING);
    target->run(data, size);
    return 0;
}
