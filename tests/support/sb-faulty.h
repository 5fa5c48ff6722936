/* A transport to a virtual card that counts commands and goes wrong on request, beneath all of the real code.
 */
#pragma once

#include "sb-fixture.h"

typedef enum {
    FAULT_NONE,
    FAULT_NOT_APPLIED, /* the card is pulled before the command */
    FAULT_ANSWER_LOST, /* or after it */
    FAULT_TORN,        /* or half-way through a write */
    FAULT_MEMORY,
    FAULT_RESET,   /* by another program */
    FAULT_SWAPPED, /* the same, and it is another card that answers afterwards */
    FAULT_KILLED,  /* the process is */
    N_FAULTS,
} Fault;

typedef struct Faulty Faulty;

/* Returns a status word to answer with in the card's place, or 0. */
typedef guint16 (*FaultyHook)(Faulty *faulty, const guint8 *command, gsize size);

struct Faulty {
    SbVirtual *card;
    SbVirtual *other; /* for FAULT_SWAPPED */
    Fault fault;
    guint at; /* the command that it strikes, from 1 */
    FaultyHook hook;
    guint commands, writes, key_tries;
    gboolean tore, gone, was_reset;
    int last_words; /* a pipe that gets each file's header and data before the process is killed */
};

/* `faulty` must outlive the session. NULL if the fault strikes while the card is opened. */
SbSession *faulty_open(Faulty *faulty);
gboolean faulty_is_write(const guint8 *command);
