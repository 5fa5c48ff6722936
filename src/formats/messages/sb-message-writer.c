#include "sb-message-writer.h"

#include "sb-conversation.h"
#include "sb-message-words.h"
#include "sb-message-xml.h"
#include "sb-phrase.h"
#include "sb-table-writer.h"

static const struct {
    const char *name, *ending;
} formats[SB_N_MESSAGE_FORMATS] = {{"xml", ".xml"}, {"csv", ".csv"}, {"text", ".txt"}};

const char *sb_message_format_name(SbMessageFormat format)
{
    return formats[format].name;
}

const char *sb_message_format_ending(SbMessageFormat format)
{
    return formats[format].ending;
}

SbMessageFormat sb_message_format_of(const char *filename, SbMessageFormat otherwise)
{
    g_autofree char *lower = g_ascii_strdown(filename, -1);

    for (SbMessageFormat format = 0; format < SB_N_MESSAGE_FORMATS; format++)
        if (g_str_has_suffix(lower, formats[format].ending))
            return format;
    return otherwise;
}

/* A spreadsheet runs or converts only what does not begin with a letter. */
static void put_cell(GString *out, const char *text)
{
    g_autofree char *safe = sb_phrase_defuse(text, "\r\n\t\f");

    sb_table_writer_put_cell(out, g_unichar_isalpha(g_utf8_get_char(safe)) ? "" : "'", safe);
}

static char *list_missing_parts(const SbMessage *message)
{
    GString *numbers = g_string_new(NULL);

    for (guint number = 1; number <= sb_message_total(message); number++)
        if (!sb_message_find_part(message, number))
            g_string_append_printf(numbers, "%s%u", numbers->len ? " " : "", number);
    return g_string_free(numbers, FALSE);
}

/* In hex: the content of a message for a program, or all of a record that is damaged. */
static char *print_data(const SbMessage *message)
{
    GBytes *record = sb_message_part(message, 0)->record;

    if (record && sb_message_head(message)->kind == SB_SMS_DAMAGED)
        return sb_hex_encode(g_bytes_get_data(record, NULL), g_bytes_get_size(record));
    return sb_message_has_text(message) ? g_strdup("") : sb_message_data(message);
}

static void put_row(GString *out, const SbMessage *message)
{
    g_autofree char *slots = sb_message_slots(message);
    g_autofree char *text =
        sb_message_has_text(message) ? sb_message_text(message, SB_MESSAGE_GAP) : g_strdup("");
    g_autofree char *missing = list_missing_parts(message);
    g_autofree char *data = print_data(message);
    g_autofree char *body = sb_message_has_text(message) ? NULL : sb_message_body(message);
    g_autofree char *remarks = sb_message_remarks(message);
    g_autofree char *both = body ? g_strjoin(" ", body, remarks, NULL) : g_strdup(remarks);
    g_autoptr(GDateTime) time = sb_message_time(message);
    g_autofree char *iso = time ? g_date_time_format(time, "%Y-%m-%dT%H:%M:%S%:z") : g_strdup("");

    sb_table_writer_put_cell(out, "", g_strdelimit(slots, ",", ' '));
    put_cell(out, sb_message_status_name(message));
    put_cell(out, sb_message_kind_name(message));
    put_cell(out, sb_message_head(message)->address);
    put_cell(out, message->name ? message->name : "");
    sb_table_writer_put_cell(out, "", iso);
    put_cell(out, text);
    sb_table_writer_put_cell(out, "", missing);
    put_cell(out, data);
    put_cell(out, g_strchomp(both));
    g_string_truncate(out, out->len - 1);
    g_string_append(out, "\r\n");
}

/* The titles are not translated, so that scripts can rely on them. */
static char *print_csv(const GPtrArray *messages)
{
    GString *out =
        g_string_new("\ufeffSlots,Status,Kind,Address,Name,Time,Text,Missing Parts,Data,Remarks\r\n");

    for (guint i = 0; i < messages->len; i++)
        put_row(out, messages->pdata[i]);
    return g_string_free(out, FALSE);
}

static void put_line(GString *out, const char *margin, const char *line)
{
    g_autofree char *safe = sb_phrase_defuse(line, "");

    g_string_append_printf(out, "%s%s\n", margin, safe);
}

/* Each line of the text is marked, so that none can pass for a heading. */
static void put_paragraph(GString *out, const SbMessage *message)
{
    g_autofree char *time = sb_message_print_time(message);
    g_autofree char *heading =
        g_strdup_printf("%s%s%s", time, *time ? "  " : "", sb_message_status_title(message));
    g_autofree char *remarks = sb_message_remarks(message);
    g_auto(GStrv) lines = sb_message_body_lines(message);

    put_line(out, "\n  ", heading);
    for (char **line = lines; *line; line++)
        put_line(out, sb_message_has_text(message) ? "  > " : "  ", *line);
    if (*remarks)
        put_line(out, "  ", remarks);
}

static char *print_text(const GPtrArray *messages)
{
    g_autoptr(GPtrArray) conversations = sb_conversations_gather(messages);
    GString *out = g_string_new(NULL);

    for (guint i = 0; i < conversations->len; i++) {
        const GPtrArray *conversation = conversations->pdata[i];
        const SbMessage *first = conversation->pdata[0];
        g_autofree char *title =
            first->name ? g_strdup_printf("%s (%s)", first->name, sb_message_head(first)->address)
                        : g_strdup(sb_message_correspondent(first));

        put_line(out, i > 0 ? "\n" : "", title);
        for (guint j = 0; j < conversation->len; j++)
            put_paragraph(out, conversation->pdata[j]);
    }
    return g_string_free(out, FALSE);
}

char *sb_message_writer_print(const GPtrArray *messages, SbMessageFormat format, SbReport *report)
{
    if (format == SB_MESSAGE_XML)
        return sb_message_xml_print(messages, report);
    for (guint i = 0; i < messages->len; i++)
        if (sb_message_is_unreadable(messages->pdata[i]))
            sb_message_report(report, messages->pdata[i],
                              (SbReportItem){.event = SB_EVENT_UNREADABLE_LEFT_OUT});
    return format == SB_MESSAGE_CSV ? print_csv(messages) : print_text(messages);
}
