/* A record of EF_SMS (TS 31.102 4.2.25): a status, and one part of a message as TS 23.040 9.2 codes it. */
#pragma once

#include "sb-alphabet.h"
#include "sb-bytes.h"

/* The first byte of a record. Without this bit the slot is free, whatever else it holds. */
#define SB_SMS_IN_USE 0x01
#define SB_SMS_REPORT_KEPT 0x1D
#define SB_SMS_REPORT_NOT_KEPT 0x15

#define SB_SMS_ADDRESS_SIZE 48
#define SB_SMS_TIME_SIZE sizeof "2030-01-31T12:00:00+01:00"
#define SB_SMS_CODES_MAX 160

typedef enum {
    SB_SMS_DELETED,
    SB_SMS_READ,
    SB_SMS_UNREAD,
    SB_SMS_SENT,
    SB_SMS_UNSENT
} SbSmsStatus;

typedef enum {
    SB_SMS_DELIVER, /* received */
    SB_SMS_SUBMIT,  /* written by the user */
    SB_SMS_REPORT,  /* on the delivery of one that was sent */
    SB_SMS_DAMAGED
} SbSmsKind;

typedef enum {
    SB_SMS_7BIT,
    SB_SMS_8BIT,
    SB_SMS_UCS2
} SbSmsCoding;

/* Texts that a part lacks are empty. A damaged part has those that come before the damage. */
typedef struct {
    SbSmsStatus status;
    SbSmsKind kind;
    char centre[SB_SMS_ADDRESS_SIZE], address[SB_SMS_ADDRESS_SIZE];
    char time[SB_SMS_TIME_SIZE]; /* ISO 8601, in the centre's zone */
    /* Of a report. */
    char discharged[SB_SMS_TIME_SIZE];
    guint8 outcome;
    /* Of a part of a longer message; `total` is 0 otherwise. */
    guint reference, total, number;
    guint port; /* of the program that it is for; or 0 */
    SbSmsCoding coding;
    SbLanguages languages;
    guint8 content[SB_SMS_CODES_MAX]; /* without its header, and with a byte for each 7-bit code */
    gsize length;
} SbSms;

/* Whether the record holds neither a message nor the remains of one. */
gboolean sb_sms_is_blank(const guint8 *record, gsize size);
void sb_sms_parse(const guint8 *record, gsize size, SbSms *part);
/* A record of EF_SMSR (TS 31.102 4.2.32), whose first byte is its message's slot. FALSE if it is no
 * report. */
gboolean sb_sms_parse_report(const guint8 *record, gsize size, SbSms *report);
/* Appends the text of parts that follow one another, since a character may be cut between two. */
void sb_sms_append_text(GString *text, const SbSms *const *parts, guint count);
