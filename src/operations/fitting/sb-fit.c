#include "sb-fit.h"

#include "sb-alpha.h"
#include "sb-book-write.h"
#include "sb-entry-text.h"
#include "sb-mailbox.h"

#define DETAILS                                                                                              \
    (SB_FIELD_SECOND_NAME | SB_FIELD_EXTRA_NUMBERS | SB_FIELD_EMAILS | SB_FIELD_GROUPS |                     \
     SB_FIELD_CAPABILITY | SB_FIELD_KINDS)

/* An entry that is given one detail after another, for as long as the card has room. */
typedef struct {
    SbBook *book;
    SbEntry *entry;
    gboolean merging; /* it is in the book already */
    SbEntry *spilled;
    const SbSubject *subject;
} Filling;

static void note(const SbSubject *subject, SbEvent event, const char *field, const char *value)
{
    sb_subject_add(subject, &(SbReportItem){.event = event, .field = field, .value = value});
}

static void shorten(char **text, gsize size, const char *field, const SbSubject *subject)
{
    if (sb_alpha_fits(*text, size))
        return;

    char *short_text = g_strchomp(sb_alpha_shorten(*text, size));

    if (*short_text)
        sb_subject_add(subject, &(SbReportItem){.event = SB_EVENT_SHORTENED,
                                                .field = field,
                                                .value = *text,
                                                .new_value = short_text});
    else
        note(subject, SB_EVENT_NO_PLACE, field, *text);
    sb_take_string(text, short_text);
}

static void keep_first(GPtrArray *strings, guint count, const char *field, const SbSubject *subject)
{
    for (guint i = count; i < strings->len; i++)
        note(subject, SB_EVENT_NO_PLACE, field, strings->pdata[i]);
    g_ptr_array_set_size(strings, (int)MIN(count, strings->len));
}

/* Half an address is worse than none. */
static void drop_unfit_addresses(const SbShape *shape, GPtrArray *emails, const SbSubject *subject)
{
    for (guint i = 0; i < emails->len;) {
        if (sb_alpha_is_default(emails->pdata[i]) && sb_alpha_fits(emails->pdata[i], shape->email_size)) {
            i++;
            continue;
        }
        note(subject, SB_EVENT_NO_PLACE, "email", emails->pdata[i]);
        g_ptr_array_remove_index(emails, i);
    }
}

void sb_fit_details(const SbShape *shape, SbEntry *entry, const SbSubject *subject)
{
    static const char *const part_names[SB_N_DIAL_PARTS] = {"number", "subaddress", "smsc", "apn"};

    for (guint part = SB_DIAL_SUBADDRESS; part < SB_N_DIAL_PARTS; part++)
        if (!(shape->fields & 1U << part))
            shorten(&entry->dial[part], 0, part_names[part], subject);
    if (!(shape->fields & SB_FIELD_CAPABILITY))
        shorten(&entry->capability, 0, "capability", subject);
    if (!(shape->fields & SB_FIELD_KINDS))
        shorten(&entry->kinds, 0, "kind", subject);
    shorten(&entry->second_name, shape->second_name_size, "second_name", subject);
    drop_unfit_addresses(shape, entry->emails, subject);
    keep_first(entry->emails, shape->emails, "email", subject);
    keep_first(entry->groups, shape->groups, "group", subject);
    for (guint i = 0; i < entry->groups->len; i++)
        shorten((char **)&entry->groups->pdata[i], shape->group_size, "group", subject);
    for (guint i = 0; i < MIN(entry->extra_numbers->len, shape->extra_numbers); i++)
        shorten(&((SbExtraNumber *)entry->extra_numbers->pdata[i])->label, shape->label_size, "label",
                subject);
    /* Better on show than lost. */
    if (entry->hidden && !(shape->fields & SB_FIELD_HIDDEN)) {
        note(subject, SB_EVENT_CANNOT_HIDE, "hidden", NULL);
        entry->hidden = FALSE;
    }
}

static gboolean store(const Filling *filling, GError **error)
{
    SbEntry *entry = filling->entry;

    if (filling->merging)
        return sb_book_edit(filling->book, entry->slot, entry, DETAILS, error);
    return sb_book_add(filling->book, entry, &entry->slot, error);
}

static gboolean would_fit(const Filling *filling, GError **error)
{
    SbDraft *draft = filling->book->draft;
    guint length = sb_draft_length(draft), misses = draft->misses, slot = filling->entry->slot;
    gboolean fits = store(filling, error);
    gboolean missed = filling->merging && sb_draft_forgive(draft, misses);

    sb_draft_rewind(draft, length);
    filling->entry->slot = slot;
    return fits && !missed;
}

static void note_gain(const Filling *filling, const char *field, const char *value)
{
    if (filling->merging)
        sb_subject_add(filling->subject, &(SbReportItem){.event = SB_EVENT_MERGED,
                                                         .field = field,
                                                         .value = value,
                                                         .new_value = sb_entry_title(filling->entry)});
}

static void fill_strings(const Filling *filling, GPtrArray *kept, const GPtrArray *wanted, const char *field)
{
    for (guint i = 0; i < wanted->len; i++) {
        if (sb_strings_have(kept, wanted->pdata[i]) || !*(const char *)wanted->pdata[i])
            continue;
        g_ptr_array_add(kept, g_strdup(wanted->pdata[i]));
        if (would_fit(filling, NULL)) {
            note_gain(filling, field, wanted->pdata[i]);
        } else {
            g_ptr_array_remove_index(kept, kept->len - 1);
            note(filling->subject, SB_EVENT_NO_ROOM, field, wanted->pdata[i]);
        }
    }
}

static gboolean try_number(const Filling *filling, const SbExtraNumber *extra)
{
    GPtrArray *numbers = filling->entry->extra_numbers;

    sb_entry_copy_number(filling->entry, extra);
    if (would_fit(filling, NULL)) {
        note_gain(filling, "extra_number", extra->number);
        return TRUE;
    }
    g_ptr_array_remove_index(numbers, numbers->len - 1);
    return FALSE;
}

static void note_if_any(const SbSubject *subject, const char *field, const char *value)
{
    if (value && *value)
        note(subject, SB_EVENT_NO_ROOM, field, value);
}

/* Tries it without its label, and then as a bare number. */
static gboolean try_plainer_number(const Filling *filling, const SbExtraNumber *wanted)
{
    SbExtraNumber plainer = *wanted;

    plainer.label = (char *)"";
    if (!*wanted->label || !try_number(filling, &plainer)) {
        plainer.subaddress = plainer.capability = (char *)"";
        if (sb_extra_numbers_equal(&plainer, wanted) || !try_number(filling, &plainer))
            return FALSE;
        note_if_any(filling->subject, "subaddress", wanted->subaddress);
        note_if_any(filling->subject, "capability", wanted->capability);
    }
    note_if_any(filling->subject, "label", wanted->label);
    return TRUE;
}

/* For a number that the entry has already, but without a label. */
static void fill_label(const Filling *filling, const SbExtraNumber *wanted)
{
    for (guint i = 0; *wanted->label && i < filling->entry->extra_numbers->len; i++) {
        SbExtraNumber *extra = filling->entry->extra_numbers->pdata[i];

        if (*extra->label || !g_str_equal(extra->number, wanted->number))
            continue;
        sb_take_string(&extra->label, g_strdup(wanted->label));
        if (!would_fit(filling, NULL)) {
            sb_take_string(&extra->label, g_strdup(""));
            note(filling->subject, SB_EVENT_NO_ROOM, "label", wanted->label);
        }
    }
}

static void fill_number(const Filling *filling, const SbExtraNumber *wanted)
{
    if (filling->merging && sb_entry_has_number(filling->entry, wanted->number))
        fill_label(filling, wanted);
    else if (!try_number(filling, wanted) && !try_plainer_number(filling, wanted))
        sb_entry_copy_number(filling->spilled, wanted);
}

/* For a field of which an entry has one. */
static void fill_single(const Filling *filling, char **value, const char *wanted, const char *field)
{
    if (!*wanted || g_str_equal(*value, wanted))
        return;
    if (**value) {
        sb_subject_add(filling->subject, &(SbReportItem){.event = SB_EVENT_OTHER_VALUE,
                                                         .field = field,
                                                         .value = wanted,
                                                         .new_value = *value});
        return;
    }
    sb_take_string(value, g_strdup(wanted));
    if (would_fit(filling, NULL)) {
        note_gain(filling, field, wanted);
    } else {
        sb_take_string(value, g_strdup(""));
        note(filling->subject, SB_EVENT_NO_ROOM, field, wanted);
    }
}

/* A mailbox number from elsewhere takes no kind away from another entry. `own` are those that it has here. */
static void keep_vacant_kinds(SbBook *book, SbEntry *entry, const char *own, const SbSubject *subject)
{
    guint wanted, held;

    if (!*entry->kinds || !sb_mailbox_kinds_parse(entry->kinds, &wanted, NULL))
        return;
    sb_mailbox_kinds_parse(own, &held, NULL);

    guint kept = wanted & (sb_mailbox_vacant(book) | held);
    g_autofree char *lost = sb_mailbox_kinds_print(wanted & ~kept);

    note_if_any(subject, "kind", lost);
    sb_take_string(&entry->kinds, sb_mailbox_kinds_print(kept));
}

/* What can be dialled or written to comes first. */
static void fill(const Filling *filling, const SbEntry *wanted)
{
    fill_strings(filling, filling->entry->emails, wanted->emails, "email");
    for (guint i = 0; i < wanted->extra_numbers->len; i++)
        fill_number(filling, wanted->extra_numbers->pdata[i]);
    fill_strings(filling, filling->entry->groups, wanted->groups, "group");
    fill_single(filling, &filling->entry->second_name, wanted->second_name, "second_name");
    fill_single(filling, &filling->entry->capability, wanted->capability, "capability");
    fill_single(filling, &filling->entry->kinds, wanted->kinds, "kind");
}

gboolean sb_fit_add(SbBook *book, SbEntry *entry, SbEntry *spilled, const SbSubject *subject, GError **error)
{
    Filling filling = {.book = book, .entry = entry, .spilled = spilled, .subject = subject};

    keep_vacant_kinds(book, entry, "", subject);
    if (store(&filling, NULL))
        return TRUE;

    g_autoptr(SbEntry) wanted = sb_entry_copy(entry);
    g_autoptr(SbEntry) empty = sb_entry_new();

    sb_entry_assign(entry, empty, DETAILS);
    if (!would_fit(&filling, error)) {
        sb_entry_assign(entry, wanted, DETAILS);
        return FALSE;
    }
    fill(&filling, wanted);
    return store(&filling, error);
}

void sb_fit_merge(SbBook *book, SbEntry *held, const SbEntry *entry, SbEntry *spilled,
                  const SbSubject *subject)
{
    g_autoptr(SbEntry) before = sb_entry_copy(held);
    g_autoptr(SbEntry) wanted = sb_entry_copy(entry);
    Filling filling = {.book = book, .entry = held, .merging = TRUE, .spilled = spilled, .subject = subject};

    keep_vacant_kinds(book, wanted, held->kinds, subject);
    fill(&filling, wanted);
    /* Each of its details has been seen to fit. */
    if (sb_entry_differences(before, held))
        store(&filling, NULL);
}
