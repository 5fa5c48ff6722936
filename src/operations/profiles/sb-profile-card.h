/* A profile as the image of a card with nothing but fixed dialling, and more room than any real one. That
 * lets a profile be edited, and imported into, as a card is. */
#pragma once

#include "sb-profile.h"

SbImage *sb_profile_card_new(const SbProfile *profile, GError **error);
