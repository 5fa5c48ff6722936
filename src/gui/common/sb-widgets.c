#include "sb-widgets.h"

#include "sb-alpha.h"

#include <glib/gi18n.h>

void sb_row_set_subtitle(GtkWidget *row, const char *subtitle)
{
    /* In libadwaita 1.2 a subtitle is markup whatever the row says, so the row is left in markup mode. */
    g_autofree char *markup = g_markup_escape_text(subtitle ? subtitle : "", -1);

    g_object_set(row, "subtitle", markup, NULL);
}

GtkWidget *sb_row_new(const char *title, const char *subtitle)
{
    g_autofree char *markup = g_markup_escape_text(title, -1);
    GtkWidget *row = g_object_new(ADW_TYPE_ACTION_ROW, "title", markup, NULL);

    sb_row_set_subtitle(row, subtitle);

    return row;
}

GtkWidget *sb_toggle_row_new(const char *title, const char *subtitle, gboolean check, GtkWidget **control)
{
    GtkWidget *row = sb_row_new(title, subtitle);

    *control =
        g_object_new(check ? GTK_TYPE_CHECK_BUTTON : GTK_TYPE_SWITCH, "valign", GTK_ALIGN_CENTER, NULL);

    if (check)
        adw_action_row_add_prefix(ADW_ACTION_ROW(row), *control);
    else
        adw_action_row_add_suffix(ADW_ACTION_ROW(row), *control);
    adw_action_row_set_activatable_widget(ADW_ACTION_ROW(row), *control);
    return row;
}

GtkWidget *sb_entry_row_new(const char *title, const char *text, GtkInputPurpose purpose)
{
    g_autofree char *markup = g_markup_escape_text(title, -1);
    GtkWidget *row = g_object_new(ADW_TYPE_ENTRY_ROW, "title", markup, "text", text, "input-purpose", purpose,
                                  "activates-default", TRUE, NULL);

    if (purpose != GTK_INPUT_PURPOSE_FREE_FORM && purpose != GTK_INPUT_PURPOSE_NAME)
        sb_entry_row_keep_ltr(row);
    return row;
}

void sb_entry_row_keep_ltr(GtkWidget *row)
{
    GtkEditable *field = gtk_editable_get_delegate(GTK_EDITABLE(row));

    gtk_widget_set_direction(GTK_WIDGET(field), GTK_TEXT_DIR_LTR);
    gtk_editable_set_alignment(field, gtk_widget_get_default_direction() == GTK_TEXT_DIR_RTL ? 1.0F : 0.0F);
}

GtkWidget *sb_icon_button_new(const char *icon, const char *label)
{
    GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "icon-name", icon, "tooltip-text", label, "valign",
                                     GTK_ALIGN_CENTER, NULL);

    gtk_widget_add_css_class(button, "flat");
    sb_widget_set_label(button, label);
    return button;
}

void sb_label_show(GtkLabel *label, const char *text)
{
    gtk_label_set_text(label, text ? text : "");
    gtk_widget_set_visible(GTK_WIDGET(label), text && *text);
}

void sb_widget_set_css_class(gpointer widget, const char *name, gboolean on)
{
    if (on)
        gtk_widget_add_css_class(widget, name);
    else
        gtk_widget_remove_css_class(widget, name);
}

void sb_widget_set_label(gpointer widget, const char *label)
{
    gtk_accessible_update_property(widget, GTK_ACCESSIBLE_PROPERTY_LABEL, label, -1);
}

char *sb_isolate_number(const char *number)
{
    GString *text = g_string_new(number);

    if (*number && gtk_widget_get_default_direction() == GTK_TEXT_DIR_RTL) {
        g_string_prepend_unichar(text, 0x2066);
        g_string_append_unichar(text, 0x2069);
    }
    return g_string_free(text, FALSE);
}

void sb_list_box_clear(GtkListBox *box)
{
    for (GtkListBoxRow *row; (row = gtk_list_box_get_row_at_index(box, 0));)
        gtk_list_box_remove(box, GTK_WIDGET(row));
}

char *sb_describe_room(const char *text, gsize size, gboolean *fits)
{
    SbAlphaFit fit = sb_alpha_measure(text, size);
    g_autofree char *count =
        fit.left >= 0
            ? g_strdup_printf(ngettext("%d character left.", "%d characters left.", fit.left), fit.left)
            : g_strdup_printf(ngettext("%d character too many.", "%d characters too many.", -fit.left),
                              -fit.left);
    const char *why = _("“%s” is not in the SIM’s own alphabet, so there is less room.");
    char costly[8] = "";

    *fits = fit.left >= 0;
    if (!fit.costly)
        return g_steal_pointer(&count);
    g_unichar_to_utf8(fit.costly, costly);
    if (fit.form == SB_ALPHA_DEFAULT)
        why = _("“%s” takes the room of two characters.");
    else if (fit.form == SB_ALPHA_UCS2)
        why = _("“%s” is not in the SIM’s own alphabet, so every character takes double room.");

    g_autofree char *reason = g_strdup_printf(why, costly);

    return g_strjoin(" ", count, reason, NULL);
}

char *sb_remarks_join(const GPtrArray *remarks, guint limit)
{
    GString *lines = g_string_new(NULL);
    guint count = remarks ? remarks->len : 0;

    for (guint i = 0; i < MIN(count, limit); i++)
        g_string_append_printf(lines, "%s%s%s", i ? "\n" : "", count > 1 ? "• " : "",
                               (const char *)remarks->pdata[i]);
    if (count > limit) {
        g_string_append_c(lines, '\n');
        g_string_append_printf(
            lines, ngettext("There is %u more remark.", "There are %u more remarks.", count - limit),
            count - limit);
    }
    return g_string_free(lines, FALSE);
}
