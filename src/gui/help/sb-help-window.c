#include "sb-help-window.h"

#include "sb-dialog.h"
#include "sb-help-markup.h"
#include "sb-help-pages.h"
#include "sb-search.h"
#include "sb-widget.h"

#include <glib/gi18n.h>

typedef struct {
    const SbHelpBlock *chapter, *heading;
    char *key; /* all its text, for searching */
} Page;

struct _SbHelpWindow {
    AdwWindow parent;
    AdwLeaflet *leaflet;
    GtkListBox *list;
    GtkEditable *search;
    AdwWindowTitle *title;
    GtkScrolledWindow *scroller;
    GtkBox *text;
    GArray *pages; /* Page, one for each row */
    GStrv words;
};

G_DEFINE_FINAL_TYPE(SbHelpWindow, sb_help_window, ADW_TYPE_WINDOW)

static SbHelpWindow *shown; /* or NULL */

static gboolean is_body(const SbHelpBlock *block)
{
    return block->kind > SB_HELP_SECTION;
}

static const Page *page_of(SbHelpWindow *self, GtkListBoxRow *row)
{
    return &g_array_index(self->pages, Page, gtk_list_box_row_get_index(row));
}

static GtkWidget *label_new(const SbHelpBlock *block)
{
    static const char *const styles[] = {[SB_HELP_CAPTION] = "dim-label", [SB_HELP_CODE] = "monospace"};
    g_autofree char *markup = block->kind == SB_HELP_CODE ? g_markup_escape_text(block->text, -1)
                                                          : sb_help_markup_from(_(block->text));
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", markup, "use-markup", TRUE, "wrap", TRUE,
                                    "wrap-mode", PANGO_WRAP_WORD_CHAR, "xalign", 0.0, "hexpand", TRUE, NULL);

    if (styles[block->kind])
        gtk_widget_add_css_class(label, styles[block->kind]);
    if (block->kind == SB_HELP_ITEM || block->kind == SB_HELP_CODE)
        gtk_widget_set_margin_start(label, 12);
    if (block->kind == SB_HELP_CODE) {
        gtk_label_set_selectable(GTK_LABEL(label), TRUE);
        gtk_widget_set_direction(label, GTK_TEXT_DIR_LTR);
    }
    return label;
}

static GtkWidget *link_new(const SbHelpBlock *block)
{
    /* GTK 4.8 names a button by its label only if that may have a mnemonic. */
    GtkWidget *button = gtk_button_new_with_mnemonic(_(block->text));

    gtk_widget_set_halign(button, GTK_ALIGN_START);
    g_object_set(gtk_button_get_child(GTK_BUTTON(button)), "wrap", TRUE, NULL);
    gtk_actionable_set_action_target(GTK_ACTIONABLE(button), "s", block->name);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(button), "help.turn-to");
    return button;
}

static GtkWidget *block_new(const SbHelpBlock *block)
{
    if (block->kind == SB_HELP_LINK)
        return link_new(block);
    if (block->kind != SB_HELP_BULLET)
        return label_new(block);

    GtkBox *box = g_object_new(GTK_TYPE_BOX, "spacing", 9, NULL);

    gtk_box_append(box, g_object_new(GTK_TYPE_LABEL, "label", "•", "valign", GTK_ALIGN_START, NULL));
    gtk_box_append(box, label_new(block));
    return GTK_WIDGET(box);
}

static void selected_cb(SbHelpWindow *self, GtkListBoxRow *row)
{
    if (!row)
        return;

    const SbHelpBlock *heading = page_of(self, row)->heading;

    adw_window_title_set_title(self->title, _(heading->text));
    sb_widget_clear_box(self->text);
    for (const SbHelpBlock *block = heading + 1; is_body(block); block++)
        gtk_box_append(self->text, block_new(block));
    gtk_adjustment_set_value(gtk_scrolled_window_get_vadjustment(self->scroller), 0);
}

static void activated_cb(SbHelpWindow *self)
{
    adw_leaflet_navigate(self->leaflet, ADW_NAVIGATION_DIRECTION_FORWARD);
}

static void back_cb(SbHelpWindow *self)
{
    adw_leaflet_navigate(self->leaflet, ADW_NAVIGATION_DIRECTION_BACK);
}

static gboolean filter_cb(GtkListBoxRow *row, gpointer data)
{
    SbHelpWindow *self = data;

    return sb_search_matches(page_of(self, row)->key, self->words);
}

static void search_cb(SbHelpWindow *self)
{
    g_strfreev(self->words);
    self->words = sb_search_words(gtk_editable_get_text(self->search));
    gtk_list_box_invalidate_filter(self->list);
}

static void search_activated_cb(SbHelpWindow *self)
{
    GtkListBoxRow *row;

    search_cb(self);
    for (int i = 0; (row = gtk_list_box_get_row_at_index(self->list, i)); i++) {
        if (filter_cb(row, self)) {
            gtk_list_box_select_row(self->list, row);
            activated_cb(self);
            return;
        }
    }
}

static gboolean find_cb(GtkWidget *widget, GVariant *arguments, gpointer data)
{
    SbHelpWindow *self = SB_HELP_WINDOW(widget);

    back_cb(self);
    gtk_widget_grab_focus(GTK_WIDGET(self->search));
    gtk_editable_select_region(self->search, 0, -1);
    return TRUE;
}

static void header_cb(GtkListBoxRow *row, GtkListBoxRow *before, gpointer self)
{
    const SbHelpBlock *chapter = page_of(self, row)->chapter;

    if (before && page_of(self, before)->chapter == chapter)
        gtk_list_box_row_set_header(row, NULL);
    else if (!gtk_list_box_row_get_header(row))
        gtk_list_box_row_set_header(row, sb_widget_new_sidebar_heading(_(chapter->text)));
}

static void add_page(SbHelpWindow *self, const SbHelpBlock *chapter, const SbHelpBlock *heading)
{
    g_autoptr(GString) all = g_string_new(_(heading->text));
    /* Translators: the first page of a chapter of the help. */
    const char *title = heading == chapter ? _("Overview") : _(heading->text);
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", title, "xalign", 0.0, "ellipsize",
                                    PANGO_ELLIPSIZE_END, "margin-start", 6, NULL);
    GtkWidget *row = g_object_new(GTK_TYPE_LIST_BOX_ROW, "child", label, NULL);

    for (const SbHelpBlock *block = heading + 1; is_body(block); block++)
        g_string_append_printf(all, " %s", _(block->text));

    Page page = {.chapter = chapter, .heading = heading, .key = sb_search_key(all->str)};

    g_array_append_val(self->pages, page);
    sb_widget_set_label(row, _(heading->text));
    gtk_list_box_append(self->list, row);
}

static void turn_to(SbHelpWindow *self, const char *chapter)
{
    for (guint i = 0; i < self->pages->len; i++) {
        if (!g_str_equal(g_array_index(self->pages, Page, i).chapter->name, chapter))
            continue;
        gtk_editable_set_text(self->search, "");
        gtk_list_box_select_row(self->list, gtk_list_box_get_row_at_index(self->list, (int)i));
        activated_cb(self);
        return;
    }
}

static void turn_to_cb(GtkWidget *widget, const char *name, GVariant *chapter)
{
    turn_to(SB_HELP_WINDOW(widget), g_variant_get_string(chapter, NULL));
}

static gboolean closed_cb(GtkWindow *window)
{
    shown = NULL;
    return FALSE;
}

void sb_help_window_open(const char *chapter)
{
    if (!shown) {
        /* In a group of its own, so that it can be read beside a modal dialog. */
        g_autoptr(GtkWindowGroup) group = gtk_window_group_new();

        shown = g_object_new(SB_TYPE_HELP_WINDOW, NULL);
        gtk_window_group_add_window(group, GTK_WINDOW(shown));
        g_signal_connect(shown, "close-request", G_CALLBACK(closed_cb), NULL);
    }
    turn_to(shown, chapter);
    gtk_window_present(GTK_WINDOW(shown));
}

static void page_clear(gpointer page)
{
    g_free(((Page *)page)->key);
}

static void sb_help_window_finalize(GObject *object)
{
    SbHelpWindow *self = SB_HELP_WINDOW(object);

    g_array_unref(self->pages);
    g_strfreev(self->words);
    G_OBJECT_CLASS(sb_help_window_parent_class)->finalize(object);
}

static void sb_help_window_class_init(SbHelpWindowClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = sb_help_window_finalize;
    gtk_widget_class_set_template_from_resource(widget_class, SB_RESOURCE("help/help-window.ui"));
    gtk_widget_class_bind_template_child(widget_class, SbHelpWindow, leaflet);
    gtk_widget_class_bind_template_child(widget_class, SbHelpWindow, list);
    gtk_widget_class_bind_template_child(widget_class, SbHelpWindow, search);
    gtk_widget_class_bind_template_child(widget_class, SbHelpWindow, title);
    gtk_widget_class_bind_template_child(widget_class, SbHelpWindow, scroller);
    gtk_widget_class_bind_template_child(widget_class, SbHelpWindow, text);
    gtk_widget_class_bind_template_callback(widget_class, selected_cb);
    gtk_widget_class_bind_template_callback(widget_class, activated_cb);
    gtk_widget_class_bind_template_callback(widget_class, back_cb);
    gtk_widget_class_bind_template_callback(widget_class, search_cb);
    gtk_widget_class_bind_template_callback(widget_class, search_activated_cb);
    gtk_widget_class_bind_template_callback(widget_class, gtk_window_close);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_w, GDK_CONTROL_MASK, "window.close", NULL);
    gtk_widget_class_add_binding(widget_class, GDK_KEY_f, GDK_CONTROL_MASK, find_cb, NULL);
    gtk_widget_class_add_binding(widget_class, GDK_KEY_q, GDK_CONTROL_MASK, sb_dialog_quit_cb, NULL);
    gtk_widget_class_install_action(widget_class, "help.turn-to", "s", turn_to_cb);
}

static void sb_help_window_init(SbHelpWindow *self)
{
    const SbHelpBlock *chapter = sb_help_pages_blocks();

    gtk_widget_init_template(GTK_WIDGET(self));
    self->pages = g_array_new(FALSE, FALSE, sizeof(Page));
    g_array_set_clear_func(self->pages, page_clear);
    for (const SbHelpBlock *block = chapter; block->kind != SB_HELP_END; block++) {
        if (block->kind == SB_HELP_CHAPTER)
            chapter = block;
        if (!is_body(block) && is_body(block + 1))
            add_page(self, chapter, block);
    }
    gtk_list_box_set_filter_func(self->list, filter_cb, self, NULL);
    gtk_list_box_set_header_func(self->list, header_cb, self, NULL);
    gtk_list_box_select_row(self->list, gtk_list_box_get_row_at_index(self->list, 0));
}
