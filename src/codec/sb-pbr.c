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
