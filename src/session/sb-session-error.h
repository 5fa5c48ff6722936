/* This layer's errors, and the refusals that more than one of its parts gives. */
#pragma once

#include "sb-disk.h"
#include "sb-image.h"
#include "sb-key.h"

#define SB_SESSION_ERROR (sb_session_error_quark())
#define SB_SESSION_FAIL(error, code, ...)                                                                    \
    (g_set_error(error, SB_SESSION_ERROR, SB_SESSION_ERROR_##code, __VA_ARGS__), FALSE)

typedef enum {
    SB_SESSION_ERROR_KEY_NEEDED,  /* answer sb_session_request(), then run the job again */
    SB_SESSION_ERROR_KEY,         /* a key is missing, wrong or blocked, or its last try lacks consent */
    SB_SESSION_ERROR_FORBIDDEN,   /* no key will help */
    SB_SESSION_ERROR_STALE,       /* the card was changed elsewhere; what was read of it has been dropped */
    SB_SESSION_ERROR_UNFINISHED,  /* a journal is open */
    SB_SESSION_ERROR_WORN,        /* the plan has met a worn record, which a new plan passes over */
    SB_SESSION_ERROR_DISTURBED,   /* see sb_undo_run() */
    SB_SESSION_ERROR_UNCONFIRMED, /* the job was to ask before writing; see SbJob */
    SB_SESSION_ERROR_NO_HISTORY,
    SB_SESSION_ERROR_FAILED,
} SbSessionError;

GQuark sb_session_error_quark(void);

/* These set the error and return FALSE. */
gboolean sb_session_error_wrong_code(SbKeyKind kind, GError **error);
gboolean sb_session_error_unfinished(const GError *cause, GError **error);
gboolean sb_session_error_other_writer(GError **error);
/* For a journal or a past change; this one is an SB_IMAGE_ERROR. */
gboolean sb_session_error_damaged_file(GError **error);
/* The sentences for a card with an open journal, and for an access that no key allows. */
const char *sb_session_error_describe_journal(void);
const char *sb_session_error_describe_never(void);
/* The sentence for a write that the card has accepted and not stored. */
const char *sb_session_error_describe_not_kept(void);

/* Both fail with the error of a read that has failed. The second moves it out of the image, which can then be
 * used again. */
gboolean sb_session_error_copy_from(const SbImage *image, GError **error);
gboolean sb_session_error_take_from(SbImage *image, GError **error);
