#include "sb-item-row.h"

#include "sb-caption.h"
#include "sb-entry-text.h"
#include "sb-mailbox-kinds.h"
#include "sb-widget.h"

#include <glib/gi18n.h>

struct _SbItemRow {
    GtkBox parent;
    AdwAvatar *avatar;
    GtkLabel *title, *subtitle, *slot;
    GtkBox *texts;
    /* Made when first needed, since most rows never are. */
    GtkWidget *tick, *badge, *note, *rename, *toggle;
    SbItem *item;
    const char *region;
    gboolean tickable;
};

G_DEFINE_FINAL_TYPE(SbItemRow, sb_item_row, GTK_TYPE_BOX)

/* Takes `part`. */
static void append_part(GString *text, char *part)
{
    if (part && *part)
        g_string_append_printf(text, "%s%s", text->len > 0 ? " · " : "", part);
    g_free(part);
}

/* As the phone recorded it, in the zone where it was. */
static char *describe_time(const char *iso)
{
    g_autoptr(GTimeZone) zone = g_time_zone_new_utc();
    g_autoptr(GDateTime) time = g_date_time_new_from_iso8601(iso, zone);

    /* Translators: the date and time of a call, in the codes of g_date_time_format(). */
    /* xgettext:no-c-format */
    return time ? g_date_time_format(time, _("%-e %b %Y, %H:%M")) : NULL;
}

static char *describe_service(const char *value, const char *any, const char *format)
{
    g_autofree char *isolated = sb_caption_number(value, NULL);

    if (!*value)
        return NULL;
    return g_str_equal(value, SB_ANY) ? g_strdup(any) : g_strdup_printf(format, isolated);
}

static char *describe(const SbEntry *entry, const char *region)
{
    GString *text = g_string_new(NULL);

    if (entry->result != SB_CALL_UNKNOWN)
        append_part(text, g_strdup(entry->result == SB_CALL_MISSED ? _("Missed") : _("Answered")));
    append_part(text, *entry->time ? describe_time(entry->time) : NULL);
    append_part(text, sb_entry_duration(entry));
    append_part(text, *entry->name ? sb_caption_number(entry->number, region) : NULL);
    append_part(text, describe_service(entry->smsc, _("Text messages"), _("Text messages through %s")));
    append_part(text, describe_service(entry->apn, _("Mobile data"), _("Mobile data through %s")));
    append_part(text, sb_mailbox_kinds_describe(entry->kinds));
    for (guint i = 0; i < entry->extra_numbers->len; i++)
        append_part(text,
                    sb_caption_number(((SbExtraNumber *)entry->extra_numbers->pdata[i])->number, region));
    for (guint i = 0; i < entry->emails->len; i++)
        append_part(text, g_strdup(entry->emails->pdata[i]));
    return g_string_free(text, FALSE);
}

static void show_badge(SbItemRow *self, const SbEntry *entry)
{
    const char *label = entry->damage ? _("Damaged") : _("Hidden");

    if (!self->badge && !entry->damage && !entry->hidden)
        return;
    if (!self->badge) {
        self->badge = gtk_image_new();
        gtk_box_insert_child_after(GTK_BOX(self), self->badge, GTK_WIDGET(self->texts));
    }
    g_object_set(self->badge, "visible", entry->damage || entry->hidden, "icon-name",
                 entry->damage ? "dialog-warning-symbolic" : "view-conceal-symbolic", "tooltip-text", label,
                 NULL);
    sb_widget_set_label(self->badge, label);
    sb_widget_set_css_class(self->badge, "warning", entry->damage != NULL);
}

static void show_note(SbItemRow *self)
{
    const char *damage = sb_item_entry(self->item)->damage;
    const char *note = damage ? _(damage) : sb_item_note(self->item);

    if (!self->note && note) {
        self->note =
            g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR,
                         "css-classes", (const char *[]){"caption", NULL}, NULL);
        gtk_box_append(self->texts, self->note);
    }
    if (!self->note)
        return;

    gboolean loss = sb_item_tone(self->item) == SB_TONE_LOSS;

    sb_widget_show_text(GTK_LABEL(self->note), note);
    sb_widget_set_css_class(self->note, "warning", damage != NULL);
    sb_widget_set_css_class(self->note, "error", loss && !damage);
}

static void show_tick(SbItemRow *self)
{
    if (!self->tick)
        return;
    gtk_check_button_set_active(GTK_CHECK_BUTTON(self->tick), sb_item_is_ticked(self->item));
    gtk_widget_set_visible(self->tick, self->tickable && !sb_item_is_fixed(self->item));
    sb_widget_set_label(self->tick, gtk_label_get_text(self->title));
}

static void show_current(SbItemRow *self)
{
    GtkWidget *wrapper = gtk_widget_get_parent(GTK_WIDGET(self));

    if (wrapper)
        sb_widget_set_css_class(wrapper, "current", sb_item_is_current(self->item));
}

static void show_switch(SbItemRow *self)
{
    gboolean on = !sb_item_kept_id(self->item);

    if (!self->toggle)
        return;
    gtk_switch_set_active(GTK_SWITCH(self->toggle), on);
    sb_widget_set_label(self->toggle, gtk_label_get_text(self->title));
    sb_widget_set_css_class(self->avatar, "dim-label", !on);
    sb_widget_set_css_class(self->title, "dim-label", !on);
}

static void show_entry(SbItemRow *self)
{
    const SbEntry *entry = sb_item_entry(self->item);
    g_autofree char *title = *entry->name || !*entry->number ? g_strdup(sb_entry_title(entry))
                                                             : sb_caption_number(entry->number, self->region);
    g_autofree char *subtitle = describe(entry, self->region);
    g_autofree char *slot =
        entry->slot && !sb_item_kept_id(self->item) ? g_strdup_printf("%u", entry->slot) : NULL;

    gtk_label_set_text(self->title, title);
    sb_widget_show_text(self->subtitle, subtitle);
    sb_widget_show_text(self->slot, slot);
    sb_widget_show_avatar(self->avatar, entry->name);
    show_badge(self, entry);
    show_note(self);
    show_tick(self);
    show_current(self);
    show_switch(self);
    if (self->rename)
        gtk_widget_set_visible(self->rename, !sb_item_is_fixed(self->item));
    /* The focus rests on the list's own wrapper, so that is what a screen reader asks. */
    if (gtk_widget_get_parent(GTK_WIDGET(self)))
        gtk_accessible_update_property(GTK_ACCESSIBLE(gtk_widget_get_parent(GTK_WIDGET(self))),
                                       GTK_ACCESSIBLE_PROPERTY_LABEL, title,
                                       GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, subtitle, -1);
}

void sb_item_row_set_item(SbItemRow *self, SbItem *item)
{
    if (self->item)
        g_signal_handlers_disconnect_by_data(self->item, self);
    g_set_object(&self->item, item);
    if (item) {
        g_signal_connect_swapped(item, "notify::entry", G_CALLBACK(show_entry), self);
        g_signal_connect_swapped(item, "notify::note", G_CALLBACK(show_note), self);
        g_signal_connect_swapped(item, "notify::ticked", G_CALLBACK(show_tick), self);
        g_signal_connect_swapped(item, "notify::current", G_CALLBACK(show_current), self);
        show_entry(self);
    }
}

void sb_item_row_set_region(SbItemRow *self, const char *region)
{
    if (self->region == region)
        return;
    self->region = region;
    if (self->item)
        show_entry(self);
}

void sb_item_row_set_tickable(SbItemRow *self, gboolean tickable)
{
    self->tickable = tickable;
    if (tickable && !self->tick) {
        /* The whole row is what is clicked. */
        self->tick = g_object_new(GTK_TYPE_CHECK_BUTTON, "valign", GTK_ALIGN_CENTER, "can-target", FALSE,
                                  "can-focus", FALSE, NULL);
        gtk_box_prepend(GTK_BOX(self), self->tick);
    }
    if (self->item)
        show_tick(self);
}

static void rename_cb(SbItemRow *self)
{
    g_signal_emit_by_name(self, "rename");
}

void sb_item_row_offer_rename(SbItemRow *self)
{
    self->rename = sb_widget_new_icon_button("document-edit-symbolic", _("Change the Name"));
    g_signal_connect_swapped(self->rename, "clicked", G_CALLBACK(rename_cb), self);
    gtk_box_append(GTK_BOX(self), self->rename);
}

static void switch_cb(SbItemRow *self)
{
    if (!self->item || gtk_switch_get_active(GTK_SWITCH(self->toggle)) == !sb_item_kept_id(self->item))
        return;
    show_switch(self);
    g_signal_emit_by_name(self, "switched");
}

void sb_item_row_offer_switch(SbItemRow *self)
{
    self->toggle = g_object_new(GTK_TYPE_SWITCH, "valign", GTK_ALIGN_CENTER, NULL);
    g_signal_connect_swapped(self->toggle, "notify::active", G_CALLBACK(switch_cb), self);
    gtk_box_append(GTK_BOX(self), self->toggle);
}

static void sb_item_row_dispose(GObject *object)
{
    sb_item_row_set_item(SB_ITEM_ROW(object), NULL);
    G_OBJECT_CLASS(sb_item_row_parent_class)->dispose(object);
}

static void sb_item_row_class_init(SbItemRowClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = sb_item_row_dispose;
    g_signal_new("switched", SB_TYPE_ITEM_ROW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    g_signal_new("rename", SB_TYPE_ITEM_ROW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    gtk_widget_class_set_template_from_resource(widget_class, SB_RESOURCE("items/item-row.ui"));
    gtk_widget_class_bind_template_child(widget_class, SbItemRow, avatar);
    gtk_widget_class_bind_template_child(widget_class, SbItemRow, title);
    gtk_widget_class_bind_template_child(widget_class, SbItemRow, subtitle);
    gtk_widget_class_bind_template_child(widget_class, SbItemRow, slot);
    gtk_widget_class_bind_template_child(widget_class, SbItemRow, texts);
}

static void sb_item_row_init(SbItemRow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
