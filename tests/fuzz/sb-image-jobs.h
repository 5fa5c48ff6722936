/* The kinds of work that are done on a card's bytes, for the fuzz targets. */
#pragma once

#include "sb-image.h"

guint image_jobs_count(void);
/* Plans one of them, and writes nothing. Any number chooses one. To do them all would leave time for few
 * inputs. */
void image_jobs_run(SbImage *image, guint choice);
