#include "sb-application.h"
#include "sb-i18n.h"
#include "sb-pcsc.h"
#include "sb-process.h"
#include "sb-session.h"

#include <signal.h>

int main(int argc, char **argv)
{
    sb_process_reserve_streams();
    sb_process_forbid_core_dumps();
    sb_i18n_init();
    sb_pcsc_init();
    sb_state_expire();
    /* A limit on file sizes must fail a write, and not end the program. */
    signal(SIGXFSZ, SIG_IGN);

    g_autoptr(SbApplication) application = sb_application_new();

    return g_application_run(G_APPLICATION(application), argc, argv);
}
