/* One elementary file of a card: its shape, its access rules and the records read so far. */
#pragma once

#include "sb-bytes.h"
#include "sb-path.h"

/* Key references (TS 102 221 table 9.3). A GSM SIM's CHV1 and CHV2 go by the same two. */
#define SB_REF_PIN 0x01
#define SB_REF_PIN2 0x81
/* The issuer's key, where no rule gives its reference. */
#define SB_REF_UNNAMED_ADM 0xFF

#define SB_RULE_KEYS 4

typedef enum {
    SB_RULE_UNKNOWN,
    SB_RULE_ALWAYS,
    SB_RULE_NEVER,
    SB_RULE_ANY_KEY,
    SB_RULE_ALL_KEYS
} SbRuleKind;

typedef struct {
    SbRuleKind kind;
    guint8 n_keys;
    guint8 keys[SB_RULE_KEYS];
} SbRule;

#define SB_RULE_KEY(ref) ((SbRule){.kind = SB_RULE_ANY_KEY, .n_keys = 1, .keys = {ref}})

typedef enum {
    SB_ACCESS_READ,
    SB_ACCESS_UPDATE,
    SB_ACCESS_DEACTIVATE,
    SB_ACCESS_ACTIVATE,
    SB_N_ACCESSES
} SbAccess;

typedef enum {
    SB_TRANSPARENT,
    SB_LINEAR,
    SB_CYCLIC
} SbStructure;

typedef enum {
    SB_RECORD_UNREAD,
    SB_RECORD_KNOWN,
    SB_RECORD_UNREADABLE
} SbRecordState;

/* What a card says about a file when it is selected. A transparent file counts as one record. */
typedef struct {
    SbStructure structure;
    guint size; /* of one record */
    guint count;
    guint8 sfi; /* 0 for none */
    gboolean inactive;
    gboolean usable_inactive;
    SbRule rules[SB_N_ACCESSES];
    guint16 arr_id; /* the EF_ARR that holds the rules, until they have been read from it */
    guint8 arr_record;
    gboolean has_environments; /* its rules depend on which PINs are on */
    guint8 environment;        /* the one that they are for */
} SbHeader;

typedef struct {
    char *path;
    SbHeader header;
    guint8 *data;
    guint8 *states;      /* an SbRecordState for each record */
    guint8 *worn;        /* for each record: the card has failed to write it or to read it again */
    const char *same_as; /* in a backup: the interned path of a file that this is a second name for */
    gboolean surveyed;   /* its blank records have been searched for */
    gboolean denied;     /* the card refuses to read it */
    guint read_in_job;   /* the session's job that read its first record, or 0 */
} SbFile;

SbFile *sb_file_new(const char *path, const SbHeader *header);
/* With the records that are known. */
SbFile *sb_file_copy(const SbFile *file);
void sb_file_free(SbFile *file);
/* Records count from 1. NULL unless the record is known. */
const guint8 *sb_file_peek(const SbFile *file, guint record);
void sb_file_store(SbFile *file, guint record, const guint8 *bytes);
gboolean sb_file_is_worn(const SbFile *file, guint record);
/* Whether every record is known. */
gboolean sb_file_is_whole(const SbFile *file);
/* Drops the records, so that they are read again. Those that are worn stay so. */
void sb_file_forget(SbFile *file);
/* Whether the file's state lets it be read and updated. */
gboolean sb_file_is_usable(const SbFile *file);
gboolean sb_file_same_shape(const SbFile *a, const SbFile *b);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbFile, sb_file_free)
