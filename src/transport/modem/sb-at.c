#include "sb-at.h"

#include <glib/gi18n.h>
#include <string.h>

/* Most modems take no notice of it. */
#define RATE 115200
#define GREETINGS 3
#define GREETING_PATIENCE (1500 * G_TIME_SPAN_MILLISECOND)
#define PATIENCE (10 * G_TIME_SPAN_SECOND)
/* After the PIN a modem reads the whole card for itself. */
#define BUSY_PATIENCE (40 * G_TIME_SPAN_SECOND)
#define BUSY_POLL (200 * G_TIME_SPAN_MILLISECOND)
/* Enough for 256 bytes in hex. */
#define LINE_SIZE 640
#define LINES_MAX 16

struct SbAt {
    SbPort *port;
    GCancellable *cancellable;
    char line[LINE_SIZE]; /* may hold a code, or its echo */
};

const char *sb_at_result_text(const SbAtResult *result)
{
    if (result->result != SB_AT_OK || result->lines->len == 0)
        return "";
    return result->lines->pdata[result->lines->len - 1];
}

void sb_at_result_clear(SbAtResult *result)
{
    g_clear_pointer(&result->lines, g_ptr_array_unref);
}

/* The next that is not empty. What is too long for any answer is cut short. */
static gboolean read_line(SbAt *at, gint64 deadline, GError **error)
{
    gsize length = 0;

    for (;;) {
        gint64 left = deadline - g_get_monotonic_time();
        guint8 byte;

        if (left <= 0)
            return sb_card_error_no_answer(SB_CARD_ERROR_GLITCH, error);
        if (!sb_port_read(at->port, &byte, left, error))
            return FALSE;
        if (byte != '\r' && byte != '\n') {
            if (length + 1 < sizeof at->line)
                at->line[length++] = (char)byte;
        } else if (length > 0) {
            at->line[length] = '\0';
            g_strstrip(at->line);
            return TRUE;
        }
    }
}

static gboolean read_result(SbAt *at, const char *prefix, GTimeSpan patience, SbAtResult *result,
                            GError **error)
{
    gint64 deadline = g_get_monotonic_time() + patience;
    gboolean is_second_line = FALSE;

    sb_at_result_clear(result);
    result->lines = g_ptr_array_new_with_free_func(g_free);
    while (read_line(at, deadline, error)) {
        if (is_second_line)
            is_second_line = FALSE;
        else if (sb_at_reply_is_final(at->line, &result->result))
            return TRUE;
        else if (prefix && g_str_has_prefix(at->line, prefix) && result->lines->len < LINES_MAX)
            g_ptr_array_add(result->lines, g_strchug(g_strdup(at->line + strlen(prefix))));
        else
            is_second_line = sb_at_reply_has_second_line(at->line);
    }
    return FALSE;
}

static gboolean converse(SbAt *at, const char *command, const char *prefix, GTimeSpan patience,
                         SbAtResult *result, GError **error)
{
    gsize length = g_snprintf(at->line, sizeof at->line, "AT%s\r", command);

    g_assert(length < sizeof at->line);

    gboolean done = sb_port_write(at->port, (const guint8 *)at->line, length, error);

    if (done)
        done = read_result(at, prefix, patience, result, error);
    explicit_bzero(at->line, sizeof at->line);
    return done;
}

gboolean sb_at_ask_once(SbAt *at, const char *command, const char *prefix, SbAtResult *result, GError **error)
{
    if (!converse(at, command, prefix, PATIENCE, result, error))
        return FALSE;
    if (result->result == SB_AT_NO_CARD || result->result == SB_AT_CARD_FAILED)
        return sb_card_error_no_answer(SB_CARD_ERROR_LOST, error);
    return TRUE;
}

gboolean sb_at_ask(SbAt *at, const char *command, const char *prefix, SbAtResult *result, GError **error)
{
    gint64 deadline = g_get_monotonic_time() + BUSY_PATIENCE;

    while (g_get_monotonic_time() < deadline && !g_cancellable_is_cancelled(at->cancellable)) {
        if (!sb_at_ask_once(at, command, prefix, result, error))
            return FALSE;
        if (result->result != SB_AT_CARD_BUSY)
            return TRUE;
        g_usleep(BUSY_POLL);
    }
    return SB_CARD_FAIL(error, BUSY, _("The modem is still busy with the card. Try again in a minute."));
}

/* No earlier command has an answer with this prefix, so whatever follows this one's is in step. */
gboolean sb_at_recover(SbAt *at, GError **error)
{
    g_auto(SbAtResult) result = {0};
    gboolean answered = converse(at, "+CMEE?", "+CMEE:", PATIENCE, &result, NULL);

    for (guint late = 0; answered && result.lines->len == 0 && late < GREETINGS; late++)
        answered = read_result(at, "+CMEE:", PATIENCE, &result, NULL);
    if (answered && result.lines->len > 0)
        return TRUE;
    return SB_CARD_FAIL(error, LOST, _("The modem “%s” was unplugged or has stopped answering."),
                        sb_port_label(at->port));
}

/* Another program may have left half a command, which spoils our first. */
static gboolean greet(SbAt *at, GError **error)
{
    g_auto(SbAtResult) result = {0};

    for (guint i = 0; i < GREETINGS && !g_cancellable_is_cancelled(at->cancellable); i++) {
        sb_port_drain(at->port);
        if (converse(at, "", NULL, GREETING_PATIENCE, &result, NULL) && result.result == SB_AT_OK)
            return TRUE;
    }
    return SB_CARD_FAIL(error, MUTE,
                        _("“%s” does not answer as a modem does. A modem has several ports, so try another."),
                        sb_port_label(at->port));
}

SbAt *sb_at_open(const char *path, GCancellable *cancellable, GError **error)
{
    SbPort *port = sb_port_open(path, error);

    if (!port)
        return NULL;

    g_autoptr(SbAt) at = g_new0(SbAt, 1);
    g_auto(SbAtResult) result = {0};

    at->port = port;
    g_set_object(&at->cancellable, cancellable);
    if (!sb_port_configure(port, RATE, SB_FRAME_8N1, error))
        return NULL;
    if (!greet(at, error))
        return NULL;
    if (!sb_at_ask_once(at, "E0", NULL, &result, error))
        return NULL;
    if (!sb_at_ask_once(at, "+CMEE=1", NULL, &result, error))
        return NULL;
    /* A greeting that was answered late would leave us one answer behind. */
    if (!sb_at_recover(at, error))
        return NULL;
    return g_steal_pointer(&at);
}

void sb_at_close(SbAt *at)
{
    sb_port_close(at->port);
    g_clear_object(&at->cancellable);
    g_free(at);
}
