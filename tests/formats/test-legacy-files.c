/* The files of Gammu, pySimReader and monoSIM. */
#include "sb-sample-file.h"

#define VALUE(n, type, text) "Entry0" n "Type = " type "\nEntry0" n "Text = \"" text "\"\n"
#define ANN "[SIMPBK001]\n" VALUE("0", "Name", "Ann")
#define PYSIM "# \"Name\", Number\n"

static const Sample samples[] = {
    {"gammu/general-number-is-preferred", ANN VALUE("1", "NumberGeneral", "123"), "Ann; other* 123"},
    {"gammu/kind-from-the-type", ANN VALUE("1", "NumberMobile", "123"), "Ann; mobile 123"},
    {"gammu/kind-from-the-location", ANN VALUE("1", "NumberOther", "1") "Entry01Location = Work\n",
     "Ann; work 1"},
    {"gammu/address", ANN VALUE("1", "Email2", "a@x"), "Ann; <a@x>"},
    {"gammu/nickname", ANN VALUE("1", "NickName", "Annie"), "Ann (Annie)"},
    {"gammu/unicode-beats-text", ANN "Entry00TextUnicode = 005A006F00EB\n", "Zoë"},
    {"gammu/name-in-parts", "[PhonePBK001]\n" VALUE("0", "LastName", "Lee") VALUE("1", "FirstName", "Ann"),
     "Ann Lee"},
    {"gammu/section-for-each", ANN "[SIMPBK002]\n" VALUE("0", "Name", "Bob"), "Ann\nBob"},
    {"gammu/other-sections-are-passed-over", ANN "[Calendar001]\n" VALUE("0", "NumberMobile", "9"), "Ann"},
    {"pysimreader/rows", PYSIM "\"Ann\",123\n\"Bob\",+456\n", "Ann; other 123\nBob; other +456"},
    {"pysimreader/quotes-are-not-escaped", PYSIM "\"Ann \"A\", Lee\",123\n", "Ann \"A\", Lee; other 123"},
    {"pysimreader/comments", PYSIM "# \"Bob\",456\n\n\"Ann\",123\n", "Ann; other 123"},
    {"monosim/lines-by-turns", "Ann\n123\nLee, Bob\n456\n", "Ann; other 123\nLee, Bob; other 456"},
    {"monosim/no-name", "Ann\n123\n\n456\n", "Ann; other 123\n; other 456"},
    {"monosim/no-number", "Ann\n\nBob\n456\n", "Ann\nBob; other 456"},
    {"monosim/not-a-titled-column", "Number\n123\n", "; main 123"},
};

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    sample_add_tests("/legacy-files", samples, G_N_ELEMENTS(samples));
    return g_test_run();
}
