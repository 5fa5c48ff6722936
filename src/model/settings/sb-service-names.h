/* What the numbers of a service table stand for. */
#pragma once

#include <glib.h>

/* Translated. */
char *sb_service_name_on_usim(guint number);
char *sb_service_name_on_sim(guint number);
