#include "sb-gsm-list.h"

#include "sb-dial.h"

#define SAMPLE_RECORDS 4

gboolean sb_gsm_list_is_separate(SbImage *image, SbFile *gsm, SbFile *first, SbThoroughness thoroughness)
{
    guint reads = 0;

    if (!sb_file_same_shape(gsm, first))
        return TRUE;
    sb_image_survey(image, first, SB_UNUSED, SB_UNUSED);
    sb_image_survey(image, gsm, SB_UNUSED, SB_UNUSED);
    /* The searches have shown the blank records of both, so one that is blank in only one is the best lead.
     */
    for (guint record = 1; record <= gsm->header.count; record++) {
        const guint8 *ours = sb_file_peek(first, record), *theirs = sb_file_peek(gsm, record);
        gboolean blank_here = ours && sb_bytes_all(ours, first->header.size, SB_UNUSED);

        if (!theirs && (!blank_here || reads++ >= SAMPLE_RECORDS))
            continue;
        if (sb_image_records_differ(image, gsm, first, record))
            return TRUE;
    }
    reads = 0;
    for (guint record = 1; record <= gsm->header.count; record++) {
        if (thoroughness == SB_COMPARE_SAMPLE && !sb_file_peek(gsm, record) && reads++ >= SAMPLE_RECORDS)
            break;
        if (sb_image_records_differ(image, gsm, first, record))
            return TRUE;
    }
    return FALSE;
}

gboolean sb_gsm_list_has_own_entries(SbImage *image, SbFile *gsm, SbFile *first, SbThoroughness thoroughness)
{
    guint reads = 0;

    if (!sb_gsm_list_is_separate(image, gsm, first, thoroughness))
        return FALSE;
    sb_image_survey(image, gsm, SB_UNUSED, SB_UNUSED);
    for (guint record = 1; record <= gsm->header.count; record++) {
        if (thoroughness == SB_COMPARE_SAMPLE && !sb_file_peek(gsm, record) && reads++ >= SAMPLE_RECORDS)
            break;

        const guint8 *bytes = sb_image_record(image, gsm, record);

        if (bytes && !sb_dial_record_is_free(bytes, gsm->header.size - SB_DIAL_SIZE))
            return TRUE;
    }
    return FALSE;
}
