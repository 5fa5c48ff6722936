/* A regular expression that is compiled when it is first used, on any thread. Case never counts. */
#pragma once

#include <glib.h>

/* As in: static SbPattern digits = {"^\\d+$"}; */
typedef struct {
    const char *source;
    GRegexCompileFlags flags; /* such as G_REGEX_RAW, for bytes in any encoding */
    GRegex *regex;
} SbPattern;

GRegex *sb_pattern_regex(SbPattern *pattern);
/* `text` must be valid UTF-8, unless the pattern is raw. */
gboolean sb_pattern_is_in(SbPattern *pattern, const char *text);
/* What the first match has in its group `group`, where 0 is all of it; or NULL if there is no match. */
char *sb_pattern_find(SbPattern *pattern, const char *text, int group);
/* Replaces every match in `*text`, and says whether that changed it. */
gboolean sb_pattern_replace(SbPattern *pattern, char **text, const char *replacement);
