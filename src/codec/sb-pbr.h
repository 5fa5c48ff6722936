/* EF_PBR, which names the files of a phonebook (TS 31.102 4.4.2.1). */
#pragma once

#include "sb-bytes.h"

typedef enum {
    SB_TAG_ADN = 0xC0,
    SB_TAG_IAP,
    SB_TAG_EXT1,
    SB_TAG_SNE,
    SB_TAG_ANR,
    SB_TAG_PBC,
    SB_TAG_GRP,
    SB_TAG_AAS,
    SB_TAG_GAS,
    SB_TAG_UID,
    SB_TAG_EMAIL,
    SB_TAG_CCP1
} SbPbrTag;

typedef enum {
    SB_LINK_DIRECT = 0xA8,  /* type 1: the same record number as in EF_ADN */
    SB_LINK_INDEXED = 0xA9, /* type 2: through EF_IAP */
    SB_LINK_SHARED = 0xAA,  /* type 3: through a record number in another record */
} SbLink;

typedef struct {
    SbLink link;
    guint8 tag;
    guint16 id;
    guint8 sfi; /* 0 for none */
} SbPbrFile;

/* The SbPbrFiles of one record, in order: none for a blank record, NULL for a malformed one. */
GArray *sb_pbr_parse(const guint8 *record, gsize size);
/* How many bytes at the start of a record are lists of files and nothing else. */
gsize sb_pbr_sound_length(const guint8 *record, gsize size);
