/* A list as a model. The demo card has 25 contacts in the first of 250 slots, and the last is hidden. */
#include "sb-entry-store.h"
#include "sb-gui-fixture.h"

static void reload(SbEntryStore *store)
{
    sb_entry_store_reload(store);
    WAIT_UNTIL(!store->loading);
}

static SbEntryStore *load(SbConnection *connection, SbListId list)
{
    SbEntryStore *store = sb_entry_store_new(connection, list);

    reload(store);
    return store;
}

static guint count(SbEntryStore *store)
{
    return g_list_model_get_n_items(G_LIST_MODEL(store->items));
}

static const SbEntry *entry_at(SbEntryStore *store, guint position)
{
    g_autoptr(SbItem) item = g_list_model_get_item(G_LIST_MODEL(store->items), position);

    return sb_item_entry(item);
}

static void test_holds_the_entries_that_are_not_hidden(void)
{
    g_autoptr(TestConnection) connection = gui_fixture_open_demo();
    g_autoptr(SbEntryStore) store = load(connection, SB_LIST_CONTACTS);

    g_assert_cmpuint(count(store), ==, 24);
}

static void test_counts_hidden_entries(void)
{
    g_autoptr(TestConnection) connection = gui_fixture_open_demo();
    g_autoptr(SbEntryStore) store = load(connection, SB_LIST_CONTACTS);

    g_assert_cmpuint(store->hidden, ==, 1);
}

static void test_counts_hidden_entries_once_after_a_reload(void)
{
    g_autoptr(TestConnection) connection = gui_fixture_open_demo();
    g_autoptr(SbEntryStore) store = load(connection, SB_LIST_CONTACTS);

    reload(store);
    g_assert_cmpuint(store->hidden, ==, 1);
}

static void test_knows_the_capacity(void)
{
    g_autoptr(TestConnection) connection = gui_fixture_open_demo();
    g_autoptr(SbEntryStore) store = load(connection, SB_LIST_CONTACTS);

    g_assert_cmpuint(store->capacity, ==, 250);
}

static void test_knows_the_groups(void)
{
    g_autoptr(TestConnection) connection = gui_fixture_open_demo();
    g_autoptr(SbEntryStore) store = load(connection, SB_LIST_CONTACTS);

    g_assert_cmpuint(store->groups->len, ==, 3);
}

static void test_is_in_slot_order(void)
{
    g_autoptr(TestConnection) connection = gui_fixture_open_demo();
    g_autoptr(SbEntryStore) store = load(connection, SB_LIST_CONTACTS);

    for (guint i = 0; i < 24; i++)
        g_assert_cmpuint(entry_at(store, i)->slot, ==, i + 1);
}

static void test_has_the_details_once_loaded(void)
{
    g_autoptr(TestConnection) connection = gui_fixture_open_demo();
    g_autoptr(SbEntryStore) store = load(connection, SB_LIST_CONTACTS);

    g_assert_cmpuint(entry_at(store, 0)->emails->len, ==, 1);
}

static void test_the_first_row_comes_alone(void)
{
    g_autoptr(TestConnection) connection = gui_fixture_open_demo();
    g_autoptr(SbEntryStore) store = sb_entry_store_new(connection, SB_LIST_CONTACTS);

    sb_entry_store_reload(store);
    WAIT_UNTIL(count(store) > 0);
    g_assert_cmpuint(count(store), ==, 1);
}

static void test_a_reload_leaves_unchanged_rows_alone(void)
{
    g_autoptr(TestConnection) connection = gui_fixture_open_demo();
    g_autoptr(SbEntryStore) store = load(connection, SB_LIST_CONTACTS);
    const guint *changes = gui_fixture_count(store->items, "items-changed");

    reload(store);
    g_assert_cmpuint(*changes, ==, 0);
}

static void test_a_deleted_entry_loses_its_row(void)
{
    g_autoptr(TestConnection) connection = gui_fixture_open_demo();
    g_autoptr(SbEntryStore) store = load(connection, SB_LIST_CONTACTS);

    gui_fixture_write(connection, fixture_edit(SB_EDIT_DELETE, SB_LIST_CONTACTS, 2, NULL));
    reload(store);
    g_assert_cmpuint(entry_at(store, 1)->slot, ==, 3);
}

static void test_an_added_entry_gains_a_row(void)
{
    g_autoptr(TestConnection) connection = gui_fixture_open_demo();
    g_autoptr(SbEntryStore) store = load(connection, SB_LIST_CONTACTS);

    gui_fixture_write(connection, fixture_edit(SB_EDIT_ADD, SB_LIST_CONTACTS, 0, "Ann|123"));
    reload(store);
    g_assert_cmpstr(entry_at(store, 24)->name, ==, "Ann");
}

static void test_a_list_that_the_card_lacks_is_an_error(void)
{
    g_autoptr(TestConnection) connection = gui_fixture_open_demo();
    g_autoptr(SbEntryStore) store = load(connection, SB_LIST_LOCAL);

    g_assert_nonnull(store->error);
}

static void test_an_error_leaves_no_rows(void)
{
    g_autoptr(TestConnection) connection = gui_fixture_open_demo();
    g_autoptr(SbEntryStore) store = sb_entry_store_new(connection, SB_LIST_LOCAL);
    g_autoptr(SbItem) switched_off = sb_item_new(fixture_entry("Ann|123"));

    g_list_store_append(store->kept, switched_off);
    reload(store);
    g_assert_cmpuint(g_list_model_get_n_items(G_LIST_MODEL(store->kept)), ==, 0);
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    fixture_add_test("/entry-store/holds-the-entries-that-are-not-hidden",
                     test_holds_the_entries_that_are_not_hidden);
    fixture_add_test("/entry-store/counts-hidden-entries", test_counts_hidden_entries);
    fixture_add_test("/entry-store/counts-hidden-entries-once-after-a-reload",
                     test_counts_hidden_entries_once_after_a_reload);
    fixture_add_test("/entry-store/knows-the-capacity", test_knows_the_capacity);
    fixture_add_test("/entry-store/knows-the-groups", test_knows_the_groups);
    fixture_add_test("/entry-store/is-in-slot-order", test_is_in_slot_order);
    fixture_add_test("/entry-store/has-the-details-once-loaded", test_has_the_details_once_loaded);
    fixture_add_test("/entry-store/the-first-row-comes-alone", test_the_first_row_comes_alone);
    fixture_add_test("/entry-store/a-reload-leaves-unchanged-rows-alone",
                     test_a_reload_leaves_unchanged_rows_alone);
    fixture_add_test("/entry-store/a-deleted-entry-loses-its-row", test_a_deleted_entry_loses_its_row);
    fixture_add_test("/entry-store/an-added-entry-gains-a-row", test_an_added_entry_gains_a_row);
    fixture_add_test("/entry-store/a-list-that-the-card-lacks-is-an-error",
                     test_a_list_that_the_card_lacks_is_an_error);
    fixture_add_test("/entry-store/an-error-leaves-no-rows", test_an_error_leaves_no_rows);
    return fixture_run();
}
