/* Names for screen readers, where GTK 4.8 and libadwaita 1.2 give poor ones. */
#pragma once

/* From now on, each widget is named as it is first shown. */
void sb_accessible_install(void);
