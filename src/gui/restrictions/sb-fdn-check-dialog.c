#include "sb-fdn-check-dialog.h"

#include "sb-caption.h"
#include "sb-edit.h"
#include "sb-fdn-check.h"
#include "sb-fdn-rule.h"
#include "sb-form-row.h"
#include "sb-widget.h"

#include <glib/gi18n.h>

enum {
    CALL,
    MESSAGE,
    DATA
};

struct _SbFdnCheckDialog {
    AdwWindow parent;
    AdwComboRow *kind;
    GtkWidget *number, *subaddress, *smsc, *apn;
    GtkLabel *verdict;
    GtkWidget *offer;
    GPtrArray *offers; /* SbEntry; or NULL */
    SbConnection *connection;
};

G_DEFINE_FINAL_TYPE(SbFdnCheckDialog, sb_fdn_check_dialog, ADW_TYPE_WINDOW)

typedef struct {
    SbEntry *query;
    gboolean sms;
    SbVerdict verdict;
} Check;

static void check_free(gpointer data)
{
    Check *check = data;

    sb_entry_free(check->query);
    sb_verdict_clear(&check->verdict);
    g_free(check);
}

static gboolean check_job(SbJob *job, gpointer data, GError **error)
{
    Check *check = data;

    return sb_fdn_check(job->draft, check->query, check->sms, &check->verdict, error);
}

/* Takes `offers`, which may be NULL. A number that is still being typed is too broad to be offered. */
static void show_offers(SbFdnCheckDialog *self, GPtrArray *offers)
{
    g_autoptr(SbReport) warnings = sb_report_new();
    g_autofree char *label = NULL;

    g_clear_pointer(&self->offers, g_ptr_array_unref);
    self->offers = offers;
    for (guint i = 0; offers && i < offers->len; i++)
        sb_fdn_rule_warn_if_broad(offers->pdata[i], warnings);
    if (offers && sb_report_length(warnings) == 0 && !sb_connection_is_read_only(self->connection)) {
        g_autofree char *first = sb_caption_number(((SbEntry *)offers->pdata[0])->number, NULL);
        g_autofree char *last = sb_caption_number(((SbEntry *)offers->pdata[offers->len - 1])->number, NULL);

        /* Translators: buttons. Each %s is a phone number. */
        label = offers->len > 1 ? g_strdup_printf(_("_Add %s and %s"), first, last)
                                : g_strdup_printf(_("_Add %s"), first);
    }
    sb_widget_show_verb(self->offer, label);
}

static void checked_cb(SbFdnCheckDialog *self, Check *check, const GError *error)
{
    g_autofree char *text = error ? g_strdup(error->message) : sb_verdict_describe(&check->verdict);
    gboolean allowed = !error && sb_verdict_allows(&check->verdict);

    sb_widget_show_text(self->verdict, *check->query->number || *check->query->apn ? text : NULL);
    sb_widget_set_css_class(self->verdict, "success", allowed);
    sb_widget_set_css_class(self->verdict, "error", !allowed);
    show_offers(self, error ? NULL : g_steal_pointer(&check->verdict.offers));
}

static void changed_cb(SbFdnCheckDialog *self)
{
    guint kind = adw_combo_row_get_selected(self->kind);
    GtkWidget *rows[SB_N_DIAL_PARTS] = {[SB_DIAL_NUMBER] = self->number,
                                        [SB_DIAL_SUBADDRESS] = self->subaddress,
                                        [SB_DIAL_SMSC] = self->smsc,
                                        [SB_DIAL_APN] = self->apn};
    const gboolean shown[SB_N_DIAL_PARTS] = {[SB_DIAL_NUMBER] = kind != DATA,
                                             [SB_DIAL_SUBADDRESS] = kind == CALL,
                                             [SB_DIAL_SMSC] = kind == MESSAGE,
                                             [SB_DIAL_APN] = kind == DATA};

    if (!self->connection)
        return;

    Check *check = g_new(Check, 1);

    *check = (Check){.query = sb_entry_new(), .sms = kind == MESSAGE};
    for (guint part = 0; part < SB_N_DIAL_PARTS; part++) {
        gtk_widget_set_visible(rows[part], shown[part]);
        if (shown[part])
            sb_take_string(&check->query->dial[part],
                           g_strdup(gtk_editable_get_text(GTK_EDITABLE(rows[part]))));
    }
    sb_connection_call(self->connection, self, check_job, check, check_free, checked_cb, SB_CALL_OWN_ERRORS);
}

static void added_cb(SbFdnCheckDialog *self, const SbEdit *edit, const GError *error)
{
    changed_cb(self);
}

static void offer_cb(SbFdnCheckDialog *self)
{
    if (!self->offers)
        return;

    SbEdit *edit = sb_edit_new(SB_EDIT_ADD, SB_LIST_FDN);

    g_ptr_array_extend_and_steal(edit->entries, g_steal_pointer(&self->offers));
    gtk_widget_hide(self->offer);
    gtk_widget_grab_focus(self->number);
    sb_connection_call(self->connection, self, sb_edit_write, edit, (GDestroyNotify)sb_edit_free, added_cb,
                       SB_CALL_WRITES);
}

static void sb_fdn_check_dialog_finalize(GObject *object)
{
    g_clear_pointer(&SB_FDN_CHECK_DIALOG(object)->offers, g_ptr_array_unref);
    G_OBJECT_CLASS(sb_fdn_check_dialog_parent_class)->finalize(object);
}

static void sb_fdn_check_dialog_class_init(SbFdnCheckDialogClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = sb_fdn_check_dialog_finalize;
    gtk_widget_class_set_template_from_resource(widget_class,
                                                SB_RESOURCE("restrictions/fdn-check-dialog.ui"));
    gtk_widget_class_bind_template_child(widget_class, SbFdnCheckDialog, kind);
    gtk_widget_class_bind_template_child(widget_class, SbFdnCheckDialog, number);
    gtk_widget_class_bind_template_child(widget_class, SbFdnCheckDialog, subaddress);
    gtk_widget_class_bind_template_child(widget_class, SbFdnCheckDialog, smsc);
    gtk_widget_class_bind_template_child(widget_class, SbFdnCheckDialog, apn);
    gtk_widget_class_bind_template_child(widget_class, SbFdnCheckDialog, verdict);
    gtk_widget_class_bind_template_child(widget_class, SbFdnCheckDialog, offer);
    gtk_widget_class_bind_template_callback(widget_class, offer_cb);
    gtk_widget_class_bind_template_callback(widget_class, changed_cb);
}

static void sb_fdn_check_dialog_init(SbFdnCheckDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    sb_form_row_keep_ltr(self->number);
    sb_form_row_keep_ltr(self->smsc);
}

SbFdnCheckDialog *sb_fdn_check_dialog_new(SbConnection *connection)
{
    SbFdnCheckDialog *self = g_object_new(SB_TYPE_FDN_CHECK_DIALOG, NULL);

    self->connection = connection;
    g_signal_connect_object(connection, "card-changed", G_CALLBACK(gtk_window_destroy), self,
                            G_CONNECT_SWAPPED);
    changed_cb(self);
    gtk_widget_grab_focus(self->number);
    return self;
}
