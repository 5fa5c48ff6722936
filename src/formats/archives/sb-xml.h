/* An XML member of a workbook, read in pieces. GMarkup expands no entities and opens no other file. */
#pragma once

#include "sb-zip.h"

typedef struct {
    const char *name; /* without its prefix */
    const char **keys, **values;
} SbXmlElement;

/* Any of these may be NULL. */
typedef struct {
    gboolean (*start)(const SbXmlElement *element, gpointer user_data, GError **error);
    gboolean (*end)(const char *name, gpointer user_data, GError **error);
    void (*text)(const char *text, gsize size, gpointer user_data);
} SbXmlHandlers;

/* A member that the archive lacks is taken to be empty. */
gboolean sb_xml_read(int fd, SbBudget *budget, const char *member, const SbXmlHandlers *handlers,
                     gpointer user_data, GError **error);
/* By its name without the prefix; "" if there is none. */
const char *sb_xml_attribute(const SbXmlElement *element, const char *name);
guint sb_xml_count(const SbXmlElement *element, const char *name, guint otherwise);
/* Says that the workbook is damaged, and returns FALSE. */
gboolean sb_xml_fail(GError **error);
