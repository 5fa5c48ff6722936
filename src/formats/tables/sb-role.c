#include "sb-role.h"

#include "sb-formats-error.h"

#include <glib/gi18n.h>

static const struct {
    const char *name, *title;
} roles[SB_N_ROLES] = {
    {"-", N_("Not Imported")},
    {"name", N_("Name")},
    {"first-name", N_("First Name")},
    {"middle-name", N_("Middle Name")},
    {"last-name", N_("Last Name")},
    {"company", N_("Company")},
    {"phone", N_("Number")},
    {"mobile", N_("Mobile Number")},
    {"home", N_("Home Number")},
    {"work", N_("Work Number")},
    {"fax", N_("Fax Number")},
    {"label", N_("Label of the Next Number")},
    {"country-code", N_("Country Code")},
    {"area-code", N_("Area Code")},
    /* Translators: the digits that reach one phone behind a switchboard. */
    {"extension", N_("Extension")},
    {"email", N_("E-mail Address")},
    {"second-name", N_("Second Name")},
    {"group", N_("Group")},
    {"subaddress", N_("Subaddress")},
    {"smsc", N_("Message Centre")},
    {"apn", N_("Access Point (APN)")},
    {"capability", N_("Capability Record")},
    {"kind", N_("Kind of Mailbox")},
    {"hidden", N_("Hidden")},
    {"slot", N_("Slot")},
};

const char *sb_role_name(SbRole role)
{
    return roles[role].name;
}

const char *sb_role_title(SbRole role)
{
    return _(roles[role].title);
}

gboolean sb_role_is_number(SbRole role)
{
    return role >= SB_ROLE_PHONE && role <= SB_ROLE_FAX;
}

gboolean sb_role_is_name(SbRole role)
{
    return role >= SB_ROLE_NAME && role <= SB_ROLE_FAMILY;
}

gboolean sb_role_qualifies_number(SbRole role)
{
    return role >= SB_ROLE_LABEL && role <= SB_ROLE_EXTENSION;
}

/* SB_N_ROLES if there is none. An empty name stands for a column that is not imported. */
static SbRole role_named(const char *name)
{
    if (!*name)
        return SB_ROLE_IGNORE;
    for (SbRole role = 0; role < SB_N_ROLES; role++)
        if (g_str_equal(name, roles[role].name))
            return role;
    return SB_N_ROLES;
}

static char *list_names(void)
{
    GString *names = g_string_new(NULL);

    for (SbRole role = 0; role < SB_N_ROLES; role++)
        g_string_append_printf(names, "%s%s", role ? ", " : "", roles[role].name);
    return g_string_free(names, FALSE);
}

GArray *sb_role_parse_all(const char *names, GError **error)
{
    g_auto(GStrv) words = g_strsplit(names, ",", -1);
    g_autoptr(GArray) parsed = g_array_new(FALSE, FALSE, sizeof(SbRole));

    for (char **word = words; *word; word++) {
        SbRole role = role_named(g_strstrip(*word));

        if (role == SB_N_ROLES) {
            g_autofree char *known = list_names();

            g_set_error(error, SB_FORMATS_ERROR, SB_FORMATS_ERROR_COLUMNS,
                        _("A column cannot be “%s”. It can be: %s."), *word, known);
            return NULL;
        }
        g_array_append_val(parsed, role);
    }
    return g_steal_pointer(&parsed);
}
