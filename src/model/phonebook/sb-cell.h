/* A cell is one entry's record in a linked file of type 1 or 2 (TS 31.102 4.4.2.1). */
#pragma once

#include "sb-book.h"

/* An additional number's record: its label's record in EF_AAS, then the 14 number bytes. */
#define SB_ANR_NUMBER 1
#define SB_ANR_SIZE (SB_ANR_NUMBER + SB_DIAL_SIZE)

typedef struct {
    SbFile *file;
    guint record; /* 0 if the row has none in this column */
    gsize size;   /* without a type 2 record's pointer back; 0 if the row can have none */
    guint8 data[SB_RECORD_MAX];
    gboolean filled;
    gboolean loose;     /* it is the row's, but its pointer back is unset */
    const char *damage; /* untranslated, or NULL */
} SbCell;

/* The field that a column holds; 0 for one that we only keep. */
SbFields sb_column_field(const SbColumn *column);
/* NULL if the file is missing or its records are too short. */
SbFile *sb_column_file(SbDraft *draft, const SbColumn *column);
/* The bytes of a cell that hold its value. */
gsize sb_column_size(const SbColumn *column, const SbFile *file);
guint8 sb_column_blank(const SbColumn *column);
gboolean sb_column_is_filled(const SbColumn *column, const guint8 *data, gsize size);
/* Sets `used[N]` for each record N of a type 2 file that any EF_IAP names, but for the row `except`. */
void sb_column_find_users(SbBook *book, const SbColumn *column, const SbRow *except, gboolean *used);

/* Searches all of a set's type 1 files for blank records, ahead of work on many entries. */
void sb_set_survey(SbBook *book, const SbSet *set);

/* Whether one of the row's own records cannot be read or written. It is then the draft's last miss. */
gboolean sb_row_has_flaw(const SbRow *row);

SbCell sb_cell_read(const SbRow *row, const SbColumn *column);
/* Pointer first, then data (TS 31.102 5.3.1.2). Frees the labels and extension records that the old value
 * was the last to use. FALSE, with no steps made, if a type 2 file is full. */
gboolean sb_cell_write(const SbRow *row, const SbColumn *column, const guint8 *data);
/* Data first, then pointer. A record that belongs to another entry is left alone. */
void sb_cell_clear(const SbRow *row, const SbColumn *column);
/* The same without freeing what the value used. */
void sb_cell_detach(const SbRow *row, const SbColumn *column);
