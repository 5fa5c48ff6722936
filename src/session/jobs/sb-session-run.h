/* Running a job: in one transaction, and again if it meets a worn record. */
#pragma once

#include "sb-job.h"

/* `job` may be NULL. */
gboolean sb_session_run(SbSession *session, SbJob *job, SbJobFunc func, gpointer data, GError **error);
