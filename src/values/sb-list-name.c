#include "sb-list-name.h"

#include <glib/gi18n.h>

static const SbListName names[] = {
    [SB_LIST_CONTACTS] = {.name = "contacts", .title = N_("Contacts")},
    [SB_LIST_LOCAL] = {.name = "local",
                       /* Translators: a second phonebook that belongs to one application on the card. */
                       .title = N_("Local Contacts")},
    [SB_LIST_GSM] = {.name = "gsm",
                     /* Translators: a separate phonebook that some cards have for old phones. */
                     .title = N_("Contacts for 2G Phones")},
    [SB_LIST_FDN] = {.name = "fdn",
                     /* Translators: fixed dialling (FDN) lets a phone call only the numbers on this list. Use
                        the term in your language's phone menus. */
                     .title = N_("Fixed Dialling")},
    [SB_LIST_BDN] = {.name = "bdn",
                     /* Translators: numbers that a phone may not call (BDN). */
                     .title = N_("Barred Numbers")},
    [SB_LIST_SDN] = {.name = "sdn",
                     /* Translators: SDN, the provider's own help lines. */
                     .title = N_("Service Numbers")},
    [SB_LIST_OWN] = {.name = "own",
                     /* Translators: the card's own phone numbers (MSISDN). */
                     .title = N_("Own Numbers")},
    [SB_LIST_MAILBOX] = {.name = "mailbox",
                         /* Translators: the numbers of voicemail. */
                         .title = N_("Mailbox Numbers")},
    [SB_LIST_INCOMING] = {.name = "incoming", .title = N_("Incoming Calls")},
    [SB_LIST_OUTGOING] = {.name = "outgoing", .title = N_("Outgoing Calls")},
    [SB_LIST_MESSAGES] = {.name = "messages", .title = N_("Messages")},
};

const SbListName *sb_list_name(SbListId id)
{
    return &names[id];
}

SbListId sb_list_id(const SbListName *name)
{
    return (SbListId)(name - names);
}

const char *sb_list_title(SbListId id)
{
    return _(names[id].title);
}

gboolean sb_list_holds_contacts(SbListId id)
{
    return id == SB_LIST_CONTACTS || id == SB_LIST_LOCAL || id == SB_LIST_GSM;
}

gboolean sb_list_is_restriction(SbListId id)
{
    return id == SB_LIST_FDN || id == SB_LIST_BDN;
}
