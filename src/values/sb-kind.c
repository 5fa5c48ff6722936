#include "sb-kind.h"

const char *sb_kind_name(SbKind kind)
{
    static const char *const names[SB_N_KINDS] = {
        [SB_KIND_ADDED] = "added",           [SB_KIND_CHANGED] = "changed",
        [SB_KIND_MOVED] = "moved",           [SB_KIND_DELETED] = "deleted",
        [SB_KIND_LEFT_OUT] = "left-out",     [SB_KIND_DETAIL_LOST] = "detail-lost",
        [SB_KIND_SHORTENED] = "shortened",   [SB_KIND_SPILLED] = "spilled",
        [SB_KIND_MERGED] = "merged",         [SB_KIND_DUPLICATE] = "duplicate",
        [SB_KIND_SKIPPED] = "skipped",       [SB_KIND_SETTING] = "setting",
        [SB_KIND_UNREADABLE] = "unreadable", [SB_KIND_WORN] = "worn",
        [SB_KIND_DAMAGED] = "damaged",       [SB_KIND_KEPT] = "kept",
        [SB_KIND_GUESSED] = "guessed",       [SB_KIND_NOTICE] = "notice",
    };

    return names[kind];
}
