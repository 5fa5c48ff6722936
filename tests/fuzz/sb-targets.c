#include "sb-targets.h"

#include "sb-at-reply.h"
#include "sb-atr.h"
#include "sb-code-table.h"
#include "sb-fixture.h"
#include "sb-gather.h"
#include "sb-image-format.h"
#include "sb-image-jobs.h"
#include "sb-import.h"
#include "sb-journal.h"
#include "sb-message-store.h"
#include "sb-message-writer.h"
#include "sb-plan-changes.h"
#include "sb-profile-plan.h"
#include "sb-replay.h"
#include "sb-report-words.h"
#include "sb-setting.h"
#include "sb-state-targets.h"
#include "sb-witnesses.h"

#include <sys/mman.h>
#include <unistd.h>

/* Spreads the inputs evenly over some choice, so that they cannot all drift to the slowest. */
static guint choice_of(const guint8 *data, gsize size)
{
    g_autoptr(GBytes) bytes = g_bytes_new_static(data, size);

    return g_bytes_hash(bytes);
}

static void run_header(const guint8 *data, gsize size)
{
    SbHeader header;

    if (sb_header_parse_fcp(data, size, size % 2, &header))
        sb_file_free(sb_file_new(ADN, &header));
    if (sb_header_parse_gsm(data, size, &header))
        sb_file_free(sb_file_new(ADN, &header));
    sb_pins_parse(data, size, TRUE);
    sb_pins_parse(data, size, FALSE);
    sb_rules_parse(data, size, header.rules);
}

static SbImage *make_filled_card(gboolean usim)
{
    SbImage *image = usim ? fixture_usim() : fixture_sim();

    fixture_add(image, SB_LIST_CONTACTS, usim ? "Z|" LONG_NUMBER "|Y|L=2|z@x|G" : "Z|" LONG_NUMBER);
    fixture_add(image, SB_LIST_CONTACTS, "Жанна|1");
    fixture_add(image, SB_LIST_FDN, "F|" LONG_NUMBER);
    return image;
}

/* A copy is much quicker than making it again. */
static SbImage *filled_card(gboolean usim)
{
    static SbImage *originals[2];

    if (!originals[usim])
        originals[usim] = make_filled_card(usim);
    return fixture_copy(originals[usim]);
}

static void run_pbr(const guint8 *data, gsize size)
{
    g_autoptr(SbImage) image = filled_card(TRUE);
    const SbFile *pbr = sb_image_file(image, BOOK("4F30"));

    memcpy(pbr->data, data, MIN(size, (gsize)pbr->header.size * pbr->header.count));
    image_jobs_run(image, choice_of(data, size));
}

/* After a byte that picks the card, each four bytes name a file, a record, a place in it and a
 * new value. */
static void run_records(const guint8 *data, gsize size)
{
    g_autoptr(SbImage) image = filled_card(size > 0 && data[0] % 2);
    g_autoptr(GPtrArray) files = sb_image_list_files(image);

    for (gsize at = 1; at + 4 <= size; at += 4) {
        const SbFile *file = files->pdata[data[at] % files->len];

        file->data[data[at + 1] % file->header.count * file->header.size + data[at + 2] % file->header.size] =
            data[at + 3];
    }
    image_jobs_run(image, choice_of(data, size));
}

static void run_setting(const guint8 *data, gsize size)
{
    if (size == 0 || size > SB_RECORD_MAX)
        return;

    g_autofree char *typed = g_utf8_make_valid((const char *)data, (gssize)size);

    for (const SbValue *value = sb_setting_info(data[size - 1] % SB_N_SETTINGS)->values; value->name;
         value++) {
        g_autofree guint8 *copy = g_memdup2(data, size);
        g_autofree char *text = sb_value_get(value, copy, size);

        if (!text)
            continue;
        g_assert_true(g_utf8_validate(text, -1, NULL));
        if (!sb_value_set(value, copy, size, typed, NULL))
            g_assert_cmpmem(copy, size, data, size);
        sb_value_set(value, memcpy(copy, data, size), size, text, NULL);
    }
}

/* Each record is a length, and that many bytes. */
static void run_messages(const guint8 *data, gsize size)
{
    g_autoptr(SbImage) image = sb_image_new(/* uicc */ FALSE, 0);
    SbFile *file = sb_image_create(image, SB_TELECOM "/6F3C", SB_LINEAR, 176, 4, SB_UNUSED, SB_REF_PIN);
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    SbMessageStore store;
    SbSms bare;

    /* Here a read past the end cannot land in the next record. */
    if (size > 0) {
        sb_sms_parse(data, size, &bare);
        sb_sms_parse_report(data, size, &bare);
    }
    for (gsize at = 0, slot = 0; at < size && slot < file->header.count; at += 1U + data[at], slot++)
        memcpy(file->data + slot * file->header.size, data + at + 1,
               MIN(MIN(data[at], file->header.size), size - at - 1));
    g_assert_true(sb_message_store_open(&store, draft, NULL));

    g_autoptr(GPtrArray) messages = sb_message_store_read(&store, SB_MESSAGES_WITH_DELETED, NULL);
    g_autofree char *text = sb_message_writer_print(messages, size % SB_N_MESSAGE_FORMATS, NULL);

    g_assert_true(g_utf8_validate(text, -1, NULL));
    g_assert_null(strchr(text, '\033'));
}

static void run_image(const guint8 *data, gsize size)
{
    g_autoptr(GBytes) text = g_bytes_new(data, size);
    g_autoptr(SbImage) image = sb_image_parse(text, NULL);

    if (image)
        image_jobs_run(image, choice_of(data, size));
}

static void run_journal(const guint8 *data, gsize size)
{
    g_autoptr(GBytes) text = g_bytes_new(data, size);
    SbJournal *journal = sb_journal_parse(text, NULL);
    g_autoptr(SbImage) image = journal ? fixture_sim() : NULL;

    if (!journal)
        return;

    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(SbReport) report = sb_report_new();
    SbReplay replay = {.plan = journal->plan,
                       .begun = journal->at + 1,
                       .torn = sb_plan_step(journal->plan, journal->at),
                       .roll_back = size % 2 == 1};

    sb_witnesses_hold(journal->witnesses, image);
    sb_replay_is_torn(image, replay.torn);
    sb_replay_tell_others(image, &replay, report);
    sb_replay_plan(draft, &replay, report, NULL);
    g_free(sb_journal_print(journal));
    sb_journal_free(journal);
}

/* The name of a file in memory that has `head` and the input, until the next call. */
static const char *as_file(const char *head, const guint8 *data, gsize size)
{
    static int fd;
    static char *filename;

    if (!filename) {
        fd = memfd_create("input", 0);
        filename = g_strdup_printf("/proc/self/fd/%d", fd);
    }
    g_assert_no_errno(ftruncate(fd, 0));
    g_assert_cmpint(pwrite(fd, head, strlen(head), 0), ==, strlen(head));
    g_assert_cmpint(pwrite(fd, data, size, (off_t)strlen(head)), ==, size);
    return filename;
}

/* Planning takes longer than reading, so only some inputs are planned. */
static void import_file(const char *head, const guint8 *data, gsize size)
{
    g_autoptr(SbContactFile) source = sb_gather_file(as_file(head, data, size), NULL, NULL);
    guint choice = choice_of(data, size);

    if (source->error || choice % 4 > 0)
        return;

    g_autoptr(SbImage) image = filled_card(/* usim */ TRUE);
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(SbBook) book = sb_book_open(draft, choice % 3 ? SB_LIST_CONTACTS : SB_LIST_FDN, NULL);
    g_autoptr(SbReport) report = sb_report_new();

    sb_import_free(sb_import_plan(book, source->contacts,
                                  &(SbImportChoices){.transliterate = TRUE, .fax = TRUE}, report, NULL));
    g_ptr_array_unref(sb_report_describe(report));
}

/* The first line keeps every input with its parser, where most would otherwise be tried as tables. */
static void run_vcard(const guint8 *data, gsize size)
{
    import_file("BEGIN:VCARD\n", data, size);
}

static void run_ldif(const guint8 *data, gsize size)
{
    import_file("dn: cn=A\n", data, size);
}

static void run_archive(const guint8 *data, gsize size)
{
    import_file("PK\3\4", data, size);
}

static void run_table(const guint8 *data, gsize size)
{
    import_file("", data, size);
}

static void run_profile(const guint8 *data, gsize size)
{
    g_autoptr(GBytes) text = g_bytes_new(data, size);
    g_autoptr(SbProfile) profile = sb_profile_parse(text, NULL);

    if (!profile)
        return;

    g_autoptr(SbImage) image = filled_card(size % 2 == 1);
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(SbReport) report = sb_report_new();
    SbProfileDifference difference;

    sb_profile_plan(draft, profile, report, &difference, NULL);
    g_free(sb_profile_print(profile));
}

static void run_codes(const guint8 *data, gsize size)
{
    g_autoptr(SbCodeTable) table = sb_code_table_read(as_file("", data, size), NULL);

    if (table)
        sb_code_table_find(table, "8900100000000001015");
}

/* A card that answers truly for a count of commands, then with the next bytes of the input, and so on by
 * turns. */
static struct {
    const guint8 *rest, *end;
    guint honest, commands;
    const SbTransportClass *real;
} liar;

static guint next_byte(void)
{
    return liar.rest < liar.end ? *liar.rest++ : 0;
}

static gboolean lie(SbTransport *transport, const guint8 *command, gsize size, guint8 *answer,
                    gsize *answer_size, GError **error)
{
    g_assert_cmpuint(++liar.commands, <, 200000);
    if (!liar.real->transmit(transport, command, size, answer, answer_size, error))
        return FALSE;
    if (liar.rest == liar.end || liar.honest-- > 0)
        return TRUE;

    guint length = next_byte();

    if (length == 0 && *answer_size > 0) {
        gsize at = next_byte() % *answer_size;

        answer[at] = next_byte();
    } else {
        for (*answer_size = 0; *answer_size < length - 1 && *answer_size < SB_ANSWER_MAX;)
            answer[(*answer_size)++] = next_byte();
    }
    liar.honest = next_byte();
    return TRUE;
}

static gboolean load_job(SbJob *job, gpointer data, GError **error)
{
    image_jobs_run(job->image, GPOINTER_TO_UINT(data));
    return TRUE;
}

static void run_card(const guint8 *data, gsize size)
{
    g_autoptr(SbVirtual) card = sb_virtual_new(filled_card(size > 0 && data[0] % 2));
    SbTransport *transport = sb_virtual_connect(card);
    SbTransportClass klass = *transport->klass;

    liar.rest = data;
    liar.end = data + size;
    liar.real = transport->klass;
    liar.commands = 0;
    liar.honest = next_byte() / 2;
    klass.transmit = lie;
    transport->klass = &klass;

    SbSession *session = sb_session_open(transport, "Lying Reader", NULL);

    if (!session)
        return;
    sb_session_run(session, NULL, load_job, GUINT_TO_POINTER(choice_of(data, size)), NULL);
    sb_session_close(session);
}

/* A byte at a time, as it is read. Whatever it is, that must end within the room for it. */
static void run_atr(const guint8 *data, gsize size)
{
    SbAtr atr;

    for (gsize length = 0; length <= size; length++) {
        g_autofree guint8 *start = g_memdup2(data, length);

        if (sb_atr_parse(start, length, &atr) != SB_ATR_INCOMPLETE)
            return;
        g_assert_cmpuint(length, <, SB_ATR_MAX);
    }
}

static void run_reply(const guint8 *data, gsize size)
{
    g_autofree char *line = g_strndup(size > 0 ? (const char *)data : "", size);
    SbAtAnswer answer;
    SbKeyKind kind;
    int number;

    sb_at_reply_is_final(line, &number);
    sb_at_reply_has_second_line(line);
    if (sb_at_reply_parse_crsm(line, &answer))
        g_assert_cmpuint(answer.size, <=, sizeof answer.data);
    if (sb_at_reply_parse_csim(line, &answer))
        g_assert_cmpuint(answer.size, <=, sizeof answer.data);
    if (sb_at_reply_parse_tries(line, &kind, &number))
        g_assert_cmpint(kind, <=, SB_KEY_PUK2);
}

const Target fuzz_targets[] = {{"atr", run_atr},
                               {"reply", run_reply},
                               {"header", run_header},
                               {"pbr", run_pbr},
                               {"records", run_records},
                               {"setting", run_setting},
                               {"image", run_image},
                               {"journal", run_journal},
                               {"history", state_target_history},
                               {"kept", state_target_kept},
                               {"refusals", state_target_refusals},
                               {"vcard", run_vcard},
                               {"table", run_table},
                               {"ldif", run_ldif},
                               {"archive", run_archive},
                               {"card", run_card},
                               {"profile", run_profile},
                               {"codes", run_codes},
                               {"messages", run_messages},
                               {NULL}};
