#include "sb-amount.h"

#include "sb-formats-error.h"

#include <glib/gi18n.h>

#define VALUES_MAX 500000
#define MEMORY_MAX (170U << 20)

void sb_amount_add(SbAmount *amount, SbAmount more)
{
    amount->contacts += more.contacts;
    amount->values += more.values;
    amount->memory += more.memory;
}

gboolean sb_amount_check(SbAmount amount, GError **error)
{
    if (amount.contacts > SB_CONTACTS_MAX)
        return SB_FORMATS_FAIL(error, LIMIT, _("The file has more than the limit of 100,000 contacts."));
    if (amount.values > VALUES_MAX)
        return SB_FORMATS_FAIL(
            error, LIMIT, _("The file has more than the limit of 500,000 numbers, addresses and groups."));
    if (amount.memory > MEMORY_MAX)
        return SB_FORMATS_FAIL(error, LIMIT,
                               _("The file’s contacts need more than the limit of 170 MiB of memory."));
    return TRUE;
}
