/* Countries, as regions such as "GB". The regions that are returned are interned. */
#pragma once

#include "sb-bytes.h"

/* From what a user gives: "GB", "44", "+44" or "0044". Sets `*code` to the country code, even one that is not
 * known; or to 0. */
const char *sb_country_parse(const char *text, guint *code, GError **error);
/* That of a number which begins with '+'; or NULL. */
const char *sb_country_of_number(const char *number);
/* Where the subscriber's network is; or NULL. */
const char *sb_country_of_imsi(const char *imsi);
/* That of the user's locale; or NULL. */
const char *sb_country_of_user(void);
/* In the user's language. */
char *sb_country_name(const char *region);
