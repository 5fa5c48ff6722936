#include "sb-pins-page.h"

#include "sb-dialog.h"
#include "sb-form-row.h"
#include "sb-key-dialog.h"
#include "sb-widget.h"

#include <glib/gi18n.h>

struct _SbPinsPage {
    SbPage parent;
    GtkSwitch *toggle;
    GtkWidget *toggle_row, *pin, *puk, *pin2, *puk2;
    GtkWidget *own_pin, *pin2_off, *hidden_group, *hidden_key;
    gboolean enabled; /* the PIN */
    gboolean loaded;
    gboolean asking; /* the card, before a dialog can open */
};

G_DEFINE_FINAL_TYPE(SbPinsPage, sb_pins_page, SB_TYPE_PAGE)

typedef struct {
    int tries[SB_KEY_PUK2 + 1];
    SbPins pins;
    SbHiddenKeyState hidden_key;
    gboolean in_modem;
} State;

typedef struct {
    SbKeyKind kind;
    SbInstruction action;
    SbKeyRequest request;
} Asking;

static gboolean read_job(SbJob *job, gpointer data, GError **error)
{
    State *state = data;

    state->in_modem = sb_session_card(job->session)->transport->keys != NULL;
    state->hidden_key = sb_job_hidden_key_state(job);
    if (!sb_job_is_sound(job, error))
        return FALSE;
    return sb_job_read_tries(job, state->tries, &state->pins, error);
}

static gboolean is_on(const SbPins *pins, SbKeyKind kind)
{
    if (kind == SB_KEY_PIN)
        return pins->pin_enabled;
    return kind != SB_KEY_PIN2 || pins->pin2_enabled;
}

static gboolean can_use(const State *state, SbKeyKind kind)
{
    SbKeyKind pin = kind == SB_KEY_PUK ? SB_KEY_PIN : SB_KEY_PIN2;

    /* A modem takes a PUK only for a PIN that is blocked. */
    if (state->in_modem && sb_key_is_puk(kind) && state->tries[pin] != 0)
        return FALSE;
    return state->tries[kind] != 0 && is_on(&state->pins, kind);
}

static void show_hidden_key(SbPinsPage *self, SbHiddenKeyState state)
{
    gboolean set = state == SB_HIDDEN_KEY_SET;

    gtk_widget_set_visible(self->hidden_group, state != SB_HIDDEN_KEY_ABSENT);
    g_object_set(self->hidden_key, "title", set ? _("Change the Hidden Key…") : _("Set the Hidden Key…"),
                 NULL);
    sb_form_row_set_subtitle(self->hidden_key,
                             set ? "" : _("None is set, so anyone can show hidden contacts"));
}

static void read_cb(SbPinsPage *self, const State *state, const GError *error)
{
    GtkWidget *rows[] = {self->pin, self->puk, self->pin2, self->puk2};

    if (error)
        return;
    self->loaded = TRUE;
    self->enabled = state->pins.pin_enabled;
    gtk_switch_set_active(self->toggle, self->enabled);
    sb_form_row_set_subtitle(
        self->toggle_row, sb_pins_are_replaced(&state->pins) ? _("The universal PIN stands in for it") : "");
    gtk_widget_set_visible(self->own_pin, sb_pins_are_replaced(&state->pins));
    gtk_widget_set_visible(self->pin2_off, !state->pins.pin2_enabled && !state->in_modem);
    show_hidden_key(self, state->hidden_key);
    gtk_widget_set_sensitive(self->toggle_row, TRUE);
    for (SbKeyKind kind = SB_KEY_PIN; kind <= SB_KEY_PUK2; kind++) {
        g_autofree char *tries = sb_key_describe_tries(state->tries[kind]);
        g_autofree char *text = g_strdup_printf("%s: %s", sb_key_name(kind), tries);

        sb_form_row_set_subtitle(rows[kind], text);
        gtk_widget_set_sensitive(rows[kind], can_use(state, kind));
    }
}

static void sb_pins_page_refresh(SbPage *page)
{
    SbPinsPage *self = SB_PINS_PAGE(page);

    sb_connection_call(sb_page_connection(self), self, read_job, g_new0(State, 1), g_free, read_cb,
                       SB_CALL_PLAIN);
}

static void finished_cb(SbPinsPage *self, SbKeyOutcome outcome, SbKeyDialog *dialog)
{
    if (outcome == SB_KEY_GIVEN)
        sb_connection_tell(sb_page_connection(self),
                           sb_key_request_describe_success(sb_key_dialog_request(dialog)));
    sb_pins_page_refresh(SB_PAGE(self));
}

static gboolean request_job(SbJob *job, gpointer data, GError **error)
{
    Asking *asking = data;

    return sb_job_request(job, asking->kind, asking->action, &asking->request, error);
}

static void requested_cb(SbPinsPage *self, const Asking *asking, const GError *error)
{
    self->asking = FALSE;
    if (error)
        return;

    SbKeyDialog *dialog = sb_key_dialog_new(sb_page_connection(self), &asking->request);

    g_signal_connect_object(dialog, "finished", G_CALLBACK(finished_cb), self, G_CONNECT_SWAPPED);
    sb_dialog_present(dialog, GTK_WIDGET(self));
}

static void ask(SbPinsPage *self, SbKeyKind kind, SbInstruction action)
{
    if (self->asking)
        return;

    Asking *asking = g_new(Asking, 1);

    self->asking = TRUE;
    *asking = (Asking){.kind = kind, .action = action};
    sb_connection_call(sb_page_connection(self), self, request_job, asking, g_free, requested_cb,
                       SB_CALL_PLAIN);
}

static void activated_cb(SbPinsPage *self, GtkWidget *row)
{
    const struct {
        GtkWidget *row;
        SbKeyKind kind;
        SbInstruction action;
    } rows[] = {
        {self->pin, SB_KEY_PIN, SB_INS_CHANGE_PIN},
        {self->puk, SB_KEY_PIN, SB_INS_UNBLOCK},
        {self->own_pin, SB_KEY_PIN, SB_INS_ENABLE_PIN},
        {self->pin2, SB_KEY_PIN2, SB_INS_CHANGE_PIN},
        {self->puk2, SB_KEY_PIN2, SB_INS_UNBLOCK},
        {self->pin2_off, SB_KEY_PIN2, SB_INS_ENABLE_PIN},
        {self->hidden_key, SB_KEY_HIDDEN, SB_INS_CHANGE_PIN},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(rows); i++)
        if (rows[i].row == row)
            ask(self, rows[i].kind, rows[i].action);
}

static void toggled_cb(SbPinsPage *self)
{
    if (gtk_switch_get_active(self->toggle) == self->enabled)
        return;
    gtk_switch_set_active(self->toggle, self->enabled);
    ask(self, SB_KEY_PIN, self->enabled ? SB_INS_DISABLE_PIN : SB_INS_ENABLE_PIN);
}

/* Other pages spend tries too, and that changes no file. */
static void sb_pins_page_map(GtkWidget *widget)
{
    GTK_WIDGET_CLASS(sb_pins_page_parent_class)->map(widget);
    if (SB_PINS_PAGE(widget)->loaded)
        sb_pins_page_refresh(SB_PAGE(widget));
}

static void sb_pins_page_class_init(SbPinsPageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    widget_class->map = sb_pins_page_map;
    SB_PAGE_CLASS(klass)->refresh = sb_pins_page_refresh;
    gtk_widget_class_set_template_from_resource(widget_class, SB_RESOURCE("keys/pins-page.ui"));
    gtk_widget_class_bind_template_child(widget_class, SbPinsPage, toggle);
    gtk_widget_class_bind_template_child(widget_class, SbPinsPage, toggle_row);
    gtk_widget_class_bind_template_child(widget_class, SbPinsPage, pin);
    gtk_widget_class_bind_template_child(widget_class, SbPinsPage, puk);
    gtk_widget_class_bind_template_child(widget_class, SbPinsPage, pin2);
    gtk_widget_class_bind_template_child(widget_class, SbPinsPage, puk2);
    gtk_widget_class_bind_template_child(widget_class, SbPinsPage, own_pin);
    gtk_widget_class_bind_template_child(widget_class, SbPinsPage, pin2_off);
    gtk_widget_class_bind_template_child(widget_class, SbPinsPage, hidden_group);
    gtk_widget_class_bind_template_child(widget_class, SbPinsPage, hidden_key);
    gtk_widget_class_bind_template_callback(widget_class, toggled_cb);
    gtk_widget_class_bind_template_callback(widget_class, activated_cb);
}

static void sb_pins_page_init(SbPinsPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
