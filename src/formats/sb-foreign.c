#include "sb-foreign.h"

#include "sb-encoding.h"
#include "sb-pattern.h"

#include <gio/gio.h>
#include <glib/gi18n.h>
#include <string.h>

#define AT_START (G_REGEX_RAW | G_REGEX_ANCHORED)

static gboolean refuse(const char *kind, GError **error)
{
    return SB_FORMATS_FAIL(
        error, FILE,
        /* Translators: %s is a kind of file, such as "JSON" or "PNG image". */
        _("This file seems to be of the kind “%s”, which cannot be imported. Save the contacts as vCard or CSV."),
        kind);
}

gboolean sb_foreign_check_text(const char *sample, GError **error)
{
    static SbPattern backup = {"\\{\\s*\"format\"\\s*:\\s*\"simbook-", AT_START};
    static struct {
        SbPattern start;
        const char *kind;
    } kinds[] = {
        {{"(\\[\\s*)*(\\{\\s*(\"|\\})|\\[\\s*(\"[^\"]*\"\\s*[],]|\\]))", AT_START}, "JSON"},
        {{"(<\\?xml[^>]*>\\s*)?<(!doctype html|html|table|head|body|meta)\\b", AT_START}, "HTML"},
        {{"<(\\?xml|!doctype|!--|[a-z][\\w:-]*(\\s[^<>]*)?>\\s*<[a-z])", AT_START}, "XML"},
        {{"\\{\\\\rtf", AT_START}, "RTF"},
        {{"BEGIN:VCALENDAR", AT_START}, N_("Calendar (iCalendar)")},
        {{"BEGIN:VMSG", AT_START}, N_("Text message (vMessage)")},
        {{"(From \\S+ |(Return-Path|Received|MIME-Version|Delivered-To): )", AT_START}, N_("E-mail message")},
    };
    const char *text = sample + strspn(sample, " \t\r\n");

    if (sb_pattern_is_in(&backup, text))
        return SB_FORMATS_FAIL(error, FILE,
                               _("This is a backup. Restore it, or open it and export its contacts."));
    for (gsize i = 0; i < G_N_ELEMENTS(kinds); i++)
        if (sb_pattern_is_in(&kinds[i].start, text))
            return refuse(_(kinds[i].kind), error);
    return TRUE;
}

gboolean sb_foreign_refuse_type(const char *mime_type, GError **error)
{
    g_autofree char *kind = g_content_type_get_description(mime_type);

    return refuse(kind, error);
}

static gboolean starts_with(const guint8 *head, gsize size, const char *magic)
{
    return size >= strlen(magic) && memcmp(head, magic, strlen(magic)) == 0;
}

static gboolean has_binary_bytes(const guint8 *head, gsize size)
{
    gsize controls = 0, mark_size;

    if (sb_encoding_from_marks(head, size, &mark_size))
        return FALSE;
    for (gsize i = 0; i < size; i++)
        controls += head[i] < '\t' || (head[i] > '\r' && head[i] < 0x1A);
    return memchr(head, 0, size) || controls * 10 > size;
}

gboolean sb_foreign_check_bytes(const guint8 *head, gsize size, GError **error)
{
    /* Those that people are likely to try, and that the system may have no name for. */
    static const struct {
        const char *magic, *kind;
    } kinds[] = {
        {"%PDF-", "PDF"},
        {"!BDN", N_("Outlook data (.pst)")},
        {"SQLite format 3", N_("SQLite database")},
        {"bplist0", N_("Apple property list")},
    };

    if (starts_with(head, size, "\xD0\xCF\x11\xE0"))
        return SB_FORMATS_FAIL(
            error, FILE,
            _("This seems to be an older or locked Office file, such as .xls. Save it as .xlsx or CSV, without a password."));
    for (gsize i = 0; i < G_N_ELEMENTS(kinds); i++)
        if (starts_with(head, size, kinds[i].magic))
            return refuse(_(kinds[i].kind), error);
    if (!has_binary_bytes(head, size))
        return TRUE;

    g_autofree char *type = g_content_type_guess(NULL, head, size, NULL);

    if (g_content_type_is_unknown(type) || g_content_type_is_a(type, "text/plain"))
        return SB_FORMATS_FAIL(error, FILE, _("This file is not text, and of no kind that can be imported."));
    return sb_foreign_refuse_type(type, error);
}

gboolean sb_foreign_check_member(const char *name, GError **error)
{
    static const struct {
        const char *member, *kind;
    } kinds[] = {
        {"word/document.xml", "Word (.docx)"},
        {"ppt/presentation.xml", "PowerPoint (.pptx)"},
        {"xl/workbook.bin", "Excel (.xlsb)"},
        {"Index/Document.iwa", "Apple Numbers"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(kinds); i++)
        if (g_str_equal(name, kinds[i].member))
            return refuse(kinds[i].kind, error);
    return TRUE;
}
