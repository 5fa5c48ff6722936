#include "sb-pbr.h"

#include "sb-tlv.h"

static gboolean parse_group(GArray *files, const SbTlv *group)
{
    SbTlv item = sb_tlv_start(group->value, group->size);

    while (sb_tlv_next(&item)) {
        if (item.size < 2)
            return FALSE;

        SbPbrFile file = {.link = group->tag,
                          .tag = item.tag,
                          .id = sb_bytes_get_uint(item.value, 2),
                          .sfi = item.size > 2 ? item.value[2] : 0};

        g_array_append_val(files, file);
    }
    return !item.broken;
}

GArray *sb_pbr_parse(const guint8 *record, gsize size)
{
    g_autoptr(GArray) files = g_array_new(FALSE, FALSE, sizeof(SbPbrFile));
    SbTlv group = sb_tlv_start(record, size);

    while (sb_tlv_next(&group)) {
        if (group.tag < SB_LINK_DIRECT || group.tag > SB_LINK_SHARED)
            continue;
        if (!parse_group(files, &group))
            return NULL;
    }
    return group.broken ? NULL : g_steal_pointer(&files);
}

static gboolean names_only_files(const SbTlv *group)
{
    SbTlv item = sb_tlv_start(group->value, group->size);
    gsize named = 0;

    /* After its tag and length, each has an identifier and perhaps a short one. */
    while (sb_tlv_next(&item) && (item.size == 2 || item.size == 3))
        named += 2 + item.size;
    return group->tag >= SB_LINK_DIRECT && group->tag <= SB_LINK_SHARED && named == group->size;
}

gsize sb_pbr_sound_length(const guint8 *record, gsize size)
{
    SbTlv group = sb_tlv_start(record, size);
    gsize length = 0;

    while (sb_tlv_next(&group) && names_only_files(&group))
        length = (gsize)(group.value - record) + group.size;
    return length;
}
