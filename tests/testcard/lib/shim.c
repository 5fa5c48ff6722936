/* Preloaded into the command. Gives one pseudo-terminal, PORT, what a serial port has and it lacks: control
 * lines, parity, and an open() that can be refused. port.py keeps the state and answers at CONTROL. */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif
#include <asm/termbits.h>
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <sys/ioctl.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <unistd.h>

#define NEXT(name) ((__typeof__(&(name)))dlsym(RTLD_NEXT, #name))
#define FRAME (PARENB | CSIZE) /* a pseudo-terminal forces these to 8 bits without parity */

static int is_port(int at, const char *path)
{
    struct stat file, port;
    int saved = errno;
    int same = !fstatat(at, path, &file, AT_EMPTY_PATH) && S_ISCHR(file.st_mode) && !stat(PORT, &port) &&
               file.st_rdev == port.st_rdev;

    errno = saved;
    return same;
}

/* Returns when the request has taken effect, after every byte that was written before it. */
static int ask(int verb, int value)
{
    struct sockaddr_un address = {AF_UNIX, CONTROL};
    int request[] = {verb, value}, answer = -EIO, link = socket(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0);

    if (!TEMP_FAILURE_RETRY(connect(link, (struct sockaddr *)&address, sizeof address)) &&
        send(link, request, sizeof request, MSG_NOSIGNAL) > 0)
        TEMP_FAILURE_RETRY(recv(link, &answer, sizeof answer, 0));
    close(link);
    return answer < 0 ? (errno = -answer, -1) : answer;
}

static int open_at(int at, const char *path, int flags, mode_t mode)
{
    int port = !(flags & O_PATH) && is_port(at, path);
    int fd = port && ask('o', 0) < 0 ? -1 : NEXT(openat64)(at, path, flags, mode);

    if (port && fd >= 0)
        ask('g', 0);
    return fd;
}

#define OPEN(name, at, ...)                                                                                  \
    int name(__VA_ARGS__, int flags, ...)                                                                    \
    {                                                                                                        \
        va_list rest;                                                                                        \
        va_start(rest, flags);                                                                               \
        mode_t mode = __OPEN_NEEDS_MODE(flags) ? va_arg(rest, mode_t) : 0;                                   \
        va_end(rest);                                                                                        \
        return open_at(at, path, flags, mode);                                                               \
    }

/* Programs that are built with _FORTIFY_SOURCE call these two. */
int __open_2(const char *path, int flags, ...);
int __open64_2(const char *path, int flags, ...);

OPEN(open, AT_FDCWD, const char *path)
OPEN(open64, AT_FDCWD, const char *path)
OPEN(__open_2, AT_FDCWD, const char *path)
OPEN(__open64_2, AT_FDCWD, const char *path)
OPEN(openat, at, int at, const char *path)
OPEN(openat64, at, int at, const char *path)

/* The C library's termios and the kernel's two differ in size, but all begin with the same four words. */
static int got(int result, int fd, struct termios *settings)
{
    if (!result && is_port(fd, ""))
        settings->c_cflag = (settings->c_cflag & ~FRAME) | ask('F', 0);
    return result;
}

/* From <termios.h>, which cannot be included beside <asm/termbits.h>. */
int tcgetattr(int fd, struct termios *settings);
int tcsetattr(int fd, int when, const struct termios *settings);

int tcgetattr(int fd, struct termios *settings)
{
    return got(NEXT(tcgetattr)(fd, settings), fd, settings);
}

int tcsetattr(int fd, int when, const struct termios *settings)
{
    int saved = errno, port = is_port(fd, "");

    if (port && ask('f', settings->c_cflag & FRAME) < 0)
        return -1;

    int result = NEXT(tcsetattr)(fd, when, settings);

    /* Debian's C library reads the settings back, and reports a frame that did not stick. */
    if (port && result && errno == EINVAL && (settings->c_cflag & FRAME) != CS8)
        return errno = saved, 0;
    return result;
}

int ioctl(int fd, unsigned long request, ...)
{
    va_list rest;

    va_start(rest, request);
    void *argument = va_arg(rest, void *);
    va_end(rest);

    switch (_IOC_TYPE(request) == 'T' && is_port(fd, "") ? (unsigned)request : 0) {
    case TIOCMGET:
        *(int *)argument = ask('g', 0);
        return *(int *)argument < 0 ? -1 : 0;
    case TIOCMSET:
        return ask('=', *(int *)argument);
    case TIOCMBIS:
        return ask('+', *(int *)argument);
    case TIOCMBIC:
        return ask('-', *(int *)argument);
    case TIOCEXCL:
        return ask('x', 1);
    case TIOCNXCL:
        return ask('x', 0);
    case TCGETS:
    case TCGETS2:
        return got(NEXT(ioctl)(fd, request, argument), fd, argument);
    case TCSETS:
    case TCSETSW:
    case TCSETSF:
    case TCSETS2:
    case TCSETSW2:
    case TCSETSF2:
        ask('f', ((struct termios *)argument)->c_cflag & FRAME);
    }
    return NEXT(ioctl)(fd, request, argument);
}
