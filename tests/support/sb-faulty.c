#include "sb-faulty.h"

#include <signal.h>
#include <unistd.h>

#define HEADER_SIZE 5

typedef struct {
    SbTransport parent;
    Faulty *faulty;
} Link;

gboolean faulty_is_write(const guint8 *command)
{
    return command[1] == SB_INS_UPDATE_RECORD || command[1] == SB_INS_UPDATE_BINARY ||
           command[1] == SB_INS_ACTIVATE || command[1] == SB_INS_DEACTIVATE;
}

static gboolean check(const Faulty *faulty, GError **error)
{
    if (faulty->gone)
        return SB_CARD_FAIL(error, LOST, "pulled");
    if (faulty->glitch.silent)
        return SB_CARD_FAIL(error, GLITCH, "silent");
    if (faulty->was_reset)
        return SB_CARD_FAIL(error, RESET, "reset");
    return TRUE;
}

static gboolean link_begin(SbTransport *transport, GError **error)
{
    return check(((Link *)transport)->faulty, error);
}

static void link_end(SbTransport *transport)
{
}

static void die(const Faulty *faulty)
{
    GPtrArray *files = sb_image_list_files(faulty->card->storage);

    for (guint i = 0; i < files->len; i++) {
        const SbFile *file = files->pdata[i];

        g_assert_cmpint(write(faulty->last_words, &file->header, sizeof file->header), >, 0);
        g_assert_cmpint(write(faulty->last_words, file->data, (gsize)file->header.size * file->header.count),
                        >, 0);
    }
    raise(SIGKILL);
}

/* The second half of the data arrives as noise. */
static void write_torn(SbVirtual *card, const guint8 *command, gsize size)
{
    guint8 torn[HEADER_SIZE + SB_ANSWER_MAX], answer[SB_ANSWER_MAX];
    gsize data_size = size > HEADER_SIZE ? size - HEADER_SIZE : 0;

    memcpy(torn, command, size);
    for (gsize i = HEADER_SIZE + data_size / 2; i < size; i++)
        torn[i] = 0xA5 ^ i;
    sb_virtual_command(card, torn, size, answer);
}

static guint16 memory_failure(const Faulty *faulty)
{
    return faulty->card->storage->uicc ? 0x6581 : 0x9240;
}

/* Returns a status word that stands in for the card's, or 0. */
static guint16 strike(Faulty *faulty, const guint8 *command, gsize size)
{
    guint8 answer[SB_ANSWER_MAX];

    if (faulty->fault == FAULT_KILLED)
        die(faulty);
    if (faulty->fault == FAULT_FORGETFUL)
        return faulty_is_write(command) ? SB_SW_OK : 0;
    if (faulty->fault == FAULT_RESET || faulty->fault == FAULT_SWAPPED) {
        sb_virtual_reset(faulty->card);
        faulty->card = faulty->fault == FAULT_SWAPPED ? faulty->other : faulty->card;
        faulty->was_reset = TRUE;
        return 0;
    }
    faulty->tore = faulty_is_write(command) && (faulty->fault == FAULT_TORN || faulty->fault == FAULT_MEMORY);
    if (faulty->tore)
        write_torn(faulty->card, command, size);
    else if (faulty->fault == FAULT_ANSWER_LOST)
        sb_virtual_command(faulty->card, command, size, answer);
    faulty->gone = faulty->fault != FAULT_MEMORY;
    return memory_failure(faulty);
}

/* Returns the status word of a command to the bad record, or 0. */
static guint16 wear(const Faulty *faulty, const guint8 *command)
{
    const SbFile *bad = sb_image_file(faulty->card->storage, faulty->bad.path);
    guint8 sfi = command[3] >> 3;
    guint8 instruction = faulty->bad.wear == WEAR_UNREADABLE ? SB_INS_READ_RECORD : SB_INS_UPDATE_RECORD;

    if (!bad || command[1] != instruction || command[2] != faulty->bad.record)
        return 0;
    if (sfi ? sfi != bad->header.sfi : faulty->card->files->file != bad)
        return 0;
    if (faulty->bad.wear == WEAR_FORGETFUL) {
        faulty->card->files->file = (SbFile *)bad;
        return SB_SW_OK;
    }
    return memory_failure(faulty);
}

static gboolean link_transmit(SbTransport *transport, const guint8 *command, gsize size, guint8 *answer,
                              gsize *answer_size, GError **error)
{
    Faulty *faulty = ((Link *)transport)->faulty;
    guint16 status = 0;

    if (!check(faulty, error))
        return FALSE;
    if (++faulty->commands == faulty->at ||
        (faulty_is_write(command) && faulty->writes + 1 == faulty->at_write))
        status = strike(faulty, command, size);
    faulty->glitch.silent = faulty->commands == faulty->glitch.at && !faulty->glitch.arrives;
    if (!check(faulty, error))
        return FALSE;
    faulty->writes += faulty_is_write(command);
    faulty->key_tries += command[1] >= SB_INS_VERIFY && command[1] <= SB_INS_UNBLOCK && size > HEADER_SIZE;
    if (!status)
        status = wear(faulty, command);
    if (!status && faulty->hook)
        status = faulty->hook(faulty, command, size);
    sb_bytes_put_uint(answer, 2, status);
    *answer_size = status ? 2 : sb_virtual_command(faulty->card, command, size, answer);
    faulty->writes_accepted += faulty_is_write(command) && sb_bytes_get_uint(answer, 2) == SB_SW_OK;
    faulty->glitch.silent = faulty->commands == faulty->glitch.at;
    return check(faulty, error);
}

static gboolean link_reconnect(SbTransport *transport, gboolean reset, GError **error)
{
    Faulty *faulty = ((Link *)transport)->faulty;

    faulty->was_reset = FALSE;
    faulty->glitch.silent &= !reset;
    if (reset)
        sb_virtual_reset(faulty->card);
    return check(faulty, error);
}

static void link_close(SbTransport *transport, gboolean reset)
{
    link_reconnect(transport, reset || ((Link *)transport)->faulty->gone, NULL);
    g_free(transport);
}

SbTransport *faulty_connect(Faulty *faulty)
{
    static const SbTransportClass klass = {.begin = link_begin,
                                           .end = link_end,
                                           .transmit = link_transmit,
                                           .reconnect = link_reconnect,
                                           .close = link_close};
    Link *link = g_new(Link, 1);

    *link =
        (Link){.parent = {.klass = &klass, .t1 = faulty->card->t1, .atr = (char *)"3b00"}, .faulty = faulty};
    return &link->parent;
}

SbSession *faulty_open(Faulty *faulty)
{
    return sb_session_open(faulty_connect(faulty), "Faulty Reader", NULL);
}

gboolean faulty_run(Faulty *faulty, SbJobFunc func, gpointer data, SbReport *report, GError **error)
{
    sb_virtual_reset(faulty->card);

    g_autoptr(SbSession) session = faulty_open(faulty);
    g_auto(SbJob) job = {0};
    gboolean done = fixture_job(session, &job, func, data, error);

    if (report)
        sb_report_take(report, job.report);
    return done;
}

void faulty_cut_at_write(SbVirtual *card, SbJobFunc func, gpointer data, Fault fault, guint write)
{
    g_assert_false(
        faulty_run(&(Faulty){.card = card, .fault = fault, .at_write = write}, func, data, NULL, NULL));
    g_assert_true(fixture_has_journal());
}
