#include "sb-options.h"

#include "sb-bytes.h"
#include "sb-cli-error.h"
#include "sb-text-table.h"

#include <glib/gi18n.h>

/* Values are taken as raw bytes, because GOption refuses UTF-8 in the C locale, where scripts often run. */
typedef enum {
    FLAG,
    TEXT,
    TEXTS,
    PATH
} Kind;

typedef enum {
    SOME_COMMANDS,
    GENERAL
} Scope;

#define AT(member) G_STRUCT_OFFSET(SbOptions, member)

static const struct {
    const char *name;
    Kind kind;
    glong offset;
    const char *value, *help;
    Scope scope;
} table[] = {
    {"reader", TEXT, AT(reader), "NAME|N",
     N_("Use this reader: part of its name, its number, serial:PATH or modem:PATH"), GENERAL},
    {"image", PATH, AT(image), "FILE", N_("Work on a backup, which is saved in place"), GENERAL},
    {"demo", FLAG, AT(demo), NULL, N_("Work on the demo card, whose changes are not kept"), GENERAL},
    {"json", FLAG, AT(json), NULL, N_("Print one JSON value"), GENERAL},
    {"dry-run", FLAG, AT(dry_run), NULL, N_("Print the plan and write nothing"), GENERAL},
    {"yes", FLAG, AT(yes), NULL, N_("Do not ask before large changes"), GENERAL},
    {"last-try", FLAG, AT(last_try), NULL, N_("Consent to spend a code’s last try"), GENERAL},
    {"no-history", FLAG, AT(no_history), NULL, N_("Do not keep changes on this computer for undo"), GENERAL},
    {"adm-ref", TEXT, AT(adm_ref), "HEX", N_("The ADM key’s reference, where the card does not name it"),
     GENERAL},
    {"help", FLAG, AT(help), NULL, N_("Show help, also for a single command"), GENERAL},
    {"version", FLAG, AT(version), NULL, N_("Show the version"), GENERAL},
    {"name", TEXT, AT(name), "TEXT", N_("The name")},
    {"number", TEXT, AT(number), "NUMBER",
     N_("Digits, “+”, “*”, “#”, “,” for a pause and “?” for any digit")},
    {"second-name", TEXT, AT(second_name), "TEXT", N_("A second name or nickname")},
    {"extra-number", TEXTS, AT(extra_numbers), "[LABEL=]NUMBER", N_("An additional number; can be repeated")},
    {"email", TEXTS, AT(emails), "ADDRESS", N_("An e-mail address; can be repeated")},
    {"group", TEXTS, AT(groups), "NAME", N_("A group; can be repeated")},
    {"subaddress", TEXT, AT(subaddress), "HEX", N_("The called party subaddress")},
    {"smsc", TEXT, AT(smsc), "NUMBER|any", N_("The message centre through which text messages go")},
    {"apn", TEXT, AT(apn), "NAME|any", N_("The access point for mobile data")},
    {"capability", TEXT, AT(capability), "HEX", N_("The capability record, beginning with its length")},
    {"kind", TEXT, AT(kind), "KIND,…",
     N_("What a mailbox number is for: voicemail, fax, email, other or video")},
    {"hidden", FLAG, AT(hidden), NULL, N_("Include hidden entries, which needs the hidden key")},
    {"sms", FLAG, AT(sms), NULL, N_("Check a text message instead of a call")},
    {"pin2", FLAG, AT(pin2), NULL, N_("Act on PIN2 instead of the PIN")},
    {"hidden-key", FLAG, AT(hidden_key), NULL, N_("Set or change the hidden key instead of the PIN")},
    {"to", TEXT, AT(to), "LIST", N_("The list to add to")},
    {"from", TEXT, AT(from), "LIST",
     N_("The list to use instead of the contacts; for a profile, the file to make it from")},
    {"encoding", TEXT, AT(encoding), "NAME", N_("The file’s encoding, such as windows-1252")},
    {"columns", TEXT, AT(columns), "ROLE,…", N_("What each column of a table holds; see the manual page")},
    {"transliterate", FLAG, AT(transliterate), NULL,
     N_("Spell a name in plain letters where it then fits whole")},
    {"fax", FLAG, AT(fax), NULL, N_("Import fax and pager numbers too")},
    {"partial", FLAG, AT(partial), NULL, N_("Go ahead although some entries do not fit or cannot be read")},
    {"merge", FLAG, AT(merge), NULL, N_("Add what the card lacks, and delete nothing")},
    {"lift-fdn", FLAG, AT(lift_fdn), NULL,
     N_("Turn fixed dialling off for a moment if it hides the contacts")},
    {"format", TEXT, AT(format), "FORMAT",
     N_("vcard, which is the one for phones; csv; or google-csv. For messages: xml, csv or text")},
    {"slots", TEXT, AT(slots), "SLOT,…", N_("Only the entries in these slots")},
    {"trunk-prefix", TEXT, AT(trunk_prefix), "DIGITS",
     N_("What national numbers begin with, if not the country’s usual")},
    {"only", TEXT, AT(only), "LIST,…", N_("Restore just these lists or settings")},
    {"to-reader", TEXT, AT(to_reader), "NAME|N", N_("The reader with the card to copy to")},
    {"ports", FLAG, AT(ports), NULL, N_("List the ports of serial readers and modems, without opening any")},
    {"repair", FLAG, AT(repair), NULL, N_("Repair what is found")},
    {"roll-back", FLAG, AT(roll_back), NULL, N_("Undo the interrupted change instead of finishing it")},
    {"discard", FLAG, AT(discard), NULL, N_("Forget the interrupted change and leave the card as it is")},
    {"add", FLAG, AT(add), NULL, N_("Also add the numbers that are offered for fixed dialling")},
    {"each", FLAG, AT(each), NULL, N_("Set up each card that is inserted, until Ctrl+C")},
    {"codes", PATH, AT(codes), "FILE", N_("With --each: a table with each card’s ICCID, PIN and PIN2")},
    {"log", PATH, AT(log), "FILE", N_("With --each: the CSV file to add the results to")},
    {"count", TEXT, AT(count), "N", N_("With --each: stop after this many cards")},
    {"deleted", FLAG, AT(deleted), NULL, N_("Include the messages that a phone has deleted but not erased")},
    {"names", FLAG, AT(names), NULL, N_("Show the names of contacts in place of their numbers")},
    {"backup", PATH, AT(backup), "FILE", N_("Save a backup to this file first")},
    {"list", FLAG, AT(list), NULL, N_("Show the changes that can be undone")},
    {"forget", FLAG, AT(forget), NULL, N_("Delete this card’s changes from this computer")},
    {"all", FLAG, AT(all), NULL, N_("With --forget: those of every card, with none in the reader")},
};

char *sb_options_to_utf8(const char *argument, GError **error)
{
    char *text = g_utf8_validate(argument, -1, NULL) ? g_strdup(argument)
                                                     : g_locale_to_utf8(argument, -1, NULL, NULL, NULL);

    if (!text)
        g_set_error(error, SB_CLI_ERROR, SB_EXIT_USAGE, _("The text is not valid Unicode."));
    return text;
}

static gboolean convert(char **value, GError **error)
{
    char *text = sb_options_to_utf8(*value, error);

    sb_take_string(value, text ? text : g_strdup(""));
    return text != NULL;
}

static gboolean convert_all(SbOptions *options, GError **error)
{
    for (gsize i = 0; i < G_N_ELEMENTS(table); i++) {
        gpointer member = G_STRUCT_MEMBER_P(options, table[i].offset);

        if (table[i].kind == TEXT && *(char **)member && !convert(member, error))
            return FALSE;
        if (table[i].kind != TEXTS)
            continue;
        for (char **value = *(char ***)member; value && *value; value++)
            if (!convert(value, error))
                return FALSE;
    }
    return TRUE;
}

gboolean sb_options_parse(SbOptions *options, char **argv, GError **error)
{
    static const GOptionArg types[] = {[FLAG] = G_OPTION_ARG_NONE,
                                       [TEXT] = G_OPTION_ARG_FILENAME,
                                       [TEXTS] = G_OPTION_ARG_FILENAME_ARRAY,
                                       [PATH] = G_OPTION_ARG_FILENAME};
    GOptionEntry entries[G_N_ELEMENTS(table) + 2] = {
        {.long_name = G_OPTION_REMAINING, .arg = G_OPTION_ARG_FILENAME_ARRAY, .arg_data = &options->words}};
    g_autoptr(GOptionContext) context = g_option_context_new(NULL);
    g_auto(GStrv) words = g_strdupv(argv);

    for (gsize i = 0; i < G_N_ELEMENTS(table); i++)
        entries[i + 1] = (GOptionEntry){.long_name = table[i].name,
                                        .short_name = table[i].offset == AT(help) ? 'h' : 0,
                                        .arg = types[table[i].kind],
                                        .arg_data = G_STRUCT_MEMBER_P(options, table[i].offset)};
    g_option_context_set_help_enabled(context, FALSE);
    g_option_context_add_main_entries(context, entries, NULL);
    if (!g_option_context_parse_strv(context, &words, error))
        return FALSE;
    return convert_all(options, error);
}

gboolean sb_options_ask_for_json(char **argv)
{
    for (char **word = argv; *word && !g_str_equal(*word, "--"); word++)
        if (g_str_equal(*word, "--json"))
            return TRUE;
    return FALSE;
}

void sb_options_clear(SbOptions *options)
{
    for (gsize i = 0; i < G_N_ELEMENTS(table); i++) {
        if (table[i].kind == TEXTS)
            g_strfreev(G_STRUCT_MEMBER(char **, options, table[i].offset));
        else if (table[i].kind != FLAG)
            g_free(G_STRUCT_MEMBER(char *, options, table[i].offset));
    }
    g_strfreev(options->words);
}

static gboolean is_among(const char *name, const char *names)
{
    g_auto(GStrv) all = g_strsplit(names, " ", -1);

    return g_strv_contains((const char *const *)all, name);
}

gboolean sb_options_check(SbOptions *options, const char *command, const char *allowed, GError **error)
{
    for (gsize i = 0; i < G_N_ELEMENTS(table); i++) {
        gboolean given = table[i].kind == FLAG ? G_STRUCT_MEMBER(gboolean, options, table[i].offset)
                                               : G_STRUCT_MEMBER(gpointer, options, table[i].offset) != NULL;

        if (given && table[i].scope != GENERAL && !is_among(table[i].name, allowed))
            return SB_CLI_FAIL(error, USAGE, _("The option --%s does not go with “%s”."), table[i].name,
                               command);
    }
    if (!!options->reader + !!options->image + !!options->demo > 1)
        return SB_CLI_FAIL(error, USAGE, _("Give only one of --reader, --image and --demo."));
    return TRUE;
}

void sb_options_print(const char *names)
{
    g_autoptr(SbTextTable) lines = sb_text_table_new(3);

    for (gsize i = 0; i < G_N_ELEMENTS(table); i++) {
        g_autofree char *usage = g_strjoin(" ", table[i].name, table[i].value, NULL);
        g_autofree char *option = g_strconcat("--", usage, NULL);

        if (names ? is_among(table[i].name, names) : table[i].scope == GENERAL)
            sb_text_table_add(lines, "", option, _(table[i].help));
    }
    sb_text_table_print(lines);
}
