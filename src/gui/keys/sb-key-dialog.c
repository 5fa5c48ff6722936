#include "sb-key-dialog.h"

#include "sb-widget.h"

#include <glib/gi18n.h>
#include <string.h>

struct _SbKeyDialog {
    AdwWindow parent;
    GtkLabel *card, *origin, *body, *tries, *problem, *demo_hint;
    GtkEditable *code, *new_code, *new_code_again, *reference;
    GtkWidget *accept, *skip, *cancel;
    GtkWidget *held_back; /* on show while keys may be meant for another window */
    GtkCheckButton *consent, *again;

    SbConnection *connection;
    SbKeyRequest request;
    char *purpose; /* or NULL */
    gboolean busy, finished;
};

G_DEFINE_FINAL_TYPE(SbKeyDialog, sb_key_dialog, ADW_TYPE_WINDOW)

typedef struct {
    SbKeyRequest request;
    SbCode code, new_pin;
    SbConsent consent;
    char reference[4];
} Answer;

typedef struct {
    const char *title, *body, *verb;
} Words;

static Words words_for(const SbKeyRequest *request)
{
    const Words to_verify[SB_N_KEY_KINDS] = {
        [SB_KEY_PIN] = {_("Enter the PIN"), _("This card is locked. Its PIN is needed to read it."),
                        _("_Unlock")},
        [SB_KEY_PUK] = {_("Unblock the PIN"),
                        _("Enter the 8-digit PUK that came with the card, and choose a new PIN."),
                        _("_Unblock")},
        [SB_KEY_PIN2] = {_("Enter PIN2"), _("PIN2 is the card’s second code. It is not the same as the PIN."),
                         _("_Unlock")},
        [SB_KEY_PUK2] = {_("Unblock PIN2"),
                         _("Enter the 8-digit PUK2 that came with the card, and choose a new PIN2."),
                         _("_Unblock")},
        [SB_KEY_ADM] =
            {_("Enter the ADM Key"),
             _("Only the card’s issuer has this key. It is up to 8 characters, or 16 hex digits. Do not guess."),
             _("_Unlock")},
        [SB_KEY_HIDDEN] = {_("Enter the Hidden Key"),
                           _("This code shows the contacts that are hidden on the card."), _("_Show")},
    };

    if (request->key.ref == SB_REF_UNNAMED_ADM)
        return (Words){
            .title = _("Choose the ADM Key"),
            .body = _(
                "This needs the issuer’s key, and the card does not say which of them. Its issuer can tell you the reference, which is often 0A."),
            .verb = _("C_ontinue")};
    if (request->is_unset)
        return (Words){.title = _("Set the Hidden Key"),
                       .body = _("Choose a code of 4 to 8 digits. It will be needed to see hidden contacts."),
                       .verb = _("_Set")};
    if (request->action == SB_INS_CHANGE_PIN && request->key.kind == SB_KEY_HIDDEN)
        return (Words){.title = _("Change the Hidden Key"),
                       .body = _("Enter the present code, then a new one of 4 to 8 digits."),
                       .verb = _("C_hange")};
    if (request->action == SB_INS_ENABLE_PIN && request->key.kind == SB_KEY_PIN2)
        return (Words){
            .title = _("Turn PIN2 On"),
            .body = _(
                "Changes to fixed dialling and barred numbers will need PIN2. Simbook cannot turn it off again."),
            .verb = _("_Turn On")};
    if (request->action == SB_INS_CHANGE_PIN)
        return (Words){.title = request->key.kind == SB_KEY_PIN ? _("Change the PIN") : _("Change PIN2"),
                       .body = _("Enter the present code, then a new one of 4 to 8 digits."),
                       .verb = _("C_hange")};
    if (request->action == SB_INS_ENABLE_PIN)
        return (Words){.title = _("Turn the PIN On"),
                       .body = _("The card will ask for its PIN each time that it starts."),
                       .verb = _("_Turn On")};
    if (request->action == SB_INS_DISABLE_PIN)
        return (Words){.title = _("Turn the PIN Off"),
                       .body = _("Anyone who has the card will be able to use it."),
                       .verb = _("_Turn Off")};
    return to_verify[request->key.kind];
}

static gboolean parse(SbKeyDialog *self, Answer *answer, GError **error)
{
    const char *new_code = gtk_editable_get_text(self->new_code);

    *answer = (Answer){.request = self->request};
    if (gtk_check_button_get_active(self->consent))
        answer->consent |= SB_CONSENT_LAST_TRY;
    if (gtk_check_button_get_active(self->again))
        answer->consent |= SB_CONSENT_REFUSED_CODE;
    g_strlcpy(answer->reference, gtk_editable_get_text(self->reference), sizeof answer->reference);
    if (self->request.key.ref == SB_REF_UNNAMED_ADM)
        return TRUE;
    if (!self->request.is_unset &&
        !sb_code_parse(self->request.key.kind, gtk_editable_get_text(self->code), &answer->code, error))
        return FALSE;
    if (!sb_key_request_needs_new_pin(&self->request))
        return TRUE;
    if (!sb_code_parse(SB_KEY_PIN, new_code, &answer->new_pin, error))
        return FALSE;
    if (!g_str_equal(new_code, gtk_editable_get_text(self->new_code_again)))
        return SB_CODEC_FAIL(error, INVALID, _("The two new codes differ."));
    return TRUE;
}

static void answer_free(gpointer answer)
{
    explicit_bzero(answer, sizeof(Answer));
    g_free(answer);
}

static GtkEditable *first_field(SbKeyDialog *self)
{
    if (self->request.key.ref == SB_REF_UNNAMED_ADM)
        return self->reference;
    return self->request.is_unset ? self->new_code : self->code;
}

static void changed_cb(SbKeyDialog *self)
{
    gboolean typed = *gtk_editable_get_text(first_field(self)) != '\0';
    gboolean allowed = self->request.tries != 0 &&
                       (!self->request.needs_consent || gtk_check_button_get_active(self->consent));

    gtk_widget_set_sensitive(self->accept, typed && allowed && !self->busy);
}

/* So that one card's code is not typed for another. */
static void show_card(SbKeyDialog *self)
{
    const SbCardInfo *card = sb_connection_card(self->connection);

    if (!card)
        return;

    const char *name = *card->provider ? card->provider : _("SIM Card");
    g_autofree char *numbered =
        /* Translators: a provider's name or "SIM Card", and the last digits of the card's number. */
        g_strdup_printf(_("%s, number ending in %s"), name, sb_card_info_last_digits(card));

    gtk_label_set_text(self->card, *card->iccid ? numbered : name);
    gtk_label_set_text(self->origin, card->origin);
}

static void show_request(SbKeyDialog *self)
{
    const SbKeyRequest *request = &self->request;
    Words words = words_for(request);
    gboolean unnamed = request->key.ref == SB_REF_UNNAMED_ADM;
    g_autofree char *tries = unnamed || request->tries == 0 ? NULL : sb_key_request_describe_tries(request);
    g_autofree char *body = g_strjoin(
        " ", words.body, self->purpose ? self->purpose : sb_key_request_describe_catch(request), NULL);
    g_autofree char *hint =
        request->demo_code
            ? g_strdup_printf(_("On the demo card this code starts out as %s."), request->demo_code)
            : NULL;

    gtk_window_set_title(GTK_WINDOW(self), words.title);
    gtk_label_set_text(self->body, body);
    gtk_button_set_label(GTK_BUTTON(self->accept), words.verb);
    sb_widget_show_text(self->tries, tries);
    sb_widget_show_text(self->demo_hint, hint);
    sb_widget_set_css_class(self->tries, "warning", request->needs_consent || request->tries == 2);
    g_object_set(self->code, "title", sb_key_name(request->key.kind), "text", "", "visible",
                 !unnamed && !request->is_unset, "input-purpose",
                 request->key.kind == SB_KEY_ADM ? GTK_INPUT_PURPOSE_PASSWORD : GTK_INPUT_PURPOSE_PIN, NULL);
    g_object_set(self->consent, "visible", request->needs_consent, "active", FALSE, NULL);
    g_object_set(self->again, "visible", request->refused_before, "active", FALSE, NULL);
    gtk_widget_set_visible(GTK_WIDGET(self->reference), unnamed);
    gtk_widget_set_visible(GTK_WIDGET(self->new_code), sb_key_request_needs_new_pin(request));
    gtk_widget_set_visible(GTK_WIDGET(self->new_code_again), sb_key_request_needs_new_pin(request));
    gtk_widget_grab_focus(GTK_WIDGET(first_field(self)));
    changed_cb(self);
}

static void finish(SbKeyDialog *self, SbKeyOutcome outcome)
{
    if (self->finished)
        return;
    self->finished = TRUE;
    g_object_ref(self);
    gtk_window_destroy(GTK_WINDOW(self));
    g_signal_emit_by_name(self, "finished", outcome);
    g_object_unref(self);
}

static gboolean answer_job(SbJob *job, gpointer data, GError **error)
{
    Answer *answer = data;

    if (answer->request.key.ref == SB_REF_UNNAMED_ADM)
        return sb_session_set_adm_ref(job->session, answer->reference, error);
    return sb_job_answer(job, &answer->request, &answer->code,
                         sb_key_request_needs_new_pin(&answer->request) ? &answer->new_pin : NULL,
                         answer->consent, error);
}

static void answered_cb(SbKeyDialog *self, const Answer *answer, const GError *error)
{
    self->busy = FALSE;
    if (!error) {
        finish(self, SB_KEY_GIVEN);
        return;
    }
    self->request = answer->request;
    gtk_widget_set_sensitive(self->cancel, TRUE);
    sb_widget_show_text(self->problem, error->message);
    show_request(self);
}

static void accept_cb(SbKeyDialog *self)
{
    Answer *answer = g_new(Answer, 1);
    g_autoptr(GError) error = NULL;

    if (!gtk_widget_get_sensitive(self->accept) || !parse(self, answer, &error)) {
        sb_widget_show_text(self->problem, error ? error->message : NULL);
        answer_free(answer);
        return;
    }
    self->busy = TRUE;
    gtk_widget_set_sensitive(self->cancel, FALSE);
    changed_cb(self);
    sb_connection_call(self->connection, self, answer_job, answer, answer_free, answered_cb,
                       SB_CALL_URGENT | SB_CALL_OWN_ERRORS);
}

static void take_keys(SbKeyDialog *self)
{
    if (!gtk_widget_get_visible(self->held_back))
        return;
    gtk_widget_hide(self->held_back);
    gtk_widget_grab_focus(GTK_WIDGET(first_field(self)));
}

/* F8 is a key that nobody presses in the middle of a number. Those that pass can only lead away. */
static gboolean stray_key_cb(SbKeyDialog *self, guint key, guint code, GdkModifierType modifiers)
{
    gboolean quits = key == GDK_KEY_q && modifiers & GDK_CONTROL_MASK;

    if (!gtk_widget_get_visible(self->held_back) || key == GDK_KEY_Escape || key == GDK_KEY_F1 || quits)
        return GDK_EVENT_PROPAGATE;
    if (key == GDK_KEY_F8)
        take_keys(self);
    return GDK_EVENT_STOP;
}

static void skip_cb(SbKeyDialog *self)
{
    if (!self->busy)
        finish(self, SB_KEY_SKIPPED);
}

static void card_changed_cb(SbKeyDialog *self)
{
    finish(self, SB_KEY_DISMISSED);
}

static gboolean sb_key_dialog_close_request(GtkWindow *window)
{
    if (!SB_KEY_DIALOG(window)->busy)
        finish(SB_KEY_DIALOG(window), SB_KEY_DISMISSED);
    return TRUE;
}

static void sb_key_dialog_finalize(GObject *object)
{
    g_free(SB_KEY_DIALOG(object)->purpose);
    G_OBJECT_CLASS(sb_key_dialog_parent_class)->finalize(object);
}

static void sb_key_dialog_class_init(SbKeyDialogClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = sb_key_dialog_finalize;
    GTK_WINDOW_CLASS(klass)->close_request = sb_key_dialog_close_request;
    g_signal_new("finished", SB_TYPE_KEY_DIALOG, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                 G_TYPE_INT);
    gtk_widget_class_set_template_from_resource(widget_class, SB_RESOURCE("keys/key-dialog.ui"));
    gtk_widget_class_bind_template_child(widget_class, SbKeyDialog, body);
    gtk_widget_class_bind_template_child(widget_class, SbKeyDialog, card);
    gtk_widget_class_bind_template_child(widget_class, SbKeyDialog, origin);
    gtk_widget_class_bind_template_child(widget_class, SbKeyDialog, tries);
    gtk_widget_class_bind_template_child(widget_class, SbKeyDialog, problem);
    gtk_widget_class_bind_template_child(widget_class, SbKeyDialog, demo_hint);
    gtk_widget_class_bind_template_child(widget_class, SbKeyDialog, code);
    gtk_widget_class_bind_template_child(widget_class, SbKeyDialog, new_code);
    gtk_widget_class_bind_template_child(widget_class, SbKeyDialog, new_code_again);
    gtk_widget_class_bind_template_child(widget_class, SbKeyDialog, reference);
    gtk_widget_class_bind_template_child(widget_class, SbKeyDialog, accept);
    gtk_widget_class_bind_template_child(widget_class, SbKeyDialog, skip);
    gtk_widget_class_bind_template_child(widget_class, SbKeyDialog, held_back);
    gtk_widget_class_bind_template_child(widget_class, SbKeyDialog, cancel);
    gtk_widget_class_bind_template_child(widget_class, SbKeyDialog, consent);
    gtk_widget_class_bind_template_child(widget_class, SbKeyDialog, again);
    gtk_widget_class_bind_template_callback(widget_class, changed_cb);
    gtk_widget_class_bind_template_callback(widget_class, accept_cb);
    gtk_widget_class_bind_template_callback(widget_class, skip_cb);
}

static void sb_key_dialog_init(SbKeyDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

SbKeyDialog *sb_key_dialog_new(SbConnection *connection, const SbKeyRequest *request)
{
    SbKeyDialog *self = g_object_new(SB_TYPE_KEY_DIALOG, NULL);

    self->connection = connection;
    self->request = *request;
    self->purpose = sb_key_request_describe_purpose(request);
    show_card(self);
    gtk_widget_hide(self->skip);
    g_signal_connect_object(connection, "card-changed", G_CALLBACK(card_changed_cb), self, G_CONNECT_SWAPPED);
    show_request(self);
    return self;
}

void sb_key_dialog_offer_skip(SbKeyDialog *self)
{
    gtk_widget_show(self->skip);
}

static void capture(SbKeyDialog *self, gpointer controller, const char *signal, GCallback callback)
{
    gtk_event_controller_set_propagation_phase(controller, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(controller, signal, callback, self);
    gtk_widget_add_controller(GTK_WIDGET(self), controller);
}

void sb_key_dialog_expect_stray_keys(SbKeyDialog *self)
{
    gtk_widget_show(self->held_back);
    gtk_window_set_focus(GTK_WINDOW(self), NULL);
    capture(self, gtk_gesture_click_new(), "pressed", G_CALLBACK(take_keys));
    capture(self, gtk_event_controller_key_new(), "key-pressed", G_CALLBACK(stray_key_cb));
}

const SbKeyRequest *sb_key_dialog_request(SbKeyDialog *self)
{
    return &self->request;
}
