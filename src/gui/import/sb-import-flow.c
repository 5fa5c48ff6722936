#include "sb-import-flow.h"

#include "sb-dialog.h"
#include "sb-import-carry.h"
#include "sb-import-options.h"

#include <glib/gi18n.h>

/* Several clicks in a row make one plan. */
#define TICK_DELAY_MS 150

/* What a new plan must do afresh. Each includes those before it. */
typedef enum {
    REDO_TICKS,
    REDO_SECTIONS,
    REDO_READING
} Redo;

G_DECLARE_FINAL_TYPE(SbImportFlow, sb_import_flow, SB, IMPORT_FLOW, GObject)

struct _SbImportFlow {
    GObject parent;
    SbReviewDialog *dialog; /* which owns this */
    SbImportOptions *options;
    SbConnection *connection;
    char *card;
    SbListId list;
    char **filenames;

    /* Of the preview that made the sections on show. */
    SbContactFile *source;
    GPtrArray *rows;
    GHashTable *gists;

    GArray *outcomes;  /* of the last plan; NULL before the first */
    GHashTable *names; /* that the user has typed, by a contact's index */
    SbImportCarry *carry;
    guint renaming;
    gboolean ticks_are_new; /* the user has changed them since the last plan */
    gboolean has_choices;   /* that closing would lose */

    SbImportPreview *latest; /* not owned; NULL once it has come back */
    Redo redo;               /* until a plan has done it */
    guint tick_source;
    gboolean has_card;
};

G_DEFINE_FINAL_TYPE(SbImportFlow, sb_import_flow, G_TYPE_OBJECT)

static void show_words(SbImportFlow *self, const SbImportPreview *preview)
{
    gboolean any = preview->plan->steps->len > 0;
    g_autofree char *crowded = g_strdup_printf(
        ngettext(
            "%u contact is not ticked, because the card has no room for it. Untick another to make room.",
            "%u contacts are not ticked, because the card has no room for them. Untick others to make room.",
            preview->crowded),
        preview->crowded);
    SbReviewWords words = {.heading = *preview->totals ? preview->totals : _("Nothing to add"),
                           .verb = preview->whole ? _("_Import") : _("_Import What Fits")};
    const char *warning = NULL;

    if (preview->source->error)
        words = (SbReviewWords){.heading = _("Cannot Import This"), .text = preview->source->error->message};
    else if (preview->crowded > 0)
        warning = crowded;
    else if (!preview->whole)
        warning =
            _("The card has no room for some numbers or addresses. Untick other contacts to make room.");
    sb_review_dialog_show(self->dialog, &words);
    sb_review_dialog_show_room(self->dialog, preview->slots, warning);
    sb_review_dialog_enable_verb(self->dialog, any);
}

static gboolean look_alike(SbItem *a, SbItem *b)
{
    if (g_strcmp0(sb_item_note(a), sb_item_note(b)) != 0)
        return FALSE;
    return sb_item_entry(a)->slot == sb_item_entry(b)->slot &&
           !sb_entry_differences(sb_item_entry(a), sb_item_entry(b));
}

/* The contacts keep their rows, so that the list keeps its place. */
static void update_rows(SbImportFlow *self, const SbImportPreview *preview)
{
    for (guint i = 0; i < self->rows->len; i++) {
        SbItem *shown = self->rows->pdata[i], *fresh = preview->rows->pdata[i];

        if (sb_item_is_fixed(shown))
            continue;
        sb_item_set_ticked(shown, sb_item_is_ticked(fresh));
        /* A row that is unticked keeps its height, so that the next one stays where it is. */
        if (!sb_item_is_ticked(fresh) && !sb_item_note(fresh)) {
            sb_item_set_note(fresh, sb_item_note(shown));
            sb_item_set_tone(fresh, sb_item_tone(shown));
        }
        if (!look_alike(shown, fresh))
            sb_item_take(shown, fresh);
    }
}

static void forget_sections(SbImportFlow *self)
{
    g_clear_pointer(&self->source, sb_contact_file_unref);
    g_clear_pointer(&self->rows, g_ptr_array_unref);
    g_clear_pointer(&self->gists, g_hash_table_unref);
}

static void replace_rows(SbImportFlow *self, const SbImportPreview *preview)
{
    forget_sections(self);
    self->source = g_atomic_rc_box_acquire(preview->source);
    self->rows = g_ptr_array_ref(preview->rows);
    self->gists = g_hash_table_ref(preview->gists);
    sb_review_dialog_set_items(self->dialog, self->source->error ? NULL : G_LIST_MODEL(preview->items));
}

/* One that has lost its tick for want of room is not, unless the user has since seen to the ticks. */
static gboolean is_declined(SbImportFlow *self, guint index)
{
    SbItem *row = self->rows->pdata[index];
    gboolean crowded_out = g_array_index(self->outcomes, SbImportOutcome, index) == SB_IMPORT_NO_ROOM;

    if (sb_item_is_fixed(row) || sb_item_is_ticked(row))
        return FALSE;
    return !crowded_out || self->ticks_are_new;
}

static void pick_up_choices(SbImportFlow *self)
{
    g_autoptr(GHashTable) declined = g_hash_table_new(NULL, NULL);

    for (guint i = 0; i < self->rows->len; i++)
        if (is_declined(self, i))
            g_hash_table_add(declined, GUINT_TO_POINTER(i));
    sb_import_carry_pick_up(self->carry, self->source, self->names, declined);
    g_hash_table_remove_all(self->names);
}

static void plan(SbImportFlow *self, Redo redo);

static void previewed_cb(SbImportFlow *self, SbImportPreview *preview, const GError *error)
{
    if (preview != self->latest)
        return;
    self->latest = NULL;
    if (error) {
        sb_review_dialog_show(self->dialog,
                              &(SbReviewWords){.text = error->message, .alternative = _("_Try Again")});
        return;
    }

    gboolean read_anew = self->redo == REDO_READING;

    if (read_anew && self->source)
        pick_up_choices(self);
    sb_import_options_show(self->options, preview);
    gtk_widget_show(GTK_WIDGET(self->options));
    if (preview->items)
        replace_rows(self, preview);
    else
        update_rows(self, preview);
    g_clear_pointer(&self->outcomes, g_array_unref);
    self->outcomes = g_array_ref(preview->outcomes);
    self->ticks_are_new = FALSE;
    self->redo = REDO_TICKS;
    if (read_anew && sb_import_carry_put_down(self->carry, self->source, self->names, self->rows)) {
        plan(self, REDO_TICKS);
        return;
    }
    show_words(self, preview);
    sb_review_dialog_set_plan(self->dialog, g_steal_pointer(&preview->plan));
}

/* A contact that has just been ticked must not push out one that had its place. */
static void note_choice(SbImportFlow *self, guint index, SbImportPreview *preview)
{
    SbImportChoices *choices = &preview->choices;
    SbItem *row = self->rows->pdata[index];
    SbImportOutcome outcome = g_array_index(self->outcomes, SbImportOutcome, index);
    gboolean had_no_place = outcome == SB_IMPORT_NO_ROOM || outcome == SB_IMPORT_DECLINED;
    gpointer key = GUINT_TO_POINTER(index);

    if (sb_item_is_fixed(row)) {
        /* A duplicate must not arrive in the place of its twin that was unticked. */
        if (outcome != SB_IMPORT_UNUSABLE && self->redo == REDO_TICKS) {
            g_hash_table_insert(choices->declined, key, NULL);
            preview->passed_over++;
        }
    } else if (is_declined(self, index)) {
        g_hash_table_insert(choices->declined, key, NULL);
    } else if (had_no_place) {
        g_hash_table_add(choices->last, key);
    }
}

static void copy_name(gpointer index, gpointer name, gpointer table)
{
    g_hash_table_insert(table, index, g_strdup(name));
}

static void drop_plan(SbImportFlow *self)
{
    g_clear_handle_id(&self->tick_source, g_source_remove);
    self->latest = NULL;
    sb_review_dialog_set_plan(self->dialog, NULL);
    sb_review_dialog_enable_verb(self->dialog, FALSE);
}

static void plan(SbImportFlow *self, Redo redo)
{
    drop_plan(self);
    self->redo = MAX(self->redo, redo);
    if (!self->has_card)
        return;

    SbImportPreview *preview = sb_import_preview_new(self->list, (const char *const *)self->filenames);

    if (self->redo != REDO_READING) {
        preview->source = g_atomic_rc_box_acquire(self->source);
        g_hash_table_foreach(self->names, copy_name, preview->choices.names);
        for (guint i = 0; i < self->rows->len; i++)
            note_choice(self, i, preview);
    }
    if (self->redo == REDO_TICKS)
        preview->gists = g_hash_table_ref(self->gists);
    sb_import_options_apply(self->options, preview);
    self->latest = preview;
    sb_connection_call(self->connection, self, sb_import_preview_run, preview,
                       (GDestroyNotify)sb_import_preview_free, previewed_cb, SB_CALL_OWN_ERRORS);
}

static void reading_changed_cb(SbImportFlow *self)
{
    self->has_choices = TRUE;
    plan(self, REDO_READING);
}

static void plan_afresh(SbImportFlow *self)
{
    plan(self, REDO_SECTIONS);
}

static gboolean ticks_settled_cb(gpointer data)
{
    SbImportFlow *self = data;

    self->tick_source = 0;
    plan(self, REDO_TICKS);
    return G_SOURCE_REMOVE;
}

static void toggled_cb(SbImportFlow *self)
{
    self->ticks_are_new = self->has_choices = TRUE;
    drop_plan(self);
    self->tick_source = g_timeout_add(TICK_DELAY_MS, ticks_settled_cb, self);
}

static void renamed_cb(gpointer dialog, const char *text, gpointer data)
{
    SbImportFlow *self = data;

    self->has_choices = TRUE;
    g_hash_table_insert(self->names, GUINT_TO_POINTER(self->renaming), g_strstrip(g_strdup(text)));
    /* One who names a contact wants it. */
    sb_item_set_ticked(self->rows->pdata[self->renaming], TRUE);
    plan(self, REDO_TICKS);
}

static void rename_cb(SbImportFlow *self, SbItem *item)
{
    if (self->redo == REDO_READING || !g_ptr_array_find(self->rows, item, &self->renaming))
        return;

    const SbContact *contact = self->source->contacts->pdata[self->renaming];

    sb_dialog_ask_text(GTK_WIDGET(self->dialog), _("Name on the Card"), contact->entry->name, _("Name"),
                       sb_item_entry(item)->name, _("_Rename"), renamed_cb, self);
}

static void card_changed_cb(SbImportFlow *self)
{
    self->has_card = sb_card_info_is(sb_connection_card(self->connection), self->card);
    plan(self, REDO_SECTIONS);
    if (!self->has_card)
        sb_review_dialog_show(
            self->dialog,
            &(SbReviewWords){.heading = _("Put the Same Card Back"),
                             .text = _("Nothing has been imported yet, and your choices are kept.")});
}

static void discard_cb(gpointer dialog, const char *text, gpointer data)
{
    sb_dialog_finish_closing(dialog);
}

static gboolean close_request_cb(SbImportFlow *self)
{
    if (!self->has_choices)
        return FALSE;
    sb_dialog_put_off_closing(GTK_WINDOW(self->dialog));
    sb_dialog_confirm(GTK_WIDGET(self->dialog), _("Discard Your Choices?"),
                      _("Nothing has been imported yet."), _("_Discard"), SB_VERB_DESTRUCTIVE, discard_cb,
                      NULL);
    return TRUE;
}

static void sb_import_flow_finalize(GObject *object)
{
    SbImportFlow *self = SB_IMPORT_FLOW(object);

    g_clear_handle_id(&self->tick_source, g_source_remove);
    forget_sections(self);
    g_clear_pointer(&self->outcomes, g_array_unref);
    g_hash_table_unref(self->names);
    sb_import_carry_free(self->carry);
    g_strfreev(self->filenames);
    g_free(self->card);
    G_OBJECT_CLASS(sb_import_flow_parent_class)->finalize(object);
}

static void sb_import_flow_class_init(SbImportFlowClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = sb_import_flow_finalize;
}

static void sb_import_flow_init(SbImportFlow *self)
{
    self->names = g_hash_table_new_full(NULL, NULL, NULL, g_free);
    self->carry = sb_import_carry_new();
    self->options = g_object_new(SB_TYPE_IMPORT_OPTIONS, "visible", FALSE, NULL);
    self->has_card = TRUE;
}

static void follow(SbImportFlow *self, gpointer object, const char *signal, GCallback callback)
{
    g_signal_connect_object(object, signal, callback, self, G_CONNECT_SWAPPED);
}

/* Ends the flow together with its dialog, which something else may keep alive for a while. */
static void closed_cb(GObject *dialog)
{
    g_object_set_data(dialog, "sb-import-flow", NULL);
}

SbReviewDialog *sb_import_flow_start(GtkWidget *parent, SbConnection *connection, SbListId list,
                                     const char *const *filenames)
{
    SbImportFlow *self = g_object_new(sb_import_flow_get_type(), NULL);
    /* Translators: %s is a list's name, such as Contacts. */
    g_autofree char *title = g_strdup_printf(_("Import Into “%s”"), sb_list_title(list));

    self->dialog = sb_review_dialog_new(parent, connection, title);
    self->connection = connection;
    self->card = sb_card_info_identity(sb_connection_card(connection));
    self->list = list;
    self->filenames = g_strdupv((char **)filenames);
    g_object_set_data_full(G_OBJECT(self->dialog), "sb-import-flow", self, g_object_unref);
    g_signal_connect(self->dialog, "unrealize", G_CALLBACK(closed_cb), NULL);

    SbItemView *view = sb_review_dialog_offer_choice(self->dialog);

    sb_item_view_offer_rename(view);
    sb_review_dialog_outlast_card(self->dialog);
    sb_review_dialog_set_form(self->dialog, GTK_WIDGET(self->options));
    follow(self, view, "toggled", G_CALLBACK(toggled_cb));
    follow(self, view, "rename", G_CALLBACK(rename_cb));
    follow(self, self->options, "choice-changed", G_CALLBACK(plan_afresh));
    follow(self, self->options, "reading-changed", G_CALLBACK(reading_changed_cb));
    follow(self, self->dialog, "alternative", G_CALLBACK(plan_afresh));
    follow(self, self->dialog, "close-request", G_CALLBACK(close_request_cb));
    follow(self, connection, "card-changed", G_CALLBACK(card_changed_cb));
    follow(self, connection, "contents-changed", G_CALLBACK(plan_afresh));
    plan(self, REDO_READING);
    return self->dialog;
}
