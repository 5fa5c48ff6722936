#include "sb-location.h"

#include "sb-identity.h"
#include "sb-wipe.h"

#include <glib/gi18n.h>
#include <string.h>

#define STATUS_MASK 0x07
#define STATUS_NOT_CURRENT 0x01
/* Some cards come with this for no network. */
#define NO_NETWORK "\xFF\xFF\x00"

/* Each file has an identity, a network and an area, perhaps one more byte, and a status. */
typedef struct {
    const char *name, *title, *path;
    gsize size, identity_size, area_size;
} Layout;

/* TS 31.102 4.2.17, 4.2.23, 4.2.91, 4.4.11.2 and 4.4.11.3; TS 51.011 10.3.17 and 10.3.33. */
static const Layout layouts[] = {
    {.name = "calls",
     .title = N_("Calls, 2G and 3G"),
     .path = SB_USIM "/6F7E",
     .size = 11,
     .identity_size = 4,
     .area_size = 2},
    {.name = "data",
     .title = N_("Data, 2G and 3G"),
     .path = SB_USIM "/6F73",
     .size = 14,
     .identity_size = 7,
     .area_size = 2},
    {.name = "lte",
     .title = N_("4G"),
     .path = SB_USIM "/6FE3",
     .size = 18,
     .identity_size = 12,
     .area_size = 2},
    {.name = "nr",
     .title = N_("5G"),
     .path = SB_USIM "/5FC0/4F01",
     .size = 20,
     .identity_size = 13,
     .area_size = 3},
    {.name = "nr-wifi",
     .title = N_("5G over Wi-Fi"),
     .path = SB_USIM "/5FC0/4F02",
     .size = 20,
     .identity_size = 13,
     .area_size = 3},
    {.name = "gsm-calls",
     .title = N_("Calls in a 2G Phone"),
     .path = SB_EF_LOCI,
     .size = 11,
     .identity_size = 4,
     .area_size = 2},
    {.name = "gsm-data",
     .title = N_("Data in a 2G Phone"),
     .path = SB_GSM "/6F53",
     .size = 14,
     .identity_size = 7,
     .area_size = 2},
};

static SbFile *open_file(SbImage *image, const Layout *layout)
{
    if (g_str_has_prefix(layout->path, SB_USIM) && !sb_catalog_has_usim(image))
        return NULL;
    return sb_image_file(image, layout->path);
}

static void decode(const Layout *layout, const guint8 *bytes, SbLocation *location)
{
    const guint8 *network = bytes + layout->identity_size;
    g_autofree char *digits = sb_identity_decode_plmn(network);
    g_autofree char *area = sb_hex_encode(network + SB_PLMN_SIZE, layout->area_size);
    guint8 status = bytes[layout->size - 1] & STATUS_MASK;

    location->has_identity = !sb_bytes_all(bytes, layout->identity_size, SB_UNUSED);
    if (*digits && memcmp(network, NO_NETWORK, SB_PLMN_SIZE) != 0) {
        g_strlcpy(location->network, digits, sizeof location->network);
        g_strlcpy(location->area, area, sizeof location->area);
    }
    if (status == 0)
        location->state = SB_LOCATION_CURRENT;
    else
        location->state = status == 2 || status == 3 ? SB_LOCATION_REFUSED : SB_LOCATION_NOT_CURRENT;
}

GArray *sb_locations_read(SbImage *image)
{
    GArray *locations = g_array_new(FALSE, FALSE, sizeof(SbLocation));

    for (const Layout *layout = layouts; layout < layouts + G_N_ELEMENTS(layouts); layout++) {
        SbFile *file = open_file(image, layout);
        const guint8 *bytes = sb_catalog_read_transparent(image, file, layout->size);
        SbLocation location = {.name = layout->name,
                               .title = layout->title,
                               .path = layout->path,
                               .state = SB_LOCATION_UNAVAILABLE};

        if (bytes)
            decode(layout, bytes, &location);
        if (file)
            g_array_append_val(locations, location);
    }
    return locations;
}

gboolean sb_location_is_file(const char *path)
{
    for (gsize i = 0; i < G_N_ELEMENTS(layouts); i++)
        if (g_str_equal(path, layouts[i].path))
            return TRUE;
    return FALSE;
}

const char *sb_location_state_name(SbLocationState state)
{
    static const char *const names[] = {"current", "not-current", "refused", "unavailable"};

    return names[state];
}

const char *sb_location_state_title(SbLocationState state)
{
    /* Translators: the state of a card's last registration with a network. */
    const char *titles[] = {_("Registered"), _("Not registered"), _("Refused by the network"),
                            _("Unavailable")};

    return titles[state];
}

/* As TS 31.102 annex E has it, and with no network, so that the old one is forgotten too. */
static void clear(const Layout *layout, guint8 *bytes)
{
    memset(bytes, SB_UNUSED, layout->size);
    memset(bytes + layout->identity_size + SB_PLMN_SIZE, 0, layout->area_size);
    bytes[layout->size - 1] = STATUS_NOT_CURRENT;
}

/* A SIM shuts EF_LOCI while fixed dialling is on, and it is not opened just to be cleared. */
guint sb_locations_forget(SbDraft *draft, SbReport *report)
{
    guint count = 0;

    for (const Layout *layout = layouts; layout < layouts + G_N_ELEMENTS(layouts); layout++) {
        SbFile *file = open_file(draft->image, layout);
        const guint8 *old = sb_catalog_read_transparent(draft->image, file, layout->size);

        if (!file)
            continue;
        if (!old || !sb_draft_can_keep_up(draft, file, 1)) {
            sb_wipe_tell_failure(report, file->path, 0);
            continue;
        }

        g_autofree guint8 *bytes = g_memdup2(old, file->header.size);

        clear(layout, bytes);
        sb_draft_put(draft, file, 1, bytes);
        count++;
    }
    sb_draft_end_group(draft);
    return count;
}

const char *sb_locations_describe_forgetting(void)
{
    return _(
        "Once the card has forgotten its last network, the next phone searches afresh, which can help when one will not register. The forbidden networks stay as they are, and so does what a phone or the network remembers.");
}
