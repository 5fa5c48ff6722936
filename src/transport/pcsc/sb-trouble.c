#include "sb-trouble.h"

#include <glib/gi18n.h>
#include <string.h>

/* The most useful first. A card that is not a SIM may be a token which is always plugged in. */
typedef enum {
    CAUSE_FAILED,
    CAUSE_BUSY,
    CAUSE_EMPTY,
    CAUSE_NOT_A_SIM,
    N_CAUSES
} Cause;

GHashTable *sb_trouble_failures_new(void)
{
    return g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)g_error_free);
}

static Cause cause_of(const GError *failure)
{
    if (!failure || g_error_matches(failure, SB_CARD_ERROR, SB_CARD_ERROR_NO_CARD))
        return CAUSE_EMPTY;
    if (g_error_matches(failure, SB_CARD_ERROR, SB_CARD_ERROR_NOT_A_SIM))
        return CAUSE_NOT_A_SIM;
    if (g_error_matches(failure, SB_CARD_ERROR, SB_CARD_ERROR_BUSY))
        return CAUSE_BUSY;
    return CAUSE_FAILED;
}

gboolean sb_trouble_hides_card(const GError *failure)
{
    return cause_of(failure) == CAUSE_FAILED || cause_of(failure) == CAUSE_BUSY;
}

GError *sb_trouble_name_reader(const GError *failure, const SbReader *reader)
{
    if (strstr(failure->message, reader->label))
        return g_error_copy(failure);
    /* Translators: a reader's name, and a sentence about that reader or its card. */
    return g_error_new(failure->domain, failure->code, _("“%s”: %s"), reader->label, failure->message);
}

static void add_reader(GError **trouble, const SbReader *reader, const GError *failure)
{
    g_autoptr(GError) empty = NULL;

    sb_reader_check(&(SbReader){.state = SB_READER_EMPTY}, &empty);

    g_autoptr(GError) named = sb_trouble_name_reader(failure ? failure : empty, reader);

    if (*trouble)
        sb_take_string(&(*trouble)->message, g_strjoin(" ", (*trouble)->message, named->message, NULL));
    else
        *trouble = g_steal_pointer(&named);
}

void sb_trouble_explain(const GPtrArray *readers, GHashTable *failures, GError **error)
{
    GError *trouble = NULL;
    gboolean occupied = FALSE;

    for (guint i = 0; i < readers->len; i++)
        occupied |=
            cause_of(g_hash_table_lookup(failures, ((SbReader *)readers->pdata[i])->name)) != CAUSE_EMPTY;
    if (!occupied) {
        sb_reader_check(readers->len > 0 ? &(SbReader){.state = SB_READER_EMPTY} : NULL, error);
        return;
    }
    for (Cause cause = 0; cause < N_CAUSES; cause++) {
        for (guint i = 0; i < readers->len; i++) {
            const SbReader *reader = readers->pdata[i];
            const GError *failure = g_hash_table_lookup(failures, reader->name);

            /* Many readers have several slots, so an empty one is named only where nothing says more. */
            if (cause_of(failure) == cause && !(cause == CAUSE_EMPTY && trouble))
                add_reader(&trouble, reader, failure);
        }
    }
    g_propagate_error(error, trouble);
}
