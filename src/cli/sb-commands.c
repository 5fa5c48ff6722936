#include "sb-commands.h"

#include "sb-command-backup.h"
#include "sb-command-check.h"
#include "sb-command-diagnose.h"
#include "sb-command-edit.h"
#include "sb-command-erase.h"
#include "sb-command-export.h"
#include "sb-command-import.h"
#include "sb-command-info.h"
#include "sb-command-list.h"
#include "sb-command-messages.h"
#include "sb-command-pin.h"
#include "sb-command-purge.h"
#include "sb-command-readers.h"
#include "sb-command-recover.h"
#include "sb-command-restrict.h"
#include "sb-command-setting.h"
#include "sb-command-state.h"
#include "sb-command-tidy.h"
#include "sb-command-undo.h"
#include "sb-print.h"
#include "sb-text-table.h"

#include <glib/gi18n.h>

#define ANY G_MAXUINT
#define FIELDS "name number second-name extra-number email group subaddress smsc apn capability kind"

typedef enum {
    READS,
    WRITES
} Effect;

typedef struct {
    const char *name, *usage;
    gboolean (*run)(SbCli *cli, GError **error);
    Effect effect;
    guint min_args, max_args;
    const char *options, *help;
} Command;

static const Command commands[] = {
    {"readers", "", sb_command_readers, READS, 0, 0, "ports", N_("Show the readers and their state")},
    {"info", "", sb_command_info, READS, 0, 0, "",
     N_("Show the card’s identity, lists, room and tries left")},
    {"list", "[LIST]", sb_command_list, READS, 0, 1, "hidden group", N_("Show a list’s entries")},
    {"add", "LIST FIELDS", sb_command_edit_add, WRITES, 1, 1, FIELDS, N_("Add an entry")},
    {"edit", "LIST SLOT FIELDS", sb_command_edit_change, WRITES, 2, 2, FIELDS " hidden",
     N_("Change an entry; an empty value clears a field")},
    {"delete", "LIST SLOT…", sb_command_edit_delete, WRITES, 2, ANY, "hidden", N_("Delete entries")},
    {"clear", "LIST", sb_command_edit_clear, WRITES, 1, 1, "hidden", N_("Delete all of a list’s entries")},
    {"hide", "LIST SLOT…", sb_command_edit_hide, WRITES, 2, ANY, "hidden", N_("Hide contacts")},
    {"unhide", "LIST SLOT…", sb_command_edit_hide, WRITES, 2, ANY, "hidden", N_("Stop hiding contacts")},
    {"group", "list|add|rename|delete [NAME] [NEW]", sb_command_edit_group, WRITES, 1, 3, "from",
     N_("Manage groups of contacts")},
    {"fdn",
     "on | off | status | check NUMBER | check --apn NAME | disable SLOT… | disabled | enable ID… | forget ID… | "
     "profile list | profile save|show|delete NAME | profile export NAME FILE | apply PROFILE | compare PROFILE",
     sb_command_restrict, WRITES, 1, ANY,
     "subaddress sms smsc apn add name from partial each codes log count columns encoding",
     N_("Switch fixed dialling and its entries, use profiles, or try a number")},
    {"bdn", "on | off | status | disable SLOT… | disabled | enable ID… | forget ID…", sb_command_restrict,
     WRITES, 1, ANY, "", N_("Switch barred numbers and their entries")},
    {"messages", SB_COMMAND_MESSAGES_USAGE, sb_command_messages, WRITES, 1, ANY, "deleted names format",
     N_("Show, delete or export text messages")},
    {"get",
     "spn|spdi|ad|mms|solsa|lsa|forbidden|preferred|preferred-2g|operator-preferred|home|equivalent|smsc|"
     "services|location|indicators [N]",
     sb_command_setting_get, READS, 1, 2, "", N_("Show a setting")},
    {"set", "SETTING [N] KEY=VALUE…", sb_command_setting_set, WRITES, 2, ANY, "",
     N_("Change a setting, by the keys that “get” shows")},
    {"forget-network", "", sb_command_state_forget_network, WRITES, 0, 0, "",
     N_("Forget where the card was last used")},
    {"clear-indicators", "", sb_command_state_clear_indicators, WRITES, 0, 0, "",
     N_("Turn off the phone’s icons for voicemail and forwarded calls")},
    {"pin", "change|enable|disable|unblock", sb_command_pin, WRITES, 1, 1, "pin2 hidden-key",
     N_("Manage the PIN or PIN2")},
    {"import", "FILE…", sb_command_import, WRITES, 1, ANY,
     "to encoding columns transliterate fax partial hidden",
     N_("Add the contacts in files, folders or zip archives")},
    {"export", "FILE", sb_command_export, READS, 1, 1, "from format slots hidden",
     N_("Save a list as vCard or CSV")},
    {"tidy", "duplicates | international COUNTRY | prefix OLD NEW | sort", sb_command_tidy, WRITES, 1, 3,
     "from trunk-prefix hidden", N_("Merge duplicates, rewrite numbers or sort the slots")},
    {"backup", "FILE", sb_command_backup_save, READS, 1, 1, "partial lift-fdn",
     N_("Save the card’s lists, messages and settings to a file")},
    {"restore", "FILE", sb_command_backup_restore, WRITES, 1, 1, "only merge partial hidden",
     N_("Put a backup onto this card")},
    {"copy", "--to-reader NAME|N", sb_command_backup_copy, WRITES, 0, 0,
     "to-reader only merge partial lift-fdn hidden", N_("Copy this card to the one in another reader")},
    {"erase-personal-data", "", sb_command_erase, WRITES, 0, 0, "backup",
     N_("Erase contacts, messages, call logs and locations for good")},
    {"check", "", sb_command_check, WRITES, 0, 0, "repair hidden",
     N_("Look for damage that phones have left behind")},
    {"diagnose", "FILE", sb_command_diagnose, READS, 1, 1, "",
     N_("Describe the card for a bug report, with nothing personal")},
    {"recover", "", sb_command_recover, WRITES, 0, 0, "roll-back discard",
     N_("Finish a change that was interrupted")},
    {"undo", "[--list|--forget]", sb_command_undo, WRITES, 0, 0, "list forget all partial",
     N_("Take back the last change")},
    {"redo", "", sb_command_undo, WRITES, 0, 0, "partial", N_("Make the change that was last undone again")},
    {"purge", "", sb_command_purge, WRITES, 0, 0, "", N_("Free the extension records that nothing uses")},
};

static void print_help(void)
{
    g_autoptr(SbTextTable) table = sb_text_table_new(3);

    sb_print("%s", _("Usage: simbookctl [OPTIONS] COMMAND"));
    sb_print("%s", _("Edit a SIM card’s phonebook and settings through a card reader or a modem."));
    sb_print("%s", "");
    sb_print("%s", _("Commands:"));
    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++)
        sb_text_table_add(table, "", commands[i].name, _(commands[i].help));
    sb_text_table_print(table);
    sb_print("%s", "");
    sb_print("%s", _("Options:"));
    sb_options_print(NULL);
    sb_print("%s", "");
    sb_print(_("Lists: %s"), "contacts, local, gsm, fdn, bdn, sdn, own, mailbox, incoming, outgoing");
    sb_print(
        _("Codes are asked for on the terminal, or taken from %s."),
        "SIMBOOK_PIN, SIMBOOK_PIN2, SIMBOOK_ADM, SIMBOOK_PUK, SIMBOOK_PUK2, SIMBOOK_NEW_PIN, SIMBOOK_HIDDEN_KEY");
    sb_print(
        "%s",
        _("Exit codes: 0 done, 1 the answer is no, 2 bad usage or input, 3 no card or no such list, 4 a code is missing, wrong or blocked, 5 no room, 6 failed."));
    sb_print(_("Example: %s"), "simbookctl add contacts --name Taxi --number '+44 7700 900123'");
}

static void print_command_help(const Command *command)
{
    sb_print(_("Usage: simbookctl %s %s"), command->name, command->usage);
    sb_print("%s", _(command->help));
    if (*command->options) {
        sb_print("%s", "");
        sb_options_print(command->options);
    }
}

static gboolean may_write(const Command *command, const SbCli *cli)
{
    static const char *const questions[] = {"status",  "check",   "list", "disabled",
                                            "profile", "compare", NULL};

    if (command->run == sb_command_restrict || command->run == sb_command_edit_group)
        return cli->options.add || !g_strv_contains(questions, cli->args[0]);
    if (command->run == sb_command_messages)
        return !g_str_equal(cli->args[0], "list") && !g_str_equal(cli->args[0], "export");
    if (command->run == sb_command_check)
        return cli->options.repair;
    if (command->run == sb_command_undo)
        return !cli->options.list;
    return command->effect == WRITES || cli->options.lift_fdn;
}

gboolean sb_commands_dispatch(SbCli *cli, GError **error)
{
    char **words = cli->options.words;
    const Command *command = NULL;

    for (gsize i = 0; words && i < G_N_ELEMENTS(commands); i++)
        if (g_str_equal(words[0], commands[i].name))
            command = &commands[i];
    if (cli->options.help || cli->options.version) {
        cli->printed = TRUE;
        sb_print_set_quiet(FALSE);
        if (cli->options.version)
            sb_print("simbookctl %s", PACKAGE_VERSION);
        else if (command)
            print_command_help(command);
        else
            print_help();
        return TRUE;
    }
    if (!words)
        return SB_CLI_FAIL(error, USAGE, _("No command was given. “simbookctl --help” lists them."));
    if (!command)
        return SB_CLI_FAIL(error, USAGE, _("There is no command “%s”. “simbookctl --help” lists them."),
                           words[0]);
    cli->args = words + 1;
    cli->n_args = g_strv_length(cli->args);
    if (cli->n_args < command->min_args || cli->n_args > command->max_args)
        return sb_cli_fail_usage(command->name, command->usage, error);
    cli->may_write = may_write(command, cli);
    if (!sb_options_check(&cli->options, command->name, command->options, error))
        return FALSE;
    return command->run(cli, error);
}
