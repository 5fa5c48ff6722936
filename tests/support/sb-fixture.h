/* Cards and helpers for tests. Codes: PIN 1234, PUK 11111111, PIN2 5678, PUK2 22222222, ADM 88888888. */
#pragma once

#include "sb-book-read.h"
#include "sb-book-write.h"
#include "sb-edit.h"
#include "sb-job-keys.h"
#include "sb-session.h"
#include "sb-virtual.h"

#include <string.h>

#define ADN SB_TELECOM "/6F3A"
#define EXT1 SB_TELECOM "/6F4A"
#define BOOK(id) SB_PHONEBOOK "/" id
#define ADM 0x0A
#define LONG_NUMBER "+4477009001234567890123456789012345678"

/* Also gives the test a state folder of its own, in memory where there is such a place. */
void fixture_init(int *argc, char ***argv);
int fixture_run(void);
/* What those two do about the state folder, for a program that is no test. */
void fixture_make_state_home(void);
void fixture_remove_state_home(void);
void fixture_clear_state(void);
gboolean fixture_has_journal(void);

/* A GSM SIM: 12 contacts' slots, 4 extension records shared with own numbers and calls, FDN, BDN and
 * settings. */
SbImage *fixture_sim(void);
/* A USIM with every list, and two sets of 6 slots in files 4F40 (ADN), 41 (IAP), 42 (ANR), 43 (SNE), 44
 * (GRP), 45 (PBC), 46 (UID), 47 (EMAIL, type 2) and 4F50 to 57, which share 4F60 (EXT1), 61 (AAS) and 62
 * (GAS). */
SbImage *fixture_usim(void);
/* A USIM with no phonebook, to which fixture_add_set() can add one. */
SbImage *fixture_bare_usim(void);
/* Adds a file in the global phonebook, and its object to a group of an EF_PBR record. */
void fixture_add_linked(SbImage *image, GByteArray *group, guint8 tag, guint16 id, guint size, guint count);
/* Takes the three groups. */
void fixture_add_set(SbImage *image, guint record, GByteArray *direct, GByteArray *indexed,
                     GByteArray *shared);
void fixture_add_counters(SbImage *image);
/* Gives either card six slots of messages: "Hi"; "One two" in two parts; "Out", with a report; "Old", which
 * is deleted; and an empty one. Also forbidden networks on each side, a location and a voicemail icon. */
void fixture_add_messages(SbImage *image);
SbImage *fixture_copy(const SbImage *image);
void fixture_save(const SbImage *image, const char *filename);
/* Whether two images have the same files with the same bytes, apart from the counters and UIDs of
 * fixture_usim(). */
gboolean fixture_same(SbImage *a, SbImage *b);
/* Takes `image`. */
SbVirtual *fixture_card(SbImage *image);

/* Sets a record to `hex`, padded with FF. */
void fixture_set(SbImage *image, const char *path, guint record, const char *hex);
/* Asserts that a record is `hex`, padded with FF. */
void fixture_expect(SbImage *image, const char *path, guint record, const char *hex);
void fixture_expect_bytes(const guint8 *data, gsize size, const char *hex);
/* From "name|number|second name|label=number;…|email;…|group;…", of which any tail may be left out. */
SbEntry *fixture_entry(const char *text);
/* Plans an edit on the image and applies it, counters included. Returns the plan. */
SbPlan *fixture_apply(SbImage *image, SbEditKind kind, SbListId list, guint slot, const char *entry,
                      GError **error);
void fixture_add(SbImage *image, SbListId list, const char *entry);
void fixture_commit(SbDraft *draft);
/* The entries, hidden ones too. Asserts that the card has the list and lets it be read. */
GPtrArray *fixture_read(SbImage *image, SbListId list);
/* A list as "slot:summary" lines. */
char *fixture_describe(SbImage *image, SbListId list);

/* Asserts that the list is as fixture_describe() gives `expected`. */
void fixture_expect_list(SbImage *image, SbListId list, const char *expected);
/* Asserts that the report has these items, each as "reason slot value;". */
void fixture_expect_report(const SbReport *report, const char *expected);
/* Adds a test that starts with an empty state folder. */
void fixture_add_test(const char *path, GTestFunc test);
/* The first file in the state folder whose name has `part` in it; or NULL. */
char *fixture_state_file(const char *part);

/* Runs a job, giving it the right code whenever it asks. */
gboolean fixture_job(SbSession *session, SbJob *job, SbJobFunc func, gpointer data, GError **error);
/* Jobs for fixture_job(). The first two take a pointer that is not NULL to mean redo, or roll back. */
gboolean fixture_undo_job(SbJob *job, gpointer redo, GError **error);
gboolean fixture_recover_job(SbJob *job, gpointer roll_back, GError **error);
gboolean fixture_discard_job(SbJob *job, gpointer data, GError **error);
gboolean fixture_answer(SbSession *session, SbKeyRequest *request, const char *code, const char *new_pin,
                        SbConsent consent, GError **error);
/* `entry` may be NULL; `slot` 0 for none. */
SbEdit *fixture_edit(SbEditKind kind, SbListId list, guint slot, const char *entry);
