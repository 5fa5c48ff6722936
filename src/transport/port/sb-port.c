#include "sb-port.h"

/* The kernel's own structure, since the C library's cannot hold the odd rates of some crystals. */
#include <asm/termbits.h>
#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <grp.h>
#include <poll.h>
#include <string.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#define WRITE_PATIENCE (5 * G_TIME_SPAN_SECOND)
#define BUFFER_SIZE 512
/* A device that never stops talking must not hold us up. */
#define DRAIN_ROUNDS 64

struct SbPort {
    int fd;
    char *label;
    guint8 buffer[BUFFER_SIZE]; /* may hold the echo of a code */
    gsize at, end;
};

static gboolean fail_denied(const char *path, const char *label, GError **error)
{
    struct stat status;
    struct group group, *found = NULL;
    char strings[4096];

    if (stat(path, &status) == 0 && status.st_gid != 0)
        getgrgid_r(status.st_gid, &group, strings, sizeof strings, &found);
    return SB_CARD_FAIL(
        error, NOT_PERMITTED,
        /* Translators: the path of a serial port, and a group of users such as dialout. */
        _("You may not open “%s”. Join the group that owns it, as with “sudo adduser $USER %s”, then log out and in again."),
        label, found ? found->gr_name : "dialout");
}

static gboolean fail_to_open(const char *path, int code, GError **error)
{
    g_autofree char *label = g_filename_display_name(path);

    switch (code) {
    case EACCES:
    case EPERM:
        return fail_denied(path, label, error);
    case EBUSY:
    case EWOULDBLOCK:
        return SB_CARD_FAIL(error, BUSY, _("Another program is using “%s”. Close it, and try again."), label);
    case ENOENT:
    case ENODEV:
    case ENXIO:
        return SB_CARD_FAIL(
            error, NO_READER,
            _("Nothing is plugged in at “%s”. Plug the device in. If its port vanishes again at once, the braille service brltty may have taken it."),
            label);
    case ENOTTY:
        return SB_CARD_FAIL(error, NO_READER, _("“%s” is not a serial port."), label);
    default:
        /* Translators: the path of a serial port, and the system's reason. */
        return SB_CARD_FAIL(error, NO_READER, _("“%s” cannot be opened: %s."), label, g_strerror(code));
    }
}

/* The port of a built-in modem is no terminal, and is known by its subsystem. */
static gboolean is_port(const struct stat *status, int fd)
{
    g_autofree char *link =
        g_strdup_printf("/sys/dev/char/%u:%u/subsystem", major(status->st_rdev), minor(status->st_rdev));
    g_autofree char *target = g_file_read_link(link, NULL);

    return isatty(fd) || (target && g_str_has_suffix(target, "/wwan"));
}

/* 0, or why this cannot be ours. TIOCEXCL does not keep out an administrator, so the lock is taken too. */
static int claim(const struct stat *status, int fd)
{
    if (!is_port(status, fd))
        return ENOTTY;
    if (flock(fd, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
        return EBUSY;
    ioctl(fd, TIOCEXCL);
    return 0;
}

/* A descriptor; or -1, with errno set. */
static int open_device(const char *path)
{
    struct stat status;

    if (stat(path, &status) != 0)
        return -1;
    errno = ENOTTY;

    int fd = S_ISCHR(status.st_mode) ? open(path, O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC) : -1;
    int refusal = fd < 0 ? 0 : claim(&status, fd);

    if (refusal == 0)
        return fd;
    close(fd);
    errno = refusal;
    return -1;
}

SbPort *sb_port_open(const char *path, GError **error)
{
    int fd = open_device(path);

    if (fd < 0) {
        fail_to_open(path, errno, error);
        return NULL;
    }

    SbPort *port = g_new0(SbPort, 1);

    port->fd = fd;
    port->label = g_filename_display_name(path);
    return port;
}

void sb_port_close(SbPort *port)
{
    /* Else closing waits for output that a stuck device never takes. */
    ioctl(port->fd, TCFLSH, TCIOFLUSH);
    ioctl(port->fd, TIOCNXCL);
    close(port->fd);
    explicit_bzero(port->buffer, sizeof port->buffer);
    g_free(port->label);
    g_free(port);
}

const char *sb_port_label(const SbPort *port)
{
    return port->label;
}

static gboolean fail_unplugged(const SbPort *port, GError **error)
{
    return SB_CARD_FAIL(error, LOST, _("The reader “%s” was unplugged or has stopped working."), port->label);
}

static gboolean fail_to_set(const SbPort *port, GError **error)
{
    if (errno == ENOTTY || errno == EINVAL)
        return SB_CARD_FAIL(error, NO_READER,
                            _("“%s” cannot be set up as a SIM reader. Check that it is the right port."),
                            port->label);
    return fail_unplugged(port, error);
}

gboolean sb_port_configure(SbPort *port, guint rate, SbFrame frame, GError **error)
{
    static const struct {
        tcflag_t control, input;
    } frames[] = {[SB_FRAME_8N1] = {0},
                  [SB_FRAME_8E2_UNCHECKED] = {.control = PARENB | CSTOPB},
                  [SB_FRAME_8E2] = {.control = PARENB | CSTOPB, .input = INPCK | IGNPAR},
                  [SB_FRAME_8O2] = {.control = PARENB | PARODD | CSTOPB, .input = INPCK | IGNPAR}};
    struct termios2 settings = {.c_iflag = IGNBRK | frames[frame].input,
                                .c_cflag = BOTHER | CS8 | CREAD | CLOCAL | HUPCL | frames[frame].control,
                                .c_cc = {[VMIN] = 1},
                                .c_ispeed = rate,
                                .c_ospeed = rate};

    if (ioctl(port->fd, TCSETS2, &settings) == 0)
        return TRUE;
    /* A built-in modem has no wire, so nothing to set. */
    if (frame == SB_FRAME_8N1 && !isatty(port->fd) && (errno == ENOTTY || errno == EINVAL))
        return TRUE;
    return fail_to_set(port, error);
}

gboolean sb_port_set_line(SbPort *port, SbLine line, gboolean set, GError **error)
{
    int bit = line == SB_LINE_RTS ? TIOCM_RTS : TIOCM_DTR;

    if (ioctl(port->fd, set ? TIOCMBIS : TIOCMBIC, &bit) < 0)
        return fail_to_set(port, error);
    return TRUE;
}

gboolean sb_port_drain(SbPort *port)
{
    gboolean any = port->at < port->end;

    for (guint i = 0; i < DRAIN_ROUNDS && read(port->fd, port->buffer, sizeof port->buffer) > 0; i++)
        any = TRUE;
    explicit_bzero(port->buffer, sizeof port->buffer);
    port->at = port->end = 0;
    return any;
}

/* After a read or a write has given `result`, and moved nothing. */
static gboolean wait_until_ready(SbPort *port, gssize result, short event, gint64 deadline, GError **error)
{
    struct pollfd watch = {.fd = port->fd, .events = event};
    gint64 left = deadline - g_get_monotonic_time();

    if (result == 0 || (errno != EAGAIN && errno != EINTR))
        return fail_unplugged(port, error);
    if (left <= 0)
        return sb_card_error_no_answer(SB_CARD_ERROR_GLITCH, error);
    if (poll(&watch, 1, (int)(left / G_TIME_SPAN_MILLISECOND) + 1) > 0 && !(watch.revents & event))
        return fail_unplugged(port, error);
    return TRUE;
}

gboolean sb_port_write(SbPort *port, const guint8 *bytes, gsize size, GError **error)
{
    gint64 deadline = g_get_monotonic_time() + WRITE_PATIENCE;

    for (gsize at = 0; at < size;) {
        gssize written = write(port->fd, bytes + at, size - at);

        if (written > 0)
            at += written;
        else if (!wait_until_ready(port, written, POLLOUT, deadline, error))
            return FALSE;
    }
    return TRUE;
}

gboolean sb_port_read(SbPort *port, guint8 *byte, GTimeSpan patience, GError **error)
{
    gint64 deadline = g_get_monotonic_time() + patience;

    while (port->at == port->end) {
        gssize size = read(port->fd, port->buffer, sizeof port->buffer);

        port->at = 0;
        port->end = MAX(size, 0);
        if (size <= 0 && !wait_until_ready(port, size, POLLIN, deadline, error))
            return FALSE;
    }
    *byte = port->buffer[port->at];
    port->buffer[port->at++] = 0;
    return TRUE;
}
