/* The steps of making a profile: getting its entries, asking for its name, and storing it. */
#pragma once

#include "sb-connection.h"
#include "sb-profile.h"

#include <gtk/gtk.h>

typedef enum {
    SB_PROFILE_FROM_NOTHING,
    SB_PROFILE_FROM_CARD,
    SB_PROFILE_FROM_FILE
} SbProfileOrigin;

/* `report` tells where a profile of the same name has gone. */
typedef void (*SbProfileMadeFunc)(gpointer owner, const SbProfile *profile, SbProfileOrigin origin,
                                  SbReport *report);

void sb_profile_maker_start(GtkWidget *owner, SbConnection *connection, SbProfileOrigin origin,
                            SbProfileMadeFunc made);
