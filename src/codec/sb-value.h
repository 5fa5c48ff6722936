/* The values in a settings file, each described by a table row and read or written as text.
 * Setting one changes its own bits and no others. */
#pragma once

#include "sb-bytes.h"

typedef enum {
    SB_VALUE_TEXT,   /* an alpha field from `offset` up to `tail` bytes before the end */
    SB_VALUE_SWITCH, /* "true" or "false" */
    SB_VALUE_CHOICE, /* the name of one of `choices`; a reserved value reads as hex, such as "0x03" */
    SB_VALUE_NUMBER,
    SB_VALUE_HEX,      /* two bytes */
    SB_VALUE_NETWORK,  /* "001-01" */
    SB_VALUE_NETWORKS, /* the same with commas between, in the objects of EF_SPDI */
    SB_VALUE_LIST,     /* a whole file of networks; see sb-networks.h */
    SB_VALUE_CENTRE,   /* this and the next are in the tail of a record of EF_SMSP */
    SB_VALUE_VALIDITY,
    SB_VALUE_TIME,        /* see sb_mms_time_decode() */
    SB_VALUE_DESCRIPTORS, /* they are in another file, so the functions here know nothing of them */
} SbValueKind;

typedef struct {
    const char *name;
    guint8 bits;
} SbChoice;

typedef struct {
    const char *name;
    SbValueKind kind;
    int offset; /* from the end if negative */
    guint8 mask;
    const SbChoice *choices; /* of a switch too; ends with a NULL name */
    guint8 tail;
    guint8 width; /* of an entry of a list */
    guint8 mms;   /* if not 0, the object or field of EF_MMSUP that holds it */
    /* If set, whether it has a meaning in a file that begins with this byte. */
    gboolean (*applies)(guint8 first);
    /* If set, puts the other bytes right once it has been changed from a file that began with `old_first`. */
    void (*settle)(guint8 old_first, guint8 *data, gsize size);
    /* If set, a record of nothing but FF is unused, and this gives it its first values. */
    void (*initialise)(guint8 *data, gsize size);
    /* If set, a record of which this is true counts as nothing but FF. */
    gboolean (*is_nonsense)(const guint8 *data, gsize size);
    gboolean usim_only; /* its bits are reserved on a GSM SIM */
} SbValue;

/* Empty if it is unset; NULL if the file has no place for it or gives it no meaning. */
char *sb_value_get(const SbValue *value, const guint8 *data, gsize size);
/* Call it only where sb_value_get() gives a value. `data` is unchanged on failure. */
gboolean sb_value_set(const SbValue *value, guint8 *data, gsize size, const char *text, GError **error);
/* Whether the value is unset because its whole record is unused. */
gboolean sb_value_is_unused(const SbValue *value, const guint8 *data, gsize size);
/* The bytes that a text may take; 0 if that depends on the other values. */
gsize sb_value_room(const SbValue *value, gsize size);
/* Whether its text is a count of seconds. */
gboolean sb_value_is_time(const SbValue *value);
