/* A file of text in any encoding, read in pieces so that its size costs no memory. */
#pragma once

#include "sb-bytes.h"

#define SB_INPUT_MAX_MIB 256
/* How much is read to tell a file's format and columns. */
#define SB_INPUT_SAMPLE ((gsize)128 * 1024)

#define SB_EXCHANGE_ERROR (sb_exchange_error_quark())
#define SB_EXCHANGE_FAIL(error, code, ...)                                                                   \
    (g_set_error(error, SB_EXCHANGE_ERROR, SB_EXCHANGE_ERROR_##code, __VA_ARGS__), FALSE)

typedef enum {
    SB_EXCHANGE_ERROR_FILE,
    SB_EXCHANGE_ERROR_ENCODING,
    SB_EXCHANGE_ERROR_COLUMNS
} SbExchangeError;

typedef struct {
    int fd;
    gsize start; /* after any byte-order mark */
    char *encoding;
    gboolean guessed; /* nothing in the file says that this is its encoding */
    gboolean wide;    /* UTF-16 or UTF-32 */
} SbInput;

/* Gets the next piece, which is empty at the end. Returning FALSE without an error just stops the reading. */
typedef gboolean (*SbChunkFunc)(const char *data, gsize size, gpointer user_data, GError **error);
/* Gets a line without its ending, cut to a sane length. `ended` is FALSE for a last line that has no ending.
 */
typedef gboolean (*SbLineFunc)(GString *line, guint number, gboolean ended, gpointer user_data,
                               GError **error);

GQuark sb_exchange_error_quark(void);

/* "-" is standard input. `encoding` may be NULL, and gives way to a byte-order mark. */
SbInput *sb_input_open(const char *filename, const char *encoding, GError **error);
void sb_input_close(SbInput *input);
/* From the start, as UTF-8. With `raw`, a file of single bytes is passed on as it is. */
gboolean sb_input_read(SbInput *input, gboolean raw, SbChunkFunc func, gpointer user_data, GError **error);
gboolean sb_input_read_lines(SbInput *input, gboolean raw, SbLineFunc func, gpointer user_data,
                             GError **error);
/* The whole lines in about SB_INPUT_SAMPLE bytes. */
char *sb_input_sample(SbInput *input, gboolean raw, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbInput, sb_input_close)
