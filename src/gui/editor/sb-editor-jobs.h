/* The editor's jobs, which run on the worker thread. */
#pragma once

#include "sb-book-usage.h"
#include "sb-edit.h"

typedef struct {
    SbListId list;
    guint slot;
    SbEntry *entry;
    SbShape shape;
    GPtrArray *groups;
    guint capacity;
    gboolean full;
} SbEditorReading;

typedef struct {
    SbListId list;
    SbEntry *original;
    gboolean gone; /* set by the job */
} SbEditorCheck;

/* For what has come of a save that was cut short. */
typedef struct {
    SbListId list;
    SbEntry *saved; /* with the slot that it was meant for */
    gboolean was_new;
    SbEntry *found; /* set by the job, if it is on the card */
} SbEditorSearch;

void sb_editor_reading_free(gpointer data);
void sb_editor_check_free(gpointer data);
void sb_editor_search_free(gpointer data);
/* This and the next three are SbJobFuncs. For an SbEditorReading. */
gboolean sb_editor_jobs_read(SbJob *job, gpointer data, GError **error);
/* For an SbEditorSearch. While a change is unfinished, it does not look. */
gboolean sb_editor_jobs_find(SbJob *job, gpointer data, GError **error);
/* For an SbEditorCheck. Fails where the slot cannot be seen. */
gboolean sb_editor_jobs_check(SbJob *job, gpointer data, GError **error);
/* For an SbEdit. Asks for the hidden key if the entry needs it, since the window's menu is out of reach
 * behind the dialog. */
gboolean sb_editor_jobs_write(SbJob *job, gpointer data, GError **error);
