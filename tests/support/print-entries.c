/* print-entries COUNT: the property test's random entries, a line of JSON each. */
#include "sb-cli.h"
#include "sb-random.h"

#include <stdio.h>

int main(int argc, char **argv)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);

    for (guint64 i = argc > 1 ? g_ascii_strtoull(argv[1], NULL, 10) : 0; i > 0; i--) {
        g_autoptr(SbEntry) entry = random_entry(random, SB_FIELDS_ALL & ~SB_FIELD_HIDDEN);
        g_autoptr(JsonObject) object = sb_json_from_entry(entry);
        g_autoptr(JsonNode) node = json_node_init_object(json_node_alloc(), object);
        g_autofree char *line = json_to_string(node, FALSE);

        puts(line);
    }
    return 0;
}
