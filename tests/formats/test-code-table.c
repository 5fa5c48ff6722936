#include "sb-code-table.h"
#include "sb-sample-file.h"

#include <glib/gstdio.h>

#define ICCID "8900100000000001018"

static SbCodeTable *read_text(const char *text, GError **error)
{
    g_autofree char *filename = sample_write(text, -1);
    SbCodeTable *table = sb_code_table_read(filename, error);

    g_unlink(filename);
    return table;
}

static void test_columns_are_told_by_their_titles(void)
{
    const char *texts[] = {
        "ICCID,PIN,PIN2\n" ICCID ",0123,4567\n",
        "PUK2;PIN 2;PUK;SIM number;Pin1\r\n22222222;4567;11111111;" ICCID "F;0123\r\n",
        "Delivery 7\t\t\nCHV2\tCHV1\tICC ID\n'4567\t'0123\t8900 1000 0000 0001 018\n",
        "SIM Nr,Voicemail PIN,PIN2,PIN code\n" ICCID ",9999,4567,0123,\n",
        ICCID ",0123,4567\n",
        "ICCID,PIN,PIN2\n890010000000000101,0123,4567\n",
    };

    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++) {
        g_autoptr(GError) error = NULL;
        g_autoptr(SbCodeTable) table = read_text(texts[i], &error);

        g_assert_no_error(error);

        const SbCodeRow *row = sb_code_table_find(table, ICCID);

        g_assert_cmpstr(row->pin, ==, "0123");
        g_assert_cmpstr(row->pin2, ==, "4567");
        g_assert_null(sb_code_table_find(table, "8900100000000001023"));
        g_assert_null(sb_code_table_find(table, "8900100000000001016"));
        g_assert_null(sb_code_table_find(table, ""));
    }
}

static void test_doubt_is_refused_without_showing_a_code(void)
{
    const char *texts[] = {
        "ICCID,PIN,PIN,PIN2\n" ICCID ",7391,7391,7391\n",
        "ICCID,PIN,PIN2\n8.9001E+18,7391,7391\n",
        "ICCID,PIN,PIN2\n7391," ICCID ",7391\n",
        ICCID ",7391,11111111,7391\n",
        "7391," ICCID ",7391\n",
        "Ref,PIN2,PIN\n" ICCID ",7391,7391\n",
        "Number,PIN,PUK\n" ICCID ",7391,7391\n",
        ICCID ",7391,11111111\n",
        "ICCID,Owner,Room,PIN,PIN2\n" ICCID ",Smith, John,7391,7391,7391\n",
        "ICCID,PIN,PIN2\n",
    };

    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++) {
        g_autoptr(GError) error = NULL;

        g_assert_null(read_text(texts[i], &error));
        g_assert_null(strstr(error->message, "7391"));
    }
}

static void test_card_with_two_sets_of_codes_is_marked(void)
{
    g_autoptr(SbCodeTable) same = read_text(ICCID ",1111,2222\n" ICCID ",1111,2222\n", NULL);
    g_autoptr(SbCodeTable) other = read_text(ICCID ",1111,2222\n" ICCID ",1111,3333\n", NULL);

    g_assert_false(sb_code_table_find(same, ICCID)->contradicted);
    g_assert_true(sb_code_table_find(other, ICCID)->contradicted);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/code-table/columns-are-told-by-their-titles", test_columns_are_told_by_their_titles);
    g_test_add_func("/code-table/doubt-is-refused-without-showing-a-code",
                    test_doubt_is_refused_without_showing_a_code);
    g_test_add_func("/code-table/card-with-two-sets-of-codes-is-marked",
                    test_card_with_two_sets_of_codes_is_marked);
    return g_test_run();
}
