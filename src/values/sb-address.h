/* E-mail addresses as people and programs write them. */
#pragma once

#include <glib.h>

/* Without "mailto:" (RFC 6068) and its escapes, or a name and angle brackets round it. */
char *sb_address_unwrap(const char *text);
/* Each address of a list such as "a@example.org; Bob <b@example.org>", unwrapped. Other text comes whole. */
char **sb_address_split(const char *list);
gboolean sb_address_is_likely(const char *text);
