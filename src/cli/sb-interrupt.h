/* Ctrl+C and the other signals that end the program, some of which must wait for a safe moment. */
#pragma once

#include <glib.h>

void sb_interrupt_catch(void);
/* Until sb_interrupt_allow(), the first interrupt is only noted. */
void sb_interrupt_defer(void);
void sb_interrupt_allow(void);
gboolean sb_interrupt_is_pending(void);
/* What a second interrupt prints as it ends the program. The string is not copied. */
void sb_interrupt_set_farewell(const char *words);
