#include "sb-delete-flow.h"

#include "sb-dialog.h"
#include "sb-preferences.h"
#include "sb-selection.h"

#include <glib/gi18n.h>

/* No more than these are deleted without a question. */
#define FEW 5

const char *sb_delete_flow_describe_undo(SbPage *page)
{
    const SbCardInfo *card = sb_connection_card(sb_page_connection(page));

    if (sb_preferences_keep_history() && *card->iccid && card->kind != SB_SESSION_DEMO)
        return _("This can be undone for a week, on this computer.");
    return _("This can be undone only while the card stays in the reader.");
}

static void delete_cb(gpointer page, const char *text, gpointer edits)
{
    sb_page_end_selection(page);
    sb_connection_run(sb_page_connection(page), sb_edit_write_deletions, edits,
                      (GDestroyNotify)g_ptr_array_unref, SB_CALL_WRITES);
}

void sb_delete_flow_start(SbPage *page, const GPtrArray *items, guint unseen)
{
    GPtrArray *edits = sb_selection_edits(items, SB_EDIT_DELETE);

    if (items->len <= FEW && unseen == 0) {
        delete_cb(page, NULL, edits);
        return;
    }

    g_autofree char *heading =
        g_strdup_printf(ngettext("Delete %u Entry?", "Delete %u Entries?", items->len), items->len);
    g_autofree char *warning = g_strdup_printf(
        ngettext("%u selected entry is out of sight.", "%u selected entries are out of sight.", unseen),
        unseen);
    g_autofree char *body = unseen > 0 ? g_strjoin(" ", warning, sb_delete_flow_describe_undo(page), NULL)
                                       : g_strdup(sb_delete_flow_describe_undo(page));

    sb_dialog_confirm_taking(GTK_WIDGET(page), heading, body, _("_Delete"), SB_VERB_DESTRUCTIVE, delete_cb,
                             edits, (GDestroyNotify)g_ptr_array_unref);
}

static void clear_cb(gpointer page, const char *text, gpointer list)
{
    sb_connection_run(sb_page_connection(page), sb_edit_write,
                      sb_edit_new(SB_EDIT_CLEAR, GPOINTER_TO_UINT(list)), (GDestroyNotify)sb_edit_free,
                      SB_CALL_WRITES);
}

void sb_delete_flow_clear(SbPage *page, SbListId list)
{
    g_autofree char *heading = g_strdup_printf(_("Delete every entry of “%s”?"), sb_list_title(list));

    sb_dialog_confirm(GTK_WIDGET(page), heading, sb_delete_flow_describe_undo(page), _("_Delete All"),
                      SB_VERB_DESTRUCTIVE, clear_cb, GUINT_TO_POINTER(list));
}
