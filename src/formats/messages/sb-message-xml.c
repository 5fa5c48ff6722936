#include "sb-message-xml.h"

#include "sb-conversation.h"
#include "sb-message-words.h"

/* The values of "type". */
enum {
    RECEIVED = 1,
    SENT,
    DRAFT
};

typedef struct {
    GString *out;
    GDateTime *stand_in; /* for a message that has no time */
    guint count, undated;
    SbReport *report;
} Export;

static gboolean is_allowed(gunichar c)
{
    return (c >= ' ' || c == '\t' || c == '\n' || c == '\r') && c != 0xFFFE && c != 0xFFFF;
}

/* FALSE if it has characters that XML 1.0 cannot hold. Line breaks are written as references, since a parser
 * would make spaces of them. */
static gboolean put_attribute(GString *out, const char *name, const char *text)
{
    gboolean whole = TRUE;

    g_string_append_printf(out, " %s=\"", name);
    for (const char *p = text; *p; p = g_utf8_next_char(p)) {
        gunichar c = g_utf8_get_char(p);

        if (!is_allowed(c)) {
            whole = FALSE;
            c = c == '\f' ? '\n' : SB_ALPHABET_REPLACEMENT;
        }
        if (g_unichar_iscntrl(c) || c == '"' || c == '&' || c == '<' || c == '>')
            g_string_append_printf(out, "&#%u;", c);
        else
            g_string_append_unichar(out, c);
    }
    g_string_append_c(out, '"');
    return whole;
}

static int type_of(const SbMessage *message)
{
    if (sb_message_head(message)->kind == SB_SMS_DELIVER)
        return RECEIVED;
    return sb_message_status(message) == SB_SMS_UNSENT ? DRAFT : SENT;
}

static void put_message(Export *export, const SbMessage *message)
{
    const SbSms *head = sb_message_head(message);
    g_autoptr(GDateTime) time = sb_message_time(message);
    g_autofree char *body = sb_message_text(message, SB_MESSAGE_GAP);
    GString *out = export->out;

    g_string_append(out, "  <sms protocol=\"0\"");

    gboolean whole = put_attribute(out, "address", head->address);

    g_string_append_printf(out, " date=\"%" G_GINT64_FORMAT "\" type=\"%d\" subject=\"null\"",
                           1000 * g_date_time_to_unix(time ? time : export->stand_in), type_of(message));
    whole &= put_attribute(out, "body", body);
    g_string_append(out, " toa=\"null\" sc_toa=\"null\"");
    put_attribute(out, "service_center",
                  type_of(message) == RECEIVED && *head->centre ? head->centre : "null");
    g_string_append_printf(out, " read=\"%d\" status=\"-1\" locked=\"0\" date_sent=\"0\"",
                           sb_message_status(message) != SB_SMS_UNREAD);
    if (message->name)
        put_attribute(out, "contact_name", message->name);
    g_string_append(out, " />\n");
    export->count++;
    export->undated += !time;
    if (!whole)
        sb_message_report(export->report, message, (SbReportItem){.event = SB_EVENT_CONTROLS_REPLACED});
}

char *sb_message_xml_print(const GPtrArray *messages, SbReport *report)
{
    g_autoptr(GString) rows = g_string_new(NULL);
    g_autoptr(GDateTime) latest = sb_conversation_latest(messages);
    g_autoptr(GDateTime) now = g_date_time_new_now_local();
    Export export = {.out = rows, .stand_in = latest ? latest : now, .report = report};
    g_autofree char *date = g_date_time_format(export.stand_in, "%Y-%m-%d %H:%M %:z");

    for (guint i = 0; i < messages->len; i++) {
        if (sb_message_has_text(messages->pdata[i]))
            put_message(&export, messages->pdata[i]);
        else
            sb_message_report(report, messages->pdata[i], (SbReportItem){.event = SB_EVENT_NOT_A_TEXT});
    }
    if (export.undated > 0)
        sb_report_add(
            report, &(SbReportItem){.event = SB_EVENT_DATE_GUESSED, .value = date, .count = export.undated});
    return g_strdup_printf(
        "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n<smses count=\"%u\">\n%s</smses>\n",
        export.count, rows->str);
}
