#include "sb-json.h"

#include "sb-message-words.h"
#include "sb-report-words.h"

/* Each item takes far more memory here than in the report. The totals count them all. */
#define ITEMS_MAX 20000

JsonArray *sb_json_from_strings(const GPtrArray *strings)
{
    JsonArray *array = json_array_new();

    for (guint i = 0; i < strings->len; i++)
        json_array_add_string_element(array, strings->pdata[i]);
    return array;
}

static void set_if_any(JsonObject *object, const char *key, const char *value)
{
    if (value && *value)
        json_object_set_string_member(object, key, value);
}

JsonObject *sb_json_from_entry(const SbEntry *entry)
{
    JsonObject *object = json_object_new();
    g_autoptr(JsonArray) numbers = json_array_new();

    json_object_set_int_member(object, "slot", entry->slot);
    json_object_set_string_member(object, "name", entry->name);
    json_object_set_string_member(object, "number", entry->number);
    set_if_any(object, "second_name", entry->second_name);
    for (guint i = 0; i < entry->extra_numbers->len; i++) {
        const SbExtraNumber *extra = entry->extra_numbers->pdata[i];
        JsonObject *number = json_object_new();

        json_object_set_string_member(number, "number", extra->number);
        set_if_any(number, "label", extra->label);
        set_if_any(number, "subaddress", extra->subaddress);
        set_if_any(number, "capability", extra->capability);
        json_array_add_object_element(numbers, number);
    }
    if (entry->extra_numbers->len > 0)
        json_object_set_array_member(object, "extra_numbers", g_steal_pointer(&numbers));
    if (entry->emails->len > 0)
        json_object_set_array_member(object, "emails", sb_json_from_strings(entry->emails));
    if (entry->groups->len > 0)
        json_object_set_array_member(object, "groups", sb_json_from_strings(entry->groups));
    set_if_any(object, "subaddress", entry->subaddress);
    set_if_any(object, "smsc", entry->smsc);
    set_if_any(object, "apn", entry->apn);
    set_if_any(object, "capability", entry->capability);
    set_if_any(object, "kind", entry->kinds);
    set_if_any(object, "time", entry->time);
    if (entry->duration >= 0)
        json_object_set_int_member(object, "duration", entry->duration);
    if (entry->result != SB_CALL_UNKNOWN)
        json_object_set_boolean_member(object, "answered", entry->result == SB_CALL_ANSWERED);
    if (entry->hidden)
        json_object_set_boolean_member(object, "hidden", TRUE);
    set_if_any(object, "damaged", entry->damage);
    return object;
}

static void set_if_positive(JsonObject *object, const char *key, guint value)
{
    if (value > 0)
        json_object_set_int_member(object, key, value);
}

static char *content_of(const SbMessage *message)
{
    return sb_message_has_text(message) ? sb_message_text(message, "") : sb_message_data(message);
}

/* Each part's own content, and null for one that is missing. */
static JsonArray *parts_to_json(const SbMessage *message)
{
    JsonArray *array = json_array_new();

    for (guint number = 1; number <= sb_message_total(message); number++) {
        const SbMessagePart *part = sb_message_find_part(message, number);
        g_autoptr(SbMessage) alone = sb_message_new();

        if (!part) {
            json_array_add_null_element(array);
            continue;
        }
        g_array_append_vals(alone->parts, &(SbMessagePart){.sms = part->sms}, 1);

        g_autofree char *content = content_of(alone);

        json_array_add_string_element(array, content);
    }
    return array;
}

static void add_outcome(JsonObject *object, const SbSms *report)
{
    json_object_set_int_member(object, "outcome", report->outcome);
    set_if_any(object, "discharged", report->discharged);
}

static void add_content(JsonObject *object, const SbMessage *message)
{
    g_autofree char *content = content_of(message);
    SbSms report;

    json_object_set_string_member(object, sb_message_has_text(message) ? "text" : "data", content);
    if (message->parts->len < sb_message_total(message))
        json_object_set_array_member(object, "parts", parts_to_json(message));
    set_if_positive(object, "port", sb_message_head(message)->port);
    if (sb_message_is_doubtful(message))
        json_object_set_boolean_member(object, "unknown_alphabet", TRUE);
    if (sb_message_delivery(message, &report)) {
        JsonObject *delivery = json_object_new();

        set_if_any(delivery, "time", report.time);
        add_outcome(delivery, &report);
        json_object_set_object_member(object, "delivery", delivery);
    }
}

JsonObject *sb_json_from_message(const SbMessage *message)
{
    const SbSms *head = sb_message_head(message);
    JsonObject *object = json_object_new();
    JsonArray *slots = json_array_new();

    for (guint i = 0; i < message->parts->len; i++)
        json_array_add_int_element(slots, sb_message_part(message, i)->slot);
    json_object_set_array_member(object, "slots", slots);
    json_object_set_string_member(object, "status", sb_message_status_name(message));
    json_object_set_string_member(object, "kind", sb_message_kind_name(message));
    if (sb_message_is_unreadable(message))
        json_object_set_boolean_member(object, "unreadable", TRUE);
    if (head->kind == SB_SMS_DAMAGED)
        return object;
    json_object_set_string_member(object, "address", head->address);
    set_if_any(object, "name", message->name);
    set_if_any(object, "smsc", head->centre);
    json_object_set_null_member(object, "time");
    set_if_any(object, "time", head->time);
    if (head->kind == SB_SMS_REPORT)
        add_outcome(object, head);
    else
        add_content(object, message);
    return object;
}

static JsonObject *item_to_json(const SbReportItem *item)
{
    JsonObject *object = json_object_new();
    const char *kind = sb_kind_name(sb_event_kind(item->event)), *reason = sb_event_name(item->event);

    json_object_set_string_member(object, "kind", kind);
    set_if_any(object, "reason", g_str_equal(reason, kind) ? NULL : reason);
    set_if_any(object, "list", item->list ? item->list->name : NULL);
    set_if_positive(object, "slot", item->slot);
    set_if_any(object, "file", item->file);
    set_if_positive(object, "line", item->line);
    set_if_any(object, "card_file", item->path);
    set_if_positive(object, "record", item->record);
    set_if_any(object, "name", item->name);
    set_if_any(object, "field", item->field);
    set_if_any(object, "value", item->value);
    set_if_any(object, "new_value", item->new_value);
    set_if_positive(object, "count", item->count);
    set_if_any(object, "cause", item->cause);
    if (item->withheld)
        json_object_set_boolean_member(object, "hidden", TRUE);
    return object;
}

JsonObject *sb_json_from_report(const SbReport *report)
{
    static const struct {
        const char *key;
        SbKind kind;
    } totals[] = {{"added", SB_KIND_ADDED},          {"changed", SB_KIND_CHANGED},
                  {"moved", SB_KIND_MOVED},          {"deleted", SB_KIND_DELETED},
                  {"left_out", SB_KIND_LEFT_OUT},    {"details_lost", SB_KIND_DETAIL_LOST},
                  {"unreadable", SB_KIND_UNREADABLE}};
    JsonObject *object = json_object_new();
    JsonArray *items = json_array_new();
    guint shown = MIN(sb_report_length(report), ITEMS_MAX);

    for (gsize i = 0; i < G_N_ELEMENTS(totals); i++)
        json_object_set_int_member(object, totals[i].key, sb_report_count(report, totals[i].kind));
    for (guint i = 0; i < shown; i++)
        json_array_add_object_element(items, item_to_json(sb_report_item(report, i)));
    json_object_set_array_member(object, "items", items);
    set_if_positive(object, "more_items", sb_report_length(report) - shown);
    return object;
}
