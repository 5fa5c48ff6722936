#include "sb-contact-file.h"

#include "sb-formats-error.h"

#include <glib/gi18n.h>

/* How far back a guess is looked for, which many files of a folder may share. */
#define GUESSES_COMPARED 100

SbContactFile *sb_contact_file_new(void)
{
    SbContactFile *file = g_atomic_rc_box_new0(SbContactFile);

    file->columns = sb_headings_new();
    file->contacts = g_ptr_array_new_with_free_func((GDestroyNotify)sb_contact_free);
    file->notes = sb_report_new();
    return file;
}

static void file_clear(gpointer data)
{
    SbContactFile *file = data;

    g_free(file->encoding);
    g_array_unref(file->columns);
    g_ptr_array_unref(file->contacts);
    sb_report_free(file->notes);
    g_clear_error(&file->error);
    g_clear_error(&file->first_failure);
}

void sb_contact_file_unref(SbContactFile *file)
{
    g_atomic_rc_box_release_full(file, file_clear);
}

static void note_guesses(SbContactFile *file)
{
    g_autoptr(GString) roles = g_string_new(NULL);

    for (guint i = 0; i < file->columns->len; i++)
        g_string_append_printf(roles, "%s%s", i ? "," : "",
                               sb_role_name(g_array_index(file->columns, SbHeading, i).role));
    if (file->encoding_guessed)
        sb_report_add(file->notes,
                      &(SbReportItem){.event = SB_EVENT_ENCODING_GUESSED, .value = file->encoding});
    if (file->columns_guessed)
        sb_report_add(file->notes, &(SbReportItem){.event = SB_EVENT_COLUMNS_GUESSED, .value = roles->str});
}

void sb_contact_file_finish(SbContactFile *file, GError *error)
{
    if (!error && file->contacts->len == 0)
        error = g_steal_pointer(&file->first_failure);
    file->error = error;
    if (error)
        g_ptr_array_set_size(file->contacts, 0);
    else if (file->contacts->len == 0 && !sb_headings_are_ours(file->columns))
        g_set_error(&file->error, SB_FORMATS_ERROR, SB_FORMATS_ERROR_FILE,
                    _("No contacts were found in the file."));
    else if (!file->merged)
        note_guesses(file);
}

/* "backup.zip/ann.vcf"; either part may be NULL. */
static const char *join_names(const char *outer, const char *inner)
{
    if (!outer || !inner)
        return g_intern_string(outer ? outer : inner);

    g_autofree char *joined = g_strconcat(outer, "/", inner, NULL);

    return g_intern_string(joined);
}

/* The same guess for a second file is told once, of no file in particular. */
static gboolean join_guess(SbReport *notes, const SbReportItem *guess)
{
    for (guint i = 0; i < MIN(sb_report_length(notes), GUESSES_COMPARED); i++) {
        SbReportItem *earlier = sb_report_item(notes, i);

        if (earlier->event == guess->event && g_strcmp0(earlier->value, guess->value) == 0) {
            earlier->file = NULL;
            return TRUE;
        }
    }
    return FALSE;
}

static void merge_notes(SbContactFile *whole, const SbContactFile *part, const char *name)
{
    for (guint i = 0; i < sb_report_length(part->notes); i++) {
        SbReportItem item = *sb_report_item(part->notes, i);

        item.file = join_names(name, item.file);
        if (sb_event_kind(item.event) != SB_KIND_GUESSED || !join_guess(whole->notes, &item))
            sb_report_add(whole->notes, &item);
    }
}

/* What the user can choose anew. */
static void merge_choices(SbContactFile *whole, const SbContactFile *part)
{
    if (part->encoding && (!whole->encoding || part->encoding_guessed))
        sb_take_string(&whole->encoding, g_strdup(part->encoding));
    whole->encoding_guessed |= part->encoding_guessed;
    whole->columns_guessed |= part->columns_guessed;
    /* A sheet of remarks beside the list is no table of contacts. */
    if (part->error && whole->contacts->len > 0)
        return;
    if (whole->contacts->len == 0 && !part->error)
        g_array_set_size(whole->columns, 0);
    whole->columns_differ |= part->columns_differ;
    if (whole->columns->len > 0 && part->columns->len > 0 && !part->error)
        whole->columns_differ |= !sb_headings_have_same_titles(whole->columns, part->columns);
    if (whole->columns->len == 0 || whole->columns_differ) {
        g_array_unref(whole->columns);
        whole->columns = whole->columns_differ ? sb_headings_new() : g_array_ref(part->columns);
    }
}

GError *sb_contact_file_failure(const SbContactFile *file, const char *name)
{
    if (!name)
        return g_error_copy(file->error);
    return g_error_new(SB_FORMATS_ERROR, file->error->code, C_("place and sentence", "%s: %s"), name,
                       file->error->message);
}

gboolean sb_contact_file_merge(SbContactFile *whole, SbContactFile *part, const char *name, GError **error)
{
    if (g_error_matches(part->error, SB_FORMATS_ERROR, SB_FORMATS_ERROR_LIMIT)) {
        g_propagate_error(error, sb_contact_file_failure(part, name));
        return FALSE;
    }
    /* A list of stock or of calls beside the contacts has numbers too. */
    if (name && !part->error && !part->merged && part->columns_guessed &&
        !sb_headings_are_convincing(part->columns))
        g_set_error(&part->error, SB_FORMATS_ERROR, SB_FORMATS_ERROR_COLUMNS,
                    _("It is not clear which columns hold the names and the numbers."));
    merge_choices(whole, part);
    whole->merged = TRUE;
    if (part->error) {
        if (!whole->first_failure)
            whole->first_failure = sb_contact_file_failure(part, name);
        sb_report_add(
            whole->notes,
            &(SbReportItem){.event = SB_EVENT_FILE_LEFT_OUT, .file = name, .cause = part->error->message});
        return TRUE;
    }
    merge_notes(whole, part, name);
    for (guint i = 0; i < part->contacts->len; i++) {
        SbContact *contact = g_steal_pointer(&part->contacts->pdata[i]);

        contact->file = join_names(name, contact->file);
        if (!sb_contact_append(contact, whole->contacts, error))
            return FALSE;
    }
    return sb_amount_check((SbAmount){.values = sb_report_length(whole->notes)}, error);
}
