#include "sb-command-info.h"

#include "sb-book-usage.h"
#include "sb-cli-run.h"
#include "sb-print.h"
#include "sb-summary.h"
#include "sb-text-table.h"

#include <glib/gi18n.h>

typedef struct {
    JsonObject *result;
    SbTextTable *table;
} Info;

static void add_fact(const Info *info, const char *key, const char *title, const char *value)
{
    if (!*value)
        return;
    json_object_set_string_member(info->result, key, value);
    sb_text_table_add(info->table, title, value);
}

static void add_tries(const Info *info, const int *tries, const SbPins *pins)
{
    static const char *const keys[] = {"pin", "puk", "pin2", "puk2"};
    JsonObject *object = json_object_new();

    json_object_set_boolean_member(info->result, "pin_enabled", pins->pin_enabled);
    json_object_set_boolean_member(info->result, "pin2_enabled", pins->pin2_enabled);
    json_object_set_boolean_member(info->result, "universal_pin", pins->pin_ref == SB_REF_UNIVERSAL_PIN);
    if (sb_pins_are_replaced(pins))
        sb_text_table_add(info->table, _("Ask for the PIN"), _("The universal PIN stands in for it"));
    else
        sb_text_table_add(info->table, _("Ask for the PIN"), pins->pin_enabled ? _("On") : _("Off"));
    sb_text_table_add(info->table, _("Ask for PIN2"), pins->pin2_enabled ? _("On") : _("Off"));
    for (gsize i = 0; i < G_N_ELEMENTS(keys); i++) {
        g_autofree char *text = sb_key_describe_tries(tries[i]);

        if (tries[i] == SB_TRIES_UNKNOWN)
            json_object_set_null_member(object, keys[i]);
        else
            json_object_set_int_member(object, keys[i], tries[i]);
        sb_text_table_add(info->table, sb_key_name(i), text);
    }
    json_object_set_object_member(info->result, "tries", object);
}

static void add_own_tries(const Info *info, int tries)
{
    g_autofree char *text = sb_key_describe_tries(tries);

    if (tries != SB_TRIES_UNKNOWN)
        json_object_set_int_member(json_object_get_object_member(info->result, "tries"), "own_pin", tries);
    sb_text_table_add(info->table, _("The Card’s Own PIN"), text);
}

static gboolean identity_job(SbJob *job, gpointer data, GError **error)
{
    const Info *info = data;
    const SbCard *card = sb_session_card(job->session);
    g_autofree char *provider = sb_summary_provider(job->image);
    int tries[SB_KEY_PUK2 + 1];
    SbPins pins;

    if (!sb_job_read_tries(job, tries, &pins, error))
        return FALSE;
    if (!sb_job_is_sound(job, error))
        return FALSE;
    /* Translators: the device that the card is put in. */
    add_fact(info, "reader", _("Reader"), sb_session_origin(job->session));
    /* Translators: of card: SIM or USIM. */
    add_fact(info, "type", _("Kind"), sb_summary_kind(job->image));
    /* Translators: the mobile network company. */
    add_fact(info, "provider", _("Provider"), provider);
    /* Translators: the serial number that is printed on a SIM. */
    add_fact(info, "iccid", _("Card Number (ICCID)"), card->iccid);
    if (sb_session_kind(job->session) == SB_SESSION_READER)
        add_fact(info, "atr", "ATR", card->transport->atr);
    if (sb_session_kind(job->session) != SB_SESSION_FILE)
        add_tries(info, tries, &pins);
    if (sb_pins_are_replaced(&pins))
        add_own_tries(info, sb_job_own_pin_tries(job));
    return TRUE;
}

static JsonObject *describe_list(const Info *info, SbBook *book, const SbPool *pools)
{
    JsonObject *object = json_object_new(), *room = json_object_new();

    json_object_set_int_member(object, "capacity", book->capacity);
    json_object_set_int_member(object, "name_bytes", (gint64)sb_book_set(book, 0)->name_size);
    if (!pools)
        sb_text_table_add(info->table, sb_list_title(book->id), _("Cannot be read now"));
    for (SbPoolId id = 0; pools && id < SB_N_POOLS; id++) {
        if (pools[id].total == 0)
            continue;

        g_autofree char *title = id == SB_POOL_SLOTS ? g_strdup(sb_list_title(book->id))
                                                     : g_strconcat("  ", sb_pool_title(id), NULL);
        g_autofree char *text = sb_pool_describe(pools[id]);
        JsonObject *pool = json_object_new();

        json_object_set_int_member(pool, "used", pools[id].used);
        json_object_set_int_member(pool, "total", pools[id].total);
        json_object_set_object_member(room, sb_pool_name(id), pool);
        sb_text_table_add(info->table, title, text);
    }
    if (pools)
        json_object_set_int_member(object, "used", pools[SB_POOL_SLOTS].used);
    json_object_set_object_member(object, "pools", room);
    return object;
}

static gboolean lists_job(SbJob *job, gpointer data, GError **error)
{
    const Info *info = data;
    g_autofree char *imsi = sb_summary_imsi(job->image);
    g_autoptr(GPtrArray) books = g_ptr_array_new_with_free_func((GDestroyNotify)sb_book_free);
    SbPool pools[SB_N_LISTS][SB_N_POOLS];

    for (SbListId id = 0; id < SB_N_LISTS; id++) {
        SbBook *book = sb_job_open(job, id, NULL);

        if (book) {
            g_ptr_array_add(books, book);
            sb_book_usage(book, pools[id]);
        }
    }

    SbHiddenKeyState hidden_key = sb_job_hidden_key_state(job);

    if (!sb_job_is_sound(job, error))
        return FALSE;
    if (hidden_key != SB_HIDDEN_KEY_ABSENT) {
        json_object_set_boolean_member(info->result, "hidden_key_set", hidden_key == SB_HIDDEN_KEY_SET);
        sb_text_table_add(info->table, sb_key_name(SB_KEY_HIDDEN),
                          hidden_key == SB_HIDDEN_KEY_SET ? _("On") : _("Not set"));
    }

    JsonObject *lists = json_object_new();

    /* Translators: the number by which the network knows the subscriber. */
    add_fact(info, "imsi", _("Subscriber Number (IMSI)"), imsi);
    for (guint i = 0; i < books->len; i++) {
        SbBook *book = books->pdata[i];

        json_object_set_object_member(
            lists, sb_list_name(book->id)->name,
            describe_list(info, book, sb_book_check_readable(book, NULL) ? pools[book->id] : NULL));
    }
    json_object_set_object_member(info->result, "lists", lists);
    return TRUE;
}

/* Reads the service table, which is under the PIN. */
static gboolean probe_job(SbJob *job, gpointer data, GError **error)
{
    sb_catalog_has_service(job->image, 1);
    return sb_job_is_sound(job, error);
}

gboolean sb_command_info(SbCli *cli, GError **error)
{
    g_autoptr(SbTextTable) table = sb_text_table_new(2);
    g_autoptr(GError) locked = NULL;
    Info info = {.result = cli->result, .table = table};

    /* The PIN comes first, so that the tries shown are those after it. The rest is of use without one. */
    if (!sb_cli_run(cli, probe_job, NULL, &locked) && sb_cli_error_exit_code(locked) != SB_EXIT_KEY) {
        g_propagate_error(error, g_steal_pointer(&locked));
        return FALSE;
    }
    if (!sb_cli_run(cli, identity_job, &info, error))
        return FALSE;
    if (!locked && !sb_cli_run(cli, lists_job, &info, error))
        return FALSE;
    json_object_set_boolean_member(cli->result, "locked", locked != NULL);
    json_object_set_boolean_member(cli->result, "unfinished_change", sb_session_has_journal(cli->session));
    sb_text_table_print(table);
    sb_cli_warn_if_unfinished(cli);
    if (locked && !cli->key_missing) {
        g_propagate_error(error, g_steal_pointer(&locked));
        return FALSE;
    }
    if (locked)
        sb_print_notice("%s", locked->message);
    return TRUE;
}
