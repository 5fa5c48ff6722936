#include "sb-message-names.h"

#include "sb-book-read.h"
#include "sb-number-forms.h"

static gboolean has_number(const SbEntry *entry, const char *address)
{
    for (guint i = 0; i < entry->extra_numbers->len; i++)
        if (sb_number_forms_are_same(((SbExtraNumber *)entry->extra_numbers->pdata[i])->number, address))
            return TRUE;
    return sb_number_forms_are_same(entry->number, address);
}

void sb_message_names_look_up(GPtrArray *messages, SbBook *book, guint first, guint count)
{
    g_autoptr(GPtrArray) entries = sb_entry_array_new();

    sb_book_read_range(book, first, count, /* brief */ FALSE, entries);
    for (guint i = 0; i < messages->len; i++) {
        SbMessage *message = messages->pdata[i];
        const char *address = sb_message_head(message)->address;

        for (guint j = 0; *address && !message->name && j < entries->len; j++) {
            const SbEntry *entry = entries->pdata[j];

            if (*entry->name && has_number(entry, address))
                message->name = g_strdup(entry->name);
        }
    }
}

SbBook *sb_message_names_open(SbDraft *draft, guint index)
{
    static const SbListId lists[SB_MESSAGE_NAMES_LISTS] = {SB_LIST_CONTACTS, SB_LIST_LOCAL};
    g_autoptr(SbBook) book = sb_book_open(draft, lists[index], NULL);

    return book && sb_book_check_readable(book, NULL) ? g_steal_pointer(&book) : NULL;
}

void sb_message_names_find(GPtrArray *messages, SbDraft *draft)
{
    for (guint i = 0; messages->len > 0 && i < SB_MESSAGE_NAMES_LISTS; i++) {
        g_autoptr(SbBook) book = sb_message_names_open(draft, i);

        if (book)
            sb_message_names_look_up(messages, book, 1, book->capacity);
    }
}
