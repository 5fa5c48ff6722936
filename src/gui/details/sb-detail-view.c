#include "sb-detail-view.h"

#include "sb-caption.h"
#include "sb-form-row.h"
#include "sb-qr-code.h"
#include "sb-widget.h"
#include "sb-writer.h"

#include <glib/gi18n.h>

struct _SbDetailView {
    AdwBin parent;
    GtkWidget *nothing, *scroller, *damage_box, *scan;
    AdwAvatar *avatar;
    GtkLabel *name, *second_name, *damage;
    GtkListBox *ways, *facts;
    SbQrCode *code;
    SbItem *item;
    const char *region;
};

G_DEFINE_FINAL_TYPE(SbDetailView, sb_detail_view, ADW_TYPE_BIN)

/* A way to reach the contact. */
static void add_way(SbDetailView *self, const char *shown, const char *value, const char *label)
{
    /* Translators: a button's name. %s is a number or an address. */
    g_autofree char *name = g_strdup_printf(_("Copy %s"), value);
    GtkWidget *row = sb_form_row_new(shown, label);
    GtkWidget *button = sb_widget_new_icon_button("edit-copy-symbolic", name);

    gtk_actionable_set_action_target(GTK_ACTIONABLE(button), "s", value);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(button), "page.copy-text");
    gtk_widget_set_focusable(row, FALSE);
    adw_action_row_add_suffix(ADW_ACTION_ROW(row), button);
    gtk_list_box_append(self->ways, row);
}

static void add_number(SbDetailView *self, const char *number, const char *label)
{
    g_autofree char *shown = sb_caption_number(number, self->region);

    if (*number)
        add_way(self, shown, number, label);
}

static void show_ways(SbDetailView *self, const SbEntry *entry)
{
    sb_widget_clear_list(self->ways);
    add_number(self, entry->number, _("Number"));
    for (guint i = 0; i < entry->extra_numbers->len; i++) {
        const SbExtraNumber *extra = entry->extra_numbers->pdata[i];

        add_number(self, extra->number, *extra->label ? extra->label : _("Additional Number"));
    }
    for (guint i = 0; i < entry->emails->len; i++)
        add_way(self, entry->emails->pdata[i], entry->emails->pdata[i], _("E-mail Address"));
    gtk_widget_set_visible(GTK_WIDGET(self->ways), gtk_list_box_get_row_at_index(self->ways, 0) != NULL);
}

static void show_facts(SbDetailView *self, const SbEntry *entry)
{
    g_autofree char *slot = g_strdup_printf(_("Slot %u"), entry->slot);

    sb_widget_clear_list(self->facts);
    for (guint i = 0; i < entry->groups->len; i++)
        gtk_list_box_append(self->facts, sb_form_row_new(entry->groups->pdata[i], _("Group")));
    if (entry->hidden)
        gtk_list_box_append(
            self->facts,
            sb_form_row_new(_("Hidden"), _("Phones show it only after the hidden key is given")));
    gtk_list_box_append(self->facts, sb_form_row_new(slot, _("Its numbered place on the card")));
}

static void update(SbDetailView *self)
{
    gtk_widget_set_visible(self->nothing, !self->item);
    gtk_widget_set_visible(self->scroller, self->item != NULL);
    if (!self->item)
        return;

    const SbEntry *entry = sb_item_entry(self->item);
    g_autofree char *card = sb_writer_print_for_scanning(entry);

    sb_widget_show_avatar(self->avatar, entry->name);
    gtk_label_set_text(self->name, *entry->name ? entry->name : _("No Name"));
    sb_widget_show_text(self->second_name, entry->second_name);
    gtk_widget_set_visible(self->damage_box, entry->damage != NULL);
    gtk_label_set_text(self->damage, entry->damage ? _(entry->damage) : "");
    show_ways(self, entry);
    show_facts(self, entry);
    /* A code of a contact that is not yet read whole would lack its details. */
    gtk_widget_set_visible(self->scan, entry->brief ? FALSE : sb_qr_code_set_text(self->code, card));
}

static void set_item(SbDetailView *self, SbItem *item)
{
    if (self->item) {
        g_signal_handlers_disconnect_by_data(self->item, self);
        sb_item_set_current(self->item, FALSE);
    }
    g_set_object(&self->item, item);
    if (item) {
        g_signal_connect_swapped(item, "notify::entry", G_CALLBACK(update), self);
        sb_item_set_current(item, TRUE);
    }
}

void sb_detail_view_show(SbDetailView *self, SbItem *item, const char *region)
{
    if (item == self->item && region == self->region)
        return;
    self->region = region;
    set_item(self, item);
    update(self);
    gtk_adjustment_set_value(gtk_scrolled_window_get_vadjustment(GTK_SCROLLED_WINDOW(self->scroller)), 0);
}

SbItem *sb_detail_view_item(SbDetailView *self)
{
    return self->item;
}

static void sb_detail_view_dispose(GObject *object)
{
    set_item(SB_DETAIL_VIEW(object), NULL);
    G_OBJECT_CLASS(sb_detail_view_parent_class)->dispose(object);
}

static void sb_detail_view_class_init(SbDetailViewClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = sb_detail_view_dispose;
    g_type_ensure(SB_TYPE_QR_CODE);
    gtk_widget_class_set_template_from_resource(widget_class, SB_RESOURCE("details/detail-view.ui"));
    gtk_widget_class_bind_template_child(widget_class, SbDetailView, nothing);
    gtk_widget_class_bind_template_child(widget_class, SbDetailView, scroller);
    gtk_widget_class_bind_template_child(widget_class, SbDetailView, damage_box);
    gtk_widget_class_bind_template_child(widget_class, SbDetailView, scan);
    gtk_widget_class_bind_template_child(widget_class, SbDetailView, avatar);
    gtk_widget_class_bind_template_child(widget_class, SbDetailView, name);
    gtk_widget_class_bind_template_child(widget_class, SbDetailView, second_name);
    gtk_widget_class_bind_template_child(widget_class, SbDetailView, damage);
    gtk_widget_class_bind_template_child(widget_class, SbDetailView, ways);
    gtk_widget_class_bind_template_child(widget_class, SbDetailView, facts);
    gtk_widget_class_bind_template_child(widget_class, SbDetailView, code);
}

static void sb_detail_view_init(SbDetailView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
