#include "sb-writer.h"

#include "sb-subject.h"
#include "sb-table-writer.h"

#include <glib/gi18n.h>
#include <string.h>

#define FOLD_AT 75

SbFormat sb_writer_format_of(const char *filename)
{
    g_autofree char *lower = g_ascii_strdown(filename, -1);

    return g_str_has_suffix(lower, ".csv") ? SB_FORMAT_CSV : SB_FORMAT_VCARD;
}

static void append_escaped(GString *line, const char *text)
{
    for (const char *p = text; *p; p++) {
        if (strchr("\\,;\n\r", *p))
            g_string_append_c(line, '\\');
        /* The format has no way to write the other control characters. */
        if (*p == '\n' || *p == '\r')
            g_string_append_c(line, 'n');
        else
            g_string_append_c(line, g_ascii_iscntrl(*p) && *p != '\t' ? ' ' : *p);
    }
}

static void append_folded(GString *out, const char *line)
{
    gsize column = 0;

    for (const char *p = line; *p; p = g_utf8_next_char(p)) {
        gsize size = g_utf8_next_char(p) - p;

        if (column + size > FOLD_AT) {
            g_string_append(out, "\r\n ");
            column = 1;
        }
        g_string_append_len(out, p, (gssize)size);
        column += size;
    }
    g_string_append(out, "\r\n");
}

/* Nothing for an empty value, unless there is a `tail`. */
static void put_property(GString *out, const char *head, const char *value, const char *tail)
{
    g_autoptr(GString) line = g_string_new(head);

    append_escaped(line, value);
    if (*value || tail)
        append_folded(out, g_string_append(line, tail ? tail : "")->str);
}

/* Android's importer drops a comma, which would join the digits, but takes a 'p' for a pause. */
static void put_number(GString *out, const char *head, const char *number)
{
    g_autofree char *text = g_strdelimit(g_strdup(number), ",", 'p');

    put_property(out, head, text, NULL);
}

static void put_vcard(GString *out, const SbEntry *entry)
{
    g_autoptr(GString) groups = g_string_new("CATEGORIES");

    g_string_append_printf(out, "BEGIN:VCARD\r\nVERSION:3.0\r\nX-SIMBOOK-SLOT:%u\r\n", entry->slot);
    put_property(out, "FN:", entry->name, "");
    put_property(out, "N:;", entry->name, ";;;");
    put_property(out, "NICKNAME:", entry->second_name, NULL);
    put_number(out, "TEL;TYPE=PREF:", entry->number);
    for (guint i = 0; i < entry->extra_numbers->len; i++) {
        const SbExtraNumber *extra = entry->extra_numbers->pdata[i];
        g_autofree char *number_head = g_strdup_printf("item%u.TEL:", i + 1);
        g_autofree char *label_head = g_strdup_printf("item%u.X-ABLabel:", i + 1);

        put_number(out, number_head, extra->number);
        put_property(out, label_head, extra->label, NULL);
    }
    for (guint i = 0; i < entry->emails->len; i++)
        put_property(out, "EMAIL;TYPE=INTERNET:", entry->emails->pdata[i], NULL);
    for (guint i = 0; i < entry->groups->len; i++)
        append_escaped(g_string_append_c(groups, i ? ',' : ':'), entry->groups->pdata[i]);
    if (entry->groups->len > 0)
        append_folded(out, groups->str);
    put_property(out, "X-SIMBOOK-SUBADDRESS:", entry->subaddress, NULL);
    put_property(out, "X-SIMBOOK-SMSC:", entry->smsc, NULL);
    put_property(out, "X-SIMBOOK-APN:", entry->apn, NULL);
    put_property(out, "X-SIMBOOK-CAPABILITY:", entry->capability, NULL);
    put_property(out, "X-SIMBOOK-KIND:", entry->kinds, NULL);
    put_property(out, "X-SIMBOOK-HIDDEN:", entry->hidden ? "yes" : "", NULL);
    g_string_append(out, "END:VCARD\r\n");
}

char *sb_writer_print(const GPtrArray *entries, SbFormat format)
{
    if (format == SB_FORMAT_CSV)
        return sb_table_writer_print(entries);
    if (format == SB_FORMAT_GOOGLE_CSV)
        return sb_table_writer_print_for_google(entries);

    GString *out = g_string_new(NULL);

    for (guint i = 0; i < entries->len; i++)
        put_vcard(out, entries->pdata[i]);
    return g_string_free(out, FALSE);
}

char *sb_writer_print_for_scanning(const SbEntry *entry)
{
    GString *out = g_string_new("BEGIN:VCARD\r\nVERSION:3.0\r\n");

    put_property(out, "FN:", entry->name, "");
    put_property(out, "N:;", entry->name, ";;;");
    put_property(out, "NICKNAME:", entry->second_name, NULL);
    put_number(out, "TEL;TYPE=PREF:", entry->number);
    for (guint i = 0; i < entry->extra_numbers->len; i++)
        put_number(out, "TEL:", ((SbExtraNumber *)entry->extra_numbers->pdata[i])->number);
    for (guint i = 0; i < entry->emails->len; i++)
        put_property(out, "EMAIL:", entry->emails->pdata[i], NULL);
    g_string_append(out, "END:VCARD\r\n");
    return g_string_free(out, FALSE);
}

static void note_loss(const SbSubject *subject, const char *field, const char *value)
{
    if (value && *value)
        sb_subject_add(subject,
                       &(SbReportItem){.event = SB_EVENT_FORMAT_LACKS, .field = field, .value = value});
}

void sb_writer_note_losses(const GPtrArray *entries, SbFormat format, const SbListName *list,
                           SbReport *report)
{
    for (guint i = 0; i < entries->len; i++) {
        const SbEntry *entry = entries->pdata[i];
        SbSubject subject = {.report = report,
                             .about = {.list = list, .slot = entry->slot, .name = entry->name}};

        for (guint j = 0; j < entry->extra_numbers->len; j++) {
            const SbExtraNumber *extra = entry->extra_numbers->pdata[j];

            note_loss(&subject, "subaddress", extra->subaddress);
            note_loss(&subject, "capability", extra->capability);
        }
        if (format != SB_FORMAT_GOOGLE_CSV)
            continue;
        note_loss(&subject, "subaddress", entry->subaddress);
        note_loss(&subject, "smsc", entry->smsc);
        note_loss(&subject, "apn", entry->apn);
        note_loss(&subject, "capability", entry->capability);
        note_loss(&subject, "kind", entry->kinds);
        note_loss(&subject, "hidden", entry->hidden ? _("Hidden") : NULL);
    }
}
