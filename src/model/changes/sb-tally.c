#include "sb-tally.h"

#include "sb-entry-text.h"

/* The entries that two changes have with equal keys are taken for one. */
typedef char *(*KeyFunc)(const SbChange *change, const SbEntry *entry);

typedef struct {
    const GPtrArray *changes;
    const SbChange **origins; /* by index: the change that had its `after` entry before, or NULL */
    gboolean *survives;       /* by index: its `before` entry is still somewhere */
} Tally;

static char *every_value(const SbChange *change, const SbEntry *entry)
{
    g_autofree char *summary = sb_entry_summary(entry);

    return g_strdup_printf("%d %d %s %s", change->list, entry->hidden, entry->time, summary);
}

static char *name_and_number(const SbChange *change, const SbEntry *entry)
{
    return g_strdup_printf("%d %s %s", change->list, entry->number, entry->name);
}

static char *slot_and_name(const SbChange *change, const SbEntry *entry)
{
    return g_strdup_printf("%d %u %s", change->list, change->slot, entry->name);
}

static char *slot_and_number(const SbChange *change, const SbEntry *entry)
{
    return g_strdup_printf("%d %u %s", change->list, change->slot,
                           *entry->number ? entry->number : entry->name);
}

static void pair_up(Tally *tally, KeyFunc key_of)
{
    g_autoptr(GHashTable) waiting =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)g_queue_free);

    for (guint i = 0; i < tally->changes->len; i++) {
        const SbChange *change = tally->changes->pdata[i];

        if (!change->before || tally->survives[i])
            continue;

        g_autofree char *key = key_of(change, change->before);

        if (!g_hash_table_contains(waiting, key))
            g_hash_table_insert(waiting, g_strdup(key), g_queue_new());
        g_queue_push_tail(g_hash_table_lookup(waiting, key), GUINT_TO_POINTER(i));
    }
    for (guint i = 0; i < tally->changes->len; i++) {
        const SbChange *change = tally->changes->pdata[i];
        g_autofree char *key = change->after && !tally->origins[i] ? key_of(change, change->after) : NULL;
        GQueue *alike = key ? g_hash_table_lookup(waiting, key) : NULL;

        if (!alike || g_queue_is_empty(alike))
            continue;

        guint origin = GPOINTER_TO_UINT(g_queue_pop_head(alike));

        tally->origins[i] = tally->changes->pdata[origin];
        tally->survives[origin] = TRUE;
    }
}

static SbEvent event_for(const SbEntry *before, const SbEntry *after)
{
    if (!before)
        return SB_EVENT_ADDED;
    if (!after)
        return SB_EVENT_DELETED;
    return sb_entry_differences(before, after) ? SB_EVENT_CHANGED : SB_EVENT_MOVED;
}

static void tell(SbReport *report, const SbChange *change, SbEntry *before, SbEntry *after, gboolean reveal)
{
    gboolean secret = sb_entry_is_secret(before, reveal) || sb_entry_is_secret(after, reveal);
    const SbEntry *entry = after ? after : before;
    g_autofree char *summary = sb_entry_summary(entry);

    sb_report_add(report, &(SbReportItem){.event = event_for(before, after),
                                          .list = sb_list_name(change->list),
                                          .slot = change->slot,
                                          .name = entry->name,
                                          .value = summary,
                                          .before = before,
                                          .after = after,
                                          .withheld = secret});
}

void sb_tally_changes(SbReport *report, const GPtrArray *changes, gboolean reveal)
{
    static const KeyFunc surest_first[] = {every_value, name_and_number, slot_and_name, slot_and_number};
    g_autofree const SbChange **origins = g_new0(const SbChange *, changes->len);
    g_autofree gboolean *survives = g_new0(gboolean, changes->len);
    Tally tally = {.changes = changes, .origins = origins, .survives = survives};

    for (gsize i = 0; i < G_N_ELEMENTS(surest_first); i++)
        pair_up(&tally, surest_first[i]);
    for (guint i = 0; i < changes->len; i++) {
        const SbChange *change = changes->pdata[i];

        if (change->before && !survives[i])
            tell(report, change, change->before, NULL, reveal);
        if (change->after)
            tell(report, change, origins[i] ? origins[i]->before : NULL, change->after, reveal);
    }
}
