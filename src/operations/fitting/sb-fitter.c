#include "sb-fitter.h"

#include "sb-entry-normalize.h"
#include "sb-entry-text.h"
#include "sb-fit.h"

SbFitter *sb_fitter_new(SbBook *book, const GPtrArray *known, guint used)
{
    SbFitter *fitter = g_new(SbFitter, 1);

    *fitter = (SbFitter){.book = book, .shape = sb_book_shape(book, 0), .free_slots = book->capacity - used};
    fitter->roster = sb_roster_new(fitter->shape.name_size);
    for (guint i = 0; i < known->len; i++)
        sb_roster_hold(fitter->roster, known->pdata[i]);
    return fitter;
}

void sb_fitter_free(SbFitter *fitter)
{
    sb_roster_free(fitter->roster);
    g_free(fitter);
}

static SbName name_of(const SbCandidate *candidate, const char *suffix)
{
    return (SbName){.whole = candidate->entry->name,
                    .core = candidate->core_name,
                    .company = candidate->company,
                    .suffix = suffix};
}

static SbMatch loose_match(const SbFitter *fitter, const SbCandidate *candidate)
{
    return candidate->exact || sb_list_is_restriction(fitter->book->id) ? SB_MATCH_ANY : SB_MATCH_ANY_FORM;
}

static void note(const SbCandidate *candidate, SbEvent event)
{
    sb_subject_add(&candidate->subject, &(SbReportItem){.event = event});
}

/* Gives `entry` the form that the list can hold, but for its name. FALSE if nothing of use is left. */
static gboolean prepare(const SbFitter *fitter, SbEntry *entry, gboolean exact, const SbSubject *subject)
{
    g_autoptr(GError) error = NULL;

    if (!sb_entry_normalize(entry,
                            SB_FIELDS_DIAL | SB_FIELD_NAME | SB_FIELD_SECOND_NAME | SB_FIELD_CAPABILITY |
                                SB_FIELD_KINDS,
                            &error)) {
        sb_subject_add(subject, &(SbReportItem){.event = SB_EVENT_INVALID, .cause = error->message});
        return FALSE;
    }
    /* With only its name, a phone might take such an entry to allow every number. */
    if (!*entry->number && sb_entry_fields(entry) & ~fitter->shape.fields & (SB_FIELD_SMSC | SB_FIELD_APN)) {
        sb_subject_add(subject, &(SbReportItem){.event = SB_EVENT_NOTHING_TO_STORE});
        return FALSE;
    }
    sb_fit_details(&fitter->shape, entry, subject);
    if (!*entry->name && !*entry->number && entry->emails->len > 0)
        sb_take_string(&entry->name, g_strdup(entry->emails->pdata[0]));

    gboolean useless = exact ? sb_entry_is_blank(entry) : !*entry->number && entry->emails->len == 0;

    if (useless) {
        sb_subject_add(subject, &(SbReportItem){.event = SB_EVENT_NOTHING_TO_STORE});
        return FALSE;
    }
    return TRUE;
}

static void name_entry(SbFitter *fitter, const SbCandidate *candidate, const SbName *name, SbEntry *entry)
{
    g_autofree char *plain = NULL;

    sb_take_string(&entry->name, sb_roster_choose_name(fitter->roster, name, &plain));
    fitter->could_transliterate |= plain != NULL;
    if (plain && fitter->transliterate)
        sb_take_string(&entry->name, g_steal_pointer(&plain));
    if (!*name->suffix && !g_str_equal(entry->name, name->whole))
        sb_subject_add(&candidate->subject, &(SbReportItem){.event = SB_EVENT_SHORTENED,
                                                            .field = "name",
                                                            .value = name->whole,
                                                            .new_value = entry->name});
}

/* Adds `entry` under a form of `name`, and leaves it as it was stored. */
static gboolean add(SbFitter *fitter, SbCandidate *candidate, const SbName *name, SbEntry *entry)
{
    g_autofree char *summary = *name->suffix ? g_strdup(entry->number) : g_strdup(sb_entry_title(entry));
    g_autoptr(GError) error = NULL;
    SbReportItem loss = {.event = SB_EVENT_NO_SLOT,
                         .field = *name->suffix ? "extra_number" : NULL,
                         .value = summary,
                         .blocks = TRUE};

    if (fitter->free_slots == 0) {
        sb_subject_add(&candidate->subject, &loss);
        return FALSE;
    }
    name_entry(fitter, candidate, name, entry);
    if (!sb_fit_add(fitter->book, entry, candidate->spilled, &candidate->subject, &error)) {
        loss.event = SB_EVENT_DOES_NOT_FIT;
        loss.cause = error->message;
        sb_subject_add(&candidate->subject, &loss);
        return FALSE;
    }
    fitter->free_slots--;
    sb_roster_add(fitter->roster, name, entry);
    g_ptr_array_add(candidate->stored, sb_entry_copy(entry));
    return TRUE;
}

static SbEntry *find_on_card(SbFitter *fitter, const SbCandidate *candidate)
{
    SbName name = name_of(candidate, "");

    if (!candidate->exact)
        return sb_roster_find(fitter->roster, &name, candidate->entry, loose_match(fitter, candidate));

    SbEntry *part = sb_roster_find(fitter->roster, &name, candidate->entry, SB_MATCH_UNCLAIMED_PART);

    return part ? part : sb_roster_find(fitter->roster, &name, candidate->entry, SB_MATCH_UNCLAIMED);
}

static void merge(SbFitter *fitter, SbCandidate *candidate, SbEntry *held, SbEvent why)
{
    g_autoptr(SbEntry) entry = sb_entry_copy(candidate->entry);
    SbName name = name_of(candidate, "");
    SbMatch match = loose_match(fitter, candidate);
    guint length = sb_draft_length(fitter->book->draft);

    for (guint i = entry->extra_numbers->len; i-- > 0;) {
        SbExtraNumber *extra = entry->extra_numbers->pdata[i];
        const char *held_form = match == SB_MATCH_ANY_FORM ? sb_entry_find_number(held, extra->number) : NULL;

        if (held_form)
            sb_take_string(&extra->number, g_strdup(held_form));
        else if (sb_roster_find_further(fitter->roster, &name, extra->number, match))
            g_ptr_array_remove_index(entry->extra_numbers, i);
    }
    sb_fit_merge(fitter->book, held, entry, candidate->spilled, &candidate->subject);
    if (sb_draft_length(fitter->book->draft) == length && candidate->spilled->extra_numbers->len == 0)
        note(candidate, why);
}

static void spill_beyond(SbEntry *entry, guint count, SbEntry *spilled)
{
    while (entry->extra_numbers->len > count)
        g_ptr_array_add(spilled->extra_numbers, g_ptr_array_steal_index(entry->extra_numbers, count));
}

SbFitted sb_fitter_put(SbFitter *fitter, SbCandidate *candidate)
{
    guint items = sb_report_length(candidate->subject.report);

    if (!prepare(fitter, candidate->entry, candidate->exact, &candidate->subject))
        return SB_FITTED_UNUSABLE;

    SbName name = name_of(candidate, "");
    SbEntry *added = candidate->exact ? NULL
                                      : sb_roster_find_added(fitter->roster, &name, candidate->entry,
                                                             loose_match(fitter, candidate));
    SbEntry *held = added ? added : find_on_card(fitter, candidate);

    if (held) {
        merge(fitter, candidate, held, added ? SB_EVENT_EARLIER_IN_FILE : SB_EVENT_ON_CARD);
        return SB_FITTED_DUPLICATE;
    }

    g_autoptr(SbEntry) entry = sb_entry_copy(candidate->entry);

    /* What would have become of its details is beside the point. */
    if (fitter->free_slots == 0)
        sb_report_rewind(candidate->subject.report, items);
    spill_beyond(entry, fitter->shape.extra_numbers, candidate->spilled);
    if (add(fitter, candidate, &name, entry))
        return SB_FITTED_ADDED;
    g_ptr_array_set_size(candidate->spilled->extra_numbers, 0);
    return SB_FITTED_NO_ROOM;
}

/* "/W" for a number with the label Work; with a count where that is taken or there is no label. */
static char *choose_suffix(const SbExtraNumber *extra, guint index, const GPtrArray *taken)
{
    g_autofree char *initial = g_utf8_substring(extra->label, 0, *extra->label != '\0');
    g_autofree char *suffix = g_strconcat("/", initial, NULL);

    if (!*initial || sb_strings_have(taken, suffix))
        return g_strdup_printf("/%s%u", initial, index + 2);
    return g_steal_pointer(&suffix);
}

void sb_fitter_put_further(SbFitter *fitter, SbCandidate *candidate)
{
    g_autoptr(GPtrArray) suffixes = g_ptr_array_new_with_free_func(g_free);
    const GPtrArray *numbers = candidate->spilled->extra_numbers;

    for (guint i = 0; i < numbers->len; i++) {
        const SbExtraNumber *extra = numbers->pdata[i];
        g_autoptr(SbEntry) entry = sb_entry_new();

        g_ptr_array_add(suffixes, choose_suffix(extra, i, suffixes));
        sb_take_string(&entry->number, g_strdup(extra->number));
        sb_take_string(&entry->subaddress, g_strdup(extra->subaddress ? extra->subaddress : ""));
        sb_take_string(&entry->capability, g_strdup(extra->capability ? extra->capability : ""));
        entry->hidden = candidate->entry->hidden;
        sb_fit_details(&fitter->shape, entry, &candidate->subject);

        SbName name = name_of(candidate, suffixes->pdata[i]);

        if (sb_roster_find(fitter->roster, &name, entry, SB_MATCH_ANY) ||
            sb_roster_find_further(fitter->roster, &name, extra->number, loose_match(fitter, candidate)))
            continue;
        if (add(fitter, candidate, &name, entry))
            sb_subject_add(&candidate->subject, &(SbReportItem){.event = SB_EVENT_SPILLED,
                                                                .field = "extra_number",
                                                                .value = entry->number,
                                                                .new_value = entry->name});
    }
}

static void claim_further(SbFitter *fitter, const SbCandidate *candidate, const SbEntry *held)
{
    SbName name = name_of(candidate, "");

    for (guint i = 0; i < candidate->entry->extra_numbers->len; i++) {
        const SbExtraNumber *extra = candidate->entry->extra_numbers->pdata[i];

        if (!sb_entry_has_number(held, extra->number))
            sb_roster_find_further(fitter->roster, &name, extra->number, SB_MATCH_ANY);
    }
}

void sb_fitter_claim(SbFitter *fitter, const GPtrArray *candidates)
{
    const SbSubject nobody = {.report = NULL};
    g_autofree SbEntry **held = g_new0(SbEntry *, candidates->len);

    for (guint i = 0; i < candidates->len; i++) {
        const SbCandidate *candidate = candidates->pdata[i];
        g_autoptr(SbEntry) entry = sb_entry_copy(candidate->entry);
        SbName name = name_of(candidate, "");

        if (prepare(fitter, entry, candidate->exact, &nobody))
            held[i] = sb_roster_find(fitter->roster, &name, entry, SB_MATCH_UNCLAIMED_PART);
    }
    /* Only now, because an entry that looks like a further number may be a candidate's own. */
    for (guint i = 0; i < candidates->len; i++)
        if (held[i])
            claim_further(fitter, candidates->pdata[i], held[i]);
}
