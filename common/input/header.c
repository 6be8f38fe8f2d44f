#include "input/header.h"

#include "input/limits.h"
#include "sql/lexer.h"

#include <limits.h>
#include <locale.h>
#include <string.h>
#include <strings.h>
#include <wchar.h>
#include <wctype.h>

enum {
    LONGEST_NAME = 256
};

static const char usual_separators[] = ",;\t|";

// The row that holds the most of the names.
struct search {
    struct scope *scope;
    struct csv *csv;
    struct strings names;
    json_t *wanted; // the folded names, with their positions
    locale_t unicode;
    struct text folded;
    struct candidate {
        char separator;
        int64_t line;
        size_t matches;
    } best;
};

// The process keeps the C locale, which knows the letter case of ASCII alone. Gives the bytes read.
static size_t add_lower_case(struct search *search, const char *at) {
    locale_t before = uselocale(search->unicode);
    char lower[MB_LEN_MAX] = {*at};
    wchar_t character;
    size_t written = 1;
    size_t read = mbrtowc(&character, at, strnlen(at, MB_LEN_MAX), &(mbstate_t){0});
    if (read <= MB_LEN_MAX)
        written = wcrtomb(lower, (wchar_t)towlower((wint_t)character), &(mbstate_t){0});
    else
        read = 1;
    uselocale(before);
    text_add_bytes(&search->folded, lower, written);
    return read;
}

// Valid until the next call.
static const char *fold(struct search *search, const char *name) {
    search->folded.length = 0;
    text_add(&search->folded, "");
    while (*name && search->folded.length < LONGEST_NAME) {
        size_t ignored = lexer_space(name) + (*name == '_' || *name == '-');
        if (ignored)
            name += ignored;
        else
            name += add_lower_case(search, name);
    }
    return search->folded.bytes;
}

// The position of the name that a cell stands for, or the number of names.
static size_t position_of(struct search *search, const char *cell) {
    const json_t *position = json_object_get(search->wanted, fold(search, cell));
    if (!position)
        return search->names.count;
    return (size_t)json_integer_value(position);
}

static size_t count_matches(struct search *search) {
    struct scope scope = {0};
    bool *seen = scope_alloc(&scope, (search->names.count + 1) * sizeof *seen);
    for (size_t i = 0; i < search->csv->count; i++)
        seen[position_of(search, search->csv->cells[i])] = true;
    size_t matches = 0;
    for (size_t i = 0; i < search->names.count; i++)
        matches += seen[i];
    scope_free(&scope);
    return matches;
}

static bool try_separator(struct search *search, char separator) {
    struct csv *csv = search->csv;
    struct candidate *best = &search->best;
    if (!csv_rewind(csv, separator))
        return false;
    while (csv_next(csv)) {
        bool beaten = best->matches == search->names.count && csv->line >= best->line;
        if (!csv->count || beaten || csv->line > INPUT_MOST_TITLE_LINES + 1)
            return true;
        size_t matches = count_matches(search);
        if (!best->line || matches > best->matches || matches == search->names.count)
            *best = (struct candidate){separator, csv->line, matches};
        if (matches == search->names.count)
            return true;
    }
    return false;
}

// A first line such as "sep=;" tells a spreadsheet the separator.
static const char *list_separators(struct scope *scope, struct csv *csv) {
    size_t prefix = strlen("sep=");
    if (csv_rewind(csv, '\n') && csv_next(csv) && csv->count &&
        strncasecmp(csv->cells[0], "sep=", prefix) == 0) {
        char separator = csv->cells[0][prefix];
        if (separator && !(separator & 0x80) && separator != '"')
            return scope_format(scope, "%c%s", separator, usual_separators);
    }
    return usual_separators;
}

// A file need not be readable with a separator that is not its own.
static bool search_all(struct search *search) {
    struct scope *scope = search->scope;
    struct error first = {0};
    for (const char *separator = list_separators(scope, search->csv); *separator; separator++)
        if (!try_separator(search, *separator) && !first.kind)
            first = scope->error;
    scope_clear_error(scope);
    if (search->best.matches < search->names.count && search->best.matches < 2 && first.kind) {
        scope->error = first;
        return false;
    }
    return search->best.line || input_fail(scope, search->csv->decoder.file, 0, "the file has no header");
}

static bool return_to(struct csv *csv, struct candidate candidate) {
    bool read = csv_rewind(csv, candidate.separator) && csv_next(csv);
    while (read && csv->count && csv->line < candidate.line)
        read = csv_next(csv);
    return read;
}

static bool refuse_missing(const struct search *search, const struct header *header, const char *name) {
    struct scope *scope = search->scope;
    const char *place = "";
    if (!search->best.matches)
        place = ", with at most 100 lines above it";
    return input_fail(scope, search->csv->decoder.file, header->line,
                      "no column is headed \"%s\" in %s; the header must name %s%s", name,
                      input_show(scope, strings_join(scope, header->cells, ", ")),
                      strings_join(scope, search->names, ", "), place);
}

static bool place_names(struct search *search, struct header *header) {
    size_t count = search->names.count;
    bool *placed = scope_alloc(search->scope, count * sizeof *placed);
    header->places = scope_alloc(search->scope, count * sizeof *header->places);
    for (size_t i = 0; i < header->cells.count; i++) {
        size_t position = position_of(search, header->cells.items[i]);
        if (position == count)
            continue;
        if (placed[position])
            return input_fail(search->scope, search->csv->decoder.file, header->line,
                              "two columns are headed \"%s\"; rename one", search->names.items[position]);
        placed[position] = true;
        header->places[position] = i;
    }
    for (size_t i = 0; i < count; i++)
        if (!placed[i])
            return refuse_missing(search, header, search->names.items[i]);
    return true;
}

static void release_locale(void *locale) {
    freelocale(locale);
}

bool header_find(struct csv *csv, struct strings names, struct header *out) {
    struct scope *scope = csv->decoder.scope;
    struct search search = {.scope = scope,
                            .csv = csv,
                            .names = names,
                            .wanted = scope_json(scope, json_object()),
                            .unicode = newlocale(LC_CTYPE_MASK, "C.UTF-8", (locale_t)0),
                            .folded.scope = scope};
    if (search.unicode)
        scope_defer(scope, release_locale, search.unicode);
    for (size_t i = 0; i < names.count; i++) {
        json_object_set_new(search.wanted, fold(&search, names.items[i]), json_integer((json_int_t)i));
        if (json_object_size(search.wanted) == i)
            return input_fail(scope, csv->decoder.file, 0,
                              "a header cannot tell the column \"%s\" from one before it", names.items[i]);
    }
    csv->lenient = true;
    if (!search_all(&search) || !return_to(csv, search.best))
        return false;
    csv->lenient = false;
    *out = (struct header){strings_copy(scope, (struct strings){csv->cells, csv->count}), csv->line, NULL};
    return place_names(&search, out);
}
