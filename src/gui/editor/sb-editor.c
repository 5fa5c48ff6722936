#include "sb-editor.h"

#include "sb-book-read.h"
#include "sb-book-write.h"
#include "sb-dialog.h"
#include "sb-edit.h"
#include "sb-entry-form.h"
#include "sb-entry-normalize.h"
#include "sb-label.h"
#include "sb-lock-banner.h"
#include "sb-widget.h"

#include <glib/gi18n.h>

/* How long typing must pause before the card is asked whether the entry fits. */
#define TRIAL_DELAY_MS 250

struct _SbEditor {
    AdwWindow parent;
    SbEntryForm *form;
    SbLockBanner *lock;
    GtkWidget *save, *remove, *repair, *body;
    GtkLabel *problem, *damage;
    GtkWidget *damage_box;

    SbConnection *connection;
    char *card; /* its identity */
    SbListId list;
    guint slot;
    SbEntry *original;  /* NULL until it is read */
    SbEntry *cut_short; /* what was being saved when the card went; or NULL */
    SbEdit *trial;      /* the latest; not owned */
    guint trial_source;
    gboolean fits, saving;
    gboolean checking; /* whether the slot still holds the entry, now that the card is back */
};

G_DEFINE_FINAL_TYPE(SbEditor, sb_editor, ADW_TYPE_WINDOW)

typedef struct {
    SbListId list;
    guint slot;
    SbEntry *entry;
    SbShape shape;
    GPtrArray *groups;
    guint capacity;
    gboolean full;
} Reading;

static gboolean has_card(SbEditor *self)
{
    return sb_card_info_is(sb_connection_card(self->connection), self->card);
}

static SbEdit *make_edit(SbEditor *self)
{
    SbEdit *edit = sb_edit_new(self->slot ? SB_EDIT_CHANGE : SB_EDIT_ADD, self->list);
    SbEntry *entry = sb_entry_form_get(self->form);

    /* Only what the user changed, so that a change made elsewhere to another field is not undone. */
    edit->fields = sb_entry_differences(self->original, entry) | self->original->damaged;
    g_ptr_array_add(edit->entries, entry);
    if (self->slot)
        g_array_append_val(edit->slots, self->slot);
    return edit;
}

static void update(SbEditor *self)
{
    gboolean ready = self->original && !self->saving && !self->checking &&
                     !sb_connection_is_read_only(self->connection) &&
                     sb_connection_state(self->connection) == SB_STATE_READY;

    gtk_widget_set_sensitive(self->save, ready && self->fits && has_card(self));
    gtk_widget_set_sensitive(self->remove, ready && has_card(self));
}

static void tried_cb(SbEditor *self, const SbEdit *edit, const GError *error)
{
    if (edit != self->trial)
        return;
    self->trial = NULL;
    if (error && error->domain != SB_MODEL_ERROR && error->domain != SB_CODEC_ERROR)
        return;
    self->fits = !error;
    if (error)
        sb_widget_show_text(self->problem, error->message);
    update(self);
}

static gboolean trial_cb(gpointer data)
{
    SbEditor *self = data;

    self->trial_source = 0;
    self->trial = make_edit(self);
    sb_connection_call(self->connection, self, sb_edit_plan, self->trial, (GDestroyNotify)sb_edit_free,
                       tried_cb, SB_CALL_OWN_ERRORS);
    return G_SOURCE_REMOVE;
}

static void stop_trial(SbEditor *self)
{
    g_clear_handle_id(&self->trial_source, g_source_remove);
    self->trial = NULL;
}

/* As far as can be told without the card. */
static gboolean could_fit(SbEditor *self, const SbEdit *edit, GError **error)
{
    SbEntry *entry = edit->entries->pdata[0];

    if (!sb_entry_normalize(entry, self->slot ? edit->fields : SB_FIELDS_ALL, error))
        return FALSE;
    if (!sb_entry_form_name_fits(self->form))
        return FALSE;
    return (sb_entry_fields(entry) & (SB_FIELD_NAME | SB_FIELDS_DIAL)) != 0;
}

static void changed_cb(SbEditor *self)
{
    g_autoptr(SbEdit) edit = make_edit(self);
    g_autoptr(GError) error = NULL;

    stop_trial(self);
    self->fits = could_fit(self, edit, &error);
    sb_widget_show_text(self->problem, error ? error->message : NULL);
    if (!has_card(self))
        sb_widget_show_text(self->problem, _("Put the same card back to save this."));
    else if (sb_connection_is_read_only(self->connection))
        sb_widget_show_text(self->problem, _("This backup is open for reading only."));
    else if (self->fits && (edit->fields || !self->slot))
        self->trial_source = g_timeout_add(TRIAL_DELAY_MS, trial_cb, self);
    update(self);
}

static void written_cb(SbEditor *self, const SbEdit *edit, const GError *error)
{
    self->saving = FALSE;
    if (!error) {
        if (edit->kind != SB_EDIT_DELETE && edit->slots->len > 0)
            g_signal_emit_by_name(self, "saved", self->list, g_array_index(edit->slots, guint, 0));
        gtk_window_destroy(GTK_WINDOW(self));
        return;
    }
    if (edit->entries->len > 0 && g_error_matches(error, SB_SESSION_ERROR, SB_SESSION_ERROR_UNFINISHED)) {
        sb_entry_free(self->cut_short);
        self->cut_short = sb_entry_copy(edit->entries->pdata[0]);
        sb_entry_normalize(self->cut_short, SB_FIELDS_ALL, NULL);
    }
    sb_widget_show_text(self->problem, error->message);
    update(self);
}

static void write_edit(SbEditor *self, SbEdit *edit)
{
    stop_trial(self);
    self->saving = TRUE;
    update(self);
    sb_connection_call(self->connection, self, sb_edit_write, edit, (GDestroyNotify)sb_edit_free, written_cb,
                       SB_CALL_WRITES | SB_CALL_OWN_ERRORS);
}

static void save_cb(SbEditor *self)
{
    write_edit(self, make_edit(self));
}

static void remove_cb(SbEditor *self)
{
    SbEdit *edit = sb_edit_new(SB_EDIT_DELETE, self->list);

    g_array_append_val(edit->slots, self->slot);
    g_ptr_array_add(edit->expected, sb_entry_copy(self->original));
    write_edit(self, edit);
}

static void reading_free(gpointer data)
{
    Reading *reading = data;

    sb_entry_free(reading->entry);
    g_clear_pointer(&reading->groups, g_ptr_array_unref);
    g_free(reading);
}

static gboolean is_full(SbBook *book)
{
    for (guint slot = 1; slot <= book->capacity; slot++) {
        SbRow row = sb_book_row(book, slot);

        if (row.record == 1)
            sb_image_survey(book->draft->image, row.set->adn, SB_UNUSED, SB_UNUSED);
        if (sb_row_is_free(&row))
            return FALSE;
    }
    return TRUE;
}

static gboolean read_job(SbJob *job, gpointer data, GError **error)
{
    Reading *reading = data;
    g_autoptr(SbBook) book = sb_job_open(job, reading->list, error);

    if (!book || !sb_book_check_readable(book, error))
        return FALSE;
    reading->capacity = book->capacity;
    reading->full = !reading->slot && is_full(book);
    reading->shape = sb_book_shape(book, reading->slot);
    g_clear_pointer(&reading->groups, g_ptr_array_unref);
    reading->groups = sb_labels_list(book, SB_TAG_GAS);
    if (reading->slot) {
        sb_entry_free(reading->entry);
        reading->entry = sb_book_get(book, reading->slot, error);
    }
    return reading->entry != NULL;
}

void sb_editor_tell_full(GtkWidget *parent, SbListId list, guint capacity)
{
    g_autofree char *body = g_strdup_printf(
        ngettext("“%s” has %u slot on this card, and it is in use. Delete an entry to make room.",
                 "“%s” has %u slots on this card, and all are in use. Delete an entry to make room.",
                 capacity),
        sb_list_title(list), capacity);

    sb_dialog_tell(parent, _("The List Is Full"), body);
}

static void read_cb(SbEditor *self, Reading *reading, const GError *error)
{
    GtkWindow *parent = gtk_window_get_transient_for(GTK_WINDOW(self));

    if (!error && reading->full && parent)
        sb_editor_tell_full(GTK_WIDGET(parent), self->list, reading->capacity);
    if (error || reading->full) {
        gtk_window_destroy(GTK_WINDOW(self));
        return;
    }

    const char *why = reading->entry->damage;
    g_autofree char *damage =
        /* Translators: %s is a sentence that says how the entry is damaged. */
        why ? g_strdup_printf(_("This entry is damaged. %s Check it: saving stores it as it is shown here."),
                              _(why))
            : NULL;

    if (!(reading->shape.fields & SB_FIELD_NAME))
        reading->entry->name[0] = '\0';
    self->original = g_steal_pointer(&reading->entry);
    sb_widget_show_text(self->damage, damage);
    gtk_widget_set_visible(self->damage_box, damage != NULL);
    gtk_widget_set_visible(self->body, TRUE);
    if (self->list == SB_LIST_FDN)
        sb_entry_form_guard_number(self->form);
    sb_entry_form_fill(self->form, &reading->shape, reading->groups, self->original);
}

/* A phone may have used the slot meanwhile, and a card without an ICCID may be another. */
static void checked_cb(SbEditor *self, Reading *reading, const GError *error)
{
    if (!has_card(self) || (error && error->domain != SB_MODEL_ERROR))
        return;
    self->checking = FALSE;
    if (error || sb_entry_differences(reading->entry, self->original) & (SB_FIELD_NAME | SB_FIELD_NUMBER)) {
        self->slot = 0;
        gtk_widget_hide(self->remove);
        gtk_widget_hide(self->repair);
        gtk_widget_show(self->damage_box);
        sb_widget_show_text(
            self->damage,
            _("The entry was changed or deleted while the card was away. Saving adds this as a new one."));
    }
    changed_cb(self);
}

static void card_changed_cb(SbEditor *self)
{
    if (!self->original) {
        gtk_window_destroy(GTK_WINDOW(self));
        return;
    }
    self->checking = self->slot != 0;
    changed_cb(self);
    if (!self->checking || !has_card(self))
        return;

    Reading *reading = g_new(Reading, 1);

    *reading = (Reading){.list = self->list, .slot = self->slot};
    sb_connection_call(self->connection, self, read_job, reading, reading_free, checked_cb,
                       SB_CALL_OWN_ERRORS);
}

/* Sets the slot of the entry that equals this one, or 0. */
static gboolean find_job(SbJob *job, gpointer data, GError **error)
{
    Reading *reading = data;
    g_autoptr(SbBook) book = sb_job_open(job, reading->list, error);
    g_autoptr(GPtrArray) entries = book ? sb_book_read(book, error) : NULL;

    for (guint i = 0; entries && i < entries->len; i++)
        if (!sb_entry_differences(entries->pdata[i], reading->entry))
            reading->slot = ((SbEntry *)entries->pdata[i])->slot;
    return entries != NULL;
}

static void found_cb(SbEditor *self, Reading *reading, const GError *error)
{
    if (!error && reading->slot)
        gtk_window_destroy(GTK_WINDOW(self));
}

/* Once the change has been finished, saving again would add the entry twice. */
static void other_write_cb(SbEditor *self)
{
    if (!self->cut_short || !has_card(self))
        return;

    Reading *reading = g_new(Reading, 1);

    *reading = (Reading){.list = self->list, .entry = g_steal_pointer(&self->cut_short)};
    sb_connection_call(self->connection, self, find_job, reading, reading_free, found_cb, SB_CALL_OWN_ERRORS);
}

static void repair_cb(SbEditor *self)
{
    GtkWindow *parent = gtk_window_get_transient_for(GTK_WINDOW(self));

    if (sb_dialog_close_all(parent))
        gtk_widget_activate_action(GTK_WIDGET(parent), "win.check", NULL);
}

static void discard_cb(gpointer owner, const char *text, gpointer data)
{
    sb_dialog_finish_closing(owner);
}

static gboolean sb_editor_close_request(GtkWindow *window)
{
    SbEditor *self = SB_EDITOR(window);
    g_autoptr(SbEntry) entry = self->original ? sb_entry_form_get(self->form) : NULL;

    gboolean on_its_way = self->saving && sb_connection_is_writing(self->connection);

    if (!entry || on_its_way || !sb_entry_differences(entry, self->original))
        return FALSE;
    sb_dialog_put_off_closing(window);
    sb_dialog_confirm(GTK_WIDGET(self), _("Discard Changes?"),
                      _("What you typed has not been saved to the card."), _("_Discard"), SB_VERB_DESTRUCTIVE,
                      discard_cb, NULL);
    return TRUE;
}

static void sb_editor_dispose(GObject *object)
{
    SbEditor *self = SB_EDITOR(object);

    stop_trial(self);
    g_clear_pointer(&self->original, sb_entry_free);
    g_clear_pointer(&self->cut_short, sb_entry_free);
    g_clear_pointer(&self->card, g_free);
    G_OBJECT_CLASS(sb_editor_parent_class)->dispose(object);
}

static void sb_editor_class_init(SbEditorClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->dispose = sb_editor_dispose;
    GTK_WINDOW_CLASS(klass)->close_request = sb_editor_close_request;
    g_signal_new("saved", SB_TYPE_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 2, G_TYPE_UINT,
                 G_TYPE_UINT);
    g_type_ensure(SB_TYPE_ENTRY_FORM);
    g_type_ensure(SB_TYPE_LOCK_BANNER);
    gtk_widget_class_set_template_from_resource(widget_class, SB_RESOURCE("editor/editor.ui"));
    gtk_widget_class_bind_template_child(widget_class, SbEditor, form);
    gtk_widget_class_bind_template_child(widget_class, SbEditor, lock);
    gtk_widget_class_bind_template_child(widget_class, SbEditor, save);
    gtk_widget_class_bind_template_child(widget_class, SbEditor, remove);
    gtk_widget_class_bind_template_child(widget_class, SbEditor, body);
    gtk_widget_class_bind_template_child(widget_class, SbEditor, problem);
    gtk_widget_class_bind_template_child(widget_class, SbEditor, damage);
    gtk_widget_class_bind_template_child(widget_class, SbEditor, damage_box);
    gtk_widget_class_bind_template_child(widget_class, SbEditor, repair);
    gtk_widget_class_bind_template_callback(widget_class, repair_cb);
    gtk_widget_class_bind_template_callback(widget_class, changed_cb);
    gtk_widget_class_bind_template_callback(widget_class, save_cb);
    gtk_widget_class_bind_template_callback(widget_class, remove_cb);
}

static void sb_editor_init(SbEditor *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

static const char *title_for(SbListId list, guint slot)
{
    if (sb_list_holds_contacts(list))
        return slot ? _("Edit Contact") : _("New Contact");
    /* These lists share a page, so the title must say which is meant. */
    if (!sb_list_is_restriction(list))
        return sb_list_title(list);
    return slot ? _("Edit Entry") : _("New Entry");
}

SbEditor *sb_editor_open(GtkWidget *parent, SbConnection *connection, SbListId list, guint slot,
                         const SbEntry *start)
{
    SbEditor *self = g_object_new(SB_TYPE_EDITOR, "title", title_for(list, slot), NULL);
    Reading *reading = g_new(Reading, 1);

    *reading = (Reading){.list = list, .slot = slot, .entry = sb_entry_new()};
    if (start)
        sb_entry_assign(reading->entry, start, SB_FIELD_NAME | SB_FIELD_NUMBER);
    self->connection = connection;
    self->card = sb_card_info_identity(sb_connection_card(connection));
    self->list = list;
    sb_lock_banner_follow(self->lock, connection);
    gtk_widget_set_sensitive(GTK_WIDGET(self->form), !sb_connection_is_read_only(connection));
    g_signal_connect_object(connection, "notify::state", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(connection, "written", G_CALLBACK(other_write_cb), self, G_CONNECT_SWAPPED);
    self->slot = slot;
    gtk_widget_set_visible(self->remove, slot > 0);
    update(self);
    g_signal_connect_object(connection, "card-changed", G_CALLBACK(card_changed_cb), self, G_CONNECT_SWAPPED);
    sb_connection_call(connection, self, read_job, reading, reading_free, read_cb, SB_CALL_PLAIN);
    sb_dialog_present(self, parent);
    return self;
}
