#include "sb-journal.h"

#include "sb-document.h"
#include "sb-session-error.h"
#include "sb-witnessed-plan.h"
#include "sb-witnesses.h"

#define FORMAT "simbook-journal"
#define VERSION 1

/* Takes both. */
static SbJournal *journal_new(SbPlan *plan, GPtrArray *witnesses)
{
    SbJournal *journal = g_new0(SbJournal, 1);

    journal->plan = plan;
    journal->witnesses = witnesses;
    return journal;
}

SbJournal *sb_journal_new(SbPlan *plan, SbImage *image)
{
    return journal_new(plan, sb_witnesses_new(plan, image));
}

void sb_journal_free(SbJournal *journal)
{
    g_clear_pointer(&journal->lock, sb_journal_lock_release);
    sb_plan_free(journal->plan);
    g_ptr_array_unref(journal->witnesses);
    g_free(journal->filename);
    g_free(journal);
}

char *sb_journal_print_head(guint at)
{
    return g_strdup_printf("{\"at\": %10u", at);
}

char *sb_journal_print(const SbJournal *journal)
{
    g_autoptr(JsonObject) object = sb_document_new(FORMAT, VERSION);

    json_object_set_boolean_member(object, "reversed", journal->reversed);
    sb_witnessed_plan_print(object, journal->plan, journal->witnesses);

    g_autofree char *head = sb_journal_print_head(journal->at);
    g_autofree char *text = sb_document_print(object);

    return g_strdup_printf("%s,%s", head, text + 1);
}

SbJournal *sb_journal_parse(GBytes *text, GError **error)
{
    g_autoptr(JsonObject) object = sb_document_parse(text, FORMAT, VERSION, error);

    if (!object)
        return NULL;

    g_autoptr(GPtrArray) witnesses = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(SbPlan) plan = sb_witnessed_plan_parse(object, witnesses);
    gint64 at = sb_document_int(json_object_get_member(object, "at"));

    if (!plan || at < 0 || at >= plan->steps->len) {
        sb_session_error_damaged_file(error);
        return NULL;
    }

    SbJournal *journal = journal_new(g_steal_pointer(&plan), g_steal_pointer(&witnesses));

    journal->at = at;
    journal->reversed = sb_document_boolean(json_object_get_member(object, "reversed"));
    return journal;
}
