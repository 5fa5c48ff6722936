/* Where the standards put each list, and which service announces it. Also this layer's errors. */
#pragma once

#include "sb-draft.h"
#include "sb-list-name.h"

#define SB_MODEL_ERROR (sb_model_error_quark())
#define SB_MODEL_FAIL(error, code, ...)                                                                      \
    (g_set_error(error, SB_MODEL_ERROR, SB_MODEL_ERROR_##code, __VA_ARGS__), FALSE)

typedef enum {
    SB_MODEL_ERROR_INVALID,     /* the request makes no sense */
    SB_MODEL_ERROR_UNAVAILABLE, /* the card lacks that list, field or file */
    SB_MODEL_ERROR_INACTIVE,    /* it has it, but switched off */
    SB_MODEL_ERROR_NO_ROOM,
    SB_MODEL_ERROR_HIDDEN,
} SbModelError;

#define SB_PHONEBOOK SB_TELECOM "/5F3A"
#define SB_LOCAL_PHONEBOOK SB_USIM "/5F3A"
#define SB_ID_PBR 0x4F30
#define SB_ID_PSC 0x4F22
#define SB_ID_CC 0x4F23
#define SB_ID_PUID 0x4F24
#define SB_EF_UST SB_USIM "/6F38"
#define SB_EF_EST SB_USIM "/6F56"
#define SB_EF_HIDDEN_KEY SB_USIM "/6FC3"
#define SB_EF_SST SB_GSM "/6F38"
#define SB_EF_LOCI SB_GSM "/6F7E"
/* These are in both SB_USIM and SB_GSM. */
#define SB_ID_IMSI 0x6F07
#define SB_ID_ECC 0x6FB7
#define SB_ID_MBI 0x6FC9

/* A file of dialling records. */
typedef struct {
    const char *path;
    const char *ext;
    guint service, ext_service; /* 0 for none */
    guint tail;                 /* bytes of a record after its name */
} SbPlace;

typedef struct {
    SbPlace usim, sim;
    const char *phonebook; /* a directory that comes before the places, if it has an EF_PBR */
    guint8 key;            /* what the standard demands for an update */
    gboolean calls;        /* written by the phone, so entries can only be removed */
} SbListInfo;

GQuark sb_model_error_quark(void);

const SbListInfo *sb_list_info(SbListId id);
gboolean sb_list_lookup(const char *name, SbListId *id, GError **error);

gboolean sb_catalog_has_usim(const SbImage *image);
/* The file with this id in the USIM, or in DF_GSM on a card without one. */
SbFile *sb_catalog_home_file(SbImage *image, guint16 id);
/* The contents of a transparent file of at least `size` bytes, or NULL. */
const guint8 *sb_catalog_read_transparent(SbImage *image, SbFile *file, gsize size);
/* Asks EF_UST, or without a USIM EF_SST. Service 0 is always there, and so is any if the table is not. */
gboolean sb_catalog_has_service(SbImage *image, guint service);
/* What the standards demand, for a file whose own rules cannot be read. */
SbRule sb_catalog_standard_rule(const char *path, SbAccess access);
