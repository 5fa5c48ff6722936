#include "sb-import-options.h"

#include "sb-form-row.h"
#include "sb-widget.h"

#include <glib/gi18n.h>

#define COLUMN_KEY "sb-column"
/* Rows are costly, and wide exports have known titles. */
#define COLUMN_ROWS_MAX 40

struct _SbImportOptions {
    AdwBin parent;
    AdwExpanderRow *expander;
    AdwComboRow *encoding;
    GtkWidget *transliterate_row;
    GtkSwitch *transliterate, *fax;
    GPtrArray *column_rows;
    GArray *roles;
    gboolean roles_chosen, columns_shown;
};

G_DEFINE_FINAL_TYPE(SbImportOptions, sb_import_options, ADW_TYPE_BIN)

static const struct {
    const char *name, *title;
} encodings[] = {
    {NULL, N_("Automatic")},
    {"UTF-8", N_("Unicode")},
    /* Translators: this and the names that follow are of character encodings. */
    {"windows-1252", N_("Western")},
    {"macintosh", N_("Western")},
    {"windows-1250", N_("Central European")},
    {"windows-1251", N_("Cyrillic")},
    {"koi8-r", N_("Cyrillic")},
    {"windows-1253", N_("Greek")},
    {"windows-1254", N_("Turkish")},
    {"windows-1255", N_("Hebrew")},
    {"windows-1256", N_("Arabic")},
    {"windows-1257", N_("Baltic")},
    {"cp932", N_("Japanese")},
    {"gb18030", N_("Chinese")},
    {"big5", N_("Chinese")},
    {"cp949", N_("Korean")},
    {"cp874", N_("Thai")},
};

static void switch_cb(SbImportOptions *self)
{
    g_signal_emit_by_name(self, "choice-changed");
}

static void encoding_cb(SbImportOptions *self)
{
    self->columns_shown = FALSE;
    g_signal_emit_by_name(self, "reading-changed");
}

static void role_cb(SbImportOptions *self, GParamSpec *spec, AdwComboRow *row)
{
    guint column = GPOINTER_TO_UINT(g_object_get_data(G_OBJECT(row), COLUMN_KEY));

    g_array_index(self->roles, SbRole, column) = adw_combo_row_get_selected(row);
    self->roles_chosen = TRUE;
    g_signal_emit_by_name(self, "reading-changed");
}

static void show_columns(SbImportOptions *self, const GArray *columns)
{
    g_autoptr(GtkStringList) titles = gtk_string_list_new(NULL);

    for (SbRole role = 0; role < SB_N_ROLES; role++)
        gtk_string_list_append(titles, sb_role_title(role));
    for (guint i = 0; i < self->column_rows->len; i++)
        adw_expander_row_remove(self->expander, self->column_rows->pdata[i]);
    g_ptr_array_set_size(self->column_rows, 0);
    g_array_set_size(self->roles, 0);
    for (guint i = 0; i < columns->len; i++) {
        const SbHeading *column = &g_array_index(columns, SbHeading, i);
        g_autofree char *numbered = g_strdup_printf(_("Column %u"), i + 1);
        g_autofree char *title = g_markup_escape_text(*column->title ? column->title : numbered, -1);

        g_array_append_val(self->roles, column->role);
        if (!*column->example || self->column_rows->len == COLUMN_ROWS_MAX)
            continue;

        GtkWidget *row = g_object_new(ADW_TYPE_COMBO_ROW, "title", title, "title-lines", 1, "subtitle-lines",
                                      1, "model", titles, "selected", column->role, NULL);

        sb_form_row_set_subtitle(row, column->example);
        g_object_set_data(G_OBJECT(row), COLUMN_KEY, GUINT_TO_POINTER(i));
        g_signal_connect_swapped(row, "notify::selected", G_CALLBACK(role_cb), self);
        adw_expander_row_add_row(self->expander, row);
        g_ptr_array_add(self->column_rows, row);
    }
    self->columns_shown = TRUE;
}

void sb_import_options_show(SbImportOptions *self, const SbImportPreview *preview)
{
    const SbContactFile *source = preview->source;
    gboolean unclear = g_error_matches(source->error, SB_FORMATS_ERROR, SB_FORMATS_ERROR_ENCODING) ||
                       g_error_matches(source->error, SB_FORMATS_ERROR, SB_FORMATS_ERROR_COLUMNS);
    g_autofree char *guess = g_strdup_printf(_("Read as %s. Check that the names look right."),
                                             source->encoding ? source->encoding : "");

    if (!self->columns_shown) {
        show_columns(self, source->columns);
        if (unclear || source->encoding_guessed || source->columns_guessed)
            adw_expander_row_set_expanded(self->expander, TRUE);
    }
    sb_form_row_set_subtitle(GTK_WIDGET(self->encoding), source->encoding_guessed ? guess : NULL);
    gtk_widget_set_visible(self->transliterate_row,
                           preview->could_transliterate || gtk_switch_get_active(self->transliterate));
}

void sb_import_options_apply(SbImportOptions *self, SbImportPreview *preview)
{
    g_autoptr(GString) roles = g_string_new(NULL);

    for (guint i = 0; i < self->roles->len; i++)
        g_string_append_printf(roles, "%s%s", i ? "," : "",
                               sb_role_name(g_array_index(self->roles, SbRole, i)));
    preview->roles = self->roles_chosen ? g_strdup(roles->str) : NULL;
    preview->encoding = g_strdup(encodings[adw_combo_row_get_selected(self->encoding)].name);
    preview->choices.transliterate = gtk_switch_get_active(self->transliterate);
    preview->choices.fax = gtk_switch_get_active(self->fax);
}

static void sb_import_options_finalize(GObject *object)
{
    g_ptr_array_unref(SB_IMPORT_OPTIONS(object)->column_rows);
    g_array_unref(SB_IMPORT_OPTIONS(object)->roles);
    G_OBJECT_CLASS(sb_import_options_parent_class)->finalize(object);
}

static void sb_import_options_class_init(SbImportOptionsClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = sb_import_options_finalize;
    g_signal_new("choice-changed", SB_TYPE_IMPORT_OPTIONS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 0);
    g_signal_new("reading-changed", SB_TYPE_IMPORT_OPTIONS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 0);
    gtk_widget_class_set_template_from_resource(widget_class, SB_RESOURCE("import/import-options.ui"));
    gtk_widget_class_bind_template_child(widget_class, SbImportOptions, expander);
    gtk_widget_class_bind_template_child(widget_class, SbImportOptions, encoding);
    gtk_widget_class_bind_template_child(widget_class, SbImportOptions, transliterate_row);
    gtk_widget_class_bind_template_child(widget_class, SbImportOptions, transliterate);
    gtk_widget_class_bind_template_child(widget_class, SbImportOptions, fax);
    gtk_widget_class_bind_template_callback(widget_class, switch_cb);
}

static void sb_import_options_init(SbImportOptions *self)
{
    g_autoptr(GtkStringList) titles = gtk_string_list_new(NULL);

    gtk_widget_init_template(GTK_WIDGET(self));
    self->column_rows = g_ptr_array_new();
    self->roles = g_array_new(FALSE, FALSE, sizeof(SbRole));
    for (gsize i = 0; i < G_N_ELEMENTS(encodings); i++)
        gtk_string_list_take(titles, g_strjoin(" – ", _(encodings[i].title), encodings[i].name, NULL));
    adw_combo_row_set_model(self->encoding, G_LIST_MODEL(titles));
    g_signal_connect_swapped(self->encoding, "notify::selected", G_CALLBACK(encoding_cb), self);
}
