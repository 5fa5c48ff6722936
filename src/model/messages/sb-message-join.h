/* Joining the records of EF_SMS into messages. */
#pragma once

#include "sb-file.h"
#include "sb-message.h"

/* The SbMessages in the records that have been read, deleted ones too, by their lowest slot. A record that
 * cannot be read is a damaged message. `reports` is EF_SMSR, or NULL. */
GPtrArray *sb_message_join(const SbFile *file, const SbFile *reports);
