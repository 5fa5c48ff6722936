/* The modems that ModemManager runs, and borrowing one from it. The service is never started or stopped. */
#pragma once

#include "sb-card-error.h"

#include <gio/gio.h>

typedef struct {
    char *device;          /* its id for ModemManager */
    char *title;           /* maker and model; may be empty */
    GStrv ports, at_ports; /* such as "ttyUSB2"; the second are those that take commands */
} SbManagedModem;

/* While this lasts, ModemManager leaves a modem alone. */
typedef struct SbModemLoan SbModemLoan;

/* The SbManagedModems: none where the service does not run. Fails if it runs and does not tell. */
GPtrArray *sb_modem_manager_list(GCancellable *cancellable, GError **error);
/* The one of `modems` to which the port at `path` belongs; or NULL. */
const SbManagedModem *sb_modem_manager_find(const GPtrArray *modems, const char *path);

/* This ends the modem's connection, and the system may ask for an administrator's password. */
SbModemLoan *sb_modem_manager_borrow(const SbManagedModem *modem, GCancellable *cancellable, GError **error);
/* Frees the loan. ModemManager also takes its modem back if we crash. */
void sb_modem_manager_give_back(SbModemLoan *loan);
/* What borrowing does, in whole sentences. */
const char *sb_modem_manager_describe_borrowing(void);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SbModemLoan, sb_modem_manager_give_back)
