/* Prompts, the progress bar, and interrupts. */
#include "sb-cli.h"
#include "sb-terminal.h"

#include <glib/gi18n.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

#define BAR_WIDTH 30
#define BAR_DELAY (300 * G_TIME_SPAN_MILLISECOND)

static volatile sig_atomic_t deferring, interrupted;
static const char *volatile farewell; /* set during a write, since a handler cannot translate */
static gint64 progress_start;
static gboolean bar_shown;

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

void sb_terminal_catch_signals(void)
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

gboolean sb_terminal_can_ask(void)
{
    return isatty(STDIN_FILENO);
}

gboolean sb_terminal_ask(const char *prompt, gboolean secret, char *answer, gsize size)
{
    struct termios normal, silent;
    gsize length = 0;
    char c = 0;

    if (tcgetattr(STDIN_FILENO, &normal) != 0)
        return FALSE;
    silent = normal;
    if (secret)
        silent.c_lflag = (silent.c_lflag & ~ECHO) | ECHONL;
    deferring = TRUE;
    tcsetattr(STDIN_FILENO, TCSANOW, &silent);
    sb_terminal_flush();
    fprintf(stderr, "%s ", prompt);
    /* Not through stdio, whose buffer would keep a copy of a code. */
    while (read(STDIN_FILENO, &c, 1) == 1 && c != '\n')
        if (length + 1 < size)
            answer[length++] = c;
    answer[length] = '\0';
    tcsetattr(STDIN_FILENO, TCSANOW, &normal);
    deferring = FALSE;
    return c == '\n' && !interrupted;
}

/* The prompt may be in another language than the locale, so its own letter counts too. */
static gboolean means_yes(const char *answer, const char *prompt)
{
    const char *choices = strrchr(prompt, '[');

    return rpmatch(answer) == 1 || g_ascii_tolower(*answer) == 'y' ||
           (choices && g_ascii_islower(choices[1]) && g_ascii_tolower(*answer) == choices[1]);
}

gboolean sb_terminal_confirm(const char *question)
{
    /* Translators: %s is a question. Use the letters for yes and no in your language. */
    g_autofree char *prompt = g_strdup_printf(_("%s [y/N]"), question);
    char answer[16];

    return sb_terminal_ask(prompt, FALSE, answer, sizeof answer) && means_yes(answer, prompt);
}

void sb_terminal_progress(guint done, guint total, gpointer data)
{
    farewell = _("\nThe change is unfinished. Run “simbookctl recover” to finish it, or add --roll-back.\n");
    deferring = data != NULL;
    if (interrupted)
        g_cancellable_cancel(data);
    if (progress_start == 0)
        progress_start = g_get_monotonic_time();
    if (!isatty(STDERR_FILENO) || g_get_monotonic_time() - progress_start < BAR_DELAY)
        return;

    g_autofree char *bar = g_strnfill((gsize)done * BAR_WIDTH / total, '#');

    fprintf(stderr, "\r[%-*s] %3u%%", BAR_WIDTH, bar, done * 100 / total);
    bar_shown = TRUE;
}

void sb_terminal_end_progress(void)
{
    if (bar_shown)
        fputs("\r\033[K", stderr);
    bar_shown = deferring = FALSE;
    progress_start = 0;
}
