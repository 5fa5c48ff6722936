#include "sb-restore.h"

#include "sb-backup.h"
#include "sb-restore-list.h"
#include "sb-restore-setting.h"

#include <glib/gi18n.h>

gboolean sb_restore_check_only(const char *name, GError **error)
{
    SbSettingId setting;
    SbListId list;

    if (!name || sb_setting_lookup(name, &setting, NULL))
        return TRUE;
    return sb_list_lookup(name, &list, error);
}

static gboolean is_wanted(const SbRestore *restore, const char *name)
{
    return !restore->only || g_str_equal(restore->only, name);
}

gboolean sb_restore_plan(SbDraft *draft, const SbRestore *restore, SbReport *report, GError **error)
{
    /* Fixed dialling comes last, because on a SIM it shuts the contacts away. */
    static const SbListId order[SB_N_LISTS] = {
        SB_LIST_CONTACTS, SB_LIST_LOCAL,    SB_LIST_GSM,      SB_LIST_SDN, SB_LIST_OWN,
        SB_LIST_MAILBOX,  SB_LIST_INCOMING, SB_LIST_OUTGOING, SB_LIST_BDN, SB_LIST_FDN};
    g_autoptr(SbDraft) backup = sb_draft_new(restore->backup);
    SbRestoring restoring = {.card = draft,
                             .backup = backup,
                             .wish = restore,
                             .report = report,
                             .same_card = sb_backup_is_of_same_card(restore->backup, draft->image)};
    SbSettingId setting;

    if (restore->merge && restore->only && sb_setting_lookup(restore->only, &setting, NULL))
        return SB_MODEL_FAIL(error, INVALID, _("A setting can be replaced, but not merged."));
    if (!restoring.same_card && !restore->only)
        sb_report_add(report, &(SbReportItem){.event = SB_EVENT_OTHER_CARD});
    for (SbSettingId id = 0; !restore->merge && id < SB_N_SETTINGS; id++)
        if (is_wanted(restore, sb_setting_info(id)->name) && !sb_restore_setting(&restoring, id, error))
            return FALSE;
    for (gsize i = 0; i < SB_N_LISTS; i++)
        if (is_wanted(restore, sb_list_name(order[i])->name) && !sb_restore_list(&restoring, order[i], error))
            return FALSE;
    return TRUE;
}
