/* The text of the help, as one run of blocks. Each heading begins a page. */
#pragma once

#include <glib.h>

typedef enum {
    SB_HELP_END,
    SB_HELP_CHAPTER, /* the heading of a group of pages, and of its first page if text follows */
    SB_HELP_SECTION,
    SB_HELP_TEXT,
    SB_HELP_BULLET,
    SB_HELP_CAPTION, /* over items */
    SB_HELP_ITEM,
    SB_HELP_CODE,
    SB_HELP_LINK, /* to a chapter, whose heading is its text */
} SbHelpKind;

typedef struct {
    SbHelpKind kind;
    const char *text; /* untranslated, with marks round **bold** and `code` */
    const char *name; /* of a chapter */
} SbHelpBlock;

const SbHelpBlock *sb_help_pages_blocks(void);
