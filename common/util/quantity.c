#include "util/quantity.h"

#include "util/text.h"

#include <ctype.h>
#include <inttypes.h>
#include <math.h>
#include <string.h>
#include <strings.h>

#define SECOND_MS INT64_C(1000)
#define MINUTE_MS (60 * SECOND_MS)
#define HOUR_MS (60 * MINUTE_MS)
#define DAY_MS (24 * HOUR_MS)
#define LONGEST_MS (36500 * DAY_MS)
#define LARGEST_COUNT 1e15 // a double holds each whole number up to here

struct unit {
    const char *spellings; // each followed by a space
    int64_t worth;
};

static const struct unit duration_units[] = {
    {"ms msec msecs millis millisecond milliseconds ", 1},
    {"s sec secs second seconds ", SECOND_MS},
    {"m min mins minute minutes ", MINUTE_MS},
    {"h hr hrs hour hours ", HOUR_MS},
    {"d day days ", DAY_MS},
    {"w week weeks ", 7 * DAY_MS},
    {0},
};
static const struct unit count_units[] = {{"k ", 1000}, {"m ", 1000000}, {0}};
static const struct unit byte_units[] = {
    {"b byte bytes ", 1},
    {"k kb kib ", INT64_C(1) << 10},
    {"m mb mib ", INT64_C(1) << 20},
    {"g gb gib ", INT64_C(1) << 30},
    {"t tb tib ", INT64_C(1) << 40},
    {0},
};
static const struct unit truth_words[] = {{"on true t yes y 1 ", 1}, {"off false f no n 0 ", 0}, {0}};

static const char *skip_spaces(const char *at) {
    return at + strspn(at, " \t\r\n");
}

// Takes the word at `*at`, and the spaces around it. NULL if it is none of `units`.
static const struct unit *take_unit(const char **at, const struct unit *units) {
    const char *word = skip_spaces(*at);
    size_t length = isdigit((unsigned char)*word) ? 1 : 0;
    while (isalpha((unsigned char)word[length]))
        length++;
    for (; units->spellings; units++) {
        for (const char *spelling = units->spellings; *spelling; spelling = strchr(spelling, ' ') + 1) {
            if (strncasecmp(spelling, word, length) == 0 && spelling[length] == ' ') {
                *at = skip_spaces(word + length);
                return units;
            }
        }
    }
    return NULL;
}

static size_t count_digits(const char *at) {
    return strspn(at, "0123456789");
}

// A comma must stand before three digits, so that the decimal comma of "1,5" is never taken for fifteen.
static bool is_group_mark(const char *at) {
    return (*at == ',' && count_digits(at + 1) == 3) || (*at == '_' && isdigit((unsigned char)at[1]));
}

// strtod would also take signs, exponents, "nan" and the locale's decimal mark.
static bool take_number(const char **position, double *out) {
    const char *at = *position;
    if (!isdigit((unsigned char)at[*at == '.']))
        return false;
    double digits = 0;
    double scale = 1;
    for (; isdigit((unsigned char)*at) || (digits > 0 && is_group_mark(at)); at++)
        if (isdigit((unsigned char)*at))
            digits = 10 * digits + (*at - '0');
    if (*at == '.' && isdigit((unsigned char)at[1])) {
        for (at++; isdigit((unsigned char)*at); at++) {
            digits = 10 * digits + (*at - '0');
            scale *= 10;
        }
    }
    *position = at;
    *out = digits / scale;
    return isfinite(*out);
}

static bool refuse(struct scope *scope, const char *text, const char *why) {
    return scope_fail(scope, ERROR_USAGE, "\"%s\" %s", text_printable(scope, text), why);
}

bool quantity_duration_ms(struct scope *scope, const char *text, int64_t *out) {
    static const char not_one[] = "is not a duration; write it like 250ms, 1.5s, 5min or 1h30m";
    const char *at = skip_spaces(text);
    double total_ms = 0;
    do {
        double number = 0;
        if (!take_number(&at, &number))
            return refuse(scope, text, not_one);
        if (!*skip_spaces(at)) {
            if (number > 0)
                return refuse(scope, text, "lacks a unit; add ms, s, min, h or d");
            break;
        }
        const struct unit *unit = take_unit(&at, duration_units);
        if (!unit)
            return refuse(scope, text, not_one);
        total_ms += number * (double)unit->worth;
    } while (*at);
    if (total_ms > (double)LONGEST_MS)
        return refuse(scope, text, "is more than a hundred years");
    *out = total_ms > 0 && total_ms < 1 ? 1 : llround(total_ms);
    return true;
}

bool quantity_count(struct scope *scope, const char *text, int64_t *out) {
    static const char not_one[] = "is not a whole number; write it like 1000, 1,000 or 10k";
    const char *at = skip_spaces(text);
    double number = 0;
    if (!take_number(&at, &number))
        return refuse(scope, text, not_one);
    const struct unit *unit = take_unit(&at, count_units);
    number *= unit ? (double)unit->worth : 1;
    // "1.000" is one to some people and a thousand to others.
    if (*skip_spaces(at) || (!unit && strchr(text, '.')) || fabs(number - round(number)) > 1e-6)
        return refuse(scope, text, not_one);
    if (number > LARGEST_COUNT)
        return refuse(scope, text, "is too large");
    *out = llround(number);
    return true;
}

bool quantity_bytes(struct scope *scope, const char *text, int64_t *out) {
    static const char not_one[] = "is not a size; write it like 512kB, 64MB or 1.5GB";
    const char *at = skip_spaces(text);
    double number = 0;
    if (!take_number(&at, &number))
        return refuse(scope, text, not_one);
    const struct unit *unit = take_unit(&at, byte_units);
    if (!unit || *at)
        return refuse(scope, text, not_one);
    number *= (double)unit->worth;
    if (number > LARGEST_COUNT)
        return refuse(scope, text, "is too large");
    *out = llround(number);
    return true;
}

bool quantity_boolean(struct scope *scope, const char *text, bool *out) {
    const char *at = text;
    const struct unit *word = take_unit(&at, truth_words);
    if (!word || *at)
        return refuse(scope, text, "is neither on nor off; write on, off, true, false, yes or no");
    *out = word->worth != 0;
    return true;
}

const char *quantity_print_duration(struct scope *scope, int64_t duration_ms) {
    if (duration_ms < SECOND_MS)
        return scope_format(scope, "%" PRId64 "ms", duration_ms);
    int64_t seconds = duration_ms / SECOND_MS;
    int64_t minutes = duration_ms / MINUTE_MS;
    int64_t hours = duration_ms / HOUR_MS;
    int64_t tenths = duration_ms % SECOND_MS / 100;
    if (!minutes)
        return tenths ? scope_format(scope, "%" PRId64 ".%" PRId64 "s", seconds, tenths)
                      : scope_format(scope, "%" PRId64 "s", seconds);
    if (!hours)
        return scope_format(scope, "%" PRId64 "m %02" PRId64 "s", minutes, seconds % 60);
    if (hours < 24)
        return scope_format(scope, "%" PRId64 "h %02" PRId64 "m", hours, minutes % 60);
    return scope_format(scope, "%" PRId64 "d %" PRId64 "h", hours / 24, hours % 24);
}

const char *quantity_print_count(struct scope *scope, int64_t count) {
    struct text grouped = {.scope = scope};
    for (const char *at = scope_format(scope, "%" PRId64, count); *at; at++) {
        text_add_bytes(&grouped, at, 1);
        if (*at != '-' && at[1] && strlen(at + 1) % 3 == 0)
            text_add(&grouped, ",");
    }
    return text_string(&grouped);
}

const char *quantity_print_bytes(struct scope *scope, int64_t bytes) {
    static const char *const units[] = {"B", "kB", "MB", "GB", "TB", "PB"};
    double size = (double)bytes;
    size_t unit = 0;
    for (; fabs(size) >= 1024 && unit + 1 < COUNT_OF(units); unit++)
        size /= 1024;
    return scope_format(scope, "%.*f %s", unit && fabs(size) < 10 ? 1 : 0, size, units[unit]);
}
