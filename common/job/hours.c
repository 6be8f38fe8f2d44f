#include "job/hours.h"

#include "sql/lexer.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum {
    DAY_MINUTES = 24 * 60
};

static bool take(const char **at, const char *word) {
    const char *start = *at + strspn(*at, " \t");
    if (strncasecmp(start, word, strlen(word)) != 0)
        return false;
    *at = start + strlen(word);
    return true;
}

static int take_digits(const char **at, size_t fewest) {
    size_t length = strspn(*at, "0123456789");
    int number = length >= fewest && length <= 2 ? (int)strtol(*at, NULL, 10) : -1;
    *at += length;
    return number;
}

// "6", "06:30" or "6:30pm", as a minute of the day.
static bool take_time(const char **at, int *out) {
    *at += strspn(*at, " \t");
    int hour = take_digits(at, 1);
    int minute = take(at, ":") ? take_digits(at, 2) : 0;
    const char *after = *at;
    bool afternoon = take(&after, "pm");
    // The space or dash tells "am" from "America/Lima".
    if ((afternoon || take(&after, "am")) && (!*after || strchr(" \t-", *after))) {
        if (hour < 1 || hour > 12)
            return false;
        hour %= 12;
        if (afternoon)
            hour += 12;
        *at = after;
    }
    *out = 60 * hour + minute;
    return hour >= 0 && minute >= 0 && minute < 60 && *out <= DAY_MINUTES;
}

bool hours_read(struct scope *scope, const char *text, struct hours *out) {
    const char *at = text;
    *out = (struct hours){.set = true};
    bool read = take_time(&at, &out->from_minute) &&
                (take(&at, "-") || take(&at, "\u2013") || take(&at, "to")) &&
                take_time(&at, &out->until_minute) && (!*at || lexer_space(at));
    const char *zone = lexer_trim(scope, at, strlen(at));
    if (!read || strpbrk(zone, " \t\n,"))
        return fail_at(
            scope, NULL, 0,
            "\"%s\" is not a span of hours; write it like 22:00-06:00 or 22:00-06:00 Europe/Berlin", text);
    out->from_minute %= DAY_MINUTES;
    if (out->from_minute == out->until_minute)
        return fail_at(scope, NULL, 0, "\"%s\" ends when it starts; for all hours, write none", text);
    out->zone = *zone ? zone : NULL;
    return true;
}
