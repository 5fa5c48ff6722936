#include "sb-flaw.h"

#include "sb-image-error.h"

#include <glib/gi18n.h>

gboolean sb_flaw_fail(SbFlaw flaw, GError **error)
{
    if (sb_file_is_worn(flaw.file, flaw.record))
        return SB_IMAGE_FAIL(
            error, UNREADABLE,
            _("Nothing was changed, because a part of the card that this depends on is worn out (file %s, record %u)."),
            flaw.file->path, flaw.record);
    return SB_IMAGE_FAIL(
        error, UNREADABLE,
        _("Nothing was changed, because a part of the card that this depends on cannot be read (file %s, record %u)."),
        flaw.file->path, flaw.record);
}
