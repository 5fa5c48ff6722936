#include "sb-country-chooser.h"

#include "sb-country.h"
#include "sb-numbering.h"
#include "sb-widget.h"

#include <glib/gi18n.h>

enum {
    PROP_TEXT = 1
};

typedef struct {
    const char *region;
    char *title;
} Country;

struct _SbCountryChooser {
    AdwBin parent;
    GArray *countries; /* in the order of the drop-down */
};

G_DEFINE_FINAL_TYPE(SbCountryChooser, sb_country_chooser, ADW_TYPE_BIN)

static void country_clear(gpointer data)
{
    g_free(((Country *)data)->title);
}

static int compare_titles(gconstpointer a, gconstpointer b)
{
    return g_utf8_collate(((const Country *)a)->title, ((const Country *)b)->title);
}

static void sb_country_chooser_get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    SbCountryChooser *self = SB_COUNTRY_CHOOSER(object);
    guint index = gtk_drop_down_get_selected(GTK_DROP_DOWN(adw_bin_get_child(ADW_BIN(self))));

    if (id == PROP_TEXT)
        g_value_set_string(
            value, index < self->countries->len ? g_array_index(self->countries, Country, index).region : "");
    else
        G_OBJECT_WARN_INVALID_PROPERTY_ID(object, id, spec);
}

static gboolean sb_country_chooser_grab_focus(GtkWidget *widget)
{
    return gtk_widget_grab_focus(adw_bin_get_child(ADW_BIN(widget)));
}

static void sb_country_chooser_finalize(GObject *object)
{
    g_array_unref(SB_COUNTRY_CHOOSER(object)->countries);
    G_OBJECT_CLASS(sb_country_chooser_parent_class)->finalize(object);
}

static void sb_country_chooser_class_init(SbCountryChooserClass *klass)
{
    G_OBJECT_CLASS(klass)->get_property = sb_country_chooser_get_property;
    G_OBJECT_CLASS(klass)->finalize = sb_country_chooser_finalize;
    GTK_WIDGET_CLASS(klass)->grab_focus = sb_country_chooser_grab_focus;
    g_object_class_install_property(
        G_OBJECT_CLASS(klass), PROP_TEXT,
        g_param_spec_string("text", NULL, NULL, "", G_PARAM_READABLE | G_PARAM_STATIC_STRINGS));
}

static void sb_country_chooser_init(SbCountryChooser *self)
{
    g_auto(GStrv) regions = sb_numbering_regions();

    self->countries = g_array_new(FALSE, FALSE, sizeof(Country));
    g_array_set_clear_func(self->countries, country_clear);
    for (char **region = regions; *region; region++) {
        g_autofree char *name = sb_country_name(*region);
        Country country = {.region = g_intern_string(*region),
                           /* Translators: a country and its dialling code, as in: France (+33) */
                           .title = g_strdup_printf(_("%s (+%u)"), name, sb_numbering_country_code(*region))};

        g_array_append_val(self->countries, country);
    }
    g_array_sort(self->countries, compare_titles);
}

static void notify_text(GObject *self)
{
    g_object_notify(self, "text");
}

GtkWidget *sb_country_chooser_new(const char *region)
{
    SbCountryChooser *self = g_object_new(SB_TYPE_COUNTRY_CHOOSER, NULL);
    GtkStringList *titles = gtk_string_list_new(NULL);
    Country none = {.region = ""};
    guint chosen = 0;

    /* The first in the alphabet would be a poor guess. */
    if (!region || !sb_numbering_country_code(region)) {
        none.title = g_strdup(_("Choose a Country"));
        g_array_prepend_val(self->countries, none);
    }
    for (guint i = 0; i < self->countries->len; i++) {
        const Country *country = &g_array_index(self->countries, Country, i);

        gtk_string_list_append(titles, country->title);
        if (g_strcmp0(country->region, region) == 0)
            chosen = i;
    }

    GtkWidget *drop_down = gtk_drop_down_new(
        G_LIST_MODEL(titles), gtk_property_expression_new(GTK_TYPE_STRING_OBJECT, NULL, "string"));

    g_object_set(drop_down, "enable-search", TRUE, "selected", chosen, NULL);
    sb_widget_set_label(drop_down, _("Country"));
    g_signal_connect_swapped(drop_down, "notify::selected", G_CALLBACK(notify_text), self);
    adw_bin_set_child(ADW_BIN(self), drop_down);
    return GTK_WIDGET(self);
}
