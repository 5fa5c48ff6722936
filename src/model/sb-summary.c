#include "sb-summary.h"

#include "sb-alpha.h"
#include "sb-book.h"
#include "sb-identity.h"

#define ID_SPN 0x6F46

char *sb_card_provider(SbImage *image)
{
    SbFile *file = sb_home_file(image, ID_SPN);
    const guint8 *bytes = sb_transparent(image, file, 2);

    return bytes && !sb_bytes_all(bytes + 1, file->header.size - 1, 0)
               ? sb_alpha_decode(bytes + 1, file->header.size - 1, NULL)
               : g_strdup("");
}

char *sb_card_imsi(SbImage *image)
{
    SbFile *file = sb_home_file(image, SB_ID_IMSI);
    const guint8 *bytes = sb_transparent(image, file, 1);

    return bytes ? sb_imsi_decode(bytes, file->header.size) : g_strdup("");
}

gboolean sb_card_offers(SbDraft *draft, SbListId id)
{
    g_autoptr(SbBook) book = sb_book_open(draft, id, NULL);

    return book != NULL;
}

const char *sb_card_kind(const SbImage *image)
{
    if (sb_has_usim(image))
        return "USIM";
    return image->uicc ? "UICC" : "SIM";
}
