#include "sb-picker.h"

#include "sb-edit.h"
#include "sb-entry-store.h"
#include "sb-review-dialog.h"

#include <glib/gi18n.h>

#define LIST_KEY "sb-list"

static void accepted_cb(SbReviewDialog *dialog, SbItemView *view)
{
    g_autoptr(GPtrArray) items = sb_item_view_ticked(view);
    SbEdit *edit = sb_edit_new(SB_EDIT_ADD, GPOINTER_TO_UINT(g_object_get_data(G_OBJECT(dialog), LIST_KEY)));

    edit->shorten = TRUE;
    for (guint i = 0; i < items->len; i++) {
        SbEntry *entry = sb_entry_new();

        sb_entry_assign(entry, sb_item_entry(items->pdata[i]),
                        SB_FIELD_NAME | SB_FIELD_NUMBER | SB_FIELD_SUBADDRESS);
        g_ptr_array_add(edit->entries, entry);
    }
    sb_review_dialog_unlock_and_write(dialog, sb_edit_plan, sb_edit_write, edit,
                                      (GDestroyNotify)sb_edit_free);
}

static void store_changed_cb(SbReviewDialog *dialog, SbEntryStore *store)
{
    if (store->error)
        sb_review_dialog_tell(dialog, store->error->message);
    else
        sb_review_dialog_show(dialog, &(SbReviewWords){.text = _("Each contact’s main number is added."),
                                                       .verb = C_("picked contacts", "A_dd")});
}

static void ticks_changed_cb(SbReviewDialog *dialog, SbItemView *view)
{
    g_autoptr(GPtrArray) ticked = sb_item_view_ticked(view);

    sb_review_dialog_enable_verb(dialog, ticked->len > 0);
}

void sb_picker_open(GtkWidget *parent, SbConnection *connection, SbListId list)
{
    SbReviewDialog *dialog = sb_review_dialog_new(parent, connection, _("Add From Contacts"));
    SbEntryStore *store = sb_entry_store_new(connection, SB_LIST_CONTACTS);
    SbItemView *view = sb_review_dialog_offer_choice(dialog);

    g_object_set_data(G_OBJECT(dialog), LIST_KEY, GUINT_TO_POINTER(list));
    g_object_set_data_full(G_OBJECT(dialog), "sb-store", store, g_object_unref);
    g_signal_connect_object(store, "changed", G_CALLBACK(store_changed_cb), dialog, G_CONNECT_SWAPPED);
    g_signal_connect(dialog, "accepted", G_CALLBACK(accepted_cb), view);
    g_signal_connect_object(view, "changed", G_CALLBACK(ticks_changed_cb), dialog, G_CONNECT_SWAPPED);
    sb_review_dialog_set_items(dialog, G_LIST_MODEL(store->items));
    sb_item_view_sort(view, sb_item_compare_names);
    sb_entry_store_reload(store);
}
