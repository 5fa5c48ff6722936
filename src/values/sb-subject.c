#include "sb-subject.h"

void sb_subject_add(const SbSubject *subject, const SbReportItem *item)
{
    SbReportItem placed = *item;

    placed.list = subject->about.list;
    placed.slot = subject->about.slot;
    placed.file = subject->about.file;
    placed.line = item->line ? item->line : subject->about.line;
    placed.name = subject->about.name;
    placed.withheld = subject->about.withheld;
    sb_report_add(subject->report, &placed);
}
