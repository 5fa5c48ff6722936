/* One file as a diagnosis describes it, with nothing that a person or a provider has stored. */
#pragma once

#include "sb-document.h"
#include "sb-file.h"

/* From what has been read of the file. `rules` has one for each access. */
JsonObject *sb_file_diagnosis_new(const SbFile *file, const SbRule *rules);
