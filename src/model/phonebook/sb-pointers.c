#include "sb-pointers.h"

#include "sb-dial.h"

#define EXT1 SB_TELECOM "/6F4A"

/* With the lists, these are all the files to which TS 31.102 and TS 51.011 give such pointers. The CPHS files
 * are older than the USIM, but cards keep them there too. */
static const SbPlace places[] = {
    /* CPHS: mailbox numbers. */
    {.path = SB_GSM "/6F17", .ext = EXT1, .tail = SB_DIAL_SIZE},
    {.path = SB_USIM "/6F17", .ext = EXT1, .tail = SB_DIAL_SIZE},
    /* CPHS: information numbers. */
    {.path = SB_GSM "/6F19", .ext = EXT1, .tail = SB_DIAL_SIZE},
    {.path = SB_USIM "/6F19", .ext = EXT1, .tail = SB_DIAL_SIZE},
    /* Numbers for emergencies (TS 31.102 4.5.6). */
    {.path = SB_TELECOM "/6FE0", .ext = EXT1, .tail = SB_DIAL_SIZE},
    /* Call forwarding (TS 31.102 4.2.64). */
    {.path = SB_GSM "/6FCB", .ext = SB_GSM "/6FCC", .tail = SB_DIAL_SIZE},
    {.path = SB_USIM "/6FCB", .ext = SB_USIM "/6FCC", .tail = SB_DIAL_SIZE},
    {.path = NULL},
};

const SbPlace *sb_pointers_places(void)
{
    return places;
}

const SbPlace *sb_pointers_cphs_mailbox(gboolean usim)
{
    return &places[usim ? 1 : 0];
}
