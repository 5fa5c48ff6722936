/* The page of text messages: a list of conversations, and the one that is chosen. */
#pragma once

#include "sb-page.h"

#define SB_TYPE_MESSAGES_PAGE (sb_messages_page_get_type())
G_DECLARE_FINAL_TYPE(SbMessagesPage, sb_messages_page, SB, MESSAGES_PAGE, SbPage)
