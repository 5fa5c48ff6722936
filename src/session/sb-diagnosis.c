#include "sb-diagnosis.h"

#include "sb-audit.h"
#include "sb-backup.h"
#include "sb-book-open.h"
#include "sb-card-link-rules.h"
#include "sb-file-diagnosis.h"
#include "sb-gate.h"
#include "sb-port-name.h"
#include "sb-save.h"
#include "sb-session.h"

#include <glib/gi18n.h>
#include <string.h>

#define FORMAT "simbook-diagnosis"
#define VERSION 1

static gint64 milliseconds_since(gint64 start)
{
    return (g_get_monotonic_time() - start) / G_TIME_SPAN_MILLISECOND;
}

/* Not the reader's name, which often has its serial number. */
static void add_card(JsonObject *object, SbSession *session)
{
    static const char *const devices[] = {
        [SB_PORT_NONE] = "pcsc", [SB_PORT_SERIAL] = "serial", [SB_PORT_MODEM] = "modem"};
    static const char *const reaches[] = {
        [SB_REACH_ALL] = "all", [SB_REACH_USERS_FILES] = "users-files", [SB_REACH_CONTACTS] = "contacts"};
    const SbCard *card = sb_session_card(session);
    gboolean in_reader = sb_session_kind(session) == SB_SESSION_READER;

    json_object_set_string_member(object, "simbook", PACKAGE_VERSION);
    json_object_set_string_member(
        object, "device", in_reader ? devices[sb_port_name_kind(sb_session_origin(session))] : "virtual");
    json_object_set_string_member(object, "reach", reaches[card->transport->reach]);
    json_object_set_string_member(object, "atr", card->transport->atr);
    json_object_set_boolean_member(object, "t1", card->transport->t1);
    json_object_set_string_member(object, "card", card->uicc ? "uicc" : "gsm");
    json_object_set_int_member(object, "application_record", card->application_record);
    json_object_set_boolean_member(object, "pin_enabled", card->pins.pin_enabled);
    json_object_set_boolean_member(object, "can_search", card->uicc && !card->cannot_search);
}

/* As a backup does, which is what a user waits for. */
static void read_whole_card(JsonObject *object, SbJob *job)
{
    const SbCard *card = sb_session_card(job->session);
    guint commands = card->commands;
    gint64 start = g_get_monotonic_time();
    g_autoptr(SbReport) holes = sb_report_new();

    sb_image_free(sb_backup_collect(job->draft, holes));
    json_object_set_int_member(object, "commands", card->commands - commands);
    json_object_set_int_member(object, "milliseconds", milliseconds_since(start));
}

static JsonObject *describe_lists(SbDraft *draft)
{
    JsonObject *lists = json_object_new();

    for (SbListId id = 0; id < SB_N_LISTS; id++) {
        g_autoptr(SbBook) book = sb_book_open(draft, id, NULL);

        if (book)
            json_object_set_int_member(lists, sb_list_name(id)->name, book->capacity);
    }
    return lists;
}

/* Of each item only its kind and place, since the rest is about a person. */
static JsonArray *describe_damage(SbImage *image)
{
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(SbReport) report = sb_report_new();
    JsonArray *array = json_array_new();

    sb_audit(draft, /* reveal */ FALSE, report, NULL);
    for (guint i = 0; i < sb_report_length(report); i++) {
        const SbReportItem *item = sb_report_item(report, i);

        if (sb_event_kind(item->event) != SB_KIND_DAMAGED)
            continue;

        JsonObject *object = json_object_new();

        json_object_set_string_member(object, "reason", sb_event_name(item->event));
        json_object_set_string_member(object, "list", item->list ? item->list->name : "");
        json_object_set_int_member(object, "slot", item->slot);
        json_array_add_object_element(array, object);
    }
    return array;
}

/* Selects the file and reads its first record again. Negative if that was not to be had. */
static gint64 time_reading(SbImage *image, SbFile *file)
{
    if (!sb_file_peek(file, 1) || image->failure)
        return -1;

    gint64 start = g_get_monotonic_time();

    file->states[0] = SB_RECORD_UNREAD;
    return sb_image_record(image, file, 1) ? milliseconds_since(start) : -1;
}

static JsonArray *describe_files(SbJob *job)
{
    SbImage *image = job->image;
    g_autoptr(GPtrArray) files = sb_image_list_files(image);
    JsonArray *array = json_array_new();

    for (guint i = 0; i < files->len; i++) {
        SbFile *file = files->pdata[i];
        SbRule rules[SB_N_ACCESSES];

        memcpy(rules, file->header.rules, sizeof rules);
        for (SbAccess access = 0; access < SB_N_ACCESSES && !image->failure; access++)
            sb_card_link_find_rule(sb_session_link(job->session), image, file, access, &rules[access],
                                   &image->failure);

        JsonObject *object = sb_file_diagnosis_new(file, rules);

        json_object_set_int_member(object, "milliseconds", time_reading(image, file));
        /* Other jobs may use keys that this one does not. */
        file->denied = FALSE;
        json_array_add_object_element(array, object);
    }
    return array;
}

/* Only a card's own refusal is given in words. Other messages may name the reader. */
static const char *name_failure(const GError *failure)
{
    if (sb_card_error_is_answer(failure))
        return failure->message;
    if (g_error_matches(failure, SB_SESSION_ERROR, SB_SESSION_ERROR_KEY))
        return "no-pin";
    if (g_error_matches(failure, SB_CARD_ERROR, SB_CARD_ERROR_BUSY))
        return "reader-busy";
    if (sb_card_error_is_passing(failure))
        return "link-failed";
    return failure->domain == SB_CARD_ERROR ? "card-lost" : "other";
}

static const char *explain_failure(const GError *failure)
{
    if (g_error_matches(failure, SB_SESSION_ERROR, SB_SESSION_ERROR_KEY))
        return _("For the rest, unlock the card with its PIN and try again.");
    return failure->message;
}

static gboolean diagnose(SbJob *job, const char *filename, GError **error)
{
    g_autoptr(JsonObject) object = sb_document_new(FORMAT, VERSION);

    sb_session_forget(job->session);
    read_whole_card(object, job);
    if (g_error_matches(job->image->failure, SB_SESSION_ERROR, SB_SESSION_ERROR_KEY_NEEDED))
        return sb_job_is_sound(job, error);
    add_card(object, job->session);
    if (!job->image->failure) {
        json_object_set_object_member(object, "lists", describe_lists(job->draft));
        json_object_set_array_member(object, "damage", describe_damage(job->image));
    }
    json_object_set_array_member(object, "files", describe_files(job));

    g_autoptr(GError) failure = g_steal_pointer(&job->image->failure);

    if (failure) {
        json_object_set_string_member(object, "failure", name_failure(failure));
        sb_report_add(job->report, &(SbReportItem){.event = SB_EVENT_DIAGNOSIS_CUT_SHORT,
                                                   .cause = explain_failure(failure)});
    }

    g_autofree char *text = sb_document_print(object);

    if (job->dry_run)
        return TRUE;
    return sb_save_text(text, filename, job->report, error);
}

gboolean sb_diagnosis_save(SbJob *job, gpointer filename, GError **error)
{
    SbGate *gate = sb_session_gate(job->session);

    sb_gate_set_pin_only(gate, TRUE);

    gboolean saved = diagnose(job, filename, error);

    sb_gate_set_pin_only(gate, FALSE);
    return saved;
}

const char *sb_diagnosis_describe(void)
{
    return _(
        "It has the card’s layout, rules and speed, and no names, numbers, messages, identities or codes. It is plain text, so you can read it before you send it.");
}
