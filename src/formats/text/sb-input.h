/* A file of text in any encoding, read in pieces so that its size costs no memory. */
#pragma once

#include "sb-bytes.h"
#include "sb-formats-error.h"

#define SB_INPUT_MAX_MIB 256
/* How much is read to tell a file's format and columns. */
#define SB_INPUT_SAMPLE ((gsize)128 * 1024)

typedef struct {
    int fd;
    gsize start; /* after any byte-order mark */
    char *encoding;
    gboolean guessed; /* nothing in the file says that this is its encoding */
    gboolean wide;    /* UTF-16 or UTF-32 */
} SbInput;

typedef enum {
    SB_INPUT_AS_UTF8,
    SB_INPUT_RAW /* a file of single bytes is passed on as it is; a wide one is still converted */
} SbInputMode;

/* Gets the next piece, which is empty at the end. Returning FALSE without an error just stops the reading. */
typedef gboolean (*SbChunkFunc)(const char *data, gsize size, gpointer user_data, GError **error);
/* Gets a line without its ending, cut to a sane length. Only the last may not have `ended`. */
typedef gboolean (*SbLineFunc)(GString *line, guint number, gboolean ended, gpointer user_data,
                               GError **error);

/* A descriptor that can be read at any offset; or -1. "-" is standard input. */
int sb_input_open_file(const char *filename, GError **error);
/* An empty file in memory, which never reaches a disk; or -1. */
int sb_input_open_scratch(GError **error);
/* `fd` must stay open. `encoding` may be NULL, and gives way to a byte-order mark. */
SbInput *sb_input_new(int fd, const char *encoding, GError **error);
void sb_input_free(SbInput *input);
/* From the start. */
gboolean sb_input_read(SbInput *input, SbInputMode mode, SbChunkFunc func, gpointer user_data,
                       GError **error);
gboolean sb_input_read_lines(SbInput *input, SbInputMode mode, SbLineFunc func, gpointer user_data,
                             GError **error);
/* The whole lines in about SB_INPUT_SAMPLE bytes. */
char *sb_input_sample(SbInput *input, SbInputMode mode, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbInput, sb_input_free)
