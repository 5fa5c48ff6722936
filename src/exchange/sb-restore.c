#include "sb-restore.h"

#include "sb-backup.h"
#include "sb-fit.h"
#include "sb-mirror.h"
#include "sb-names.h"
#include "sb-read.h"
#include "sb-setting.h"
#include "sb-switch.h"
#include "sb-write.h"

#include <glib/gi18n.h>

gboolean sb_restore_check_only(const char *name, GError **error)
{
    SbSettingId setting;
    SbListId list;

    return !name || sb_setting_lookup(name, &setting, NULL) || sb_list_lookup(name, &list, error);
}

/* Moves the sentences in `about` to `notes`, saying whose they are. */
static void attribute(GPtrArray *notes, const SbBook *book, const char *who, GPtrArray *about)
{
    for (guint i = 0; i < about->len; i++)
        /* Translators: a list's name, a contact's name, and a sentence about that contact. */
        g_ptr_array_add(notes, g_strdup_printf(_("%s, “%s”: %s"), sb_list_title(book->id), who,
                                               (const char *)about->pdata[i]));
    g_ptr_array_set_size(about, 0);
}

static void fit_entry(const SbShape *shape, SbEntry *entry, GPtrArray *about)
{
    g_autoptr(GPtrArray) forms = sb_name_short_forms(entry->name, NULL, "", shape->name_size);

    if (!g_str_equal(forms->pdata[0], entry->name))
        g_ptr_array_add(about, g_strdup_printf(_("“%s” is shortened to “%s”."), entry->name,
                                               (const char *)forms->pdata[0]));
    sb_take_string(&entry->name, g_strdup(forms->pdata[0]));
    sb_fit_details(shape, entry, about);
    while (entry->extra_numbers->len > shape->extra_numbers) {
        g_ptr_array_add(
            about,
            g_strdup_printf(_("There is no room for “%s”."),
                            ((SbExtraNumber *)entry->extra_numbers->pdata[shape->extra_numbers])->number));
        g_ptr_array_remove_index(entry->extra_numbers, shape->extra_numbers);
    }
}

/* Takes an equal entry out of `entries`, if there is one. */
static gboolean take_equal(GPtrArray *entries, const SbEntry *entry)
{
    for (guint i = 0; i < entries->len; i++) {
        const SbEntry *held = entries->pdata[i];

        if (g_str_equal(held->name, entry->name) && !held->damage && !sb_entry_differences(held, entry)) {
            g_ptr_array_remove_index(entries, i);
            return TRUE;
        }
    }
    return FALSE;
}

/* Keeps the entries that both have, deletes the card's others and adds the backup's. */
static gboolean copy_entries(SbBook *book, SbBook *source, const SbRestore *restore, GError **error)
{
    g_autoptr(GPtrArray) about = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) missing = g_ptr_array_new();
    SbShape shape = sb_book_shape(book, 0);

    book->reveal = TRUE;

    g_autoptr(GPtrArray) held = sb_book_read(book, error);
    g_autoptr(GPtrArray) wanted = held ? sb_book_read(source, error) : NULL;

    for (guint i = 0; wanted && i < wanted->len; i++) {
        SbEntry *entry = wanted->pdata[i];
        g_autofree char *who = g_strdup(sb_entry_title(entry));

        fit_entry(&shape, entry, about);
        if (entry->hidden)
            g_ptr_array_set_size(about, 0);
        if (!take_equal(held, entry))
            g_ptr_array_add(missing, entry);
        attribute(restore->notes, book, who, about);
    }
    for (guint i = 0; wanted && i < held->len; i++) {
        const SbEntry *entry = held->pdata[i];

        if ((restore->reveal || !entry->hidden) && !sb_book_delete(book, &entry->slot, 1, error))
            return FALSE;
    }
    for (guint i = 0; i < missing->len; i++) {
        SbEntry *entry = missing->pdata[i];

        sb_fit_add(book, entry, NULL, about);
        attribute(restore->notes, book, entry->hidden ? _("Hidden Entry") : sb_entry_title(entry), about);
    }
    return wanted != NULL;
}

static void copy_switch(SbDraft *draft, SbDraft *backup, SbListId id, GPtrArray *notes)
{
    g_autoptr(GError) error = NULL;
    gboolean on, was_on;

    if (!sb_switch_get(backup, id, &on, NULL) || !sb_switch_get(draft, id, &was_on, NULL) || !on == !was_on)
        return;
    if (!sb_switch_set(draft, id, on, &error))
        g_ptr_array_add(notes, g_strdup(error->message));
    else if (id == SB_LIST_FDN)
        g_ptr_array_add(notes, g_strdup(on ? _("Fixed dialling will be turned on.")
                                           : _("Fixed dialling will be turned off.")));
    else
        g_ptr_array_add(notes,
                        g_strdup(on ? _("Barring will be turned on.") : _("Barring will be turned off.")));
    sb_draft_end_group(draft);
}

static gboolean copy_list(SbBook *book, SbBook *source, const SbRestore *restore, GError **error)
{
    g_autoptr(GPtrArray) entries = sb_book_read(source, error);

    if (!entries || !sb_book_check_readable(book, error))
        return FALSE;
    if (sb_book_mirror(book, source))
        return TRUE;
    if (sb_list_info(book->id)->calls)
        return entries->len == 0 ||
               SB_MODEL_FAIL(error, UNAVAILABLE, _("This card stores it in another way."));
    return copy_entries(book, source, restore, error);
}

/* Takes back the notes from `count` on along with the steps from `length` on, if their keys are not to be
 * had. */
static gboolean permit(SbDraft *draft, guint length, guint count, const char *what, GPtrArray *notes,
                       GError **error)
{
    guint planned = sb_draft_length(draft), written = notes->len;

    if (!sb_draft_permit(draft, length, what, notes, error))
        return FALSE;
    if (sb_draft_length(draft) < planned)
        g_ptr_array_remove_range(notes, count, written - count);
    return TRUE;
}

static gboolean restore_list(SbDraft *draft, SbDraft *backup, SbListId id, const SbRestore *restore,
                             GError **error)
{
    g_autoptr(GError) local = NULL;
    g_autoptr(SbBook) source = sb_book_open(backup, id, NULL);
    g_autoptr(SbBook) book = source ? sb_book_open(draft, id, &local) : NULL;
    guint length = sb_draft_length(draft), count = restore->notes->len;

    if (!source)
        return !restore->only ||
               SB_MODEL_FAIL(error, UNAVAILABLE, _("The backup does not have “%s”."), sb_list_title(id));
    source->reveal = TRUE;
    if (book)
        book->reveal = restore->reveal;
    if (book && copy_list(book, source, restore, &local)) {
        if (id == SB_LIST_FDN || id == SB_LIST_BDN)
            copy_switch(draft, backup, id, restore->notes);
    } else if (restore->only) {
        g_propagate_error(error, g_steal_pointer(&local));
        return FALSE;
    } else {
        sb_draft_rewind(draft, length);
        sb_note_skipped(restore->notes, sb_list_title(id), local->message);
    }
    /* The one thing that was asked for is never skipped: its key is demanded when the plan is written. */
    return restore->only || permit(draft, length, count, sb_list_title(id), restore->notes, error);
}

static gboolean copy_values(SbDraft *draft, SbSettingId id, SbFile *file, const SbFile *source,
                            GError **error)
{
    for (guint record = 1; record <= MIN(file->header.count, source->header.count); record++) {
        g_autofree guint8 *bytes = g_memdup2(sb_draft_get(draft, file, record), file->header.size);

        for (const SbValue *value = sb_setting_info(id)->values; value->name; value++) {
            g_autofree char *wanted = sb_value_get(value, sb_file_peek(source, record), source->header.size);
            g_autofree char *held = sb_value_get(value, bytes, file->header.size);

            if (wanted && held && !sb_value_set(value, bytes, file->header.size, wanted, error))
                return FALSE;
        }
        sb_draft_put(draft, file, record, bytes);
    }
    return TRUE;
}

static gboolean restore_setting(SbDraft *draft, SbSettingId id, const SbRestore *restore, gboolean same_card,
                                GError **error)
{
    SbFile *first = sb_setting_file(restore->backup, id, FALSE);
    guint length = sb_draft_length(draft), count = restore->notes->len;
    g_autoptr(GError) local = NULL;

    if (!first)
        return !restore->only ||
               SB_MODEL_FAIL(error, UNAVAILABLE, _("The backup does not have “%s”."), sb_setting_title(id));
    if (!sb_setting_read(draft->image, id, restore->only ? error : NULL))
        return !restore->only;
    for (int second = FALSE; second <= TRUE && !local; second++) {
        SbFile *file = sb_setting_file(draft->image, id, second),
               *source = sb_setting_file(restore->backup, id, second);

        if (!sb_image_record(draft->image, file, 1))
            continue;
        if (!source)
            source = first;
        if (sb_file_same_shape(file, source))
            sb_draft_put_all(draft, file, source->data);
        else
            copy_values(draft, id, file, source, &local);
    }
    if (sb_draft_length(draft) == length && !local)
        return TRUE;
    /* One provider's settings can take another's card off the network. */
    if (local || !(same_card || restore->only)) {
        sb_draft_rewind(draft, length);
        sb_note_skipped(restore->notes, sb_setting_title(id),
                        local ? local->message : _("It is a setting of another card."));
        return TRUE;
    }
    g_ptr_array_add(restore->notes,
                    g_strdup_printf(_("The setting “%s” will be restored."), sb_setting_title(id)));
    sb_draft_end_group(draft);
    return restore->only || permit(draft, length, count, sb_setting_title(id), restore->notes, error);
}

gboolean sb_restore_plan(SbDraft *draft, const SbRestore *restore, GError **error)
{
    /* Fixed dialling comes last, because on a SIM it shuts the contacts away. */
    static const SbListId order[SB_N_LISTS] = {SB_LIST_CONTACTS, SB_LIST_LOCAL,   SB_LIST_SDN,
                                               SB_LIST_OWN,      SB_LIST_MAILBOX, SB_LIST_INCOMING,
                                               SB_LIST_OUTGOING, SB_LIST_BDN,     SB_LIST_FDN};
    g_autoptr(SbDraft) backup = sb_draft_new(restore->backup);
    g_autofree char *theirs = sb_image_iccid(restore->backup);
    g_autofree char *ours = sb_image_iccid(draft->image);

    g_ptr_array_set_size(restore->notes, 0);
    if (!g_str_equal(theirs, ours) && !restore->only)
        g_ptr_array_add(restore->notes, g_strdup(_("This is not the card that the entries come from.")));
    for (SbSettingId id = 0; id < SB_N_SETTINGS; id++)
        if ((!restore->only || g_str_equal(restore->only, sb_setting_info(id)->name)) &&
            !restore_setting(draft, id, restore, g_str_equal(theirs, ours), error))
            return FALSE;
    for (gsize i = 0; i < SB_N_LISTS; i++)
        if ((!restore->only || g_str_equal(restore->only, sb_list_info(order[i])->name)) &&
            !restore_list(draft, backup, order[i], restore, error))
            return FALSE;
    return TRUE;
}
