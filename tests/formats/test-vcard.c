/* Reading vCard 2.1, 3.0 (RFC 2426) and 4.0 (RFC 6350). */
#include "sb-sample-file.h"

#define CARD(version, lines) "BEGIN:VCARD\r\nVERSION:" version "\r\n" lines "END:VCARD\r\n"
#define V2(lines) CARD("2.1", lines)
#define V3(lines) CARD("3.0", lines)
#define V4(lines) CARD("4.0", lines)

static const Sample samples[] = {
    {"2.1/bare-types", V2("FN:Ann\r\nTEL;CELL;PREF:1\r\nTEL;HOME:2\r\n"), "Ann; mobile* 1; home 2"},
    {"2.1/quoted-printable", V2("FN;ENCODING=QUOTED-PRINTABLE:Zo=C3=AB\r\n"), "Zoë"},
    {"2.1/soft-line-break", V2("FN;ENCODING=QUOTED-PRINTABLE:Zo=C3=\r\n=AB Lee\r\n"), "Zoë Lee"},
    {"2.1/soft-line-break-leaves-the-end", V2("FN;QUOTED-PRINTABLE:Ann=\r\n"), "Ann"},
    {"2.1/declared-charset", V2("FN;CHARSET=ISO-8859-2;QUOTED-PRINTABLE:=A3ukasz\r\n"), "Łukasz"},
    /* The second byte of this character is that of a backslash. */
    {"2.1/shift-jis-before-escapes", V2("N;CHARSET=SHIFT_JIS:\x95\x5c;Ann\r\n"), "Ann 表"},
    {"2.1/stale-charset-on-utf-8", V2("FN;CHARSET=ISO-8859-1:Zoë\r\n"), "Zoë"},
    {"2.1/agent-is-no-contact", V2("FN:Ann\r\nAGENT:\r\n" V2("FN:Bob\r\nTEL:2\r\n") "TEL:1\r\n"),
     "Ann; other 1; !value-unused Bob; !value-unused 2"},
    {"3.0/types", V3("FN:Ann\r\nTEL;TYPE=WORK,VOICE:1\r\nTEL;TYPE=WORK,FAX:2\r\n"), "Ann; work 1; fax 2"},
    {"3.0/folded-with-a-space", V3("FN:Ann\r\n a Lee\r\n"), "Anna Lee"},
    {"3.0/folded-with-a-tab", V3("FN:Ann\r\n\ta\r\n"), "Anna"},
    {"3.0/folded-inside-a-character", V3("FN:Zo\xc3\r\n \xab\r\n"), "Zoë"},
    {"3.0/escapes", V3("FN:Lee\\, Ann\\; a\\\\b\r\n"), "Lee, Ann; a\\b"},
    {"3.0/name-from-its-parts", V3("N:Lee;Ann;May;Dr.;\r\n"), "Ann May Lee"},
    {"3.0/formatted-name-wins", V3("N:Lee;Ann\r\nFN:Mum\r\n"), "Mum"},
    {"3.0/company-for-want-of-a-name", V3("ORG:Acme;Sales\r\n"), "Acme"},
    {"3.0/nickname", V3("FN:Ann\r\nNICKNAME:Annie\r\n"), "Ann (Annie)"},
    {"3.0/categories", V3("FN:Ann\r\nCATEGORIES:Club,A\\,B\r\n"), "Ann; #Club; #A,B"},
    {"3.0/built-in-groups-are-dropped", V3("FN:Ann\r\nCATEGORIES:myContacts,Club\r\n"), "Ann; #Club"},
    {"3.0/address-comes-once", V3("FN:Ann\r\nEMAIL:a@x\r\nEMAIL:a@x\r\n"), "Ann; <a@x>"},
    {"3.0/address-needs-an-at-sign", V3("FN:Ann\r\nEMAIL:none\r\n"), "Ann; !not-an-address none"},
    {"3.0/words-are-no-number", V3("FN:Ann\r\nTEL:ask Bob\r\n"), "Ann; !not-a-number ask Bob"},
    {"3.0/photo-is-passed-over", V3("PHOTO;ENCODING=b:AAAA\r\n TEL:9\r\nFN:Ann\r\n"), "Ann"},
    {"3.0/apple-label", V3("FN:Ann\r\nitem1.TEL:1\r\nitem1.X-ABLabel:Boat\r\n"), "Ann; other 1 [Boat]"},
    {"3.0/apple-word-is-a-kind", V3("FN:Ann\r\na.TEL:1\r\na.X-ABLabel:_$!<Mobile>!$_\r\n"), "Ann; mobile 1"},
    {"3.0/label-of-another-group", V3("FN:Ann\r\na.TEL:1\r\nb.X-ABLabel:Boat\r\n"), "Ann; other 1"},
    {"4.0/tel-uri", V4("FN:Ann\r\nTEL;VALUE=uri;PREF=1:tel:+1-202-555-0100\r\n"), "Ann; other* +12025550100"},
    {"4.0/extension-is-a-pause", V4("FN:Ann\r\nTEL:tel:+1-555-0100;ext=42\r\n"), "Ann; other +15550100,42"},
    {"4.0/colon-in-a-quoted-parameter", V4("FN:Ann\r\nTEL;X=\"a:b\";TYPE=\"cell\":1\r\n"), "Ann; mobile 1"},
    {"lower-case", "begin:vcard\nfn:Ann\ntel;type=home:1\nend:vcard\n", "Ann; home 1"},
    {"carriage-returns-alone", "BEGIN:VCARD\rFN:Ann\rEND:VCARD\r", "Ann"},
    {"joined-files-keep-their-marks", V3("FN:Ann\r\n") "\ufeff" V3("FN:Bob\r\n"), "Ann\nBob"},
    {"card-without-an-end", "BEGIN:VCARD\r\nFN:Ann\r\n" V3("FN:Bob\r\n"), "Ann; !unclosed\nBob"},
    {"half-a-number-is-dropped", "BEGIN:VCARD\r\nFN:Ann\r\nTEL:0770", "Ann; !unclosed"},
    {"joined-without-a-line-break", "BEGIN:VCARD\nFN:Ann\nEND:VCARD\ufeffBEGIN:VCARD\nFN:Bob\nEND:VCARD",
     "Ann\nBob"},
    {"semicolon-for-a-colon", V3("FN:Ann\r\nTEL;HOME;123\r\n"),
     "Ann; home 123; !number-guessed TEL;HOME;123"},
    {"unknown-property-is-told", V3("FN:Ann\r\nHANDY:123\r\n"), "Ann; !line-unread HANDY:123"},
    {"run-of-odd-lines-is-told-once", V3("FN:Ann\r\none\r\ntwo\r\nring 07700900101\r\n"),
     "Ann; !line-unread one; !line-unread ring 07700900101"},
    {"line-outside-a-card-is-told", V3("FN:Ann\r\n") "TEL:123\r\n", "Ann", "line-unread TEL:123"},
    {"photo-need-not-be-indented", V2("FN:Ann\r\nPHOTO;BASE64:AAAA\r\nBBBB\r\nTEL:1\r\n"), "Ann; other 1"},
    {"number-in-a-note-is-told", V3("FN:Ann\r\nNOTE:Born 1990-01-31\\nDad: 07700 900101.\r\n"),
     "Ann; !value-unused 07700 900101"},
    {"dates-and-ids-are-no-news",
     V3("FN:Ann\r\nREV:20200131\r\nUID:123456789\r\nX-IRMC-LUID:000200000001\r\n"), "Ann"},
    {"exporters/numbers", V3("FN:Ann\r\nX-MS-TEL;VOICE;COMPANY:123\r\nPHONE.HOME:456\r\n"),
     "Ann; work 123; home 456"},
    {"exporters/android-nickname",
     V2("FN:Ann\r\nX-ANDROID-CUSTOM:vnd.android.cursor.item/nickname;Annie;1;;\r\n"), "Ann (Annie)"},
    {"exporters/android-label", V2("FN:Ann\r\nTEL;X-Boat:123\r\n"), "Ann; other 123 [Boat]"},
    {"exporters/samsung-label",
     V2("FN:Ann\r\nTEL;X-CUSTOM(CHARSET=UTF-8,ENCODING=QUOTED-PRINTABLE,=42=C3=A5=74):123\r\n"),
     "Ann; other 123 [Båt]"},
    {"exporters/phonetic-name-is-no-phone", V3("FN:Ann\r\nX-PHONETIC-FIRST-NAME:An\r\n"), "Ann"},
    {"exporters/model-is-no-number", V3("FN:Ann\r\nX-PHONE-MODEL:3310\r\nX-TEL-EXT:123\r\n"), "Ann"},
    {"second-name-is-told", V3("FN:Ann\r\nFN:Bob\r\n"), "Ann; !value-unused Bob"},
    {"second-nickname-is-told", V3("FN:Ann\r\nNICKNAME:A\r\nNICKNAME:B\r\n"), "Ann (A); !no-place B"},
    {"own-export-keeps-its-pause", V3("X-SIMBOOK-SLOT:1\r\nTEL:07700900101\\,07700900102\r\n"),
     "; other 07700900101,07700900102"},
    {"invisible-marks-go", V3("FN: Ann \u200e  Lee\r\n"), "Ann Lee"},
    {"own-export-keeps-its-spaces", V3("X-SIMBOOK-SLOT:1\r\nFN:Ann  Lee\r\n"), "Ann  Lee"},
};

static void test_contact_knows_its_first_line(void)
{
    g_autoptr(SbContactFile) file = sample_read(V3("FN:Ann\r\n") V3("FN:Bob\r\n"));
    const SbContact *bob = file->contacts->pdata[1];

    g_assert_cmpuint(bob->line, ==, 5);
}

static void test_core_name_lacks_the_titles(void)
{
    g_autoptr(SbContactFile) file = sample_read(V3("FN:Prof Ann May Lee\r\nN:Lee;Ann;May\r\n"));
    const SbContact *ann = file->contacts->pdata[0];

    g_assert_cmpstr(ann->core_name, ==, "Ann Lee");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    sample_add_tests("/vcard", samples, G_N_ELEMENTS(samples));
    g_test_add_func("/vcard/contact-knows-its-first-line", test_contact_knows_its_first_line);
    g_test_add_func("/vcard/core-name-lacks-the-titles", test_core_name_lacks_the_titles);
    return g_test_run();
}
