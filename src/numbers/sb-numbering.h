/* The world's numbering plans, from libphonenumber. It starts at the first call, which takes about 15 ms.
 *
 * A region is a code of ISO 3166-1, such as "GB". A number is digits, perhaps after a '+'. */
#pragma once

#include <glib.h>

G_BEGIN_DECLS

/* How a number says where it is. */
typedef enum {
    SB_DIALLED_PLUS,
    SB_DIALLED_ABROAD,    /* after the region's international prefix, such as 00 or 011 */
    SB_DIALLED_NATIONAL,  /* as it is dialled from anywhere in the region */
    SB_DIALLED_OTHERWISE, /* perhaps a local number, or one after a carrier's or a service's prefix */
} SbDialled;

typedef struct {
    char international[24]; /* '+' and digits */
    SbDialled dialled;
    /* It is as long as an ordinary number of its country, so it is hardly the start of a longer one. */
    gboolean whole;
    gboolean in_use; /* its range is, today */
} SbParsedNumber;

/* Whether the number has a length that is possible from `region`, which may be NULL before a '+'. It need not
 * be in a range that is in use. */
gboolean sb_numbering_parse(const char *number, const char *region, SbParsedNumber *parsed);
/* With the spaces and brackets that are usual there; or NULL. The digits may differ from the given ones. */
char *sb_numbering_format(const char *number, const char *region);
/* Such as an emergency or an enquiry number. */
gboolean sb_numbering_is_short_code(const char *number, const char *region);

char **sb_numbering_regions(void);
/* Such as 44; or 0 for an unknown region. */
guint sb_numbering_country_code(const char *region);
/* The main one, where several share the code; or NULL. The string is interned. */
const char *sb_numbering_region(guint country_code);
/* Such as "0"; empty where there is none. */
char *sb_numbering_trunk_prefix(const char *region);

G_END_DECLS
