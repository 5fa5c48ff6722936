/* One text message, joined from the parts that a card has of it. */
#pragma once

#include "sb-sms.h"

typedef struct {
    guint slot;
    GBytes *record; /* NULL if the card cannot read it */
    SbSms sms;
    /* Its delivery report in EF_SMSR, if it has one. */
    guint report_slot;
    GBytes *report;
} SbMessagePart;

typedef struct {
    GArray *parts; /* SbMessagePart, in their order; never empty */
    char *name;    /* of the contact with its address; or NULL */
} SbMessage;

SbMessage *sb_message_new(void);
SbMessage *sb_message_copy(const SbMessage *message);
void sb_message_free(SbMessage *message);
GPtrArray *sb_message_array_new(void);

static inline SbMessagePart *sb_message_part(const SbMessage *message, guint index)
{
    return &g_array_index(message->parts, SbMessagePart, index);
}

/* The first part that there is, which gives the kind, the address and the time. */
static inline const SbSms *sb_message_head(const SbMessage *message)
{
    return &sb_message_part(message, 0)->sms;
}

/* Unread if any part is. */
SbSmsStatus sb_message_status(const SbMessage *message);
gboolean sb_message_is_deleted(const SbMessage *message);
gboolean sb_message_is_unreadable(const SbMessage *message);
/* Whether it has a text, as against data, an outcome or damage. */
gboolean sb_message_has_text(const SbMessage *message);
/* Whether it names a national table that is not known, so that its text may be wrong. */
gboolean sb_message_is_doubtful(const SbMessage *message);
guint sb_message_lowest_slot(const SbMessage *message);
gboolean sb_message_has_slot(const SbMessage *message, guint slot);
/* How many parts it was sent in. */
guint sb_message_total(const SbMessage *message);
/* The part with this number, from 1; NULL if it is missing. */
const SbMessagePart *sb_message_find_part(const SbMessage *message, guint number);
/* With `gap` in the place of each run of missing parts. */
char *sb_message_text(const SbMessage *message, const char *gap);
/* Its content in hex. */
char *sb_message_data(const SbMessage *message);
/* The delivery report that the card keeps for a message that was sent. */
gboolean sb_message_delivery(const SbMessage *message, SbSms *report);
/* When it reached the centre. For one that was sent only its delivery report tells. NULL if nothing does. */
GDateTime *sb_message_time(const SbMessage *message);

/* Whether two records hold the same part, whatever their status bytes say. */
gboolean sb_message_records_match(const guint8 *a, const guint8 *b, gsize size);
/* Whether `message` has every part of `other`, and is not deleted unless that is. */
gboolean sb_message_covers(const SbMessage *message, const SbMessage *other);
gboolean sb_message_array_covers(const GPtrArray *messages, const SbMessage *other);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbMessage, sb_message_free)
