#include "sb-caption.h"

#include "sb-alpha.h"
#include "sb-number-forms.h"

#include <glib/gi18n.h>
#include <gtk/gtk.h>

#define LEFT_TO_RIGHT_ISOLATE 0x2066
#define POP_DIRECTIONAL_ISOLATE 0x2069

char *sb_caption_number(const char *number, const char *region)
{
    g_autofree char *grouped = sb_number_forms_grouped(number, region);
    GString *text = g_string_new(grouped);

    if (*number && gtk_widget_get_default_direction() == GTK_TEXT_DIR_RTL) {
        g_string_prepend_unichar(text, LEFT_TO_RIGHT_ISOLATE);
        g_string_append_unichar(text, POP_DIRECTIONAL_ISOLATE);
    }
    return g_string_free(text, FALSE);
}

char *sb_caption_without_mnemonic(const char *text)
{
    GString *escaped = g_string_new(text);

    g_string_replace(escaped, "_", "__", 0);
    return g_string_free(escaped, FALSE);
}

char *sb_caption_characters_left(int left)
{
    if (left >= 0)
        return g_strdup_printf(ngettext("%d character left.", "%d characters left.", left), left);
    return g_strdup_printf(ngettext("%d character too many.", "%d characters too many.", -left), -left);
}

char *sb_caption_room(const char *text, gsize size, gboolean *fits)
{
    SbAlphaFit fit = sb_alpha_measure(text, size);
    g_autofree char *count = sb_caption_characters_left(fit.left);
    const char *why = _("“%s” is not in the SIM’s own alphabet, so there is less room.");
    char costly[8] = "";

    *fits = fit.left >= 0;
    if (!fit.costly)
        return g_steal_pointer(&count);
    g_unichar_to_utf8(fit.costly, costly);
    if (fit.form == SB_ALPHA_DEFAULT)
        why = _("“%s” takes the room of two characters.");
    else if (fit.form == SB_ALPHA_UCS2)
        why = _("“%s” is not in the SIM’s own alphabet, so every character takes double room.");

    g_autofree char *reason = g_strdup_printf(why, costly);

    return g_strjoin(" ", count, reason, NULL);
}

char *sb_caption_remarks(const GPtrArray *remarks, guint limit)
{
    GString *lines = g_string_new(NULL);
    guint count = remarks ? remarks->len : 0;

    for (guint i = 0; i < MIN(count, limit); i++)
        g_string_append_printf(lines, "%s%s%s", i ? "\n" : "", count > 1 ? "• " : "",
                               (const char *)remarks->pdata[i]);
    if (count > limit) {
        g_string_append_c(lines, '\n');
        g_string_append_printf(
            lines, ngettext("There is %u more remark.", "There are %u more remarks.", count - limit),
            count - limit);
    }
    return g_string_free(lines, FALSE);
}
