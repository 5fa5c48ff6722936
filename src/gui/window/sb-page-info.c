#include "sb-page-info.h"

#include "sb-card-page.h"
#include "sb-list-page.h"
#include "sb-messages-page.h"
#include "sb-pins-page.h"
#include "sb-setting.h"
#include "sb-settings-page.h"

#include <glib/gi18n.h>

#define BIT(id) (1U << (id))
/* Those from `first` up to, but without, `end`. */
#define BITS(first, end) (BIT(end) - BIT(first))

/* Translators: this and the next two are headings over pages in the sidebar. */
#define NUMBERS N_("Phonebook")
#define SETTINGS N_("Settings")
#define CARE N_("Safety")

static const SbPageInfo pages[] = {
    {"contacts", N_("Contacts"), "avatar-default-symbolic", sb_list_page_get_type, SB_NEEDS_LISTS,
     BIT(SB_LIST_CONTACTS) | BIT(SB_LIST_LOCAL) | BIT(SB_LIST_GSM), NUMBERS},
    /* Translators: FDN, a list of the only numbers that a phone may call. Use the term that phones use. */
    {"fdn", N_("Fixed Dialling"), "changes-prevent-symbolic", sb_list_page_get_type, SB_NEEDS_LISTS,
     BIT(SB_LIST_FDN), NUMBERS},
    /* Translators: BDN, a list of numbers that a phone must not call. */
    {"bdn", N_("Barred Numbers"), "action-unavailable-symbolic", sb_list_page_get_type, SB_NEEDS_LISTS,
     BIT(SB_LIST_BDN), NUMBERS},
    {"other", N_("Other Numbers"), "call-start-symbolic", sb_list_page_get_type, SB_NEEDS_LISTS,
     BIT(SB_LIST_SDN) | BIT(SB_LIST_OWN) | BIT(SB_LIST_MAILBOX), NUMBERS},
    {"calls", N_("Call History"), "document-open-recent-symbolic", sb_list_page_get_type, SB_NEEDS_LISTS,
     BIT(SB_LIST_INCOMING) | BIT(SB_LIST_OUTGOING), NUMBERS},
    {"messages", N_("Messages"), "mail-unread-symbolic", sb_messages_page_get_type, SB_NEEDS_LISTS,
     BIT(SB_LIST_MESSAGES), NUMBERS},
    {"networks", N_("Networks"), "network-wireless-symbolic", sb_settings_page_get_type, SB_NEEDS_SETTINGS,
     BITS(SB_FIRST_NETWORK_SETTING, SB_N_SETTINGS), SETTINGS},
    {"provider", N_("Provider"), "network-cellular-signal-excellent-symbolic", sb_settings_page_get_type,
     SB_NEEDS_SETTINGS, BIT(SB_SETTING_SPN) | BIT(SB_SETTING_SPDI), SETTINGS},
    {"mode", N_("Operation Mode"), "emblem-system-symbolic", sb_settings_page_get_type, SB_NEEDS_SETTINGS,
     BIT(SB_SETTING_AD), SETTINGS},
    {"advanced", N_("Advanced"), "applications-engineering-symbolic", sb_settings_page_get_type,
     SB_NEEDS_SETTINGS, BIT(SB_SETTING_MMS) | BIT(SB_SETTING_SOLSA) | BIT(SB_SETTING_LSA), SETTINGS},
    {"pins", N_("PINs"), "dialog-password-symbolic", sb_pins_page_get_type, SB_NEEDS_PINS, 0, CARE},
    /* Translators: the SIM card. */
    {"card", N_("Card"), "auth-sim-symbolic", sb_card_page_get_type, SB_NEEDS_NOTHING, 0, CARE},
};

const SbPageInfo *sb_page_info_at(guint index)
{
    return index < G_N_ELEMENTS(pages) ? &pages[index] : NULL;
}

const SbPageInfo *sb_page_info_first(void)
{
    return &pages[0];
}

const SbPageInfo *sb_page_info_find(const char *id)
{
    for (gsize i = 0; i < G_N_ELEMENTS(pages); i++)
        if (g_str_equal(pages[i].id, id))
            return &pages[i];
    return sb_page_info_first();
}

gboolean sb_page_info_is_offered(const SbPageInfo *info, const SbCardInfo *card)
{
    if (!card)
        return FALSE;
    if (card->profile)
        return card->surveyed && info->scope == BIT(SB_LIST_FDN) && info->needs == SB_NEEDS_LISTS;
    if (info == sb_page_info_first())
        return TRUE;
    if (!card->surveyed)
        return FALSE;
    switch (info->needs) {
    case SB_NEEDS_LISTS:
        return (card->lists & info->scope) != 0;
    case SB_NEEDS_SETTINGS:
        return (card->settings & info->scope) != 0;
    case SB_NEEDS_PINS:
        return card->kind != SB_SESSION_FILE;
    default:
        return TRUE;
    }
}
