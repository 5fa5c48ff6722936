#include "sb-command-toggle.h"

#include "sb-cli-change.h"
#include "sb-cli-run.h"
#include "sb-entry-text.h"
#include "sb-json.h"
#include "sb-print.h"
#include "sb-text-table.h"
#include "sb-toggle.h"

#include <glib/gi18n.h>

typedef struct {
    SbListId list;
    GPtrArray *kept;
} Listing;

static gboolean list_job(SbJob *job, gpointer data, GError **error)
{
    Listing *listing = data;

    g_clear_pointer(&listing->kept, g_ptr_array_unref);
    listing->kept = sb_toggle_list(job, listing->list, error);
    return listing->kept != NULL;
}

static gboolean run_list(SbCli *cli, SbListId list, GError **error)
{
    Listing listing = {.list = list};
    gboolean done = sb_cli_run(cli, list_job, &listing, error);
    g_autoptr(GPtrArray) all = listing.kept;

    if (!done)
        return FALSE;

    g_autoptr(SbTextTable) table = sb_text_table_new(2);
    JsonArray *entries = json_array_new();

    for (guint i = 0; i < all->len; i++) {
        const SbKept *kept = all->pdata[i];
        JsonObject *object = sb_json_from_entry(kept->entry);
        g_autofree char *id = g_strdup_printf("%u", kept->id);
        g_autofree char *summary = sb_entry_summary(kept->entry);

        json_object_remove_member(object, "slot");
        json_object_set_int_member(object, "id", kept->id);
        json_array_add_object_element(entries, object);
        sb_text_table_add(table, id, summary);
    }
    json_object_set_array_member(cli->result, "entries", entries);
    sb_text_table_print(table);
    sb_print_notice(ngettext("%u entry is switched off, and kept on this computer.",
                             "%u entries are switched off, and kept on this computer.", all->len),
                    all->len);
    sb_cli_warn_if_unfinished(cli);
    return TRUE;
}

static gboolean run_toggle(SbCli *cli, SbToggle *toggle, GError **error)
{
    for (guint i = 1; i < cli->n_args; i++) {
        guint number;

        if (!sb_cli_parse_index(cli->args[i], &number, error))
            return FALSE;
        g_array_append_val(toggle->numbers, number);
    }
    if (toggle->kind == SB_TOGGLE_FORGET &&
        !sb_cli_change_confirm(
            cli, _("These entries are not on the card, and this cannot be undone. Forget them?"), error))
        return FALSE;
    if (!sb_cli_run(cli, sb_toggle_run, toggle, error))
        return FALSE;

    JsonArray *results = json_array_new();

    for (guint i = 0; i < toggle->results->len; i++)
        json_array_add_int_element(results, g_array_index(toggle->results, guint, i));
    json_object_set_array_member(cli->result, toggle->kind == SB_TOGGLE_ON ? "slots" : "ids", results);
    if (toggle->kind != SB_TOGGLE_FORGET || cli->options.dry_run)
        return sb_cli_change_report(cli, toggle->title, error);
    sb_print_notice("%s", toggle->title);
    return TRUE;
}

gboolean sb_command_toggle(SbCli *cli, SbListId list, GError **error)
{
    const char *verb = cli->args[0];
    gboolean listing = g_str_equal(verb, "disabled");
    SbToggleKind kind = g_str_equal(verb, "disable") ? SB_TOGGLE_OFF : SB_TOGGLE_ON;

    if (listing != (cli->n_args == 1))
        return sb_cli_fail_usage(cli->options.words[0], "disable SLOT… | disabled | enable ID… | forget ID…",
                                 error);
    if (!sb_options_check(&cli->options, verb, "", error))
        return FALSE;
    if (listing)
        return run_list(cli, list, error);

    g_autoptr(SbToggle) toggle = sb_toggle_new(g_str_equal(verb, "forget") ? SB_TOGGLE_FORGET : kind, list);

    return run_toggle(cli, toggle, error);
}
