#include "sb-entry-text.h"

#include "sb-mailbox-kinds.h"

#include <glib/gi18n.h>
#include <locale.h>

const char *sb_entry_title(const SbEntry *entry)
{
    if (*entry->name)
        return entry->name;
    if (*entry->number)
        return entry->number;
    if (entry->emails->len > 0)
        return entry->emails->pdata[0];
    return entry->withheld ? _("Hidden Entry") : _("No Name");
}

static void append_part(GString *text, const char *part)
{
    if (*part)
        g_string_append_printf(text, "%s%s", text->len > 0 ? " · " : "", part);
}

char *sb_entry_summary(const SbEntry *entry)
{
    GString *text = g_string_new(NULL);
    g_autofree char *kinds = sb_mailbox_kinds_describe(entry->kinds);

    append_part(text, entry->withheld ? sb_entry_title(entry) : entry->name);
    append_part(text, entry->second_name);
    for (guint part = 0; part < SB_N_DIAL_PARTS; part++)
        append_part(text, entry->dial[part]);
    for (guint i = 0; i < entry->extra_numbers->len; i++)
        append_part(text, ((SbExtraNumber *)entry->extra_numbers->pdata[i])->number);
    for (guint i = 0; i < entry->emails->len; i++)
        append_part(text, entry->emails->pdata[i]);
    for (guint i = 0; i < entry->groups->len; i++)
        append_part(text, entry->groups->pdata[i]);
    append_part(text, entry->capability);
    append_part(text, kinds);
    return g_string_free(text, FALSE);
}

char *sb_entry_duration(const SbEntry *entry)
{
    int seconds = entry->duration;

    if (seconds < 0 || entry->result == SB_CALL_MISSED)
        return g_strdup("");
    if (seconds < 3600)
        return g_strdup_printf("%d:%02d", seconds / 60, seconds % 60);
    return g_strdup_printf("%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
}

char *sb_entry_sort_key(const SbEntry *entry)
{
    g_autofree char *folded = g_utf8_casefold(*entry->name ? entry->name : entry->number, -1);
    /* Decomposed, so that É stays with E even in a locale with no rules for it. */
    g_autofree char *decomposed = g_utf8_normalize(folded, -1, G_NORMALIZE_NFKD);
    gboolean plain_locale = g_str_has_prefix(setlocale(LC_COLLATE, NULL), "C") ||
                            g_str_equal(setlocale(LC_COLLATE, NULL), "POSIX");

    return plain_locale ? g_steal_pointer(&decomposed) : g_utf8_collate_key(folded, -1);
}
