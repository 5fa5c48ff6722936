#include "sb-editor-jobs.h"

#include "sb-book-read.h"
#include "sb-book-write.h"
#include "sb-job-keys.h"
#include "sb-label.h"

void sb_editor_reading_free(gpointer data)
{
    SbEditorReading *reading = data;

    sb_entry_free(reading->entry);
    g_clear_pointer(&reading->groups, g_ptr_array_unref);
    g_free(reading);
}

void sb_editor_check_free(gpointer data)
{
    SbEditorCheck *check = data;

    sb_entry_free(check->original);
    g_free(check);
}

void sb_editor_search_free(gpointer data)
{
    SbEditorSearch *search = data;

    sb_entry_free(search->saved);
    sb_entry_free(search->found);
    g_free(search);
}

static gboolean is_full(SbBook *book)
{
    for (guint slot = 1; slot <= book->capacity; slot++) {
        SbRow row = sb_book_row(book, slot);

        if (row.record == 1)
            sb_image_survey(book->draft->image, row.set->adn, SB_UNUSED, SB_UNUSED);
        if (sb_row_is_free(&row))
            return FALSE;
    }
    return TRUE;
}

gboolean sb_editor_jobs_read(SbJob *job, gpointer data, GError **error)
{
    SbEditorReading *reading = data;
    g_autoptr(SbBook) book = sb_job_open(job, reading->list, error);

    if (!book || !sb_book_check_readable(book, error))
        return FALSE;
    reading->capacity = book->capacity;
    reading->full = !reading->slot && is_full(book);
    reading->shape = sb_book_shape(book, reading->slot);
    g_clear_pointer(&reading->groups, g_ptr_array_unref);
    reading->groups = sb_labels_list(book, SB_TAG_GAS);
    if (reading->slot) {
        sb_entry_free(reading->entry);
        reading->entry = sb_book_get(book, reading->slot, error);
    }
    return reading->entry != NULL;
}

/* An equal entry in another slot may have been there before. It counts only if a phone has taken the slot of
 * a new entry, since finishing then puts that elsewhere. */
static const SbEntry *find_saved(const GPtrArray *entries, const SbEditorSearch *search)
{
    const SbEntry *elsewhere = NULL;
    gboolean slot_is_taken = FALSE;

    for (guint i = 0; i < entries->len; i++) {
        const SbEntry *entry = entries->pdata[i];
        gboolean equal = !sb_entry_differences(entry, search->saved);

        if (entry->slot == search->saved->slot && equal)
            return entry;
        if (entry->slot == search->saved->slot)
            slot_is_taken = TRUE;
        else if (equal)
            elsewhere = entry;
    }
    return search->was_new && slot_is_taken ? elsewhere : NULL;
}

gboolean sb_editor_jobs_find(SbJob *job, gpointer data, GError **error)
{
    SbEditorSearch *search = data;

    if (sb_session_has_journal(job->session))
        return TRUE;
    /* Another program may have finished the change. */
    sb_session_forget(job->session);

    g_autoptr(SbBook) book = sb_job_open(job, search->list, error);
    g_autoptr(GPtrArray) entries = book ? sb_book_read_revealed(book, error) : NULL;

    if (!entries)
        return FALSE;

    const SbEntry *found = find_saved(entries, search);

    if (found)
        search->found = sb_entry_copy(found);
    return TRUE;
}

gboolean sb_editor_jobs_check(SbJob *job, gpointer data, GError **error)
{
    SbEditorCheck *check = data;
    g_autoptr(SbBook) book = sb_job_open(job, check->list, error);

    if (!book || !sb_book_check_readable(book, error))
        return FALSE;

    g_autoptr(GError) refusal = NULL;
    g_autoptr(SbEntry) held = sb_book_get(book, check->original->slot, &refusal);

    if (sb_edit_is_out_of_sight(check->original, refusal) && !book->reveal) {
        g_propagate_error(error, g_steal_pointer(&refusal));
        return FALSE;
    }
    check->gone = !held || !sb_edit_is_same_entry(held, check->original);
    return TRUE;
}

gboolean sb_editor_jobs_write(SbJob *job, gpointer data, GError **error)
{
    SbEdit *edit = data;
    const SbEntry *original = edit->expected->len > 0 ? edit->expected->pdata[0] : NULL;

    if (original && original->hidden && !sb_job_reveal(job, /* reveal */ TRUE, error))
        return FALSE;
    return sb_edit_write(job, edit, error);
}
