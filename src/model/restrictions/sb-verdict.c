#include "sb-verdict.h"

#include "sb-entry-text.h"

#include <glib/gi18n.h>

gboolean sb_verdict_allows(const SbVerdict *verdict)
{
    return verdict->kind >= SB_VERDICT_EMERGENCY;
}

char *sb_verdict_describe(const SbVerdict *verdict)
{
    const SbEntry *entry = verdict->entry;

    switch (verdict->kind) {
    case SB_VERDICT_EMERGENCY:
        return g_strdup(_("Allowed. Emergency calls are always possible."));
    case SB_VERDICT_LISTED:
        if (verdict->centre)
            return g_strdup_printf(_("Allowed by “%s” in slot %u. The message centre is in slot %u."),
                                   sb_entry_title(entry), entry->slot, verdict->centre->slot);
        return g_strdup_printf(_("Allowed by “%s” in slot %u."), sb_entry_title(entry), entry->slot);
    case SB_VERDICT_LISTED_IF_CENTRE:
        return g_strdup_printf(
            _("Allowed by “%s” in slot %u, if the message centre’s number is on the list too."),
            sb_entry_title(entry), entry->slot);
    case SB_VERDICT_LISTED_THROUGH_CENTRE:
        return g_strdup_printf(_("Allowed by “%s” in slot %u, through the message centre %s."),
                               sb_entry_title(entry), entry->slot, entry->smsc);
    case SB_VERDICT_OTHER_CENTRE:
        return g_strdup_printf(
            _("Not allowed: “%s” in slot %u allows it only through the message centre %s."),
            sb_entry_title(entry), entry->slot, entry->smsc);
    case SB_VERDICT_CENTRE_REFUSED:
        return g_strdup_printf(
            _("Not allowed: “%s” in slot %u covers the number, but no entry covers the message centre."),
            sb_entry_title(entry), entry->slot);
    case SB_VERDICT_OTHER_FORM:
        return g_strdup_printf(
            _("Not allowed: “%s” in slot %u has it as %s, and phones take the national and the international form for different numbers."),
            sb_entry_title(entry), entry->slot, entry->number);
    case SB_VERDICT_ONE_DIGIT_OFF:
        return g_strdup_printf(
            _("Not allowed: no entry covers it. “%s” in slot %u has %s, which differs in one digit."),
            sb_entry_title(entry), entry->slot, entry->number);
    default:
        return g_strdup(_("Not allowed: no entry covers it."));
    }
}

void sb_verdict_clear(SbVerdict *verdict)
{
    sb_entry_free(verdict->entry);
    sb_entry_free(verdict->centre);
    g_clear_pointer(&verdict->offers, g_ptr_array_unref);
    *verdict = (SbVerdict){0};
}
