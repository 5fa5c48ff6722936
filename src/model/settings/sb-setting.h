/* A card's settings files, of which it may have one copy for the USIM and another for GSM phones. */
#pragma once

#include "sb-catalog.h"
#include "sb-setting-info.h"

/* New values for one record. */
typedef struct {
    SbSettingId id;
    guint record;
    GHashTable *texts; /* SbValue to its new text */
} SbSettingEdit;

typedef struct {
    const SbValue *value;
    char *text; /* in the second copy */
} SbSettingDifference;

/* The setting that a name stands for on this card: without the newer list of preferred networks, the older
 * one is meant. */
SbSettingId sb_setting_resolve(SbImage *image, SbSettingId id);

/* The copy that is shown, or with `second` the other one; NULL if there is none. */
SbFile *sb_setting_file(SbImage *image, SbSettingId id, gboolean second);
/* The copy that is shown, with all of its records read. */
SbFile *sb_setting_read(SbImage *image, SbSettingId id, GError **error);
/* Whether this copy of a setting has the value at all. */
gboolean sb_setting_offers(const SbFile *file, const SbValue *value);
/* The text of each of a record's values, in their order; NULL for one that has no place or meaning there. */
GPtrArray *sb_setting_get_all(SbImage *image, SbSettingId id, SbFile *file, guint record);
/* Adds sentences on what the service table voids, and on damage. */
void sb_setting_remarks(SbImage *image, SbSettingId id, GPtrArray *remarks);

/* An SbSettingDifference for each value that the second copy has otherwise. */
GArray *sb_setting_compare_copies(SbImage *image, SbSettingId id);

SbSettingEdit *sb_setting_edit_new(SbSettingId id, guint record);
void sb_setting_edit_free(SbSettingEdit *edit);
/* Makes it an edit of the setting that sb_setting_resolve() gives. */
void sb_setting_edit_resolve(SbSettingEdit *edit, SbImage *image);

/* Gives `bytes`, of this copy of a list, the entries of another. FALSE if not all of them fit. */
gboolean sb_setting_copy_list(SbSettingId id, const SbFile *file, guint8 *bytes, const guint8 *source,
                              gsize source_size);

/* Plans it for both copies. */
gboolean sb_setting_plan(SbDraft *draft, const SbSettingEdit *edit, GError **error);
/* Why a plan could take the card off the network; NULL if it could not. */
const char *sb_setting_risk(const SbPlan *plan);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbSettingEdit, sb_setting_edit_free)
