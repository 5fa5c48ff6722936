/* The lists of networks: EF_FPLMN, EF_PLMNwAcT and their kin (TS 31.102 4.2.16 and 4.2.5).
 *
 * As text, a list has commas between its entries and no gaps. An entry is "234-30", or in a wide list
 * "234-30:lte+gsm". */
#pragma once

#include "sb-bytes.h"

/* The bytes of an entry: a network alone, or with its technologies. */
#define SB_NETWORKS_NARROW 3
#define SB_NETWORKS_WIDE 5
/* In place of the technologies, for an entry that is to have none. */
#define SB_NETWORKS_NO_TECHNOLOGY "none"

typedef struct {
    const char *name;
    const char *generation; /* which may be typed too */
    guint16 bit;
} SbTechnology;

typedef struct {
    gsize size, width;
} SbNetworksShape;

/* Those that can be edited, the newest first. The array ends with a NULL name. */
const SbTechnology *sb_networks_technologies(void);

/* The "234-30" of an entry. */
char *sb_networks_code_of(const char *entry);

char *sb_networks_get(const guint8 *data, SbNetworksShape shape);
/* An entry that is on the list already keeps every bit that the text does not speak of, wherever it moves. A
 * new one that names no technology gets them all. `data` is unchanged on failure. */
gboolean sb_networks_set(guint8 *data, SbNetworksShape shape, const char *text, GError **error);
/* Whether an entry has bits that the text does not show, such as those for NB-IoT. */
gboolean sb_networks_have_more(const guint8 *data, SbNetworksShape shape);
/* Whether every entry is unused, or is made of digits. */
gboolean sb_networks_are_sound(const guint8 *data, SbNetworksShape shape);

typedef enum {
    SB_NETWORKS_KEEP_FIRST,
    SB_NETWORKS_KEEP_LAST
} SbNetworksKeep;

/* Gives `data` as many entries of another list of its width as it has room for, with all of their bits. FALSE
 * if that is not all of them. */
gboolean sb_networks_copy(guint8 *data, SbNetworksShape shape, const guint8 *source, gsize source_size,
                          SbNetworksKeep keep);
