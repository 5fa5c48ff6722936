#include "sb-editor.h"

#include "sb-banner.h"
#include "sb-dialog.h"
#include "sb-editor-jobs.h"
#include "sb-entry-form.h"
#include "sb-entry-normalize.h"
#include "sb-lock-banner.h"
#include "sb-widget.h"

#include <glib/gi18n.h>

/* How long typing must pause before the card is asked whether the entry fits. */
#define TRIAL_DELAY_MS 250

struct _SbEditor {
    AdwWindow parent;
    SbEntryForm *form;
    SbLockBanner *lock;
    SbBanner *unfinished;
    GtkWidget *save, *cancel, *spinner, *remove, *repair, *body;
    GtkLabel *problem, *damage;
    GtkWidget *damage_box;

    SbConnection *connection;
    char *card; /* its identity */
    SbListId list;
    guint slot;
    SbEntry *original;  /* NULL until it is read */
    SbEntry *cut_short; /* what a save left unfinished, until it is known what came of that; or NULL */
    SbEdit *trial;      /* the latest; not owned */
    guint trial_source;
    gboolean fits, saving;
    gboolean delete_cut_short;
    gboolean gone; /* the slot no longer holds `original` */
};

G_DEFINE_FINAL_TYPE(SbEditor, sb_editor, ADW_TYPE_WINDOW)

static gboolean has_card(SbEditor *self)
{
    return sb_card_info_is(sb_connection_card(self->connection), self->card);
}

static void check_slot(SbEditor *self);

static gboolean adds(SbEditor *self)
{
    return !self->slot || self->gone;
}

static void aim_at_original(SbEditor *self, SbEdit *edit)
{
    g_array_append_val(edit->slots, self->slot);
    g_ptr_array_add(edit->expected, sb_entry_copy(self->original));
}

static SbEdit *make_edit(SbEditor *self)
{
    SbEdit *edit = sb_edit_new(adds(self) ? SB_EDIT_ADD : SB_EDIT_CHANGE, self->list);
    SbEntry *entry = sb_entry_form_get(self->form);

    /* Only what the user changed, so that a detail that was changed elsewhere is not put back. */
    edit->fields = sb_entry_differences(self->original, entry) | self->original->damaged;
    g_ptr_array_add(edit->entries, entry);
    if (!adds(self))
        aim_at_original(self, edit);
    return edit;
}

static gboolean is_ready(SbEditor *self)
{
    return has_card(self) && sb_connection_state(self->connection) == SB_STATE_READY;
}

static gboolean is_unfinished(SbEditor *self)
{
    return is_ready(self) && sb_connection_flags(self->connection).journal;
}

static void update(SbEditor *self)
{
    gboolean can_write = self->original && !self->saving && !self->cut_short && is_ready(self) &&
                         !is_unfinished(self) && !sb_connection_is_read_only(self->connection);

    gtk_widget_set_sensitive(self->save, can_write && self->fits);
    gtk_widget_set_sensitive(self->remove, can_write);
    gtk_button_set_label(GTK_BUTTON(self->cancel), self->saving ? _("_Stop") : _("_Cancel"));
    g_object_set(self->spinner, "visible", self->saving, "spinning", self->saving, NULL);
    gtk_widget_set_visible(self->remove, !adds(self));
    /* What was typed now would go with the dialog. */
    sb_widget_set_busy(self->body, self->saving);
    gtk_widget_set_sensitive(self->repair, !self->saving);
}

static void tried_cb(SbEditor *self, const SbEdit *edit, const GError *error)
{
    if (edit != self->trial)
        return;
    self->trial = NULL;
    if (error && error->domain != SB_MODEL_ERROR && error->domain != SB_CODEC_ERROR)
        return;
    if (sb_edit_is_out_of_sight(self->original, error))
        return;
    self->fits = !error;
    if (error) {
        sb_widget_show_text(self->problem, error->message);
        check_slot(self);
    }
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

    if (!sb_entry_normalize(entry, adds(self) ? SB_FIELDS_ALL : edit->fields, error))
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
    else if (self->fits && (edit->fields || adds(self)))
        self->trial_source = g_timeout_add(TRIAL_DELAY_MS, trial_cb, self);
    update(self);
}

static void written_cb(SbEditor *self, const SbEdit *edit, const GError *error)
{
    self->saving = FALSE;
    if (!error) {
        if (edit->kind != SB_EDIT_DELETE && edit->slots->len > 0)
            g_signal_emit_by_name(self, "saved", self->list, g_array_index(edit->slots, guint, 0));
        sb_dialog_finish_closing(GTK_WINDOW(self));
        return;
    }

    gboolean unfinished = g_error_matches(error, SB_SESSION_ERROR, SB_SESSION_ERROR_UNFINISHED);

    self->delete_cut_short = unfinished && edit->kind == SB_EDIT_DELETE;
    if (unfinished && edit->entries->len > 0 && edit->slots->len > 0) {
        sb_entry_free(self->cut_short);
        self->cut_short = sb_entry_copy(edit->entries->pdata[0]);
        self->cut_short->slot = g_array_index(edit->slots, guint, 0);
        sb_entry_normalize(self->cut_short, SB_FIELDS_ALL, NULL);
    }
    sb_widget_show_text(self->problem, error->message);
    update(self);
    if (error->domain == SB_MODEL_ERROR)
        check_slot(self);
}

static void write_edit(SbEditor *self, SbEdit *edit)
{
    sb_dialog_give_up_closing(GTK_WINDOW(self));
    stop_trial(self);
    self->saving = TRUE;
    update(self);
    sb_connection_call(self->connection, self, sb_editor_jobs_write, edit, (GDestroyNotify)sb_edit_free,
                       written_cb, SB_CALL_WRITES | SB_CALL_OWN_ERRORS);
}

static void save_cb(SbEditor *self)
{
    write_edit(self, make_edit(self));
}

static void cancel_cb(SbEditor *self)
{
    if (self->saving)
        sb_connection_cancel_write(self->connection);
    else
        gtk_window_close(GTK_WINDOW(self));
}

static void remove_cb(SbEditor *self)
{
    SbEdit *edit = sb_edit_new(SB_EDIT_DELETE, self->list);

    aim_at_original(self, edit);
    write_edit(self, edit);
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

static char *describe_state(SbEditor *self)
{
    if (is_unfinished(self))
        return NULL;
    if (self->gone)
        return g_strdup(_("The entry has been changed or deleted meanwhile. Saving adds this as a new one."));
    if (!self->original->damage)
        return NULL;
    /* Translators: %s is a sentence that says how the entry is damaged. */
    return g_strdup_printf(_("This entry is damaged. %s Check it: saving stores it as it is shown here."),
                           _(self->original->damage));
}

static void show_state(SbEditor *self)
{
    if (!self->original)
        return;

    g_autofree char *text = describe_state(self);
    const char *unfinished =
        self->cut_short ? _("Saving was interrupted") : _("A change to this card is unfinished");
    gboolean can_review = is_unfinished(self) && !sb_connection_is_writing(self->connection);

    sb_banner_show(self->unfinished, can_review ? unfinished : NULL, _("_Review…"), "editor.review");
    sb_widget_show_text(self->damage, text);
    gtk_widget_set_visible(self->damage_box, text != NULL);
    gtk_widget_set_visible(self->repair, !self->gone);
    update(self);
}

static void read_cb(SbEditor *self, SbEditorReading *reading, const GError *error)
{
    GtkWindow *parent = gtk_window_get_transient_for(GTK_WINDOW(self));

    if (!error && reading->full && parent)
        sb_editor_tell_full(GTK_WIDGET(parent), self->list, reading->capacity);
    if (error || reading->full) {
        gtk_window_destroy(GTK_WINDOW(self));
        return;
    }
    if (!(reading->shape.fields & SB_FIELD_NAME))
        reading->entry->name[0] = '\0';
    self->original = g_steal_pointer(&reading->entry);
    show_state(self);
    gtk_widget_set_visible(self->body, TRUE);
    if (self->list == SB_LIST_FDN)
        sb_entry_form_guard_number(self->form);
    sb_entry_form_fill(self->form, &reading->shape, reading->groups, self->original);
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

static gboolean has_changes(SbEditor *self)
{
    g_autoptr(SbEntry) entry = self->original ? sb_entry_form_get(self->form) : NULL;

    return entry && sb_entry_differences(entry, self->original);
}

/* Where the slot cannot be read nothing is decided: a write checks it again, and says what is wrong. */
static void checked_cb(SbEditor *self, const SbEditorCheck *check, const GError *error)
{
    if (error || !self->original)
        return;
    if (self->delete_cut_short && check->gone && !is_unfinished(self) && !has_changes(self)) {
        gtk_window_destroy(GTK_WINDOW(self));
    } else if (check->gone != self->gone) {
        self->gone = check->gone;
        show_state(self);
        changed_cb(self);
    }
}

static gboolean form_holds(SbEditor *self, const SbEntry *entry)
{
    g_autoptr(SbEntry) typed = sb_entry_form_get(self->form);

    sb_entry_normalize(typed, SB_FIELDS_ALL, NULL);
    return !sb_entry_differences(typed, entry);
}

/* Takes `entry`. What has been typed since it was saved is a change to it. */
static void turn_to(SbEditor *self, SbEntry *entry)
{
    sb_entry_free(self->original);
    self->original = entry;
    self->slot = entry->slot;
    self->gone = FALSE;
    gtk_window_set_title(GTK_WINDOW(self), title_for(self->list, self->slot));
}

static gboolean tells_that_card_went(const GError *error)
{
    return g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED) || sb_card_error_is_no_answer(error);
}

/* Once the change has been finished, here or by another program, saving again would add the entry twice. */
static void found_cb(SbEditor *self, SbEditorSearch *search, const GError *error)
{
    if (!self->cut_short || sb_connection_flags(self->connection).journal || tells_that_card_went(error))
        return;
    g_clear_pointer(&self->cut_short, sb_entry_free);
    if (search->found && form_holds(self, search->found)) {
        gtk_window_destroy(GTK_WINDOW(self));
        return;
    }
    if (search->found)
        turn_to(self, g_steal_pointer(&search->found));
    show_state(self);
    changed_cb(self);
    if (error)
        sb_widget_show_text(self->problem, error->message);
    check_slot(self);
}

static void find_cut_short(SbEditor *self)
{
    SbEditorSearch *search = g_new(SbEditorSearch, 1);

    *search =
        (SbEditorSearch){.list = self->list, .saved = sb_entry_copy(self->cut_short), .was_new = adds(self)};
    sb_connection_call(self->connection, self, sb_editor_jobs_find, search, sb_editor_search_free, found_cb,
                       SB_CALL_OWN_ERRORS);
}

/* A phone or another program may have used the slot, a change that is rolled back may bring the entry back,
 * and a card without an ICCID may be another. */
static void check_slot(SbEditor *self)
{
    if (!self->original || !has_card(self))
        return;
    if (self->cut_short) {
        find_cut_short(self);
    } else if (self->slot) {
        SbEditorCheck *check = g_new(SbEditorCheck, 1);

        *check = (SbEditorCheck){.list = self->list, .original = sb_entry_copy(self->original)};
        sb_connection_call(self->connection, self, sb_editor_jobs_check, check, sb_editor_check_free,
                           checked_cb, SB_CALL_OWN_ERRORS);
    }
}

static void card_changed_cb(SbEditor *self)
{
    if (!self->original) {
        gtk_window_destroy(GTK_WINDOW(self));
        return;
    }
    changed_cb(self);
    check_slot(self);
}

/* The words of a failed save are out of date once its change has been seen to. */
static void journal_cb(SbEditor *self)
{
    show_state(self);
    if (!self->original || self->saving || sb_connection_flags(self->connection).journal)
        return;
    changed_cb(self);
    check_slot(self);
}

static void ask_to_discard(SbEditor *self, SbConfirmedFunc func)
{
    sb_dialog_confirm(GTK_WIDGET(self), _("Discard Changes?"),
                      _("What you typed has not been saved to the card."), _("_Discard"), SB_VERB_DESTRUCTIVE,
                      func, NULL);
}

static void leave_for_repair_cb(gpointer editor, const char *text, gpointer data)
{
    GtkWindow *parent = gtk_window_get_transient_for(editor);

    gtk_window_destroy(editor);
    gtk_widget_activate_action(GTK_WIDGET(parent), "win.check", NULL);
}

static void repair_cb(SbEditor *self)
{
    if (has_changes(self))
        ask_to_discard(self, leave_for_repair_cb);
    else
        leave_for_repair_cb(self, NULL, NULL);
}

/* The window's own button for this is out of reach. */
static void review_cb(GtkWidget *editor, const char *name, GVariant *value)
{
    gtk_widget_activate_action(GTK_WIDGET(gtk_window_get_transient_for(GTK_WINDOW(editor))), "win.recover",
                               NULL);
}

static void discard_cb(gpointer owner, const char *text, gpointer data)
{
    sb_dialog_finish_closing(owner);
}

static gboolean sb_editor_close_request(GtkWindow *window)
{
    SbEditor *self = SB_EDITOR(window);

    /* The write may yet want a code, or fail. If it succeeds, the dialog closes by itself. */
    if (self->saving && sb_connection_is_writing(self->connection)) {
        sb_dialog_put_off_closing(window);
        return TRUE;
    }
    if (!has_changes(self))
        return FALSE;
    sb_dialog_put_off_closing(window);
    ask_to_discard(self, discard_cb);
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
    g_type_ensure(SB_TYPE_BANNER);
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
    gtk_widget_class_bind_template_child(widget_class, SbEditor, unfinished);
    gtk_widget_class_bind_template_child(widget_class, SbEditor, cancel);
    gtk_widget_class_bind_template_child(widget_class, SbEditor, spinner);
    gtk_widget_class_install_action(widget_class, "editor.review", NULL, review_cb);
    gtk_widget_class_bind_template_callback(widget_class, cancel_cb);
    gtk_widget_class_bind_template_callback(widget_class, repair_cb);
    gtk_widget_class_bind_template_callback(widget_class, changed_cb);
    gtk_widget_class_bind_template_callback(widget_class, save_cb);
    gtk_widget_class_bind_template_callback(widget_class, remove_cb);
}

static void sb_editor_init(SbEditor *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

SbEditor *sb_editor_open(GtkWidget *parent, SbConnection *connection, SbListId list, guint slot,
                         const SbEntry *start)
{
    SbEditor *self = g_object_new(SB_TYPE_EDITOR, "title", title_for(list, slot), NULL);
    SbEditorReading *reading = g_new(SbEditorReading, 1);

    *reading = (SbEditorReading){.list = list, .slot = slot, .entry = sb_entry_new()};
    if (start)
        sb_entry_assign(reading->entry, start, SB_FIELD_NAME | SB_FIELD_NUMBER);
    self->connection = connection;
    self->card = sb_card_info_identity(sb_connection_card(connection));
    self->list = list;
    sb_lock_banner_follow(self->lock, connection);
    gtk_widget_set_sensitive(GTK_WIDGET(self->form), !sb_connection_is_read_only(connection));
    g_signal_connect_object(connection, "notify::state", G_CALLBACK(show_state), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(connection, "notify::journal", G_CALLBACK(journal_cb), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(connection, "notify::writing", G_CALLBACK(show_state), self, G_CONNECT_SWAPPED);
    self->slot = slot;
    update(self);
    g_signal_connect_object(connection, "card-changed", G_CALLBACK(card_changed_cb), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(connection, "contents-changed", G_CALLBACK(check_slot), self, G_CONNECT_SWAPPED);
    sb_connection_call(connection, self, sb_editor_jobs_read, reading, sb_editor_reading_free, read_cb,
                       SB_CALL_PLAIN);
    sb_dialog_present(self, parent);
    return self;
}
