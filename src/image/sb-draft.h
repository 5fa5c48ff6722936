/* A plan in the making: a view of an image with the steps so far applied. The image is not changed. */
#pragma once

#include "sb-flaw.h"
#include "sb-plan.h"

/* Gets the keys for `part`. If the user does without them, it sets `*refusal` to a sentence that says why. */
typedef gboolean (*SbPermitFunc)(gpointer data, const SbPlan *part, char **refusal, GError **error);

typedef struct {
    SbImage *image;
    SbPlan *plan;
    GHashTable *changed; /* SbFile of the image to an SbFile with the records that the plan sets */
    guint group;
    guint misses; /* reads of records that cannot be read, and writes to those that are worn */
    SbFlaw first_miss, last_miss;
    guint8 *filler;
    SbPermitFunc permit; /* NULL allows all */
    /* Whether the user can write the file without a key that only its issuer has. NULL stands for yes. */
    gboolean (*is_users)(gpointer data, SbFile *file);
    gpointer permit_data;       /* for both */
    gboolean voicemail_settled; /* the plan says itself what the second voicemail number is to be */
} SbDraft;

SbDraft *sb_draft_new(SbImage *image);
/* Whether upkeep that nobody asked for may write this record: it is sound, and needs no issuer's key. */
gboolean sb_draft_can_keep_up(SbDraft *draft, SbFile *file, guint record);
void sb_draft_free(SbDraft *draft);

/* Never NULL: a record that cannot be read counts as a miss and reads as FF. */
const guint8 *sb_draft_get(SbDraft *draft, SbFile *file, guint record);
/* For readers that can do without a record: sets the misses back to `misses`, and says if there were more. */
gboolean sb_draft_forgive(SbDraft *draft, guint misses);
/* Adds a step unless the record holds these bytes already. A step to a worn record counts as a miss. Not for
 * cyclic files. */
void sb_draft_put(SbDraft *draft, SbFile *file, guint record, const guint8 *bytes);
void sb_draft_fill(SbDraft *draft, SbFile *file, guint record, guint8 value);
/* A copy of all records, for sb_draft_put_all(). */
guint8 *sb_draft_get_all(SbDraft *draft, SbFile *file);
void sb_draft_put_all(SbDraft *draft, SbFile *file, const guint8 *bytes);
gboolean sb_draft_is_active(SbDraft *draft, SbFile *file);
void sb_draft_set_active(SbDraft *draft, SbFile *file, gboolean active);

/* Shows a step's old or new bytes in the view, and adds no step. */
void sb_draft_assume(SbDraft *draft, const SbStep *step, const guint8 *bytes);
/* The same for a record that is to count as empty. */
void sb_draft_assume_blank(SbDraft *draft, SbFile *file, guint record);

/* Marks a point where the plan may stop. */
void sb_draft_end_group(SbDraft *draft);
/* Makes one group of the steps from `length` on, and ends it. */
void sb_draft_join(SbDraft *draft, guint length);
/* Notes that the plan is right only while `file` stays as it was read. */
void sb_draft_depend(SbDraft *draft, const SbFile *file);
/* Takes back the steps made since the plan had `length` of them. */
void sb_draft_rewind(SbDraft *draft, guint length);
guint sb_draft_length(const SbDraft *draft);
/* For parts of a plan that can be left out: takes back the steps from `length` on if their keys are not to be
 * had, and then sets `*refusal` to a sentence that says why. */
gboolean sb_draft_permit(SbDraft *draft, guint length, char **refusal, GError **error);
/* The plan; or NULL if there have been misses. */
SbPlan *sb_draft_finish(SbDraft *draft, const char *title, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbDraft, sb_draft_free)
