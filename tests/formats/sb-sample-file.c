#include "sb-sample-file.h"

#include "sb-report-words.h"

#include <glib/gstdio.h>
#include <string.h>

char *sample_write(const char *bytes, gssize size)
{
    char *filename = NULL;

    g_assert_true(g_close(g_file_open_tmp("simbook-sample-XXXXXX", &filename, NULL), NULL));
    g_assert_true(g_file_set_contents_full(filename, bytes, size, G_FILE_SET_CONTENTS_NONE, 0600, NULL));
    return filename;
}

SbContactFile *sample_read_as(const char *bytes, gssize size, const char *encoding, const char *roles)
{
    g_autofree char *filename = sample_write(bytes, size);
    SbContactFile *file = sb_gather_file(filename, encoding, roles);

    g_unlink(filename);
    return file;
}

SbContactFile *sample_read(const char *text)
{
    return sample_read_as(text, -1, NULL, NULL);
}

char *sample_repeat(const char *head, const char *middle, guint count, const char *tail)
{
    GString *text = g_string_new(head);

    for (guint i = 0; i < count; i++)
        g_string_append(text, middle);
    return g_string_free(g_string_append(text, tail), FALSE);
}

static void describe_number(GString *text, const SbContactNumber *number)
{
    static const char *const kinds[] = {
        [SB_NUMBER_MOBILE] = "mobile", [SB_NUMBER_MAIN] = "main",   [SB_NUMBER_HOME] = "home",
        [SB_NUMBER_WORK] = "work",     [SB_NUMBER_OTHER] = "other", [SB_NUMBER_FAX] = "fax"};

    g_string_append_printf(text, "; %s%s %s", kinds[number->kind], number->preferred ? "*" : "",
                           number->number);
    if (number->label)
        g_string_append_printf(text, " [%s]", number->label);
}

static void describe(GString *text, const SbContact *contact)
{
    const SbEntry *entry = contact->entry;

    g_string_append(text, entry->name);
    if (*entry->second_name)
        g_string_append_printf(text, " (%s)", entry->second_name);
    for (guint i = 0; i < contact->numbers->len; i++)
        describe_number(text, &g_array_index(contact->numbers, SbContactNumber, i));
    for (guint i = 0; i < entry->emails->len; i++)
        g_string_append_printf(text, "; <%s>", (const char *)entry->emails->pdata[i]);
    for (guint i = 0; i < entry->groups->len; i++)
        g_string_append_printf(text, "; #%s", (const char *)entry->groups->pdata[i]);
    for (guint i = 0; contact->notes && i < sb_report_length(contact->notes); i++) {
        const SbReportItem *note = sb_report_item(contact->notes, i);

        g_string_append_printf(text, "; !%s", sb_event_name(note->event));
        if (note->value)
            g_string_append_printf(text, " %s", note->value);
    }
}

void sample_expect(const SbContactFile *file, const char *contacts)
{
    g_autoptr(GString) text = g_string_new(NULL);

    g_assert_no_error(file->error);
    for (guint i = 0; i < file->contacts->len; i++) {
        if (i > 0)
            g_string_append_c(text, '\n');
        describe(text, file->contacts->pdata[i]);
    }
    g_assert_cmpstr(text->str, ==, contacts);
}

void sample_expect_refusal(const SbContactFile *file, SbFormatsError code, const char *words)
{
    g_assert_error(file->error, SB_FORMATS_ERROR, (int)code);
    g_assert_nonnull(strstr(file->error->message, words));
    g_assert_cmpuint(file->contacts->len, ==, 0);
}

static void test_sample(gconstpointer data)
{
    const Sample *sample = data;
    g_autoptr(SbContactFile) file = sample_read(sample->text);

    g_autoptr(GString) notes = g_string_new(NULL);

    sample_expect(file, sample->contacts);
    for (guint i = 0; i < sb_report_length(file->notes); i++) {
        const SbReportItem *note = sb_report_item(file->notes, i);

        if (note->event != SB_EVENT_ENCODING_GUESSED && note->event != SB_EVENT_COLUMNS_GUESSED)
            g_string_append_printf(notes, "%s%s %s", notes->len ? "; " : "", sb_event_name(note->event),
                                   note->value);
    }
    g_assert_cmpstr(notes->str, ==, sample->notes ? sample->notes : "");
}

void sample_add_tests(const char *path, const Sample *samples, gsize count)
{
    g_test_set_nonfatal_assertions();
    for (gsize i = 0; i < count; i++) {
        g_autofree char *name = g_strjoin("/", path, samples[i].name, NULL);

        g_test_add_data_func(name, &samples[i], test_sample);
    }
}
