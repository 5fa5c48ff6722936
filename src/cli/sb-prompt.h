/* Questions on the terminal. */
#pragma once

#include <glib.h>

typedef enum {
    SB_PROMPT_SHOWN,
    SB_PROMPT_SECRET
} SbPromptEcho;

gboolean sb_prompt_is_possible(void);
/* Reads a line into `answer`. FALSE at the end of input or on an interrupt. */
gboolean sb_prompt_ask(const char *prompt, SbPromptEcho echo, char *answer, gsize size);
/* Asks for a yes or a no. */
gboolean sb_prompt_confirm(const char *question);
