#include "sb-workbook.h"

#include "sb-foreign.h"
#include "sb-ods.h"
#include "sb-xlsx-parts.h"
#include "sb-xlsx.h"

#include <glib/gi18n.h>
#include <string.h>

#define OPENDOCUMENT "application/vnd.oasis.opendocument."
#define TYPE_MAX 100
/* A document has few members, and names its kind among the first. */
#define MEMBERS_SEEN 2000

static gboolean type_cb(const char *data, gsize size, gpointer type, GError **error)
{
    return g_string_append_len(type, data, (gssize)MIN(size, TYPE_MAX))->len < TYPE_MAX;
}

/* By its member "mimetype" (ISO 26300-3, 3.3). */
static gboolean identify_opendocument(SbZip *zip, SbWorkbookKind *kind, GError **error)
{
    g_autoptr(GString) type = g_string_new(NULL);

    sb_zip_read(zip, type_cb, type, NULL);
    if (!g_str_has_prefix(type->str, OPENDOCUMENT) || !g_str_is_ascii(type->str))
        return TRUE;
    if (!g_str_has_prefix(type->str, OPENDOCUMENT "spreadsheet"))
        return sb_foreign_refuse_type(g_strstrip(type->str), error);
    *kind = SB_WORKBOOK_ODS;
    return TRUE;
}

gboolean sb_workbook_identify(int fd, SbWorkbookKind *kind, GError **error)
{
    SbBudget budget = {0};
    g_autoptr(SbZip) zip = sb_zip_open(fd, &budget, error);
    const char *name;

    *kind = SB_WORKBOOK_NONE;
    while (zip && budget.files < MEMBERS_SEEN && sb_zip_next(zip, &name, NULL) && name) {
        if (g_str_equal(name, "mimetype"))
            return identify_opendocument(zip, kind, error);
        if (!sb_foreign_check_member(name, error))
            return FALSE;
        if (g_ascii_strcasecmp(name, SB_XLSX_WORKBOOK) == 0) {
            *kind = SB_WORKBOOK_XLSX;
            return TRUE;
        }
    }
    return zip != NULL;
}

static gboolean encryption_cb(const SbXmlElement *element, gpointer data, GError **error)
{
    if (g_str_equal(element->name, "encryption-data"))
        return SB_FORMATS_FAIL(error, FILE, _("The workbook has a password. Save a copy without one."));
    return TRUE;
}

static gboolean read_sheets(int fd, SbWorkbookKind kind, SbBudget *budget, SbSheets *sheets, GError **error)
{
    if (kind == SB_WORKBOOK_XLSX)
        return sb_xlsx_read(fd, budget, sheets, error);
    if (!sb_xml_read(fd, budget, "META-INF/manifest.xml", &(SbXmlHandlers){.start = encryption_cb}, NULL,
                     error))
        return FALSE;
    return sb_ods_read(fd, budget, sheets, error);
}

gboolean sb_workbook_read(int fd, SbWorkbookKind kind, const char *roles, SbBudget *budget,
                          SbContactFile *file, GError **error)
{
    g_autoptr(SbSheets) sheets = sb_sheets_new(file, roles, budget);

    if (!read_sheets(fd, kind, budget, sheets, error))
        return FALSE;
    return sb_sheets_finish(sheets, error);
}

gboolean sb_workbook_read_rows(int fd, SbWorkbookKind kind, SbCsvRowFunc func, gpointer data, GError **error)
{
    SbBudget budget = {0};
    g_autoptr(SbSheets) sheets = sb_sheets_new(NULL, NULL, &budget);

    sb_sheets_divert(sheets, func, data);
    return read_sheets(fd, kind, &budget, sheets, error);
}
