#include "sb-toggle-flow.h"

#include "sb-dialog.h"
#include "sb-toggle.h"

#include <glib/gi18n.h>

static SbToggle *toggle_for(const GPtrArray *items, SbToggleKind kind)
{
    SbToggle *toggle = sb_toggle_new(kind, sb_item_list(items->pdata[0]));

    for (guint i = 0; i < items->len; i++) {
        guint id = sb_item_kept_id(items->pdata[i]);
        guint number = id ? id : sb_item_entry(items->pdata[i])->slot;
        gboolean is_on_card = id == 0;

        if (kind == SB_TOGGLE_OFF ? is_on_card : !is_on_card)
            g_array_append_val(toggle->numbers, number);
        if (kind == SB_TOGGLE_OFF && is_on_card)
            g_ptr_array_add(toggle->expected, sb_entry_copy(sb_item_entry(items->pdata[i])));
    }
    return toggle;
}

/* Forgetting writes nothing to the card, so nothing else would tell of it. */
static void done_cb(SbPage *page, const SbToggle *toggle, const GError *error)
{
    if (error)
        return;
    sb_page_end_selection(page);
    if (toggle->kind != SB_TOGGLE_FORGET)
        return;
    sb_connection_tell(sb_page_connection(page), toggle->title);
    sb_connection_outdate(sb_page_connection(page));
}

/* Takes `toggle`. */
static void run(SbPage *page, SbToggle *toggle)
{
    if (toggle->numbers->len > 0)
        sb_connection_call(sb_page_connection(page), page, sb_toggle_run, toggle,
                           (GDestroyNotify)sb_toggle_free, done_cb, SB_CALL_WRITES);
    else
        sb_toggle_free(toggle);
}

void sb_toggle_flow_switch(SbPage *page, const GPtrArray *items, gboolean on)
{
    if (items->len > 0)
        run(page, toggle_for(items, on ? SB_TOGGLE_ON : SB_TOGGLE_OFF));
}

static void forget_cb(gpointer page, const char *text, gpointer toggle)
{
    run(page, toggle);
}

void sb_toggle_flow_forget(SbPage *page, const GPtrArray *items)
{
    g_autofree char *heading =
        g_strdup_printf(ngettext("Delete %u Entry?", "Delete %u Entries?", items->len), items->len);

    sb_dialog_confirm_taking(
        GTK_WIDGET(page), heading,
        _("What is switched off is only on this computer, and deleting it cannot be undone."), _("_Delete"),
        SB_VERB_DESTRUCTIVE, forget_cb, toggle_for(items, SB_TOGGLE_FORGET), (GDestroyNotify)sb_toggle_free);
}
