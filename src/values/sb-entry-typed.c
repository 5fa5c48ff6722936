#include "sb-entry-typed.h"

#include "sb-address.h"
#include "sb-phrase.h"

static void trim(char **text, const char *stored)
{
    if (g_strcmp0(*text, stored) != 0)
        sb_take_string(text, sb_phrase_trim(*text));
}

static void tidy_strings(GPtrArray *strings, const GPtrArray *stored, char *(*tidy)(const char *))
{
    for (guint i = 0; i < strings->len; i++)
        if (!sb_strings_have(stored, strings->pdata[i]))
            sb_take_string((char **)&strings->pdata[i], tidy(strings->pdata[i]));
}

void sb_entry_typed_tidy(SbEntry *entry, const SbEntry *stored)
{
    g_autoptr(SbEntry) blank = sb_entry_new();

    if (!stored)
        stored = blank;
    trim(&entry->name, stored->name);
    trim(&entry->second_name, stored->second_name);
    for (guint i = 0; i < entry->extra_numbers->len; i++) {
        SbExtraNumber *extra = entry->extra_numbers->pdata[i];
        const SbExtraNumber *old = i < stored->extra_numbers->len ? stored->extra_numbers->pdata[i] : NULL;

        trim(&extra->label, old ? old->label : NULL);
    }
    tidy_strings(entry->emails, stored->emails, sb_address_unwrap);
    tidy_strings(entry->groups, stored->groups, sb_phrase_trim);
}

void sb_entry_typed_warn(const SbEntry *entry, SbReport *report)
{
    for (guint i = 0; i < entry->emails->len; i++) {
        const char *address = entry->emails->pdata[i];

        if (*address && !sb_address_is_likely(address))
            sb_report_add(report,
                          &(SbReportItem){.event = SB_EVENT_ODD_ADDRESS, .field = "email", .value = address});
    }
}
