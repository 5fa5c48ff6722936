#include "sb-number-reader.h"

#include "sb-number-forms.h"
#include "sb-number-split.h"
#include "sb-number.h"
#include "sb-pattern.h"
#include "sb-spelling.h"

#include <glib/gi18n.h>
#include <string.h>

#define DIGITS "0123456789"
#define NORMAL DIGITS "+*#,?"

/* What stands between a run of digits and the one before it. The later ones part them more surely. */
typedef enum {
    GAP_PAUSE, /* a comma or a semicolon */
    GAP_SLASH, /* also after an area code, and before another ending of the same number */
    GAP_OR,
    GAP_BREAK,
} Gap;

/* A text is read from left to right, as runs of what can be dialled, with gaps and notes between them. */
typedef struct {
    SbNumberReading reading;
    gboolean typed;
    GString *current; /* the number that is being put together, not yet normalised */
    GString *note, *next_note;
    GString *gap_text;
    Gap gap;
    gboolean gap_seen;
    guint slashes;        /* inside the current number */
    gboolean notes_lead;  /* as in "home 123, work 456" */
    gboolean loose_words; /* some are neither in brackets nor before a colon */
    gboolean failed;
} Scanner;

static gsize count_digits(const char *text)
{
    gsize count = 0;

    for (const char *p = text; *p; p++)
        count += g_ascii_isdigit(*p);
    return count;
}

static void append_words(GString *note, const char *words)
{
    g_string_append_printf(note, "%s%s", note->len > 0 ? " " : "", words);
}

static const char *last_number(const Scanner *scanner)
{
    const GArray *numbers = scanner->reading.numbers;

    return numbers->len > 0 ? g_array_index(numbers, SbFoundNumber, numbers->len - 1).number : NULL;
}

static void add_number(Scanner *scanner, const char *text, const char *note)
{
    SbFoundNumber found = {.number = sb_number_normalize(text, NULL)};

    scanner->failed |= !found.number;
    if (!found.number)
        return;
    found.note = *note ? g_strdup(note) : NULL;
    g_array_append_val(scanner->reading.numbers, found);
}

static void finish_number(Scanner *scanner)
{
    const char *rest = g_strstrip(scanner->current->str);

    for (gsize space; (space = sb_number_split_at_space(rest)); rest += space + strspn(rest + space, " ")) {
        g_autofree char *first = g_strndup(rest, space);

        add_number(scanner, first, "");
        scanner->reading.guessed = TRUE;
    }
    if (*rest)
        add_number(scanner, rest, scanner->note->str);
    scanner->slashes = 0;
    g_string_truncate(scanner->current, 0);
    g_string_truncate(scanner->note, 0);
}

static void start_number(Scanner *scanner, const char *run)
{
    finish_number(scanner);
    g_string_assign(scanner->current, run);
    g_string_assign(scanner->note, scanner->next_note->str);
    g_string_truncate(scanner->next_note, 0);
}

/* "07700 900111/112" stands for a second number, which ends in 112. */
static void start_other_ending(Scanner *scanner, const char *ending)
{
    g_autofree char *digits = sb_number_normalize(ending, NULL);

    finish_number(scanner);

    const char *whole = last_number(scanner);

    if (!whole || !digits || digits[strspn(digits, DIGITS)] || strlen(digits) >= count_digits(whole)) {
        scanner->failed = TRUE;
        return;
    }

    g_autofree char *other = g_strdup_printf("%.*s%s", (int)(strlen(whole) - strlen(digits)), whole, digits);

    start_number(scanner, other);
    scanner->reading.guessed = TRUE;
}

/* Whether a comma or a semicolon stands between two numbers, and is not a pause in one. */
static gboolean parts_numbers(const Scanner *scanner, const char *run)
{
    const char *gap = scanner->gap_text->str;
    g_autofree char *first = sb_number_normalize(scanner->current->str, NULL);
    gboolean spaced = g_str_has_suffix(gap, " ");

    if (*run == '+')
        return TRUE;
    /* Several make a longer pause. */
    if (strpbrk(gap + strcspn(gap, ",;") + 1, ",;"))
        return FALSE;
    if (strpbrk(run, "*#") || (scanner->typed && g_str_equal(gap, ",")))
        return FALSE;
    if (!spaced && strpbrk(scanner->current->str, ",;*#"))
        return FALSE;
    if (!sb_number_split_is_whole(scanner->current->str, NULL))
        return FALSE;
    if (!sb_number_split_is_whole(run, spaced ? NULL : first))
        return FALSE;
    /* A phone writes a pause so, and the code after one does not look like the number before it. */
    return spaced || !first || *first == '+' || (*first == '0' && *run == '0') ||
           count_digits(first) == count_digits(run);
}

static void take_after_pause(Scanner *scanner, const char *run)
{
    if (parts_numbers(scanner, run)) {
        start_number(scanner, run);
        scanner->reading.guessed = TRUE;
        return;
    }
    /* Nobody puts a space after a pause, so this may be a list of short numbers. */
    scanner->reading.guessed |= g_str_has_suffix(scanner->gap_text->str, " ");
    g_string_append_printf(scanner->current, "%s%s", scanner->gap_text->str, run);
}

static void take_after_slash(Scanner *scanner, const char *run)
{
    gboolean is_short = count_digits(run) < SB_NUMBER_DIGITS_MIN && !strpbrk(run, "+*#");
    /* Some people put a slash between all groups of digits. */
    gboolean in_groups = scanner->slashes > 1 && is_short && scanner->gap == GAP_SLASH;
    gboolean whole = !in_groups && sb_number_split_is_whole(scanner->current->str, NULL);

    if (whole && is_short && !strpbrk(scanner->current->str, ",;pP")) {
        start_other_ending(scanner, run);
    } else if (whole || scanner->gap == GAP_OR || strpbrk(run, "+*")) {
        start_number(scanner, run);
    } else {
        /* An area code begins with a trunk prefix or a '+'. "112/999" has neither. */
        scanner->reading.guessed |= !strpbrk(scanner->current->str, "+(") && *scanner->current->str != '0';
        scanner->slashes++;
        g_string_append_printf(scanner->current, " %s", run);
    }
}

static void take_run(Scanner *scanner, const char *run)
{
    gboolean noted = scanner->next_note->len > 0 || (scanner->note->len > 0 && !scanner->notes_lead);

    /* Only a '+' starts a run with nothing before it, and that is a slip unless a whole number ends there. */
    if (scanner->current->len > 0 && !scanner->gap_seen && !noted)
        scanner->failed |= !sb_number_split_is_whole(scanner->current->str, NULL);
    if (scanner->current->len == 0 && scanner->gap_seen && scanner->gap == GAP_PAUSE && !noted) {
        g_autofree char *paused = g_strconcat(scanner->gap_text->str, run, NULL);

        start_number(scanner, paused);
    } else if (scanner->current->len == 0 || !scanner->gap_seen || scanner->gap == GAP_BREAK || noted) {
        start_number(scanner, run);
    } else if (scanner->gap == GAP_PAUSE) {
        take_after_pause(scanner, run);
    } else {
        take_after_slash(scanner, run);
    }
}

static void take_gap(Scanner *scanner, const char *text)
{
    Gap gap = GAP_OR;

    if (strchr(",;", text[strspn(text, " ")]))
        gap = GAP_PAUSE;
    else if (strpbrk(text, "/\\"))
        gap = GAP_SLASH;
    else if (strchr(text, '|'))
        gap = GAP_BREAK;
    scanner->gap = scanner->gap_seen ? MAX(scanner->gap, gap) : gap;
    scanner->gap_seen = TRUE;
    g_string_append(scanner->gap_text, text);
}

static void take_note(Scanner *scanner, const char *text)
{
    g_autofree char *words = g_strstrip(g_strdelimit(g_strdup(text), "()[]:", ' '));
    gboolean bracketed = strchr("([", *text) != NULL, heading = strchr(text, ':') && !bracketed;
    gboolean first = scanner->current->len == 0;
    gboolean leads = first || heading || scanner->gap_seen || (scanner->notes_lead && !bracketed);

    scanner->notes_lead |= first;
    scanner->loose_words |= !bracketed && !heading;
    append_words(leads ? scanner->next_note : scanner->note, words);
}

/* Takes one token off the start of the text, and returns its length; 0 if the text starts with none. */
static gsize take_token(Scanner *scanner, const char *text)
{
    static SbPattern bracketed = {"^[([][^])]*\\pL[^])]*[])]"};
    static SbPattern gap = {"^ *([,;/\\\\|&]|(or|and|oder|und|ou|et|o|y|e|of|lub|или|и|或)(?= )) *"};
    /* A 'p' or a 'w' that is no part of a word is a pause. */
    static SbPattern run = {
        "^(?:[([]*\\+)?(?:[\\d*#?.· \\])-]|[([](?![^])]*\\pL)|(?<=[*#])\\+"
        "|(?<=[\\d*#])[pw]+(?![\\pL:])|(?<=\\d )[pw]+(?= ?\\d{1,6}(?! ?\\d))|^[pw]+(?=\\d))+"};
    static SbPattern word = {"^\\pL[\\pL\\pM.'’-]*( *:)?"};
    g_autofree char *token = sb_pattern_find(&bracketed, text, 0);

    if (token) {
        take_note(scanner, token);
        return strlen(token);
    }
    if ((token = sb_pattern_find(&gap, text, 0))) {
        take_gap(scanner, token);
    } else if ((token = sb_pattern_find(&run, text, 0))) {
        g_autofree char *trimmed = g_strstrip(g_strdup(token));

        if (strpbrk(trimmed, DIGITS "*#?")) {
            take_run(scanner, trimmed);
            scanner->gap_seen = FALSE;
            g_string_truncate(scanner->gap_text, 0);
        }
        /* The spaces at its end belong to the gap that may follow. */
        return *trimmed ? strlen(g_strchomp(token)) : strlen(token);
    } else if ((token = sb_pattern_find(&word, text, 0))) {
        take_note(scanner, token);
    }
    return token ? strlen(token) : 0;
}

/* Beside loose words, a few digits are a room, a time or a model of phone. */
static gboolean has_stray_digits(const Scanner *scanner)
{
    for (guint i = 0; scanner->loose_words && i < scanner->reading.numbers->len; i++)
        if (count_digits(g_array_index(scanner->reading.numbers, SbFoundNumber, i).number) <
            SB_NUMBER_DIGITS_MIN)
            return TRUE;
    return FALSE;
}

/* A few digits after a whole number would be a prefix in fixed dialling. */
static void set_scraps_aside(SbNumberReading *reading)
{
    GArray *numbers = reading->numbers;

    for (guint i = numbers->len; i-- > 1;) {
        const char *number = g_array_index(numbers, SbFoundNumber, i).number;

        if (strlen(number) > 2 ||
            count_digits(g_array_index(numbers, SbFoundNumber, 0).number) < SB_NUMBER_DIGITS_MIN)
            continue;
        sb_take_string(&reading->unused, g_strjoin(" ", number, reading->unused, NULL));
        g_array_remove_index(numbers, i);
    }
}

static void scan(Scanner *scanner, const char *text)
{
    /* Such as the letter O for a zero, or "xx" for digits that were left out. */
    static SbPattern slip = {"\\d[^\\PLpw](\\d|$)|^[^\\PLpw]\\d|\\d ?xx"};

    scanner->failed = sb_pattern_is_in(&slip, text);
    for (gsize length; *text && !scanner->failed; text += length) {
        length = take_token(scanner, text);
        scanner->failed |= length == 0;
    }
    if (scanner->gap_seen && scanner->gap == GAP_PAUSE && scanner->typed)
        g_string_append(scanner->current, scanner->gap_text->str);
    if (scanner->next_note->len > 0)
        append_words(scanner->note, scanner->next_note->str);
    finish_number(scanner);
    if (scanner->failed || has_stray_digits(scanner))
        g_array_set_size(scanner->reading.numbers, 0);
    set_scraps_aside(&scanner->reading);
}

static void found_clear(gpointer data)
{
    g_free(((SbFoundNumber *)data)->number);
    g_free(((SbFoundNumber *)data)->note);
}

static void apply_context(SbNumberReading *reading, const char *context)
{
    for (guint i = 0; i < reading->numbers->len; i++) {
        char **number = &g_array_index(reading->numbers, SbFoundNumber, i).number;
        char *whole = sb_number_forms_in_context(*number, context);

        if (whole)
            sb_take_string(number, whole);
        else if (count_digits(*number) >= SB_NUMBER_DIGITS_MIN && !reading->unused)
            reading->unused = g_strdup(context);
    }
}

static SbNumberReading read_spelling(const SbSpelling *spelling, gboolean typed)
{
    g_autoptr(GString) current = g_string_new(NULL);
    g_autoptr(GString) note = g_string_new(NULL);
    g_autoptr(GString) next_note = g_string_new(NULL);
    g_autoptr(GString) gap_text = g_string_new(NULL);
    Scanner scanner = {.reading = {.numbers = g_array_new(FALSE, FALSE, sizeof(SbFoundNumber)),
                                   .guessed = spelling->letters,
                                   .unused = g_strdup(spelling->unused)},
                       .typed = typed,
                       .current = current,
                       .note = note,
                       .next_note = next_note,
                       .gap_text = gap_text};
    const char *digits = spelling->text + (*spelling->text == '+');

    g_array_set_clear_func(scanner.reading.numbers, found_clear);
    /* Most are a single run. */
    if (strpbrk(digits, DIGITS) && !digits[strspn(digits, DIGITS " ()-.")]) {
        g_string_assign(current, spelling->text);
        finish_number(&scanner);
    } else {
        scan(&scanner, spelling->text);
    }
    if (spelling->context)
        apply_context(&scanner.reading, spelling->context);
    return scanner.reading;
}

SbNumberReading sb_number_reader_find(const char *text)
{
    g_auto(SbSpelling) spelling = sb_spelling_read(text);

    return read_spelling(&spelling, /* typed */ FALSE);
}

void sb_number_reading_clear(SbNumberReading *reading)
{
    g_array_unref(reading->numbers);
    g_free(reading->unused);
}

static gboolean check_typed(const char *text, const SbNumberReading *reading, GError **error)
{
    const SbFoundNumber *first = &g_array_index(reading->numbers, SbFoundNumber, 0);
    const char *other = first->note ? first->note : reading->unused;

    if (reading->numbers->len > 1)
        return SB_CODEC_FAIL(
            error, INVALID,
            _("“%s” seems to be more than one number. Give one at a time; or if it is one, type it without spaces, and with “p” for a pause."),
            text);
    if (other)
        return SB_CODEC_FAIL(error, INVALID, _("“%s” is not a phone number: “%s” cannot be dialled."), text,
                             other);
    return TRUE;
}

/* For a text in which no number was found. */
static char *explain(const char *text, GError **error)
{
    g_autofree char *number = sb_number_normalize(text, error);

    /* It is blank, or only decoration. */
    if (!number || !strpbrk(number, DIGITS))
        return g_steal_pointer(&number);
    g_set_error(error, SB_CODEC_ERROR, SB_CODEC_ERROR_INVALID, _("“%s” is not a phone number."), text);
    return NULL;
}

char *sb_number_reader_typed(const char *text, GError **error)
{
    if (!text[strspn(text, NORMAL)])
        return sb_number_normalize(text, error);

    g_autofree char *valid = g_strstrip(g_utf8_make_valid(text, -1));

    if (sb_spelling_is_ruined(valid)) {
        g_set_error(error, SB_CODEC_ERROR, SB_CODEC_ERROR_INVALID,
                    _("“%s” is what a spreadsheet makes of a number. Look up the number itself."), valid);
        return NULL;
    }

    g_auto(SbSpelling) spelling = sb_spelling_read(valid);
    g_auto(SbNumberReading) reading = read_spelling(&spelling, /* typed */ TRUE);

    if (reading.numbers->len == 0)
        return explain(valid, error);
    if (!check_typed(valid, &reading, error))
        return NULL;
    return g_strdup(g_array_index(reading.numbers, SbFoundNumber, 0).number);
}
