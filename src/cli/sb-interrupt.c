#include "sb-interrupt.h"

#include "sb-cli-error.h"

#include <signal.h>
#include <string.h>
#include <unistd.h>

static volatile sig_atomic_t deferring, interrupted;
static const char *volatile farewell; /* set during a write, since a handler cannot translate */

/* A write stops at the next entry, and a prompt restores the echo. A second interrupt leaves it to the
 * journal. */
static void interrupt_cb(int number)
{
    const char *words = interrupted ? farewell : NULL;

    if (words && write(STDERR_FILENO, words, strlen(words)) < 0)
        _exit(SB_EXIT_FAILED);
    if (!deferring || interrupted)
        _exit(SB_EXIT_FAILED);
    interrupted = TRUE;
}

void sb_interrupt_catch(void)
{
    struct sigaction action = {.sa_handler = interrupt_cb};

    sigaction(SIGINT, &action, NULL);
    sigaction(SIGTERM, &action, NULL);
    sigaction(SIGHUP, &action, NULL);
    sigaction(SIGQUIT, &action, NULL);
    /* These become errors, so that the card is still left in good order. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
}

void sb_interrupt_defer(void)
{
    deferring = TRUE;
}

void sb_interrupt_allow(void)
{
    deferring = FALSE;
}

gboolean sb_interrupt_is_pending(void)
{
    return interrupted;
}

void sb_interrupt_set_farewell(const char *words)
{
    farewell = words;
}
