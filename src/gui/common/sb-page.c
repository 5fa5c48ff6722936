#include "sb-page.h"

enum {
    PROP_SUBTITLE = 1,
    PROP_NESTED,
    PROP_UNSAVED
};

typedef struct {
    SbConnection *connection;
    GSimpleActionGroup *actions;
    GtkWidget *tools[2];
    char *subtitle;
    gboolean current, fresh, nested, unsaved;
} SbPagePrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE(SbPage, sb_page, ADW_TYPE_BIN)

static GParamSpec *subtitle_property;

void sb_page_set_current(SbPage *self, gboolean current)
{
    SbPagePrivate *priv = sb_page_get_instance_private(self);

    priv->current = current;
    if (current && !priv->fresh) {
        priv->fresh = TRUE;
        SB_PAGE_GET_CLASS(self)->refresh(self);
    }
}

static void contents_changed_cb(SbPage *self)
{
    SbPagePrivate *priv = sb_page_get_instance_private(self);

    priv->fresh = FALSE;
    sb_page_set_current(self, priv->current);
}

SbPage *sb_page_new(GType type, SbConnection *connection, guint scope)
{
    SbPage *self = g_object_new(type, NULL);
    SbPagePrivate *priv = sb_page_get_instance_private(self);

    priv->connection = connection;
    g_signal_connect_object(connection, "contents-changed", G_CALLBACK(contents_changed_cb), self,
                            G_CONNECT_SWAPPED);
    if (SB_PAGE_GET_CLASS(self)->start)
        SB_PAGE_GET_CLASS(self)->start(self, scope);
    return self;
}

SbConnection *sb_page_connection(gpointer self)
{
    return ((SbPagePrivate *)sb_page_get_instance_private(self))->connection;
}

GActionMap *sb_page_actions(gpointer self)
{
    return G_ACTION_MAP(((SbPagePrivate *)sb_page_get_instance_private(self))->actions);
}

void sb_page_enable(gpointer self, const char *action, gboolean enabled)
{
    g_simple_action_set_enabled(G_SIMPLE_ACTION(g_action_map_lookup_action(sb_page_actions(self), action)),
                                enabled);
}

void sb_page_end_selection(gpointer self)
{
    g_action_group_activate_action(G_ACTION_GROUP(sb_page_actions(self)), "end-selection", NULL);
}

void sb_page_set_tools(gpointer self, GtkWidget *start, GtkWidget *end)
{
    SbPagePrivate *priv = sb_page_get_instance_private(self);

    priv->tools[GTK_PACK_START] = start;
    priv->tools[GTK_PACK_END] = end;
}

GtkWidget *sb_page_tools(SbPage *self, GtkPackType side)
{
    return ((SbPagePrivate *)sb_page_get_instance_private(self))->tools[side];
}

static const char *subtitle_of(SbPage *self)
{
    return ((SbPagePrivate *)sb_page_get_instance_private(self))->subtitle;
}

void sb_page_set_subtitle(gpointer self, const char *subtitle)
{
    if (g_str_equal(subtitle, subtitle_of(self)))
        return;
    sb_take_string(&((SbPagePrivate *)sb_page_get_instance_private(self))->subtitle, g_strdup(subtitle));
    g_object_notify_by_pspec(self, subtitle_property);
}

void sb_page_set_nested(gpointer self, gboolean nested)
{
    ((SbPagePrivate *)sb_page_get_instance_private(self))->nested = nested;
    g_object_notify(self, "nested");
}

gboolean sb_page_is_nested(SbPage *self)
{
    return ((SbPagePrivate *)sb_page_get_instance_private(self))->nested;
}

void sb_page_set_unsaved(gpointer self, gboolean unsaved)
{
    ((SbPagePrivate *)sb_page_get_instance_private(self))->unsaved = unsaved;
    g_object_notify(self, "unsaved");
}

gboolean sb_page_is_unsaved(SbPage *self)
{
    return ((SbPagePrivate *)sb_page_get_instance_private(self))->unsaved;
}

static void sb_page_get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    if (id == PROP_SUBTITLE)
        g_value_set_string(value, subtitle_of(SB_PAGE(object)));
    else if (id == PROP_NESTED)
        g_value_set_boolean(value, sb_page_is_nested(SB_PAGE(object)));
    else if (id == PROP_UNSAVED)
        g_value_set_boolean(value, sb_page_is_unsaved(SB_PAGE(object)));
    else
        G_OBJECT_WARN_INVALID_PROPERTY_ID(object, id, spec);
}

static void sb_page_finalize(GObject *object)
{
    SbPagePrivate *priv = sb_page_get_instance_private(SB_PAGE(object));

    g_object_unref(priv->actions);
    g_free(priv->subtitle);
    G_OBJECT_CLASS(sb_page_parent_class)->finalize(object);
}

static void sb_page_class_init(SbPageClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = sb_page_finalize;
    G_OBJECT_CLASS(klass)->get_property = sb_page_get_property;
    subtitle_property =
        g_param_spec_string("subtitle", NULL, NULL, "", G_PARAM_READABLE | G_PARAM_STATIC_STRINGS);
    g_object_class_install_property(G_OBJECT_CLASS(klass), PROP_SUBTITLE, subtitle_property);
    g_object_class_install_property(
        G_OBJECT_CLASS(klass), PROP_NESTED,
        g_param_spec_boolean("nested", NULL, NULL, FALSE, G_PARAM_READABLE | G_PARAM_STATIC_STRINGS));
    g_object_class_install_property(
        G_OBJECT_CLASS(klass), PROP_UNSAVED,
        g_param_spec_boolean("unsaved", NULL, NULL, FALSE, G_PARAM_READABLE | G_PARAM_STATIC_STRINGS));
}

static void sb_page_init(SbPage *self)
{
    SbPagePrivate *priv = sb_page_get_instance_private(self);

    priv->actions = g_simple_action_group_new();
    priv->subtitle = g_strdup("");
}
