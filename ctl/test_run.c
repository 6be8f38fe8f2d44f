#include "test_run.h"

#include "test_migration.h"

#include "control/control.h"
#include "engine/inline.h"
#include "job/directive.h"
#include "sql/lexer.h"
#include "util/json.h"
#include "util/log.h"

#include <string.h>

enum {
    MANY_TURNS = 2000
};

// A run reads these lines again from its stored source, so that is where they must go.
static const char *without_waits(struct scope *scope, const char *source) {
    char *copy = scope_copy(scope, source);
    struct lexer lexer = {.scope = scope, .text = source, .line = 1};
    struct token token;
    for (enum lexeme lexeme; (lexeme = lexer_next(&lexer, &token)) != LEXEME_END && lexeme != LEXEME_ERROR;) {
        struct directive directive;
        if (lexeme == LEXEME_COMMENT &&
            directive_read(scope, scope_copy_bytes(scope, source + token.start, token.length), token.line,
                           &directive) &&
            (directive.kind == DIRECTIVE_AFTER || directive.kind == DIRECTIVE_CATCH_UP))
            memset(copy + token.start, ' ', token.length);
    }
    return copy;
}

// It is read afresh for each run, as a launch pastes arguments into its statements.
static bool adapt(struct scope *scope, const struct job *original, struct job *job) {
    static const char *const waits[] = {"at",       "window",       "sleep",     "max-rate",
                                        "throttle", "max-wal-rate", "stop-after"};
    static const char *const signals[] = {"max-lag", "max-slot-use", "max-consumer-lag", "max-archive-lag",
                                          "wraparound-vacuum"};
    if (!job_parse(scope, original->name, original->file, without_waits(scope, original->source),
                   original->kind == JOB_C, job))
        return false;
    for (size_t i = 0; i < COUNT_OF(waits); i++)
        json_object_del(job->settings, waits[i]);
    for (size_t i = 0; i < COUNT_OF(signals); i++)
        if (!settings_put(scope, job->settings, signals[i], "off"))
            return false;
    return settings_put(scope, job->settings, "batch-size", "2") &&
           settings_put(scope, job->settings, "lanes", "1") &&
           settings_put(scope, job->settings, "attempts", "1");
}

struct watch {
    struct scope *scope;
    int64_t turns;
};

// Nothing else can change what this transaction waits for, so a wait would never end.
static bool on_result(void *context, const struct turn_result *result) {
    struct watch *watch = context;
    if (++watch->turns == MANY_TURNS)
        log_line(LOG_WARNING,
                 "the job is walking many rows, two at a time; a set-up that begins with TRUNCATE "
                 "makes a test quick, and is rolled back too");
    if (result->outcome == TURN_OUTAGE)
        return scope_fail(watch->scope, ERROR_OUTAGE, "%s", result->reason);
    if (result->outcome == TURN_WAITING || result->outcome == TURN_THROTTLED)
        return scope_fail(watch->scope, ERROR_FAILED, "the job would wait: %s", result->reason);
    if (result->outcome == TURN_GAVE_UP)
        return scope_fail(watch->scope, ERROR_FAILED, "the job failed: %s", result->reason);
    return true;
}

// With on-error skip, bad rows are the job's own business, and a test may assert on what is left.
static bool drive(struct scope *scope, const struct test_run *run) {
    return inline_drive(scope, run->pg, run->jobs_folder, run->id, on_result,
                        &(struct watch){.scope = scope}) &&
           scope->error.kind == ERROR_NONE;
}

bool test_run_start(struct scope *scope, struct test_run *run, const json_t *arguments) {
    struct job job;
    struct launch launch;
    struct launch_request request = {
        .job = &job, .arguments = arguments, .reads_files = true, .again = true, .from_start = true};
    if (!adapt(scope, &run->job, &job))
        return false;
    if (job.migration)
        return test_migration_run(scope, run->pg, &request);
    if (!launch_run(scope, run->pg, &request, &launch))
        return false;
    run->id = launch.run;
    return drive(scope, run);
}

bool test_run_undo(struct scope *scope, struct test_run *run) {
    if (run->job.migration)
        return scope_fail(scope, ERROR_USAGE, "a file that changes the schema cannot be undone");
    return control_undo(scope, run->pg, run->id) && drive(scope, run);
}
