#include "sb-random.h"

#define TAG_PURI 0xCC

guint random_below(GRand *random, guint end)
{
    return g_rand_int_range(random, 0, (gint32)end);
}

static void add_fields(SbImage *image, GRand *random, guint set, guint slots, gboolean may_share,
                       GByteArray *direct, GByteArray *indexed)
{
    static const guint8 kinds[][2] = {{SB_TAG_ANR, 15},   {SB_TAG_ANR, 15}, {SB_TAG_EMAIL, 20},
                                      {SB_TAG_EMAIL, 16}, {SB_TAG_SNE, 12}, {TAG_PURI, 9}};
    guint pointers = 0;

    for (guint i = 0; i < G_N_ELEMENTS(kinds); i++) {
        guint choice = random_below(random, 5);
        guint16 own = 0x4F45 + 16 * set + i, shared = 0x4FA0 + i;

        if (choice == 1)
            fixture_add_linked(image, direct, kinds[i][0], own, kinds[i][1] + 2 * random_below(random, 2),
                               slots);
        if (choice >= 3)
            fixture_add_linked(image, indexed, kinds[i][0], choice == 4 && may_share ? shared : own,
                               kinds[i][1] + 2, 1 + random_below(random, 6));
        pointers += choice >= 3;
    }
    if (pointers > 0)
        fixture_add_linked(image, direct, SB_TAG_IAP, 0x4F41 + 16 * set, pointers + random_below(random, 2),
                           slots);
}

SbImage *random_layout(GRand *random)
{
    SbImage *image = fixture_bare_usim();
    gboolean counters = g_rand_boolean(random);

    if (counters)
        fixture_add_counters(image);
    for (guint set = 0, count = 1 + random_below(random, 3); set < count; set++) {
        GByteArray *direct = g_byte_array_new(), *indexed = g_byte_array_new(), *shared = g_byte_array_new();
        guint slots = 2 + random_below(random, 8), apart = random_below(random, 4) == 0 ? 4 * set : 0;

        fixture_add_linked(image, direct, SB_TAG_ADN, 0x4F40 + 16 * set, 26 + random_below(random, 17),
                           slots);
        /* Sets that share a type 2 file share the files that its records point into. */
        add_fields(image, random, set, slots, apart == 0, direct, indexed);
        if (random_below(random, 4) > 0)
            fixture_add_linked(image, direct, SB_TAG_GRP, 0x4F42 + 16 * set, 1 + random_below(random, 3),
                               slots);
        if (random_below(random, 4) > 0)
            fixture_add_linked(image, direct, SB_TAG_PBC, 0x4F43 + 16 * set, 2, slots);
        if (counters)
            fixture_add_linked(image, direct, SB_TAG_UID, 0x4F44 + 16 * set, 2, slots);
        if (random_below(random, 6) > 0)
            fixture_add_linked(image, shared, SB_TAG_EXT1, 0x4FB0 + apart, 13, 1 + random_below(random, 8));
        fixture_add_linked(image, shared, SB_TAG_AAS, 0x4FB1 + apart, 10, 1 + random_below(random, 3));
        fixture_add_linked(image, shared, SB_TAG_GAS, 0x4FB2 + apart, 10, 1 + random_below(random, 4));
        fixture_add_set(image, set + 1, direct, indexed, shared);
    }
    return image;
}

static char *random_number(GRand *random)
{
    GString *number = g_string_new(g_rand_boolean(random) ? "+" : "");
    gboolean is_long = random_below(random, 4) == 0;
    guint digits = is_long ? 21 + 10 * random_below(random, 4) : 1 + random_below(random, 20);

    /* Long numbers go on with sevens and end in 0 or 1, so that their tails are often shared. */
    for (guint i = 1; i < digits; i++) {
        guint digit = number->len < 15 ? random_below(random, 10) : 7;

        g_string_append_printf(number, "%u", digit);
    }
    g_string_append_printf(number, "%u", random_below(random, 2));
    return g_string_free(number, FALSE);
}

static const char *random_word(GRand *random)
{
    static const char *const words[] = {"Ann", "Zoé", "Оля", "李明", "a_b", "[€]"};

    return words[random_below(random, G_N_ELEMENTS(words))];
}

SbEntry *random_entry(GRand *random, SbFields fields)
{
    g_autoptr(SbEntry) all = sb_entry_new();
    SbEntry *entry = sb_entry_new();

    sb_take_string(&all->name, g_strdup_printf("%s %u", random_word(random), random_below(random, 100)));
    if (random_below(random, 8) > 0)
        sb_take_string(&all->number, random_number(random));
    if (random_below(random, 4) == 0)
        sb_take_string(&all->second_name, g_strdup(random_word(random)));
    if (random_below(random, 10) == 0)
        sb_take_string(&all->subaddress,
                       g_strdup(g_rand_boolean(random) ? "805031" : "80503132333435363738393031"));
    while (random_below(random, 3) == 0) {
        g_autofree char *number = random_number(random);

        sb_entry_add_number(all, number, g_rand_boolean(random) ? random_word(random) : "");
    }
    while (random_below(random, 3) == 0)
        g_ptr_array_add(all->emails, g_strdup_printf("u%u@example.org", random_below(random, 100)));
    while (random_below(random, 3) == 0)
        sb_strings_add_unique(all->groups, random_word(random));
    all->hidden = random_below(random, 10) == 0;
    sb_entry_assign(entry, all, fields);
    return entry;
}
