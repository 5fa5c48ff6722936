#include "sb-import.h"

#include "sb-alpha.h"
#include "sb-fit.h"
#include "sb-names.h"
#include "sb-read.h"

#include <glib/gi18n.h>

/* How far "Anna Mar 2", "Anna Mar 3" and so on are followed to recognise an earlier import. */
#define NUMBERED_MAX 99

typedef struct {
    SbBook *book;
    SbShape shape;
    const SbImportChoices *choices;
    SbImport *import;
    GHashTable *held;  /* "name\nnumber" to how many entries of the card have both */
    GHashTable *added; /* the same keys, by the full names of this import's contacts */
    GHashTable *names; /* every name that the list will have */
    guint free_slots;
} Importer;

static char *key_of(const char *name, const SbEntry *entry)
{
    g_autofree char *folded = g_utf8_casefold(name, -1);

    return g_strjoin("\n", folded,
                     *entry->number || entry->emails->len == 0 ? entry->number : entry->emails->pdata[0],
                     NULL);
}

static void hold(Importer *importer, const char *name, const SbEntry *entry)
{
    char *key = key_of(name, entry);

    g_hash_table_insert(importer->held, key,
                        GUINT_TO_POINTER(GPOINTER_TO_UINT(g_hash_table_lookup(importer->held, key)) + 1));
}

/* Our own exports may hold equal entries, so there each one on the card answers for one in the file. */
static gboolean is_held(Importer *importer, const char *name, const SbEntry *entry, gboolean own)
{
    g_autofree char *key = key_of(name, entry);
    guint count = GPOINTER_TO_UINT(g_hash_table_lookup(importer->held, key));

    if (count > 0 && own)
        g_hash_table_insert(importer->held, g_steal_pointer(&key), GUINT_TO_POINTER(count - 1));
    return count > 0;
}

/* The first form of a name that no other entry has; NULL if the card has this entry under any of its forms.
 */
static char *choose_name(Importer *importer, const SbEntry *entry, const char *suffix, SbImportRow *row)
{
    gsize size = importer->shape.name_size;
    gboolean own = row->contact->own && !*suffix;
    g_autofree char *whole = g_strconcat(entry->name, suffix, NULL);

    if (is_held(importer, whole, entry, own))
        return NULL;
    if (sb_alpha_fits(whole, size))
        return g_steal_pointer(&whole);

    g_autoptr(GPtrArray) forms = sb_name_short_forms(
        entry->name, g_str_equal(entry->name, row->contact->entry->name) ? row->contact->core_name : NULL,
        suffix, size);
    g_autofree char *plain = sb_name_transliterate(whole);
    gboolean plain_fits = plain && sb_alpha_fits(plain, size);
    g_autofree char *chosen = plain_fits && importer->choices->transliterate ? g_strdup(plain) : NULL;

    if (plain_fits && is_held(importer, plain, entry, own))
        return NULL;
    for (guint i = 0; i < forms->len + NUMBERED_MAX && (i < forms->len || !chosen); i++) {
        g_autofree char *form = i < forms->len ? g_strdup(forms->pdata[i])
                                               : sb_name_numbered(forms->pdata[0], i - forms->len + 2, size);

        if (is_held(importer, form, entry, own))
            return NULL;
        if (!chosen && (size == 0 || !g_hash_table_contains(importer->names, form)))
            chosen = g_steal_pointer(&form);
    }
    importer->import->could_transliterate |= plain_fits;
    if (!chosen)
        chosen = g_strdup(forms->pdata[0]);
    if (!*suffix)
        g_ptr_array_add(row->notes, g_strdup_printf(_("“%s” is shortened to “%s”."), entry->name, chosen));
    return g_steal_pointer(&chosen);
}

static int compare_numbers(gconstpointer a, gconstpointer b)
{
    const SbContactNumber *x = *(SbContactNumber *const *)a, *y = *(SbContactNumber *const *)b;
    int rank_x = x->kind == SB_NUMBER_MOBILE ? 0 : 2 + 2 * (x->kind == SB_NUMBER_FAX),
        rank_y = y->kind == SB_NUMBER_MOBILE ? 0 : 2 + 2 * (y->kind == SB_NUMBER_FAX);

    return (rank_x + !x->preferred) - (rank_y + !y->preferred);
}

/* The mobile number first, then the preferred one, then the file's order. */
static void place_numbers(const Importer *importer, const SbContact *contact, SbEntry *entry,
                          GPtrArray *notes)
{
    g_autoptr(GPtrArray) numbers = g_ptr_array_new();
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);

    for (guint i = 0; i < contact->numbers->len; i++)
        g_ptr_array_add(numbers, &g_array_index(contact->numbers, SbContactNumber, i));
    if (!contact->own)
        g_ptr_array_sort(numbers, compare_numbers);
    for (guint i = 0; i < numbers->len; i++) {
        const SbContactNumber *number = numbers->pdata[i];
        const char *label = number->label
                                ? number->label
                                : sb_number_kind_label(contact->own ? SB_NUMBER_OTHER : number->kind);

        if (!g_hash_table_add(seen, number->number) && !contact->own)
            continue;
        if (number->kind == SB_NUMBER_FAX && !importer->choices->fax)
            g_ptr_array_add(notes,
                            g_strdup_printf(_("The fax or pager number %s is left out."), number->number));
        else if (!*entry->number && (number->preferred || !contact->own))
            sb_take_string(&entry->number, g_strdup(number->number));
        else
            sb_entry_add_number(entry, number->number, label);
    }
}

static SbFitResult store(Importer *importer, SbImportRow *row, SbEntry *entry, SbEntry *spilled)
{
    SbFitResult result =
        importer->free_slots > 0 ? sb_fit_add(importer->book, entry, spilled, row->notes) : SB_FIT_NONE;

    if (importer->free_slots == 0)
        g_ptr_array_add(row->notes, g_strdup_printf(_("There is no room for “%s”."), sb_entry_title(entry)));
    if (result == SB_FIT_NONE)
        return result;
    importer->free_slots--;
    g_hash_table_add(importer->names, g_strdup(entry->name));
    g_ptr_array_add(row->entries, sb_entry_copy(entry));
    return result;
}

/* Each number with no place beside the main one becomes an entry such as "Anna/W". Returns whether all had
 * room. */
static gboolean store_further_numbers(Importer *importer, SbImportRow *row, const char *name,
                                      const SbEntry *spilled)
{
    g_autoptr(GHashTable) suffixes = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    gboolean whole = TRUE;

    for (guint i = 0; i < spilled->extra_numbers->len; i++) {
        const SbExtraNumber *extra = spilled->extra_numbers->pdata[i];
        g_autofree char *initial = g_utf8_substring(extra->label, 0, *extra->label != '\0');
        char *suffix = g_strconcat("/", initial, NULL);
        g_autoptr(SbEntry) entry = sb_entry_new();

        if (!*initial || g_hash_table_contains(suffixes, suffix))
            sb_take_string(&suffix, g_strdup_printf("/%s%u", initial, i + 2));
        g_hash_table_add(suffixes, suffix);
        sb_take_string(&entry->name, g_strdup(name));
        sb_take_string(&entry->number, g_strdup(extra->number));
        entry->hidden = row->contact->entry->hidden;

        char *chosen = choose_name(importer, entry, suffix, row);

        if (!chosen)
            continue;
        sb_take_string(&entry->name, chosen);
        if (store(importer, row, entry, NULL) == SB_FIT_NONE)
            whole = FALSE;
        else
            g_ptr_array_add(row->notes, g_strdup_printf(_("%s is stored as an entry of its own, “%s”."),
                                                        entry->number, entry->name));
    }
    return whole;
}

static SbImportOutcome skip(SbImportRow *row, SbImportOutcome outcome, const char *why)
{
    if (outcome == SB_IMPORT_DUPLICATE)
        g_ptr_array_set_size(row->notes, (int)row->contact->notes->len);
    g_ptr_array_add(row->notes, g_strdup(why));
    return outcome;
}

static SbImportOutcome import_contact(Importer *importer, SbImportRow *row, const char *chosen_name)
{
    const SbContact *contact = row->contact;
    g_autoptr(SbEntry) entry = sb_entry_copy(contact->entry);
    g_autoptr(SbEntry) spilled = sb_entry_new();
    g_autoptr(GError) error = NULL;

    if (chosen_name)
        sb_take_string(&entry->name, g_strdup(chosen_name));
    place_numbers(importer, contact, entry, row->notes);
    if (!sb_entry_normalize(entry, SB_FIELDS_DIAL | SB_FIELD_NAME | SB_FIELD_SECOND_NAME, &error))
        return skip(row, SB_IMPORT_UNUSABLE, error->message);
    sb_fit_details(&importer->shape, entry, row->notes);
    if (!*entry->name && !*entry->number && entry->emails->len > 0)
        sb_take_string(&entry->name, g_strdup(entry->emails->pdata[0]));
    if (contact->own ? !(sb_entry_fields(entry) & (SB_FIELD_NAME | SB_FIELDS_DIAL))
                     : !*entry->number && entry->emails->len == 0)
        return skip(row, SB_IMPORT_UNUSABLE,
                    _("Skipped: it has no number or e-mail address that this list can store."));
    if (!contact->own && !g_hash_table_add(importer->added, key_of(entry->name, entry)))
        return skip(row, SB_IMPORT_DUPLICATE, _("Skipped: it is earlier in the file too."));

    g_autofree char *full_name = g_strdup(entry->name);
    char *name = choose_name(importer, entry, "", row);

    if (!name)
        return skip(row, SB_IMPORT_DUPLICATE, _("Skipped: it is already on the card."));
    sb_take_string(&entry->name, name);
    while (entry->extra_numbers->len > importer->shape.extra_numbers)
        g_ptr_array_add(spilled->extra_numbers,
                        g_ptr_array_steal_index(entry->extra_numbers, importer->shape.extra_numbers));

    SbFitResult result = store(importer, row, entry, spilled);

    if (result == SB_FIT_NONE)
        return SB_IMPORT_NO_ROOM;
    return store_further_numbers(importer, row, full_name, spilled) && result == SB_FIT_WHOLE
               ? SB_IMPORT_ADDED
               : SB_IMPORT_TRIMMED;
}

static void row_clear(gpointer data)
{
    g_ptr_array_unref(((SbImportRow *)data)->entries);
    g_ptr_array_unref(((SbImportRow *)data)->notes);
}

static void import_all(Importer *importer, const GPtrArray *contacts)
{
    const SbImportChoices *choices = importer->choices;

    for (guint i = 0; i < contacts->len; i++) {
        const SbContact *contact = contacts->pdata[i];
        SbImportRow row = {contact, SB_IMPORT_DECLINED, sb_entry_array_new(),
                           g_ptr_array_copy(contact->notes, (GCopyFunc)(void (*)(void))g_strdup, NULL)};
        guint length = sb_draft_length(importer->book->draft);

        if (!choices->declined || !g_hash_table_contains(choices->declined, GUINT_TO_POINTER(i)))
            row.outcome = import_contact(
                importer, &row,
                choices->names ? g_hash_table_lookup(choices->names, GUINT_TO_POINTER(i)) : NULL);
        sb_draft_join(importer->book->draft, length);
        importer->import->counts[row.outcome]++;
        g_array_append_val(importer->import->rows, row);
    }
}

SbImport *sb_import_plan(SbBook *book, const GPtrArray *contacts, const SbImportChoices *choices,
                         GError **error)
{
    g_autoptr(GHashTable) held = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GHashTable) added = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GHashTable) names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    gboolean reveal = book->reveal;

    if (sb_list_info(book->id)->calls) {
        g_set_error(error, SB_MODEL_ERROR, SB_MODEL_ERROR_INVALID,
                    _("Calls are recorded by the phone. They can be deleted, but not added or changed."));
        return NULL;
    }
    book->reveal = TRUE;

    g_autoptr(GPtrArray) entries = sb_book_read(book, error);

    book->reveal = reveal;
    if (!entries)
        return NULL;

    Importer importer = {book,  sb_book_shape(book, 0),       choices, g_new0(SbImport, 1), held, added,
                         names, book->capacity - entries->len};

    for (guint i = 0; i < entries->len; i++) {
        const SbEntry *entry = entries->pdata[i];

        /* Whether a hidden entry is there may be told only to one who could see it. */
        if (entry->hidden && !reveal && !(contacts->len > 0 && ((SbContact *)contacts->pdata[0])->own))
            continue;
        hold(&importer, entry->name, entry);
        g_hash_table_add(names, g_strdup(entry->name));
    }
    importer.import->rows = g_array_new(FALSE, FALSE, sizeof(SbImportRow));
    g_array_set_clear_func(importer.import->rows, row_clear);
    import_all(&importer, contacts);
    return importer.import;
}

void sb_import_free(SbImport *import)
{
    g_array_unref(import->rows);
    g_free(import);
}

guint sb_import_shortfall(const SbImport *import)
{
    return import->counts[SB_IMPORT_TRIMMED] + import->counts[SB_IMPORT_NO_ROOM];
}

char *sb_import_title(const SbImport *import)
{
    guint count = import->counts[SB_IMPORT_ADDED] + import->counts[SB_IMPORT_TRIMMED];

    return g_strdup_printf(ngettext("Imported %u contact", "Imported %u contacts", count), count);
}
