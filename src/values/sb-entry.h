/* One entry of any list, as values. */
#pragma once

#include "sb-dial.h"
#include "sb-extra-number.h"
#include "sb-strings.h"

typedef enum {
    /* The first four are in the order of SbDialPart. */
    SB_FIELD_NUMBER = 1 << SB_DIAL_NUMBER,
    SB_FIELD_SUBADDRESS = 1 << SB_DIAL_SUBADDRESS,
    SB_FIELD_SMSC = 1 << SB_DIAL_SMSC,
    SB_FIELD_APN = 1 << SB_DIAL_APN,
    SB_FIELD_NAME = 1 << 4,
    SB_FIELD_SECOND_NAME = 1 << 5,
    SB_FIELD_EXTRA_NUMBERS = 1 << 6,
    SB_FIELD_EMAILS = 1 << 7,
    SB_FIELD_GROUPS = 1 << 8,
    SB_FIELD_HIDDEN = 1 << 9,
    SB_FIELD_CAPABILITY = 1 << 10,
    SB_FIELD_KINDS = 1 << 11,
    SB_FIELDS_DIAL = 0xF,
    SB_FIELDS_ALL = (1 << 12) - 1,
} SbFields;

typedef enum {
    SB_CALL_UNKNOWN,
    SB_CALL_ANSWERED,
    SB_CALL_MISSED
} SbCallResult;

/* Strings are never NULL, but empty when unset. */
typedef struct {
    guint slot;
    char *name, *second_name;
    union {
        struct {
            char *number, *subaddress, *smsc, *apn;
        };
        char *dial[SB_N_DIAL_PARTS];
    };
    GPtrArray *extra_numbers; /* SbExtraNumber */
    GPtrArray *emails, *groups;
    char *capability; /* see sb-capability.h */
    char *kinds;      /* of a mailbox number; see sb-mailbox-kinds.h */
    gboolean hidden;
    gboolean foreign;    /* hidden by another application, whose key we cannot check */
    gboolean withheld;   /* hidden and not revealed, so only the slot is set */
    gboolean brief;      /* the linked fields have not been read */
    gboolean unreadable; /* the card fails to read a part of it, perhaps all */
    SbFields damaged;
    const char *damage; /* why, untranslated; or NULL */

    char *time;   /* of a call, in ISO 8601 */
    int duration; /* in seconds, or -1 */
    SbCallResult result;
} SbEntry;

SbEntry *sb_entry_new(void);
/* What is shown of a hidden entry. */
SbEntry *sb_entry_new_withheld(guint slot);
SbEntry *sb_entry_copy(const SbEntry *entry);
void sb_entry_free(SbEntry *entry);
/* An array that owns SbEntrys. */
GPtrArray *sb_entry_array_new(void);

SbExtraNumber *sb_entry_add_number(SbEntry *entry, const char *number, const char *label);
/* Adds a copy, with its subaddress and capability. */
SbExtraNumber *sb_entry_copy_number(SbEntry *entry, const SbExtraNumber *extra);
/* Whether its values must be kept from the user. `reveal` says that the hidden key was given. */
gboolean sb_entry_is_secret(const SbEntry *entry, gboolean reveal);
/* Copies these fields from `source`. */
void sb_entry_assign(SbEntry *entry, const SbEntry *source, SbFields fields);
SbFields sb_entry_differences(const SbEntry *a, const SbEntry *b);
/* Whether it is the main number or an additional one. */
gboolean sb_entry_has_number(const SbEntry *entry, const char *number);
/* Its number that is this one in any form; or NULL. */
const char *sb_entry_find_number(const SbEntry *entry, const char *number);
/* Whether `whole` has every value that `part` has, so that nothing is lost when `part` goes. */
gboolean sb_entry_covers(const SbEntry *whole, const SbEntry *part);
/* Whether any of these SbEntrys covers `part`. */
gboolean sb_entry_array_covers(const GPtrArray *entries, const SbEntry *part);
/* Whether it has neither a name nor anything to dial, as when its own record cannot be read. */
gboolean sb_entry_is_blank(const SbEntry *entry);
/* The fields that are set. */
SbFields sb_entry_fields(const SbEntry *entry);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbEntry, sb_entry_free)
