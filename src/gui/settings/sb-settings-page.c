#include "sb-settings-page.h"

#include "sb-cursor.h"
#include "sb-dialog.h"
#include "sb-network-names.h"
#include "sb-network-state.h"
#include "sb-preferred-editor.h"
#include "sb-reach.h"
#include "sb-setting-section.h"
#include "sb-summary.h"
#include "sb-widget.h"

#include <glib/gi18n.h>

struct _SbSettingsPage {
    SbPage parent;
    GtkBox *sections;
    GtkWidget *lock_box, *tools, *nothing;
    GtkLabel *problem;
    AdwBin *foot;
    guint scope;
    GPtrArray *shown;             /* the SbSettingSections, in the order of their settings */
    SbPreferredEditor *preferred; /* which has some of them; or NULL */
    SbNetworkState *state;        /* or NULL */
    gboolean stale;               /* the card has been read anew under what the user has typed */
    gboolean untrue;              /* and it holds other values than the rows began with */
    gboolean busy;                /* from Apply until the rows show what was written */
};

G_DEFINE_FINAL_TYPE(SbSettingsPage, sb_settings_page, SB_TYPE_PAGE)

typedef enum {
    TO_REFRESH, /* unless the user has changed something */
    TO_UNLOCK,  /* the same, after asking for the issuer's key */
    TO_REPLACE, /* whatever the rows hold */
} Purpose;

typedef struct {
    guint scope;
    Purpose purpose;
    GArray *views; /* SbSettingView */
    gboolean locked;
    GError *unreadable;
} Reading;

typedef enum {
    ASK_IF_RISKY,
    RISK_ACCEPTED
} Caution;

typedef struct {
    GPtrArray *edits;
    Caution caution;
    const char *risk; /* if set, nothing was written */
} Writing;

static void view_clear(gpointer data)
{
    SbSettingView *view = data;

    sb_file_free(view->file);
    g_ptr_array_unref(view->texts);
    g_ptr_array_unref(view->remarks);
    g_array_unref(view->differences);
    g_free(view->imsi);
}

static void reading_free(gpointer data)
{
    Reading *reading = data;

    g_array_unref(reading->views);
    g_clear_error(&reading->unreadable);
    g_free(reading);
}

static void read_setting(SbJob *job, Reading *reading, SbSettingId id, SbFile *file)
{
    SbKeyKind kind = SB_KEY_PIN;
    gboolean forbidden;
    gboolean lacks_key = sb_job_lacks_key(job, file, &kind, &forbidden);
    gboolean locked = lacks_key && kind == SB_KEY_ADM;
    SbSettingView view = {.id = id,
                          .file = sb_file_copy(file),
                          .texts = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref),
                          .remarks = g_ptr_array_new_with_free_func(g_free),
                          .differences = sb_setting_compare_copies(job->image, id),
                          .imsi = id == SB_SETTING_AD ? sb_summary_imsi(job->image) : NULL,
                          .editable = !locked && !forbidden && !job->read_only};

    for (guint record = 1; record <= file->header.count; record++)
        g_ptr_array_add(view.texts, sb_setting_get_all(job->image, id, file, record));
    sb_setting_remarks(job->image, id, view.remarks);
    if (forbidden)
        g_ptr_array_add(view.remarks, g_strdup(sb_reach_describe_forbidden(sb_session_card(job->session))));
    reading->locked |= locked;
    g_array_append_val(reading->views, view);
}

static gboolean unlock_file(SbJob *job, SbFile *file, GError **error)
{
    SbKeyKind kind;
    gboolean forbidden;

    if (!sb_job_lacks_key(job, file, &kind, &forbidden))
        return TRUE;
    return sb_job_unlock(job, file, SB_ACCESS_UPDATE, error);
}

static gboolean read_job(SbJob *job, gpointer data, GError **error)
{
    Reading *reading = data;

    g_array_set_size(reading->views, 0);
    g_clear_error(&reading->unreadable);
    reading->locked = FALSE;
    /* Here, so that the window does not wait for it. */
    sb_network_names_load();
    for (SbSettingId id = 0; id < SB_N_SETTINGS; id++) {
        if (!(reading->scope & 1U << id) || !sb_setting_file(job->image, id, /* second */ FALSE))
            continue;

        /* Only the first setting that cannot be read is told of. */
        SbFile *file = sb_setting_read(job->image, id, reading->unreadable ? NULL : &reading->unreadable);

        if (!file)
            continue;
        if (reading->purpose == TO_UNLOCK && !unlock_file(job, file, error))
            return FALSE;
        read_setting(job, reading, id, file);
    }
    return TRUE;
}

/* NULL if a change cannot be applied. */
static GPtrArray *collect(SbSettingsPage *self, guint *count)
{
    g_autoptr(GPtrArray) edits = g_ptr_array_new_with_free_func((GDestroyNotify)sb_setting_edit_free);
    gboolean sound = TRUE;

    for (guint i = 0; i < self->shown->len; i++)
        sound &= sb_setting_section_collect(self->shown->pdata[i], edits);
    *count = edits->len;
    return sound ? g_steal_pointer(&edits) : NULL;
}

static gboolean has_changes(SbSettingsPage *self)
{
    guint count;
    g_autoptr(GPtrArray) edits = collect(self, &count);

    return count > 0;
}

static void update_actions(SbSettingsPage *self)
{
    guint count;
    g_autoptr(GPtrArray) edits = collect(self, &count);

    sb_page_enable(self, "apply", edits && count > 0 && !self->busy);
    sb_page_enable(self, "revert", count > 0 && !self->busy);
}

/* The rows are made anew after a write, so what was typed in them meanwhile would be lost. */
static void set_busy(SbSettingsPage *self, gboolean busy)
{
    self->busy = busy;
    sb_widget_set_busy(self->sections, busy);
    update_actions(self);
}

/* Once it is there, it keeps its place, so that the rows do not jump when they are unlocked. */
static void show_lock(SbSettingsPage *self, gboolean locked)
{
    GtkWidget *label = gtk_widget_get_first_child(self->lock_box);

    if (locked)
        gtk_widget_show(self->lock_box);
    else
        gtk_widget_set_size_request(label, -1, gtk_widget_get_height(label));
    gtk_label_set_text(GTK_LABEL(label),
                       locked ? _("Only the card’s issuer can change the dimmed settings, with its ADM key.")
                              : _("The issuer’s settings are unlocked."));
    sb_page_enable(self, "unlock", locked);
}

/* The rows keep what was typed in them, and only their locks follow the card. */
static void show_locks(SbSettingsPage *self, const Reading *reading)
{
    self->stale = TRUE;
    self->untrue = reading->views->len != self->shown->len;
    for (guint i = 0; i < MIN(reading->views->len, self->shown->len); i++) {
        const SbSettingView *view = &g_array_index(reading->views, SbSettingView, i);

        self->untrue |= !sb_setting_section_is_of(self->shown->pdata[i], view);
        sb_setting_section_set_editable(self->shown->pdata[i], view->editable);
    }
    show_lock(self, reading->locked);
}

static void load(SbSettingsPage *self, Purpose purpose);

static void changed_cb(SbSettingsPage *self)
{
    gboolean unsaved = has_changes(self);

    sb_page_set_subtitle(self, unsaved ? _("Not yet applied") : "");
    sb_page_set_unsaved(self, unsaved);
    update_actions(self);
    if (self->untrue && !unsaved)
        load(self, TO_REFRESH);
}

static void add_section(SbSettingsPage *self, const SbSettingView *view)
{
    GtkWidget *section = sb_setting_section_new(view);

    g_signal_connect_object(section, "changed", G_CALLBACK(changed_cb), self, G_CONNECT_SWAPPED);
    g_ptr_array_add(self->shown, section);
    if (!sb_preferred_editor_takes(view->id)) {
        gtk_box_append(self->sections, section);
        return;
    }
    if (!self->preferred) {
        self->preferred = g_object_new(SB_TYPE_PREFERRED_EDITOR, NULL);
        gtk_box_append(self->sections, GTK_WIDGET(self->preferred));
    }
    sb_preferred_editor_add(self->preferred, SB_SETTING_SECTION(section));
}

static void show_sections(SbSettingsPage *self, const GArray *views)
{
    guint chosen = self->preferred ? sb_preferred_editor_chosen(self->preferred) : 0;
    int field = sb_cursor_take(GTK_WIDGET(self->sections));

    g_ptr_array_set_size(self->shown, 0);
    self->preferred = NULL;
    sb_widget_clear_box(self->sections);
    for (guint i = 0; i < views->len; i++)
        add_section(self, &g_array_index(views, SbSettingView, i));
    if (self->preferred)
        sb_preferred_editor_choose(self->preferred, chosen);
    gtk_widget_set_visible(GTK_WIDGET(self->sections), views->len > 0);
    sb_cursor_put(GTK_WIDGET(self->sections), field);
}

static void show_reading(SbSettingsPage *self, const Reading *reading)
{
    self->stale = self->untrue = FALSE;
    show_sections(self, reading->views);
    gtk_widget_set_visible(self->nothing, reading->views->len == 0 && !reading->unreadable);
    show_lock(self, reading->locked);
    sb_widget_show_text(self->problem, reading->unreadable ? reading->unreadable->message : NULL);
    changed_cb(self);
}

static void read_cb(SbSettingsPage *self, const Reading *reading, const GError *error)
{
    if (reading->purpose == TO_REPLACE)
        set_busy(self, FALSE);
    if (error)
        return;
    if (reading->purpose == TO_REPLACE || !has_changes(self))
        show_reading(self, reading);
    else
        show_locks(self, reading);
    /* The other pages of settings are unlocked too. */
    if (reading->purpose == TO_UNLOCK)
        sb_connection_outdate(sb_page_connection(self));
}

static void load(SbSettingsPage *self, Purpose purpose)
{
    Reading *reading = g_new(Reading, 1);

    *reading = (Reading){
        .scope = self->scope, .purpose = purpose, .views = g_array_new(FALSE, FALSE, sizeof(SbSettingView))};
    g_array_set_clear_func(reading->views, view_clear);
    sb_connection_call(sb_page_connection(self), self, read_job, reading, reading_free, read_cb,
                       SB_CALL_PLAIN);
}

static void sb_settings_page_refresh(SbPage *page)
{
    SbSettingsPage *self = SB_SETTINGS_PAGE(page);

    load(self, TO_REFRESH);
    if (self->state)
        sb_network_state_refresh(self->state);
}

/* Not sooner for rows that are still true, since new ones would disturb one who is typing. */
static void sb_settings_page_map(GtkWidget *widget)
{
    GTK_WIDGET_CLASS(sb_settings_page_parent_class)->map(widget);
    if (SB_SETTINGS_PAGE(widget)->stale)
        load(SB_SETTINGS_PAGE(widget), TO_REFRESH);
}

static void writing_free(gpointer data)
{
    Writing *writing = data;

    g_ptr_array_unref(writing->edits);
    g_free(writing);
}

static gboolean write_job(SbJob *job, gpointer data, GError **error)
{
    Writing *writing = data;

    for (guint i = 0; i < writing->edits->len; i++)
        if (!sb_setting_plan(job->draft, writing->edits->pdata[i], error))
            return FALSE;
    writing->risk = writing->caution == RISK_ACCEPTED ? NULL : sb_setting_risk(job->draft->plan);
    if (writing->risk)
        return TRUE;
    return sb_job_commit(job, _("Changed the settings"), error);
}

static void apply(SbSettingsPage *self, Caution caution);

static void confirmed_cb(gpointer owner, const char *text, gpointer data)
{
    apply(owner, RISK_ACCEPTED);
}

static void written_cb(SbSettingsPage *self, const Writing *writing, const GError *error)
{
    if (!error && !writing->risk) {
        /* Said at once, for a window that waits to close. */
        sb_page_set_unsaved(self, FALSE);
        load(self, TO_REPLACE);
        return;
    }
    set_busy(self, FALSE);
    if (!error)
        sb_dialog_confirm(GTK_WIDGET(self), _("Apply the change?"), writing->risk, _("_Apply"),
                          SB_VERB_DESTRUCTIVE, confirmed_cb, NULL);
}

static void apply(SbSettingsPage *self, Caution caution)
{
    guint count;
    GPtrArray *edits = collect(self, &count);

    if (!edits)
        return;

    Writing *writing = g_new(Writing, 1);

    *writing = (Writing){.edits = edits, .caution = caution};
    set_busy(self, TRUE);
    sb_connection_call(sb_page_connection(self), self, write_job, writing, writing_free, written_cb,
                       SB_CALL_WRITES);
}

static void apply_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    apply(data, ASK_IF_RISKY);
}

static void revert_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    load(data, TO_REPLACE);
}

static void unlock_cb(GSimpleAction *action, GVariant *value, gpointer data)
{
    load(data, TO_UNLOCK);
}

static void sb_settings_page_start(SbPage *page, guint scope)
{
    SbSettingsPage *self = SB_SETTINGS_PAGE(page);

    self->scope = scope;
    if (scope & 1U << SB_FIRST_NETWORK_SETTING) {
        self->state = sb_network_state_new(sb_page_connection(self));
        g_object_set(self->foot, "child", self->state, "visible", TRUE, NULL);
    }
}

static void sb_settings_page_finalize(GObject *object)
{
    g_ptr_array_unref(SB_SETTINGS_PAGE(object)->shown);
    G_OBJECT_CLASS(sb_settings_page_parent_class)->finalize(object);
}

static void sb_settings_page_class_init(SbSettingsPageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = sb_settings_page_finalize;
    widget_class->map = sb_settings_page_map;
    SB_PAGE_CLASS(klass)->start = sb_settings_page_start;
    SB_PAGE_CLASS(klass)->refresh = sb_settings_page_refresh;
    gtk_widget_class_set_template_from_resource(widget_class, SB_RESOURCE("settings/settings-page.ui"));
    gtk_widget_class_bind_template_child(widget_class, SbSettingsPage, sections);
    gtk_widget_class_bind_template_child(widget_class, SbSettingsPage, lock_box);
    gtk_widget_class_bind_template_child(widget_class, SbSettingsPage, tools);
    gtk_widget_class_bind_template_child(widget_class, SbSettingsPage, problem);
    gtk_widget_class_bind_template_child(widget_class, SbSettingsPage, foot);
    gtk_widget_class_bind_template_child(widget_class, SbSettingsPage, nothing);
}

static void sb_settings_page_init(SbSettingsPage *self)
{
    static const GActionEntry actions[] = {{"apply", apply_cb}, {"revert", revert_cb}, {"unlock", unlock_cb}};

    gtk_widget_init_template(GTK_WIDGET(self));
    self->shown = g_ptr_array_new();
    g_action_map_add_action_entries(sb_page_actions(self), actions, G_N_ELEMENTS(actions), self);
    sb_page_set_tools(self, NULL, self->tools);
    update_actions(self);
}
