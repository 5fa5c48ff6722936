/* Made by build-aux/update-help from the manual in docs. Change that, and not this. */
#include "sb-help-pages.h"

#include <glib/gi18n.h>

/* clang-format off */
static const SbHelpBlock blocks[] = {
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_CHAPTER, N_("Using the window"), "window"},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("Plug in the reader, insert the SIM and start Simbook. It asks for the PIN if the card has one, and shows how many tries are left. Without a reader, **Try the Demo Card** in the main menu opens a card whose changes are not kept.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("Changes are written at once. **Undo** (Ctrl+Z) takes them back, also after the card has been out or Simbook has been closed. Before larger work, make a backup (Ctrl+B); Simbook offers one the first time it sees a card. What you have typed into an entry or a setting, or ticked in an import, waits for its card if that is pulled, and closing asks about it.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_CAPTION, N_("Page · What it is for")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**Contacts**\nThe phonebook. The editor shows only the fields that this card has. Some cards have a second phonebook, Local Contacts, or other contacts for 2G phones, and then offer those lists too.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**Fixed Dialling, Barred Numbers**\nThe only numbers that may be called, and those that may not. See fixed dialling.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**Other Numbers**\nThe provider’s service numbers, the card’s own numbers and mailboxes, each under a heading with its own menu. A mailbox number is marked as the one for voicemail, fax, e-mail or other.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**Call History**\nCalls that a phone stored on the card. Open one to save it as a contact.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**Messages, Networks**\nText messages; forbidden and preferred networks, and the message centre. See messages and networks.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**Provider, Operation Mode, Advanced**\nSettings, most of which need the issuer’s ADM key. They are written with **Apply**.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**PINs**\nTurn the PIN on or off, change it, or unblock it with the PUK. The same for PIN2, except that it cannot be turned off. Set the hidden key.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**Card**\nRoom used and services; back up, restore, copy to another card, check and repair, and erase personal data.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("Only the pages that the card supports appear. Ctrl+? lists the shortcuts that go to them, and all others, and F1 opens the help.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_LINK, N_("Messages and networks"), "messages-and-networks"},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_LINK, N_("Fixed dialling for support staff"), "fixed-dialling"},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_SECTION, N_("Working with a list")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("Click a contact to see its details, with a button to copy each number and address, and a QR code that a phone’s camera takes as a contact. Enter or a double click edits it, and a right click has the rest. The small number at the end of a row is its slot: its numbered place on the card.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("Click with Ctrl or Shift, or press Ctrl+A, to select several. Deleting more than five entries, or any that a search hides, asks first.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_SECTION, N_("Previews")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("Importing, restoring, copying, tidying, repairing and finishing an interrupted change all show first what they would do: totals, and then sections that fold. Losses come first and are red. Nothing is written until you press the button at the foot.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_SECTION, N_("Names and numbers")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("A card has room for short names, often 14 to 20 characters. One letter from outside the SIM’s own alphabet can halve that. The editor says which, and offers a plainer spelling that fits. A number may have `+`, `*`, `#`, `,` for a pause and `?` for any digit, and can be pasted as it is written. Lists show it in groups, which are not stored. Digits after the 20th use a small pool that all entries share.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_SECTION, N_("Importing")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("Choose **Import…** or **Import a Folder…** in a list’s menu, or drop files on the list. Simbook reads vCards, CSV, workbooks, LDIF and zip archives of them.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("The preview shows each contact as it will be stored, and every change or omission with its line in the file. Click a contact to tick or untick it, with Shift for a range, or press its pencil to change its name. **All** and **None** act on the results of a search. If names look wrong, open **How the File Is Read** and choose the encoding or the columns; your ticks and names are kept.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_BULLET, N_("The mobile number comes first. Further numbers go beside it, or else to entries of their own, such as “Ann/W” for Ann’s work number. Fax and pager numbers are left out unless you ask for them.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_BULLET, N_("A long name loses its curly quotation marks, emoji and notes in brackets; then a person’s titles and middle names; and then its end. Names that would come out alike are kept distinct, and only a person’s gets an initial.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_BULLET, N_("A contact that is on the card already, or twice in the file, is stored once, with the details of both. A number’s national and international forms count as the same, except in fixed dialling and barring. One with no number or e-mail address is skipped.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_BULLET, N_("Contacts that do not fit are not ticked, and the button then reads **Import What Fits**.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_SECTION, N_("Exporting and tidying")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("**Export** saves the list, or the selection, as vCard for a phone, or as CSV for a spreadsheet or Google Contacts. Hidden entries are included only while they are shown.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("Each item under **Tidy** shows a preview first, and can be undone.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_CAPTION, N_("Item · What it does")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**Merge Duplicates**\nJoins entries with the same name and number, or with one the same and the other missing.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**Make Numbers International**\nPuts a country code on national numbers, by the rules of the country that you choose. Short and local numbers, service codes and the prefixes of fixed dialling stay.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**Replace a Prefix**\nChanges the start of numbers, such as an old area code.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**Sort the Card’s Slots**\nMoves entries into order of name, for phones that list them by slot.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_SECTION, N_("Backups and rescue")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("A backup opens like a card (Ctrl+O), for reading. After **Edit Backup**, each change is saved in its file at once. Only one window uses the readers, so copying from a backup goes on in that window.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("Restoring and copying ask what to take, and whether to **Add** it to what the card has or to **Replace** that. For another card they start from adding the contacts, and its settings are taken only if you tick them. On a card with the same layout, replacing gives back every byte of the lists and settings. On another it fits the entries as an import does, and if some find no room, the button reads **Write What Fits**.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("If a part of the card cannot be read, the backup is made without it and you are told which. A restore leaves those places alone. An older SIM hides its contacts while fixed dialling is on: Back Up offers to turn that off for a moment, with PIN2, and a restore of contacts needs it turned off first.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("If a card is pulled during a write, put it back: Simbook offers to finish the change or to roll it back.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_SECTION, N_("A forgotten or blocked PIN")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("Three wrong tries block a PIN, so do not guess. Simbook always shows how many tries are left, and asks before it uses the last. A blocked card keeps its contacts. Its PUK, which is printed on the card’s holder or is known to the provider, sets a new PIN. Ten wrong PUKs lock the card for good. PIN2 and PUK2 work in the same way, and guard fixed dialling.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_CHAPTER, N_("Messages and networks"), "messages-and-networks"},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_SECTION, N_("Text messages")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("**Messages** (Ctrl+M) shows the texts on the card as conversations, with the names of your contacts. Most smartphones keep messages in their own memory, so an empty page is common. A full card can stop new messages arriving.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_BULLET, N_("A long message takes several slots. Its parts are joined, and `[…]` marks a part that the card lacks.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_BULLET, N_("A time is the message centre’s own, with its zone. A card stores no time with a sent message, unless it has kept the delivery report. Such a message stands after the one in the slot before it.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_BULLET, N_("A phone often deletes a message by marking its slot as free, and the text stays. **Show Deleted Messages** shows those.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_BULLET, N_("Deleting in Simbook erases every part and the delivery report. **Delete All Messages** also erases what phones have left. Both can be undone, since the history holds the text.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_BULLET, N_("A damaged message, and one that is data for a program, is shown as such.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**XML**\nFor: The Android app “SMS Backup & Restore”\nNotes: Only messages with a text. One without a time gets that of the latest message, and you are told. This has not been tried in the app.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**CSV**\nFor: A spreadsheet\nNotes: Everything, with data in hex. A cell of text that does not begin with a letter starts with an apostrophe, so it is never a formula.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**Text**\nFor: Reading\nNotes: By conversation. Each line of a message begins with `>`.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("In CSV and text, a control character that a terminal would obey is spelled out, as `\\u001b`. XML cannot hold most of them, so there they are replaced and reported. Simbook does not import these files: a backup is the way onto another card.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("A restore puts messages into their own slots where it can, and never stores a part of one. Those that a phone had deleted go back only onto their own card. With no empty slot left, a deleted message makes way, and the preview shows it. A backup that has no messages file leaves the card’s messages alone. A card that has none takes the rest, and you are told how many messages are left out.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("Nearly every USIM shows the same messages to 2G phones. Where it has a second file for them, that is backed up, restored and emptied with the first, but not listed. While it holds exactly what the first does, nothing tells the two apart, so it takes a second **Delete All Messages**; erasing personal data does that by itself.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_SECTION, N_("Networks")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("**Networks** (Ctrl+Shift+N) has what decides which network a phone uses. Changes to the lists and the centre are written with **Apply**. A network is its country code and its own code, such as 234-15; 234-015 is another network. Operators’ names appear where the package `mobile-broadband-provider-info` is installed. It may name resellers before the operator.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**Forbidden networks**\nWhat it does: A phone adds each network that refuses the card, and does not try it again. Remove one to have it tried.\nSetting in `simbookctl`: `forbidden`")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**Preferred networks**\nWhat it does: Which to try first when roaming, and with which technologies. Only your own lists can be changed without the ADM key.\nSetting in `simbookctl`: `preferred`, `preferred-2g`, `operator-preferred`, `home`, `equivalent`")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**Message centre**\nWhat it does: The number through which texts are sent. Phones use the first.\nSetting in `simbookctl`: `smsc`")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**Last network**\nWhat it does: **Forget** makes the next phone search afresh. It does not touch the forbidden networks. A SIM may not allow it while fixed dialling is on.\nSetting in `simbookctl`: `location`; `forget-network`")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**Icons**\nWhat it does: **Clear** turns off the icons for voicemail and forwarding. It deletes no voicemail, and does not stop forwarding.\nSetting in `simbookctl`: `indicators`; `clear-indicators`")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("A card may have a second copy of a list for 2G phones. You are told if it differs, and every change makes it follow the list on show. If it is shorter, it keeps the last forbidden networks, and the first preferred ones.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("Simbook edits 2G, 3G, 4G and 5G. An entry’s other bits, such as those for NB-IoT or satellites, stay with it when it moves.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("The **Card** page lists the card’s services. The last network and the icons are never restored.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_SECTION, N_("Erasing a card before it is passed on")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("**Erase Personal Data** on the Card page, or `simbookctl erase-personal-data`, shows what will go and offers a backup first.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_CAPTION, N_("Erased · Stays")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**Contacts, hidden ones too, with their groups and what is left of deleted ones**\nFixed dialling and barred numbers")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**Messages, their reports and their remains; notices of picture messages, which no backup holds**\nThe card’s own, service, mailbox and forwarding numbers")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**Call logs and the last network**\nSettings, PINs and the hidden key")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**This card’s undo history on this computer**\nBackups, exports, rescued entries and entries that are switched off")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("It cannot be undone. It needs no hidden key, and does not name the hidden contacts. If a worn-out record cannot be erased, the rest is, and you are told; the exit code is then 6. A card’s memory may keep older copies that no command can reach.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("The window erases personal data only from cards, and not from a backup that is open. `simbookctl --image` does that too, and keeps the file as it was beside it under a numbered name. Delete that yourself once you are sure.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_CHAPTER, N_("Fixed dialling for support staff"), "fixed-dialling"},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("With fixed dialling (FDN) on, a phone calls only the numbers on the card’s list, and emergency numbers. Text messages have no such exemption. Changing the list or the switch needs PIN2. The card’s provider can tell you PIN2, and PUK2 to unblock it.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_SECTION, N_("What an entry allows")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_CAPTION, N_("Entry · Allows")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**`+447700900800`**\nThat number, and any that begins with it")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**`01632960`**\nEvery number that begins so")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**`+4477009008?\?`**\nAny digit in place of each `?`")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**A number with `--smsc any`**\nAlso text messages to it, through any message centre")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**A number with `--smsc NUMBER`**\nAlso text messages to it, through that centre")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**No number, `--smsc NUMBER`**\nText messages to anyone, through that centre")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**No number, `--apn NAME` or `any`**\nMobile data through that access point, or through all")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("A national number and its international form are different entries. For a text message to a plain entry, the message centre’s number must be on the list too. Entries with `--smsc` or `--apn` are for a USIM only, and later editions of its standard dropped them. Phones differ in all this, so try one card in the phone that will be used.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("**Would This Be Allowed?** and `simbookctl fdn check` try a number against the list. For a refused number they name a near miss, such as its national form, and offer to add both forms (`--add`).")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_SECTION, N_("Before turning it on")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("Simbook warns of an empty list, and of an entry with four fixed digits or fewer, which allows very many numbers. It also says what will stop working:")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_CAPTION, N_("What · Goes on working if the list has")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**Text messages**\nThe card’s own message centre, and the person’s number")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**Mobile data**\nAn entry for the access point, or `*99#`")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**Voicemail**\nThe voicemail number")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**Balance checks, call forwarding and other service codes**\nEach code")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("It offers to add the message centre, the voicemail number and the provider’s service numbers, where the card has them (`fdn on --add`). On an older SIM, fixed dialling also makes the contacts unreadable until it is turned off. They are not erased.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_SECTION, N_("Switching single entries off")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("Each entry of fixed dialling and of barring has a switch. A card has no such flag, so an entry that is off **leaves the card and is kept on this computer**, under the card’s number (ICCID). It is on disk before it leaves, and comes back with every field. Another computer, a backup and a profile know nothing of it. Select several rows to switch them with one PIN2. While fixed dialling is on, you are told what stops working without the entry. If an undo, a redo or a roll-back takes an entry off the card that was switched off before, it is listed as off again, so that it is not lost.")},
    {SB_HELP_CODE, "simbookctl fdn disable 1 2\nsimbookctl fdn disabled\nsimbookctl fdn enable 1\nsimbookctl fdn forget 2"},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_SECTION, N_("Profiles")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("A profile is a named list with the state of the switch. **Profiles…** makes one from the card, from a file, or from scratch with no card, and saves one as a file for colleagues. A table or a vCard file gives a profile that is on, and a backup gives its own list and switch. Tables are read as for import, so a cell of one or two digits among whole numbers is reported and left out; add such a prefix in the editor.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("Applying a profile shows the difference, writes only that, and touches nothing but fixed dialling. The order of entries does not count. A card that is already right takes no write and no PIN2. The Fixed Dialling page says which profile the card matches, or how it differs from the nearest.")},
    {SB_HELP_CODE, "simbookctl fdn profile save Drivers\nsimbookctl fdn profile save Drivers --from numbers.csv\nsimbookctl fdn compare Drivers\nsimbookctl fdn apply Drivers --yes"},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_SECTION, N_("Card after card")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("**Set Up Cards…** gives one profile to every card that is in a reader or is put into one. Each is set and read back.")},
    {SB_HELP_CODE, "simbookctl fdn apply Drivers --each --codes codes.csv --log done.csv --yes"},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("With a table of codes, a card takes no click. The table is a CSV file or a workbook with the titles ICCID, PIN and PIN2, in any order, among any other columns. Format its cells as text, or a spreadsheet will round the ICCID and drop a code’s leading 0. A table with no titles must have just those three columns, in that order. If three cards refuse a code before any is set, the run stops, so that a wrong table does not cost every card a try.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("Without a table you type each card’s codes; the terminal takes `SIMBOOK_PIN` and `SIMBOOK_PIN2` for every card if they are set.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**Done**\nIn the log: `set`\nMeaning: The card now has the profile.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**Already Right**\nIn the log: `unchanged`\nMeaning: It had it, and was not written to.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**Put Aside**\nIn the log: `put-aside`\nMeaning: It is not in the table, refused a code, has only one try left, or has no room. This run does not try it again.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**Not Finished**\nIn the log: `interrupted`\nMeaning: It was pulled too soon. Put it in again, and it is finished.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("The log is a CSV file with the columns `time`, `iccid`, `profile`, `result` and `reason`, and no codes. Each row is saved as it happens, and a later run adds to the same file. In the terminal, Ctrl+C or `--count` ends the run, and the exit code is 6 if a card was put aside or is not finished.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_CHAPTER, N_("Serial readers and modems"), "serial-and-modems"},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("Many things that are sold as a “USB SIM reader” are serial readers, of the Phoenix or Smartmouse kind. A USB dongle, or a laptop’s own SIM slot, is a modem. Simbook can use both, but **neither has been tried on hardware**: the tests use software devices behind a pseudo-terminal.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_SECTION, N_("Choosing the port")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("Opening a serial port can restart whatever is on it, such as a 3D printer. So Simbook opens only a port that you have chosen, and lists ports without opening any.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("In the window, choose **Serial Reader or Modem…** on the first page or in the reader menu. The choice is remembered by the device’s stable name until you **Forget** it there. An adapter with no serial number of its own is also tied to its USB socket, so that another device with the same chip is not taken for it.")},
    {SB_HELP_CODE, "simbookctl readers --ports\nsimbookctl --reader serial:/dev/ttyUSB0 list\nsimbookctl --reader modem:/dev/ttyUSB2 list\nsimbookctl --reader 1 copy --to-reader serial:/dev/ttyUSB0"},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_CAPTION, N_("Trouble · What to do")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**You may not open it**\nJoin the group that owns the port, which is `dialout` on Debian, and log in again. The port of a built-in modem, such as `/dev/wwan0at0`, may need a udev rule.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**Another program is using it**\nClose that program.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**The port vanishes as soon as it is plugged in**\nOn some systems the braille service `brltty` takes CH340 and CP210x adapters. Have its udev rule leave yours out; do not remove it from a computer that a blind person uses.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**It does not answer as a modem**\nA modem has several ports, of which one or two take commands.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_SECTION, N_("Serial readers")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("**Some give the card 5 V**, which can damage one that is made for 3 V or 1.8 V only. Simbook cannot tell or change that.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("Everything works that works with a PC/SC reader, more slowly: a typical card takes about ten seconds to read, and the window shows the names as they come. Simbook finds the reset wiring and the crystal (3.58, 3.69, 4, 6 or 7.16 MHz) by itself. It notices within seconds that the card has come or gone. A card that speaks only T=1, or insists on a higher speed, is refused.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("A byte that is spoiled on the wire is caught by its parity. Some adapters, such as the CH340 with older kernels, do not report that. A write is read back all the same, but a read could be wrong, so compare two backups of a card that matters.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_SECTION, N_("Modems")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("If the system is using the modem, Simbook asks before it takes it from ModemManager, since that ends mobile data and any call. `simbookctl` needs `--yes` for that where there is no terminal. The system may ask for an administrator’s password. The modem is given back when Simbook leaves it. The window does not try a modem again by itself; use **Try Again**.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("The window asks once before the first write, and offers a backup. The modem may show a change only after it restarts. Once it has the PIN it may join the network, and its card stays unlocked until it restarts, even after **Lock**.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_CAPTION, N_("A modem cannot · So")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**Give the issuer’s ADM key**\nService numbers and the issuer’s settings are read-only")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**Switch a GSM SIM’s files, except for fixed dialling**\nBarring cannot be switched on such a card, nor fixed dialling turned off if it has switched the subscriber identity (IMSI) off")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**Send a PUK unless it is asking for one, or turn PIN2 on**\nThose are not offered")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**Show anything before the PIN**\n`info` needs the PIN too")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**Take card after card**\nSet Up Cards passes it over")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("Simbook first tests that the modem finds a file only in the directory that is named. One that fails could write to the wrong file, so it is used only to read the basic list of contacts, which on a USIM may lack some and shows hidden ones too. You are told so, and can export them; a backup is refused. A modem without the command `+CRSM` is refused.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_CHAPTER, N_("Troubleshooting readers"), "troubleshooting"},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("Simbook finds a PC/SC reader by itself, which most often means a USB reader of the CCID kind. `simbookctl readers` shows what the system sees. The window moves on by itself once a cause is put right.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_CAPTION, N_("The window says · What to do")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**No Smart Card Service**\nInstall `pcscd` and `libccid`, then run `sudo systemctl enable --now pcscd.socket`. After an upgrade, restart `pcscd`.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**Readers Are Out of Reach**\npolkit refuses this user, as it often does over SSH. Log in at the computer, or have `org.debian.pcsc-lite.access_pcsc` and `access_card` allowed.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**No Card Reader**\nA serial “USB SIM reader” that appears as `/dev/ttyUSB0` is not a PC/SC reader. Choose its port, as for a modem.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**No Answer From the Card**\nTurn the card round, and check that it lies flat in its adapter. It is tried again every few seconds, and on F5.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**The Reader Is Busy**\nAnother program has held it for two seconds. GnuPG lets go after `gpgconf --kill scdaemon`.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**Not a SIM**\nThe card answers, but has none of a SIM’s files.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_ITEM, N_("**The Card Is Blocked**\nThe PIN was wrong too often. The contacts are safe, and the PUK unblocks it.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("After a transmission error, or when another program has powered the card off, Simbook resets it and goes on.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("With several readers, the window uses the first SIM that it finds, and its reader menu marks which. `simbookctl` needs `--reader` if two readers hold a SIM. If another reader’s card is busy or mute, it needs `--reader` to change anything or to send a code from the environment, since that card may be the one you mean.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("An empty phonebook is common: most smartphones keep contacts in their own memory or an account.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_LINK, N_("Serial readers and modems"), "serial-and-modems"},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_SECTION, N_("Reporting a fault")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("Simbook has not been tried with a real card, so a report is welcome even if all went well. With the card in the reader, choose **Troubleshooting → Save a Diagnosis…** in the main menu, or run this:")},
    {SB_HELP_CODE, "simbookctl diagnose simbook-diagnosis.json"},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("That reads the card without writing to it, and saves its layout, rules and speed, with no names, numbers, messages, identities or codes. From it a developer can make a test card like yours.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("It needs the PIN to reach most files, and uses no other code. Without the PIN, it saves what the locked card shows. If the window says that it cannot read the card, try the command all the same.")},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("If the card does not open at all, copy **About Simbook → Troubleshooting → Debugging Information**. It has versions, readers and the card’s ATR, and no contacts, ICCID, IMSI or codes. Then record the commands, with codes and the contents of files masked:")},
    {SB_HELP_CODE, "SIMBOOK_DEBUG=apdu simbookctl list 2>commands.log >/dev/null"},
    /* Translators: a part of the help. Keep the marks round **bold** and `code`. */
    {SB_HELP_TEXT, N_("Simbook’s own messages go to the same log and may name a contact, so read it before you send it.")},
    {SB_HELP_END},
};
/* clang-format on */

const SbHelpBlock *sb_help_pages_blocks(void)
{
    return blocks;
}
