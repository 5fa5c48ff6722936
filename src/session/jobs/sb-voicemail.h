/* Many phones take their voicemail number from the older file of CPHS, so that follows the mailbox list. */
#pragma once

#include "sb-book.h"

/* Adds the steps for that, if the draft changes the voicemail entry. What cannot be done is reported. */
void sb_voicemail_follow(SbDraft *draft, SbReport *report);
