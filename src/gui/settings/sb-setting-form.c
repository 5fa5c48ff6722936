#include "sb-setting-form.h"

#include "sb-alpha.h"
#include "sb-caption.h"
#include "sb-descriptor.h"
#include "sb-form-row.h"
#include "sb-network-list.h"
#include "sb-networks.h"
#include "sb-setting-words.h"
#include "sb-widget.h"

#include <string.h>

typedef struct {
    const SbValue *value;
    GtkWidget *row, *toggle;
    GtkLabel *room;     /* beside a text of a fixed size; or NULL */
    GPtrArray *choices; /* the text behind each item of a combo row */
    char *descriptors;  /* as on the card, for the one value that is not in the record; or NULL */
    gboolean shown;
    gboolean touched; /* it stays so while the row is hidden, for the user may bring that back */
} Field;

struct _SbSettingForm {
    GObject parent;
    SbSettingId id;
    guint record;
    gsize size;
    guint8 *original, *bytes;
    GArray *fields;
    GError *problem;
    gboolean updating;
    gboolean insists; /* on writing every value, changed or not */
};

G_DEFINE_FINAL_TYPE(SbSettingForm, sb_setting_form, G_TYPE_OBJECT)

static const char *field_text(const Field *field)
{
    if (field->toggle)
        return gtk_switch_get_active(GTK_SWITCH(field->toggle)) ? "true" : "false";
    if (SB_IS_NETWORK_LIST(field->row))
        return sb_network_list_text(SB_NETWORK_LIST(field->row));
    if (field->choices)
        return field->choices->pdata[adw_combo_row_get_selected(ADW_COMBO_ROW(field->row))];
    return gtk_editable_get_text(GTK_EDITABLE(field->row));
}

static void show_text(const Field *field, const char *text)
{
    guint index;

    if (field->toggle)
        gtk_switch_set_active(GTK_SWITCH(field->toggle), g_str_equal(text, "true"));
    else if (SB_IS_NETWORK_LIST(field->row))
        sb_network_list_set_text(SB_NETWORK_LIST(field->row), text);
    else if (!field->choices)
        gtk_editable_set_text(GTK_EDITABLE(field->row), text);
    else if (g_ptr_array_find_with_equal_func(field->choices, text, g_str_equal, &index))
        adw_combo_row_set_selected(ADW_COMBO_ROW(field->row), index);
}

/* NULL for a row that is not shown. Of an unused record only the name is, until it has one. */
static char *held_text(SbSettingForm *self, const Field *field)
{
    if (field->value->kind != SB_VALUE_TEXT && sb_value_is_unused(field->value, self->bytes, self->size))
        return NULL;
    if (field->value->kind == SB_VALUE_DESCRIPTORS)
        return g_strdup(field->descriptors);
    return sb_value_get(field->value, self->bytes, self->size);
}

static gboolean take_text(SbSettingForm *self, const Field *field, GError **error)
{
    if (field->value->kind != SB_VALUE_DESCRIPTORS)
        return sb_value_set(field->value, self->bytes, self->size, field_text(field), error);

    g_autoptr(GByteArray) records = sb_descriptors_encode(field_text(field), SB_RECORD_MAX, error);

    return records != NULL;
}

static void show_room(SbSettingForm *self, const Field *field)
{
    gsize size = sb_value_room(field->value, self->size);
    gboolean fits;
    g_autofree char *count = sb_caption_characters_left(sb_alpha_measure(field_text(field), size).left);
    g_autofree char *reason = sb_caption_room(field_text(field), size, &fits);

    gtk_label_set_text(field->room, count);
    gtk_widget_set_tooltip_text(GTK_WIDGET(field->room), reason);
}

/* Works out the record from its rows in order, since a mode decides which of the later ones mean anything. */
static void update(SbSettingForm *self)
{
    self->updating = TRUE;
    g_clear_error(&self->problem);
    memcpy(self->bytes, self->original, self->size);
    for (guint i = 0; i < self->fields->len; i++) {
        Field *field = &g_array_index(self->fields, Field, i);
        g_autofree char *held = held_text(self, field);

        if (held && !field->touched && !g_str_equal(held, field_text(field)))
            show_text(field, held);
        if (held)
            field->touched = !g_str_equal(held, field_text(field));
        field->shown = held != NULL;
        gtk_widget_set_visible(field->row, field->shown);

        /* Only the first problem is told. */
        GError **problem = self->problem ? NULL : &self->problem;
        gboolean sound = TRUE;

        if (field->shown && field->touched)
            sound = take_text(self, field, problem);
        if (!SB_IS_NETWORK_LIST(field->row))
            sb_widget_set_css_class(field->row, "error", !sound);
        if (field->room)
            show_room(self, field);
    }
    self->updating = FALSE;
}

static void control_changed_cb(SbSettingForm *self, GtkWidget *control)
{
    if (self->updating)
        return;
    for (guint i = 0; i < self->fields->len; i++) {
        Field *field = &g_array_index(self->fields, Field, i);

        field->touched |= field->row == control || field->toggle == control;
    }
    update(self);
    g_signal_emit_by_name(self, "changed");
}

static void property_changed_cb(SbSettingForm *self, GParamSpec *spec, GtkWidget *control)
{
    control_changed_cb(self, control);
}

static void add_choice(Field *field, GtkStringList *titles, const char *text)
{
    if (!text || g_ptr_array_find_with_equal_func(field->choices, text, g_str_equal, NULL))
        return;
    g_ptr_array_add(field->choices, g_strdup(text));
    gtk_string_list_take(titles, sb_setting_words_for_choice(field->value, text));
}

static void make_combo(Field *field, SbSettingWords words, const char *held)
{
    static const char *const times[] = {"3600", "43200", "86400", "259200", "604800"};
    g_autoptr(GtkStringList) titles = gtk_string_list_new(NULL);
    const SbValue *value = field->value;

    field->choices = g_ptr_array_new_with_free_func(g_free);
    /* A preference of a profile can be left to the phone. */
    if (sb_value_is_time(value) || (value->mms && !g_str_equal(value->name, "implementation")))
        add_choice(field, titles, "");
    /* A network code of no digits is for rare cards, so it is shown only where it is set. */
    for (const SbChoice *choice = value->choices; choice && choice->name; choice++)
        if (!g_str_equal(choice->name, "0"))
            add_choice(field, titles, choice->name);
    if (sb_value_is_time(value))
        for (gsize i = 0; i < G_N_ELEMENTS(times); i++)
            add_choice(field, titles, times[i]);
    add_choice(field, titles, held);
    /* As a subtitle the choice has the row's whole width. */
    field->row = g_object_new(ADW_TYPE_COMBO_ROW, "title", words.title, "model", titles, "use-subtitle",
                              words.help == NULL, NULL);
    if (words.help)
        sb_form_row_set_subtitle(field->row, words.help);
}

static GtkWidget *make_list(SbSettingForm *self, const SbValue *value)
{
    if (value->kind == SB_VALUE_NETWORKS)
        return sb_network_list_new(SB_NETWORKS_UNORDERED, 0);

    SbNetworksKind kind =
        value->width == SB_NETWORKS_WIDE ? SB_NETWORKS_WITH_TECHNOLOGIES : SB_NETWORKS_ORDERED;

    return sb_network_list_new(self->id == SB_SETTING_FORBIDDEN ? SB_NETWORKS_UNORDERED : kind,
                               self->size / value->width);
}

static GtkInputPurpose purpose_of(const SbValue *value)
{
    if (value->kind == SB_VALUE_TEXT || value->kind == SB_VALUE_DESCRIPTORS)
        return GTK_INPUT_PURPOSE_FREE_FORM;
    return value->kind == SB_VALUE_CENTRE ? GTK_INPUT_PURPOSE_PHONE : GTK_INPUT_PURPOSE_NUMBER;
}

static Field make_field(SbSettingForm *self, const SbValue *value)
{
    gboolean unused = sb_value_is_unused(value, self->original, self->size);
    g_autofree char *held = unused ? NULL : sb_value_get(value, self->original, self->size);
    SbSettingWords words = sb_setting_words_for_value(self->id, value);
    Field field = {.value = value};

    if (value->kind == SB_VALUE_SWITCH && !value->mms) {
        field.row = sb_form_row_new_switch(words.title, words.help, &field.toggle);
        g_signal_connect_object(field.toggle, "notify::active", G_CALLBACK(property_changed_cb), self,
                                G_CONNECT_SWAPPED);
    } else if (value->kind == SB_VALUE_NETWORKS || value->kind == SB_VALUE_LIST) {
        field.row = make_list(self, value);
        g_signal_connect_object(field.row, "changed", G_CALLBACK(control_changed_cb), self,
                                G_CONNECT_SWAPPED);
    } else if (value->choices || sb_value_is_time(value)) {
        make_combo(&field, words, held);
        g_signal_connect_object(field.row, "notify::selected", G_CALLBACK(property_changed_cb), self,
                                G_CONNECT_SWAPPED);
    } else {
        field.row = sb_form_row_new_entry(words.title, "", purpose_of(value));
        g_signal_connect_object(field.row, "changed", G_CALLBACK(control_changed_cb), self,
                                G_CONNECT_SWAPPED);
    }
    if (value->kind == SB_VALUE_TEXT && sb_value_room(value, self->size) > 0) {
        field.room = g_object_new(GTK_TYPE_LABEL, "wrap", TRUE, "width-chars", 15, "xalign", 1.0,
                                  "css-classes", (const char *[]){"caption", "dim-label", NULL}, NULL);
        adw_entry_row_add_suffix(ADW_ENTRY_ROW(field.row), GTK_WIDGET(field.room));
    }
    return field;
}

static void field_clear(gpointer data)
{
    Field *field = data;

    g_clear_pointer(&field->choices, g_ptr_array_unref);
    g_free(field->descriptors);
}

SbSettingForm *sb_setting_form_new(SbSettingId id, const SbFile *file, guint record, const GPtrArray *texts,
                                   GtkWidget *container, gboolean editable)
{
    SbSettingForm *self = g_object_new(SB_TYPE_SETTING_FORM, NULL);

    self->id = id;
    self->record = record;
    self->size = file->header.size;
    self->original = g_memdup2(sb_file_peek(file, record), self->size);
    self->bytes = g_malloc(self->size);
    for (const SbValue *value = sb_setting_info(id)->values; value->name; value++) {
        if (!sb_setting_offers(file, value))
            continue;

        Field field = make_field(self, value);

        if (value->kind == SB_VALUE_DESCRIPTORS)
            field.descriptors = g_strdup(texts->pdata[value - sb_setting_info(id)->values]);
        g_array_append_val(self->fields, field);
        gtk_widget_set_sensitive(field.row, editable);
        if (ADW_IS_EXPANDER_ROW(container))
            adw_expander_row_add_row(ADW_EXPANDER_ROW(container), field.row);
        else
            adw_preferences_group_add(ADW_PREFERENCES_GROUP(container), field.row);
    }
    update(self);
    return self;
}

void sb_setting_form_set_editable(SbSettingForm *self, gboolean editable)
{
    for (guint i = 0; i < self->fields->len; i++)
        sb_widget_set_busy(g_array_index(self->fields, Field, i).row, !editable);
}

void sb_setting_form_insist(SbSettingForm *self)
{
    self->insists = TRUE;
    g_signal_emit_by_name(self, "changed");
}

SbSettingEdit *sb_setting_form_edit(SbSettingForm *self)
{
    g_autoptr(SbSettingEdit) edit = sb_setting_edit_new(self->id, self->record);

    for (guint i = 0; i < self->fields->len; i++) {
        const Field *field = &g_array_index(self->fields, Field, i);

        if ((field->shown && field->touched) || self->insists)
            g_hash_table_insert(edit->texts, (gpointer)field->value, g_strdup(field_text(field)));
    }
    return g_hash_table_size(edit->texts) > 0 ? g_steal_pointer(&edit) : NULL;
}

const GError *sb_setting_form_problem(SbSettingForm *self)
{
    return self->problem;
}

char *sb_setting_form_value(SbSettingForm *self, const char *name)
{
    const SbValue *value = sb_setting_value(self->id, name, NULL);

    return value ? sb_value_get(value, self->bytes, self->size) : NULL;
}

static void sb_setting_form_finalize(GObject *object)
{
    SbSettingForm *self = SB_SETTING_FORM(object);

    g_array_unref(self->fields);
    g_clear_error(&self->problem);
    g_free(self->original);
    g_free(self->bytes);
    G_OBJECT_CLASS(sb_setting_form_parent_class)->finalize(object);
}

static void sb_setting_form_class_init(SbSettingFormClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = sb_setting_form_finalize;
    g_signal_new("changed", SB_TYPE_SETTING_FORM, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void sb_setting_form_init(SbSettingForm *self)
{
    self->fields = g_array_new(FALSE, FALSE, sizeof(Field));
    g_array_set_clear_func(self->fields, field_clear);
}
