/* Entries and reports as --json prints them; see docs/command-line.md. */
#pragma once

#include "sb-report.h"

#include <json-glib/json-glib.h>

JsonArray *sb_strings_to_json(const GPtrArray *strings);
JsonObject *sb_entry_to_json(const SbEntry *entry);
JsonObject *sb_report_to_json(const SbReport *report);
