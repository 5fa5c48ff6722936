#include "sb-command-edit.h"

#include "sb-cli-change.h"
#include "sb-cli-run.h"
#include "sb-cli-tell.h"
#include "sb-edit.h"
#include "sb-entry-normalize.h"
#include "sb-entry-typed.h"
#include "sb-fdn-rule.h"
#include "sb-label.h"
#include "sb-print.h"

#include <glib/gi18n.h>
#include <string.h>

static SbFields take_text(char **target, const char *value, SbFields field)
{
    if (value)
        sb_take_string(target, g_strdup(value));
    return value ? field : 0;
}

static SbFields take_strings(GPtrArray *target, char **values, SbFields field)
{
    for (char **value = values; value && *value; value++)
        g_ptr_array_add(target, g_strdup(*value));
    return values ? field : 0;
}

/* The last '=' before any parameters of a tel: URI, such as ";ext=12"; or NULL. */
static const char *find_label_end(const char *value)
{
    const char *uri = strstr(value, "tel:");

    return g_strrstr_len(value, uri ? uri - value : -1, "=");
}

/* Adds an entry with the fields that the options give. */
static void take_fields(const SbOptions *options, SbEdit *edit)
{
    SbEntry *entry = sb_entry_new();

    g_ptr_array_add(edit->entries, entry);
    edit->fields = take_text(&entry->name, options->name, SB_FIELD_NAME) |
                   take_text(&entry->number, options->number, SB_FIELD_NUMBER) |
                   take_text(&entry->second_name, options->second_name, SB_FIELD_SECOND_NAME) |
                   take_text(&entry->subaddress, options->subaddress, SB_FIELD_SUBADDRESS) |
                   take_text(&entry->smsc, options->smsc, SB_FIELD_SMSC) |
                   take_text(&entry->apn, options->apn, SB_FIELD_APN) |
                   take_text(&entry->capability, options->capability, SB_FIELD_CAPABILITY) |
                   take_text(&entry->kinds, options->kind, SB_FIELD_KINDS) |
                   take_strings(entry->emails, options->emails, SB_FIELD_EMAILS) |
                   take_strings(entry->groups, options->groups, SB_FIELD_GROUPS);
    for (char **value = options->extra_numbers; value && *value; value++) {
        const char *equals = find_label_end(*value);
        g_autofree char *label = g_strndup(*value, equals ? equals - *value : 0);

        sb_entry_add_number(entry, equals ? equals + 1 : *value, label);
        edit->fields |= SB_FIELD_EXTRA_NUMBERS;
    }
    sb_entry_typed_tidy(entry, NULL);
}

/* An edit of the list and slots in the arguments. */
static SbEdit *parse_edit(SbCli *cli, SbEditKind kind, GError **error)
{
    g_autoptr(SbEdit) edit = sb_edit_new(kind, SB_LIST_CONTACTS);

    if (!sb_cli_parse_list(cli->args[0], &edit->list, error))
        return NULL;
    for (guint i = 1; i < cli->n_args; i++) {
        gboolean repeated = FALSE;
        guint slot;

        if (!sb_cli_parse_index(cli->args[i], &slot, error))
            return NULL;
        for (guint j = 0; j < edit->slots->len; j++)
            repeated |= g_array_index(edit->slots, guint, j) == slot;
        if (!repeated)
            g_array_append_val(edit->slots, slot);
    }
    json_object_set_string_member(cli->result, "list", sb_list_name(edit->list)->name);
    return g_steal_pointer(&edit);
}

static gboolean reveal_job(SbJob *job, gpointer data, GError **error)
{
    return sb_job_reveal(job, /* reveal */ TRUE, error);
}

static gboolean prepare(SbCli *cli, GError **error)
{
    if (!cli->options.hidden)
        return TRUE;
    return sb_cli_run(cli, reveal_job, NULL, error);
}

static gboolean write_edit(SbCli *cli, SbEdit *edit, GError **error)
{
    if (!prepare(cli, error))
        return FALSE;
    if (!sb_cli_run(cli, sb_edit_write, edit, error))
        return FALSE;
    if (edit->slots->len != 1)
        return sb_cli_change_report(cli, edit->title, error);

    guint slot = g_array_index(edit->slots, guint, 0);
    /* Translators: %s says what was done, such as: Added “Taxi” */
    g_autofree char *message = g_strdup_printf(_("%s (slot %u)"), edit->title, slot);

    json_object_set_int_member(cli->result, "slot", slot);
    return sb_cli_change_report(cli, message, error);
}

static gboolean write_fields(SbCli *cli, SbEditKind kind, GError **error)
{
    g_autoptr(SbEdit) edit = parse_edit(cli, kind, error);

    if (!edit)
        return FALSE;
    take_fields(&cli->options, edit);
    if (!edit->fields)
        return SB_CLI_FAIL(error, USAGE, _("Give at least one field, such as --name or --number."));
    /* Bad input is refused before any key is asked for. */
    if (!sb_entry_normalize(edit->entries->pdata[0], edit->fields & ~(SB_FIELD_NAME | SB_FIELD_SECOND_NAME),
                            error))
        return FALSE;
    sb_entry_typed_warn(edit->entries->pdata[0], cli->report);
    if (edit->list == SB_LIST_FDN)
        sb_fdn_rule_warn_if_broad(edit->entries->pdata[0], cli->report);
    if (!write_edit(cli, edit, error))
        return FALSE;
    if (sb_entry_fields(edit->entries->pdata[0]) & (SB_FIELD_SMSC | SB_FIELD_APN))
        sb_print_notice(
            "%s",
            _("Later editions of the standard dropped message centres and access points from fixed dialling, so a phone may ignore them."));
    return TRUE;
}

gboolean sb_command_edit_add(SbCli *cli, GError **error)
{
    return write_fields(cli, SB_EDIT_ADD, error);
}

gboolean sb_command_edit_change(SbCli *cli, GError **error)
{
    return write_fields(cli, SB_EDIT_CHANGE, error);
}

gboolean sb_command_edit_delete(SbCli *cli, GError **error)
{
    g_autoptr(SbEdit) edit = parse_edit(cli, SB_EDIT_DELETE, error);

    if (!edit)
        return FALSE;
    return write_edit(cli, edit, error);
}

static gboolean has_passed_over_an_entry(const SbReport *report)
{
    for (guint i = 0; i < sb_report_length(report); i++)
        if (sb_report_item(report, i)->event == SB_EVENT_SLOT_PASSED_OVER)
            return TRUE;
    return FALSE;
}

gboolean sb_command_edit_clear(SbCli *cli, GError **error)
{
    g_autoptr(SbEdit) edit = parse_edit(cli, SB_EDIT_CLEAR, error);

    if (!edit)
        return FALSE;
    if (!prepare(cli, error))
        return FALSE;
    if (!sb_cli_run(cli, sb_edit_plan, edit, error))
        return FALSE;

    g_autofree char *question = g_strdup_printf(_("Delete every entry of “%s”?"), sb_list_title(edit->list));

    sb_cli_tell_rewind(cli, 0);
    cli->has_report = TRUE;
    if (!sb_cli_change_confirm(cli, question, error))
        return FALSE;
    if (!write_edit(cli, edit, error))
        return FALSE;
    if (has_passed_over_an_entry(cli->report))
        return SB_CLI_FAIL(error, FAILED,
                           _("The list is not empty, because a worn-out slot cannot be erased."));
    return TRUE;
}

gboolean sb_command_edit_hide(SbCli *cli, GError **error)
{
    g_autoptr(SbEdit) edit = parse_edit(cli, SB_EDIT_CHANGE, error);

    if (!edit)
        return FALSE;

    SbEntry *values = sb_entry_new();

    values->hidden = g_str_equal(cli->options.words[0], "hide");
    cli->options.hidden |= !values->hidden;
    edit->fields = SB_FIELD_HIDDEN;
    g_ptr_array_add(edit->entries, values);
    return write_edit(cli, edit, error);
}

static gboolean list_groups_job(SbJob *job, gpointer data, GError **error)
{
    SbCli *cli = data;
    SbListId id;

    if (!sb_cli_parse_list(cli->options.from, &id, error))
        return FALSE;

    g_autoptr(SbBook) book = sb_job_open(job, id, error);
    g_autoptr(GPtrArray) names = book ? sb_labels_list(book, SB_TAG_GAS) : NULL;

    if (!names || !sb_job_is_sound(job, error))
        return FALSE;
    for (guint i = 0; i < names->len; i++)
        sb_print("%s", (const char *)names->pdata[i]);
    json_object_set_array_member(cli->result, "groups", sb_json_from_strings(names));
    return TRUE;
}

gboolean sb_command_edit_group(SbCli *cli, GError **error)
{
    static const struct {
        const char *name;
        SbEditKind kind;
        guint n_args;
    } verbs[] = {{"add", SB_EDIT_ADD_GROUP, 2},
                 {"rename", SB_EDIT_RENAME_GROUP, 3},
                 {"delete", SB_EDIT_DELETE_GROUP, 2}};

    if (g_str_equal(cli->args[0], "list") && cli->n_args == 1)
        return sb_cli_run(cli, list_groups_job, cli, error);
    for (gsize i = 0; i < G_N_ELEMENTS(verbs); i++) {
        if (!g_str_equal(cli->args[0], verbs[i].name) || cli->n_args != verbs[i].n_args)
            continue;

        g_autoptr(SbEdit) edit = sb_edit_new(verbs[i].kind, SB_LIST_CONTACTS);

        edit->group = sb_options_to_utf8(cli->args[1], error);
        if (!edit->group)
            return FALSE;
        edit->new_group = sb_options_to_utf8(cli->args[cli->n_args - 1], error);
        if (!edit->new_group)
            return FALSE;
        if (!sb_cli_parse_list(cli->options.from, &edit->list, error))
            return FALSE;
        return write_edit(cli, edit, error);
    }
    return sb_cli_fail_usage("group", "list | add NAME | rename NAME NEW | delete NAME", error);
}
