/* Telling apart the encodings of scripts other than Latin, by how much of a text they turn into likely
 * names. */
#pragma once

#include <glib.h>

/* NULL unless one makes sense of the share `needed`, from 0 to 1. `detected` is uchardet's answer, and
 * `local` the usual encoding of the user's language; or "". */
const char *sb_encoding_scripts_guess(const char *text, gsize size, const char *detected, const char *local,
                                      double needed);
