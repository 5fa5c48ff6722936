#include "sb-restore.h"

#include "sb-backup.h"
#include "sb-restore-list.h"
#include "sb-restore-messages.h"
#include "sb-restore-setting.h"

#include <glib/gi18n.h>

gboolean sb_restore_check_only(const char *only, GError **error)
{
    g_auto(GStrv) names = g_strsplit(only ? only : "", ",", -1);
    SbSettingId setting;
    SbListId list;

    if (only && !*names)
        return sb_list_lookup(only, &list, error);
    for (char **name = names; *name; name++) {
        if (g_str_equal(*name, sb_list_name(SB_LIST_MESSAGES)->name) ||
            sb_setting_lookup(*name, &setting, NULL))
            continue;
        if (!sb_list_lookup(*name, &list, NULL))
            return SB_MODEL_FAIL(
                error, INVALID,
                _("“%s” cannot be restored. Name lists, settings that can be set, or “messages”."), *name);
    }
    return TRUE;
}

gboolean sb_restore_only_names(const char *only, const char *name)
{
    g_auto(GStrv) names = g_strsplit(only, ",", -1);

    return g_strv_contains((const char *const *)names, name);
}

static gboolean wants_list(const SbRestore *restore, SbListId id)
{
    if (restore->only)
        return sb_restore_only_names(restore->only, sb_list_name(id)->name);
    return !(restore->unwanted_lists & 1U << id);
}

static gboolean wants_setting(const SbRestore *restore, SbSettingId id)
{
    if (!restore->only)
        return !restore->merge && restore->settings != SB_RESTORE_NO_SETTINGS;
    for (SbSettingId named = 0; named < SB_N_SETTINGS; named++)
        if (sb_restore_only_names(restore->only, sb_setting_info(named)->name) &&
            sb_setting_resolve(restore->backup, named) == id)
            return TRUE;
    return FALSE;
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

    for (SbSettingId id = 0; id < SB_N_SETTINGS; id++)
        if (restore->merge && wants_setting(restore, id))
            return SB_MODEL_FAIL(error, INVALID, _("A setting can be replaced, but not merged."));
    if (!restoring.same_card && !restore->only)
        sb_report_add(report, &(SbReportItem){.event = SB_EVENT_OTHER_CARD});
    for (SbSettingId id = 0; id < SB_N_SETTINGS; id++)
        if (wants_setting(restore, id) && !sb_restore_setting(&restoring, id, error))
            return FALSE;
    if (wants_list(restore, SB_LIST_MESSAGES) && !sb_restore_messages(&restoring, error))
        return FALSE;
    for (gsize i = 0; i < SB_N_LISTS; i++)
        if (wants_list(restore, order[i]) && !sb_restore_list(&restoring, order[i], error))
            return FALSE;
    return TRUE;
}
