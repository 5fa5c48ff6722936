/* The names of mobile networks, from the package mobile-broadband-provider-info where that is installed. */
#pragma once

#include <glib.h>

/* Reads the package's file, unless that has been done. Any thread may call this and the next. */
void sb_network_names_load(void);
/* For "234-15", its operators and its country, as far as they are known; else empty. Several companies may
 * sell one network, and nothing says which of them runs it, so all are named. */
char *sb_network_names_describe(const char *network);
