#include "sb-table-writer.h"

#include <csv.h>
#include <string.h>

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

void sb_table_writer_put_cell(GString *out, const char *guard, const char *text)
{
    g_autofree char *guarded = g_strconcat(guard, text, NULL);
    gsize size = *text ? csv_write(NULL, 0, guarded, strlen(guarded)) : 0, at = out->len;

    g_string_set_size(out, at + size);
    if (size > 0)
        csv_write(out->str + at, size, guarded, strlen(guarded));
    g_string_append_c(out, ',');
}

static void put_cell(GString *out, const char *text)
{
    sb_table_writer_put_cell(out, needs_guard(text) ? "'" : "", text);
}

static void put_cells(GString *out, const GPtrArray *strings, guint count)
{
    for (guint i = 0; i < count; i++)
        put_cell(out, i < strings->len ? strings->pdata[i] : "");
}

/* The most that any entry has of each. */
typedef struct {
    guint numbers, emails, groups;
    SbFields fields;
} Extent;

static Extent measure(const GPtrArray *entries)
{
    Extent most = {0};

    for (guint i = 0; i < entries->len; i++) {
        const SbEntry *entry = entries->pdata[i];

        most.numbers = MAX(most.numbers, entry->extra_numbers->len);
        most.emails = MAX(most.emails, entry->emails->len);
        most.groups = MAX(most.groups, entry->groups->len);
        most.fields |= sb_entry_fields(entry);
    }
    return most;
}

/* The titles are not translated, so that a file can be read back in any language. */
char *sb_table_writer_print(const GPtrArray *entries)
{
    GString *out = g_string_new(NULL);
    Extent most = measure(entries);

    /* Without the byte-order mark, Excel takes the file for a legacy code page. */
    g_string_append(out, "\ufeffName,Number,Second Name,");
    for (guint i = 0; i < most.numbers; i++)
        g_string_append_printf(out, "Number %u Label,Number %u,", i + 2, i + 2);
    for (guint i = 0; i < most.emails; i++)
        g_string_append_printf(out, "E-mail %u,", i + 1);
    for (guint i = 0; i < most.groups; i++)
        g_string_append_printf(out, "Group %u,", i + 1);
    g_string_append(out, most.fields & SB_FIELD_CAPABILITY ? "SIM Capability," : "");
    g_string_append(out, most.fields & SB_FIELD_KINDS ? "Mailbox Kind," : "");
    g_string_append(out, "Subaddress,Message Centre,Access Point,Hidden on SIM,SIM Slot\r\n");
    for (guint i = 0; i < entries->len; i++) {
        const SbEntry *entry = entries->pdata[i];

        put_cell(out, entry->name);
        put_cell(out, entry->number);
        put_cell(out, entry->second_name);
        for (guint j = 0; j < most.numbers; j++) {
            const SbExtraNumber *extra =
                j < entry->extra_numbers->len ? entry->extra_numbers->pdata[j] : NULL;

            put_cell(out, extra ? extra->label : "");
            put_cell(out, extra ? extra->number : "");
        }
        put_cells(out, entry->emails, most.emails);
        put_cells(out, entry->groups, most.groups);
        if (most.fields & SB_FIELD_CAPABILITY)
            put_cell(out, entry->capability);
        if (most.fields & SB_FIELD_KINDS)
            put_cell(out, entry->kinds);
        for (guint part = SB_DIAL_SUBADDRESS; part < SB_N_DIAL_PARTS; part++)
            put_cell(out, entry->dial[part]);
        g_string_append_printf(out, "%s,%u\r\n", entry->hidden ? "yes" : "", entry->slot);
    }
    return g_string_free(out, FALSE);
}

/* Google would keep the apostrophe, so only what a spreadsheet would run gets one. */
static void put_google_text(GString *out, const char *text)
{
    sb_table_writer_put_cell(out, *text && strchr("=+-@\t\r", *text) ? "'" : "", text);
}

static void put_google_row(GString *out, const SbEntry *entry, const Extent *most)
{
    g_autoptr(GString) labels = g_string_new(NULL);

    for (guint i = 0; i < entry->groups->len; i++)
        g_string_append_printf(labels, "%s ::: ", (const char *)entry->groups->pdata[i]);
    put_google_text(out, entry->name);
    g_string_append(out, ",,");
    put_google_text(out, entry->second_name);
    put_google_text(out, g_string_append(labels, "* myContacts")->str);
    for (guint i = 0; i < most->emails; i++)
        put_google_text(g_string_append_c(out, ','), i < entry->emails->len ? entry->emails->pdata[i] : "");
    sb_table_writer_put_cell(g_string_append_c(out, ','), "", entry->number);
    for (guint i = 0; i < most->numbers; i++) {
        const SbExtraNumber *extra = i < entry->extra_numbers->len ? entry->extra_numbers->pdata[i] : NULL;

        put_google_text(out, extra ? extra->label : "");
        sb_table_writer_put_cell(out, "", extra ? extra->number : "");
    }
    g_string_append(g_string_truncate(out, out->len - 1), "\r\n");
}

char *sb_table_writer_print_for_google(const GPtrArray *entries)
{
    GString *out = g_string_new("First Name,Middle Name,Last Name,Nickname,Labels");
    Extent most = measure(entries);

    for (guint i = 1; i <= most.emails; i++)
        g_string_append_printf(out, ",E-mail %u - Label,E-mail %u - Value", i, i);
    for (guint i = 1; i <= most.numbers + 1; i++)
        g_string_append_printf(out, ",Phone %u - Label,Phone %u - Value", i, i);
    g_string_append(out, "\r\n");
    for (guint i = 0; i < entries->len; i++)
        put_google_row(out, entries->pdata[i], &most);
    return g_string_free(out, FALSE);
}
