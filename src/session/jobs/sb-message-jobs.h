/* The jobs on messages that both the window and the command line run. */
#pragma once

#include "sb-message-store.h"
#include "sb-message-writer.h"
#include "sb-session.h"

typedef struct {
    SbMessageScope scope;
    gboolean with_names; /* which takes reading the contacts */
    /* Set by the job. */
    GPtrArray *messages;
    SbPool slots;
} SbMessageList;

typedef struct {
    GArray *slots;       /* guint; any of a message's slots stands for all of it */
    GPtrArray *expected; /* the SbMessages that the user saw in those slots; may be empty */
} SbMessageDeletion;

typedef struct {
    SbMessageScope scope;
    SbMessageFormat format;
    char *filename; /* NULL to save nothing */
    /* Set by the job. */
    char *text;
    guint count;
} SbMessageExport;

/* SbJobFuncs, each for the struct of its name. */
gboolean sb_message_jobs_list(SbJob *job, gpointer data, GError **error);
gboolean sb_message_jobs_delete(SbJob *job, gpointer data, GError **error);
gboolean sb_message_jobs_export(SbJob *job, gpointer data, GError **error);
/* An SbJobFunc for an SbProposal, to erase all messages and what is left of deleted ones. */
gboolean sb_message_jobs_propose_clearing(SbJob *job, gpointer data, GError **error);

void sb_message_list_clear(SbMessageList *list);
SbMessageDeletion *sb_message_deletion_new(void);
void sb_message_deletion_free(SbMessageDeletion *deletion);
void sb_message_export_clear(SbMessageExport *export);
/* "Exported 3 messages". */
char *sb_message_export_title(const SbMessageExport *export);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SbMessageList, sb_message_list_clear)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbMessageDeletion, sb_message_deletion_free)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SbMessageExport, sb_message_export_clear)
