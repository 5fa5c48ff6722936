#include "sb-mirror-layout.h"

#include "sb-book-read.h"
#include "sb-capability.h"

typedef struct {
    SbImage *card, *source;
} Images;

static gboolean same_file(const Images *images, const char *path, const char *source_path)
{
    SbFile *a = sb_image_file(images->card, path);
    SbFile *b = sb_image_file(images->source, source_path);

    if (g_strcmp0(path, source_path) != 0)
        return FALSE;
    if (!a && !b)
        return TRUE;
    return sb_file_same_shape(a, b);
}

static gboolean same_set(const Images *images, const SbSet *a, const SbSet *b)
{
    const char *const paths[][2] = {{a->adn->path, b->adn->path},
                                    {a->iap, b->iap},
                                    {a->pbc, b->pbc},
                                    {a->ext, b->ext},
                                    {a->aas, b->aas},
                                    {a->gas, b->gas},
                                    {a->ccp, b->ccp}};

    for (gsize i = 0; i < G_N_ELEMENTS(paths); i++)
        if (!same_file(images, paths[i][0], paths[i][1]))
            return FALSE;
    if (a->sfi != b->sfi || a->columns->len != b->columns->len)
        return FALSE;
    for (guint i = 0; i < a->columns->len; i++) {
        const SbColumn *x = sb_set_column(a, i), *y = sb_set_column(b, i);

        if (x->tag != y->tag || x->link != y->link || x->pointer != y->pointer)
            return FALSE;
        if (!same_file(images, x->path, y->path))
            return FALSE;
    }
    return TRUE;
}

gboolean sb_mirror_layout_is_same(const SbBook *book, const SbBook *source)
{
    Images images = {.card = book->draft->image, .source = source->draft->image};

    if (book->sets->len != source->sets->len || book->unusable > 0 || source->unusable > 0)
        return FALSE;
    for (guint i = 0; i < book->sets->len; i++)
        if (!same_set(&images, sb_book_set(book, i), sb_book_set(source, i)))
            return FALSE;
    return TRUE;
}

gboolean sb_mirror_layout_has_capabilities(SbBook *book, SbBook *source)
{
    for (guint slot = 1; !book->directory && slot <= book->capacity; slot++) {
        SbRow row = sb_book_row(book, slot), original = sb_book_row(source, slot);
        guint8 record = sb_row_bytes(&original)[original.set->name_size + SB_DIAL_CCP];
        g_autofree char *wanted = sb_capability_read(&original, record);
        g_autofree char *held = sb_capability_read(&row, record);

        if (*wanted && !g_str_equal(wanted, held))
            return FALSE;
    }
    return TRUE;
}
