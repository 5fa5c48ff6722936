#include "sb-input.h"

#include "sb-encoding.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#define CHUNK 16384
#define LIMIT ((gsize)SB_INPUT_MAX_MIB << 20)
#define LINE_MAX_BYTES 8192
#define LINES_MAX 5000000

int sb_input_open_scratch(GError **error)
{
    int fd = memfd_create("simbook-import", MFD_CLOEXEC);

    if (fd < 0)
        g_set_error_literal(error, SB_FORMATS_ERROR, SB_FORMATS_ERROR_FILE, g_strerror(errno));
    return fd;
}

/* Copies a pipe to a file that can be read twice. -1 with errno on failure. */
static int spool(int source)
{
    int copy = sb_input_open_scratch(NULL);
    char chunk[CHUNK];

    for (gsize total = 0; copy >= 0;) {
        gssize count = read(source, chunk, sizeof chunk);

        total += MAX(count, 0);
        if (count == 0)
            return copy;
        if (count < 0 && errno == EINTR)
            continue;
        if (count < 0 || total > LIMIT || write(copy, chunk, count) != count) {
            int code = total > LIMIT ? EFBIG : errno;

            close(copy);
            errno = code;
            copy = -1;
        }
    }
    return -1;
}

static int open_seekable(const char *filename)
{
    int fd = g_str_equal(filename, "-") ? dup(STDIN_FILENO) : open(filename, O_RDONLY | O_CLOEXEC);
    struct stat status;
    int copy = -1;

    if (fd < 0)
        return -1;
    if (fstat(fd, &status) == 0) {
        if (!S_ISREG(status.st_mode))
            copy = spool(fd);
        else if ((gsize)status.st_size <= LIMIT)
            return fd;
        else
            errno = EFBIG;
    }

    int code = errno;

    close(fd);
    errno = code;
    return copy;
}

typedef struct {
    GString *foreign;         /* lines that are not UTF-8 */
    guint characters, strays; /* beyond ASCII: whole characters of UTF-8, and other bytes */
} Survey;

static gboolean survey_cb(GString *line, guint number, gboolean ended, gpointer user_data, GError **error)
{
    Survey *survey = user_data;
    guint strays = survey->strays;

    for (gsize at = 0; at < line->len; at++) {
        if (!(line->str[at] & 0x80))
            continue;

        gunichar c = g_utf8_get_char_validated(line->str + at, (gssize)(line->len - at));

        if (g_unichar_validate(c)) {
            survey->characters++;
            at += g_unichar_to_utf8(c, NULL) - 1;
        } else if (at + 3 < LINE_MAX_BYTES) {
            /* Not at the end of a line that was cut, which may be inside a character. */
            survey->strays++;
        }
    }
    if (survey->strays > strays)
        g_string_append_c(g_string_append_len(survey->foreign, line->str, (gssize)line->len), '\n');
    return survey->foreign->len < SB_INPUT_SAMPLE;
}

static gboolean find_encoding(SbInput *input, const char *wanted, GError **error)
{
    guint8 head[1024];
    gssize size = pread(input->fd, head, sizeof head, 0);
    const char *marked = sb_encoding_from_marks(head, MAX(size, 0), &input->start);
    g_autoptr(GString) foreign = g_string_new(NULL);
    Survey survey = {.foreign = foreign};

    input->encoding = g_strdup(marked && (input->start > 0 || !wanted) ? marked : wanted);
    input->wide = marked && !g_str_equal(marked, "UTF-8");
    if (input->encoding)
        return TRUE;
    if (!sb_input_read_lines(input, SB_INPUT_RAW, survey_cb, &survey, error))
        return FALSE;
    /* A stray byte must not turn all the accents of a UTF-8 file into those of a code page. */
    input->guessed = survey.strays > 0 && survey.characters < 2 * survey.strays;
    input->encoding = input->guessed ? sb_encoding_guess(foreign->str, foreign->len) : g_strdup("UTF-8");
    return TRUE;
}

int sb_input_open_file(const char *filename, GError **error)
{
    g_autofree char *name = g_filename_display_name(filename);
    int fd = open_seekable(filename);

    if (fd < 0 && errno == EFBIG)
        g_set_error(error, SB_FORMATS_ERROR, SB_FORMATS_ERROR_FILE,
                    _("“%s” is larger than the limit of %u MiB."), name, SB_INPUT_MAX_MIB);
    else if (fd < 0)
        g_set_error(error, SB_FORMATS_ERROR, SB_FORMATS_ERROR_FILE, _("“%s” cannot be read: %s."), name,
                    g_strerror(errno));
    return fd;
}

SbInput *sb_input_new(int fd, const char *encoding, GError **error)
{
    g_autofree char *probe = encoding ? g_convert("", 0, "UTF-8", encoding, NULL, NULL, NULL) : NULL;
    g_autoptr(SbInput) input = g_new0(SbInput, 1);

    input->fd = fd;
    if (encoding && !probe) {
        g_set_error(error, SB_FORMATS_ERROR, SB_FORMATS_ERROR_ENCODING,
                    _("There is no encoding called “%s”."), encoding);
        return NULL;
    }
    return find_encoding(input, encoding, error) ? g_steal_pointer(&input) : NULL;
}

void sb_input_free(SbInput *input)
{
    g_free(input->encoding);
    g_free(input);
}

/* Passes on what `func` returns, or fails. `*used` is how much of `bytes` made whole characters. */
static gboolean convert_chunk(const SbInput *input, GIConv converter, char *bytes, gsize *used, guint *line,
                              SbChunkFunc func, gpointer user_data, GError **error)
{
    char text[4 * CHUNK], *from = bytes, *to = text;
    gsize left = *used, room = sizeof text;
    gboolean sound =
        g_iconv(converter, &from, &left, &to, &room) != (gsize)-1 || (errno != EILSEQ && left < *used);

    *used -= left;
    for (const char *p = text; p < to; p++)
        *line += *p == '\n';
    if (to > text && !func(text, to - text, user_data, error))
        return FALSE;
    if (!sound)
        return SB_FORMATS_FAIL(error, ENCODING, _("Line %u is not text in the encoding %s."), *line,
                               input->encoding);
    return TRUE;
}

gboolean sb_input_read(SbInput *input, SbInputMode mode, SbChunkFunc func, gpointer user_data, GError **error)
{
    gboolean converts = mode == SB_INPUT_AS_UTF8 || input->wide, going = TRUE;
    GIConv converter = converts ? g_iconv_open("UTF-8", input->encoding) : NULL;
    GError *local = NULL;
    guint line = 1;

    for (gsize at = input->start, used = 0; going; at += used) {
        char bytes[CHUNK];
        gssize count = pread(input->fd, bytes, sizeof bytes, (off_t)at);

        used = MAX(count, 0);
        if (count < 0)
            going = SB_FORMATS_FAIL(&local, FILE, "%s", g_strerror(errno));
        else if (count > 0 && converts)
            going = convert_chunk(input, converter, bytes, &used, &line, func, user_data, &local);
        else
            going = func(bytes, used, user_data, &local) && count > 0;
    }
    if (converts)
        g_iconv_close(converter);
    if (local)
        g_propagate_error(error, local);
    return !local;
}

typedef struct {
    SbLineFunc func;
    gpointer user_data;
    GString *line;
    guint number;
    gboolean after_return;
} Splitter;

/* LF ends a line, and so does CR; but any run of CRs with an LF after it, as some phones write, is one
 * ending. */
static gboolean split_cb(const char *data, gsize size, gpointer user_data, GError **error)
{
    Splitter *splitter = user_data;

    if (size == 0 && splitter->line->len == 0)
        return TRUE;
    if (size == 0)
        return splitter->func(splitter->line, ++splitter->number, /* ended */ FALSE, splitter->user_data,
                              error);
    for (gsize at = 0; at < size; at++) {
        gsize start = at;

        while (at < size && data[at] != '\n' && data[at] != '\r')
            at++;
        if (at > start)
            splitter->after_return = FALSE;
        g_string_append_len(splitter->line, data + start,
                            (gssize)MIN(at - start, LINE_MAX_BYTES - splitter->line->len));
        if (at == size)
            break;
        if (splitter->number == LINES_MAX)
            return SB_FORMATS_FAIL(error, LIMIT, _("The file has more than the limit of 5,000,000 lines."));
        if (!splitter->after_return &&
            !splitter->func(splitter->line, ++splitter->number, /* ended */ TRUE, splitter->user_data, error))
            return FALSE;
        splitter->after_return = data[at] == '\r';
        g_string_truncate(splitter->line, 0);
    }
    return TRUE;
}

gboolean sb_input_read_lines(SbInput *input, SbInputMode mode, SbLineFunc func, gpointer user_data,
                             GError **error)
{
    g_autoptr(GString) line = g_string_new(NULL);

    return sb_input_read(input, mode, split_cb,
                         &(Splitter){.func = func, .user_data = user_data, .line = line}, error);
}

static gboolean sample_cb(const char *data, gsize size, gpointer user_data, GError **error)
{
    return g_string_append_len(user_data, data, (gssize)size)->len < SB_INPUT_SAMPLE;
}

char *sb_input_sample(SbInput *input, SbInputMode mode, GError **error)
{
    g_autoptr(GString) sample = g_string_new(NULL);

    if (!sb_input_read(input, mode, sample_cb, sample, error))
        return NULL;

    gsize end = sample->len;

    while (sample->len >= SB_INPUT_SAMPLE && end > 0 && !strchr("\r\n", sample->str[end - 1]))
        end--;
    return g_strndup(sample->str, end > 0 ? end : sample->len);
}
