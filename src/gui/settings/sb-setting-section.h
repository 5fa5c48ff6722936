/* One setting on a page: its records' rows, remarks on it, and a live preview of its effect. */
#pragma once

#include "sb-setting.h"

#include <adwaita.h>

/* What was read of a setting, on the worker thread. */
typedef struct {
    SbSettingId id;
    SbFile *file;     /* a copy */
    GPtrArray *texts; /* for each record, those of sb_setting_get_all() */
    GPtrArray *remarks;
    GArray *differences; /* SbSettingDifference */
    char *imsi;
    gboolean editable;
} SbSettingView;

#define SB_TYPE_SETTING_SECTION (sb_setting_section_get_type())
G_DECLARE_FINAL_TYPE(SbSettingSection, sb_setting_section, SB, SETTING_SECTION, GtkBox)

/* Emits "changed". */
GtkWidget *sb_setting_section_new(const SbSettingView *view);
/* Appends the SbSettingEdits that the user has made. FALSE if one of them cannot be applied. */
gboolean sb_setting_section_collect(SbSettingSection *self, GPtrArray *edits);
/* Whether it was made for the same bytes. */
gboolean sb_setting_section_is_of(SbSettingSection *self, const SbSettingView *view);
void sb_setting_section_set_editable(SbSettingSection *self, gboolean editable);
SbSettingId sb_setting_section_id(SbSettingSection *self);
void sb_setting_section_hide_title(SbSettingSection *self);
/* Whether what the user has entered cannot be applied. */
gboolean sb_setting_section_has_problem(SbSettingSection *self);
