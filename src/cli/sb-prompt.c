#include "sb-prompt.h"

#include "sb-interrupt.h"
#include "sb-print.h"

#include <glib/gi18n.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

gboolean sb_prompt_is_possible(void)
{
    return isatty(STDIN_FILENO);
}

gboolean sb_prompt_ask(const char *prompt, SbPromptEcho echo, char *answer, gsize size)
{
    struct termios normal, silent;
    gsize length = 0;
    char c = 0;

    if (tcgetattr(STDIN_FILENO, &normal) != 0)
        return FALSE;
    silent = normal;
    if (echo == SB_PROMPT_SECRET)
        silent.c_lflag = (silent.c_lflag & ~ECHO) | ECHONL;
    sb_interrupt_defer();
    tcsetattr(STDIN_FILENO, TCSANOW, &silent);
    sb_print_flush();
    fprintf(stderr, "%s ", prompt);
    /* Not through stdio, whose buffer would keep a copy of a code. */
    while (read(STDIN_FILENO, &c, 1) == 1 && c != '\n')
        if (length + 1 < size)
            answer[length++] = c;
    answer[length] = '\0';
    tcsetattr(STDIN_FILENO, TCSANOW, &normal);
    sb_interrupt_allow();
    return c == '\n' && !sb_interrupt_is_pending();
}

/* The prompt may be in another language than the locale, so its own letter counts too. */
static gboolean means_yes(const char *answer, const char *prompt)
{
    const char *choices = strrchr(prompt, '[');

    return rpmatch(answer) == 1 || g_ascii_tolower(*answer) == 'y' ||
           (choices && g_ascii_islower(choices[1]) && g_ascii_tolower(*answer) == choices[1]);
}

gboolean sb_prompt_confirm(const char *question)
{
    /* Translators: %s is a question. Use the letters for yes and no in your language. */
    g_autofree char *prompt = g_strdup_printf(_("%s [y/N]"), question);
    char answer[16];

    if (!sb_prompt_ask(prompt, SB_PROMPT_SHOWN, answer, sizeof answer))
        return FALSE;
    return means_yes(answer, prompt);
}
