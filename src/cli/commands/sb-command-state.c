#include "sb-command-state.h"

#include "sb-cli-change.h"
#include "sb-cli-run.h"
#include "sb-indicators.h"
#include "sb-location.h"
#include "sb-network-names.h"
#include "sb-print.h"
#include "sb-services.h"
#include "sb-tasks.h"
#include "sb-text-table.h"

#include <glib/gi18n.h>

static gboolean services_job(SbJob *job, gpointer result, GError **error)
{
    g_autoptr(GArray) services = sb_services_read(job->image, error);
    g_autoptr(SbTextTable) table = sb_text_table_new(2);

    if (!services)
        return FALSE;

    JsonArray *numbers = json_array_new();
    JsonObject *names = json_object_new();

    for (guint i = 0; i < services->len; i++) {
        const SbService *service = &g_array_index(services, SbService, i);
        g_autofree char *number = g_strdup_printf("%u", service->number);

        json_array_add_int_element(numbers, service->number);
        json_object_set_string_member(names, number, service->name);
        sb_text_table_add(table, number, service->name);
    }
    json_object_set_array_member(result, "services", numbers);
    json_object_set_object_member(result, "names", names);
    sb_text_table_print(table);
    return TRUE;
}

static void set_or_null(JsonObject *object, const char *key, const char *text)
{
    if (*text)
        json_object_set_string_member(object, key, text);
    else
        json_object_set_null_member(object, key);
}

static JsonObject *show_location(const SbLocation *location, SbTextTable *table)
{
    JsonObject *object = json_object_new();
    g_autofree char *names = sb_network_names_describe(location->network);

    json_object_set_string_member(object, "kind", location->name);
    json_object_set_string_member(object, "file", location->path);
    json_object_set_string_member(object, "state", sb_location_state_name(location->state));
    set_or_null(object, "network", location->network);
    set_or_null(object, "area", location->area);
    json_object_set_boolean_member(object, "has_identity", location->has_identity);
    sb_text_table_add(table, _(location->title), sb_location_state_title(location->state), location->network,
                      names);
    return object;
}

static gboolean location_job(SbJob *job, gpointer result, GError **error)
{
    g_autoptr(GArray) locations = sb_locations_read(job->image);
    g_autoptr(SbTextTable) table = sb_text_table_new(4);

    if (!sb_job_is_sound(job, error))
        return FALSE;
    if (locations->len == 0)
        return SB_MODEL_FAIL(error, UNAVAILABLE, _("This card does not store its last network."));

    JsonArray *array = json_array_new();

    for (guint i = 0; i < locations->len; i++)
        json_array_add_object_element(array, show_location(&g_array_index(locations, SbLocation, i), table));
    json_object_set_array_member(result, "locations", array);
    sb_text_table_print(table);
    return TRUE;
}

static gboolean indicators_job(SbJob *job, gpointer result, GError **error)
{
    SbIndicators indicators = sb_indicators_read(job->image);
    g_autoptr(SbTextTable) table = sb_text_table_new(2);

    if (!sb_job_is_sound(job, error) || !sb_indicators_check_offered(indicators, error))
        return FALSE;
    json_object_set_boolean_member(result, "voicemail", indicators.voicemail);
    json_object_set_boolean_member(result, "forwarding", indicators.forwarding);
    sb_text_table_add(table, _("Voicemail icon"), indicators.voicemail ? _("On") : _("Off"));
    sb_text_table_add(table, _("Forwarding icon"), indicators.forwarding ? _("On") : _("Off"));
    sb_text_table_print(table);
    return TRUE;
}

static SbJobFunc job_for(const char *name)
{
    if (g_str_equal(name, "services"))
        return services_job;
    if (g_str_equal(name, "location"))
        return location_job;
    return g_str_equal(name, "indicators") ? indicators_job : NULL;
}

gboolean sb_command_state_has(const char *name)
{
    return job_for(name) != NULL;
}

gboolean sb_command_state_get(SbCli *cli, GError **error)
{
    if (cli->n_args > 1)
        return sb_cli_fail_usage("get", cli->args[0], error);
    json_object_set_string_member(cli->result, "setting", cli->args[0]);
    return sb_cli_run(cli, job_for(cli->args[0]), cli->result, error);
}

static gboolean run_and_explain(SbCli *cli, SbJobFunc func, const char *explanation, GError **error)
{
    if (!sb_cli_run(cli, func, NULL, error))
        return FALSE;

    g_autofree char *title = g_strdup(cli->job.written->title);

    if (!sb_cli_change_report(cli, title, error))
        return FALSE;
    sb_print_notice("%s", explanation);
    return TRUE;
}

gboolean sb_command_state_forget_network(SbCli *cli, GError **error)
{
    return run_and_explain(cli, sb_task_forget_network, sb_locations_describe_forgetting(), error);
}

gboolean sb_command_state_clear_indicators(SbCli *cli, GError **error)
{
    return run_and_explain(cli, sb_task_clear_indicators, sb_indicators_describe_clearing(), error);
}
