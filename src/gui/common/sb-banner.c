#include "sb-banner.h"

#include "sb-widget.h"

struct _SbBanner {
    GtkBox parent;
    GtkLabel *text;
    GtkWidget *button, *close;
};

G_DEFINE_FINAL_TYPE(SbBanner, sb_banner, GTK_TYPE_BOX)

void sb_banner_show(SbBanner *self, const char *text, const char *verb, const char *action)
{
    gtk_widget_set_visible(GTK_WIDGET(self), text != NULL);
    if (!text || g_str_equal(text, gtk_label_get_text(self->text)))
        return;
    gtk_label_set_text(self->text, text);
    sb_widget_show_verb(self->button, verb);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(self->button), action);
}

void sb_banner_make_closable(SbBanner *self)
{
    gtk_widget_show(self->close);
}

static void close_cb(GtkWidget *self)
{
    gtk_widget_hide(self);
}

static void sb_banner_class_init(SbBannerClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    gtk_widget_class_set_template_from_resource(widget_class, SB_RESOURCE("common/banner.ui"));
    gtk_widget_class_bind_template_child(widget_class, SbBanner, text);
    gtk_widget_class_bind_template_child(widget_class, SbBanner, button);
    gtk_widget_class_bind_template_child(widget_class, SbBanner, close);
    gtk_widget_class_bind_template_callback(widget_class, close_cb);
}

static void sb_banner_init(SbBanner *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
