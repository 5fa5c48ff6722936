#include "sb-form-row.h"

void sb_form_row_set_subtitle(GtkWidget *row, const char *subtitle)
{
    /* In libadwaita 1.2 a subtitle is markup whatever the row says, so the row is left in markup mode. */
    g_autofree char *markup = g_markup_escape_text(subtitle ? subtitle : "", -1);

    g_object_set(row, "subtitle", markup, NULL);
}

GtkWidget *sb_form_row_new(const char *title, const char *subtitle)
{
    g_autofree char *markup = g_markup_escape_text(title, -1);
    GtkWidget *row = g_object_new(ADW_TYPE_ACTION_ROW, "title", markup, NULL);

    sb_form_row_set_subtitle(row, subtitle);

    return row;
}

GtkWidget *sb_form_row_new_switch(const char *title, const char *subtitle, GtkWidget **control)
{
    GtkWidget *row = sb_form_row_new(title, subtitle);

    *control = g_object_new(GTK_TYPE_SWITCH, "valign", GTK_ALIGN_CENTER, NULL);
    adw_action_row_add_suffix(ADW_ACTION_ROW(row), *control);
    adw_action_row_set_activatable_widget(ADW_ACTION_ROW(row), *control);
    return row;
}

GtkWidget *sb_form_row_new_check(const char *title, GtkWidget **control)
{
    GtkWidget *row = sb_form_row_new(title, NULL);

    *control = g_object_new(GTK_TYPE_CHECK_BUTTON, "valign", GTK_ALIGN_CENTER, NULL);
    adw_action_row_add_prefix(ADW_ACTION_ROW(row), *control);
    adw_action_row_set_activatable_widget(ADW_ACTION_ROW(row), *control);
    return row;
}

GtkWidget *sb_form_row_new_entry(const char *title, const char *text, GtkInputPurpose purpose)
{
    g_autofree char *markup = g_markup_escape_text(title, -1);
    GtkWidget *row = g_object_new(ADW_TYPE_ENTRY_ROW, "title", markup, "text", text, "input-purpose", purpose,
                                  "activates-default", TRUE, NULL);

    if (purpose != GTK_INPUT_PURPOSE_FREE_FORM && purpose != GTK_INPUT_PURPOSE_NAME)
        sb_form_row_keep_ltr(row);
    return row;
}

void sb_form_row_keep_ltr(GtkWidget *row)
{
    GtkEditable *field = gtk_editable_get_delegate(GTK_EDITABLE(row));

    gtk_widget_set_direction(GTK_WIDGET(field), GTK_TEXT_DIR_LTR);
    gtk_editable_set_alignment(field, gtk_widget_get_default_direction() == GTK_TEXT_DIR_RTL ? 1.0F : 0.0F);
}
