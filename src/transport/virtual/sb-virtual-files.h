/* The virtual card's file system. A directory exists if the image has a file in it. */
#pragma once

#include "sb-image.h"
#include "sb-virtual-keys.h"
#include "sb-virtual-status.h"

typedef struct {
    SbImage *storage;
    SbVirtualKeys *keys;
    /* What is selected. */
    char *directory;
    SbFile *file;
    gboolean in_application;
} SbVirtualFiles;

/* Takes neither argument. */
SbVirtualFiles *sb_virtual_files_new(SbImage *storage, SbVirtualKeys *keys);
void sb_virtual_files_free(SbVirtualFiles *files);
/* Goes back to the MF. */
void sb_virtual_files_reset(SbVirtualFiles *files);
/* Data to send back goes to `out`. */
SbEnd sb_virtual_files_command(SbVirtualFiles *files, const SbCommand *command, GByteArray *out);
