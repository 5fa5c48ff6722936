#include "sb-setup-dialog.h"

#include "sb-dialog.h"
#include "sb-form-row.h"
#include "sb-setup-form.h"
#include "sb-widget.h"

#include <glib/gi18n.h>

G_DECLARE_FINAL_TYPE(SbSetupDialog, sb_setup_dialog, SB, SETUP_DIALOG, AdwWindow)

struct _SbSetupDialog {
    AdwWindow parent;
    AdwWindowTitle *title;
    GtkWidget *close, *start, *run, *board, *asking;
    SbSetupForm *form;
    GtkImage *icon;
    GtkLabel *verdict, *card, *reason, *problem, *log;
    GtkEditable *code;
    GtkListBox *cards;

    SbSetupRunner *runner; /* NULL before the start */
    SbKeyKind asked;
    gboolean working;  /* the board says so */
    gboolean troubled; /* the board says why there are no readers */
    gboolean closing;  /* once the card at hand is done */
};

G_DEFINE_FINAL_TYPE(SbSetupDialog, sb_setup_dialog, ADW_TYPE_WINDOW)

/* Colour is never the only sign. */
static const struct {
    const char *icon, *style;
} looks[] = {
    [SB_SETUP_SET] = {"emblem-ok-symbolic", "success"},
    [SB_SETUP_UNCHANGED] = {"emblem-ok-symbolic", "success"},
    [SB_SETUP_PUT_ASIDE] = {"action-unavailable-symbolic", "error"},
    [SB_SETUP_INTERRUPTED] = {"dialog-warning-symbolic", "warning"},
    [SB_SETUP_OUT_OF_REACH] = {"auth-sim-missing-symbolic", "warning"},
};

typedef struct {
    const char *icon, *style, *verdict, *card, *reason;
} Board;

static void show_board(SbSetupDialog *self, Board board)
{
    gtk_widget_set_css_classes(self->board, (const char *[]){"setup-board", board.style, NULL});
    gtk_image_set_from_icon_name(self->icon, board.icon);
    gtk_label_set_text(self->verdict, board.verdict);
    sb_widget_show_text(self->card, board.card);
    sb_widget_show_text(self->reason, board.reason);
    /* What was typed for one card must never go to the next. */
    gtk_editable_set_text(self->code, "");
    gtk_widget_hide(self->asking);
}

static void show_waiting(SbSetupDialog *self, const char *trouble)
{
    show_board(self, (Board){.icon = "auth-sim-symbolic", .verdict = _("Insert a SIM"), .reason = trouble});
}

static void show_result(SbSetupDialog *self, const SbSetupResult *result)
{
    const char *advice =
        result->outcome == SB_SETUP_INTERRUPTED ? _("Put this card in again to finish it.") : NULL;

    if (result->repeated)
        advice = _("This card was here before.");

    g_autofree char *reason =
        result->reason ? g_strjoin(" ", result->reason, advice, NULL) : g_strdup(advice);

    show_board(self, (Board){.icon = looks[result->outcome].icon,
                             .style = looks[result->outcome].style,
                             .verdict = sb_setup_outcome_title(result->outcome),
                             .card = *result->iccid ? result->iccid : result->reader,
                             .reason = reason});
}

static void add_row(SbSetupDialog *self, const SbSetupResult *result)
{
    g_autoptr(GDateTime) now = g_date_time_new_now_local();
    g_autofree char *time = g_date_time_format(now, "%X");
    g_autofree char *subtitle =
        g_strjoin(" · ", time, sb_setup_outcome_title(result->outcome), result->reason, NULL);
    GtkWidget *row = sb_form_row_new(*result->iccid ? result->iccid : result->reader, subtitle);
    GtkWidget *icon = g_object_new(GTK_TYPE_IMAGE, "icon-name", looks[result->outcome].icon,
                                   "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);

    gtk_widget_add_css_class(icon, looks[result->outcome].style);
    adw_action_row_add_prefix(ADW_ACTION_ROW(row), icon);
    gtk_list_box_prepend(self->cards, row);
    gtk_widget_show(GTK_WIDGET(self->cards));
}

/* Or each window would ask for the PIN of every card. */
static void lend_readers(gboolean lent)
{
    GtkApplication *application = GTK_APPLICATION(g_application_get_default());

    for (GList *link = gtk_application_get_windows(application); link; link = link->next)
        gtk_widget_activate_action(link->data, "win.lend-readers", "b", lent);
}

static void working_cb(SbSetupDialog *self)
{
    self->working = TRUE;
    show_board(self, (Board){.icon = "content-loading-symbolic",
                             .verdict = _("Working"),
                             .reason = _("Leave the card in the reader.")});
}

static void result_cb(SbSetupDialog *self, const SbSetupResult *result)
{
    g_autofree char *counts = sb_setup_counts_describe(sb_setup_runner_counts(self->runner));

    adw_window_title_set_subtitle(self->title, counts);
    if (result)
        show_result(self, result);
    else if (self->working)
        show_waiting(self, NULL);
    self->working = FALSE;
    if (result && !result->repeated && result->outcome != SB_SETUP_OUT_OF_REACH)
        add_row(self, result);
    if (self->closing) {
        lend_readers(FALSE);
        sb_dialog_finish_closing(GTK_WINDOW(self));
    }
}

static void trouble_cb(SbSetupDialog *self, const char *trouble)
{
    if (!sb_setup_runner_is_working(self->runner) && (trouble || self->troubled))
        show_waiting(self, trouble);
    self->troubled = trouble != NULL;
}

static void failed_cb(SbSetupDialog *self, const char *message)
{
    sb_dialog_tell(GTK_WIDGET(self), _("The Run Has Stopped"), message);
    sb_widget_show_text(self->log, _("The run has stopped, and no more cards are set up."));
}

static void question_cb(SbSetupDialog *self, const SbSetupQuestion *question)
{
    g_autofree char *tries = sb_key_request_describe_tries(&question->request);

    self->asked = question->request.key.kind;
    show_board(self, (Board){.icon = "auth-sim-locked-symbolic",
                             .verdict = self->asked == SB_KEY_PIN ? _("Enter the PIN") : _("Enter PIN2"),
                             .card = *question->iccid ? question->iccid : question->reader,
                             .reason = tries});
    g_object_set(self->code, "title", sb_key_name(self->asked), NULL);
    sb_widget_show_text(self->problem, NULL);
    gtk_widget_show(self->asking);
    gtk_widget_grab_focus(GTK_WIDGET(self->code));
}

static void answer_cb(SbSetupDialog *self)
{
    g_auto(SbCode) code = {0};
    g_autoptr(GError) error = NULL;

    if (!gtk_widget_get_visible(self->asking))
        return;
    if (!sb_code_parse(self->asked, gtk_editable_get_text(self->code), &code, &error)) {
        sb_widget_show_text(self->problem, error->message);
        return;
    }
    /* A second Enter must not fall on a button that ends the run. */
    gtk_widget_grab_focus(self->board);
    working_cb(self);
    sb_setup_runner_answer(self->runner, &code);
}

static void put_aside_cb(SbSetupDialog *self)
{
    sb_setup_runner_answer(self->runner, NULL);
}

static void follow(SbSetupDialog *self, const char *signal, GCallback callback)
{
    g_signal_connect_object(self->runner, signal, callback, self, G_CONNECT_SWAPPED);
}

static void start_cb(SbSetupDialog *self)
{
    g_autoptr(GError) error = NULL;

    if (self->runner)
        return;
    self->runner = sb_setup_form_start(self->form, &error);
    if (!self->runner) {
        sb_dialog_tell_failure(GTK_WIDGET(self), error->message);
        return;
    }

    g_autofree char *name = g_filename_display_name(sb_setup_runner_log(self->runner));
    /* Translators: %s is the name of a file. */
    g_autofree char *log = g_strdup_printf(_("Log: %s"), name);

    lend_readers(TRUE);
    follow(self, "working", G_CALLBACK(working_cb));
    follow(self, "result", G_CALLBACK(result_cb));
    follow(self, "question", G_CALLBACK(question_cb));
    follow(self, "trouble", G_CALLBACK(trouble_cb));
    follow(self, "failed", G_CALLBACK(failed_cb));
    adw_window_title_set_title(self->title, sb_setup_form_profile(self->form)->name);
    gtk_label_set_text(self->log, log);
    gtk_button_set_label(GTK_BUTTON(self->close), _("_Finish"));
    gtk_widget_hide(self->start);
    gtk_widget_hide(GTK_WIDGET(self->form));
    gtk_widget_show(self->run);
    gtk_widget_grab_focus(self->board);
    show_waiting(self, NULL);
}

static gboolean sb_setup_dialog_close_request(GtkWindow *window)
{
    SbSetupDialog *self = SB_SETUP_DIALOG(window);

    if (self->runner) {
        sb_setup_runner_stop(self->runner);
        self->closing = sb_setup_runner_is_working(self->runner);
        if (self->closing) {
            sb_dialog_put_off_closing(window);
            return TRUE;
        }
        lend_readers(FALSE);
    }
    return GTK_WINDOW_CLASS(sb_setup_dialog_parent_class)->close_request(window);
}

static void sb_setup_dialog_dispose(GObject *object)
{
    SbSetupDialog *self = SB_SETUP_DIALOG(object);

    if (self->runner)
        sb_setup_runner_stop(self->runner);
    g_clear_object(&self->runner);
    G_OBJECT_CLASS(sb_setup_dialog_parent_class)->dispose(object);
}

static void sb_setup_dialog_class_init(SbSetupDialogClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = sb_setup_dialog_dispose;
    GTK_WINDOW_CLASS(klass)->close_request = sb_setup_dialog_close_request;
    g_type_ensure(SB_TYPE_SETUP_FORM);
    gtk_widget_class_set_template_from_resource(widget_class, SB_RESOURCE("setup/setup-dialog.ui"));
    gtk_widget_class_bind_template_child(widget_class, SbSetupDialog, title);
    gtk_widget_class_bind_template_child(widget_class, SbSetupDialog, close);
    gtk_widget_class_bind_template_child(widget_class, SbSetupDialog, start);
    gtk_widget_class_bind_template_child(widget_class, SbSetupDialog, run);
    gtk_widget_class_bind_template_child(widget_class, SbSetupDialog, board);
    gtk_widget_class_bind_template_child(widget_class, SbSetupDialog, asking);
    gtk_widget_class_bind_template_child(widget_class, SbSetupDialog, form);
    gtk_widget_class_bind_template_child(widget_class, SbSetupDialog, icon);
    gtk_widget_class_bind_template_child(widget_class, SbSetupDialog, verdict);
    gtk_widget_class_bind_template_child(widget_class, SbSetupDialog, card);
    gtk_widget_class_bind_template_child(widget_class, SbSetupDialog, reason);
    gtk_widget_class_bind_template_child(widget_class, SbSetupDialog, problem);
    gtk_widget_class_bind_template_child(widget_class, SbSetupDialog, log);
    gtk_widget_class_bind_template_child(widget_class, SbSetupDialog, code);
    gtk_widget_class_bind_template_child(widget_class, SbSetupDialog, cards);
    gtk_widget_class_bind_template_callback(widget_class, start_cb);
    gtk_widget_class_bind_template_callback(widget_class, answer_cb);
    gtk_widget_class_bind_template_callback(widget_class, put_aside_cb);
}

static void sb_setup_dialog_init(SbSetupDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

static void make_profile_cb(gpointer window, const char *text, gpointer data)
{
    gtk_widget_activate_action(window, "win.profiles", NULL);
}

void sb_setup_dialog_open(GtkWidget *window, SbConnection *connection)
{
    /* Two runs would both take each card. */
    static GWeakRef only;
    g_autoptr(GtkWidget) other = g_weak_ref_get(&only);

    if (other && gtk_widget_get_visible(other)) {
        gtk_window_present(GTK_WINDOW(other));
        return;
    }

    SbSetupDialog *self = g_object_new(sb_setup_dialog_get_type(), NULL);

    if (sb_setup_form_profile(self->form)) {
        g_weak_ref_set(&only, self);
        sb_dialog_present(self, window);
        return;
    }
    gtk_window_destroy(GTK_WINDOW(self));
    sb_dialog_confirm(window, _("No Profiles"), _("Cards are set up from a profile. Make one first."),
                      _("_Profiles…"), SB_VERB_SUGGESTED, make_profile_cb, NULL);
}
