/* Choosing files, with whichever dialog this version of GTK has. */
#pragma once

#include <gtk/gtk.h>

typedef enum {
    SB_FILES_OPEN,
    SB_FILES_OPEN_MANY,
    SB_FILES_OPEN_FOLDER,
    SB_FILES_SAVE
} SbFileMode;

typedef struct {
    SbFileMode mode;
    const char *title;
    const char *name;            /* to save under */
    const char *kind, *patterns; /* of files, as globs such as "*.vcf" with spaces between them; or NULL */
} SbFileWish;

/* Gets at least one path. `data` is as it was given, and must last as long as the owner. */
typedef void (*SbFilesChosenFunc)(gpointer owner, const char *const *paths, gpointer data);

/* If `owner` is a page and goes with its card meanwhile, nothing is called, and the user is told. */
void sb_file_chooser_run(GtkWidget *owner, const SbFileWish *wish, SbFilesChosenFunc func, gpointer data);
/* The same, but `data` is handed over: to `func`, or to `free_data` if that is never called. */
void sb_file_chooser_run_taking(GtkWidget *owner, const SbFileWish *wish, SbFilesChosenFunc func,
                                gpointer data, GDestroyNotify free_data);
/* The paths of these GFiles; or NULL if there are none, or after telling the user of a place that has no
 * path. */
char **sb_file_chooser_require_paths(GtkWidget *owner, GListModel *files);
