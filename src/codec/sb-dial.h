/* The 14 bytes that hold a number in every dialling record, and the extension records that continue
 * them (TS 31.102 4.4.2.3, 4.4.2.4 and 4.2.30). */
#pragma once

#include "sb-bytes.h"

#define SB_DIAL_SIZE 14
#define SB_DIAL_CCP 12 /* offsets in those bytes */
#define SB_DIAL_EXT 13

#define SB_EXT_SIZE 13
/* A piece is an extension record without its last byte, which names the next record. */
#define SB_EXT_PIECE 12

/* The value of an SMS centre or access point that stands for all of them. */
#define SB_ANY "any"

/* Part N is held in extension records of type `sb_dial_part_type(N)`. */
typedef enum {
    SB_DIAL_NUMBER,
    SB_DIAL_SUBADDRESS,
    SB_DIAL_SMSC,
    SB_DIAL_APN,
    SB_N_DIAL_PARTS
} SbDialPart;

guint8 sb_dial_part_type(SbDialPart part);
/* Whether a pointer to a record, such as the extension byte, names one. */
gboolean sb_dial_pointer_is_set(guint8 pointer);
gboolean sb_dial_ext_is_free(const guint8 *record);
/* Whether a record with a name of `name_size` bytes holds no entry. */
gboolean sb_dial_record_is_free(const guint8 *record, gsize name_size);

/* One part from a number's 14 bytes and the pieces of its chain; "" if it has none.
 * Sets `*damaged` when a length is impossible. */
char *sb_dial_decode(SbDialPart part, const guint8 *field, const GByteArray *pieces, gboolean *damaged);
/* Checks a typed value and returns it as sb_dial_decode() would. */
char *sb_dial_normalize(SbDialPart part, const char *typed, GError **error);
/* Appends a normalised value's pieces. A number's first 20 digits go to `field`. */
void sb_dial_encode(SbDialPart part, const char *value, guint8 *field, GByteArray *pieces);
