/* Names for screen readers, where GTK and libadwaita give poor ones. */
#pragma once

/* From now on, each widget is named as it is first shown. */
void sb_accessible_install(void);
