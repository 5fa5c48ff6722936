/* LDIF (RFC 2849). */
#include "sb-sample-file.h"

static const Sample samples[] = {
    {"records",
     "version: 1\n\n# A comment\ndn: cn=Ann\ncn: Ann\nmobile: 1\nhomePhone: 2\ntelephoneNumber: 3\nfacsimileTelephoneNumber: 4\n\ndn: cn=Bob\ngivenName: Bob\nsn: Ray\nmail: b@x\nmozillaNickname: B\n",
     "Ann; mobile 1; home 2; work 3; fax 4\nBob Ray (B); <b@x>"},
    {"base64", "dn: cn=Z\ncn:: Wm/Dqw==\n", "Zoë"},
    {"folded", "dn: cn=A\ncn: An\n na\n", "Anna"},
    {"display-name-wins", "dn: uid=al\ncn: al\ndisplayName: Ann Lee\n", "Ann Lee"},
    {"no-blank-line", "dn: cn=A\ncn: Ann\ndn: cn=B\ncn: Bob\n", "Ann\nBob"},
    {"other-file-is-not-opened", "dn: cn=A\ncn: Ann\nmobile:< file:///number\n",
     "Ann; !line-unread mobile:< file:///number"},
    {"number-in-a-description",
     "dn: cn=A\ncn: Ann\nmodifytimestamp: 1700000000\ndescription: try 07700900101\n",
     "Ann; !value-unused 07700900101"},
    {"deletion", "dn: cn=A\nchangetype: delete\n", "A; !line-unread changetype: delete"},
    {"name-only-in-the-dn", "dn: cn=Ann Reed,o=X\nmobile: 123\nipPhone: 12\n", "Ann Reed; mobile 123"},
};

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    sample_add_tests("/ldif", samples, G_N_ELEMENTS(samples));
    return g_test_run();
}
