/* A run of items that are all about one entry. */
#pragma once

#include "sb-report.h"

/* Whom a run of items is about. */
typedef struct {
    SbReport *report;
    SbReportItem about; /* its place, name and `withheld` go into each, but for a line of its own */
} SbSubject;

void sb_subject_add(const SbSubject *subject, const SbReportItem *item);
