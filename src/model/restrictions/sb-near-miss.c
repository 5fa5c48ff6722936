#include "sb-near-miss.h"

#include "sb-fdn-rule.h"
#include "sb-number-forms.h"
#include "sb-numbering.h"

#include <string.h>

/* The listed number in the form of the dialled one, if that would allow it; else NULL. */
static char *twin_of(const char *listed, const char *dialled)
{
    if (*listed == '+') {
        g_autofree char *national = sb_number_forms_national(listed);
        g_autofree char *abroad = g_strconcat("00", listed + 1, NULL);

        if (national && sb_fdn_rule_covers(national, dialled))
            return g_steal_pointer(&national);
        return sb_fdn_rule_covers(abroad, dialled) ? g_steal_pointer(&abroad) : NULL;
    }

    g_autofree char *national = sb_number_forms_national(dialled);
    g_autofree char *plus = g_str_has_prefix(listed, "00") ? g_strconcat("+", listed + 2, NULL) : NULL;

    if (plus && sb_fdn_rule_covers(plus, dialled))
        return g_steal_pointer(&plus);
    if (!national || !sb_fdn_rule_covers(listed, national))
        return NULL;

    /* The two forms end alike, so the twin lacks as many digits as the listed number does. */
    gsize lacking = strlen(national) - strlen(listed), length = strlen(dialled);

    if (lacking + 2 >= length)
        return NULL;

    char *twin = g_strndup(dialled, length - lacking);

    for (gsize back = 1; back <= MIN(strlen(listed), strlen(twin) - 1); back++)
        if (listed[strlen(listed) - back] == '?')
            twin[strlen(twin) - back] = '?';
    return twin;
}

static gboolean differs_in_one_digit(const char *listed, const char *dialled)
{
    guint differences = 0;

    if (strlen(listed) != strlen(dialled) || strlen(listed) < SB_NUMBER_DIGITS_MIN)
        return FALSE;
    for (gsize i = 0; listed[i]; i++)
        differences += listed[i] != dialled[i] && listed[i] != '?';
    return differences == 1;
}

static void offer(SbVerdict *verdict, const SbEntry *like, const char *number)
{
    SbEntry *entry = like ? sb_entry_copy(like) : sb_entry_new();

    entry->slot = 0;
    sb_take_string(&entry->number, g_strdup(number));
    g_ptr_array_add(verdict->offers, entry);
}

static char *other_form(const char *dialled, const char *region)
{
    SbNumberHome home = {.region = region, .country_code = region ? sb_numbering_country_code(region) : 0};

    if (*dialled == '+')
        return sb_number_forms_national(dialled);
    return home.country_code ? sb_number_forms_international(dialled, &home) : NULL;
}

void sb_near_miss_find(const GPtrArray *entries, const char *dialled, const char *region, SbVerdict *verdict)
{
    verdict->offers = sb_entry_array_new();
    for (guint i = 0; i < entries->len; i++) {
        const SbEntry *entry = entries->pdata[i];
        g_autofree char *twin = twin_of(entry->number, dialled);

        if (twin) {
            verdict->kind = SB_VERDICT_OTHER_FORM;
            verdict->entry = sb_entry_copy(entry);
            offer(verdict, entry, twin);
            return;
        }
    }
    for (guint i = 0; i < entries->len && !verdict->entry; i++) {
        if (differs_in_one_digit(((SbEntry *)entries->pdata[i])->number, dialled)) {
            verdict->kind = SB_VERDICT_ONE_DIGIT_OFF;
            verdict->entry = sb_entry_copy(entries->pdata[i]);
        }
    }

    g_autofree char *other = other_form(dialled, region);

    offer(verdict, NULL, dialled);
    if (other)
        offer(verdict, NULL, other);
}
