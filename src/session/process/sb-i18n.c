#include "sb-i18n.h"

#include <glib/gi18n.h>
#include <locale.h>

void sb_i18n_init(void)
{
    const char *folder = g_getenv("SIMBOOK_LOCALEDIR");

    setlocale(LC_ALL, "");
    bindtextdomain(GETTEXT_PACKAGE, folder ? folder : LOCALEDIR);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE);
}
