/* Small files of contacts for tests, and what is read from them as text. */
#pragma once

#include "sb-gather.h"

/* One test: what `text` is read as. A contact is a line such as
 *
 *     Ann (Annie); mobile* 123 [Label]; <a@x>; #Club; !not-a-number abc
 *
 * in which the star marks the preferred number, and "!" a note. */
typedef struct {
    const char *name, *text, *contacts;
    const char *notes; /* on the file, but for its guessed encoding and columns; NULL for none */
} Sample;

/* A temporary file with these bytes, which the caller removes. `size` may be -1. */
char *sample_write(const char *bytes, gssize size);
/* `encoding` and `roles` may be NULL. */
SbContactFile *sample_read_as(const char *bytes, gssize size, const char *encoding, const char *roles);
SbContactFile *sample_read(const char *text);
/* `head`, then `count` times `middle`, then `tail`. */
char *sample_repeat(const char *head, const char *middle, guint count, const char *tail);

void sample_expect(const SbContactFile *file, const char *contacts);
/* Asserts that the file was refused, with a message that has `words` in it. */
void sample_expect_refusal(const SbContactFile *file, SbFormatsError code, const char *words);
/* Adds a test for each, under `path`. */
void sample_add_tests(const char *path, const Sample *samples, gsize count);
