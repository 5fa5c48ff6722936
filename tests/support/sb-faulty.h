/* A transport to a virtual card that counts commands and goes wrong on request, beneath the real code. */
#pragma once

#include "sb-fixture.h"

typedef enum {
    FAULT_NONE,
    FAULT_NOT_APPLIED, /* the card is pulled before the command */
    FAULT_ANSWER_LOST, /* or after it */
    FAULT_TORN,        /* or half-way through a write */
    FAULT_MEMORY,
    FAULT_RESET,     /* by another program */
    FAULT_SWAPPED,   /* the same, and it is another card that answers afterwards */
    FAULT_KILLED,    /* the process is */
    FAULT_FORGETFUL, /* the card answers a write with 9000, and stores nothing */
    N_FAULTS,
} Fault;

typedef enum {
    WEAR_UNREADABLE,
    WEAR_UNWRITABLE,
    WEAR_FORGETFUL
} Wear;

typedef struct Faulty Faulty;

/* Returns a status word to answer with in the card's place, or 0. */
typedef guint16 (*FaultyHook)(Faulty *faulty, const guint8 *command, gsize size);

struct Faulty {
    SbVirtual *card;
    SbVirtual *other; /* for FAULT_SWAPPED */
    Fault fault;
    guint at;       /* the command that it strikes, from 1 */
    guint at_write; /* or the write */
    struct {
        const char *path;
        guint record;
        Wear wear;
    } bad; /* a record that is worn out for good */
    struct {
        guint at;
        gboolean arrives; /* the card carries the command out */
        gboolean silent;
    } glitch; /* a failed transmission, after which only a reset helps */
    FaultyHook hook;
    guint commands, writes, key_tries;
    guint writes_accepted;
    gboolean tore, gone, was_reset;
    int last_words; /* a pipe that gets each file's header and data before the process is killed */
};

/* `faulty` must outlive the transport. */
SbTransport *faulty_connect(Faulty *faulty);
/* `faulty` must outlive the session. NULL if the fault strikes while the card is opened. */
SbSession *faulty_open(Faulty *faulty);
/* Runs a job in a session of its own, as one run of a program does. `report` may be NULL. */
gboolean faulty_run(Faulty *faulty, SbJobFunc func, gpointer data, SbReport *report, GError **error);
/* Pulls the card at a job's Nth write, from 1: before it or, with FAULT_ANSWER_LOST, after it. */
void faulty_cut_at_write(SbVirtual *card, SbJobFunc func, gpointer data, Fault fault, guint write);
gboolean faulty_is_write(const guint8 *command);
