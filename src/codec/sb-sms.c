#include "sb-sms.h"

#include "sb-bcd.h"
#include "sb-number.h"

#include <string.h>

/* The first byte of a PDU (TS 23.040 9.2.3). */
#define TYPE_MASK 0x03
#define VALIDITY_FORM(first) ((first) >> 3 & 3)
#define HAS_HEADER 0x40

/* Addresses (9.1.2.5). */
#define ADDRESS_BYTES_MAX 11
#define NUMBER_TYPE_MASK 0x70
#define NUMBER_TYPE_TEXT 0x50

#define TIME_BYTES 7
#define ZONE_NEGATIVE 0x08
#define ZONE_QUARTERS_MAX 79
/* A year has no century, and the first message was sent in 1992. */
#define FIRST_YEAR 90
#define DATA_MAX 140

/* The elements of a header (9.2.3.24). */
enum {
    TAG_PART = 0x00,
    TAG_PORTS = 0x04,
    TAG_WIDE_PORTS = 0x05,
    TAG_WIDE_PART = 0x08,
    TAG_SINGLE_SHIFT = 0x24,
    TAG_LOCKING_SHIFT = 0x25
};

typedef struct {
    const guint8 *next, *end;
} Cursor;

/* NULL if there are not that many bytes. */
static const guint8 *take(Cursor *cursor, gsize count)
{
    if (count > (gsize)(cursor->end - cursor->next))
        return NULL;
    cursor->next += count;
    return cursor->next - count;
}

static guint8 septet_at(const guint8 *data, gsize size, gsize index)
{
    gsize byte = 7 * index / 8;
    guint pair = data[byte] | (byte + 1 < size ? data[byte + 1] << 8 : 0);

    return pair >> 7 * index % 8 & 0x7F;
}

/* `field` begins with the type, and has `halves` half bytes after it. */
static void decode_address(const guint8 *field, gsize halves, char *address)
{
    g_autoptr(GString) text = g_string_new(NULL);

    if ((field[0] & NUMBER_TYPE_MASK) == NUMBER_TYPE_TEXT) {
        guint8 codes[2 * ADDRESS_BYTES_MAX];
        gsize count = halves * 4 / 7;

        for (gsize i = 0; i < count; i++)
            codes[i] = septet_at(field + 1, (halves + 1) / 2, i);
        sb_alphabet_decode(text, (SbLanguages){0}, codes, count);
        g_strlcpy(address, text->str, SB_SMS_ADDRESS_SIZE);
        return;
    }
    sb_bcd_decode(text, field + 1, (halves + 1) / 2);
    /* Here these three are letters, unlike in a phonebook. */
    g_strdelimit(text->str, ",", 'a');
    g_strdelimit(text->str, "?", 'b');
    g_strdelimit(text->str, "E", 'c');

    g_autofree char *number = sb_number_join(field[0], text->str);

    g_strlcpy(address, text->len > 0 ? number : "", SB_SMS_ADDRESS_SIZE);
}

/* Its length counts bytes, with the type. */
static gboolean read_centre(Cursor *cursor, char *centre)
{
    const guint8 *length = take(cursor, 1);
    const guint8 *field = length && *length <= ADDRESS_BYTES_MAX ? take(cursor, *length) : NULL;

    if (field && *length > 0)
        decode_address(field, (gsize)2 * (*length - 1), centre);
    return field != NULL;
}

/* Its length counts half bytes, without the type. */
static gboolean read_address(Cursor *cursor, char *address)
{
    const guint8 *halves = take(cursor, 1);
    gsize size = halves ? 1 + (*halves + 1U) / 2 : 0;
    const guint8 *field = halves && size <= ADDRESS_BYTES_MAX ? take(cursor, size) : NULL;

    if (field)
        decode_address(field, *halves, address);
    return field != NULL;
}

/* -1 unless both halves are digits. */
static int swapped_digits(guint8 byte)
{
    return (byte & 0xF) > 9 || byte >> 4 > 9 ? -1 : 10 * (byte & 0xF) + (byte >> 4);
}

/* TS 23.040 9.2.3.11. A time that cannot be is left empty, so that it does not cost the text. */
static gboolean read_time(Cursor *cursor, char *text)
{
    const guint8 *bytes = take(cursor, TIME_BYTES);

    if (!bytes)
        return FALSE;

    int year = swapped_digits(bytes[0]), quarters = swapped_digits(bytes[6] & ~ZONE_NEGATIVE);

    if (year < 0 || quarters < 0 || quarters > ZONE_QUARTERS_MAX)
        return TRUE;

    g_autoptr(GTimeZone) zone = g_time_zone_new_offset((bytes[6] & ZONE_NEGATIVE ? -900 : 900) * quarters);
    g_autoptr(GDateTime) time = g_date_time_new(
        zone, year + (year < FIRST_YEAR ? 2000 : 1900), swapped_digits(bytes[1]), swapped_digits(bytes[2]),
        swapped_digits(bytes[3]), swapped_digits(bytes[4]), swapped_digits(bytes[5]));
    g_autofree char *iso = time ? g_date_time_format(time, "%Y-%m-%dT%H:%M:%S%:z") : NULL;

    g_strlcpy(text, iso ? iso : "", SB_SMS_TIME_SIZE);
    return TRUE;
}

/* TS 23.038 4. What is compressed is taken for data, and what is reserved for the default alphabet. */
static SbSmsCoding coding_of(guint8 scheme)
{
    static const SbSmsCoding general[] = {SB_SMS_7BIT, SB_SMS_8BIT, SB_SMS_UCS2, SB_SMS_7BIT};

    if (scheme < 0x80)
        return scheme & 0x20 ? SB_SMS_8BIT : general[scheme >> 2 & 3];
    if (scheme >= 0xF0)
        return scheme & 0x04 ? SB_SMS_8BIT : SB_SMS_7BIT;
    return scheme >= 0xE0 ? SB_SMS_UCS2 : SB_SMS_7BIT;
}

static void read_element(guint8 tag, const guint8 *value, gsize size, SbSms *part)
{
    if ((tag == TAG_PART && size == 3) || (tag == TAG_WIDE_PART && size == 4)) {
        guint8 total = value[size - 2], number = value[size - 1];

        if (number == 0 || number > total)
            return;
        /* A reference of two bytes is never that of one. */
        part->reference = tag << 16 | sb_bytes_get_uint(value, size - 2);
        part->total = total;
        part->number = number;
    } else if ((tag == TAG_PORTS && size == 2) || (tag == TAG_WIDE_PORTS && size == 4)) {
        part->port = sb_bytes_get_uint(value, size / 2);
    } else if (tag == TAG_SINGLE_SHIFT && size == 1) {
        part->languages.extension = value[0];
    } else if (tag == TAG_LOCKING_SHIFT && size == 1) {
        part->languages.main = value[0];
    }
}

static void read_header(Cursor header, SbSms *part)
{
    for (const guint8 *head; (head = take(&header, 2));) {
        const guint8 *value = take(&header, head[1]);

        if (!value)
            return;
        read_element(head[0], value, head[1], part);
    }
}

static gboolean read_user_data(Cursor *cursor, gboolean has_header, SbSms *part)
{
    const guint8 *length = take(cursor, 1);
    gboolean packed = part->coding == SB_SMS_7BIT;

    if (!length)
        return FALSE;

    gsize count = *length, size = packed ? (7 * count + 7) / 8 : count;
    gsize room = cursor->end - cursor->next;

    /* The longest address, centre and text together lose their last byte (TS 31.102 4.2.25). */
    if (size == DATA_MAX && room == size - 1) {
        size = room;
        count = packed ? 8 * size / 7 : size;
    }

    const guint8 *data = size <= DATA_MAX ? take(cursor, size) : NULL;
    gsize header = data && has_header && size > 0 ? 1U + data[0] : 0;

    if (!data || header > size)
        return FALSE;
    if (header > 0)
        read_header((Cursor){.next = data + 1, .end = data + header}, part);
    for (gsize i = packed ? (8 * header + 6) / 7 : header; i < count; i++)
        part->content[part->length++] = packed ? septet_at(data, size, i) : data[i];
    return TRUE;
}

static gboolean read_report(Cursor *cursor, SbSms *part)
{
    if (!read_time(cursor, part->time) || !read_time(cursor, part->discharged))
        return FALSE;

    const guint8 *outcome = take(cursor, 1);

    if (outcome)
        part->outcome = *outcome;
    return outcome != NULL;
}

static gboolean read_pdu(Cursor *cursor, SbSms *part)
{
    static const gsize validity_sizes[] = {0, 7, 1, 7};
    const guint8 *first = take(cursor, 1);

    part->kind = first ? *first & TYPE_MASK : SB_SMS_DAMAGED;
    if (part->kind == SB_SMS_DAMAGED)
        return FALSE;
    /* The reference that the sender gave it. */
    if (part->kind != SB_SMS_DELIVER && !take(cursor, 1))
        return FALSE;
    if (!read_address(cursor, part->address))
        return FALSE;
    if (part->kind == SB_SMS_REPORT)
        return read_report(cursor, part);

    const guint8 *protocol_and_scheme = take(cursor, 2);

    if (!protocol_and_scheme)
        return FALSE;
    part->coding = coding_of(protocol_and_scheme[1]);
    if (part->kind == SB_SMS_DELIVER && !read_time(cursor, part->time))
        return FALSE;
    if (part->kind == SB_SMS_SUBMIT && !take(cursor, validity_sizes[VALIDITY_FORM(*first)]))
        return FALSE;
    return read_user_data(cursor, *first & HAS_HEADER, part);
}

gboolean sb_sms_is_blank(const guint8 *record, gsize size)
{
    return sb_bytes_all(record + 1, size - 1, SB_UNUSED) || sb_bytes_all(record, size, 0);
}

void sb_sms_parse(const guint8 *record, gsize size, SbSms *part)
{
    static const SbSmsStatus statuses[] = {SB_SMS_READ, SB_SMS_UNREAD, SB_SMS_SENT, SB_SMS_UNSENT};
    Cursor cursor = {.next = record + 1, .end = record + size};

    *part = (SbSms){.status = record[0] & SB_SMS_IN_USE ? statuses[record[0] >> 1 & 3] : SB_SMS_DELETED};
    if (!read_centre(&cursor, part->centre) || !read_pdu(&cursor, part))
        part->kind = SB_SMS_DAMAGED;
}

gboolean sb_sms_parse_report(const guint8 *record, gsize size, SbSms *report)
{
    Cursor cursor = {.next = record + 1, .end = record + size};

    *report = (SbSms){0};
    if (!read_pdu(&cursor, report))
        return FALSE;
    return report->kind == SB_SMS_REPORT;
}

/* It is called UCS2, but phones send UTF-16. */
static void decode_utf16(GString *text, const guint8 *data, gsize size)
{
    for (gsize i = 0; i + 1 < size; i += 2) {
        gunichar c = sb_bytes_get_uint(data + i, 2);
        gunichar low = i + 3 < size ? sb_bytes_get_uint(data + i + 2, 2) : 0;

        if (sb_alphabet_join_surrogates(&c, low))
            i += 2;
        g_string_append_unichar(text, c != 0 && g_unichar_validate(c) ? c : SB_ALPHABET_REPLACEMENT);
    }
}

static gboolean are_coded_alike(const SbSms *a, const SbSms *b)
{
    return a->coding == b->coding && a->languages.main == b->languages.main &&
           a->languages.extension == b->languages.extension;
}

void sb_sms_append_text(GString *text, const SbSms *const *parts, guint count)
{
    g_autoptr(GByteArray) run = g_byte_array_new();

    for (guint i = 0; i < count; i++) {
        g_byte_array_append(run, parts[i]->content, parts[i]->length);
        if (i + 1 < count && are_coded_alike(parts[i], parts[i + 1]))
            continue;
        if (parts[i]->coding == SB_SMS_UCS2)
            decode_utf16(text, run->data, run->len);
        else if (parts[i]->coding == SB_SMS_7BIT)
            sb_alphabet_decode(text, parts[i]->languages, run->data, run->len);
        else
            g_string_append_unichar(text, SB_ALPHABET_REPLACEMENT);
        g_byte_array_set_size(run, 0);
    }
}
