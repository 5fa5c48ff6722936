/* A contact as a file has it, before it is fitted to a card. */
#pragma once

#include "sb-number-kind.h"
#include "sb-report.h"

#define SB_CONTACTS_MAX 100000
/* Numbers, addresses and groups in a whole file, used or not. */
#define SB_VALUES_MAX 500000

typedef enum {
    SB_NAME_FULL,
    SB_NAME_GIVEN,
    SB_NAME_MIDDLE,
    SB_NAME_FAMILY,
    SB_NAME_COMPANY,
    SB_N_NAME_PARTS
} SbNamePart;

typedef struct {
    SbNumberKind kind;
    gboolean preferred;
    char *number; /* normalised */
    char *label;  /* the file's own word for it, or NULL */
} SbContactNumber;

/* A number as the file has it. */
typedef struct {
    const char *text;
    SbNumberKind kind;
    gboolean preferred;
    const char *label;   /* may be NULL */
    gboolean from_table; /* so a spreadsheet may have ruined it */
} SbNumberOffer;

typedef struct {
    guint line;
    gboolean own;                 /* from our own export, so it is to come back exactly */
    gboolean name_may_be_surname; /* its table has no column for surnames */
    char *names[SB_N_NAME_PARTS];
    char *core_name;     /* without titles and middle names, where the file tells them apart; or NULL */
    SbEntry *entry;      /* all but the numbers; the name is set by sb_contact_finish() */
    GArray *numbers;     /* SbContactNumber */
    SbReport *notes;     /* what could not be used; NULL if all could */
    guint values;        /* how many numbers, addresses and groups it was offered */
    guint values_before; /* and the file's earlier contacts were */
} SbContact;

SbContact *sb_contact_new(guint line);
void sb_contact_free(SbContact *contact);
/* `field` and `value` may be NULL. */
void sb_contact_note(SbContact *contact, SbEvent event, const char *field, const char *value);
/* The first value of each part stands. */
void sb_contact_set_name(SbContact *contact, SbNamePart part, const char *text);
/* Checks the number, and keeps it or notes why not. */
void sb_contact_add_number(SbContact *contact, const SbNumberOffer *offer);
/* For its e-mail addresses or its groups. */
void sb_contact_add_string(SbContact *contact, GPtrArray *strings, const char *text);
/* Passes over the groups that every contact of an address book is in. */
void sb_contact_add_group(SbContact *contact, const char *name);
/* Settles the name, and takes the contact into `contacts`. Fails when the file is over a limit. */
gboolean sb_contact_finish(SbContact *contact, GPtrArray *contacts, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbContact, sb_contact_free)
