#include "sb-vcard-property.h"

#include "sb-pattern.h"

#include <string.h>

#define CUSTOM ";X-CUSTOM("

SbVcardProperty sb_vcard_property_parse(const char *text)
{
    const char *colon = text;

    for (gboolean quoted = FALSE; *colon && (quoted || *colon != ':'); colon++)
        quoted ^= *colon == '"';

    g_autofree char *head = g_strstrip(g_ascii_strup(text, colon - text));
    gsize end = strcspn(head, ";");
    const char *dot = g_strrstr_len(head, (gssize)end, "."), *name = dot ? dot + 1 : head;

    return (SbVcardProperty){.group = g_strndup(head, name - head),
                             .name = g_strndup(name, head + end - name),
                             .parameters = g_strdup(head + end),
                             .written = g_strndup(text, colon - text),
                             .value = *colon ? colon + 1 : NULL};
}

void sb_vcard_property_clear(SbVcardProperty *property)
{
    g_free(property->group);
    g_free(property->name);
    g_free(property->parameters);
    g_free(property->written);
}

gboolean sb_vcard_property_is_quoted_printable(const SbVcardProperty *property)
{
    const char *custom = strstr(property->parameters, CUSTOM);
    const char *last = g_strrstr(property->parameters, "QUOTED-PRINTABLE");

    /* Inside a custom label, it is said of that label. */
    return last && !(custom && last > custom && strchr(last, ')'));
}

gboolean sb_vcard_property_is_binary(const SbVcardProperty *property)
{
    static const char *const names[] = {"PHOTO", "LOGO", "KEY", NULL};

    return g_strv_contains(names, property->name) || strstr(property->parameters, "ENCODING=B") ||
           strstr(property->parameters, ";BASE64");
}

static char *decode_quoted_printable(const char *text)
{
    GString *bytes = g_string_new(NULL);

    for (const char *p = text; *p; p++) {
        if (*p == '=' && g_ascii_isxdigit(p[1]) && g_ascii_isxdigit(p[2])) {
            g_string_append_c(bytes, (char)(g_ascii_xdigit_value(p[1]) * 16 + g_ascii_xdigit_value(p[2])));
            p += 2;
        } else {
            g_string_append_c(bytes, *p);
        }
    }
    return g_string_free(bytes, FALSE);
}

char *sb_vcard_property_bytes(const SbVcardProperty *property)
{
    if (sb_vcard_property_is_quoted_printable(property))
        return decode_quoted_printable(property->value);
    return g_strdup(property->value);
}

char *sb_vcard_property_custom_label(const SbVcardProperty *property)
{
    static SbPattern samsung = {";X-CUSTOM\\((?:[^)]*,)?([^,)]*)\\)"};
    static SbPattern android = {";X-([^-;=(]+)(;|$)"};

    if (!strstr(property->parameters, ";X-") || !g_utf8_validate(property->written, -1, NULL))
        return NULL;

    g_autofree char *encoded = sb_pattern_find(&samsung, property->written, 1);
    g_autofree char *label =
        encoded ? decode_quoted_printable(encoded) : sb_pattern_find(&android, property->written, 1);

    return label && g_utf8_validate(label, -1, NULL) ? g_steal_pointer(&label) : NULL;
}

char *sb_vcard_property_charset(const SbVcardProperty *property)
{
    const char *declared = strstr(property->parameters, "CHARSET=");

    if (!declared)
        return NULL;

    const char *start = declared + strlen("CHARSET=");
    char *charset = g_strndup(start, strcspn(start, ";"));

    return g_strstrip(g_strdelimit(charset, "\"", ' '));
}

/* Splits at each `separator` that has no backslash before it, and undoes the escapes. */
static char **split_value(const char *text, char separator)
{
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_autoptr(GString) part = g_string_new(NULL);

    for (const char *p = text;; p++) {
        if (*p == '\\' && p[1] && strchr("\\,;:nN", p[1])) {
            p++;
            g_string_append_c(part, g_ascii_tolower(*p) == 'n' ? '\n' : *p);
        } else if (*p && *p != separator) {
            g_string_append_c(part, *p);
        } else {
            g_strv_builder_add(builder, part->str);
            g_string_truncate(part, 0);
            if (!*p)
                return g_strv_builder_end(builder);
        }
    }
}

/* What stands between the parts of its value; NUL if it has only one. */
static char separator_of(const char *name)
{
    if (g_str_equal(name, "N") || g_str_equal(name, "ORG") || g_str_equal(name, "X-ANDROID-CUSTOM"))
        return ';';
    return g_str_has_suffix(name, "CATEGORIES") ? ',' : '\0';
}

char **sb_vcard_property_parts(const SbVcardProperty *property, const char *text)
{
    return split_value(text, separator_of(property->name));
}
