#include "sb-gsm-list.h"

#include "sb-dial.h"

#define SAMPLE_RECORDS 4

/* Whether the record would take a command beyond those that a sample may have. `reads` counts them. */
static gboolean is_beyond_sample(const SbFile *gsm, guint record, guint *reads)
{
    if (sb_file_peek(gsm, record))
        return FALSE;
    (*reads)++;
    return *reads > SAMPLE_RECORDS;
}

/* The searches have shown the blank records of both, so one that is blank in only one is the best lead. */
static gboolean blanks_differ(SbImage *image, SbFile *gsm, SbFile *first)
{
    guint reads = 0;

    for (guint record = 1; record <= gsm->header.count; record++) {
        const guint8 *ours = sb_file_peek(first, record);
        gboolean blank_here = ours && sb_bytes_all(ours, first->header.size, SB_UNUSED);

        if (!blank_here && !sb_file_peek(gsm, record))
            continue;
        if (is_beyond_sample(gsm, record, &reads))
            continue;
        if (sb_image_records_differ(image, gsm, first, record))
            return TRUE;
    }
    return FALSE;
}

gboolean sb_gsm_list_is_separate(SbImage *image, SbFile *gsm, SbFile *first, SbThoroughness thoroughness)
{
    guint reads = 0;

    if (!sb_file_same_shape(gsm, first))
        return TRUE;
    sb_image_survey(image, first, SB_UNUSED, SB_UNUSED);
    sb_image_survey(image, gsm, SB_UNUSED, SB_UNUSED);
    if (blanks_differ(image, gsm, first))
        return TRUE;
    for (guint record = 1; record <= gsm->header.count; record++) {
        if (thoroughness == SB_COMPARE_SAMPLE && is_beyond_sample(gsm, record, &reads))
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
        if (thoroughness == SB_COMPARE_SAMPLE && is_beyond_sample(gsm, record, &reads))
            break;

        const guint8 *bytes = sb_image_record(image, gsm, record);

        if (bytes && !sb_dial_record_is_free(bytes, gsm->header.size - SB_DIAL_SIZE))
            return TRUE;
    }
    return FALSE;
}
