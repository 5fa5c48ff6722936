#include "sb-setting-words.h"

#include <glib/gi18n.h>

#define MINUTE 60U
#define HOUR (60 * MINUTE)
#define DAY (24 * HOUR)

SbSettingWords sb_setting_words_for_value(SbSettingId id, const SbValue *value)
{
    const struct {
        SbSettingId id;
        const char *name;
        SbSettingWords words;
    } table[] = {
        {SB_SETTING_SPN,
         "show-network-at-home",
         {_("Also Show the Network at Home"), _("The network’s own name appears beside the provider’s")}},
        {SB_SETTING_SPN,
         "show-name-when-roaming",
         {_("Show the Provider When Roaming"),
          _("The provider’s name appears beside the visited network’s")}},
        {SB_SETTING_AD, "mode", {_("Mode")}},
        {SB_SETTING_AD,
         "ciphering-indicator",
         {_("Warn of Unencrypted Calls"), _("The phone shows when the radio link is not encrypted")}},
        {SB_SETTING_AD,
         "csg-display-control",
         {_("Only the Provider’s Private Cells"), _("A manual search lists no other private cells (CSG)")}},
        {SB_SETTING_AD,
         "prose",
         {_("Direct Links for Public Safety"), _("Phones may talk to each other without a network (ProSe)")}},
        {SB_SETTING_AD,
         "extended-drx",
         {_("Allow Long Sleep"), _("The phone may switch the card off to save power (extended DRX)")}},
        {SB_SETTING_AD,
         "prose-5g",
         {_("Direct 5G Links for Public Safety"), _("The same over 5G (5G ProSe)")}},
        {SB_SETTING_AD, "manufacturer-data", {_("Manufacturer’s Data, Four Hex Digits")}},
        {SB_SETTING_AD,
         "mnc-length",
         {_("Length of the Network Code"),
          _("How many digits of the subscriber number name the home network")}},
        {SB_SETTING_MMS, "implementation", {_("Kind of Service"), _("Nearly all networks use WAP")}},
        {SB_SETTING_MMS, "sender-visible", {_("Show the Sender")}},
        {SB_SETTING_MMS, "delivery-report", {_("Ask for Delivery Reports")}},
        {SB_SETTING_MMS, "read-reply", {_("Ask for Read Receipts")}},
        {SB_SETTING_MMS, "priority", {_("Priority")}},
        {SB_SETTING_MMS, "expiry", {_("Give Up Delivering After")}},
        {SB_SETTING_MMS, "earliest-delivery", {_("Delay Delivery By")}},
        {SB_SETTING_SOLSA,
         "only-access",
         {_("Work Only in the Listed Areas"), _("Elsewhere only emergency calls are possible")}},
        {SB_SETTING_SOLSA, "text", {_("Text Shown Outside the Areas")}},
        {SB_SETTING_LSA, "icon-qualifier", {_("What the Phone Shows")}},
        {SB_SETTING_LSA,
         "idle-mode",
         {_("Prefer This Area"), _("Between calls the phone stays on its cells where it can")}},
        {SB_SETTING_LSA, "idle-indication", {_("Show When Inside It")}},
        {SB_SETTING_LSA, "icon", {_("Number of Its Icon on the Card")}},
        {SB_SETTING_LSA, "priority", {_("Priority, From 0 to 15")}},
        {SB_SETTING_LSA, "network", {_("Network, Such as 001-01")}},
        /* Translators: keep the example as it is. */
        {SB_SETTING_LSA, "descriptors", {_("Its Cells, Such as lac:0001, ci:0002")}},
        {SB_SETTING_SMSC, "number", {_("Number of the Centre")}},
        {SB_SETTING_SMSC, "validity", {_("Give Up Delivering After")}},
    };

    if (value->kind == SB_VALUE_NETWORKS || value->kind == SB_VALUE_LIST)
        return (SbSettingWords){.title = _("Networks")};
    for (gsize i = 0; i < G_N_ELEMENTS(table); i++)
        if (table[i].id == id && g_str_equal(table[i].name, value->name))
            return table[i].words;
    return (SbSettingWords){.title = _("Name")};
}

static char *describe_seconds(guint seconds)
{
    if (seconds > 0 && seconds % DAY == 0)
        return g_strdup_printf(ngettext("%u day", "%u days", seconds / DAY), seconds / DAY);
    if (seconds > 0 && seconds % HOUR == 0)
        return g_strdup_printf(ngettext("%u hour", "%u hours", seconds / HOUR), seconds / HOUR);
    if (seconds > 0 && seconds % MINUTE == 0)
        return g_strdup_printf(ngettext("%u minute", "%u minutes", seconds / MINUTE), seconds / MINUTE);
    return g_strdup_printf(ngettext("%u second", "%u seconds", seconds), seconds);
}

char *sb_setting_words_for_choice(const SbValue *value, const char *text)
{
    const char *titles[][2] = {
        {"", _("Not set")},
        {"true", _("Yes")},
        {"false", _("No")},
        {"normal", _("Normal")},
        /* Translators: the standard's “normal operation + specific facilities”. */
        {"normal-specific", _("Normal, with options")},
        {"type-approval", _("Certification tests")},
        {"type-approval-specific", _("Certification tests, with options")},
        {"maintenance", _("Phone maintenance")},
        /* Translators: a cell is the area of one radio mast. */
        {"cell-test", _("Testing a new cell")},
        {"wap", "WAP"},
        {"m-imap", "M-IMAP"},
        {"sip", "SIP"},
        {"low", _("Low")},
        {"high", _("High")},
        {"none", _("The name")},
        {"self-explanatory", _("The icon")},
        {"with-name", _("Icon and name")},
    };
    guint64 seconds;

    for (gsize i = 0; i < G_N_ELEMENTS(titles); i++)
        if (g_str_equal(titles[i][0], text))
            return g_strdup(titles[i][1]);
    if (g_str_has_prefix(text, "0x"))
        return g_strdup_printf(_("Reserved (%s)"), text);
    if (sb_value_is_time(value) && g_ascii_string_to_unsigned(text, 10, 0, G_MAXUINT, &seconds, NULL))
        return describe_seconds(seconds);

    g_auto(GStrv) entries = g_strsplit(text, ",", -1);

    return g_strjoinv(value->kind == SB_VALUE_LIST ? ", " : ",", entries);
}

const char *sb_setting_words_for_purpose(SbSettingId id)
{
    const char *help[SB_N_SETTINGS] = {
        [SB_SETTING_SPN] = _("What a phone calls the provider in its status bar."),
        [SB_SETTING_SPDI] = _("Other networks on which a phone shows the provider as it does at home."),
        [SB_SETTING_AD] =
            _("Tells a phone what the card is for. Everyday cards are in one of the two normal modes."),
        [SB_SETTING_MMS] = _("Profiles that a phone can use when it sends a picture message."),
        [SB_SETTING_SOLSA] = _("Lets a provider tie the card to local areas, such as a campus."),
        [SB_SETTING_LSA] = _("The areas that the card is subscribed to."),
        [SB_SETTING_FORBIDDEN] = _(
            "Networks that a phone does not try by itself. A phone adds each one that refuses the card, so one that still refuses comes back."),
        [SB_SETTING_PREFERRED] = _("When roaming, a phone tries these first, from the top."),
        [SB_SETTING_PREFERRED_2G] = _(
            "When roaming, a phone tries these first, from the top. It uses this list only where it or the card is too old for one with technologies."),
        [SB_SETTING_OPERATOR_PREFERRED] = _("When roaming, a phone tries these after your own list."),
        [SB_SETTING_HOME] = _("The technologies with which a phone looks for its home network."),
        [SB_SETTING_EQUIVALENT] = _("On these networks, a phone does not count as roaming."),
        [SB_SETTING_SMSC] =
            _("Text messages are sent through this number. With a wrong one, or none, they cannot be sent."),
    };

    return help[id];
}
