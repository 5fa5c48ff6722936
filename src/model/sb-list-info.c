#include "sb-list-info.h"

#include "sb-model-error.h"

#include <glib/gi18n.h>

/* TS 31.102 4.2 and 4.4.2, TS 51.011 10.5. */
static const SbListInfo lists[SB_N_LISTS] = {
    [SB_LIST_CONTACTS] = {.usim = {.path = SB_TELECOM "/6F3A", .ext = SB_TELECOM "/6F4A", .tail = 14},
                          .sim = {.path = SB_TELECOM "/6F3A",
                                  .ext = SB_TELECOM "/6F4A",
                                  .service = 2,
                                  .ext_service = 10,
                                  .tail = 14},
                          .phonebook = SB_PHONEBOOK,
                          .key = SB_REF_PIN},
    [SB_LIST_LOCAL] = {.usim = {.service = 1}, .phonebook = SB_LOCAL_PHONEBOOK, .key = SB_REF_PIN},
    [SB_LIST_GSM] = {.usim = {.path = SB_TELECOM "/6F3A", .ext = SB_TELECOM "/6F4A", .tail = 14},
                     .key = SB_REF_PIN},
    [SB_LIST_FDN] = {.usim = {.path = SB_USIM "/6F3B",
                              .ext = SB_USIM "/6F4B",
                              .service = 2,
                              .ext_service = 3,
                              .tail = 14},
                     .sim = {.path = SB_TELECOM "/6F3B",
                             .ext = SB_TELECOM "/6F4B",
                             .service = 3,
                             .ext_service = 11,
                             .tail = 14},
                     .key = SB_REF_PIN2},
    [SB_LIST_BDN] = {.usim = {.path = SB_USIM "/6F4D",
                              .ext = SB_USIM "/6F55",
                              .service = 6,
                              .ext_service = 7,
                              .tail = 15},
                     .sim = {.path = SB_TELECOM "/6F4D",
                             .ext = SB_TELECOM "/6F4E",
                             .service = 31,
                             .ext_service = 32,
                             .tail = 15},
                     .key = SB_REF_PIN2},
    [SB_LIST_SDN] = {.usim = {.path = SB_USIM "/6F49",
                              .ext = SB_USIM "/6F4C",
                              .service = 4,
                              .ext_service = 5,
                              .tail = 14},
                     .sim = {.path = SB_TELECOM "/6F49",
                             .ext = SB_TELECOM "/6F4C",
                             .service = 18,
                             .ext_service = 19,
                             .tail = 14},
                     .key = SB_REF_UNNAMED_ADM},
    [SB_LIST_OWN] = {.usim = {.path = SB_USIM "/6F40",
                              .ext = SB_USIM "/6F4E",
                              .service = 21,
                              .ext_service = 44,
                              .tail = 14},
                     .sim = {.path = SB_TELECOM "/6F40",
                             .ext = SB_TELECOM "/6F4A",
                             .service = 9,
                             .ext_service = 10,
                             .tail = 14},
                     .key = SB_REF_PIN},
    [SB_LIST_MAILBOX] = {.usim = {.path = SB_USIM "/6FC7", .ext = SB_USIM "/6FC8", .service = 47, .tail = 14},
                         .sim = {.path = SB_GSM "/6FC7", .ext = SB_GSM "/6FC8", .service = 53, .tail = 14},
                         .key = SB_REF_PIN},
    [SB_LIST_INCOMING] = {.usim = {.path = SB_USIM "/6F80",
                                   .ext = SB_USIM "/6F4E",
                                   .service = 9,
                                   .ext_service = 44,
                                   .tail = 28},
                          .key = SB_REF_PIN,
                          .calls = TRUE},
    [SB_LIST_OUTGOING] = {.usim = {.path = SB_USIM "/6F81",
                                   .ext = SB_USIM "/6F4E",
                                   .service = 8,
                                   .ext_service = 44,
                                   .tail = 27},
                          .sim = {.path = SB_TELECOM "/6F44",
                                  .ext = SB_TELECOM "/6F4A",
                                  .service = 13,
                                  .ext_service = 10,
                                  .tail = 14},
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
