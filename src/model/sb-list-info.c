#include "sb-list-info.h"

#include "sb-model-error.h"

#include <glib/gi18n.h>

/* TS 31.102 4.2 and 4.4.2, TS 51.011 10.5. */
static const SbListInfo lists[SB_N_LISTS] = {
    [SB_LIST_CONTACTS] = {.usim = {SB_TELECOM "/6F3A", SB_TELECOM "/6F4A", 0, 0, 14},
                          .sim = {SB_TELECOM "/6F3A", SB_TELECOM "/6F4A", 2, 10, 14},
                          .phonebook = SB_PHONEBOOK,
                          .key = SB_REF_PIN},
    [SB_LIST_LOCAL] = {.usim = {.service = 1}, .phonebook = SB_LOCAL_PHONEBOOK, .key = SB_REF_PIN},
    [SB_LIST_GSM] = {.usim = {SB_TELECOM "/6F3A", SB_TELECOM "/6F4A", 0, 0, 14}, .key = SB_REF_PIN},
    [SB_LIST_FDN] = {.usim = {SB_USIM "/6F3B", SB_USIM "/6F4B", 2, 3, 14},
                     .sim = {SB_TELECOM "/6F3B", SB_TELECOM "/6F4B", 3, 11, 14},
                     .key = SB_REF_PIN2},
    [SB_LIST_BDN] = {.usim = {SB_USIM "/6F4D", SB_USIM "/6F55", 6, 7, 15},
                     .sim = {SB_TELECOM "/6F4D", SB_TELECOM "/6F4E", 31, 32, 15},
                     .key = SB_REF_PIN2},
    [SB_LIST_SDN] = {.usim = {SB_USIM "/6F49", SB_USIM "/6F4C", 4, 5, 14},
                     .sim = {SB_TELECOM "/6F49", SB_TELECOM "/6F4C", 18, 19, 14},
                     .key = SB_REF_UNNAMED_ADM},
    [SB_LIST_OWN] = {.usim = {SB_USIM "/6F40", SB_USIM "/6F4E", 21, 44, 14},
                     .sim = {SB_TELECOM "/6F40", SB_TELECOM "/6F4A", 9, 10, 14},
                     .key = SB_REF_PIN},
    [SB_LIST_MAILBOX] = {.usim = {SB_USIM "/6FC7", SB_USIM "/6FC8", 47, 0, 14},
                         .sim = {SB_GSM "/6FC7", SB_GSM "/6FC8", 53, 0, 14},
                         .key = SB_REF_PIN},
    [SB_LIST_INCOMING] = {.usim = {SB_USIM "/6F80", SB_USIM "/6F4E", 9, 44, 28},
                          .key = SB_REF_PIN,
                          .calls = TRUE},
    [SB_LIST_OUTGOING] = {.usim = {SB_USIM "/6F81", SB_USIM "/6F4E", 8, 44, 27},
                          .sim = {SB_TELECOM "/6F44", SB_TELECOM "/6F4A", 13, 10, 14},
                          .key = SB_REF_PIN,
                          .calls = TRUE},
};

const SbListInfo *sb_list_info(SbListId id)
{
    return &lists[id];
}

gboolean sb_list_lookup(const char *name, SbListId *id, GError **error)
{
    g_autoptr(GString) names = g_string_new(NULL);

    for (*id = 0; *id < SB_N_LISTS; (*id)++) {
        if (g_str_equal(name, sb_list_name(*id)->name))
            return TRUE;
        g_string_append_printf(names, "%s%s", *id ? ", " : "", sb_list_name(*id)->name);
    }
    return SB_MODEL_FAIL(error, INVALID, _("There is no list called “%s”. The lists are: %s."), name,
                         names->str);
}
