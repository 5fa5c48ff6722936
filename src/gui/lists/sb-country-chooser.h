/* A drop-down of the countries by name. Its property "text" is the chosen region, such as "GB"; or empty. */
#pragma once

#include <adwaita.h>

#define SB_TYPE_COUNTRY_CHOOSER (sb_country_chooser_get_type())
G_DECLARE_FINAL_TYPE(SbCountryChooser, sb_country_chooser, SB, COUNTRY_CHOOSER, AdwBin)

/* It starts from `region`; or with NULL from no country. */
GtkWidget *sb_country_chooser_new(const char *region);
