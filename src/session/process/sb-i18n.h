/* Setting up gettext, for both programs. */
#pragma once

/* SIMBOOK_LOCALEDIR, if set, names the folder of compiled translations, so that they can be tried
 * uninstalled. */
void sb_i18n_init(void);
