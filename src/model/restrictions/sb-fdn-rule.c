#include "sb-fdn-rule.h"

#include "sb-number.h"

#include <string.h>

/* With no more digits, a number is a country, an area or a kind of service. */
#define BROAD_DIGITS 4

gboolean sb_fdn_rule_covers(const char *listed, const char *dialled)
{
    g_autofree char *pattern = sb_number_digits(listed);
    g_autofree char *digits = sb_number_digits(dialled);

    if (!*pattern || !strchr(listed, '+') != !strchr(dialled, '+'))
        return FALSE;
    for (gsize i = 0; pattern[i]; i++) {
        gboolean matches = pattern[i] == '?' ? g_ascii_isdigit(digits[i]) : pattern[i] == digits[i];

        if (!matches)
            return FALSE;
    }
    return TRUE;
}

static gboolean is_broad(const char *number)
{
    static const char *const emergency[] = {"112", "911", "999", "000", "110", "119", NULL};
    gsize fixed = 0;

    /* In most countries, 00 stands for the plus. */
    for (const char *p = g_str_has_prefix(number, "00") ? number + 2 : number; *p; p++)
        fixed += *p != '?' && *p != '+';
    /* Such as *100#, which nothing follows. */
    if (fixed > 2 && g_str_has_suffix(number, "#"))
        return FALSE;
    return *number && fixed <= BROAD_DIGITS && !g_strv_contains(emergency, number);
}

void sb_fdn_rule_warn_if_broad(const SbEntry *entry, SbReport *report)
{
    if (is_broad(entry->number))
        sb_report_add(report, &(SbReportItem){
                                  .event = SB_EVENT_BROAD_ENTRY, .field = "number", .value = entry->number});
}
