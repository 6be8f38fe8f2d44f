// A job file. What follows a byte 0x01 is the value of each of its arguments.
#include "job/name.h"
#include "job/source.h"
#include "job/unnamed.h"
#include "sql/shape.h"
#include "target.h"
#include "util/json.h"

#include <string.h>

static void check_span(struct scope *scope, const struct statement *statement, struct span span) {
    require(span.first <= span.end && span.end <= statement->count);
    statement_slice(scope, statement, span.first, span.end);
}

static void check_shape(struct scope *scope, const struct statement *statement) {
    struct shape shape = shape_of(scope, statement);
    require(shape.main <= statement->count && shape_locking_clause(statement) <= statement->count);
    for (size_t i = 0; i < shape.write_count; i++) {
        check_span(scope, statement, shape.writes[i].body);
        check_span(scope, statement, shape.writes[i].where);
        struct span *parts = NULL;
        size_t count = shape_conjuncts(scope, statement, shape.writes[i].where, &parts);
        for (size_t part = 0; part < count; part++)
            check_span(scope, statement, parts[part]);
    }
}

// The engine puts a statement inside other SQL, so in brackets it must still be the same tokens.
static void check_wrapping(struct scope *scope, const struct statement *statement) {
    struct statements wrapped;
    if (!statements_read(scope, NULL, 1, scope_format(scope, "( %s )", statement->text), &wrapped)) {
        require(strstr(scope->error.message, "deep") != NULL);
        return;
    }
    require(wrapped.count == 1 && wrapped.items->count == statement->count + 2);
    for (size_t i = 0; i < statement->count; i++)
        require(wrapped.items->tokens[i + 1].kind == statement->tokens[i].kind);
}

static void check_job(struct scope *scope, const struct job *job) {
    for (enum section section = 0; section < SECTION_KINDS; section++) {
        for (size_t i = 0; i < job->sections[section].count; i++) {
            check_shape(scope, &job->sections[section].items[i]);
            check_wrapping(scope, &job->sections[section].items[i]);
        }
    }
}

static bool try_job(struct scope *scope, const char *source, const char *value) {
    struct job job;
    if (!unnamed_parse(scope, NULL, "job.sql", source, &job))
        return false;
    require(name_check(scope, "job", job.name));
    check_job(scope, &job);
    json_t *values = scope_json(scope, json_object());
    for (size_t i = 0; i < job.argument_count; i++)
        json_object_set_new(values, job.arguments[i].name, json_from_text(value));
    if (!job_substitute(scope, &job, values, NULL))
        return false;
    check_job(scope, &job);
    return true;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    struct scope scope = {0};
    const char *bytes = scope_copy_bytes(&scope, (const char *)data, size);
    const char *mark = memchr(bytes, 1, size);
    const char *source = source_decode(&scope, "job.sql", bytes, mark ? (size_t)(mark - bytes) : size);
    if (source) {
        require(text_equal(source, text_valid_utf8(&scope, source, strlen(source))));
        job_parse(&scope, "job", "job", source, true, &(struct job){0});
        scope_clear_error(&scope);
    }
    if (!source || !try_job(&scope, source, mark ? mark + 1 : "name"))
        require_error(&scope, ERROR_USAGE);
    scope_free(&scope);
    return 0;
}
