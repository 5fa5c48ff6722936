#include "sb-setup-form.h"

#include "sb-caption.h"
#include "sb-dialog.h"
#include "sb-fdn-guard.h"
#include "sb-file-chooser.h"
#include "sb-form-row.h"
#include "sb-profile-store.h"
#include "sb-report-words.h"
#include "sb-widget.h"

#include <glib/gi18n.h>

#define WARNINGS_MAX 8

struct _SbSetupForm {
    AdwBin parent;
    AdwComboRow *profile_row;
    GtkWidget *codes_row, *log_row, *no_codes;
    GtkLabel *warnings;
    GPtrArray *profiles;
    char *codes, *log; /* the names of the files; either may be NULL */
};

G_DEFINE_FINAL_TYPE(SbSetupForm, sb_setup_form, ADW_TYPE_BIN)

const SbProfile *sb_setup_form_profile(SbSetupForm *self)
{
    guint index = adw_combo_row_get_selected(self->profile_row);

    return index < self->profiles->len ? self->profiles->pdata[index] : NULL;
}

static void profile_cb(SbSetupForm *self)
{
    const SbProfile *profile = sb_setup_form_profile(self);
    g_autoptr(SbReport) report = sb_report_new();

    if (!profile)
        return;
    if (profile->on)
        sb_fdn_guard_list(profile->entries, report);

    g_autofree char *summary = sb_profile_describe(profile);
    g_autoptr(GPtrArray) sentences = sb_report_describe(report);
    g_autofree char *text = sb_caption_remarks(sentences, WARNINGS_MAX);

    sb_form_row_set_subtitle(GTK_WIDGET(self->profile_row), summary);
    sb_widget_show_text(self->warnings, text);
}

static void no_codes_cb(SbSetupForm *self)
{
    g_clear_pointer(&self->codes, g_free);
    gtk_widget_hide(self->no_codes);
    sb_form_row_set_subtitle(
        self->codes_row,
        _("None, so you type each card’s codes. A table has the columns ICCID, PIN and PIN2."));
}

static void codes_chosen_cb(gpointer owner, const char *const *paths, gpointer data)
{
    SbSetupForm *self = owner;
    g_autoptr(GError) error = NULL;
    g_autoptr(SbCodeTable) table = sb_code_table_read(paths[0], &error);

    if (!table) {
        sb_dialog_tell(owner, _("Cannot Use That Table"), error->message);
        return;
    }

    guint count = sb_code_table_count(table);
    g_autofree char *name = g_filename_display_basename(paths[0]);
    /* Translators: %s is the name of a file. */
    g_autofree char *text =
        g_strdup_printf(ngettext("%s, with %u card", "%s, with %u cards", count), name, count);

    sb_take_string(&self->codes, g_strdup(paths[0]));
    sb_form_row_set_subtitle(self->codes_row, text);
    gtk_widget_show(self->no_codes);
}

static void codes_cb(SbSetupForm *self)
{
    SbFileWish wish = {.mode = SB_FILES_OPEN,
                       .title = _("Table of Codes"),
                       .kind = _("Tables"),
                       .patterns = "*.csv *.tsv *.txt *.xlsx *.ods"};

    sb_file_chooser_run(GTK_WIDGET(self), &wish, codes_chosen_cb, NULL);
}

static void log_chosen_cb(gpointer owner, const char *const *paths, gpointer data)
{
    SbSetupForm *self = owner;
    g_autofree char *name = g_filename_display_name(paths[0]);

    sb_take_string(&self->log, g_strdup(paths[0]));
    sb_form_row_set_subtitle(self->log_row, name);
}

static void log_cb(SbSetupForm *self)
{
    /* Translators: the name of a file. Keep the ending. */
    const char *name = _("Cards.csv");
    SbFileWish wish = {.mode = SB_FILES_SAVE, .title = _("Log"), .name = name};

    sb_file_chooser_run(GTK_WIDGET(self), &wish, log_chosen_cb, NULL);
}

SbSetupRunner *sb_setup_form_start(SbSetupForm *self, GError **error)
{
    SbCodeTable *codes = self->codes ? sb_code_table_read(self->codes, error) : NULL;

    if (self->codes && !codes)
        return NULL;
    return sb_setup_runner_new(sb_profile_copy(sb_setup_form_profile(self)), codes, self->log, error);
}

static void sb_setup_form_finalize(GObject *object)
{
    SbSetupForm *self = SB_SETUP_FORM(object);

    g_ptr_array_unref(self->profiles);
    g_free(self->codes);
    g_free(self->log);
    G_OBJECT_CLASS(sb_setup_form_parent_class)->finalize(object);
}

static void sb_setup_form_class_init(SbSetupFormClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = sb_setup_form_finalize;
    gtk_widget_class_set_template_from_resource(widget_class, SB_RESOURCE("setup/setup-form.ui"));
    gtk_widget_class_bind_template_child(widget_class, SbSetupForm, profile_row);
    gtk_widget_class_bind_template_child(widget_class, SbSetupForm, codes_row);
    gtk_widget_class_bind_template_child(widget_class, SbSetupForm, log_row);
    gtk_widget_class_bind_template_child(widget_class, SbSetupForm, no_codes);
    gtk_widget_class_bind_template_child(widget_class, SbSetupForm, warnings);
    gtk_widget_class_bind_template_callback(widget_class, profile_cb);
    gtk_widget_class_bind_template_callback(widget_class, codes_cb);
    gtk_widget_class_bind_template_callback(widget_class, no_codes_cb);
    gtk_widget_class_bind_template_callback(widget_class, log_cb);
}

static void sb_setup_form_init(SbSetupForm *self)
{
    g_autoptr(GtkStringList) names = gtk_string_list_new(NULL);

    self->profiles = sb_profile_store_list(NULL);
    gtk_widget_init_template(GTK_WIDGET(self));
    for (guint i = 0; i < self->profiles->len; i++)
        gtk_string_list_append(names, ((SbProfile *)self->profiles->pdata[i])->name);
    adw_combo_row_set_model(self->profile_row, G_LIST_MODEL(names));
    profile_cb(self);
    no_codes_cb(self);
}
