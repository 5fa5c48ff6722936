/* What a mailbox number is for, in the order of the bytes of an EF_MBI record (TS 31.102 4.2.62).
 *
 * A set of kinds is a bit for each, or as text their names with commas between: "voicemail,fax". */
#pragma once

#include "sb-bytes.h"

typedef enum {
    SB_MAILBOX_VOICEMAIL,
    SB_MAILBOX_FAX,
    SB_MAILBOX_EMAIL,
    SB_MAILBOX_OTHER,
    SB_MAILBOX_VIDEO,
    SB_N_MAILBOX_KINDS
} SbMailboxKind;

/* Translated. */
const char *sb_mailbox_kind_title(SbMailboxKind kind);
gboolean sb_mailbox_kinds_parse(const char *text, guint *kinds, GError **error);
char *sb_mailbox_kinds_print(guint kinds);
/* The titles of the kinds in a text, for people. */
char *sb_mailbox_kinds_describe(const char *text);
