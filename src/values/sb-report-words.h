/* The one place where the items of a report are put into words. */
#pragma once

#include "sb-report.h"

/* What has happened, in whole sentences, without saying to whom. NULL for an item that only counts, as what
 * a plan does to an entry: previews show those as entries. */
char *sb_report_item_sentence(const SbReportItem *item);
/* What the item has in common with others of its event, to be said once for all; or NULL. */
char *sb_report_item_gist(const SbReportItem *item);
/* What is left to say of the item once its gist has been said; or NULL. */
char *sb_report_item_rest(const SbReportItem *item);
/* The sentence after its place and its entry's name. */
char *sb_report_item_describe(const SbReportItem *item);
/* "Line 3", or "staff.csv, line 3". `file` may be NULL. */
char *sb_report_describe_source(const char *file, guint line);
/* A sentence that names the option which would help; or NULL. */
const char *sb_report_item_hint(const SbReportItem *item);
/* For an item of damage: what a repair does; or NULL if there is none. */
char *sb_report_item_repair(const SbReportItem *item);
/* An item of damage, with its place and its repair. */
char *sb_report_item_describe_damage(const SbReportItem *item);

/* The description of each item that has one. */
GPtrArray *sb_report_describe(const SbReport *report);
/* The entry's name, or what stands for it. */
const char *sb_report_item_name(const SbReportItem *item);
/* "43 deleted, 11 added"; empty if there is nothing to count. */
char *sb_report_describe_totals(const SbReport *report);
