/* A card's files of messages and delivery reports, seen through a draft (TS 31.102 5.3.3). */
#pragma once

#include "sb-catalog.h"
#include "sb-message.h"
#include "sb-pool.h"

#define SB_ID_SMS 0x6F3C
#define SB_ID_SMSR 0x6F47

typedef struct {
    SbDraft *draft;
    SbFile *file;
    const char *directory;
} SbMessageStore;

typedef enum {
    SB_MESSAGES_LIVE,
    SB_MESSAGES_WITH_DELETED
} SbMessageScope;

/* The directories that can have such files. The array ends with NULL. */
const char *const *sb_message_store_directories(void);
/* Whether the service table announces messages. This opens no other file. */
gboolean sb_message_store_is_offered(SbImage *image);

/* Fails if the card has no messages. */
gboolean sb_message_store_open(SbMessageStore *store, SbDraft *draft, GError **error);
/* `directory` is one of the above. */
gboolean sb_message_store_open_in(SbMessageStore *store, SbDraft *draft, const char *directory);
/* A USIM's file for 2G phones is nearly always the same one under a second name. This opens it only if it
 * holds something else, which takes reading both. */
gboolean sb_message_store_open_separate(SbMessageStore *store, SbDraft *draft);

/* EF_SMSR; or NULL. */
SbFile *sb_message_store_reports(const SbMessageStore *store);
/* A record of either file as the draft has it; NULL if it cannot be read. */
const guint8 *sb_message_store_record(const SbMessageStore *store, SbFile *file, guint record);
/* The SbMessages, by their lowest slot; NULL if the file cannot be read at all. */
GPtrArray *sb_message_store_read(const SbMessageStore *store, SbMessageScope scope, GError **error);
SbPool sb_message_store_usage(const SbMessageStore *store);
