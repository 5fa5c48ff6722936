#include "sb-message-words.h"

#include "sb-phrase.h"

#include <glib/gi18n.h>

#define SUMMARY_MAX 60
/* The outcomes of TS 23.040 9.2.3.15 come in runs of 32. */
#define OUTCOME_PENDING 0x20
#define OUTCOME_FAILED 0x40

const char *sb_message_status_name(const SbMessage *message)
{
    static const char *const names[] = {[SB_SMS_DELETED] = "deleted",
                                        [SB_SMS_READ] = "read",
                                        [SB_SMS_UNREAD] = "unread",
                                        [SB_SMS_SENT] = "sent",
                                        [SB_SMS_UNSENT] = "unsent"};

    return names[sb_message_status(message)];
}

const char *sb_message_kind_name(const SbMessage *message)
{
    static const char *const names[] = {[SB_SMS_DELIVER] = "deliver",
                                        [SB_SMS_SUBMIT] = "submit",
                                        [SB_SMS_REPORT] = "report",
                                        [SB_SMS_DAMAGED] = "damaged"};

    return names[sb_message_head(message)->kind];
}

const char *sb_message_status_title(const SbMessage *message)
{
    if (sb_message_is_unreadable(message))
        return C_("message", "Unreadable");
    switch (sb_message_status(message)) {
    case SB_SMS_DELETED:
        if (sb_message_head(message)->kind == SB_SMS_SUBMIT)
            /* Translators: a message that the user wrote, and that a phone has deleted. */
            return C_("message", "Outgoing, deleted");
        return C_("message", "Deleted");
    case SB_SMS_UNREAD:
        return C_("message", "Unread");
    case SB_SMS_SENT:
        return C_("message", "Sent");
    case SB_SMS_UNSENT:
        return C_("message", "Not sent");
    default:
        return C_("message", "Received");
    }
}

const char *sb_message_correspondent(const SbMessage *message)
{
    const char *address = sb_message_head(message)->address;

    if (message->name)
        return message->name;
    return *address ? address : _("No Number");
}

static const char *describe_outcome(guint8 outcome)
{
    if (outcome < OUTCOME_PENDING)
        return _("Delivery report: the message arrived.");
    if (outcome < OUTCOME_FAILED)
        return _("Delivery report: the network was still trying.");
    return _("Delivery report: the message did not arrive.");
}

char *sb_message_body(const SbMessage *message)
{
    const SbSms *head = sb_message_head(message);
    guint size = 0;

    if (sb_message_has_text(message))
        return sb_message_text(message, SB_MESSAGE_GAP);
    if (sb_message_is_unreadable(message))
        return g_strdup(_("The card cannot read this slot."));
    if (head->kind == SB_SMS_DAMAGED)
        return g_strdup(_("This message is damaged, and cannot be made out."));
    if (head->kind == SB_SMS_REPORT)
        return g_strdup(describe_outcome(head->outcome));
    for (guint i = 0; i < message->parts->len; i++)
        size += sb_message_part(message, i)->sms.length;
    return g_strdup_printf(ngettext("No text, but %u byte of data for a program.",
                                    "No text, but %u bytes of data for a program.", size),
                           size);
}

static void add_sentence(GString *text, const char *sentence)
{
    g_string_append_printf(text, "%s%s", text->len ? " " : "", sentence);
}

char *sb_message_remarks(const SbMessage *message)
{
    GString *text = g_string_new(NULL);
    guint total = sb_message_total(message), missing = total - message->parts->len;
    g_autofree char *gaps = g_strdup_printf(
        ngettext("%u of its %u parts is missing.", "%u of its %u parts are missing.", missing), missing,
        total);
    SbSms report;

    if (missing > 0)
        add_sentence(text, gaps);
    if (sb_message_has_text(message) && sb_message_is_doubtful(message))
        add_sentence(text, _("It uses an alphabet that Simbook does not know, so the text may be wrong."));
    if (sb_message_delivery(message, &report))
        add_sentence(text, describe_outcome(report.outcome));
    return g_string_free(text, FALSE);
}

char **sb_message_body_lines(const SbMessage *message)
{
    g_autofree char *body = sb_message_body(message);

    return g_regex_split_simple("\r\n|[\r\n\f]", body, 0, 0);
}

char *sb_message_slots(const SbMessage *message)
{
    GString *text = g_string_new(NULL);

    for (guint i = 0; i < message->parts->len; i++)
        g_string_append_printf(text, "%s%u", i ? "," : "", sb_message_part(message, i)->slot);
    return g_string_free(text, FALSE);
}

char *sb_message_print_time(const SbMessage *message)
{
    g_autoptr(GDateTime) time = sb_message_time(message);

    return time ? g_date_time_format(time, "%Y-%m-%d %H:%M %:z") : g_strdup("");
}

char *sb_message_summary(const SbMessage *message)
{
    g_autofree char *body = sb_message_body(message);
    g_autofree char *line = sb_phrase_tidy(body);
    glong length = g_utf8_strlen(line, -1);
    g_autofree char *start = g_utf8_substring(line, 0, MIN(length, SUMMARY_MAX));
    g_autofree char *summary = g_strconcat(start, length > SUMMARY_MAX ? "…" : "", NULL);

    if (!sb_message_is_deleted(message))
        return g_steal_pointer(&summary);
    /* Translators: %s is the start of a deleted message whose text is still on the card. */
    return g_strdup_printf(_("Deleted earlier: %s"), summary);
}

void sb_message_report(SbReport *report, const SbMessage *message, SbReportItem item)
{
    g_autofree char *summary = sb_message_summary(message);

    item.list = sb_list_name(SB_LIST_MESSAGES);
    item.slot = sb_message_lowest_slot(message);
    item.name = sb_message_correspondent(message);
    item.value = summary;
    sb_report_add(report, &item);
}
