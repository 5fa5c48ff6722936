/* The lists that a card can have, by name alone. Where each lies on a card is in sb-list-info.h. */
#pragma once

#include <glib.h>

typedef enum {
    SB_LIST_CONTACTS,
    SB_LIST_LOCAL,
    SB_LIST_GSM, /* see sb-gsm-list.h */
    SB_LIST_FDN,
    SB_LIST_BDN,
    SB_LIST_SDN,
    SB_LIST_OWN,
    SB_LIST_MAILBOX,
    SB_LIST_INCOMING,
    SB_LIST_OUTGOING,
    SB_N_LISTS,
    /* They have no entries, and are no book, but reports and restores name them as they do a list. */
    SB_LIST_MESSAGES = SB_N_LISTS
} SbListId;

typedef struct {
    const char *name;  /* on the command line */
    const char *title; /* untranslated */
} SbListName;

const SbListName *sb_list_name(SbListId id);
SbListId sb_list_id(const SbListName *name);
/* Translated. */
const char *sb_list_title(SbListId id);
/* Whether it is one of the lists of people, as against restrictions, services and calls. */
gboolean sb_list_holds_contacts(SbListId id);
/* Whether phones compare its entries with the start of what is dialled. A number's two forms differ there. */
gboolean sb_list_is_restriction(SbListId id);
