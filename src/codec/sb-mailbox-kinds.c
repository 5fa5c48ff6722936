#include "sb-mailbox-kinds.h"

#include <glib/gi18n.h>

static const struct {
    const char *name, *title;
} table[SB_N_MAILBOX_KINDS] = {
    {"voicemail", N_("Voicemail")}, {"fax", N_("Fax Mailbox")},     {"email", N_("E-mail Mailbox")},
    {"other", N_("Other Mailbox")}, {"video", N_("Video Mailbox")},
};

const char *sb_mailbox_kind_title(SbMailboxKind kind)
{
    return _(table[kind].title);
}

gboolean sb_mailbox_kinds_parse(const char *text, guint *kinds, GError **error)
{
    g_auto(GStrv) names = g_strsplit_set(text, ", ", -1);

    *kinds = 0;
    for (char **name = names; *name; name++) {
        SbMailboxKind kind = 0;

        if (!**name)
            continue;
        while (kind < SB_N_MAILBOX_KINDS && g_ascii_strcasecmp(*name, table[kind].name) != 0)
            kind++;
        if (kind == SB_N_MAILBOX_KINDS)
            return SB_CODEC_FAIL(error, INVALID, _("“%s” is not a value of “%s”. The values are: %s."), *name,
                                 "kind", "voicemail, fax, email, other, video");
        *kinds |= 1U << kind;
    }
    return TRUE;
}

char *sb_mailbox_kinds_print(guint kinds)
{
    GString *text = g_string_new(NULL);

    for (SbMailboxKind kind = 0; kind < SB_N_MAILBOX_KINDS; kind++)
        if (kinds & 1U << kind)
            g_string_append_printf(text, "%s%s", text->len > 0 ? "," : "", table[kind].name);
    return g_string_free(text, FALSE);
}

char *sb_mailbox_kinds_describe(const char *text)
{
    GString *words = g_string_new(NULL);
    guint kinds;

    sb_mailbox_kinds_parse(text, &kinds, NULL);
    for (SbMailboxKind kind = 0; kind < SB_N_MAILBOX_KINDS; kind++)
        if (kinds & 1U << kind)
            g_string_append_printf(words, "%s%s", words->len > 0 ? " · " : "", sb_mailbox_kind_title(kind));
    return g_string_free(words, FALSE);
}
