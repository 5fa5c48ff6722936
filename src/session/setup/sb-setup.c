#include "sb-setup.h"

#include "sb-device.h"
#include "sb-setup-log.h"

#include <glib/gi18n.h>

/* A single failure at a port may be a card that was just being moved. */
#define FAILURES_TOLD 2
#define ICCID_TEXT 32
#define INTERRUPTIONS_MAX 3
#define PORT_DELAY (500 * G_TIME_SPAN_MILLISECOND)
#define RETRY_DELAY (2 * G_TIME_SPAN_SECOND)
/* If so many cards refuse a code before any is set, the fault is in the codes. */
#define REFUSALS_MAX 3

/* The last card that was seen to in a reader. */
typedef struct {
    guint insertions;
    gint64 retry_at;           /* for one that was out of reach, and for any port; else 0 */
    char occupant[ICCID_TEXT]; /* of a port: the ICCID of the card that is still in it */
    gboolean occupied;
    guint failures; /* in a row */
} Visit;

struct SbSetup {
    SbSetupWish wish;
    SbSetupLog *log;
    guint refusals;
    guint interruptions; /* in a row at a port, since that was last seen empty */
    GHashTable *visits;  /* by a reader's name */
    GHashTable *results; /* the last of each card, by its ICCID or a number that stands for one */
};

SbSetup *sb_setup_new(const SbSetupWish *wish, const char *log, GError **error)
{
    g_autoptr(SbSetup) setup = g_new(SbSetup, 1);

    *setup = (SbSetup){.wish = *wish,
                       .log = sb_setup_log_open(log, error),
                       .visits = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free),
                       .results = g_hash_table_new_full(g_str_hash, g_str_equal, g_free,
                                                        (GDestroyNotify)sb_setup_result_free)};
    return setup->log ? g_steal_pointer(&setup) : NULL;
}

void sb_setup_free(SbSetup *setup)
{
    sb_profile_free(setup->wish.profile);
    g_clear_pointer(&setup->wish.codes, sb_code_table_free);
    g_clear_pointer(&setup->log, sb_setup_log_close);
    g_hash_table_unref(setup->visits);
    g_hash_table_unref(setup->results);
    g_free(setup);
}

const char *sb_setup_log(const SbSetup *setup)
{
    return sb_setup_log_filename(setup->log);
}

static void count_cb(gpointer iccid, gpointer value, gpointer data)
{
    SbSetupOutcome outcome = ((SbSetupResult *)value)->outcome;
    SbSetupCounts *counts = data;

    counts->set += outcome == SB_SETUP_SET;
    counts->unchanged += outcome == SB_SETUP_UNCHANGED;
    counts->put_aside += outcome == SB_SETUP_PUT_ASIDE;
    counts->unfinished += outcome == SB_SETUP_INTERRUPTED;
}

SbSetupCounts sb_setup_counts(const SbSetup *setup)
{
    SbSetupCounts counts = {0};

    g_hash_table_foreach(setup->results, count_cb, &counts);
    return counts;
}

char *sb_setup_counts_describe(SbSetupCounts counts)
{
    guint done = counts.set + counts.unchanged;
    GString *text = g_string_new(NULL);

    /* Translators: this and the next two count cards, as in: 12 done, 1 put aside */
    g_string_append_printf(text, ngettext("%u done", "%u done", done), done);
    if (counts.put_aside > 0) {
        g_string_append(text, C_("between totals", ", "));
        g_string_append_printf(text, ngettext("%u put aside", "%u put aside", counts.put_aside),
                               counts.put_aside);
    }
    if (counts.unfinished > 0) {
        g_string_append(text, C_("between totals", ", "));
        g_string_append_printf(text, ngettext("%u not finished", "%u not finished", counts.unfinished),
                               counts.unfinished);
    }
    return g_string_free(text, FALSE);
}

const SbReader *sb_setup_next(SbSetup *setup, const GPtrArray *readers)
{
    const SbReader *again = NULL;

    for (guint i = 0; readers && i < readers->len; i++) {
        const SbReader *reader = readers->pdata[i];
        const Visit *visit = g_hash_table_lookup(setup->visits, reader->name);

        if (reader->state == SB_READER_EMPTY) {
            g_hash_table_remove(setup->visits, reader->name);
            continue;
        }
        if (!visit || visit->insertions != reader->insertions)
            return reader;
        if (visit->retry_at && visit->retry_at <= g_get_monotonic_time())
            again = reader;
    }
    return again;
}

gboolean sb_setup_is_retry(const SbSetup *setup, const SbReader *reader)
{
    const Visit *last = g_hash_table_lookup(setup->visits, reader->name);

    return last && last->insertions == reader->insertions;
}

static SbSession *open_card(const SbReader *reader, GCancellable *cancellable, GError **error)
{
    SbTransport *transport = sb_device_connect(reader->name, SB_DEVICE_IF_FREE, cancellable, error);

    return transport ? sb_session_open(transport, reader->label, error) : NULL;
}

static SbSetupResult *copy_result(const SbSetupResult *result, const char *reader)
{
    SbSetupResult *copy = sb_setup_result_new(reader);

    copy->outcome = result->outcome;
    sb_take_string(&copy->iccid, g_strdup(result->iccid));
    copy->reason = g_strdup(result->reason);
    return copy;
}

static gboolean check_codes_work(const SbSetup *setup, GError **error)
{
    if (setup->refusals < REFUSALS_MAX || sb_setup_counts(setup).set > 0)
        return TRUE;
    return SB_SESSION_FAIL(
        error, FAILED,
        _("The first three cards have all refused a code. Check the codes, and the titles of their table."));
}

static SbSetupResult *handle_card(SbSetup *setup, SbSession *session, SbJob *job, GError **error)
{
    const char *iccid = sb_session_card(session)->iccid;
    const SbSetupResult *earlier = g_hash_table_lookup(setup->results, iccid);
    SbSetupResult *result;

    if (earlier && earlier->outcome != SB_SETUP_INTERRUPTED) {
        result = copy_result(earlier, sb_session_origin(session));
        result->repeated = TRUE;
        return result;
    }
    result = sb_setup_result_new(sb_session_origin(session));
    sb_take_string(&result->iccid, g_strdup(iccid));
    sb_setup_card(&setup->wish, session, job, result);
    g_hash_table_insert(setup->results,
                        *iccid ? g_strdup(iccid) : g_strdup_printf("#%u", g_hash_table_size(setup->results)),
                        copy_result(result, result->reader));
    if (result->refused)
        setup->refusals++;
    if (sb_setup_log_add(setup->log, iccid, setup->wish.profile->name, sb_setup_outcome_name(result->outcome),
                         result->reason, error))
        check_codes_work(setup, error);
    return result;
}

/* Said once for each insertion. */
static SbSetupResult *handle_failure(const SbReader *reader, const GError *failure, Visit *visit,
                                     gboolean known)
{
    if (!g_error_matches(failure, SB_CARD_ERROR, SB_CARD_ERROR_NOT_A_SIM))
        visit->retry_at = g_get_monotonic_time() + RETRY_DELAY;
    if (known || g_error_matches(failure, SB_CARD_ERROR, SB_CARD_ERROR_NO_CARD))
        return NULL;

    SbSetupResult *result = sb_setup_result_new(reader->label);

    result->outcome = SB_SETUP_OUT_OF_REACH;
    result->reason = g_utf8_make_valid(failure->message, -1);
    return result;
}

/* No event tells of a card in a serial reader, so it is looked at again and again. A new card makes the
 * reader one that has not been visited. */
static SbSetupResult *watch_port(SbSetup *setup, const SbReader *reader, GCancellable *cancellable)
{
    Visit *visit = g_hash_table_lookup(setup->visits, reader->name);
    g_autoptr(GError) failure = NULL;
    g_autoptr(SbSession) session = open_card(reader, cancellable, &failure);

    visit->retry_at = g_get_monotonic_time() + PORT_DELAY;
    if (session) {
        visit->failures = 0;
        if (!visit->occupied || !g_str_equal(visit->occupant, sb_session_card(session)->iccid))
            g_hash_table_remove(setup->visits, reader->name);
        return NULL;
    }
    visit->occupied = FALSE;
    if (g_error_matches(failure, SB_CARD_ERROR, SB_CARD_ERROR_NO_CARD)) {
        visit->failures = 0;
        setup->interruptions = 0;
        return NULL;
    }
    visit->failures++;
    return handle_failure(reader, failure, visit, /* known */ visit->failures != FAILURES_TOLD);
}

SbSetupResult *sb_setup_handle(SbSetup *setup, const SbReader *reader, SbJob *job, GError **error)
{
    gboolean known = sb_setup_is_retry(setup, reader);
    gboolean is_port = sb_port_name_kind(reader->name) != SB_PORT_NONE;

    if (known && is_port)
        return watch_port(setup, reader, job->cancellable);

    Visit *visit = g_new(Visit, 1);
    g_autoptr(GError) failure = NULL;

    *visit = (Visit){.insertions = reader->insertions, .retry_at = is_port ? g_get_monotonic_time() : 0};
    g_hash_table_insert(setup->visits, g_strdup(reader->name), visit);

    g_autoptr(SbSession) session = open_card(reader, job->cancellable, &failure);

    if (!session) {
        if (!g_error_matches(failure, SB_CARD_ERROR, SB_CARD_ERROR_NO_CARD))
            visit->failures = FAILURES_TOLD;
        return handle_failure(reader, failure, visit, known);
    }
    g_strlcpy(visit->occupant, sb_session_card(session)->iccid, sizeof visit->occupant);

    SbSetupResult *result = handle_card(setup, session, job, error);

    /* A card that was pulled may be back before the next look, and is then to be finished. One that fails
     * again and again without being seen to leave is let be. */
    gboolean interrupted = is_port && result->outcome == SB_SETUP_INTERRUPTED;

    setup->interruptions = interrupted ? setup->interruptions + 1 : 0;
    visit->occupied = !interrupted || setup->interruptions >= INTERRUPTIONS_MAX;
    return result;
}
