/* Entries, messages and reports as --json prints them; see docs/command-line.md. */
#pragma once

#include "sb-message.h"
#include "sb-report.h"

#include <json-glib/json-glib.h>

JsonArray *sb_json_from_strings(const GPtrArray *strings);
JsonObject *sb_json_from_entry(const SbEntry *entry);
JsonObject *sb_json_from_message(const SbMessage *message);
JsonObject *sb_json_from_report(const SbReport *report);
