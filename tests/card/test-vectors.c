/* Bytes from real cards and from the standards, with meanings worked out apart from Simbook. The file is
 * card-vectors.json in the folder that SIMBOOK_SHARED names. */
#include "sb-alpha.h"
#include "sb-card-files.h"
#include "sb-cell.h"
#include "sb-document.h"
#include "sb-fixture.h"
#include "sb-identity.h"
#include "sb-number.h"
#include "sb-switch.h"
#include "sb-value-tables.h"
#include "sb-value.h"

#define TEXT(name) json_object_get_string_member_with_default(vector->meaning, name, "")
#define NUMBER(name) json_object_get_int_member_with_default(vector->meaning, name, 0)
#define FLAG(name) json_object_get_boolean_member_with_default(vector->meaning, name, FALSE)
#define LIST(name) json_object_get_array_member(vector->meaning, name)

typedef struct {
    const char *kind, *hex;
    GByteArray *bytes;
    JsonObject *meaning;
} Vector;

static guint hex_member(JsonObject *object, const char *name)
{
    return g_ascii_strtoull(json_object_get_string_member(object, name), NULL, 16);
}

static void expect_text(char *ours, const char *theirs)
{
    g_assert_cmpstr(ours, ==, theirs);
    g_free(ours);
}

static void expect_digits(const Vector *vector, const char *prefix, char *ours)
{
    g_autofree char *digits = g_strdelimit(g_strdup(TEXT("digits")), "p", ',');
    g_autofree char *number = g_strconcat(*digits ? prefix : "", digits, NULL);

    expect_text(ours, number);
}

static void check_text(const Vector *vector)
{
    expect_text(sb_alpha_decode(vector->bytes->data, vector->bytes->len, NULL), TEXT("text"));
}

static void check_adn(const Vector *vector)
{
    gboolean damaged = FALSE, whole = !*TEXT("part");
    gsize size = vector->bytes->len - (whole ? SB_DIAL_SIZE : 0);
    g_autofree char *name = sb_alpha_decode(vector->bytes->data, size, &damaged);
    g_autoptr(GByteArray) pieces = g_byte_array_new();

    g_assert_cmpint(damaged, ==, FLAG("invalid"));
    if (!damaged)
        g_assert_cmpstr(name, ==, TEXT("alpha"));
    if (!whole)
        return;
    g_assert_cmpint(sb_dial_record_is_free(vector->bytes->data, size), ==, FLAG("empty"));
    expect_digits(vector, g_str_equal(TEXT("ton_npi"), "91") ? "+" : "",
                  sb_dial_decode(SB_DIAL_NUMBER, vector->bytes->data + size, pieces, &damaged));
}

static void check_ext(const Vector *vector)
{
    g_autoptr(GByteArray) field = sb_hex_decode("0181ffffffffffffffffffffff01");
    g_autoptr(GByteArray) pieces = g_byte_array_append(g_byte_array_new(), vector->bytes->data, SB_EXT_PIECE);
    gboolean damaged = FALSE;

    g_assert_cmpint(sb_dial_ext_is_free(vector->bytes->data), ==, FLAG("free"));
    expect_digits(vector, "", sb_dial_decode(SB_DIAL_NUMBER, field->data, pieces, &damaged));
}

static void check_shape(const Vector *vector, const SbHeader *header)
{
    static const char *const structures[] = {"transparent", "linear fixed", "cyclic"};

    g_assert_cmpstr(structures[header->structure], ==, TEXT("structure"));
    g_assert_cmpint(header->size, ==, NUMBER(header->structure == SB_TRANSPARENT ? "size" : "record_len"));
    g_assert_cmpint(header->count, ==, MAX(NUMBER("records"), 1));
    g_assert_cmpint(header->inactive, ==, FLAG("invalidated"));
}

static void check_fcp(const Vector *vector)
{
    SbHeader header;
    gboolean file = sb_header_parse_fcp(vector->bytes->data, vector->bytes->len, 1, &header);
    JsonObject *security = json_object_get_object_member(vector->meaning, "security");

    g_assert_cmpint(file, ==, !g_str_equal(TEXT("structure"), "df"));
    if (!file) {
        g_assert_cmpint(
            sb_pins_parse(vector->bytes->data, vector->bytes->len, TRUE).pin_enabled, ==,
            json_object_get_boolean_member(json_array_get_object_element(LIST("pins"), 0), "enabled"));
        return;
    }
    check_shape(vector, &header);
    g_assert_cmpint(header.sfi, ==, NUMBER("sfi"));
    g_assert_cmpuint(header.arr_id, ==, hex_member(security, "arr_fid"));
    g_assert_cmpint(header.arr_record, ==, json_object_get_int_member(security, "arr_record"));
}

/* TS 51.011 9.3: 0 is always, 1 and 2 the CHVs, 4 to 14 the issuer's, 15 never. */
static void check_gsm_rule(const SbRule *rule, gint64 level)
{
    if (level == 0)
        g_assert_cmpint(rule->kind, ==, SB_RULE_ALWAYS);
    else
        g_assert_cmpint(rule->kind, ==, level == 15 ? SB_RULE_NEVER : SB_RULE_ANY_KEY);
    g_assert_cmpint(rule->keys[0] == SB_REF_PIN, ==, level == 1);
    g_assert_cmpint(rule->keys[0] == SB_REF_PIN2, ==, level == 2);
}

static void check_gsm(const Vector *vector)
{
    static const char *const codes[] = {"chv1", "puk1", "chv2", "puk2"};
    static const char *const accesses[SB_N_ACCESSES] = {"read", "update", "invalidate", "rehabilitate"};
    SbHeader header;
    gboolean file = sb_header_parse_gsm(vector->bytes->data, vector->bytes->len, &header);
    SbPins pins = sb_pins_parse(vector->bytes->data, vector->bytes->len, FALSE);

    g_assert_cmpint(file, ==, g_str_equal(TEXT("type"), "ef"));
    if (file)
        check_shape(vector, &header);
    else
        g_assert_cmpint(pins.pin_enabled, ==, !FLAG("chv1_disabled"));
    for (guint i = 0; i < 4; i++) {
        JsonObject *part = json_object_get_object_member(vector->meaning, file ? "access" : codes[i]);

        if (file)
            check_gsm_rule(&header.rules[i], json_object_get_int_member(part, accesses[i]));
        else
            g_assert_cmpint(pins.tries[i], ==, json_object_get_int_member(part, "tries"));
    }
}

static void check_arr(const Vector *vector)
{
    static const guint bits[SB_N_ACCESSES] = {0x01, 0x02, 0x08, 0x10};
    SbRule rules[SB_N_ACCESSES];

    sb_rules_parse(vector->bytes->data, vector->bytes->len, rules);
    for (guint i = 0; i < SB_N_ACCESSES * json_array_get_length(LIST("rules")); i++) {
        JsonObject *theirs = json_array_get_object_element(LIST("rules"), i / SB_N_ACCESSES);
        const SbRule *ours = &rules[i % SB_N_ACCESSES];
        g_autofree char *wanted = json_to_string(json_object_get_member(theirs, "conditions"), FALSE);

        if (!json_object_has_member(theirs, "access_mode") ||
            !(hex_member(theirs, "access_mode") & bits[i % SB_N_ACCESSES]))
            continue;
        if (ours->kind == SB_RULE_ANY_KEY)
            expect_text(g_strdup_printf(ours->n_keys == 1 ? "[\"key %02x\"]"
                                                          : "[{\"or\":[\"key %02x\",\"key %02x\"]}]",
                                        ours->keys[0], ours->keys[1]),
                        wanted);
        else
            g_assert_cmpint(ours->kind, ==,
                            g_str_equal(wanted, "[\"always\"]") ? SB_RULE_ALWAYS : SB_RULE_NEVER);
    }
}

static void check_pbr(const Vector *vector)
{
    static const char *const names[] = {"ADN", "IAP", "EXT1", "SNE", "ANR",   "PBC",
                                        "GRP", "AAS", "GAS",  "UID", "EMAIL", "CCP1"};
    g_autoptr(GArray) files = sb_pbr_parse(vector->bytes->data, vector->bytes->len);

    /* A length that leaves a file outside its group does not cost the user the names and numbers. */
    g_assert_cmpuint(g_array_index(files, SbPbrFile, 0).tag, ==, SB_TAG_ADN);
    if (FLAG("malformed"))
        return;
    g_assert_cmpuint(files->len, ==, json_array_get_length(LIST("files")));
    for (guint i = 0; i < files->len; i++) {
        const SbPbrFile *ours = &g_array_index(files, SbPbrFile, i);
        JsonObject *theirs = json_array_get_object_element(LIST("files"), i);

        g_assert_cmpstr(names[ours->tag - SB_TAG_ADN], ==, json_object_get_string_member(theirs, "name"));
        g_assert_cmpint(ours->link - SB_LINK_DIRECT + 1, ==, json_object_get_int_member(theirs, "type"));
        g_assert_cmpuint(ours->id, ==, hex_member(theirs, "fid"));
        g_assert_cmpint(ours->sfi, ==, json_object_get_int_member_with_default(theirs, "sfi", 0));
    }
}

/* Also that writing back what was read changes nothing. */
static void check_setting(const Vector *vector)
{
    gboolean spn = g_str_equal(vector->kind, "spn");
    g_autofree guint8 *copy = g_memdup2(vector->bytes->data, vector->bytes->len);

    for (const SbValue *value = spn ? sb_value_table_spn : sb_value_table_ad; value->name; value++) {
        g_autofree char *text = sb_value_get(value, copy, vector->bytes->len);

        if (g_str_equal(value->name, "name"))
            g_assert_cmpstr(text, ==, TEXT("name"));
        if (g_str_equal(value->name, "show-network-at-home"))
            g_assert_cmpstr(text, ==, NUMBER("display_condition") & 1 ? "true" : "false");
        if (g_str_equal(value->name, "mnc-length"))
            g_assert_cmpint(text ? g_ascii_strtoll(text, NULL, 10) : 0, ==, NUMBER("mnc_len"));
        g_assert_true(!text || sb_value_set(value, copy, vector->bytes->len, text, NULL));
        g_assert_cmpmem(copy, vector->bytes->len, vector->bytes->data, vector->bytes->len);
    }
}

static void check_identity(const Vector *vector)
{
    expect_text((g_str_equal(vector->kind, "imsi") ? sb_identity_decode_imsi : sb_identity_decode_iccid)(
                    vector->bytes->data, vector->bytes->len),
                TEXT(vector->kind));
}

static SbImage *card_with(const Vector *vector, const char *path, SbStructure structure)
{
    SbImage *image = g_str_has_prefix(path, SB_GSM) ? fixture_sim() : fixture_usim();

    SbFile *file = sb_image_create(image, path, structure, vector->bytes->len, 1, 0, ADM);

    file->header.rules[SB_ACCESS_READ] = (SbRule){SB_RULE_ALWAYS};
    sb_file_store(file, 1, vector->bytes->data);
    return image;
}

static void check_services(const Vector *vector)
{
    gboolean usim = g_str_equal(vector->kind, "ust");
    g_autoptr(SbImage) image = card_with(vector, usim ? SB_EF_UST : SB_EF_SST, SB_TRANSPARENT);
    JsonArray *theirs = LIST(usim ? "available" : "allocated_and_activated");
    guint found = 0;

    for (guint service = 1; service < 200; service++)
        if (sb_catalog_has_service(image, service))
            g_assert_cmpint(service, ==, json_array_get_int_element(theirs, found++));
    g_assert_cmpuint(found, ==, json_array_get_length(theirs));
}

static void check_est(const Vector *vector)
{
    g_autoptr(SbImage) image = card_with(vector, SB_EF_EST, SB_TRANSPARENT);
    g_autoptr(SbDraft) draft = sb_draft_new(image);
    gboolean on = TRUE;

    g_assert_true(sb_switch_get(draft, SB_LIST_FDN, &on, NULL));
    g_assert_cmpint(on, ==, json_array_get_length(LIST("enabled")) > 0);
}

static void check_dir(const Vector *vector)
{
    g_autoptr(SbVirtual) virtual = fixture_card(card_with(vector, SB_EF_DIR, SB_LINEAR));
    SbCard *card = sb_card_open(sb_virtual_connect(virtual), NULL);

    expect_text(sb_hex_encode(card->aid, card->aid_size),
                g_str_has_prefix(TEXT("aid"), "a0000000871002") ? TEXT("aid") : "");
    sb_card_close(card);
}

/* A first contact is stored beside a new card's counters and blank records, and inherits nothing. */
static void check_blank(const Vector *vector)
{
    static const char *const places[][3] = {{"psc", BOOK("4F22"), "00000000"},
                                            {"cc", BOOK("4F23"), "0001"},
                                            {"puid", BOOK("4F24"), "0001"},
                                            {"iap", BOOK("4F41")},
                                            {"anr", BOOK("4F42")},
                                            {"sne", BOOK("4F43")},
                                            {"grp", BOOK("4F44")},
                                            {"pbc", BOOK("4F45")},
                                            {"uid", BOOK("4F46"), "0001"},
                                            {"email", BOOK("4F47")}};
    g_autoptr(SbImage) image = fixture_usim();
    guint at = 0;

    while (!g_str_equal(places[at][0], vector->kind))
        at++;

    SbHeader header = sb_image_file(image, places[at][1])->header;
    SbFile *file = sb_image_create(image, places[at][1], header.structure, vector->bytes->len, header.count,
                                   0, SB_REF_PIN);

    for (guint record = 1; record <= header.count; record++)
        sb_file_store(file, record, vector->bytes->data);
    fixture_add(image, SB_LIST_CONTACTS, "A|1");
    expect_text(fixture_describe(image, SB_LIST_CONTACTS), "1:A · 1\n");
    if (places[at][2])
        fixture_expect(image, places[at][1], 1, places[at][2]);
}

/* A card that answers the vector's command as the real one did, and knows no other but SELECT. */
typedef struct {
    SbTransport parent;
    const Vector *vector;
    gboolean heard;
} Replay;

static gboolean replay_transmit(SbTransport *transport, const guint8 *command, gsize size, guint8 *answer,
                                gsize *answer_size, GError **error)
{
    Replay *replay = (Replay *)transport;
    const Vector *vector = replay->vector;
    gboolean same = size == vector->bytes->len && memcmp(command, vector->bytes->data, size) == 0;
    const char *otherwise = command[1] == SB_INS_GET_RESPONSE ? TEXT("get_response") : "9000";
    g_autoptr(GByteArray) bytes = sb_hex_decode(same ? TEXT("sw") : otherwise);

    replay->heard |= same;
    memcpy(answer, bytes->data, *answer_size = bytes->len);
    return TRUE;
}

static void check_apdu(const Vector *vector)
{
    Replay replay = {.parent.klass = &(SbTransportClass){.transmit = replay_transmit}, .vector = vector};
    SbCard card = {.transport = &replay.parent, .uicc = TRUE, .held = TRUE};
    const guint8 *command = vector->bytes->data;
    SbFile file = {.path = (char *)ADN, .header = {.structure = SB_LINEAR, .size = command[4], .count = 250}};
    g_autoptr(GByteArray) found = g_byte_array_new();
    gboolean verified;
    int tries = 0;

    if (command[1] == SB_INS_SEARCH) {
        g_assert_true(sb_card_search(&card, &file, command + 5, found, NULL));
        g_autofree char *records = g_strndup(TEXT("get_response"), MAX(strlen(TEXT("get_response")), 4) - 4);

        expect_text(sb_hex_encode(found->data, found->len), records);
    } else {
        g_assert_true(sb_key_query(&card,
                                   (SbKey){command[1] == SB_INS_VERIFY ? SB_KEY_PIN : SB_KEY_PUK, command[3]},
                                   &tries, &verified, NULL));
        g_assert_cmpint(tries, ==, hex_member(vector->meaning, "sw") & 0x0F);
    }
    g_assert_true(replay.heard);
    g_free(card.directory);
    g_free(card.file);
}

static void check_vector(gconstpointer object)
{
    static const struct {
        const char *kinds;
        void (*check)(const Vector *vector);
    } checks[] = {{" aas gas ", check_text},
                  {" adn ", check_adn},
                  {" ext ", check_ext},
                  {" fcp ", check_fcp},
                  {" gsm-select ", check_gsm},
                  {" arr ", check_arr},
                  {" pbr ", check_pbr},
                  {" spn ad ", check_setting},
                  {" iccid imsi ", check_identity},
                  {" sst ust ", check_services},
                  {" est ", check_est},
                  {" dir ", check_dir},
                  {" psc cc puid iap anr sne grp pbc uid email ", check_blank},
                  {" apdu ", check_apdu}};
    Vector vector = {json_object_get_string_member((JsonObject *)object, "kind"),
                     json_object_get_string_member((JsonObject *)object, "hex")};
    g_autoptr(GByteArray) bytes = sb_hex_decode(vector.hex);
    g_autofree char *word = g_strdup_printf(" %s ", vector.kind);

    vector.bytes = bytes;
    vector.meaning = json_object_get_object_member((JsonObject *)object, "meaning");
    for (gsize i = 0; i < G_N_ELEMENTS(checks); i++) {
        if (strstr(checks[i].kinds, word)) {
            checks[i].check(&vector);
            return;
        }
    }
    g_assert_cmpstr(vector.kind, ==, "atr");
    g_test_skip("an ATR is shown, and never parsed");
}

int main(int argc, char **argv)
{
    const char *shared = g_getenv("SIMBOOK_SHARED");
    g_autofree char *filename =
        shared && *shared ? g_build_filename(shared, "card-vectors.json", NULL) : NULL;
    g_autoptr(JsonParser) parser = json_parser_new();

    fixture_init(&argc, &argv);
    g_assert_true(!filename || json_parser_load_from_file(parser, filename, NULL));

    JsonArray *vectors = filename ? json_node_get_array(json_parser_get_root(parser)) : NULL;

    for (guint i = 0; vectors && i < json_array_get_length(vectors); i++) {
        JsonObject *object = json_array_get_object_element(vectors, i);
        g_autofree char *path =
            g_strdup_printf("/vectors/%s/%u", json_object_get_string_member(object, "kind"), i);

        g_test_add_data_func(path, object, check_vector);
    }
    return fixture_run();
}
