/* The changes to a list that both the window and the command line make, as jobs. */
#pragma once

#include "sb-session.h"

typedef enum {
    SB_EDIT_ADD,    /* `entries`; the slots that they took go to `slots` */
    SB_EDIT_CHANGE, /* `fields` of each of `slots`, to those of the one in `entries` */
    SB_EDIT_DELETE, /* `slots` */
    SB_EDIT_CLEAR,
    SB_EDIT_ADD_GROUP,
    SB_EDIT_RENAME_GROUP,
    SB_EDIT_DELETE_GROUP,
} SbEditKind;

typedef struct {
    SbEditKind kind;
    SbListId list;
    GPtrArray *entries;  /* SbEntry */
    GArray *slots;       /* guint */
    GPtrArray *expected; /* the SbEntrys that the user saw in those slots, if any; each must still be there */
    SbFields fields;
    gboolean shorten; /* names that are too long for the list are cut, not refused */
    char *group, *new_group;
    char *title; /* set by planning: what was done, in the user's words */
} SbEdit;

SbEdit *sb_edit_new(SbEditKind kind, SbListId list);
void sb_edit_free(SbEdit *edit);
/* Whether what a slot holds passes for the entry that was seen there. Its details may have changed. */
gboolean sb_edit_is_same_entry(const SbEntry *held, const SbEntry *seen);
/* Whether a failure to get `seen` from its slot says nothing about it: a hidden entry goes out of sight again
 * when its card has been away. */
gboolean sb_edit_is_out_of_sight(const SbEntry *seen, const GError *error);
/* Fails unless each of these SbEntrys is still in its slot. Another program, or a change that was under way,
 * may have put others there. */
gboolean sb_edit_check_expected(SbBook *book, const GPtrArray *expected, GError **error);
/* SbJobFuncs for an SbEdit. The first only finds out whether it can be done. */
gboolean sb_edit_plan(SbJob *job, gpointer data, GError **error);
gboolean sb_edit_write(SbJob *job, gpointer data, GError **error);

/* An SbJobFunc for a GPtrArray of SB_EDIT_DELETEs in different lists, which it writes as one change. */
gboolean sb_edit_write_deletions(SbJob *job, gpointer data, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbEdit, sb_edit_free)
