/* The files that the standards name, the services that a card offers, and the keys that files need. */
#pragma once

#include "sb-draft.h"
#include "sb-list-info.h"
#include "sb-list-name.h"
#include "sb-model-error.h"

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

gboolean sb_catalog_has_usim(const SbImage *image);
/* The file with this id in the USIM, or in DF_GSM on a card without one. */
SbFile *sb_catalog_home_file(SbImage *image, guint16 id);
/* The contents of a transparent file of at least `size` bytes, or NULL. */
const guint8 *sb_catalog_read_transparent(SbImage *image, SbFile *file, gsize size);
/* Asks EF_UST, or without a USIM EF_SST. Service 0 is always there, and so is any if the table is not. */
gboolean sb_catalog_has_service(SbImage *image, guint service);
/* What the standards demand, for a file whose own rules cannot be read. */
SbRule sb_catalog_standard_rule(const char *path, SbAccess access);
