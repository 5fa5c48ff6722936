/* A contact as a file has it, before it is fitted to a card. */
#pragma once

#include "sb-amount.h"
#include "sb-number-kind.h"
#include "sb-report.h"

/* That are kept of one contact: far more than any card holds. */
#define SB_VALUES_OF_A_KIND_MAX 64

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
    char *number;   /* normalised */
    char *label;    /* the file's own word for it, or NULL */
    gboolean noted; /* the label is a note from beside the number */
} SbContactNumber;

typedef struct {
    const char *file; /* interned; NULL unless several files or sheets are read */
    guint line;
    gboolean own; /* from our own export, so it is to come back exactly */
    /* What its name is if it does not hold the other part: a table may have "Name" beside "Surname". */
    SbNamePart name_stands_for;
    char *names[SB_N_NAME_PARTS];
    char *core_name;  /* without titles and middle names, where the file tells them apart; or NULL */
    gboolean company; /* it has only a company's name */
    SbEntry *entry;   /* all but the numbers; the name is set by sb_contact_finish() */
    GArray *numbers;  /* SbContactNumber */
    SbReport *notes;  /* what could not be used; NULL if all could */
    guint values;     /* how many numbers, addresses and groups it was offered */
    SbAmount total;   /* of this and the file's earlier contacts */
} SbContact;

SbContact *sb_contact_new(guint line);
/* `contact` may be NULL. */
void sb_contact_free(SbContact *contact);
/* Call before each value. FALSE past the limit, where the file will be refused and no more work is due. */
gboolean sb_contact_count_value(SbContact *contact);
void sb_contact_note_item(SbContact *contact, const SbReportItem *item);
/* `field` and `value` may be NULL. */
void sb_contact_note(SbContact *contact, SbEvent event, const char *field, const char *value);
/* For a value beyond as many of its kind as a contact can have. */
void sb_contact_note_no_place(SbContact *contact, const char *field, const char *value);
/* `line` may be 0 for the contact's own. */
void sb_contact_note_unread(SbContact *contact, guint line, const char *text);
/* Notes a number or an address in `text`, if it has one, which stands in a field that is not imported. */
void sb_contact_note_stray(SbContact *contact, guint line, const char *field, const char *text);
/* Notes `value` itself. */
void sb_contact_note_unused(SbContact *contact, guint line, const char *field, const char *value);
/* The first value of each part stands. */
void sb_contact_set_name(SbContact *contact, SbNamePart part, const char *text);
/* So does the first second name. */
void sb_contact_set_second_name(SbContact *contact, const char *text);
void sb_contact_add_addresses(SbContact *contact, const char *text);
/* Passes over the groups that every contact of an address book is in. */
void sb_contact_add_group(SbContact *contact, const char *name);
/* Of an array that sb_contact_append() has filled. */
SbAmount sb_contact_total(const GPtrArray *contacts);
/* Takes the contact into `contacts`. Fails when they are over a limit. */
gboolean sb_contact_append(SbContact *contact, GPtrArray *contacts, GError **error);
/* Settles its name first. */
gboolean sb_contact_finish(SbContact *contact, GPtrArray *contacts, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbContact, sb_contact_free)
