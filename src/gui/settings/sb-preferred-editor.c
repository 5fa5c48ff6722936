#include "sb-preferred-editor.h"

#include "sb-widget.h"

struct _SbPreferredEditor {
    GtkBox parent;
    AdwComboRow *chooser;
    GtkStringList *titles;
};

G_DEFINE_FINAL_TYPE(SbPreferredEditor, sb_preferred_editor, GTK_TYPE_BOX)

gboolean sb_preferred_editor_takes(SbSettingId id)
{
    return id != SB_SETTING_FORBIDDEN && sb_setting_info(id)->values->kind == SB_VALUE_LIST;
}

static void chosen_cb(SbPreferredEditor *self)
{
    guint index = 0;

    for (GtkWidget *child = gtk_widget_get_first_child(GTK_WIDGET(self)); child;
         child = gtk_widget_get_next_sibling(child))
        if (SB_IS_SETTING_SECTION(child))
            gtk_widget_set_visible(child, index++ == sb_preferred_editor_chosen(self));
}

/* A list that keeps the page from being applied must not go out of sight. */
static void section_changed_cb(SbPreferredEditor *self, SbSettingSection *section)
{
    gtk_widget_set_sensitive(GTK_WIDGET(self->chooser), !sb_setting_section_has_problem(section));
}

void sb_preferred_editor_add(SbPreferredEditor *self, SbSettingSection *section)
{
    sb_setting_section_hide_title(section);
    g_signal_connect_object(section, "changed", G_CALLBACK(section_changed_cb), self, G_CONNECT_SWAPPED);
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(section));
    gtk_string_list_append(self->titles, sb_setting_title(sb_setting_section_id(section)));
    gtk_widget_set_visible(GTK_WIDGET(self->chooser),
                           g_list_model_get_n_items(G_LIST_MODEL(self->titles)) > 1);
    chosen_cb(self);
}

guint sb_preferred_editor_chosen(SbPreferredEditor *self)
{
    return adw_combo_row_get_selected(self->chooser);
}

void sb_preferred_editor_choose(SbPreferredEditor *self, guint index)
{
    if (index < g_list_model_get_n_items(G_LIST_MODEL(self->titles)))
        adw_combo_row_set_selected(self->chooser, index);
}

static void sb_preferred_editor_class_init(SbPreferredEditorClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    gtk_widget_class_set_template_from_resource(widget_class, SB_RESOURCE("settings/preferred-editor.ui"));
    gtk_widget_class_bind_template_child(widget_class, SbPreferredEditor, chooser);
    gtk_widget_class_bind_template_child(widget_class, SbPreferredEditor, titles);
    gtk_widget_class_bind_template_callback(widget_class, chosen_cb);
}

static void sb_preferred_editor_init(SbPreferredEditor *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
