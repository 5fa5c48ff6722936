/* Where the standards put each list, and which service announces it. */
#pragma once

#include "sb-file.h"
#include "sb-list-name.h"

#define SB_PHONEBOOK SB_TELECOM "/5F3A"
#define SB_LOCAL_PHONEBOOK SB_USIM "/5F3A"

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

const SbListInfo *sb_list_info(SbListId id);
gboolean sb_list_lookup(const char *name, SbListId *id, GError **error);
