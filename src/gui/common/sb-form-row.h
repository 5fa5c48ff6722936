/* Rows that are built from data, where a template cannot be used. No text here is markup. */
#pragma once

#include <adwaita.h>

/* `subtitle` may be NULL. */
GtkWidget *sb_form_row_new(const char *title, const char *subtitle);
void sb_form_row_set_subtitle(GtkWidget *row, const char *subtitle);
/* The switch or the check button is returned in `*control`. */
GtkWidget *sb_form_row_new_switch(const char *title, const char *subtitle, GtkWidget **control);
GtkWidget *sb_form_row_new_check(const char *title, GtkWidget **control);
GtkWidget *sb_form_row_new_entry(const char *title, const char *text, GtkInputPurpose purpose);
/* For numbers and addresses, which read left to right in any language. */
void sb_form_row_keep_ltr(GtkWidget *row);
