/* How the window tells what its connection is doing: toasts, the progress of a write, and asking for keys. */
#pragma once

#include "sb-connection.h"

#include <adwaita.h>

typedef struct SbFeedback SbFeedback;

/* The parts of the window that it uses, which must outlast it. */
typedef struct {
    GtkWindow *window;
    AdwToastOverlay *toasts;
    GtkRevealer *progress_bar;
    GtkProgressBar *progress;
} SbFeedbackParts;

SbFeedback *sb_feedback_new(SbConnection *connection, const SbFeedbackParts *parts);
void sb_feedback_free(SbFeedback *self);
