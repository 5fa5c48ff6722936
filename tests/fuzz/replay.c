/* Runs each fuzz target on its seeds, and on the same damaged copies of them every time. */
#include "sb-demo.h"
#include "sb-fixture.h"
#include "sb-image-jobs.h"
#include "sb-targets.h"

#define COPIES 60

static void replay(gconstpointer data)
{
    const Target *target = data;
    const char *folder = g_test_get_filename(G_TEST_DIST, "fuzz", "seeds", target->name, NULL);
    g_autoptr(GDir) seeds = g_dir_open(folder, 0, NULL);
    guint count = 0;

    for (const char *name; (name = g_dir_read_name(seeds)); count++) {
        g_autofree char *filename = g_build_filename(folder, name, NULL);
        g_autoptr(GRand) random = g_rand_new_with_seed(g_str_hash(name));
        g_autofree char *seed = NULL;
        gsize size;

        g_assert_true(g_file_get_contents(filename, &seed, &size, NULL));
        for (guint i = 0; i <= COPIES; i++) {
            gsize kept = i % 5 == 4 ? 1 + g_rand_int(random) % size : size;
            g_autofree guint8 *copy = g_memdup2(seed, kept);

            for (guint changes = (i + 9) / 10; changes > 0; changes--)
                copy[g_rand_int(random) % kept] ^= 1U << g_rand_int(random) % 8;
            target->run(copy, kept);
        }
    }
    g_assert_cmpuint(count, >, 0);
}

/* Chance seldom gives a file another structure. One that becomes transparent keeps its first record. */
static void restructure_each_file(const SbImage *original, SbStructure structure)
{
    g_autoptr(SbImage) image = fixture_copy(original);
    g_autoptr(GPtrArray) files = sb_image_list_files(image);

    for (guint i = 0; i < files->len; i++) {
        SbHeader *header = &((SbFile *)files->pdata[i])->header;
        SbHeader sound = *header;

        if (sound.structure == structure || sound.size > SB_RECORD_MAX)
            continue;
        header->structure = structure;
        header->count = structure == SB_TRANSPARENT ? 1 : sound.count;
        for (guint job = 0; job < image_jobs_count(); job++)
            image_jobs_run(image, job);
        *header = sound;
    }
}

/* The jobs hold the assertions. */
static void test_no_job_trusts_the_structure_of_a_file(void)
{
    static const SbStructure structures[] = {SB_TRANSPARENT, SB_LINEAR, SB_CYCLIC};
    g_autoptr(SbVirtual) demo = sb_demo_new();
    g_autoptr(SbImage) sim = fixture_sim();

    fixture_add(sim, SB_LIST_FDN, "Z|" LONG_NUMBER);
    fixture_add(sim, SB_LIST_FDN, "A|1");
    for (gsize i = 0; i < G_N_ELEMENTS(structures); i++) {
        restructure_each_file(demo->storage, structures[i]);
        restructure_each_file(sim, structures[i]);
    }
}

int main(int argc, char **argv)
{
    fixture_init(&argc, &argv);
    for (const Target *target = fuzz_targets; target->name; target++) {
        g_autofree char *path = g_strconcat("/replay/", target->name, NULL);

        g_test_add_data_func(path, target, replay);
    }
    g_test_add_func("/replay/no-job-trusts-the-structure-of-a-file",
                    test_no_job_trusts_the_structure_of_a_file);
    return fixture_run();
}
