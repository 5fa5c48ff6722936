/* The descriptors that say which cells make up a local service area (TS 51.011 10.4.1.3).
 *
 * As text they are pairs with commas between, such as "lac:0001,lac-ci:00010002". The kinds are lsa-id,
 * lac-ci, ci and lac, and the values are in hex. A record holds descriptors of one kind, and ends with the
 * number of the next record. */
#pragma once

#include "sb-bytes.h"

/* The kind and count, one descriptor of the smallest size, and the next record. */
#define SB_DESCRIPTOR_RECORD_MIN 4

/* Appends a record's descriptors. FALSE if it claims more than it has room for. */
gboolean sb_descriptors_decode(GString *text, const guint8 *record, gsize size);
/* The records of `size` bytes that hold them, one after another, each with no next record. */
GByteArray *sb_descriptors_encode(const char *text, gsize size, GError **error);
