/* One command and its whole answer, over T=0 or T=1 (TS 102 221 7.3, TS 51.011 9.1). */
#pragma once

#include "sb-transport.h"

typedef enum {
    SB_CLA_UICC = 0x00,
    SB_CLA_GSM = 0xA0
} SbClass;

typedef enum {
    SB_INS_DEACTIVATE = 0x04,
    SB_INS_VERIFY = 0x20,
    SB_INS_CHANGE_PIN = 0x24,
    SB_INS_DISABLE_PIN = 0x26,
    SB_INS_ENABLE_PIN = 0x28,
    SB_INS_UNBLOCK = 0x2C,
    SB_INS_ACTIVATE = 0x44,
    SB_INS_SEARCH = 0xA2,
    SB_INS_SELECT = 0xA4,
    SB_INS_READ_BINARY = 0xB0,
    SB_INS_READ_RECORD = 0xB2,
    SB_INS_GET_RESPONSE = 0xC0,
    SB_INS_UPDATE_BINARY = 0xD6,
    SB_INS_UPDATE_RECORD = 0xDC,
} SbInstruction;

/* P1 and P2 of SELECT, and the modes in P2 of the record commands. */
enum {
    SB_SELECT_BY_ID = 0x00,
    SB_SELECT_BY_NAME = 0x04,
    SB_SELECT_FROM_MF = 0x08,
    SB_SELECT_FROM_HERE = 0x09
};
enum {
    SB_SELECT_WITH_HEADER = 0x04,
    SB_SELECT_QUIETLY = 0x0C
};
enum {
    SB_MODE_PREVIOUS = 3,
    SB_MODE_ABSOLUTE = 4
};

#define SB_SW_OK 0x9000
#define SB_SW_TRIES 0x63C0 /* plus the tries left */
#define SB_SW_INACTIVE_SELECTED 0x6283
#define SB_SW_BAD_CLASS 0x6E00

typedef struct {
    guint8 cla, ins, p1, p2;
    const guint8 *data;
    gsize size;
    gsize expect; /* bytes wanted; SB_EXPECT_ANY for all that there are */
} SbCommand;

#define SB_EXPECT_ANY 256

typedef struct {
    guint16 status;
    gsize size;
    guint8 data[1024];
} SbAnswer;

/* Fails only if the link does. Adds the commands that it took to `*count`. */
gboolean sb_apdu_exchange(SbTransport *transport, const SbCommand *command, SbAnswer *answer, guint *count,
                          GError **error);
/* Turns a status word that is no success into an error. */
gboolean sb_apdu_check_status(guint16 status, GError **error);
/* A line for bug reports, in which keys and the contents of files are masked. */
char *sb_apdu_describe(const guint8 *command, gsize size, const guint8 *answer, gsize answer_size);
