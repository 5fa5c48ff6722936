#include "sb-sidebar.h"

#include "sb-card-page.h"
#include "sb-list-page.h"
#include "sb-pins-page.h"
#include "sb-setting.h"
#include "sb-settings-page.h"
#include "sb-widgets.h"

#include <glib/gi18n.h>

#define BIT(id) (1U << (id))

struct _SbSidebar {
    AdwBin parent;
    GtkLabel *provider, *iccid, *origin;
    GtkListBox *list;
    GtkWidget *leave;
    GtkMenuButton *readers;
    GMenu *reader_menu;
    GPtrArray *listed; /* the SbReaders in the menu */
};

G_DEFINE_FINAL_TYPE(SbSidebar, sb_sidebar, ADW_TYPE_BIN)

static const SbPageInfo pages[] = {
    {"contacts", N_("Contacts"), "avatar-default-symbolic", sb_list_page_get_type, SB_NEEDS_LISTS,
     BIT(SB_LIST_CONTACTS) | BIT(SB_LIST_LOCAL) | BIT(SB_LIST_GSM)},
    /* Translators: FDN, a list of the only numbers that a phone may call. Use the term that phones use. */
    {"fdn", N_("Fixed Dialling"), "changes-prevent-symbolic", sb_list_page_get_type, SB_NEEDS_LISTS,
     BIT(SB_LIST_FDN)},
    /* Translators: BDN, a list of numbers that a phone must not call. */
    {"bdn", N_("Barred Numbers"), "action-unavailable-symbolic", sb_list_page_get_type, SB_NEEDS_LISTS,
     BIT(SB_LIST_BDN)},
    {"other", N_("Other Numbers"), "call-start-symbolic", sb_list_page_get_type, SB_NEEDS_LISTS,
     BIT(SB_LIST_SDN) | BIT(SB_LIST_OWN) | BIT(SB_LIST_MAILBOX)},
    {"calls", N_("Call History"), "document-open-recent-symbolic", sb_list_page_get_type, SB_NEEDS_LISTS,
     BIT(SB_LIST_INCOMING) | BIT(SB_LIST_OUTGOING)},
    {"provider", N_("Provider"), "network-cellular-signal-excellent-symbolic", sb_settings_page_get_type,
     SB_NEEDS_SETTINGS, BIT(SB_SETTING_SPN) | BIT(SB_SETTING_SPDI)},
    {"mode", N_("Operation Mode"), "emblem-system-symbolic", sb_settings_page_get_type, SB_NEEDS_SETTINGS,
     BIT(SB_SETTING_AD)},
    {"advanced", N_("Advanced"), "applications-engineering-symbolic", sb_settings_page_get_type,
     SB_NEEDS_SETTINGS, BIT(SB_SETTING_MMS) | BIT(SB_SETTING_SOLSA) | BIT(SB_SETTING_LSA)},
    {"pins", N_("PINs"), "dialog-password-symbolic", sb_pins_page_get_type, SB_NEEDS_PINS},
    /* Translators: the SIM card. */
    {"card", N_("Card"), "auth-sim-symbolic", sb_card_page_get_type, SB_NEEDS_NOTHING},
};

const SbPageInfo *sb_page_info_find(const char *id)
{
    for (gsize i = 0; i < G_N_ELEMENTS(pages); i++)
        if (g_str_equal(pages[i].id, id))
            return &pages[i];
    return pages;
}

gboolean sb_page_info_is_offered(const SbPageInfo *info, const SbCardInfo *card)
{
    if (!card || info == pages)
        return card != NULL;
    if (!card->surveyed)
        return FALSE;
    if (info->needs == SB_NEEDS_PINS)
        return card->kind != SB_SESSION_FILE;
    return info->needs == SB_NEEDS_NOTHING ||
           ((info->needs == SB_NEEDS_LISTS ? card->lists : card->settings) & info->scope) != 0;
}

static void update_readers(SbSidebar *self, GPtrArray *readers)
{
    gtk_widget_set_visible(GTK_WIDGET(self->readers), readers && readers->len > 1);
    if (readers == self->listed)
        return;
    g_clear_pointer(&self->listed, g_ptr_array_unref);
    self->listed = readers ? g_ptr_array_ref(readers) : NULL;
    g_menu_remove_all(self->reader_menu);
    for (guint i = 0; readers && i < readers->len; i++) {
        const SbReader *reader = readers->pdata[i];
        g_autoptr(GString) label = g_string_new(reader->label);

        g_string_replace(label, "_", "__", 0);
        if (reader->state != SB_READER_CARD)
            g_string_append_printf(label, " — %s", sb_reader_state_describe(reader->state));

        g_autoptr(GMenuItem) item = g_menu_item_new(label->str, NULL);

        g_menu_item_set_action_and_target_value(item, "win.use-reader",
                                                g_variant_new_bytestring(reader->name));
        g_menu_append_item(self->reader_menu, item);
    }
}

void sb_sidebar_update(SbSidebar *self, SbConnection *connection, const SbPageInfo *current)
{
    const SbCardInfo *card = sb_connection_card(connection);
    /* Translators: a noun: the file that is open in place of a card. */
    const char *name = card && card->kind == SB_SESSION_FILE ? _("Backup") : _("SIM Card");

    if (card && *card->provider)
        name = card->provider;
    gtk_label_set_text(self->provider, card ? name : _("No Card"));
    sb_label_show(self->iccid, card ? card->iccid : NULL);
    sb_label_show(self->origin, card ? card->origin : NULL);
    gtk_widget_set_visible(self->leave, card && card->kind != SB_SESSION_READER);
    update_readers(self, sb_connection_readers(connection));
    for (gsize i = 0; i < G_N_ELEMENTS(pages); i++) {
        GtkListBoxRow *row = gtk_list_box_get_row_at_index(self->list, (int)i);

        gtk_widget_set_visible(GTK_WIDGET(row), sb_page_info_is_offered(&pages[i], card));
        if (&pages[i] == current)
            gtk_list_box_select_row(self->list, row);
    }
}

static void row_activated_cb(SbSidebar *self, GtkListBoxRow *row)
{
    gtk_widget_activate_action(GTK_WIDGET(self), "win.show-page", "s",
                               pages[gtk_list_box_row_get_index(row)].id);
}

static void sb_sidebar_finalize(GObject *object)
{
    g_clear_pointer(&SB_SIDEBAR(object)->listed, g_ptr_array_unref);
    G_OBJECT_CLASS(sb_sidebar_parent_class)->finalize(object);
}

static void sb_sidebar_class_init(SbSidebarClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = sb_sidebar_finalize;
    gtk_widget_class_set_template_from_resource(widget_class, SB_RESOURCE("window/sidebar.ui"));
    gtk_widget_class_bind_template_child(widget_class, SbSidebar, provider);
    gtk_widget_class_bind_template_child(widget_class, SbSidebar, iccid);
    gtk_widget_class_bind_template_child(widget_class, SbSidebar, origin);
    gtk_widget_class_bind_template_child(widget_class, SbSidebar, list);
    gtk_widget_class_bind_template_child(widget_class, SbSidebar, leave);
    gtk_widget_class_bind_template_child(widget_class, SbSidebar, readers);
    gtk_widget_class_bind_template_child(widget_class, SbSidebar, reader_menu);
    gtk_widget_class_bind_template_callback(widget_class, row_activated_cb);
}

static void sb_sidebar_init(SbSidebar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    for (gsize i = 0; i < G_N_ELEMENTS(pages); i++) {
        GtkBox *box = g_object_new(GTK_TYPE_BOX, "spacing", 12, "margin-start", 6, "margin-end", 6, NULL);
        GtkWidget *row = g_object_new(GTK_TYPE_LIST_BOX_ROW, "child", box, NULL);

        gtk_box_append(box, g_object_new(GTK_TYPE_IMAGE, "icon-name", pages[i].icon, "accessible-role",
                                         GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL));
        gtk_box_append(box, g_object_new(GTK_TYPE_LABEL, "label", _(pages[i].title), "ellipsize",
                                         PANGO_ELLIPSIZE_END, NULL));
        sb_widget_set_label(row, _(pages[i].title));
        gtk_list_box_append(self->list, row);
    }
}
