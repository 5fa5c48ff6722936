#include "sb-switch.h"

#include "sb-book.h"

#include <glib/gi18n.h>

/* EF_EST numbers its services for itself (TS 31.102 4.2.47). */
static guint8 est_bit(SbListId list)
{
    return list == SB_LIST_FDN ? 0x01 : 0x02;
}

/* On a SIM, fixed dialling is on while EF_ADN is off, and barring while EF_BDN is on. */
static SbFile *sim_switch(SbImage *image, SbListId list)
{
    return sb_image_file(image, sb_list_info(list == SB_LIST_FDN ? SB_LIST_CONTACTS : list)->sim.path);
}

static gboolean is_always_on(SbImage *image, SbListId list)
{
    return list == SB_LIST_FDN &&
           (!sim_switch(image, list) ||
            !sb_catalog_has_service(image, sb_list_info(SB_LIST_CONTACTS)->sim.service));
}

gboolean sb_switch_get(SbDraft *draft, SbListId list, gboolean *on, GError **error)
{
    SbImage *image = draft->image;
    g_autoptr(SbBook) book = sb_book_open(draft, list, error);

    if (!book)
        return FALSE;
    if (!sb_catalog_has_usim(image)) {
        *on = is_always_on(image, list) ||
              sb_draft_is_active(draft, sim_switch(image, list)) == (list == SB_LIST_BDN);
        return TRUE;
    }

    SbFile *est = sb_image_file(image, SB_EF_EST);

    *on = sb_catalog_read_transparent(image, est, 1) && sb_draft_get(draft, est, 1)[0] & est_bit(list);
    return TRUE;
}

void sb_switch_identity_files(SbImage *image, SbFile **files)
{
    files[0] = sb_catalog_home_file(image, SB_ID_IMSI);
    files[1] = sb_image_file(image, SB_EF_LOCI);
}

static gboolean set_on_sim(SbDraft *draft, SbListId list, gboolean on, GError **error)
{
    SbFile *identity[2], *file = sim_switch(draft->image, list);

    if (is_always_on(draft->image, list)) {
        if (!on)
            return SB_MODEL_FAIL(error, UNAVAILABLE,
                                 _("This card’s issuer has turned fixed dialling on for good."));
        return TRUE;
    }
    /* Mends a card that another tool has left with the restriction lifted and its identity still off. */
    if (list == SB_LIST_FDN && !on && sb_draft_is_active(draft, file)) {
        sb_switch_identity_files(draft->image, identity);
        for (gsize i = 0; i < G_N_ELEMENTS(identity); i++)
            if (identity[i])
                sb_draft_set_active(draft, identity[i], /* active */ TRUE);
    }
    sb_draft_set_active(draft, file, list == SB_LIST_FDN ? !on : on);
    return TRUE;
}

gboolean sb_switch_set(SbDraft *draft, SbListId list, gboolean on, GError **error)
{
    gboolean was_on;

    if (!sb_switch_get(draft, list, &was_on, error))
        return FALSE;
    if (!sb_catalog_has_usim(draft->image))
        return set_on_sim(draft, list, on, error);

    SbFile *est = sb_image_file(draft->image, SB_EF_EST);

    if (!sb_catalog_read_transparent(draft->image, est, 1)) {
        if (on)
            return SB_MODEL_FAIL(error, UNAVAILABLE,
                                 _("This card has the list, but no switch to turn it on."));
        return TRUE;
    }

    g_autofree guint8 *table = sb_draft_get_all(draft, est);

    if (on)
        table[0] |= est_bit(list);
    else
        table[0] &= ~est_bit(list);
    sb_draft_put_all(draft, est, table);
    return TRUE;
}

const char *sb_switch_name(SbListId list)
{
    return list == SB_LIST_FDN ? _("Restrict Calls to This List") : _("Bar These Numbers");
}

const char *sb_switch_title(SbListId list, gboolean on)
{
    if (list == SB_LIST_FDN)
        return on ? _("Turned fixed dialling on") : _("Turned fixed dialling off");
    return on ? _("Turned barring on") : _("Turned barring off");
}

gboolean sb_switch_seals_contacts(SbImage *image)
{
    SbFile *adn = sb_catalog_has_usim(image) ? NULL : sim_switch(image, SB_LIST_FDN);

    return adn && !adn->header.usable_inactive;
}

gboolean sb_switch_is_lifted_by(SbImage *image, const SbStep *step)
{
    if (step->kind != SB_STEP_ACTIVE || sb_catalog_has_usim(image))
        return FALSE;
    if (g_str_equal(step->path, sb_list_info(SB_LIST_CONTACTS)->sim.path))
        return step->after[0];

    SbFile *adn = sim_switch(image, SB_LIST_FDN);

    return g_str_equal(step->path, sb_list_info(SB_LIST_BDN)->sim.path) && !step->after[0] && adn &&
           !adn->header.inactive;
}
