/* Gathers rows under a heading, so that what several of them have in common is said once. */
#pragma once

#include "sb-item.h"

#include <gio/gio.h>

typedef struct SbSection SbSection;

typedef enum {
    SB_FOLD_NEVER,
    SB_FOLD_IF_LONG,
    SB_FOLD_ALWAYS
} SbFolding;

/* `subtitle` may be NULL. */
SbSection *sb_section_new(const char *title, const char *subtitle, SbTone tone);
void sb_section_free(SbSection *self);

/* If other rows have the same `gist`, that stands above them and the row's note becomes `rest`. Both may be
 * NULL. */
void sb_section_add(SbSection *self, SbItem *row, const char *gist, const char *rest);
void sb_section_add_remark(SbSection *self, const char *text, SbTone tone);
/* A remark that is about the rows, and so is not counted among them. */
void sb_section_add_preface(SbSection *self, const char *text, SbTone tone);
guint sb_section_count(const SbSection *self);
/* Appends the heading and the rows to `rows`, unless there are none. */
void sb_section_append_to(SbSection *self, GListStore *rows, SbFolding folding);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbSection, sb_section_free)
