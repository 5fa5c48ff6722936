#include "sb-targets.h"

#include "sb-at-reply.h"
#include "sb-atr.h"
#include "sb-audit.h"
#include "sb-backup.h"
#include "sb-book-delete.h"
#include "sb-book-usage.h"
#include "sb-book-write.h"
#include "sb-code-table.h"
#include "sb-erase.h"
#include "sb-export.h"
#include "sb-fdn-check.h"
#include "sb-fixture.h"
#include "sb-gather.h"
#include "sb-image-format.h"
#include "sb-import.h"
#include "sb-journal.h"
#include "sb-message-store.h"
#include "sb-message-writer.h"
#include "sb-plan-changes.h"
#include "sb-profile-plan.h"
#include "sb-replay.h"
#include "sb-report-words.h"
#include "sb-restore.h"
#include "sb-setting.h"
#include "sb-sort.h"
#include "sb-summary.h"
#include "sb-witnesses.h"

#include <sys/mman.h>
#include <unistd.h>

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

static void use_list(SbDraft *draft, SbListId id)
{
    g_autoptr(SbBook) book = sb_book_open(draft, id, NULL);
    g_autoptr(GPtrArray) entries = book ? sb_book_read(book, NULL) : NULL;
    g_autoptr(SbEntry) entry =
        fixture_entry(id == SB_LIST_CONTACTS ? "A|" LONG_NUMBER "|B|L=1|a@x|G" : "A|" LONG_NUMBER);
    SbPool pools[SB_N_POOLS];

    if (!entries)
        return;
    for (SbFormat format = SB_FORMAT_VCARD; format <= SB_FORMAT_CSV; format++) {
        g_autofree char *text = sb_writer_print(entries, format);

        g_assert_true(g_utf8_validate(text, -1, NULL));
    }
    sb_book_usage(book, pools);
    sb_book_shape(book, 0);
    if (!sb_list_info(id)->calls)
        sb_sort_plan(book, entries, NULL);
    sb_book_add(book, entry, NULL, NULL);
    sb_book_edit(book, 1, entry, SB_FIELD_NUMBER, NULL);
    sb_book_delete(book, &(guint){2}, 1, NULL);
}

/* Plans every kind of work, and writes none of it. */
static void use_image(SbImage *image)
{
    g_autoptr(GPtrArray) notes = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(SbDraft) reading = sb_draft_new(image);
    g_autoptr(SbDraft) editing = sb_draft_new(image);
    g_autoptr(SbReport) report = sb_report_new();
    g_autoptr(SbImage) backup = sb_backup_collect(reading, report);
    g_autoptr(SbEntry) query = fixture_entry("|112233");
    g_auto(SbVerdict) verdict = {0};

    g_free(sb_summary_provider(image));
    g_free(sb_summary_imsi(image));
    sb_fdn_check(reading, query, TRUE, &verdict, NULL);
    for (SbSettingId id = 0; id < SB_N_SETTINGS; id++)
        if (sb_setting_read(image, id, NULL))
            sb_setting_remarks(image, id, notes);
    for (SbListId id = 0; id < SB_N_LISTS; id++)
        use_list(editing, id);
    sb_audit(reading, TRUE, report, NULL);
    sb_erase_plan(reading, report, NULL);

    g_autoptr(SbImage) other = fixture_usim();
    g_autoptr(SbDraft) restoring = sb_draft_new(other);

    sb_restore_plan(restoring, &(SbRestore){.backup = backup, .reveal = TRUE}, report, NULL);
    g_ptr_array_unref(sb_report_describe(report));
}

static SbImage *filled_card(gboolean usim)
{
    SbImage *image = usim ? fixture_usim() : fixture_sim();

    fixture_add(image, SB_LIST_CONTACTS, usim ? "Z|" LONG_NUMBER "|Y|L=2|z@x|G" : "Z|" LONG_NUMBER);
    fixture_add(image, SB_LIST_CONTACTS, "Жанна|1");
    fixture_add(image, SB_LIST_FDN, "F|" LONG_NUMBER);
    return image;
}

static void run_pbr(const guint8 *data, gsize size)
{
    g_autoptr(SbImage) image = filled_card(TRUE);
    const SbFile *pbr = sb_image_file(image, BOOK("4F30"));

    memcpy(pbr->data, data, MIN(size, (gsize)pbr->header.size * pbr->header.count));
    use_image(image);
}

/* After a byte that picks the card, each four bytes name a file, a record, a place in it and a new value. */
static void run_records(const guint8 *data, gsize size)
{
    g_autoptr(SbImage) image = filled_card(size > 0 && data[0] % 2);
    g_autoptr(GPtrArray) files = sb_image_list_files(image);

    for (gsize at = 1; at + 4 <= size; at += 4) {
        const SbFile *file = files->pdata[data[at] % files->len];

        file->data[data[at + 1] % file->header.count * file->header.size + data[at + 2] % file->header.size] =
            data[at + 3];
    }
    use_image(image);
}

static void run_setting(const guint8 *data, gsize size)
{
    for (SbSettingId id = 0; size > 0 && size <= SB_RECORD_MAX && id < SB_N_SETTINGS; id++) {
        for (const SbValue *value = sb_setting_info(id)->values; value->name; value++) {
            g_autofree guint8 *copy = g_memdup2(data, size);
            g_autofree char *text = sb_value_get(value, copy, size);
            g_autofree char *typed = g_utf8_make_valid((const char *)data, (gssize)size);

            if (!text)
                continue;
            g_assert_true(g_utf8_validate(text, -1, NULL));
            if (!sb_value_set(value, copy, size, typed, NULL))
                g_assert_cmpmem(copy, size, data, size);
            sb_value_set(value, memcpy(copy, data, size), size, text, NULL);
        }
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

    for (SbMessageFormat format = 0; format < SB_N_MESSAGE_FORMATS; format++) {
        g_autofree char *text = sb_message_writer_print(messages, format, NULL);

        g_assert_true(g_utf8_validate(text, -1, NULL));
        g_assert_null(strchr(text, '\033'));
    }
}

static void run_image(const guint8 *data, gsize size)
{
    g_autoptr(GBytes) text = g_bytes_new(data, size);
    g_autoptr(SbImage) image = sb_image_parse(text, NULL);

    if (image)
        use_image(image);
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

static void run_contacts(const guint8 *data, gsize size)
{
    int fd = memfd_create("contacts", 0);
    g_autofree char *filename = g_strdup_printf("/proc/self/fd/%d", fd);

    g_assert_cmpint(write(fd, data, size), ==, size);

    g_autoptr(SbContactFile) source = sb_gather_file(filename, NULL, NULL);

    close(fd);
    if (source->error)
        return;

    g_autoptr(SbImage) image = fixture_usim();
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    g_autoptr(SbBook) book = sb_book_open(draft, size % 4 ? SB_LIST_CONTACTS : SB_LIST_FDN, NULL);
    g_autoptr(SbReport) report = sb_report_new();

    sb_import_free(sb_import_plan(book, source->contacts,
                                  &(SbImportChoices){.transliterate = TRUE, .fax = TRUE}, report, NULL));
    g_ptr_array_unref(sb_report_describe(report));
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
    int fd = memfd_create("codes", 0);
    g_autofree char *filename = g_strdup_printf("/proc/self/fd/%d", fd);

    g_assert_cmpint(write(fd, data, size), ==, size);

    g_autoptr(SbCodeTable) table = sb_code_table_read(filename, NULL);

    close(fd);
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
    use_image(job->image);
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
    sb_session_run(session, NULL, load_job, NULL, NULL);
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
                               {"vcard", run_contacts},
                               {"table", run_contacts},
                               {"ldif", run_contacts},
                               {"archive", run_contacts},
                               {"card", run_card},
                               {"profile", run_profile},
                               {"codes", run_codes},
                               {"messages", run_messages},
                               {NULL}};
