#include "sb-writer.h"

#include <csv.h>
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

static void put_vcard(GString *out, const SbEntry *entry)
{
    g_autoptr(GString) groups = g_string_new("CATEGORIES");

    g_string_append_printf(out, "BEGIN:VCARD\r\nVERSION:3.0\r\nX-SIMBOOK-SLOT:%u\r\n", entry->slot);
    put_property(out, "FN:", entry->name, "");
    put_property(out, "N:;", entry->name, ";;;");
    put_property(out, "NICKNAME:", entry->second_name, NULL);
    put_property(out, "TEL;TYPE=PREF:", entry->number, NULL);
    for (guint i = 0; i < entry->extra_numbers->len; i++) {
        const SbExtraNumber *extra = entry->extra_numbers->pdata[i];
        g_autofree char *number_head = g_strdup_printf("item%u.TEL:", i + 1);
        g_autofree char *label_head = g_strdup_printf("item%u.X-ABLabel:", i + 1);

        put_property(out, number_head, extra->number, NULL);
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

/* A spreadsheet would run it as a formula, or turn it into a number, a date or a truth value. */
static gboolean needs_guard(const char *text)
{
    if (!*text)
        return FALSE;
    if (!g_unichar_isalpha(g_utf8_get_char(text)))
        return TRUE;
    if (strpbrk(text, "0123456789") && !strchr(text, '@'))
        return TRUE;
    return g_ascii_strcasecmp(text, "true") == 0 || g_ascii_strcasecmp(text, "false") == 0;
}

static void put_cell(GString *out, const char *text)
{
    g_autofree char *guarded = g_strconcat(needs_guard(text) ? "'" : "", text, NULL);
    gsize size = *text ? csv_write(NULL, 0, guarded, strlen(guarded)) : 0, at = out->len;

    g_string_set_size(out, at + size);
    if (size > 0)
        csv_write(out->str + at, size, guarded, strlen(guarded));
    g_string_append_c(out, ',');
}

static void put_cells(GString *out, const GPtrArray *strings, guint count)
{
    for (guint i = 0; i < count; i++)
        put_cell(out, i < strings->len ? strings->pdata[i] : "");
}

/* The titles are not translated, so that a file can be read back in any language. */
static void put_table(GString *out, const GPtrArray *entries)
{
    guint numbers = 0, emails = 0, groups = 0;
    SbFields fields = 0;

    for (guint i = 0; i < entries->len; i++) {
        const SbEntry *entry = entries->pdata[i];

        numbers = MAX(numbers, entry->extra_numbers->len);
        emails = MAX(emails, entry->emails->len);
        groups = MAX(groups, entry->groups->len);
        fields |= sb_entry_fields(entry);
    }
    /* Without the byte-order mark, Excel takes the file for a legacy code page. */
    g_string_append(out, "\ufeffName,Number,Second Name,");
    for (guint i = 0; i < numbers; i++)
        g_string_append_printf(out, "Number %u Label,Number %u,", i + 2, i + 2);
    for (guint i = 0; i < emails; i++)
        g_string_append_printf(out, "E-mail %u,", i + 1);
    for (guint i = 0; i < groups; i++)
        g_string_append_printf(out, "Group %u,", i + 1);
    g_string_append(out, fields & SB_FIELD_CAPABILITY ? "SIM Capability," : "");
    g_string_append(out, fields & SB_FIELD_KINDS ? "Mailbox Kind," : "");
    g_string_append(out, "Subaddress,Message Centre,Access Point,Hidden on SIM,SIM Slot\r\n");
    for (guint i = 0; i < entries->len; i++) {
        const SbEntry *entry = entries->pdata[i];

        put_cell(out, entry->name);
        put_cell(out, entry->number);
        put_cell(out, entry->second_name);
        for (guint j = 0; j < numbers; j++) {
            const SbExtraNumber *extra =
                j < entry->extra_numbers->len ? entry->extra_numbers->pdata[j] : NULL;

            put_cell(out, extra ? extra->label : "");
            put_cell(out, extra ? extra->number : "");
        }
        put_cells(out, entry->emails, emails);
        put_cells(out, entry->groups, groups);
        if (fields & SB_FIELD_CAPABILITY)
            put_cell(out, entry->capability);
        if (fields & SB_FIELD_KINDS)
            put_cell(out, entry->kinds);
        for (guint part = SB_DIAL_SUBADDRESS; part < SB_N_DIAL_PARTS; part++)
            put_cell(out, entry->dial[part]);
        g_string_append_printf(out, "%s,%u\r\n", entry->hidden ? "yes" : "", entry->slot);
    }
}

char *sb_writer_print(const GPtrArray *entries, SbFormat format)
{
    GString *out = g_string_new(NULL);

    if (format == SB_FORMAT_CSV) {
        put_table(out, entries);
    } else {
        for (guint i = 0; i < entries->len; i++)
            put_vcard(out, entries->pdata[i]);
    }
    return g_string_free(out, FALSE);
}
