#include "sb-entry-form.h"

#include "sb-caption.h"
#include "sb-entry-normalize.h"
#include "sb-entry-typed.h"
#include "sb-fdn-rule.h"
#include "sb-form-row.h"
#include "sb-mailbox-kinds.h"
#include "sb-phrase.h"
#include "sb-plain.h"
#include "sb-report-words.h"
#include "sb-widget.h"

#include <glib/gi18n.h>

#define GROUP_KEY "sb-group"

struct _SbEntryForm {
    GtkBox parent;
    GtkListBox *names, *numbers, *emails, *groups;
    GtkListBox *kinds;
    GtkWidget *groups_section, *kinds_section;
    AdwExpanderRow *more;
    GtkLabel *room, *warning;
    GtkWidget *offer;

    SbShape shape;
    SbEntry *original;
    GtkWidget *name, *second_name, *dial[SB_N_DIAL_PARTS], *new_group, *hidden, *capability;
    GtkWidget *kind_ticks[SB_N_MAILBOX_KINDS];
    GPtrArray *extra_rows, *label_rows, *email_rows, *group_ticks;
    gboolean name_fits, guards_number;
};

G_DEFINE_FINAL_TYPE(SbEntryForm, sb_entry_form, GTK_TYPE_BOX)

static const char *text_of(gpointer row)
{
    return row ? gtk_editable_get_text(row) : "";
}

/* An empty row is offered only once the one before it is in use. */
static void reveal_rows(const GPtrArray *rows)
{
    for (guint i = 1; i < rows->len; i++)
        if (*text_of(rows->pdata[i - 1]) || *text_of(rows->pdata[i]))
            gtk_widget_set_visible(rows->pdata[i], TRUE);
}

static void show_offer(SbEntryForm *self)
{
    g_autofree char *name = sb_phrase_trim(text_of(self->name));
    g_autofree char *plain = self->name_fits ? NULL : sb_plain_offer(name, self->shape.name_size);
    /* Translators: a button. %s is the name that was typed, in plainer characters. */
    g_autofree char *label = plain ? g_strdup_printf(_("Use “%s”"), plain) : g_strdup("");

    g_object_set(self->offer, "label", label, "visible", plain != NULL, NULL);
    sb_widget_set_label(self->offer, label);
}

static void offer_cb(SbEntryForm *self)
{
    g_autofree char *name = sb_phrase_trim(text_of(self->name));
    g_autofree char *plain = sb_plain_offer(name, self->shape.name_size);

    gtk_widget_grab_focus(self->name);
    if (plain)
        gtk_editable_set_text(GTK_EDITABLE(self->name), plain);
    gtk_editable_set_position(GTK_EDITABLE(self->name), -1);
}

static void show_warnings(SbEntryForm *self)
{
    g_autoptr(SbEntry) entry = sb_entry_form_get(self);
    g_autoptr(SbReport) report = sb_report_new();

    sb_entry_typed_warn(entry, report);
    if (self->guards_number && sb_entry_normalize(entry, SB_FIELD_NUMBER, NULL))
        sb_fdn_rule_warn_if_broad(entry, report);

    g_autoptr(GPtrArray) sentences = sb_report_describe(report);
    g_autofree char *text = sb_caption_remarks(sentences, sentences->len);

    sb_widget_show_text(self->warning, text);
}

static void changed_cb(SbEntryForm *self)
{
    g_autofree char *name = sb_phrase_trim(text_of(self->name));
    g_autofree char *room = sb_caption_room(name, self->shape.name_size, &self->name_fits);

    /* A name that is not touched keeps its bytes, even where we could not write it so tightly. */
    self->name_fits |= g_str_equal(text_of(self->name), self->original->name);
    sb_widget_show_text(self->room, self->name ? room : NULL);
    sb_widget_set_css_class(self->room, "error", !self->name_fits);
    sb_widget_set_css_class(self->room, "dim-label", self->name_fits);
    if (self->name)
        sb_widget_set_css_class(self->name, "error", !self->name_fits);
    show_offer(self);
    show_warnings(self);
    reveal_rows(self->extra_rows);
    reveal_rows(self->email_rows);
    for (guint i = 0; i < self->label_rows->len; i++)
        gtk_widget_set_visible(self->label_rows->pdata[i], *text_of(self->extra_rows->pdata[i]) != '\0');
    g_signal_emit_by_name(self, "changed");
}

static GtkWidget *add_row(SbEntryForm *self, gpointer box, const char *title, const char *text,
                          GtkInputPurpose purpose)
{
    GtkWidget *row = sb_form_row_new_entry(title, text, purpose);

    g_signal_connect_swapped(row, "changed", G_CALLBACK(changed_cb), self);
    if (box == self->more)
        adw_expander_row_add_row(box, row);
    else
        gtk_list_box_append(box, row);
    gtk_widget_set_visible(box, TRUE);
    return row;
}

static void add_repeated(SbEntryForm *self, const SbEntry *entry)
{
    for (guint i = 0; i < self->shape.extra_numbers; i++) {
        const SbExtraNumber *extra = i < entry->extra_numbers->len ? entry->extra_numbers->pdata[i] : NULL;

        g_ptr_array_add(self->extra_rows, add_row(self, self->numbers, _("Additional Number"),
                                                  extra ? extra->number : "", GTK_INPUT_PURPOSE_PHONE));
        gtk_widget_set_visible(self->extra_rows->pdata[i], i == 0);
        if (self->shape.label_size > 0)
            g_ptr_array_add(self->label_rows,
                            add_row(self, self->numbers, _("Its Label, Such as “Work”"),
                                    extra ? extra->label : "", GTK_INPUT_PURPOSE_FREE_FORM));
    }
    for (guint i = 0; i < self->shape.emails; i++) {
        g_ptr_array_add(self->email_rows, add_row(self, self->emails, _("E-mail Address"),
                                                  i < entry->emails->len ? entry->emails->pdata[i] : "",
                                                  GTK_INPUT_PURPOSE_EMAIL));
        gtk_widget_set_visible(self->email_rows->pdata[i], i == 0);
    }
}

static void add_groups(SbEntryForm *self, const GPtrArray *groups, const SbEntry *entry)
{
    for (guint i = 0; i < groups->len; i++) {
        GtkWidget *tick;

        gtk_list_box_append(self->groups, sb_form_row_new_check(groups->pdata[i], &tick));
        gtk_check_button_set_active(
            GTK_CHECK_BUTTON(tick),
            g_ptr_array_find_with_equal_func(entry->groups, groups->pdata[i], g_str_equal, NULL));
        g_object_set_data_full(G_OBJECT(tick), GROUP_KEY, g_strdup(groups->pdata[i]), g_free);
        g_signal_connect_swapped(tick, "toggled", G_CALLBACK(changed_cb), self);
        g_ptr_array_add(self->group_ticks, tick);
    }
    self->new_group = add_row(self, self->groups, _("New Group"), "", GTK_INPUT_PURPOSE_FREE_FORM);
    gtk_widget_set_visible(self->groups_section, TRUE);
}

static void add_kinds(SbEntryForm *self, const SbEntry *entry)
{
    guint kinds;

    sb_mailbox_kinds_parse(entry->kinds, &kinds, NULL);
    for (SbMailboxKind kind = 0; kind < SB_N_MAILBOX_KINDS; kind++) {
        GtkWidget **tick = &self->kind_ticks[kind];

        if (!(self->shape.mailbox_kinds & 1U << kind))
            continue;
        gtk_list_box_append(self->kinds, sb_form_row_new_check(sb_mailbox_kind_title(kind), tick));
        gtk_check_button_set_active(GTK_CHECK_BUTTON(*tick), (kinds & 1U << kind) != 0);
        g_signal_connect_swapped(*tick, "toggled", G_CALLBACK(changed_cb), self);
    }
    gtk_widget_set_visible(self->kinds_section, TRUE);
}

static void add_rare_fields(SbEntryForm *self, const SbEntry *entry)
{
    const char *titles[SB_N_DIAL_PARTS] = {
        /* Translators: keep the word “any” as it is; it is what the user types. */
        [SB_DIAL_SMSC] = _("Allow Texts: Message Centre, or “any”"),
        /* Translators: keep the word “any” as it is; it is what the user types. */
        [SB_DIAL_APN] = _("Allow Data: Access Point, or “any”"),
        [SB_DIAL_SUBADDRESS] = _("ISDN Subaddress, in Hex"),
    };

    for (guint part = SB_N_DIAL_PARTS - 1; part > SB_DIAL_NUMBER; part--) {
        /* What an entry has can be cleared, even where the card could not be given it. */
        if (self->shape.fields & 1U << part || *entry->dial[part])
            self->dial[part] =
                add_row(self, self->more, titles[part], entry->dial[part], GTK_INPUT_PURPOSE_URL);
    }
    if (self->shape.fields & SB_FIELD_SMSC)
        adw_expander_row_set_subtitle(
            self->more,
            _("Later editions of the standard dropped message centres and access points from fixed dialling, so a phone may ignore them."));
    if (self->shape.fields & SB_FIELD_CAPABILITY)
        self->capability = add_row(self, self->more, _("Capability Record, in Hex"), entry->capability,
                                   GTK_INPUT_PURPOSE_URL);
    if (self->shape.fields & SB_FIELD_HIDDEN) {
        adw_expander_row_add_row(
            self->more,
            sb_form_row_new_switch(_("Hidden"), _("Phones show it only after the hidden key is given"),
                                   &self->hidden));
        gtk_switch_set_active(GTK_SWITCH(self->hidden), entry->hidden);
        g_signal_connect_swapped(self->hidden, "notify::active", G_CALLBACK(changed_cb), self);
        gtk_widget_set_visible(GTK_WIDGET(self->more), TRUE);
    }
    adw_expander_row_set_expanded(
        self->more, (sb_entry_fields(entry) & (SB_FIELD_SUBADDRESS | SB_FIELD_SMSC | SB_FIELD_APN |
                                               SB_FIELD_CAPABILITY | SB_FIELD_HIDDEN)) != 0);
}

void sb_entry_form_guard_number(SbEntryForm *self)
{
    self->guards_number = TRUE;
}

void sb_entry_form_fill(SbEntryForm *self, const SbShape *shape, const GPtrArray *groups,
                        const SbEntry *entry)
{
    self->shape = *shape;
    self->original = sb_entry_copy(entry);
    if (shape->fields & SB_FIELD_NAME)
        self->name = add_row(self, self->names, _("Name"), entry->name, GTK_INPUT_PURPOSE_NAME);
    self->dial[SB_DIAL_NUMBER] =
        add_row(self, self->numbers, _("Number"), entry->number, GTK_INPUT_PURPOSE_PHONE);
    add_repeated(self, entry);
    if (shape->fields & SB_FIELD_SECOND_NAME)
        self->second_name =
            add_row(self, self->emails, _("Second Name"), entry->second_name, GTK_INPUT_PURPOSE_NAME);
    if (shape->fields & SB_FIELD_GROUPS)
        add_groups(self, groups, entry);
    if (shape->fields & SB_FIELD_KINDS)
        add_kinds(self, entry);
    add_rare_fields(self, entry);
    gtk_widget_grab_focus(self->name ? self->name : self->dial[SB_DIAL_NUMBER]);
    changed_cb(self);
}

static void take_text(char **target, gpointer row)
{
    if (row)
        sb_take_string(target, g_strdup(text_of(row)));
}

static void take_groups(SbEntryForm *self, GPtrArray *groups)
{
    g_autofree char *new_group = g_strstrip(g_strdup(text_of(self->new_group)));

    for (guint i = 0; i < self->group_ticks->len; i++) {
        const char *group = g_object_get_data(self->group_ticks->pdata[i], GROUP_KEY);
        guint index;

        if (gtk_check_button_get_active(self->group_ticks->pdata[i]))
            sb_strings_add_unique(groups, group);
        else if (g_ptr_array_find_with_equal_func(groups, group, g_str_equal, &index))
            g_ptr_array_remove_index(groups, index);
    }
    sb_strings_add_unique(groups, new_group);
}

static void take_kinds(SbEntryForm *self, SbEntry *entry)
{
    guint kinds = 0;

    for (SbMailboxKind kind = 0; kind < SB_N_MAILBOX_KINDS; kind++)
        if (self->kind_ticks[kind] && gtk_check_button_get_active(GTK_CHECK_BUTTON(self->kind_ticks[kind])))
            kinds |= 1U << kind;
    sb_take_string(&entry->kinds, sb_mailbox_kinds_print(kinds));
}

SbEntry *sb_entry_form_get(SbEntryForm *self)
{
    SbEntry *entry = sb_entry_copy(self->original);

    take_text(&entry->name, self->name);
    take_text(&entry->second_name, self->second_name);
    for (guint part = 0; part < SB_N_DIAL_PARTS; part++)
        take_text(&entry->dial[part], self->dial[part]);
    g_ptr_array_set_size(entry->extra_numbers, 0);
    for (guint i = 0; i < self->extra_rows->len; i++)
        if (*text_of(self->extra_rows->pdata[i]))
            sb_entry_add_number(entry, text_of(self->extra_rows->pdata[i]),
                                text_of(i < self->label_rows->len ? self->label_rows->pdata[i] : NULL));
    g_ptr_array_set_size(entry->emails, 0);
    for (guint i = 0; i < self->email_rows->len; i++)
        if (*text_of(self->email_rows->pdata[i]))
            g_ptr_array_add(entry->emails, g_strdup(text_of(self->email_rows->pdata[i])));
    take_groups(self, entry->groups);
    take_kinds(self, entry);
    take_text(&entry->capability, self->capability);
    g_strstrip(entry->capability);
    if (self->hidden)
        entry->hidden = gtk_switch_get_active(GTK_SWITCH(self->hidden));
    sb_entry_typed_tidy(entry, self->original);
    return entry;
}

gboolean sb_entry_form_name_fits(SbEntryForm *self)
{
    return self->name_fits;
}

static void sb_entry_form_finalize(GObject *object)
{
    SbEntryForm *self = SB_ENTRY_FORM(object);

    sb_entry_free(self->original);
    g_ptr_array_unref(self->extra_rows);
    g_ptr_array_unref(self->label_rows);
    g_ptr_array_unref(self->email_rows);
    g_ptr_array_unref(self->group_ticks);
    G_OBJECT_CLASS(sb_entry_form_parent_class)->finalize(object);
}

static void sb_entry_form_class_init(SbEntryFormClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = sb_entry_form_finalize;
    g_signal_new("changed", SB_TYPE_ENTRY_FORM, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    gtk_widget_class_set_template_from_resource(widget_class, SB_RESOURCE("editor/entry-form.ui"));
    gtk_widget_class_bind_template_child(widget_class, SbEntryForm, names);
    gtk_widget_class_bind_template_child(widget_class, SbEntryForm, numbers);
    gtk_widget_class_bind_template_child(widget_class, SbEntryForm, emails);
    gtk_widget_class_bind_template_child(widget_class, SbEntryForm, groups);
    gtk_widget_class_bind_template_child(widget_class, SbEntryForm, groups_section);
    gtk_widget_class_bind_template_child(widget_class, SbEntryForm, kinds);
    gtk_widget_class_bind_template_child(widget_class, SbEntryForm, kinds_section);
    gtk_widget_class_bind_template_child(widget_class, SbEntryForm, more);
    gtk_widget_class_bind_template_child(widget_class, SbEntryForm, room);
    gtk_widget_class_bind_template_child(widget_class, SbEntryForm, offer);
    gtk_widget_class_bind_template_child(widget_class, SbEntryForm, warning);
    gtk_widget_class_bind_template_callback(widget_class, offer_cb);
}

static void sb_entry_form_init(SbEntryForm *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->extra_rows = g_ptr_array_new();
    self->label_rows = g_ptr_array_new();
    self->email_rows = g_ptr_array_new();
    self->group_ticks = g_ptr_array_new();
}
