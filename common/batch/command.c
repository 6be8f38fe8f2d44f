#include "batch/command.h"

#include "batch/command_output.h"
#include "util/clock.h"
#include "util/json.h"
#include "util/process_pool.h"

#include <inttypes.h>
#include <sys/stat.h>
#include <unistd.h>

static const char *program_path(const struct batch *batch) {
    return scope_format(batch->scope, "%s/%s", batch->jobs_folder, batch->plan->job.command);
}

bool command_exists(const struct batch *batch) {
    const char *path = program_path(batch);
    struct stat file;
    return (stat(path, &file) == 0 && S_ISREG(file.st_mode) && access(path, X_OK) == 0) ||
           scope_fail(batch->scope, ERROR_ABSENT, "@command needs the executable file %s", path);
}

static const char *input_lines(struct scope *scope, const struct rows *rows) {
    struct text lines = {.scope = scope};
    for (size_t row = 0; row < rows->count; row++) {
        struct scope line = {0};
        text_add(&lines, json_print(&line, scope_json(&line, rows_object(rows, row))));
        text_add(&lines, "\n");
        scope_free(&line);
    }
    return text_string(&lines);
}

// A program serves one run, and is replaced when its file is.
static const char *pool_key(const struct batch *batch, const char *path) {
    struct stat file = {0};
    stat(path, &file);
    return scope_format(batch->scope, "%s %s %ju %jd.%ld", batch->plan->run ? batch->plan->run : "", path,
                        (uintmax_t)file.st_ino, (intmax_t)file.st_mtim.tv_sec, file.st_mtim.tv_nsec);
}

// With @keep-alive, the rows are followed by a line that the program prints back. No two batches have the
// same.
static bool call_program(const struct batch *batch, struct exchange *exchange) {
    struct scope *scope = batch->scope;
    const char *path = program_path(batch);
    if (!batch->plan->job.keep_alive)
        return process_run(scope, path, exchange);
    exchange->end_mark = scope_format(scope, "backfill-%" PRId64, clock_us());
    exchange->input =
        scope_format(scope, "%s{\"backfill_end\":\"%s\"}\n", exchange->input, exchange->end_mark);
    return process_pool_ask(scope, pool_key(batch, path), path, exchange);
}

static bool explain_failure(const struct batch *batch, const char *complaint) {
    struct scope *scope = batch->scope;
    struct error *error = &scope->error;
    if (error->kind == ERROR_TOO_SLOW)
        error->message = scope_format(scope, "%s (statement-timeout)", error->message);
    if (error->kind == ERROR_TOO_SLOW && batch->plan->job.keep_alive)
        error->message = scope_format(
            scope, "%s; with @keep-alive it must print the backfill_end line back, and flush its output",
            error->message);
    bool reported_by_program = error->kind == ERROR_ROW || error->kind == ERROR_POSTPONED;
    if (complaint && *complaint && !reported_by_program)
        error->message = scope_format(scope, "%s; its stderr: %s", error->message, complaint);
    return scope_explain(scope, "@command %s", batch->plan->job.command);
}

bool command_run(struct batch *batch) {
    struct exchange exchange = {.input = input_lines(batch->scope, batch->rows),
                                .timeout_ms = batch->settings->statement_timeout_ms,
                                .most_bytes = BATCH_MOST_BYTES};
    if (call_program(batch, &exchange))
        return command_split_output(batch, &exchange.output) || explain_failure(batch, exchange.complaint);
    // A program may well report a bad row, or ask for a wait, and then exit with a failure.
    struct error failure = batch->scope->error;
    bool reported = failure.kind == ERROR_CRASHED && !command_split_output(batch, &exchange.output) &&
                    batch->scope->error.kind != ERROR_CRASHED;
    if (!reported)
        batch->scope->error = failure;
    return explain_failure(batch, exchange.complaint);
}
