#include "sb-restore.h"

#include "sb-areas.h"
#include "sb-backup.h"
#include "sb-book-read.h"
#include "sb-mirror.h"
#include "sb-pointers.h"
#include "sb-restore-entries.h"
#include "sb-setting.h"
#include "sb-switch.h"

#include <glib/gi18n.h>
#include <string.h>

typedef struct {
    SbDraft *card, *backup;
    const SbRestore *wish;
    SbReport *report;
    gboolean same_card;
} Restoring;

/* How long the plan and the report were before a part that may have to be taken back. */
typedef struct {
    guint steps, items;
} Mark;

gboolean sb_restore_check_only(const char *name, GError **error)
{
    SbSettingId setting;
    SbListId list;

    return !name || sb_setting_lookup(name, &setting, NULL) || sb_list_lookup(name, &list, error);
}

static Mark mark_now(const Restoring *restoring)
{
    return (Mark){.steps = sb_draft_length(restoring->card), .items = sb_report_length(restoring->report)};
}

static void take_back(const Restoring *restoring, Mark mark)
{
    sb_draft_rewind(restoring->card, mark.steps);
    sb_report_rewind(restoring->report, mark.items);
}

/* The one thing that was asked for is never skipped: its key is demanded when the plan is written. */
static gboolean permit(const Restoring *restoring, Mark mark, char **refusal, GError **error)
{
    return restoring->wish->only || sb_draft_permit(restoring->card, mark.steps, refusal, error);
}

static void copy_switch(const Restoring *restoring, SbListId id)
{
    static const SbEvent fdn[] = {SB_EVENT_FDN_OFF, SB_EVENT_FDN_ON},
                         bdn[] = {SB_EVENT_BDN_OFF, SB_EVENT_BDN_ON};
    SbFile *table = sb_image_file(restoring->backup->image, SB_EF_EST);
    g_autoptr(GError) error = NULL;
    gboolean on, was_on;

    if (table && !sb_file_is_whole(table))
        return;
    if (!sb_switch_get(restoring->backup, id, &on, NULL) ||
        !sb_switch_get(restoring->card, id, &was_on, NULL) || !on == !was_on)
        return;
    if (sb_switch_set(restoring->card, id, on, &error))
        sb_report_add(restoring->report, &(SbReportItem){.event = (id == SB_LIST_FDN ? fdn : bdn)[!!on],
                                                         .list = sb_list_name(id)});
    else
        sb_report_skip(restoring->report, sb_list_name(id), sb_switch_name(id), error->message);
    sb_draft_end_group(restoring->card);
}

/* The voicemail numbers of CPHS. */
static void copy_second_mailboxes(const Restoring *restoring)
{
    for (int usim = FALSE; usim <= TRUE; usim++) {
        const SbPlace *place = sb_pointers_cphs_mailbox(usim);
        g_autoptr(SbBook) source = sb_book_open_place(restoring->backup, SB_LIST_OWN, place);
        g_autoptr(SbBook) book = source ? sb_book_open_place(restoring->card, SB_LIST_OWN, place) : NULL;

        if (book && sb_draft_can_keep_up(restoring->card, sb_book_set(book, 0)->adn, 1) &&
            sb_mirror_plan(book, source))
            restoring->card->voicemail_settled = TRUE;
    }
}

static gboolean copy_list(const Restoring *restoring, SbBook *book, SbBook *source, GError **error)
{
    const SbRestore *wish = restoring->wish;

    if (!sb_book_check_readable(book, error))
        return FALSE;
    if (!wish->merge && sb_mirror_plan(book, source))
        return TRUE;
    if (!sb_list_info(book->id)->calls)
        return sb_restore_entries(book, source, wish, restoring->report, error);

    g_autoptr(GPtrArray) calls = sb_book_read(source, NULL);

    if (calls->len == 0)
        return TRUE;
    if (wish->merge)
        return sb_book_check_editable(book, error);
    return SB_MODEL_FAIL(error, UNAVAILABLE,
                         _("This card stores it in another way, or a part of it cannot be read."));
}

/* Counts the backup's entries that the card will be without, and says why. */
static void skip_list(const Restoring *restoring, SbBook *book, SbBook *source, const char *cause)
{
    g_autoptr(GPtrArray) wanted = sb_book_read(source, NULL);
    g_autoptr(GPtrArray) held = book ? sb_book_read_revealed(book, NULL) : NULL;
    const SbListName *list = sb_list_name(source->id);

    sb_report_skip(restoring->report, list, sb_list_title(source->id), cause);
    for (guint i = 0; wanted && i < wanted->len; i++) {
        const SbEntry *entry = wanted->pdata[i];

        if (sb_entry_is_blank(entry) || (held && sb_entries_cover(held, entry)))
            continue;
        sb_report_add(restoring->report,
                      &(SbReportItem){.event = SB_EVENT_LIST_LEFT_OUT,
                                      .list = list,
                                      .slot = entry->slot,
                                      .name = entry->name,
                                      .value = entry->number,
                                      .withheld = sb_entry_is_secret(entry, restoring->wish->reveal),
                                      .blocks = source->id == SB_LIST_CONTACTS});
    }
}

static SbBook *open_target(const Restoring *restoring, SbListId id, GError **error)
{
    /* The backup shows that this card's list for 2G phones is a file of its own, whatever it holds now. */
    SbBook *book = restoring->same_card ? sb_book_open_unseen(restoring->card, id, error)
                                        : sb_book_open(restoring->card, id, error);

    if (book) {
        book->reveal = restoring->wish->reveal;
        book->bars_foreign = TRUE;
        book->report = restoring->report;
    }
    return book;
}

static gboolean fail_sealed(GError **error)
{
    return SB_MODEL_FAIL(
        error, INACTIVE,
        _("Nothing was changed, because this card’s contacts cannot be read or written while fixed dialling is on. Turn it off first."));
}

static gboolean restore_list(const Restoring *restoring, SbListId id, GError **error)
{
    g_autoptr(GError) local = NULL;
    g_autofree char *refusal = NULL;
    g_autoptr(SbBook) source = sb_book_open(restoring->backup, id, NULL);
    Mark mark = mark_now(restoring);

    if (!source || !sb_book_check_readable(source, NULL)) {
        if (restoring->wish->only)
            return SB_MODEL_FAIL(error, UNAVAILABLE, _("The backup does not have “%s”."), sb_list_title(id));
        if (source)
            sb_report_skip(restoring->report, sb_list_name(id), sb_list_title(id),
                           _("It could not be read when the backup was made."));
        return TRUE;
    }
    source->reveal = TRUE;

    g_autoptr(SbBook) book = open_target(restoring, id, &local);

    if (book && copy_list(restoring, book, source, &local)) {
        if ((id == SB_LIST_FDN || id == SB_LIST_BDN) && !restoring->wish->merge)
            copy_switch(restoring, id);
        if (id == SB_LIST_MAILBOX && !restoring->wish->merge)
            copy_second_mailboxes(restoring);
        if (!permit(restoring, mark, &refusal, error))
            return FALSE;
        if (!refusal)
            return TRUE;
    }
    if (id == SB_LIST_CONTACTS && g_error_matches(local, SB_MODEL_ERROR, SB_MODEL_ERROR_INACTIVE))
        return fail_sealed(error);
    if (restoring->wish->only) {
        g_propagate_error(error, g_steal_pointer(&local));
        return FALSE;
    }
    take_back(restoring, mark);
    skip_list(restoring, book, source, local ? local->message : refusal);
    return TRUE;
}

static gboolean copy_values(SbSettingId id, const SbFile *source, guint record, const SbFile *file,
                            guint8 *bytes, GError **error)
{
    const guint8 *source_bytes = sb_file_peek(source, record);

    for (const SbValue *value = sb_setting_info(id)->values; value->name; value++) {
        g_autofree char *wanted = sb_value_get(value, source_bytes, source->header.size);
        g_autofree char *held = sb_value_get(value, bytes, file->header.size);

        if (sb_value_is_unused(value, source_bytes, source->header.size))
            memset(bytes, SB_UNUSED, file->header.size);
        else if (wanted && held && sb_setting_offers(source, value) && sb_setting_offers(file, value) &&
                 !sb_value_set(value, bytes, file->header.size, wanted, error))
            return FALSE;
    }
    return TRUE;
}

static gboolean have_same_layout(SbSettingId id, const SbFile *a, const SbFile *b)
{
    for (const SbValue *value = sb_setting_info(id)->values; value->name; value++)
        if (sb_setting_offers(a, value) != sb_setting_offers(b, value))
            return FALSE;
    return sb_file_same_shape(a, b);
}

static gboolean copy_setting(SbDraft *draft, SbSettingId id, SbFile *file, const SbFile *source,
                             GError **error)
{
    for (guint record = 1; record <= MIN(file->header.count, source->header.count); record++) {
        const guint8 *wanted = sb_file_peek(source, record);

        if (!wanted || !sb_image_record(draft->image, file, record) || sb_file_is_worn(file, record))
            continue;

        g_autofree guint8 *bytes = g_memdup2(sb_draft_get(draft, file, record), file->header.size);

        if (have_same_layout(id, file, source))
            sb_draft_put(draft, file, record, wanted);
        else if (copy_values(id, source, record, file, bytes, error))
            sb_draft_put(draft, file, record, bytes);
        else
            return FALSE;
    }
    return TRUE;
}

/* Areas that are copied as they are need their descriptors in the same records. Others get them anew. */
static gboolean copy_descriptors(const Restoring *restoring, SbFile *areas, SbFile *source, GError **error)
{
    g_autoptr(GPtrArray) files = sb_areas_descriptor_files(restoring->backup, source);

    for (guint i = 0; sb_file_same_shape(areas, source) && i < files->len; i++) {
        const SbFile *wanted = files->pdata[i];
        SbFile *file = sb_image_file(restoring->card->image, wanted->path);

        for (guint record = 1; sb_file_same_shape(file, wanted) && record <= file->header.count; record++)
            if (sb_file_peek(wanted, record))
                sb_draft_put(restoring->card, file, record, sb_file_peek(wanted, record));
    }
    for (guint record = 1; record <= MIN(areas->header.count, source->header.count); record++) {
        g_autofree char *text = sb_area_read_descriptors(restoring->backup, source, record, NULL);

        if (text && *text && !sb_area_write_descriptors(restoring->card, areas, record, text, error))
            return FALSE;
    }
    return TRUE;
}

/* The backup's first copy serves for the card's second where the backup has only one. */
static gboolean copy_both_sides(const Restoring *restoring, SbSettingId id, GError **error)
{
    SbImage *card = restoring->card->image, *backup = restoring->backup->image;
    SbFile *first = sb_setting_file(backup, id, FALSE), *second = sb_setting_file(backup, id, TRUE);
    SbFile *gsm_side = sb_setting_file(card, id, TRUE);

    if (!copy_setting(restoring->card, id, sb_setting_file(card, id, FALSE), first, error))
        return FALSE;
    if (id == SB_SETTING_LSA && !copy_descriptors(restoring, sb_setting_file(card, id, FALSE), first, error))
        return FALSE;
    return !gsm_side || copy_setting(restoring->card, id, gsm_side, second ? second : first, error);
}

static gboolean restore_setting(const Restoring *restoring, SbSettingId id, GError **error)
{
    const char *only = restoring->wish->only, *title = sb_setting_title(id);
    const SbFile *source = sb_setting_file(restoring->backup->image, id, FALSE);
    Mark mark = mark_now(restoring);
    g_autoptr(GError) local = NULL;
    g_autofree char *refusal = NULL;

    if (!source)
        return !only || SB_MODEL_FAIL(error, UNAVAILABLE, _("The backup does not have “%s”."), title);
    if (!sb_setting_file(restoring->card->image, id, FALSE) && !only)
        return TRUE;
    if (!sb_setting_read(restoring->card->image, id, only ? error : &local) && only)
        return FALSE;
    if (!local && !sb_file_is_whole(source))
        sb_report_skip(restoring->report, NULL, title,
                       _("A part of it could not be read when the backup was made."));
    if (!local && copy_both_sides(restoring, id, &local) && sb_draft_length(restoring->card) == mark.steps)
        return TRUE;
    if (local)
        refusal = g_strdup(local->message);
    /* One provider's settings can take another's card off the network. */
    else if (!restoring->same_card && !only)
        refusal = g_strdup(_("It is a setting of another card."));
    else if (!permit(restoring, mark, &refusal, error))
        return FALSE;
    if (refusal) {
        take_back(restoring, mark);
        sb_report_skip(restoring->report, NULL, title, refusal);
        return TRUE;
    }
    sb_report_add(restoring->report, &(SbReportItem){.event = SB_EVENT_SETTING_RESTORED,
                                                     .field = sb_setting_info(id)->name,
                                                     .value = title});
    sb_draft_end_group(restoring->card);
    return TRUE;
}

static gboolean is_wanted(const SbRestore *restore, const char *name)
{
    return !restore->only || g_str_equal(restore->only, name);
}

gboolean sb_restore_plan(SbDraft *draft, const SbRestore *restore, SbReport *report, GError **error)
{
    /* Fixed dialling comes last, because on a SIM it shuts the contacts away. */
    static const SbListId order[SB_N_LISTS] = {
        SB_LIST_CONTACTS, SB_LIST_LOCAL,    SB_LIST_GSM,      SB_LIST_SDN, SB_LIST_OWN,
        SB_LIST_MAILBOX,  SB_LIST_INCOMING, SB_LIST_OUTGOING, SB_LIST_BDN, SB_LIST_FDN};
    g_autoptr(SbDraft) backup = sb_draft_new(restore->backup);
    Restoring restoring = {.card = draft,
                           .backup = backup,
                           .wish = restore,
                           .report = report,
                           .same_card = sb_backups_are_of_one_card(restore->backup, draft->image)};
    SbSettingId setting;

    if (restore->merge && restore->only && sb_setting_lookup(restore->only, &setting, NULL))
        return SB_MODEL_FAIL(error, INVALID, _("A setting can be replaced, but not merged."));
    if (!restoring.same_card && !restore->only)
        sb_report_add(report, &(SbReportItem){.event = SB_EVENT_OTHER_CARD});
    for (SbSettingId id = 0; !restore->merge && id < SB_N_SETTINGS; id++)
        if (is_wanted(restore, sb_setting_info(id)->name) && !restore_setting(&restoring, id, error))
            return FALSE;
    for (gsize i = 0; i < SB_N_LISTS; i++)
        if (is_wanted(restore, sb_list_name(order[i])->name) && !restore_list(&restoring, order[i], error))
            return FALSE;
    return TRUE;
}
