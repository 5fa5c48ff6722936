#include "sb-status-page.h"

#include "sb-document.h"
#include "sb-modem-manager.h"
#include "sb-widget.h"

#include <glib/gi18n.h>

struct _SbStatusPage {
    AdwBin parent;
    AdwStatusPage *page;
    GtkWidget *spinner, *demo, *retry, *unlock, *borrow, *ports;
};

G_DEFINE_FINAL_TYPE(SbStatusPage, sb_status_page, ADW_TYPE_BIN)

typedef struct {
    const char *icon, *title, *text;
    GtkWidget *offer;
} Status;

/* The plain message would only repeat the title. Others with the same code say more: which reader is which
 * beside a card that is not a SIM, or what to do about a modem. */
static const char *empty_text(const GError *error)
{
    g_autoptr(GError) all_empty = NULL;

    sb_reader_check(&(SbReader){.state = SB_READER_EMPTY}, &all_empty);
    if (g_str_equal(error->message, all_empty->message))
        return _("Its contacts appear here as soon as it is in the reader.");
    return error->message;
}

static Status describe_trouble(SbStatusPage *self, const GError *error)
{
    const struct {
        SbCardError code;
        Status status;
    } known[] = {
        {SB_CARD_ERROR_NO_SERVICE,
         {"auth-smartcard-symbolic", _("No Smart Card Service"), error->message, self->demo}},
        {SB_CARD_ERROR_NOT_PERMITTED,
         {"changes-prevent-symbolic", _("Readers Are Out of Reach"), error->message, self->demo}},
        {SB_CARD_ERROR_NO_READER,
         {"auth-smartcard-symbolic", _("No Card Reader"), error->message, self->demo}},
        {SB_CARD_ERROR_NO_CARD,
         {"auth-sim-missing-symbolic", _("Insert a SIM"), empty_text(error), self->demo}},
        {SB_CARD_ERROR_MUTE,
         {"auth-sim-missing-symbolic", _("No Answer From the Card"), error->message, self->retry}},
        {SB_CARD_ERROR_BUSY,
         {"auth-smartcard-symbolic", _("The Reader Is Busy"), error->message, self->retry}},
        {SB_CARD_ERROR_MANAGED,
         {"auth-sim-symbolic", _("The Modem Is in Use"), sb_modem_manager_describe_borrowing(),
          self->borrow}},
        {SB_CARD_ERROR_NOT_A_SIM, {"auth-smartcard-symbolic", _("Not a SIM"), error->message}},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(known); i++)
        if (g_error_matches(error, SB_CARD_ERROR, (int)known[i].code))
            return known[i].status;
    if (g_error_matches(error, SB_SESSION_ERROR, SB_SESSION_ERROR_KEY))
        return (Status){
            .icon = "auth-sim-locked-symbolic", .title = _("The Card Is Blocked"), .text = error->message};
    if (error->domain == SB_IMAGE_ERROR)
        return (Status){.icon = "dialog-warning-symbolic",
                        .title = _("Cannot Open the Backup"),
                        .text = error->message,
                        .offer = self->retry};
    return (Status){.icon = "dialog-warning-symbolic",
                    .title = _("Cannot Read the Card"),
                    .text = error->message,
                    .offer = self->retry};
}

static Status describe(SbStatusPage *self, SbConnection *connection)
{
    if (sb_connection_state(connection) == SB_STATE_TROUBLE)
        return describe_trouble(self, sb_connection_trouble(connection));
    if (sb_connection_state(connection) != SB_STATE_LOCKED)
        return (Status){.icon = NULL, .title = "", .text = "", .offer = self->spinner};
    if (sb_connection_request(connection)->key.kind == SB_KEY_PUK)
        return (Status){
            .icon = "auth-sim-locked-symbolic",
            .title = _("The Card Is Blocked"),
            .text = _(
                "The PIN was wrong too often. Its contacts are safe, and the PUK that came with the card unblocks it."),
            .offer = self->unlock};
    return (Status){.icon = "auth-sim-locked-symbolic",
                    .title = _("The Card Is Locked"),
                    .text = _("Enter its PIN to see the contacts."),
                    .offer = self->unlock};
}

static void update(SbStatusPage *self, GParamSpec *spec, SbConnection *connection)
{
    Status status = describe(self, connection);
    g_autofree char *markup = g_markup_escape_text(status.text, -1);
    gboolean lacks_card = sb_connection_state(connection) == SB_STATE_TROUBLE &&
                          sb_connection_trouble(connection)->domain == SB_CARD_ERROR;
    GtkWidget *offers[] = {self->spinner, self->demo, self->retry, self->unlock, self->borrow};

    g_object_set(self->page, "icon-name", status.icon, "title", status.title, "description", markup, NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(offers); i++)
        gtk_widget_set_visible(offers[i], offers[i] == status.offer);
    gtk_widget_set_visible(self->ports, lacks_card);
    /* A modem is not tried again unasked. */
    if (lacks_card && status.offer != self->borrow &&
        sb_port_name_kind(sb_connection_port(connection)) == SB_PORT_MODEM)
        gtk_widget_show(self->retry);
    if (status.offer == self->retry && sb_connection_trouble(connection)->domain == SB_IMAGE_ERROR)
        g_object_set(self->retry, "label", _("_Use a Card Reader"), "action-name", "win.use-readers", NULL);
    else
        g_object_set(self->retry, "label", _("_Try Again"), "action-name", "win.reload", NULL);
}

void sb_status_page_follow(SbStatusPage *self, SbConnection *connection)
{
    g_signal_connect_object(connection, "notify::state", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(connection, "notify::trouble", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(connection, "notify::request", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
    update(self, NULL, connection);
}

static void sb_status_page_class_init(SbStatusPageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    gtk_widget_class_set_template_from_resource(widget_class, SB_RESOURCE("window/status-page.ui"));
    gtk_widget_class_bind_template_child(widget_class, SbStatusPage, page);
    gtk_widget_class_bind_template_child(widget_class, SbStatusPage, spinner);
    gtk_widget_class_bind_template_child(widget_class, SbStatusPage, demo);
    gtk_widget_class_bind_template_child(widget_class, SbStatusPage, retry);
    gtk_widget_class_bind_template_child(widget_class, SbStatusPage, unlock);
    gtk_widget_class_bind_template_child(widget_class, SbStatusPage, borrow);
    gtk_widget_class_bind_template_child(widget_class, SbStatusPage, ports);
}

static void sb_status_page_init(SbStatusPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
