#include "sb-indicators.h"

#include "sb-chain-store.h"
#include "sb-dial.h"

#include <glib/gi18n.h>
#include <string.h>

#define ID_EXT7 0x6FCC
#define CFIS_SIZE (2 + SB_DIAL_SIZE)
#define PROFILES_MAX 4
/* In the files of CPHS, each half byte is a flag. */
#define CPHS_SET 0xA
#define CPHS_CLEAR 0x5

typedef enum {
    WAITING,     /* EF_MWIS, TS 31.102 4.2.63 */
    FORWARDING,  /* EF_CFIS, 4.2.64 */
    OLD_WAITING, /* CPHS */
    OLD_FORWARDING,
    N_KINDS
} Kind;

static const struct {
    guint16 id;
    SbStructure structure;
    gsize size;
} kinds[N_KINDS] = {
    [WAITING] = {.id = 0x6FCA, .structure = SB_LINEAR, .size = 1},
    [FORWARDING] = {.id = 0x6FCB, .structure = SB_LINEAR, .size = CFIS_SIZE},
    [OLD_WAITING] = {.id = 0x6F11, .structure = SB_TRANSPARENT, .size = 1},
    [OLD_FORWARDING] = {.id = 0x6F13, .structure = SB_TRANSPARENT, .size = 1},
};

static const char *const directories[] = {SB_USIM, SB_GSM};

static SbFile *open_file(SbImage *image, const char *directory, Kind kind)
{
    g_autofree char *path = sb_path_child(directory, kinds[kind].id);
    SbFile *file =
        sb_catalog_has_usim(image) || !g_str_equal(directory, SB_USIM) ? sb_image_file(image, path) : NULL;

    return file && file->header.structure == kinds[kind].structure && file->header.size >= kinds[kind].size
               ? file
               : NULL;
}

/* Nothing but FF means that it was never set. */
static gboolean is_set(Kind kind, const guint8 *bytes, gsize size)
{
    if (!bytes || sb_bytes_all(bytes, size, SB_UNUSED))
        return FALSE;
    if (kind == WAITING || kind == FORWARDING)
        return bytes[kind == FORWARDING] & 1;
    return (bytes[0] & 0xF) == CPHS_SET || bytes[0] >> 4 == CPHS_SET;
}

SbIndicators sb_indicators_read(SbImage *image)
{
    SbIndicators state = {0};

    for (gsize i = 0; i < G_N_ELEMENTS(directories); i++) {
        for (Kind kind = 0; kind < N_KINDS; kind++) {
            SbFile *file = open_file(image, directories[i], kind);
            gboolean *flag = kind == WAITING || kind == OLD_WAITING ? &state.voicemail : &state.forwarding;

            state.offered |= file != NULL;
            for (guint record = 1; file && record <= file->header.count; record++)
                *flag |= is_set(kind, sb_image_record(image, file, record), file->header.size);
        }
    }
    return state;
}

/* As TS 31.102 annex E has them. */
static void clear_bytes(Kind kind, guint record, guint8 *bytes, gsize size)
{
    if (kind == WAITING) {
        memset(bytes, 0, size);
    } else if (kind == FORWARDING) {
        if (bytes[0] < 1 || bytes[0] > PROFILES_MAX)
            bytes[0] = MIN(record, PROFILES_MAX);
        bytes[1] = 0;
        memset(bytes + 2, SB_UNUSED, size - 2);
    } else {
        for (gsize i = 0; i < size; i++)
            for (guint shift = 0; shift <= 4; shift += 4)
                if ((bytes[i] >> shift & 0xF) == CPHS_SET)
                    bytes[i] ^= (CPHS_SET ^ CPHS_CLEAR) << shift;
    }
}

static void clear_record(SbDraft *draft, SbFile *file, guint record, Kind kind)
{
    const guint8 *old = sb_draft_get(draft, file, record);
    gsize size = file->header.size;
    g_autofree guint8 *bytes = g_memdup2(old, size);
    g_autofree char *directory = sb_path_parent(file->path);
    g_autofree char *extensions = sb_path_child(directory, ID_EXT7);
    guint8 extension = kind == FORWARDING ? old[size - SB_DIAL_SIZE + SB_DIAL_EXT] : SB_UNUSED;

    if (sb_bytes_all(old, size, SB_UNUSED))
        return;
    clear_bytes(kind, record, bytes, size);
    sb_draft_put(draft, file, record, bytes);
    if (sb_dial_pointer_is_set(extension))
        sb_chain_release(draft, g_intern_string(extensions), extension);
}

gboolean sb_indicators_check_offered(SbIndicators indicators, GError **error)
{
    if (!indicators.offered)
        return SB_MODEL_FAIL(error, UNAVAILABLE,
                             _("This card does not store the icons for voicemail and forwarded calls."));
    return TRUE;
}

gboolean sb_indicators_clear(SbDraft *draft, GError **error)
{
    if (!sb_indicators_check_offered(sb_indicators_read(draft->image), error))
        return FALSE;
    for (gsize i = 0; i < G_N_ELEMENTS(directories); i++) {
        for (Kind kind = 0; kind < N_KINDS; kind++) {
            SbFile *file = open_file(draft->image, directories[i], kind);

            for (guint record = 1; file && record <= file->header.count; record++)
                clear_record(draft, file, record, kind);
        }
    }
    return TRUE;
}

const char *sb_indicators_describe_clearing(void)
{
    return _(
        "Clearing only turns off the icons. It deletes no voicemail and does not stop forwarding, since both are in the network. A phone may show the icons again.");
}
