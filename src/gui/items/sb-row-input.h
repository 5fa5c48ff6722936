/* What the pointer and the keys mean on the rows of a GtkListView. */
#pragma once

#include <gtk/gtk.h>

typedef enum {
    SB_GESTURE_CHOOSE, /* a click, or Space */
    SB_GESTURE_OPEN,   /* the second click of two */
    SB_GESTURE_ADD,    /* with Ctrl */
    SB_GESTURE_EXTEND, /* with Shift */
    SB_GESTURE_MENU,
} SbGesture;

/* `row` is a child of the view, and `place` is in the view's coordinates. */
typedef void (*SbGestureFunc)(gpointer data, GtkWidget *row, SbGesture gesture, const GdkRectangle *place);

/* Enter is left to the view, which emits "activate" for it. */
void sb_row_input_watch(GtkListView *view, SbGestureFunc func, gpointer data);
