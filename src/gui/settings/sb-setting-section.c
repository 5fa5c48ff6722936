#include "sb-setting-section.h"

#include "sb-form-row.h"
#include "sb-setting-form.h"
#include "sb-setting-words.h"
#include "sb-widget.h"

#include <glib/gi18n.h>
#include <string.h>

#define MCC_DIGITS 3

struct _SbSettingSection {
    GtkBox parent;
    AdwPreferencesGroup *group;
    GtkLabel *problem, *remarks, *at_home, *abroad;
    GtkWidget *status_bars, *match;
    AdwExpanderRow *details;
    GtkListBox *preview;
    SbSettingId id;
    GBytes *held; /* by its file, when it was made */
    char *imsi;
    GPtrArray *forms;
};

G_DEFINE_FINAL_TYPE(SbSettingSection, sb_setting_section, GTK_TYPE_BOX)

static void add_preview(SbSettingSection *self, const char *title, const char *text)
{
    gtk_list_box_append(self->preview, sb_form_row_new(title, text));
    gtk_widget_show(GTK_WIDGET(self->preview));
}

static void preview_status_bar(SbSettingSection *self, SbSettingForm *form)
{
    g_autofree char *name = sb_setting_form_value(form, "name");
    g_autofree char *network_at_home = sb_setting_form_value(form, "show-network-at-home");
    g_autofree char *name_abroad = sb_setting_form_value(form, "show-name-when-roaming");
    gboolean named = name && *name;
    /* Translators: stands for the real network's name in a preview of a phone's status bar. */
    const char *home = _("Home Network"), *visited = _("Visited Network");
    g_autofree char *at_home = NULL;
    g_autofree char *abroad = NULL;

    if (!named)
        at_home = g_strdup(home);
    else if (g_str_equal(network_at_home, "true"))
        at_home = g_strjoin(" – ", name, home, NULL);
    else
        at_home = g_strdup(name);
    if (named && g_str_equal(name_abroad, "true"))
        abroad = g_strjoin(" – ", visited, name, NULL);
    else
        abroad = g_strdup(visited);
    gtk_label_set_text(self->at_home, at_home);
    gtk_label_set_text(self->abroad, abroad);
    gtk_widget_show(self->status_bars);
}

static void preview_imsi(SbSettingSection *self, SbSettingForm *form)
{
    g_autofree char *length = sb_setting_form_value(form, "mnc-length");
    int digits = length && (*length == '2' || *length == '3') ? *length - '0' : 0;

    if (digits == 0 || strlen(self->imsi) <= (gsize)MCC_DIGITS + digits)
        return;

    g_autofree char *country = g_strndup(self->imsi, MCC_DIGITS);
    g_autofree char *network = g_strndup(self->imsi + MCC_DIGITS, digits);
    g_autofree char *split = g_strdup_printf(_("Country %s, network %s, subscriber %s"), country, network,
                                             self->imsi + MCC_DIGITS + digits);

    add_preview(self, _("How Phones Read the Subscriber Number (IMSI)"), split);
}

static const GError *first_problem(SbSettingSection *self)
{
    for (guint i = 0; i < self->forms->len; i++)
        if (sb_setting_form_problem(self->forms->pdata[i]))
            return sb_setting_form_problem(self->forms->pdata[i]);
    return NULL;
}

static void changed_cb(SbSettingSection *self)
{
    SbSettingForm *first = self->forms->pdata[0];
    const GError *problem = first_problem(self);

    sb_widget_show_text(self->problem, problem ? problem->message : NULL);

    sb_widget_clear_list(self->preview);
    gtk_widget_hide(GTK_WIDGET(self->preview));
    if (self->id == SB_SETTING_SPN)
        preview_status_bar(self, first);
    else if (self->id == SB_SETTING_AD)
        preview_imsi(self, first);
    g_signal_emit_by_name(self, "changed");
}

static void match_cb(SbSettingSection *self)
{
    gtk_widget_set_sensitive(self->match, FALSE);
    sb_setting_form_insist(self->forms->pdata[0]);
}

static char *title_of_record(SbSettingId id, guint record)
{
    if (id != SB_SETTING_SMSC)
        return g_strdup_printf(id == SB_SETTING_MMS ? _("Profile %u") : _("Area %u"), record);
    /* Translators: a card can list several message centres. Phones use the first. */
    return record == 1 ? g_strdup(_("The One in Use")) : g_strdup_printf(_("Spare %u"), record - 1);
}

static void add_form(SbSettingSection *self, const SbSettingView *view, guint record)
{
    GtkWidget *expander = sb_setting_info(view->id)->records ? adw_expander_row_new() : NULL;
    SbSettingForm *form = sb_setting_form_new(view->id, view->file, record, view->texts->pdata[record - 1],
                                              expander ? expander : GTK_WIDGET(self->group), view->editable);

    if (expander) {
        g_autofree char *name = sb_setting_form_value(form, view->id == SB_SETTING_SMSC ? "number" : "name");
        gboolean unused = sb_value_is_unused(sb_setting_info(view->id)->values,
                                             sb_file_peek(view->file, record), view->file->header.size);
        const char *nameless = unused ? _("Unused") : _("Not set");
        g_autofree char *subtitle = g_markup_escape_text(name && *name ? name : nameless, -1);
        g_autofree char *title = title_of_record(view->id, record);

        g_object_set(expander, "title", title, "subtitle", subtitle, "expanded",
                     view->id == SB_SETTING_SMSC && record == 1, NULL);
        adw_preferences_group_add(self->group, expander);
    }
    g_signal_connect_object(form, "changed", G_CALLBACK(changed_cb), self, G_CONNECT_SWAPPED);
    g_ptr_array_add(self->forms, form);
}

static void add_details(SbSettingSection *self, const SbSettingView *view)
{
    for (guint i = 0; i < view->differences->len; i++) {
        const SbSettingDifference *difference = &g_array_index(view->differences, SbSettingDifference, i);
        g_autofree char *title = g_strdup_printf(
            /* Translators: %s names a value of a setting, such as Mode. */
            _("For 2G Phones: %s"), sb_setting_words_for_value(view->id, difference->value).title);
        g_autofree char *text = difference->value->kind == SB_VALUE_TEXT
                                    ? g_strdup(difference->text)
                                    : sb_setting_words_for_choice(difference->value, difference->text);

        adw_expander_row_add_row(self->details, sb_form_row_new(title, text));
    }
    for (guint record = 1; record <= view->file->header.count; record++) {
        g_autofree char *raw = sb_hex_encode(sb_file_peek(view->file, record), view->file->header.size);
        g_autofree char *numbered = g_strdup_printf(_("Bytes of Record %u"), record);

        adw_expander_row_add_row(
            self->details,
            sb_form_row_new(sb_setting_info(view->id)->records ? numbered : _("Bytes on the Card"), raw));
    }
}

static GBytes *bytes_of(const SbFile *file)
{
    return g_bytes_new(file->data, (gsize)file->header.size * file->header.count);
}

gboolean sb_setting_section_is_of(SbSettingSection *self, const SbSettingView *view)
{
    g_autoptr(GBytes) held = bytes_of(view->file);

    return self->id == view->id && g_bytes_equal(held, self->held);
}

GtkWidget *sb_setting_section_new(const SbSettingView *view)
{
    SbSettingSection *self = g_object_new(SB_TYPE_SETTING_SECTION, NULL);
    g_autoptr(GString) remarks = g_string_new(NULL);

    self->id = view->id;
    self->held = bytes_of(view->file);
    self->imsi = g_strdup(view->imsi);
    g_object_set(self->group, "title", sb_setting_title(view->id), "description",
                 sb_setting_words_for_purpose(view->id), NULL);
    for (guint record = 1; record <= view->file->header.count; record++)
        add_form(self, view, record);
    for (guint i = 0; i < view->remarks->len; i++)
        g_string_append_printf(remarks, "%s\n", (const char *)view->remarks->pdata[i]);
    if (view->differences->len > 0)
        g_string_append(
            remarks,
            _("The card has a second copy for 2G phones, which differs as shown under Details. What you change goes to both."));
    if (view->differences->len > 0 && view->editable &&
        sb_setting_info(view->id)->values->kind == SB_VALUE_LIST)
        sb_widget_show_verb(self->match, _("Use This List for _2G Phones Too"));
    add_details(self, view);
    sb_widget_show_text(self->remarks, g_strchomp(remarks->str));
    changed_cb(self);
    return GTK_WIDGET(self);
}

SbSettingId sb_setting_section_id(SbSettingSection *self)
{
    return self->id;
}

void sb_setting_section_hide_title(SbSettingSection *self)
{
    adw_preferences_group_set_title(self->group, "");
}

gboolean sb_setting_section_has_problem(SbSettingSection *self)
{
    return first_problem(self) != NULL;
}

void sb_setting_section_set_editable(SbSettingSection *self, gboolean editable)
{
    for (guint i = 0; i < self->forms->len; i++)
        sb_setting_form_set_editable(self->forms->pdata[i], editable);
}

gboolean sb_setting_section_collect(SbSettingSection *self, GPtrArray *edits)
{
    for (guint i = 0; i < self->forms->len; i++) {
        SbSettingEdit *edit = sb_setting_form_edit(self->forms->pdata[i]);

        if (edit)
            g_ptr_array_add(edits, edit);
    }
    return !sb_setting_section_has_problem(self);
}

static void sb_setting_section_dispose(GObject *object)
{
    g_clear_pointer(&SB_SETTING_SECTION(object)->forms, g_ptr_array_unref);
    g_clear_pointer(&SB_SETTING_SECTION(object)->imsi, g_free);
    g_clear_pointer(&SB_SETTING_SECTION(object)->held, g_bytes_unref);
    G_OBJECT_CLASS(sb_setting_section_parent_class)->dispose(object);
}

static void sb_setting_section_class_init(SbSettingSectionClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = sb_setting_section_dispose;
    g_signal_new("changed", SB_TYPE_SETTING_SECTION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    gtk_widget_class_set_template_from_resource(widget_class, SB_RESOURCE("settings/setting-section.ui"));
    gtk_widget_class_bind_template_child(widget_class, SbSettingSection, group);
    gtk_widget_class_bind_template_child(widget_class, SbSettingSection, at_home);
    gtk_widget_class_bind_template_child(widget_class, SbSettingSection, abroad);
    gtk_widget_class_bind_template_child(widget_class, SbSettingSection, status_bars);
    gtk_widget_class_bind_template_child(widget_class, SbSettingSection, details);
    gtk_widget_class_bind_template_child(widget_class, SbSettingSection, problem);
    gtk_widget_class_bind_template_child(widget_class, SbSettingSection, remarks);
    gtk_widget_class_bind_template_child(widget_class, SbSettingSection, preview);
    gtk_widget_class_bind_template_child(widget_class, SbSettingSection, match);
    gtk_widget_class_bind_template_callback(widget_class, match_cb);
}

static void sb_setting_section_init(SbSettingSection *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->forms = g_ptr_array_new_with_free_func(g_object_unref);
}
