/* An edit of an entry that the user has seen, on the demo card. Its 25th contact is hidden. */
#include "sb-fixture.h"
#include "sb-toggle.h"

#define HIDDEN_SLOT 25

static gboolean write_change(SbSession *session, guint slot, const char *values, SbFields fields,
                             SbEntry *seen, GError **error)
{
    g_autoptr(SbEdit) edit = fixture_edit(SB_EDIT_CHANGE, SB_LIST_CONTACTS, slot, values);

    edit->fields = fields;
    if (seen) {
        seen->slot = slot;
        g_ptr_array_add(edit->expected, seen);
    }
    return fixture_job(session, NULL, sb_edit_write, edit, error);
}

static SbSession *open_with_first(const char *entry)
{
    SbSession *session = sb_session_open_demo();

    g_assert_true(
        write_change(session, 1, entry, SB_FIELD_NAME | SB_FIELD_NUMBER | SB_FIELD_SECOND_NAME, NULL, NULL));
    return session;
}

static void test_change_spares_another_entry_in_the_slot(void)
{
    g_autoptr(SbSession) session = open_with_first("Doctor|456");
    g_autoptr(GError) error = NULL;

    write_change(session, 1, "Cab", SB_FIELD_NAME, fixture_entry("Taxi|123"), &error);
    g_assert_error(error, SB_MODEL_ERROR, SB_MODEL_ERROR_INVALID);
}

static void test_change_goes_ahead_beside_a_new_detail(void)
{
    g_autoptr(SbSession) session = open_with_first("Taxi|123|Night");

    g_assert_true(write_change(session, 1, "Cab", SB_FIELD_NAME, fixture_entry("Taxi|123"), NULL));
}

static void test_hidden_entry_is_not_said_to_have_moved(void)
{
    g_autoptr(SbSession) session = sb_session_open_demo();
    g_autoptr(GError) error = NULL;
    SbEntry *seen = fixture_entry("Surprise party");

    seen->hidden = TRUE;
    write_change(session, HIDDEN_SLOT, "Party", SB_FIELD_NAME, seen, &error);
    g_assert_error(error, SB_MODEL_ERROR, SB_MODEL_ERROR_HIDDEN);
}

static void test_switching_off_spares_another_entry_in_the_slot(void)
{
    g_autoptr(SbSession) session = sb_session_open_demo();
    g_autoptr(SbToggle) toggle = sb_toggle_new(SB_TOGGLE_OFF, SB_LIST_FDN);
    g_autoptr(GError) error = NULL;
    SbEntry *seen = fixture_entry("Not on the card|123");

    seen->slot = 1;
    g_array_append_val(toggle->numbers, seen->slot);
    g_ptr_array_add(toggle->expected, seen);
    fixture_job(session, NULL, sb_toggle_run, toggle, &error);
    g_assert_error(error, SB_MODEL_ERROR, SB_MODEL_ERROR_INVALID);
    g_assert_nonnull(strstr(error->message, "has been moved or changed"));
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    fixture_add_test("/edit/change-spares-another-entry-in-the-slot",
                     test_change_spares_another_entry_in_the_slot);
    fixture_add_test("/edit/change-goes-ahead-beside-a-new-detail",
                     test_change_goes_ahead_beside_a_new_detail);
    fixture_add_test("/edit/hidden-entry-is-not-said-to-have-moved",
                     test_hidden_entry_is_not_said_to_have_moved);
    fixture_add_test("/edit/switching-off-spares-another-entry-in-the-slot",
                     test_switching_off_spares_another_entry_in_the_slot);
    return fixture_run();
}
