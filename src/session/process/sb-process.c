#include "sb-process.h"

#include <fcntl.h>
#include <sys/resource.h>
#include <unistd.h>

gboolean sb_process_reserve_streams(void)
{
    gboolean output_closed = fcntl(STDOUT_FILENO, F_GETFD) < 0;

    /* open() takes the lowest number that is free. */
    for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
        if (fcntl(fd, F_GETFD) < 0 && open("/dev/null", O_RDONLY) < 0)
            break;
    return output_closed;
}

void sb_process_forbid_core_dumps(void)
{
    g_autofree char *pattern = NULL;
    struct rlimit limit = {0};

    /* Where dumps go to a program, Linux ignores a limit of 0 and takes 1 to mean none (see core(5)). */
    if (g_file_get_contents("/proc/sys/kernel/core_pattern", &pattern, NULL, NULL) && *pattern == '|')
        limit = (struct rlimit){.rlim_cur = 1, .rlim_max = 1};
    setrlimit(RLIMIT_CORE, &limit);

    /* Should one be made all the same, it holds no memory. PR_SET_DUMPABLE would do both jobs, but would
     * also keep the desktop's portals from telling who we are. */
    int filter = open("/proc/self/coredump_filter", O_WRONLY | O_CLOEXEC);

    if (filter < 0)
        return;
    if (write(filter, "0", 1) != 1)
        g_debug("The filter for core dumps cannot be set");
    close(filter);
}
