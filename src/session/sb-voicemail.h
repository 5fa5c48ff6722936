/* Many phones take their voicemail number from an older file, that of CPHS, so it follows the mailbox list.
 */
#pragma once

#include "sb-session.h"

/* Adds the steps for that, if the job's draft changes the voicemail entry. What cannot be done is reported.
 */
void sb_voicemail_follow(SbJob *job);
