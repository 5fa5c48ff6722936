/* Output for people, in which no control character from a card or a file survives; prompts; progress. */
#pragma once

#include <json-glib/json-glib.h>

typedef struct SbTable SbTable;

/* With `quiet`, as under --json, standard output is left to sb_print_json(). */
void sb_terminal_init(gboolean quiet);
/* A line on standard output. */
void sb_print(const char *format, ...) G_GNUC_PRINTF(1, 2);
/* A line on standard error. */
void sb_say(const char *format, ...) G_GNUC_PRINTF(1, 2);
void sb_print_json(JsonObject *object);
/* Text on standard output as it is. */
void sb_print_raw(const char *text);
/* Returns 0, or the errno of the first write to standard output that failed. */
int sb_terminal_flush(void);

SbTable *sb_table_new(guint columns);
void sb_table_free(SbTable *table);
/* A string for each column. */
void sb_table_add(SbTable *table, ...);
/* A row that is printed first, over the columns that have something in them. */
void sb_table_set_titles(SbTable *table, const char *const *titles);
void sb_table_print(const SbTable *table);

gboolean sb_terminal_can_ask(void);
/* Reads a line into `answer`. FALSE at the end of input or on an interrupt. */
gboolean sb_terminal_ask(const char *prompt, gboolean secret, char *answer, gsize size);
/* Asks for a yes or a no. */
gboolean sb_terminal_confirm(const char *question);
/* A job's progress function; `data` is its GCancellable, which an interrupt cancels. */
void sb_terminal_progress(guint done, guint total, gpointer data);
void sb_terminal_end_progress(void);
void sb_terminal_catch_signals(void);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbTable, sb_table_free)
