#include "sb-cli-connect.h"

#include "sb-device.h"
#include "sb-print.h"
#include "sb-prompt.h"
#include "sb-trouble.h"

#include <glib/gi18n.h>
#include <string.h>

static SbSession *open_card(const SbReader *reader, GError **error)
{
    /* A reader's state can lag, so it is the connection that decides. */
    SbTransport *transport = sb_pcsc_connect(reader->name, NULL, error);

    return transport ? sb_session_open(transport, reader->label, error) : NULL;
}

static const SbReader *find_reader(const GPtrArray *readers, const char *wanted, GError **error)
{
    g_autofree char *folded = g_utf8_casefold(wanted, -1);
    const SbReader *found = NULL;
    guint matches = 0;
    guint64 number;

    /* "01" is part of a name; a reader's number has no leading zero. */
    if (*wanted != '0' && g_ascii_string_to_unsigned(wanted, 10, 1, readers->len, &number, NULL))
        return readers->pdata[number - 1];
    for (guint i = 0; i < readers->len; i++) {
        const SbReader *reader = readers->pdata[i];
        g_autofree char *name = g_utf8_casefold(reader->label, -1);

        if (g_str_equal(name, folded))
            return reader;
        /* A lone digit is always meant as a number. */
        if (strstr(name, folded) && !(strlen(wanted) == 1 && g_ascii_isdigit(*wanted))) {
            found = reader;
            matches++;
        }
    }
    if (matches == 1)
        return found;
    if (matches > 1)
        g_set_error(error, SB_CLI_ERROR, SB_EXIT_USAGE,
                    _("Several readers match “%s”. “simbookctl readers” lists them."), wanted);
    else
        g_set_error(error, SB_CLI_ERROR, SB_EXIT_NO_CARD,
                    _("No reader matches “%s”. “simbookctl readers” lists them."), wanted);
    return NULL;
}

/* `*unidentified` gets the name of a reader whose card could be a second SIM. */
static SbSession *open_only_sim(GPtrArray *readers, char **unidentified, GError **error)
{
    g_autoptr(SbSession) session = NULL;
    g_autoptr(GHashTable) failures = sb_trouble_failures_new();

    for (guint i = 0; i < readers->len; i++) {
        const SbReader *reader = readers->pdata[i];
        GError *failure = NULL;
        g_autoptr(SbSession) next = reader->state == SB_READER_EMPTY ? NULL : open_card(reader, &failure);

        if (failure)
            g_hash_table_insert(failures, g_strdup(reader->name), failure);
        if (sb_trouble_hides_card(failure))
            sb_take_string(unidentified, g_strdup(reader->label));
        if (next && session) {
            g_set_error(
                error, SB_CLI_ERROR, SB_EXIT_USAGE,
                _("Several readers hold a SIM. Choose one with --reader; “simbookctl readers” lists them."));
            return NULL;
        }
        if (next)
            session = g_steal_pointer(&next);
    }
    if (!session)
        sb_trouble_explain(readers, failures, error);
    return g_steal_pointer(&session);
}

static GPtrArray *list_readers(GError **error)
{
    g_autoptr(GPtrArray) readers = sb_pcsc_list_readers(error);

    if (!readers)
        return NULL;
    if (readers->len == 0 && !sb_reader_check(NULL, error))
        return NULL;
    return g_steal_pointer(&readers);
}

gboolean sb_cli_connect_check_meant(const SbCli *cli, GError **error)
{
    if (!cli->unidentified)
        return TRUE;
    return SB_CLI_FAIL(
        error, USAGE,
        /* Translators: each %s is a reader's name. */
        _("There is a SIM in “%s”, but the card in “%s” is busy or does not answer, and may be the one you mean. Nothing was changed and no code was sent. Choose one with --reader."),
        sb_session_origin(cli->session), cli->unidentified);
}

static SbSession *open_unnamed(SbCli *cli, GError **error)
{
    g_autoptr(GPtrArray) readers = list_readers(error);

    if (!readers)
        return NULL;
    for (guint i = 0; i < readers->len; i++)
        if (g_strcmp0(((SbReader *)readers->pdata[i])->label, cli->other_reader) == 0)
            g_ptr_array_remove_index(readers, i);
    if (readers->len == 0) {
        sb_reader_check(&(SbReader){.state = SB_READER_EMPTY}, error);
        return NULL;
    }
    return open_only_sim(readers, &cli->unidentified, error);
}

static gboolean fail_same_card(GError **error)
{
    return SB_CLI_FAIL(error, USAGE,
                       _("A card cannot be copied to itself. With one reader, use “backup” and “restore”."));
}

static gboolean ask_to_borrow(const SbCli *cli, const GError *refusal, GError **error)
{
    if (cli->options.yes) {
        sb_print_notice("%s", refusal->message);
        return TRUE;
    }
    if (!sb_prompt_is_possible())
        /* Translators: %s is sentences on what taking a modem from the system does. */
        return SB_CLI_FAIL(error, USAGE, _("%s Give --yes to take it."), refusal->message);
    sb_print_notice("%s", refusal->message);
    if (!sb_prompt_confirm(_("Take the modem?")))
        return SB_CLI_FAIL(error, NO_CARD, _("The modem was left alone."));
    return TRUE;
}

static gboolean check_port(const char *name, const char *other, GError **error)
{
    g_autofree char *path = sb_port_name_path(name);
    g_autofree char *other_path = sb_port_name_kind(other) == SB_PORT_NONE ? NULL : sb_port_name_path(other);

    if (!*path)
        return SB_CLI_FAIL(
            error, USAGE,
            _("“%s” needs the path of a port after it. “simbookctl readers --ports” lists them."), name);
    if (other_path && sb_port_name_paths_agree(path, other_path))
        return fail_same_card(error);
    return TRUE;
}

static SbSession *open_port(const SbCli *cli, const char *name, const char *other, GError **error)
{
    g_autofree char *label = sb_port_name_label(name);
    g_autoptr(GError) local = NULL;

    if (!check_port(name, other, error))
        return NULL;

    SbTransport *transport = sb_device_connect(name, SB_DEVICE_IF_FREE, NULL, &local);

    if (g_error_matches(local, SB_CARD_ERROR, SB_CARD_ERROR_MANAGED)) {
        if (ask_to_borrow(cli, local, error))
            transport = sb_device_connect(name, SB_DEVICE_BORROW, NULL, error);
    } else if (local) {
        g_propagate_error(error, g_steal_pointer(&local));
    }
    return transport ? sb_session_open(transport, label, error) : NULL;
}

SbSession *sb_cli_connect_reader(const SbCli *cli, const char *wanted, const char *other, GError **error)
{
    if (sb_port_name_kind(wanted) != SB_PORT_NONE)
        return open_port(cli, wanted, other, error);

    g_autoptr(GPtrArray) readers = list_readers(error);
    const SbReader *reader = readers ? find_reader(readers, wanted, error) : NULL;
    g_autoptr(GError) failure = NULL;

    if (!reader)
        return NULL;
    if (g_strcmp0(reader->label, other) == 0) {
        fail_same_card(error);
        return NULL;
    }

    SbSession *session = open_card(reader, &failure);

    if (!session)
        g_propagate_error(error, sb_trouble_name_reader(failure, reader));
    return session;
}

gboolean sb_cli_connect_session(SbCli *cli, SbSession *session, GError **error)
{
    g_clear_pointer(&cli->session, sb_session_close);
    cli->session = session;
    sb_history_set_lasting(sb_session_history(session), !cli->options.no_history);
    if (!cli->options.adm_ref)
        return TRUE;
    return sb_session_set_adm_ref(session, cli->options.adm_ref, error);
}

gboolean sb_cli_connect(SbCli *cli, GError **error)
{
    const SbOptions *options = &cli->options;
    SbSession *session;

    if (cli->session)
        return TRUE;
    if (options->demo)
        session = sb_session_open_demo();
    else if (options->image && cli->may_write && !options->dry_run && !cli->other_reader)
        session = sb_session_open_file_locked(options->image, error);
    else if (options->image)
        session = sb_session_open_file(options->image, error);
    else if (options->reader)
        session = sb_cli_connect_reader(cli, options->reader, cli->other_reader, error);
    else
        session = open_unnamed(cli, error);
    if (!session || !sb_cli_connect_session(cli, session, error))
        return FALSE;
    if (cli->may_write && !options->dry_run)
        return sb_cli_connect_check_meant(cli, error);
    if (cli->unidentified)
        /* Translators: each %s is a reader's name. */
        sb_print_notice(_("Using the SIM in “%s”. The card in “%s” is busy or does not answer."),
                        sb_session_origin(session), cli->unidentified);
    return TRUE;
}

gboolean sb_cli_connect_find_reader(const char *wanted, char **name, GError **error)
{
    if (sb_port_name_kind(wanted) == SB_PORT_MODEM)
        return SB_CLI_FAIL(error, USAGE,
                           _("A modem cannot take card after card. Use a card reader, or leave out --each."));
    if (sb_port_name_kind(wanted) == SB_PORT_SERIAL) {
        *name = g_strdup(wanted);
        return check_port(wanted, NULL, error);
    }

    g_autoptr(GPtrArray) readers = list_readers(error);

    if (!readers || !wanted)
        return readers != NULL;

    const SbReader *reader = find_reader(readers, wanted, error);

    if (reader)
        *name = g_strdup(reader->name);
    return reader != NULL;
}
