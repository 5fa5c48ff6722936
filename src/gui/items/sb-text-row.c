#include "sb-text-row.h"

#include "sb-widget.h"

struct _SbTextRow {
    GtkBox parent;
    GtkWidget *arrow, *sign;
    GtkLabel *title, *note;
};

G_DEFINE_FINAL_TYPE(SbTextRow, sb_text_row, GTK_TYPE_BOX)

static void update(SbTextRow *self, GParamSpec *spec, SbItem *item)
{
    GtkWidget *wrapper = gtk_widget_get_parent(GTK_WIDGET(self));
    const char *note = sb_item_note(item);

    sb_widget_show_text(self->note, note);
    gtk_image_set_from_icon_name(GTK_IMAGE(self->arrow),
                                 sb_item_is_folded(item) ? "pan-end-symbolic" : "pan-down-symbolic");
    if (!wrapper)
        return;
    gtk_accessible_update_property(GTK_ACCESSIBLE(wrapper), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   sb_item_entry(item)->name, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   note ? note : "", -1);
    if (sb_item_kind(item) == SB_ITEM_HEADING)
        gtk_accessible_update_state(GTK_ACCESSIBLE(wrapper), GTK_ACCESSIBLE_STATE_EXPANDED,
                                    !sb_item_is_folded(item), -1);
}

void sb_text_row_set_item(SbTextRow *self, SbItem *item)
{
    gboolean heading = sb_item_kind(item) == SB_ITEM_HEADING;
    gboolean loss = sb_item_tone(item) == SB_TONE_LOSS;

    gtk_label_set_text(self->title, sb_item_entry(item)->name);
    gtk_widget_set_visible(self->arrow, heading);
    gtk_widget_set_visible(self->sign, heading && loss);
    sb_widget_set_css_class(self->title, "heading", heading);
    sb_widget_set_css_class(self->title, "error", loss);
    sb_widget_set_css_class(self, "remark", !heading);
    g_signal_connect_object(item, "notify", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
    update(self, NULL, item);
}

static void sb_text_row_class_init(SbTextRowClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    gtk_widget_class_set_template_from_resource(widget_class, SB_RESOURCE("items/text-row.ui"));
    gtk_widget_class_bind_template_child(widget_class, SbTextRow, arrow);
    gtk_widget_class_bind_template_child(widget_class, SbTextRow, sign);
    gtk_widget_class_bind_template_child(widget_class, SbTextRow, title);
    gtk_widget_class_bind_template_child(widget_class, SbTextRow, note);
}

static void sb_text_row_init(SbTextRow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
