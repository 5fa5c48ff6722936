#include "sb-history.h"

#include "sb-document.h"
#include "sb-session-error.h"
#include "sb-witnessed-plan.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <string.h>

#define FORMAT "simbook-history"
#define VERSION 1
#define IN_MEMORY_MAX 100
#define LIFETIME (SB_HISTORY_DAYS * G_TIME_SPAN_DAY)

/* A file is called PREFIX.undo-TIME or PREFIX.redo-TIME. */
static const char *const endings[] = {[SB_UNDO] = ".undo-", [SB_REDO] = ".redo-"};

struct SbHistory {
    char *prefix;
    gboolean lasting;
    GPtrArray *in_memory; /* SbPastChange */
};

static SbPastChange *change_new(gint64 time, SbDirection direction, const SbPlan *plan, GPtrArray *witnesses)
{
    SbPastChange *change = g_new(SbPastChange, 1);

    *change = (SbPastChange){.time = time,
                             .direction = direction,
                             .plan = sb_plan_slice(plan, 0, plan->steps->len, /* reversed */ FALSE),
                             .witnesses = g_ptr_array_ref(witnesses)};
    return change;
}

static void change_free(gpointer data)
{
    SbPastChange *change = data;

    sb_plan_free(change->plan);
    g_ptr_array_unref(change->witnesses);
    g_free(change);
}

SbHistory *sb_history_new(const char *prefix)
{
    SbHistory *history = g_new(SbHistory, 1);

    *history = (SbHistory){.prefix = g_strdup(prefix),
                           .lasting = TRUE,
                           .in_memory = g_ptr_array_new_with_free_func(change_free)};
    return history;
}

void sb_history_free(SbHistory *history)
{
    g_ptr_array_unref(history->in_memory);
    g_free(history->prefix);
    g_free(history);
}

void sb_history_set_lasting(SbHistory *history, gboolean lasting)
{
    history->lasting = lasting;
}

static char *filename_of(const SbHistory *history, SbDirection direction, gint64 time)
{
    return g_strdup_printf("%s%s%" G_GINT64_FORMAT, history->prefix, endings[direction], time);
}

/* The time in the name of a file of this direction; or 0. What is left of an interrupted save has more after
 * it. */
static gint64 time_in_name(const char *name, SbDirection direction, gboolean *whole)
{
    const char *ending = strstr(name, endings[direction]);
    char *rest = NULL;
    gint64 time = ending ? g_ascii_strtoll(ending + strlen(endings[direction]), &rest, 10) : 0;

    *whole = rest && !*rest;
    return time;
}

static gboolean has_expired(const char *filename, gint64 time)
{
    GStatBuf status;

    if (g_stat(filename, &status) == 0)
        time = MIN(time, (gint64)status.st_mtime * G_USEC_PER_SEC);
    return g_get_real_time() - time > LIFETIME;
}

typedef enum {
    EXPIRED,
    ALL
} Which;

static guint delete_files(const char *folder, Which which)
{
    g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);
    guint count = 0;

    for (const char *name; dir && (name = g_dir_read_name(dir));) {
        g_autofree char *filename = g_build_filename(folder, name, NULL);
        gboolean whole;
        gint64 time = MAX(time_in_name(name, SB_UNDO, &whole), time_in_name(name, SB_REDO, &whole));

        if (time > 0 && (which == ALL || has_expired(filename, time)))
            count += g_unlink(filename) == 0;
    }
    return count;
}

void sb_history_expire_all(const char *folder)
{
    delete_files(folder, EXPIRED);
}

guint sb_history_forget_all(const char *folder)
{
    return delete_files(folder, ALL);
}

static int latest_first(gconstpointer a, gconstpointer b)
{
    gint64 x = *(const gint64 *)a, y = *(const gint64 *)b;

    return (x < y) - (x > y);
}

static void find_files(const SbHistory *history, SbDirection direction, GArray *times)
{
    g_autofree char *folder = g_path_get_dirname(history->prefix);
    g_autofree char *start = g_path_get_basename(history->prefix);

    sb_history_expire_all(folder);

    g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);

    for (const char *name; dir && (name = g_dir_read_name(dir));) {
        gboolean whole;
        gint64 time = time_in_name(name, direction, &whole);

        if (time > 0 && whole && g_str_has_prefix(name, start))
            g_array_append_val(times, time);
    }
}

/* Of the changes on disk and in memory, the latest first. */
static GArray *find_times(const SbHistory *history, SbDirection direction)
{
    GArray *times = g_array_new(FALSE, FALSE, sizeof(gint64));

    for (guint i = 0; i < history->in_memory->len; i++) {
        const SbPastChange *change = history->in_memory->pdata[i];

        if (change->direction == direction)
            g_array_append_val(times, change->time);
    }
    if (history->prefix)
        find_files(history, direction, times);
    g_array_sort(times, latest_first);
    return times;
}

gboolean sb_history_has(SbHistory *history, SbDirection direction)
{
    g_autoptr(GArray) times = find_times(history, direction);

    return times->len > 0;
}

static SbPastChange *find_in_memory(const SbHistory *history, SbDirection direction, gint64 time)
{
    for (guint i = 0; i < history->in_memory->len; i++) {
        SbPastChange *change = history->in_memory->pdata[i];

        if (change->time == time && change->direction == direction)
            return change;
    }
    return NULL;
}

static void parse_premises(JsonArray *premises, SbPlan *plan)
{
    for (guint i = 0; premises && i < json_array_get_length(premises); i++) {
        const char *path = sb_document_string(json_array_get_element(premises, i));

        if (path && sb_path_is_valid(path))
            g_ptr_array_add(plan->premises, (gpointer)g_intern_string(path));
    }
}

static SbPastChange *load(const SbHistory *history, SbDirection direction, gint64 time, GError **error)
{
    const SbPastChange *held = find_in_memory(history, direction, time);

    if (held)
        return change_new(time, direction, held->plan, held->witnesses);

    g_autofree char *filename = filename_of(history, direction, time);
    g_autoptr(GBytes) text = sb_disk_read(filename, SB_DOCUMENT_MAX_MIB, error);
    g_autoptr(JsonObject) object = text ? sb_document_parse(text, FORMAT, VERSION, error) : NULL;
    g_autoptr(GPtrArray) witnesses = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(SbPlan) plan = object ? sb_witnessed_plan_parse(object, witnesses) : NULL;

    if (object && !plan)
        sb_session_error_damaged_file(error);
    if (!plan) {
        g_autofree char *name = g_filename_display_name(filename);
        /* Translators: %s is a file name. A sentence that says why follows. */
        g_autofree char *start = g_strdup_printf(_("The change that is kept in “%s” cannot be used."), name);

        g_prefix_error(error, "%s ", start);
        return NULL;
    }
    parse_premises(sb_document_array(json_object_get_member(object, "premises")), plan);
    return change_new(time, direction, plan, witnesses);
}

GPtrArray *sb_history_list(SbHistory *history, SbDirection direction, guint count, GError **error)
{
    g_autoptr(GArray) times = find_times(history, direction);
    g_autoptr(GPtrArray) changes = g_ptr_array_new_with_free_func(change_free);

    for (guint i = 0; i < MIN(count, times->len); i++) {
        SbPastChange *change = load(history, direction, g_array_index(times, gint64, i), error);

        if (!change)
            return NULL;
        g_ptr_array_add(changes, change);
    }
    return g_steal_pointer(&changes);
}

static void remove_at(SbHistory *history, SbDirection direction, gint64 time)
{
    SbPastChange *held = find_in_memory(history, direction, time);
    g_autofree char *filename = held ? NULL : filename_of(history, direction, time);

    if (held)
        g_ptr_array_remove(history->in_memory, held);
    else
        g_unlink(filename);
}

void sb_history_remove(SbHistory *history, const SbPastChange *change)
{
    remove_at(history, change->direction, change->time);
}

/* Returns how many it removed. */
static guint keep_latest(SbHistory *history, SbDirection direction, guint count)
{
    g_autoptr(GArray) times = find_times(history, direction);

    for (guint i = count; i < times->len; i++)
        remove_at(history, direction, g_array_index(times, gint64, i));
    return times->len - MIN(count, times->len);
}

guint sb_history_clear(SbHistory *history, SbDirection direction)
{
    return keep_latest(history, direction, 0);
}

static gboolean save(const SbHistory *history, const SbPastChange *change, GError **error)
{
    g_autoptr(JsonObject) object = sb_document_new(FORMAT, VERSION);
    g_autofree char *filename = filename_of(history, change->direction, change->time);
    g_autofree char *folder = g_path_get_dirname(filename);
    JsonArray *premises = json_array_new();

    sb_witnessed_plan_print(object, change->plan, change->witnesses);
    for (guint i = 0; i < change->plan->premises->len; i++)
        json_array_add_string_element(premises, change->plan->premises->pdata[i]);
    json_object_set_array_member(object, "premises", premises);

    g_autofree char *text = sb_document_print(object);

    g_mkdir_with_parents(folder, 0700);
    return sb_disk_write(filename, text, strlen(text), error);
}

gboolean sb_history_add(SbHistory *history, SbDirection direction, const SbPlan *plan, GPtrArray *witnesses,
                        GError **error)
{
    g_autoptr(GArray) times = find_times(history, direction);
    /* The clock may have been set back. */
    gint64 time = MAX(g_get_real_time(), times->len > 0 ? g_array_index(times, gint64, 0) + 1 : 0);
    SbPastChange *change = change_new(time, direction, plan, witnesses);
    gboolean to_disk = history->prefix && history->lasting;
    gboolean saved = to_disk && save(history, change, error);

    if (saved) {
        change_free(change);
        keep_latest(history, direction, SB_HISTORY_MAX);
        return TRUE;
    }
    g_ptr_array_add(history->in_memory, change);
    if (history->in_memory->len > IN_MEMORY_MAX)
        g_ptr_array_remove_index(history->in_memory, 0);
    return !to_disk;
}
