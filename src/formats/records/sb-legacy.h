/* The files of Gammu, pySimReader and monoSIM. */
#pragma once

#include "sb-contact-file.h"
#include "sb-input.h"

gboolean sb_legacy_read_gammu(SbInput *input, SbContactFile *file, GError **error);
gboolean sb_legacy_read_pysimreader(SbInput *input, SbContactFile *file, GError **error);
gboolean sb_legacy_read_monosim(SbInput *input, SbContactFile *file, GError **error);
