/* Would fixed dialling allow this? (TS 31.102 4.2.24 and 4.2.30) */
#pragma once

#include "sb-book.h"
#include "sb-verdict.h"

/* `query` has a number, with a subaddress or a message centre if need be; or an access point. */
gboolean sb_fdn_check(SbDraft *draft, const SbEntry *query, gboolean sms, SbVerdict *verdict, GError **error);
