#include "sb-card-page.h"

#include "sb-book-usage.h"
#include "sb-form-row.h"
#include "sb-services.h"
#include "sb-summary.h"
#include "sb-widget.h"

#include <glib/gi18n.h>

struct _SbCardPage {
    SbPage parent;
    GtkListBox *identity;
    GtkBox *pools;
    GtkWidget *services_box;
    AdwExpanderRow *services_row;
    GArray *services; /* SbServices that have no rows yet; or NULL */
    guint pass;
};

G_DEFINE_FINAL_TYPE(SbCardPage, sb_card_page, SB_TYPE_PAGE)

typedef struct {
    guint pass;
    SbListId list;
    SbPool pools[SB_N_POOLS];
} Usage;

typedef struct {
    const char *kind;
    char *imsi;
    GArray *services; /* or NULL */
} Identity;

static void request_usage(SbCardPage *self, SbListId list);

static GtkWidget *pool_row_new(SbPoolId id, SbPool pool)
{
    g_autofree char *used = sb_pool_describe(pool);
    GtkWidget *row = sb_form_row_new(sb_pool_title(id), used);
    GtkLevelBar *bar =
        g_object_new(GTK_TYPE_LEVEL_BAR, "valign", GTK_ALIGN_CENTER, "width-request", 110, NULL);

    sb_widget_show_room(bar, pool.used, pool.total);
    sb_widget_set_label(bar, sb_pool_title(id));
    adw_action_row_add_suffix(ADW_ACTION_ROW(row), GTK_WIDGET(bar));
    return row;
}

/* The first from `list` on whose room is shown, or SB_N_LISTS. A list of calls never runs out of room. */
static SbListId next_counted(SbListId list)
{
    while (list < SB_N_LISTS && sb_list_info(list)->calls)
        list++;
    return list;
}

static gboolean usage_job(SbJob *job, gpointer data, GError **error)
{
    Usage *usage = data;
    g_autoptr(SbBook) book = sb_job_open(job, usage->list, NULL);

    if (book && sb_book_check_readable(book, NULL))
        sb_book_usage(book, usage->pools);
    return TRUE;
}

static void usage_cb(SbCardPage *self, const Usage *usage, const GError *error)
{
    if (error || usage->pass != self->pass)
        return;
    if (usage->list == next_counted(0))
        sb_widget_clear_box(self->pools);
    if (usage->pools[SB_POOL_SLOTS].total > 0) {
        g_autofree char *title = g_markup_escape_text(sb_list_title(usage->list), -1);
        AdwPreferencesGroup *group = g_object_new(ADW_TYPE_PREFERENCES_GROUP, "title", title, NULL);

        for (SbPoolId id = 0; id < SB_N_POOLS; id++)
            if (usage->pools[id].total > 0)
                adw_preferences_group_add(group, pool_row_new(id, usage->pools[id]));
        gtk_box_append(self->pools, GTK_WIDGET(group));
    }
    /* Counting has compared the two phonebooks in full, which opening the card does not. */
    if (usage->list == SB_LIST_GSM && usage->pools[SB_POOL_SLOTS].total > 0)
        sb_connection_survey(sb_page_connection(self));
    if (next_counted(usage->list + 1) < SB_N_LISTS)
        request_usage(self, next_counted(usage->list + 1));
}

static void request_usage(SbCardPage *self, SbListId list)
{
    Usage *usage = g_new(Usage, 1);

    *usage = (Usage){.pass = self->pass, .list = list};
    sb_connection_call(sb_page_connection(self), self, usage_job, usage, g_free, usage_cb,
                       SB_CALL_BACKGROUND);
}

static void identity_free(gpointer data)
{
    Identity *identity = data;

    g_free(identity->imsi);
    g_clear_pointer(&identity->services, g_array_unref);
    g_free(identity);
}

static gboolean identity_job(SbJob *job, gpointer data, GError **error)
{
    Identity *identity = data;

    identity->kind = sb_summary_kind(job->image);
    sb_take_string(&identity->imsi, sb_summary_imsi(job->image));
    g_clear_pointer(&identity->services, g_array_unref);
    identity->services = sb_services_read(job->image, NULL);
    return TRUE;
}

/* There are many, and few people look at them, so their rows are made when they are first unfolded. */
static void services_expanded_cb(SbCardPage *self)
{
    g_autoptr(GArray) services = g_steal_pointer(&self->services);

    for (guint i = 0; services && i < services->len; i++) {
        const SbService *service = &g_array_index(services, SbService, i);
        g_autofree char *number = g_strdup_printf("%u", service->number);
        GtkWidget *row = sb_form_row_new(service->name, NULL);

        adw_action_row_add_suffix(ADW_ACTION_ROW(row),
                                  g_object_new(GTK_TYPE_LABEL, "label", number, "css-classes",
                                               (const char *[]){"dim-label", "numeric", NULL}, NULL));
        adw_expander_row_add_row(self->services_row, row);
    }
}

static void identity_cb(SbCardPage *self, const Identity *identity, const GError *error)
{
    const SbCardInfo *card = sb_connection_card(sb_page_connection(self));

    if (error)
        return;

    const char *facts[][2] = {{_("Provider"), card->provider},
                              {_("Kind"), identity->kind},
                              {_("Card Number (ICCID)"), card->iccid},
                              {_("Subscriber Number (IMSI)"), identity->imsi}};

    if (identity->services && !gtk_widget_get_visible(self->services_box)) {
        self->services = g_array_ref(identity->services);
        gtk_widget_show(self->services_box);
    }
    sb_widget_clear_list(self->identity);
    for (gsize i = 0; i < G_N_ELEMENTS(facts); i++)
        if (*facts[i][1])
            gtk_list_box_append(self->identity, sb_form_row_new(facts[i][0], facts[i][1]));
}

/* Holds the rows' places, so that those below them do not move. */
static void sb_card_page_start(SbPage *page, guint scope)
{
    char waiting[] = "…";

    identity_cb(SB_CARD_PAGE(page), &(Identity){.kind = waiting, .imsi = waiting}, NULL);
}

static void sb_card_page_refresh(SbPage *page)
{
    SbCardPage *self = SB_CARD_PAGE(page);

    self->pass++;
    sb_connection_call(sb_page_connection(self), self, identity_job, g_new0(Identity, 1), identity_free,
                       identity_cb, SB_CALL_BACKGROUND);
    request_usage(self, next_counted(0));
}

static void sb_card_page_finalize(GObject *object)
{
    g_clear_pointer(&SB_CARD_PAGE(object)->services, g_array_unref);
    G_OBJECT_CLASS(sb_card_page_parent_class)->finalize(object);
}

static void sb_card_page_class_init(SbCardPageClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

    G_OBJECT_CLASS(klass)->finalize = sb_card_page_finalize;
    SB_PAGE_CLASS(klass)->start = sb_card_page_start;
    SB_PAGE_CLASS(klass)->refresh = sb_card_page_refresh;
    gtk_widget_class_set_template_from_resource(widget_class, SB_RESOURCE("card/card-page.ui"));
    gtk_widget_class_bind_template_child(widget_class, SbCardPage, identity);
    gtk_widget_class_bind_template_child(widget_class, SbCardPage, pools);
    gtk_widget_class_bind_template_child(widget_class, SbCardPage, services_box);
    gtk_widget_class_bind_template_child(widget_class, SbCardPage, services_row);
    gtk_widget_class_bind_template_callback(widget_class, services_expanded_cb);
}

static void sb_card_page_init(SbCardPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
