#include "sb-restore-form.h"

#include "sb-backup.h"
#include "sb-book-open.h"
#include "sb-book-read.h"
#include "sb-form-row.h"
#include "sb-message-store.h"
#include "sb-setting.h"
#include "sb-widget.h"

#include <glib/gi18n.h>

#define BIT(id) (1U << (id))

/* As the window's pages have them. */
static const struct {
    const char *title;
    guint lists;
} parts[] = {
    {N_("Contacts"), BIT(SB_LIST_CONTACTS) | BIT(SB_LIST_LOCAL) | BIT(SB_LIST_GSM)},
    {N_("Fixed Dialling"), BIT(SB_LIST_FDN)},
    {N_("Barred Numbers"), BIT(SB_LIST_BDN)},
    {N_("Other Numbers"), BIT(SB_LIST_SDN) | BIT(SB_LIST_OWN) | BIT(SB_LIST_MAILBOX)},
    {N_("Call History"), BIT(SB_LIST_INCOMING) | BIT(SB_LIST_OUTGOING)},
    {N_("Messages"), BIT(SB_LIST_MESSAGES)},
};

struct _SbRestoreForm {
    GtkBox parent;
    GtkListBox *list;
    GtkCheckButton *add, *replace;
    GtkWidget *ticks[G_N_ELEMENTS(parts)]; /* NULL for what is not on offer */
    GtkWidget *settings, *settings_row;
    gboolean same_card;
};

G_DEFINE_FINAL_TYPE(SbRestoreForm, sb_restore_form, GTK_TYPE_BOX)

static void offer_messages(SbRestoreOffer *offer, SbDraft *backup)
{
    SbMessageStore store;

    if (!sb_message_store_open(&store, backup, NULL))
        return;

    g_autoptr(GPtrArray) messages = sb_message_store_read(&store, SB_MESSAGES_LIVE, NULL);

    offer->lists |= BIT(SB_LIST_MESSAGES);
    offer->counts[SB_LIST_MESSAGES] = messages ? messages->len : 0;
}

SbRestoreOffer sb_restore_offer_find(SbImage *backup, SbImage *card)
{
    SbRestoreOffer offer = {.same_card = sb_backup_is_of_same_card(backup, card)};
    g_autoptr(SbDraft) draft = sb_draft_new(backup);

    for (SbListId id = 0; id < SB_N_LISTS; id++) {
        g_autoptr(SbBook) book = sb_book_open(draft, id, NULL);
        g_autoptr(GPtrArray) entries = book ? sb_book_read(book, NULL) : NULL;

        if (book)
            offer.lists |= BIT(id);
        offer.counts[id] = entries ? entries->len : 0;
    }
    for (SbSettingId id = 0; id < SB_N_SETTINGS; id++)
        if (sb_setting_file(backup, id, /* second */ FALSE))
            offer.has_settings = TRUE;
    offer_messages(&offer, draft);
    return offer;
}

static gboolean is_ticked(GtkWidget *tick)
{
    return tick && gtk_check_button_get_active(GTK_CHECK_BUTTON(tick));
}

gboolean sb_restore_form_read(SbRestoreForm *self, SbRestore *restore)
{
    gboolean any = FALSE;

    restore->merge = gtk_check_button_get_active(self->add);
    restore->unwanted_lists = 0;
    for (gsize i = 0; i < G_N_ELEMENTS(parts); i++) {
        if (is_ticked(self->ticks[i]))
            any = TRUE;
        else
            restore->unwanted_lists |= parts[i].lists;
    }
    restore->settings =
        is_ticked(self->settings) && !restore->merge ? SB_RESTORE_ANY_SETTINGS : SB_RESTORE_NO_SETTINGS;
    return any || restore->settings == SB_RESTORE_ANY_SETTINGS;
}

static void changed_cb(SbRestoreForm *self)
{
    gboolean adding = gtk_check_button_get_active(self->add);
    const char *subtitle = self->same_card ? _("Networks, the message centre, the provider’s name and more")
                                           : _("Another card’s settings can take this one off its network");

    if (self->settings_row) {
        gtk_widget_set_sensitive(self->settings_row, !adding);
        gtk_check_button_set_inconsistent(GTK_CHECK_BUTTON(self->settings),
                                          adding && is_ticked(self->settings));
        sb_form_row_set_subtitle(self->settings_row, adding ? _("These can only be replaced") : subtitle);
    }
    g_signal_emit_by_name(self, "changed");
}

static GtkWidget *add_row(SbRestoreForm *self, const char *title, GtkWidget **tick, gboolean ticked)
{
    GtkWidget *row = sb_form_row_new_check(title, tick);

    gtk_check_button_set_active(GTK_CHECK_BUTTON(*tick), ticked);
    g_signal_connect_swapped(*tick, "toggled", G_CALLBACK(changed_cb), self);
    gtk_list_box_append(self->list, row);
    return row;
}

static void add_part(SbRestoreForm *self, const SbRestoreOffer *offer, gsize index)
{
    guint count = 0;

    for (SbListId id = 0; id <= SB_LIST_MESSAGES; id++)
        if (parts[index].lists & BIT(id))
            count += offer->counts[id];

    g_autofree char *subtitle = parts[index].lists == BIT(SB_LIST_MESSAGES)
                                    ? g_strdup_printf(ngettext("%u message", "%u messages", count), count)
                                    : g_strdup_printf(ngettext("%u entry", "%u entries", count), count);
    GtkWidget *row =
        add_row(self, _(parts[index].title), &self->ticks[index], offer->same_card || index == 0);

    sb_form_row_set_subtitle(row, subtitle);
}

SbRestoreForm *sb_restore_form_new(const SbRestoreOffer *offer)
{
    SbRestoreForm *self = g_object_new(SB_TYPE_RESTORE_FORM, NULL);

    self->same_card = offer->same_card;
    gtk_check_button_set_active(offer->same_card ? self->replace : self->add, TRUE);
    for (gsize i = 0; i < G_N_ELEMENTS(parts); i++)
        if (offer->lists & parts[i].lists)
            add_part(self, offer, i);
    if (offer->has_settings)
        self->settings_row = add_row(self, _("Settings"), &self->settings, offer->same_card);
    changed_cb(self);
    return self;
}

static void sb_restore_form_class_init(SbRestoreFormClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    g_signal_new("changed", SB_TYPE_RESTORE_FORM, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    gtk_widget_class_set_template_from_resource(widget_class, SB_RESOURCE("backup/restore-form.ui"));
    gtk_widget_class_bind_template_child(widget_class, SbRestoreForm, list);
    gtk_widget_class_bind_template_child(widget_class, SbRestoreForm, add);
    gtk_widget_class_bind_template_child(widget_class, SbRestoreForm, replace);
    gtk_widget_class_bind_template_callback(widget_class, changed_cb);
}

static void sb_restore_form_init(SbRestoreForm *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
