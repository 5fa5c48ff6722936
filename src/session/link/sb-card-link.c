#include "sb-card-link.h"

#include "sb-card-select.h"

#include <string.h>

#define RESETS_MAX 3

SbCardLink *sb_card_link_open(SbTransport *transport, GError **error)
{
    SbCard *card = sb_card_open(transport, error);

    if (!card)
        return NULL;

    SbCardLink *link = g_new0(SbCardLink, 1);

    link->card = card;
    return link;
}

void sb_card_link_close(SbCardLink *link)
{
    sb_card_close(link->card);
    g_free(link);
}

static void forget_verified(SbCardLink *link)
{
    memset(link->verified, 0, sizeof link->verified);
}

gboolean sb_card_link_restart(SbCardLink *link, GError **error)
{
    forget_verified(link);
    for (guint resets = 1;; resets++) {
        g_autoptr(GError) local = NULL;

        if (sb_card_restart(link->card, &local))
            return TRUE;
        if (resets == RESETS_MAX || !sb_card_error_is_passing(local)) {
            g_propagate_error(error, g_steal_pointer(&local));
            return FALSE;
        }
    }
}

gboolean sb_card_link_reset(SbCardLink *link, GError **error)
{
    forget_verified(link);
    return sb_card_reset(link->card, error);
}

gboolean sb_card_link_attempt_counting(SbCardLink *link, SbCardLinkFunc func, gpointer data, guint *restarts,
                                       GError **error)
{
    for (;;) {
        g_autoptr(GError) local = NULL;

        if (func(link->card, data, &local))
            return TRUE;
        if (!sb_card_error_is_passing(local) || *restarts == RESETS_MAX) {
            g_propagate_error(error, g_steal_pointer(&local));
            return FALSE;
        }
        (*restarts)++;
        if (!sb_card_link_restart(link, error))
            return FALSE;
    }
}

gboolean sb_card_link_attempt(SbCardLink *link, SbCardLinkFunc func, gpointer data, GError **error)
{
    guint restarts = 0;

    return sb_card_link_attempt_counting(link, func, data, &restarts, error);
}

static gboolean confirm_cb(SbCard *card, gpointer data, GError **error)
{
    return sb_card_confirm(card, error);
}

gboolean sb_card_link_confirm(SbCardLink *link, GError **error)
{
    return sb_card_link_attempt(link, confirm_cb, NULL, error);
}

static gboolean unveil_cb(SbCard *card, gpointer data, GError **error)
{
    return sb_card_unveil(card, error);
}

gboolean sb_card_link_unveil(SbCardLink *link, GError **error)
{
    return sb_card_link_attempt(link, unveil_cb, NULL, error);
}

typedef struct {
    const char *path;
    SbHeader *header;
} Selection;

static gboolean select_cb(SbCard *card, gpointer data, GError **error)
{
    Selection *selection = data;

    return sb_card_select(card, selection->path, selection->header, error);
}

gboolean sb_card_link_read_header(SbCardLink *link, const char *path, SbHeader *header, GError **error)
{
    Selection selection = {.path = path, .header = header};

    return sb_card_link_attempt(link, select_cb, &selection, error);
}

gboolean sb_card_link_refresh_file(SbCardLink *link, SbFile *file, GError **error)
{
    SbHeader header;

    if (!sb_card_link_read_header(link, file->path, &header, error))
        return FALSE;
    file->header.inactive = header.inactive;
    return TRUE;
}

static gboolean read_pins_cb(SbCard *card, gpointer data, GError **error)
{
    return sb_card_read_pins(card, error);
}

gboolean sb_card_link_refresh_pins(SbCardLink *link, GError **error)
{
    return sb_card_link_attempt(link, read_pins_cb, NULL, error);
}
