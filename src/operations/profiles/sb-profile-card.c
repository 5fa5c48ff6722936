#include "sb-profile-card.h"

#include "sb-book-open.h"
#include "sb-book-write.h"
#include "sb-catalog.h"
#include "sb-hex.h"
#include "sb-switch.h"

#include <string.h>

#define RECORD_SIZE_MAX 255

static const struct {
    const char *path;
    SbStructure structure;
    guint size, count;
    const char *start;
} files[] = {
    {SB_EF_DIR, SB_LINEAR, 32, 1, "61124f10a0000000871002ffffffff8907090000"},
    /* Services 2, 3, 14 and 34: fixed dialling, its extensions, capabilities and the switch. */
    {SB_EF_UST, SB_TRANSPARENT, 5, 1, "0620000002"},
    {SB_EF_EST, SB_TRANSPARENT, 1, 1, "00"},
    {SB_USIM "/6F3B", SB_LINEAR, RECORD_SIZE_MAX, SB_RECORD_MAX, ""},
    {SB_USIM "/6F4B", SB_LINEAR, SB_EXT_SIZE, SB_RECORD_MAX, ""},
    {SB_USIM "/6F4F", SB_LINEAR, 32, SB_RECORD_MAX, ""},
};

static SbImage *blank_new(void)
{
    SbImage *image = sb_image_new(/* uicc */ TRUE, 1);

    for (gsize i = 0; i < G_N_ELEMENTS(files); i++) {
        SbFile *file = sb_image_create(image, files[i].path, files[i].structure, files[i].size,
                                       files[i].count, SB_UNUSED, SB_REF_PIN);
        g_autoptr(GByteArray) start = sb_hex_decode(files[i].start);

        if (start->len > 0)
            memcpy(file->data, start->data, start->len);
    }
    return image;
}

SbImage *sb_profile_card_new(const SbProfile *profile, GError **error)
{
    g_autoptr(SbImage) image = blank_new();
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(SbBook) book = sb_book_open(draft, SB_LIST_FDN, error);

    if (!book || !sb_switch_set(draft, SB_LIST_FDN, profile->on, error))
        return NULL;
    for (guint i = 0; i < profile->entries->len; i++)
        if (!sb_book_add(book, profile->entries->pdata[i], NULL, error))
            return NULL;
    sb_plan_apply(draft->plan, image);
    return g_steal_pointer(&image);
}
