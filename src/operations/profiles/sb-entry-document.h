/* An entry of fixed dialling or barring as JSON, with every field that those lists have. */
#pragma once

#include "sb-document.h"
#include "sb-entry.h"

JsonObject *sb_entry_document_print(const SbEntry *entry);
/* NULL unless `object`, which may be NULL, is an entry that could be on a card. */
SbEntry *sb_entry_document_parse(JsonObject *object);
