#include "input/cell.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

static size_t count_digits(const char *at) {
    size_t count = 0;
    while (at[count] >= '0' && at[count] <= '9')
        count++;
    return count;
}

static bool is_any(const char *text, const char *const *words) {
    while (*words && strcasecmp(text, *words) != 0)
        words++;
    return *words != NULL;
}

const char *cell_read_boolean(const char *cell) {
    static const char *const truths[] = {"wahr", "vrai", "verdadero", "verdadeiro", "vero", "waar", NULL};
    static const char *const falsehoods[] = {"falsch", "faux", "falso", "onwaar", NULL};
    if (is_any(cell, truths))
        return "true";
    if (is_any(cell, falsehoods))
        return "false";
    return cell;
}

static const char *read_sign(const char *at, struct text *out) {
    if (*at == '-' || text_starts_with(at, "\u2212")) {
        text_add(out, "-");
        return at + (*at == '-' ? 1 : strlen("\u2212"));
    }
    return at + (*at == '+');
}

// The length of the mark between thousands that stands at `at`, or 0.
static size_t thousands_mark(const char *at, char decimal_mark) {
    static const char *const marks[] = {",", ".", " ", "'", "\u00A0", "\u202F", "\u2009", "\u2019"};
    for (size_t i = 0; *at && *at != decimal_mark && i < COUNT_OF(marks); i++)
        if (text_starts_with(at, marks[i]))
            return strlen(marks[i]);
    return 0;
}

static const char *read_whole_part(const char *at, char decimal_mark, struct text *out) {
    size_t digits = count_digits(at);
    bool may_group = digits >= 1 && digits <= 3 && *at != '0';
    text_add_bytes(out, at, digits);
    at += digits;
    const char *first_mark = at;
    size_t mark = thousands_mark(at, decimal_mark);
    while (may_group && mark && strncmp(at, first_mark, mark) == 0 && count_digits(at + mark) == 3) {
        text_add_bytes(out, at + mark, 3);
        at += mark + 3;
    }
    return at;
}

static bool is_exponent(const char *at) {
    if (*at != 'e' && *at != 'E')
        return false;
    const char *digits = at + 1 + (at[1] == '+' || at[1] == '-');
    return *digits && !digits[count_digits(digits)];
}

// An exponent stays, so an integer that a spreadsheet has rounded to 1.23457E+11 is refused by PostgreSQL.
bool cell_read_number(const char *cell, enum cell_kind kind, enum convention convention, struct text *out) {
    char decimal_mark = ".,"[convention];
    const char *whole = read_sign(cell, out);
    const char *mark = read_whole_part(whole, decimal_mark, out);
    const char *fraction = mark + (*mark == decimal_mark);
    size_t digits = 0;
    if (fraction > mark)
        digits = count_digits(fraction);
    const char *rest = fraction + digits;
    if ((mark == whole && !digits) || (*rest && !is_exponent(rest)))
        return false;
    bool needless = kind == CELL_INTEGER && mark > whole && !*rest && strspn(fraction, "0") == digits;
    if (digits && !needless) {
        text_add(out, ".");
        text_add_bytes(out, fraction, digits);
    }
    text_add(out, rest);
    return true;
}

struct date_part {
    const char *digits;
    size_t length;
};

// Three numbers with a dash, slash or point between. Gives what follows them, or NULL.
static const char *split_date(const char *at, struct date_part *parts) {
    for (size_t i = 0; i < 3; i++) {
        if (i && (!*at || !strchr("-/.", *at)))
            return NULL;
        if (i)
            at += 1 + (at[1] == ' ');
        parts[i] = (struct date_part){at, count_digits(at)};
        at += parts[i].length;
    }
    return at;
}

static bool is_within(struct date_part part, long most) {
    if (part.length < 1 || part.length > 2)
        return false;
    long value = strtol(part.digits, NULL, 10);
    return value >= 1 && value <= most;
}

static bool add_date(const struct date_part *parts, enum convention convention, struct text *out) {
    bool year_first = parts[0].length == 4;
    bool month_first = convention == CONVENTION_MONTH_FIRST;
    struct date_part ordered[] = {parts[2], parts[!month_first], parts[month_first]};
    if (year_first)
        memcpy(ordered, parts, sizeof ordered);
    if (ordered[0].length != 4 || !is_within(ordered[1], 12) || !is_within(ordered[2], 31))
        return false;
    text_add_bytes(out, ordered[0].digits, ordered[0].length);
    for (size_t i = 1; i < COUNT_OF(ordered); i++) {
        text_add_bytes(out, "-0", 3 - ordered[i].length);
        text_add_bytes(out, ordered[i].digits, ordered[i].length);
    }
    return true;
}

static bool has_full_year(const char *cell) {
    for (const char *at = cell; *at && *at != ':';) {
        size_t digits = count_digits(at);
        if (digits == 4)
            return true;
        at += digits + !digits;
    }
    return false;
}

// With a month's name and a year of four digits, or as 20240131, a date reads one way.
static bool is_plain_to_postgres(const char *cell) {
    static const char *const months[] = {"jan", "feb", "mar", "apr", "may", "jun",
                                         "jul", "aug", "sep", "oct", "nov", "dec"};
    static const char *const endless[] = {"infinity", "-infinity", NULL};
    for (size_t i = 0; i < COUNT_OF(months); i++)
        if (strcasestr(cell, months[i]))
            return has_full_year(cell);
    return count_digits(cell) == strlen("20240131") || is_any(cell, endless);
}

// PostgreSQL would ignore it in a type that has no zone.
static bool has_zone(const char *cell) {
    static const char *const harmless[] = {"", "am", "pm", "z", "utc", "gmt", "+00", "+0000", "+00:00", NULL};
    const char *time = strchr(cell, ':');
    return time && !is_any(time + strspn(time, "0123456789:. "), harmless);
}

bool cell_read_time(const char *cell, enum cell_kind kind, enum convention convention, struct text *out) {
    if (kind == CELL_LOCAL_TIME && has_zone(cell))
        return false;
    struct date_part parts[3];
    const char *time = split_date(cell, parts);
    if (!time || !parts[0].length || !parts[1].length || !parts[2].length) {
        text_add(out, cell);
        return is_plain_to_postgres(cell);
    }
    if (!add_date(parts, convention, out))
        return false;
    text_add(out, time);
    return !*time || strchr(" ,T", *time);
}
