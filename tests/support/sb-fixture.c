#include "sb-fixture.h"

#include "sb-book-delete.h"
#include "sb-entry-text.h"
#include "sb-plan-changes.h"
#include "sb-recovery.h"
#include "sb-report-words.h"
#include "sb-sync.h"
#include "sb-undo.h"

#include <glib/gstdio.h>

static char *state_home;

void fixture_clear_state(void)
{
    g_autofree char *folder = g_build_filename(state_home, "simbook", NULL);
    g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);

    for (const char *name; dir && (name = g_dir_read_name(dir));) {
        g_autofree char *path = g_build_filename(folder, name, NULL);

        g_unlink(path);
    }
    g_remove(folder);
}

char *fixture_state_file(const char *part)
{
    g_autofree char *folder = g_build_filename(state_home, "simbook", NULL);
    g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);

    for (const char *name; dir && (name = g_dir_read_name(dir));)
        if (strstr(name, part) && !g_str_has_suffix(name, "-lock"))
            return g_build_filename(folder, name, NULL);
    return NULL;
}

gboolean fixture_has_journal(void)
{
    g_autofree char *journal = fixture_state_file(".journal");

    return journal != NULL;
}

void fixture_make_state_home(void)
{
    state_home = g_build_filename(g_access("/dev/shm", W_OK) == 0 ? "/dev/shm" : g_get_tmp_dir(),
                                  "simbook-test-XXXXXX", NULL);
    g_assert_nonnull(g_mkdtemp(state_home));
    g_setenv("XDG_STATE_HOME", state_home, TRUE);
    g_setenv("XDG_DATA_HOME", state_home, TRUE);
}

void fixture_remove_state_home(void)
{
    fixture_clear_state();
    g_rmdir(state_home);
}

void fixture_init(int *argc, char ***argv)
{
    fixture_make_state_home();
    g_test_init(argc, argv, NULL);
}

int fixture_run(void)
{
    int result = g_test_run();

    fixture_remove_state_home();
    return result;
}

static GByteArray *padded(const char *hex, gsize size)
{
    g_autoptr(GByteArray) given = sb_hex_decode(hex);
    GByteArray *bytes = g_byte_array_set_size(g_byte_array_sized_new(size + 1), size);

    g_assert_true(sb_bytes_pad(bytes->data, size, given));
    return bytes;
}

void fixture_set(SbImage *image, const char *path, guint record, const char *hex)
{
    SbFile *file = sb_image_file(image, path);
    g_autoptr(GByteArray) bytes = padded(hex, file->header.size);

    sb_file_store(file, record, bytes->data);
}

void fixture_expect_bytes(const guint8 *data, gsize size, const char *hex)
{
    g_autoptr(GByteArray) bytes = padded(hex, size);
    g_autofree char *actual = sb_hex_encode(data, size);
    g_autofree char *expected = sb_hex_encode(bytes->data, size);

    g_assert_cmpstr(actual, ==, expected);
}

void fixture_expect(SbImage *image, const char *path, guint record, const char *hex)
{
    SbFile *file = sb_image_file(image, path);

    fixture_expect_bytes(sb_file_peek(file, record), file->header.size, hex);
}

SbEntry *fixture_entry(const char *text)
{
    g_autofree char *whole = g_strconcat(text, "|||||", NULL);
    g_auto(GStrv) parts = g_strsplit(whole, "|", -1);
    SbEntry *entry = sb_entry_new();

    sb_take_string(&entry->name, g_strdup(parts[0]));
    sb_take_string(&entry->number, g_strdup(parts[1]));
    sb_take_string(&entry->second_name, g_strdup(parts[2]));
    for (guint part = 3; part <= 5; part++) {
        g_auto(GStrv) values = g_strsplit(parts[part], ";", -1);

        for (char **value = values; *value; value++) {
            g_auto(GStrv) halves = g_strsplit(*value, "=", 2);

            if (part == 3)
                sb_entry_add_number(entry, halves[1], halves[0]);
            else
                sb_strings_add_unique(part == 4 ? entry->emails : entry->groups, *value);
        }
    }
    return entry;
}

SbEdit *fixture_edit(SbEditKind kind, SbListId list, guint slot, const char *entry)
{
    SbEdit *edit = sb_edit_new(kind, list);

    edit->fields = SB_FIELDS_ALL & ~(SB_FIELD_HIDDEN | SB_FIELD_SUBADDRESS | SB_FIELD_SMSC | SB_FIELD_APN);
    if (entry)
        g_ptr_array_add(edit->entries, fixture_entry(entry));
    if (slot)
        g_array_append_val(edit->slots, slot);
    return edit;
}

static SbPlan *commit(SbDraft *draft)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(SbPlan) plan = sb_draft_finish(draft, "test", &error);

    g_assert_no_error(error);

    SbPlan *complete = sb_sync_complete(draft->image, plan, NULL);

    sb_plan_apply(complete, draft->image);
    return complete;
}

void fixture_commit(SbDraft *draft)
{
    sb_plan_free(commit(draft));
}

SbPlan *fixture_apply(SbImage *image, SbEditKind kind, SbListId list, guint slot, const char *entry,
                      GError **error)
{
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(SbBook) book = sb_book_open(draft, list, error);
    g_autoptr(SbEdit) edit = fixture_edit(kind, list, slot, entry);
    gboolean planned = FALSE;
    guint count;

    if (!book)
        return NULL;
    if (kind == SB_EDIT_ADD)
        planned = sb_book_add(book, edit->entries->pdata[0], NULL, error);
    else if (kind == SB_EDIT_CHANGE)
        planned = sb_book_edit(book, slot, edit->entries->pdata[0], edit->fields, error);
    else if (kind == SB_EDIT_CLEAR)
        planned = sb_book_clear(book, &count, error);
    else
        planned = sb_book_delete(book, &slot, 1, error);
    if (!planned)
        g_assert_cmpuint(sb_draft_length(draft), ==, 0);
    return planned ? commit(draft) : NULL;
}

void fixture_add(SbImage *image, SbListId list, const char *entry)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(SbPlan) plan = fixture_apply(image, SB_EDIT_ADD, list, 0, entry, &error);

    g_assert_no_error(error);
}

GPtrArray *fixture_read(SbImage *image, SbListId list)
{
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(GError) error = NULL;
    g_autoptr(SbBook) book = sb_book_open(draft, list, &error);

    g_assert_no_error(error);
    book->reveal = TRUE;

    GPtrArray *entries = sb_book_read(book, &error);

    g_assert_no_error(error);
    return entries;
}

char *fixture_describe(SbImage *image, SbListId list)
{
    g_autoptr(GPtrArray) entries = fixture_read(image, list);
    GString *text = g_string_new(NULL);

    for (guint i = 0; i < entries->len; i++) {
        const SbEntry *entry = entries->pdata[i];
        g_autofree char *summary = sb_entry_summary(entry);

        g_string_append_printf(text, "%u:%s%s\n", entry->slot, summary, entry->damage ? " !" : "");
    }
    return g_string_free(text, FALSE);
}

typedef struct {
    SbKeyRequest *request;
    SbCode code, new_pin;
    SbConsent consent;
} Answer;

static gboolean answer_job(SbJob *job, gpointer data, GError **error)
{
    Answer *answer = data;

    return sb_job_answer(job, answer->request, &answer->code,
                         sb_key_request_needs_new_pin(answer->request) ? &answer->new_pin : NULL,
                         answer->consent, error);
}

gboolean fixture_answer(SbSession *session, SbKeyRequest *request, const char *code, const char *new_pin,
                        SbConsent consent, GError **error)
{
    Answer answer = {.request = request, .consent = consent};

    g_assert_true(sb_code_parse(request->key.kind, code, &answer.code, NULL));
    g_assert_true(!new_pin || sb_code_parse(SB_KEY_PIN, new_pin, &answer.new_pin, NULL));
    return sb_session_run(session, NULL, answer_job, &answer, error);
}

gboolean fixture_job(SbSession *session, SbJob *job, SbJobFunc func, gpointer data, GError **error)
{
    static const char *const codes[SB_N_KEY_KINDS] = {
        [SB_KEY_PIN] = "1234", [SB_KEY_PIN2] = "5678", [SB_KEY_ADM] = "88888888", [SB_KEY_HIDDEN] = "2468"};

    for (guint round = 0;; round++) {
        g_autoptr(GError) local = NULL;

        g_assert_cmpuint(round, <, 6);
        if (sb_session_run(session, job, func, data, &local))
            return TRUE;
        if (!g_error_matches(local, SB_SESSION_ERROR, SB_SESSION_ERROR_KEY_NEEDED)) {
            g_propagate_error(error, g_steal_pointer(&local));
            return FALSE;
        }

        SbKeyRequest request = sb_session_request(session);

        if (!fixture_answer(session, &request, codes[request.key.kind], NULL, SB_CONSENT_LAST_TRY, error))
            return FALSE;
    }
}

gboolean fixture_undo_job(SbJob *job, gpointer redo, GError **error)
{
    g_auto(SbUndo) undo = {.direction = redo ? SB_REDO : SB_UNDO};

    return sb_undo_run(job, &undo, error);
}

gboolean fixture_recover_job(SbJob *job, gpointer roll_back, GError **error)
{
    return sb_recovery_run(job, roll_back != NULL, error);
}

gboolean fixture_discard_job(SbJob *job, gpointer data, GError **error)
{
    return sb_recovery_discard(job, error);
}

void fixture_expect_list(SbImage *image, SbListId list, const char *expected)
{
    g_autofree char *actual = fixture_describe(image, list);

    g_assert_cmpstr(actual, ==, expected);
}

void fixture_expect_report(const SbReport *report, const char *expected)
{
    g_autoptr(GString) actual = g_string_new(NULL);

    for (guint i = 0; i < sb_report_length(report); i++) {
        const SbReportItem *item = sb_report_item(report, i);

        g_string_append_printf(actual, "%s %u%s%s;", sb_event_name(item->event), item->slot,
                               item->value ? " " : "", item->value ? item->value : "");
    }
    g_assert_cmpstr(actual->str, ==, expected);
}

static void run_afresh(gconstpointer test)
{
    fixture_clear_state();
    ((GTestFunc)test)();
}

void fixture_add_test(const char *path, GTestFunc test)
{
    g_test_add_data_func(path, (gconstpointer)test, run_afresh);
}
