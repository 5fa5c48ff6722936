/* Thousands of random edits on random layouts always match a plain array of entries, and leak nothing. */
#include "sb-book-delete.h"
#include "sb-book-usage.h"
#include "sb-chain-store.h"
#include "sb-chain.h"
#include "sb-random.h"

#define LAYOUTS 200
#define EDITS 100
#define SLOTS_MAX 32

typedef struct {
    SbImage *image;
    SbEntry *entries[SLOTS_MAX];
} World;

/* The book holds the array's entries, and its pools hold exactly what those need. */
static void expect_match(const World *world)
{
    g_autoptr(SbDraft) draft = sb_draft_new(world->image);
    g_autoptr(SbBook) book = sb_book_open(draft, SB_LIST_CONTACTS, NULL);
    g_autoptr(GHashTable) uids = g_hash_table_new(NULL, NULL);
    guint numbers = 0, emails = 0, second_names = 0;
    SbPool pools[SB_N_POOLS];

    book->reveal = TRUE;
    for (guint slot = 1; slot <= book->capacity; slot++) {
        SbRow row = sb_book_row(book, slot);
        g_autoptr(SbEntry) actual = sb_row_read(&row, /* brief */ FALSE);
        const guint8 *uid = sb_row_linked(&row, row.set->uid, 2, NULL);

        g_assert_cmpint(actual != NULL, ==, world->entries[slot] != NULL);
        if (sb_chain_file(draft, row.set->ext) && row.record == 1)
            g_assert_cmpint(sb_chain_purge(draft, sb_chain_file(draft, row.set->ext)), ==, 0);
        if (!actual)
            continue;
        g_assert_null(actual->damage);
        g_assert_cmphex(sb_entry_differences(actual, world->entries[slot]), ==, 0);
        g_assert_true(!uid || (sb_bytes_get_uint(uid, 2) > 0 &&
                               g_hash_table_add(uids, GSIZE_TO_POINTER(sb_bytes_get_uint(uid, 2)))));
        numbers += actual->extra_numbers->len;
        emails += actual->emails->len;
        second_names += *actual->second_name != '\0';
    }
    sb_book_usage(book, pools);
    g_assert_cmpuint(pools[SB_POOL_EXTRA_NUMBERS].used, ==, numbers);
    g_assert_cmpuint(pools[SB_POOL_EMAILS].used, ==, emails);
    g_assert_cmpuint(pools[SB_POOL_SECOND_NAMES].used, ==, second_names);
}

static gboolean edit_at_random(World *world, GRand *random)
{
    g_autoptr(SbDraft) draft = sb_draft_new(world->image);
    g_autoptr(SbBook) book = sb_book_open(draft, SB_LIST_CONTACTS, NULL);
    g_autoptr(GError) error = NULL;
    guint slot = 1 + random_below(random, book->capacity);
    SbFields fields = sb_book_shape(book, slot).fields;
    g_autoptr(SbEntry) values = random_entry(random, fields);

    book->reveal = TRUE;
    if (!world->entries[slot]) {
        if (sb_book_add(book, values, &slot, &error)) {
            g_assert_null(world->entries[slot]);
            world->entries[slot] = g_steal_pointer(&values);
        }
    } else if (random_below(random, 3) == 0) {
        g_assert_true(sb_book_delete(book, &slot, 1, NULL));
        g_clear_pointer(&world->entries[slot], sb_entry_free);
    } else {
        fields &= g_rand_int(random);
        if (sb_book_edit(book, slot, values, fields, &error))
            sb_entry_assign(world->entries[slot], values, fields);
    }
    if (error) {
        if (error->domain == SB_CODEC_ERROR)
            g_assert_cmpint(error->code, ==, SB_CODEC_ERROR_TOO_LONG);
        else
            g_assert_true(error->code == SB_MODEL_ERROR_NO_ROOM || error->code == SB_MODEL_ERROR_UNAVAILABLE);
        g_assert_cmpuint(sb_draft_length(draft), ==, 0);
    }
    fixture_commit(draft);
    return !error;
}

/* With every entry gone, nothing but the counters and the UIDs differs from a new card. */
static void expect_like_new(World *world, SbImage *new_card)
{
    g_autoptr(SbDraft) draft = sb_draft_new(world->image);
    g_autoptr(SbBook) book = sb_book_open(draft, SB_LIST_CONTACTS, NULL);
    g_autoptr(GPtrArray) files = sb_image_list_files(new_card);
    guint count;

    book->reveal = TRUE;
    g_assert_true(sb_book_clear(book, &count, NULL));
    fixture_commit(draft);
    for (guint i = 0; i < files->len; i++) {
        const SbFile *file = files->pdata[i];
        gboolean uid = sb_path_id(file->path) < 0x4FA0 && (sb_path_id(file->path) & 0xF) == 4;
        gsize size = (gsize)file->header.size * file->header.count;

        if (file->header.structure == SB_LINEAR && !uid)
            g_assert_cmpmem(sb_image_file(world->image, file->path)->data, size, file->data, size);
    }
}

static void test_random_edits(void)
{
    guint done = 0;

    for (guint seed = 1; seed <= LAYOUTS; seed++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        g_autoptr(SbImage) new_card = random_layout(random);
        g_autoptr(SbImage) image = fixture_copy(new_card);
        World world = {.image = image};

        for (guint i = 0; i < EDITS; i++) {
            done += edit_at_random(&world, random);
            expect_match(&world);
        }
        expect_like_new(&world, new_card);
        for (guint slot = 0; slot < SLOTS_MAX; slot++)
            sb_entry_free(world.entries[slot]);
    }
    g_test_message("%u of %u edits had room", done, LAYOUTS * EDITS);
    g_assert_cmpuint(done, >, LAYOUTS * EDITS / 2);
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    g_test_add_func("/property/random-edits", test_random_edits);
    return fixture_run();
}
