/* The part of a restore that is about messages. */
#pragma once

#include "sb-restoring.h"

/* A backup that has no file of messages leaves the card's alone. */
gboolean sb_restore_messages(const SbRestoring *restoring, GError **error);
