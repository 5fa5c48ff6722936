/* What a number is for, as a file says it. */
#pragma once

#include <glib.h>

/* In the order in which they are given the main place. */
typedef enum {
    SB_NUMBER_MOBILE,
    SB_NUMBER_MAIN,
    SB_NUMBER_HOME,
    SB_NUMBER_WORK,
    SB_NUMBER_OTHER,
    SB_NUMBER_FAX
} SbNumberKind;

/* From words such as "cell" or "Telefon privat". */
SbNumberKind sb_number_kind_of(const char *words);
/* Whether they say no more than its kind, as "Tel." or "home phone" do. */
gboolean sb_number_kind_is_all_of(const char *words);
/* What is stored as its label; "" for none. */
const char *sb_number_kind_label(SbNumberKind kind);
