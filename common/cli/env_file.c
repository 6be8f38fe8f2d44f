#include "cli/env_file.h"

#include "util/encoding.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define NAME_BYTES "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_"

struct reader {
    struct scope *scope;
    json_t *variables;
    const char *at;
    struct text value;
    size_t spent_bytes; // on the earlier values
};

static bool refuse(struct reader *reader, const char *problem) {
    return scope_fail(reader->scope, ERROR_USAGE, "%s", problem);
}

static void skip_blanks(struct reader *reader) {
    static const char no_break_space[] = "\u00A0";
    for (;;) {
        reader->at += strspn(reader->at, " \t");
        if (!text_starts_with(reader->at, no_break_space))
            return;
        reader->at += strlen(no_break_space);
    }
}

// Whether only blanks and a comment are left of the line; if so, it moves to the line's end.
static bool skip_comment(struct reader *reader) {
    skip_blanks(reader);
    if (*reader->at == '#')
        reader->at = strchrnul(reader->at, '\n');
    return !*reader->at || *reader->at == '\n';
}

// NULL if it is unset.
static const char *look_up(struct reader *reader, const char *name, size_t length) {
    name = scope_copy_bytes(reader->scope, name, length);
    const char *value = getenv(name);
    if (!value || !*value)
        value = json_string_value(json_object_get(reader->variables, name));
    return value;
}

// Takes $NAME, ${NAME} or ${NAME:-DEFAULT}. One that is unset is left as it is: it may be part of a
// password, and if it is a mistake, an empty text in its place could name another database.
static bool take_reference(struct reader *reader) {
    bool braced = reader->at[1] == '{';
    const char *name = reader->at + 1 + braced;
    const char *end = name + strspn(name, NAME_BYTES);
    const char *value = look_up(reader, name, (size_t)(end - name));
    if (braced && text_starts_with(end, ":-")) {
        const char *fallback = end + strlen(":-");
        end = fallback + strcspn(fallback, "}$\"\n");
        if (!value || !*value)
            value = scope_copy_bytes(reader->scope, fallback, (size_t)(end - fallback));
    }
    if (!value || (braced && *end != '}'))
        return false;
    text_add(&reader->value, value);
    reader->at = end + braced;
    return true;
}

// Takes a backslash and what follows, if that is one of `escaped`.
static bool take_escape(struct reader *reader, const char *escaped) {
    char byte = reader->at[1];
    if (!byte || !strchr(escaped, byte))
        return false;
    if (byte == 'n')
        byte = '\n';
    text_add_bytes(&reader->value, &byte, 1);
    reader->at += 2;
    return true;
}

// One byte, escape or reference of a value within `quote`, which is 0 for none.
static bool take_piece(struct reader *reader, char quote) {
    bool literal = quote && quote != '"';
    bool taken = false;
    if (!literal && *reader->at == '$')
        taken = take_reference(reader);
    else if (!literal && *reader->at == '\\')
        taken = take_escape(reader, quote ? "n\"\\$" : "$");
    if (!taken)
        text_add_bytes(&reader->value, reader->at++, 1);
    return reader->spent_bytes + reader->value.length <= ENV_FILE_MOST_BYTES ||
           refuse(reader, "with ${NAME} filled in, the values are over the limit of 128 KiB");
}

static bool read_quoted(struct reader *reader) {
    char quote = *reader->at++;
    while (*reader->at != quote) {
        if (!*reader->at)
            return refuse(reader, "the value's quote is never closed");
        if (!take_piece(reader, quote))
            return false;
    }
    reader->at++;
    return skip_comment(reader) || refuse(reader, "something follows the value's closing quote");
}

// A # begins a comment only after a blank.
static bool read_bare(struct reader *reader) {
    while (*reader->at && *reader->at != '\n') {
        const char *blanks = reader->at;
        skip_blanks(reader);
        if (reader->at > blanks && skip_comment(reader))
            break;
        text_add_bytes(&reader->value, blanks, (size_t)(reader->at - blanks));
        if (!take_piece(reader, 0))
            return false;
    }
    return true;
}

static bool read_value(struct reader *reader) {
    reader->spent_bytes += reader->value.length;
    reader->value = (struct text){.scope = reader->scope};
    const char *start = reader->at;
    skip_blanks(reader);
    if (reader->at > start && skip_comment(reader))
        return true;
    if (*reader->at && strchr("\"'`", *reader->at))
        return read_quoted(reader);
    return read_bare(reader);
}

static bool read_line(struct reader *reader) {
    if (skip_comment(reader))
        return true;
    if (text_starts_with(reader->at, "export ") || text_starts_with(reader->at, "export\t")) {
        reader->at += strlen("export");
        skip_blanks(reader);
    }
    size_t length = strspn(reader->at, NAME_BYTES ".-");
    const char *name = scope_copy_bytes(reader->scope, reader->at, length);
    reader->at += length;
    if (skip_comment(reader))
        return true; // a name alone passes on the environment's value
    if (!length || (*reader->at != '=' && !text_starts_with(reader->at, ": ")))
        return refuse(reader, "write NAME=VALUE, or begin a comment with #");
    reader->at++;
    if (!read_value(reader))
        return false;
    json_object_set_new(reader->variables, name, json_string_nocheck(text_string(&reader->value)));
    return json_object_size(reader->variables) <= ENV_FILE_MOST_VARIABLES ||
           refuse(reader, "there are more variables than the limit of 2,000");
}

static int line_of(const char *text, const char *place) {
    int line = 1;
    for (; text < place; text++)
        line += *text == '\n';
    return line;
}

bool env_file_parse(struct scope *scope, const char *path, const char *bytes, size_t length,
                    json_t *variables) {
    if (length > ENV_FILE_MOST_BYTES)
        return scope_fail(scope, ERROR_USAGE, "%s is over the limit of 128 KiB for a .env file", path);
    const char *decoded = encoding_read_all(scope, path, bytes, length);
    if (!decoded)
        return false;
    struct text lines = {.scope = scope};
    text_add_lines(&lines, decoded, strlen(decoded));
    const char *text = text_string(&lines);
    struct reader reader = {.scope = scope, .variables = variables, .at = text};
    while (*reader.at) {
        const char *start = reader.at;
        if (!read_line(&reader))
            return scope_explain(scope, "%s:%d", path, line_of(text, start));
        if (*reader.at)
            reader.at++;
    }
    return true;
}

bool env_file_read(struct scope *scope, const char *path, json_t *variables) {
    char bytes[ENV_FILE_MOST_BYTES + 1];
    FILE *file = fopen(path, "rbe");
    if (!file)
        return scope_fail(scope, ERROR_USAGE, "cannot read %s: %m", path);
    size_t length = fread(bytes, 1, sizeof bytes, file);
    int failure = ferror(file) ? errno : 0;
    fclose(file);
    if (failure)
        return scope_fail(scope, ERROR_USAGE, "cannot read %s: %s", path, strerror(failure));
    return env_file_parse(scope, path, bytes, length, variables);
}
