/* The demo card's numbers are from ranges that are set aside for fiction. */
#include "sb-demo.h"

#include "sb-book-write.h"
#include "sb-sync.h"

#include <string.h>

#define PIN SB_REF_PIN
#define PIN2 SB_REF_PIN2
#define ADM 0x0A
#define BOOK SB_PHONEBOOK

static const struct {
    const char *path;
    SbStructure structure;
    guint size, count;
    guint8 key, fill;
    const char *start; /* the first bytes of the first record */
} files[] = {
    {SB_EF_ICCID, SB_TRANSPARENT, 10, 1, ADM, 0xFF, "980001000000000021f4"},
    {SB_EF_DIR, SB_LINEAR, 32, 1, ADM, 0xFF, "61124f10a0000000871002ffffffff8907090000"},
    {SB_EF_UST, SB_TRANSPARENT, 12, 1, ADM, 0x00, "fe0b5c0002ca0d00000010"},
    {SB_EF_EST, SB_TRANSPARENT, 1, 1, PIN2, 0x00, ""},
    {SB_EF_HIDDEN_KEY, SB_TRANSPARENT, 4, 1, PIN, 0xFF, "2468"},
    {SB_USIM "/6F07", SB_TRANSPARENT, 9, 1, ADM, 0xFF, "080910101032547698"},
    {SB_USIM "/6F46", SB_TRANSPARENT, 17, 1, ADM, 0xFF, "0144656d6f204d6f62696c65"},
    {SB_USIM "/6FCD", SB_TRANSPARENT, 22, 1, ADM, 0xFF, "a305800300f120"},
    {SB_USIM "/6FAD", SB_TRANSPARENT, 4, 1, ADM, 0xFF, "00000002"},
    {SB_USIM "/6FD1", SB_LINEAR, 48, 2, PIN, 0xFF,
     "80010181085374616e646172648208148106801081"
     "0f81"},
    {SB_USIM "/5F70/4F30", SB_TRANSPARENT, 21, 1, ADM, 0xFF, "004f7574206f662061726561"},
    {SB_USIM "/5F70/4F31", SB_LINEAR, 22, 2, PIN, 0xFF, "43616d707573ffffffffffff0cff000500f110"},
    {SB_USIM "/6F3B", SB_LINEAR, 32, 20, PIN2, 0xFF, ""},
    {SB_USIM "/6F4B", SB_LINEAR, 13, 10, PIN2, 0xFF, ""},
    {SB_USIM "/6F4D", SB_LINEAR, 33, 10, PIN2, 0xFF, ""},
    {SB_USIM "/6F55", SB_LINEAR, 13, 4, PIN2, 0xFF, ""},
    {SB_USIM "/6F49", SB_LINEAR, 32, 5, ADM, 0xFF, ""},
    {SB_USIM "/6F4C", SB_LINEAR, 13, 2, ADM, 0xFF, ""},
    {SB_USIM "/6F40", SB_LINEAR, 32, 2, PIN, 0xFF, ""},
    {SB_USIM "/6F4E", SB_LINEAR, 13, 4, PIN, 0xFF, ""},
    {SB_USIM "/6FC7", SB_LINEAR, 32, 4, PIN, 0xFF, ""},
    {SB_USIM "/6FC8", SB_LINEAR, 13, 2, PIN, 0xFF, ""},
    {SB_USIM "/6F80", SB_CYCLIC, 36, 5, PIN, 0xFF,
     "ffffffffffffffff0791447700091003ffffffffffff62304190623540000000"
     "0101ffff"},
    {SB_USIM "/6F81", SB_CYCLIC, 35, 5, PIN, 0xFF,
     "48616e61ffffffff0791447700091070ffffffffffff6230417150004000007d"
     "01ffff"},
    {SB_USIM "/6F3C", SB_LINEAR, 176, 20, PIN, 0xFF, ""},
    {SB_USIM "/6F42", SB_LINEAR, 40, 1, PIN, 0xFF,
     "44656d6f204d6f62696c65ffe1ffffffffffffffffffffffff0791447700099099ffffffff0000a7"},
    {SB_USIM "/6F7B", SB_TRANSPARENT, 12, 1, PIN, 0xFF, "62f210"},
    {SB_USIM "/6F60", SB_TRANSPARENT, 40, 1, PIN, 0xFF, "32f403488002f8104080"},
    {SB_USIM "/6F61", SB_TRANSPARENT, 40, 1, ADM, 0xFF, "00f120c880"},
    {SB_USIM "/6F7E", SB_TRANSPARENT, 11, 1, PIN, 0xFF, "1a2b3c4d00f1100001ff00"},
    {SB_USIM "/6FE3", SB_TRANSPARENT, 18, 1, PIN, 0xFF, "0bf600f110800102c0ffee0100f110000100"},
    {SB_USIM "/6FCA", SB_LINEAR, 5, 1, PIN, 0x00, "0102"},
    {SB_USIM "/6FCB", SB_LINEAR, 16, 1, PIN, 0xFF, "0100"},
    {BOOK "/4F30", SB_LINEAR, 64, 1, ADM, 0xFF,
     "a818c0024f3ac1024f32c3024f54c5024f09c6024f52c9024f21"
     "a910c4024f11c4024f12ca024f50ca024f51"
     "aa0cc2024f4ac7024f4bc8024f53"},
    {BOOK "/4F3A", SB_LINEAR, 34, 250, PIN, 0xFF, ""},
    {BOOK "/4F32", SB_LINEAR, 4, 250, PIN, 0xFF, ""},
    {BOOK "/4F54", SB_LINEAR, 18, 250, PIN, 0xFF, ""},
    {BOOK "/4F09", SB_LINEAR, 2, 250, PIN, 0x00, ""},
    {BOOK "/4F52", SB_LINEAR, 3, 250, PIN, 0x00, ""},
    {BOOK "/4F21", SB_LINEAR, 2, 250, PIN, 0x00, ""},
    {BOOK "/4F11", SB_LINEAR, 17, 100, PIN, 0xFF, ""},
    {BOOK "/4F12", SB_LINEAR, 17, 25, PIN, 0xFF, ""},
    {BOOK "/4F50", SB_LINEAR, 42, 50, PIN, 0xFF, ""},
    {BOOK "/4F51", SB_LINEAR, 42, 10, PIN, 0xFF, ""},
    {BOOK "/4F4A", SB_LINEAR, 13, 10, PIN, 0xFF, ""},
    {BOOK "/4F4B", SB_LINEAR, 12, 6, PIN, 0xFF, ""},
    {BOOK "/4F53", SB_LINEAR, 16, 8, PIN, 0xFF, ""},
    {BOOK "/4F22", SB_TRANSPARENT, 4, 1, PIN, 0x00, ""},
    {BOOK "/4F23", SB_TRANSPARENT, 2, 1, PIN, 0x00, ""},
    {BOOK "/4F24", SB_TRANSPARENT, 2, 1, PIN, 0x00, ""},
};

static const struct {
    SbListId list;
    const char *name, *number, *work, *email, *group;
    gboolean hidden;
} entries[] = {
    {SB_LIST_CONTACTS, "Amara", "+447700900101", "+442079460101", "amara@example.org", "Family"},
    {SB_LIST_CONTACTS, "Grandma", "+447700900102", NULL, NULL, "Family"},
    {SB_LIST_CONTACTS, "Björn", "+447700900103", NULL, "bjorn@example.org", "Friends"},
    {SB_LIST_CONTACTS, "Chloé", "+447700900104", NULL, NULL, "Friends"},
    {SB_LIST_CONTACTS, "Dentist", "02079460105"},
    {SB_LIST_CONTACTS, "Diego", "+12025550106", "+12025550116", "diego@example.com", "Work"},
    {SB_LIST_CONTACTS, "Hana", "+447700900107", NULL, NULL, "Work"},
    {SB_LIST_CONTACTS, "Ольга", "+447700900108", NULL, "olga@example.org", "Friends"},
    {SB_LIST_CONTACTS, "Νίκος", "+447700900109"},
    {SB_LIST_CONTACTS, "ليلى", "+447700900110", NULL, NULL, "Friends"},
    {SB_LIST_CONTACTS, "Conference line", "+12025550111,,482913750264#,1#", NULL, NULL, "Work"},
    {SB_LIST_CONTACTS, "Balance", "*#100#"},
    {SB_LIST_CONTACTS, "Bike shop", "01632960113", NULL, "repairs@example.com"},
    {SB_LIST_CONTACTS, "Farid", "+447700900114", "+442079460114"},
    {SB_LIST_CONTACTS, "Ines", "+447700900115", NULL, NULL, "Family"},
    {SB_LIST_CONTACTS, "Landlord", "+447700900116"},
    {SB_LIST_CONTACTS, "Mum", "+447700900117", "01632960117", NULL, "Family"},
    {SB_LIST_CONTACTS, "Pizza", "01632960118"},
    {SB_LIST_CONTACTS, "Priya", "+447700900119", NULL, "priya@example.net", "Work"},
    {SB_LIST_CONTACTS, "School office", "01632960120"},
    {SB_LIST_CONTACTS, "Taxi", "01632960121"},
    {SB_LIST_CONTACTS, "Tomás", "+447700900122", NULL, NULL, "Friends"},
    {SB_LIST_CONTACTS, "Vet", "01632960123"},
    {SB_LIST_CONTACTS, "Zoë", "+447700900124", NULL, "zoe@example.org", "Friends"},
    {SB_LIST_CONTACTS, "Surprise party", "+447700900125", .hidden = TRUE},
    {SB_LIST_FDN, "Dispatch", "+447700900800"},
    {SB_LIST_FDN, "All depots", "01632960"},
    {SB_LIST_FDN, "Drivers", "+4477009008??"},
    {SB_LIST_BDN, "Premium rate", "0909879"},
    {SB_LIST_SDN, "Help desk", "08081570150"},
    {SB_LIST_OWN, "My number", "+447700900001"},
    {SB_LIST_MAILBOX, "Voicemail", "+447700900901"},
};

/* The first records of EF_SMS. */
static const char *const messages[] = {
    /* A talk with Mum. */
    "010791447700099099040c9144770009107100006230317124010031417919947fd741e3773bed3e83de6ed0b4ee2687"
    "f33fd0511e7693db61507a0e6a87d769f719347fd7e12e",
    "05079144770009909901020c9144770009107100001cd9f23c044a82ee69361b2496a7dd67101d5d0689e5e530d905",
    "030791447700099099040c9144770009107100006230419050000018ccb7bdcccebb40ccba7b8c06a5e7a0301df47697"
    "5d",
    /* In UCS2. */
    "010791447700099099040c91447700091080000862308002510321280421043f0430044104380431043e002004370430"
    "00200446043204350442044b00210020d83cdf37",
    /* In two parts. */
    "010791447700099099440b811036920611f30000622072110300009f050003070201b2efba1c244eafcba0f41c242f87"
    "c97917e85a0699d3747a990c0a83dce53b688c0ea7dda0b09b0c12cbc3eb32081e26cf59a0b09b0ca2cbeb6532888e2e"
    "83c4e1f11a744797cb6c17e85a0685e565d01b5e7683ea6e7a9a0d9aa7f1a0b71b742f97d7e4707e0e0abbc9a0ba9b9e"
    "6683dcefb71bf47683a6617a5d4e0ee7e72cd0fc0d1abf01",
    "010791447700099099440b811036920611f30000622072110320001f050003070202da6590380fbaa3cb6e509a0e9ad7"
    "d3f43928ffaebb00",
    /* From a name. */
    "0107914477000990990414d0c472fb0d6abec569761900006210508000000035d7327bfc6e9741f43788586ebf41cdb7"
    "38cd2ebb40c474980d528d6230d808647ecb41f9775d0e1287d961f7b8ec02",
    /* Deleted as phones do it. */
    "000791447700099099040c914477000910700000621002810000001ed2badb9d769f41ec30bdcc02cde961391d744fd3"
    "d1ef3a1dd42e03",
};

static const char *const codes[SB_N_KEY_KINDS] = {
    [SB_KEY_PIN] = "1234",      [SB_KEY_PUK] = "11111111", [SB_KEY_PIN2] = "5678",
    [SB_KEY_PUK2] = "22222222", [SB_KEY_ADM] = "88888888", [SB_KEY_HIDDEN] = "2468",
};

const char *const *sb_demo_codes(void)
{
    return codes;
}

static void add_entries(SbImage *image)
{
    g_autoptr(SbDraft) draft = sb_draft_new(image);

    for (gsize i = 0; i < G_N_ELEMENTS(entries); i++) {
        g_autoptr(SbBook) book = sb_book_open(draft, entries[i].list, NULL);
        g_autoptr(SbEntry) entry = sb_entry_new();

        sb_take_string(&entry->name, g_strdup(entries[i].name));
        sb_take_string(&entry->number, g_strdup(entries[i].number));
        if (entries[i].work)
            sb_entry_add_number(entry, entries[i].work, "Work");
        if (entries[i].email)
            sb_strings_add_unique(entry->emails, entries[i].email);
        if (entries[i].group)
            sb_strings_add_unique(entry->groups, entries[i].group);
        entry->hidden = entries[i].hidden;
        if (!sb_book_add(book, entry, NULL, NULL))
            g_return_if_reached();
    }

    g_autoptr(SbPlan) plan = sb_sync_complete(image, draft->plan, NULL);

    sb_plan_apply(plan, image);
}

static void add_messages(SbFile *file)
{
    for (gsize i = 0; i < file->header.count; i++) {
        g_autoptr(GByteArray) bytes = sb_hex_decode(i < G_N_ELEMENTS(messages) ? messages[i] : "00");

        sb_bytes_pad(file->data + i * file->header.size, file->header.size, bytes);
    }
}

SbVirtual *sb_demo_new(void)
{
    SbImage *image = sb_image_new(/* uicc */ TRUE, 1);
    SbVirtual *card = sb_virtual_new(image);

    for (gsize i = 0; i < G_N_ELEMENTS(files); i++) {
        SbFile *file = sb_image_create(image, files[i].path, files[i].structure, files[i].size,
                                       files[i].count, files[i].fill, files[i].key);
        g_autoptr(GByteArray) start = sb_hex_decode(files[i].start);

        memcpy(file->data, start->data, MIN(start->len, file->header.size));
        file->header.rules[SB_ACCESS_READ] = sb_catalog_standard_rule(file->path, SB_ACCESS_READ);
    }
    add_entries(image);
    add_messages(sb_image_file(image, SB_USIM "/6F3C"));
    sb_virtual_add_key(card, PIN, codes[SB_KEY_PIN], codes[SB_KEY_PUK], /* enabled */ FALSE);
    sb_virtual_add_key(card, PIN2, codes[SB_KEY_PIN2], codes[SB_KEY_PUK2], /* enabled */ TRUE);
    sb_virtual_add_key(card, ADM, codes[SB_KEY_ADM], NULL, /* enabled */ TRUE);
    return card;
}
