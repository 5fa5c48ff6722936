/* Deleting and exporting messages, in the window. */
#pragma once

#include "sb-message-jobs.h"
#include "sb-page.h"

/* Asks first if there are several. */
void sb_message_flows_delete(SbPage *page, const GPtrArray *messages);
/* Begins with a file chooser. */
void sb_message_flows_export(SbPage *page, SbMessageFormat format, SbMessageScope scope);
