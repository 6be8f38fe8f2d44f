#include "util/log.h"

#include "util/json.h"

#include <stdio.h>
#include <string.h>
#include <time.h>

static const char *const level_names[] = {"debug", "info", "warning", "error"};

static struct {
    const char *program;
    enum log_format format;
    enum log_level least_level;
} logger = {"pgbackfill", LOG_PLAIN, LOG_INFO};

void log_setup(const char *program, enum log_format format, enum log_level least_level) {
    logger.program = program;
    logger.format = format;
    logger.least_level = least_level;
}

static const char *timestamp(struct scope *scope) {
    struct timespec now;
    struct tm parts;
    char seconds[sizeof "2000-01-01T00:00:00"];
    clock_gettime(CLOCK_REALTIME, &now);
    strftime(seconds, sizeof seconds, "%Y-%m-%dT%H:%M:%S", gmtime_r(&now.tv_sec, &parts));
    return scope_format(scope, "%s.%03ldZ", seconds, now.tv_nsec / 1000000);
}

static const char *json_line(struct scope *scope, enum log_level level, json_t *fields, const char *message) {
    json_t *line =
        scope_json(scope, json_pack("{ss ss ss so}", "time", timestamp(scope), "level", level_names[level],
                                    "program", logger.program, "message", json_from_text(message)));
    json_object_update_missing(line, fields);
    return json_print(scope, line);
}

static const char *text_line(struct scope *scope, enum log_level level, json_t *fields, const char *message) {
    struct text line = {.scope = scope};
    if (logger.format == LOG_TEXT)
        text_format(&line, "%s %-7s ", timestamp(scope), level_names[level]);
    else
        text_format(&line, "%s: %s", logger.program, level == LOG_WARNING ? "warning: " : "");
    text_add(&line, message);
    const char *name;
    json_t *value;
    json_object_foreach(fields, name, value) {
        const char *word = json_string_value(value);
        bool bare = word && *word && !strpbrk(word, " \"=");
        text_format(&line, " %s=%s", name, bare ? word : json_print(scope, value));
    }
    return text_printable(scope, text_string(&line));
}

static void write_line(enum log_level level, json_t *fields, const char *format, va_list arguments) {
    struct scope scope = {0};
    const char *message = scope_vformat(&scope, format, arguments);
    const char *line = (logger.format == LOG_JSON ? json_line : text_line)(&scope, level, fields, message);
    fputs(scope_format(&scope, "%s\n", line), stderr);
    scope_free(&scope);
}

void log_line(enum log_level level, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    if (level >= logger.least_level)
        write_line(level, NULL, format, arguments);
    va_end(arguments);
}

// Any other line break in the message may be a user's, and is escaped.
void log_error(const struct error *error) {
    const char *message = error->message;
    size_t end = strlen(message);
    for (int found = 0; end > 0 && found < error->more_lines;)
        found += message[--end] == '\n';
    log_line(LOG_ERROR, "%.*s", (int)end, message);
    while (message[end] == '\n') {
        message += end + 1;
        end = strcspn(message, "\n");
        log_line(LOG_ERROR, "%.*s", (int)end, message);
    }
}

void log_always(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    write_line(LOG_INFO, NULL, format, arguments);
    va_end(arguments);
}

void log_fields(enum log_level level, json_t *fields, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    if (level >= logger.least_level)
        write_line(level, fields, format, arguments);
    va_end(arguments);
    json_decref(fields);
}
