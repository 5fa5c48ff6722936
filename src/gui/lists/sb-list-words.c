#include "sb-list-words.h"

#include "sb-list-info.h"
#include "sb-model-error.h"

#include <glib/gi18n.h>

static SbListVacancy describe_error(const SbEntryStore *store)
{
    const GError *error = store->error;

    if (g_error_matches(error, SB_MODEL_ERROR, SB_MODEL_ERROR_INACTIVE) &&
        sb_list_holds_contacts(store->list))
        return (SbListVacancy){
            .icon = "changes-prevent-symbolic",
            .title = _("Fixed Dialling Is On"),
            .text = error->message,
            .first = {.label = _("_Turn Off Fixed Dialling"), .action = "page.turn-off-fdn"}};
    if (error->domain == SB_MODEL_ERROR)
        return (SbListVacancy){
            .icon = "action-unavailable-symbolic", .title = _("Not Available"), .text = error->message};
    return (SbListVacancy){.icon = "dialog-warning-symbolic",
                           .title = _("Cannot Read the Card"),
                           .text = error->message,
                           .first = {.label = _("_Try Again"), .action = "win.reload"}};
}

SbListVacancy sb_list_words_for_vacancy(SbListSet *set)
{
    const SbEntryStore *store = sb_list_set_current(set);
    const SbListButton add = {.label = _("_Add…"), .action = "page.add"};
    const SbListButton import = {.label = _("_Import…"), .action = "page.import"};

    if (sb_list_set_count_entries(set) > 0)
        return (SbListVacancy){.icon = "edit-find-symbolic",
                               .title = _("No Results"),
                               .text = _("Try another search or group.")};
    if (store->error)
        return describe_error(store);
    if (sb_list_info(store->list)->calls)
        return (SbListVacancy){.icon = "document-open-recent-symbolic",
                               .title = _("No Calls"),
                               .text =
                                   _("Most phones keep their call history themselves, and not on the card.")};
    if (!sb_list_holds_contacts(store->list))
        return (SbListVacancy){.icon = "call-start-symbolic",
                               .title = _("No Numbers"),
                               .text = "",
                               .first = add,
                               .second = import};
    return (SbListVacancy){
        .icon = "avatar-default-symbolic",
        .title = _("No Contacts"),
        .text = _(
            "Most phones keep contacts in their own memory or in an online account, and not on the card. To bring them here, export them from the phone as a vCard file, and import that."),
        .first = import,
        .second = add};
}

static const char *explain(SbListId list)
{
    if (list == SB_LIST_LOCAL)
        return _("This is a second, separate phonebook on the card. Most phones show only the main one.");
    if (list == SB_LIST_GSM)
        return _("Old phones without 3G show these in place of the card’s main contacts.");
    return NULL;
}

char *sb_list_words_for_notice(SbListSet *set, const char *group)
{
    const SbEntryStore *store = sb_list_set_current(set);
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_autofree char *showing = group ? g_strdup_printf(_("Showing the group “%s”."), group) : NULL;
    g_autofree char *withheld = g_strdup_printf(
        ngettext("%u entry is hidden.", "%u entries are hidden.", store->hidden), store->hidden);

    if (explain(store->list))
        g_strv_builder_add(builder, explain(store->list));
    if (showing)
        g_strv_builder_add(builder, showing);
    if (sb_list_info(store->list)->calls && sb_list_set_count_entries(set) > 0)
        g_strv_builder_add(builder, _("Open a call to save its number as a contact."));
    if (!sb_list_set_is_headed(set) && sb_entry_store_is_full(store))
        g_strv_builder_add(builder, _("This list is full."));
    if (store->hidden > 0)
        g_strv_builder_add(builder, withheld);
    if (store->kept_problem)
        g_strv_builder_add(builder, store->kept_problem);
    if (store->unusable)
        g_strv_builder_add(builder,
                           _("A part of the phonebook’s index is damaged, so some contacts may be missing."));

    g_auto(GStrv) sentences = g_strv_builder_end(builder);

    return g_strjoinv(" ", sentences);
}
