// backfillctl status.
#include "commands.h"
#include "status_table.h"
#include "target.h"

#include "cli/layout.h"
#include "cli/output.h"
#include "util/clock.h"
#include "util/json.h"

enum {
    ENDED_SHOWN = 10,
    WATCH_EVERY_MS = 1000,
};

struct view {
    struct target target;
    bool json;
    size_t ended_limit;
};

static bool look(struct scope *scope, struct view *view) {
    struct target *target = &view->target;
    // Shards are summed, and arguments matched, only after the reading, so these need every run.
    bool read_all =
        !view->ended_limit || target->servers.database_count > 1 || json_object_size(target->arguments);
    struct report_filter filter = {0};
    if (!read_all)
        filter.ended_limit = (int64_t)view->ended_limit + 1;
    if (!target_find(scope, target, filter) || !target_narrow(scope, target))
        return false;
    survey_consult_redis(scope, &target->servers, target->runs);
    return true;
}

static bool saw_nothing(const struct target *target) {
    return !json_array_size(target->runs) && servers_first_problem(&target->servers);
}

// The one run that a line with a JOB is about, if there is only one.
static const json_t *sole_run(const struct target *target) {
    if (!target->reference)
        return NULL;
    for (size_t i = 1; i < json_array_size(target->runs); i++)
        if (json_get_flag(json_array_get(target->runs, i), "latest"))
            return NULL;
    return json_array_get(target->runs, 0);
}

static const char *render(struct scope *scope, const struct view *view) {
    const struct target *target = &view->target;
    if (saw_nothing(target))
        return "";
    if (!json_array_size(target->runs))
        return "No runs; `enqueue JOB` starts one.\n";
    const char *table = status_table(scope, target->runs, view->ended_limit);
    if (!sole_run(target))
        return table;
    return scope_format(scope, "%s%s", table, status_details(scope, sole_run(target)));
}

static enum exit_code show(struct scope *scope, const struct view *view) {
    if (!view->json)
        fputs(render(scope, view), stdout);
    else if (!saw_nothing(&view->target))
        output_value(view->target.runs);
    return servers_complain(&view->target.servers);
}

// Draws over the last frame, so that nothing flickers and an interrupt leaves the terminal as it should be.
static void draw(struct scope *scope, const struct view *view) {
    const struct servers *servers = &view->target.servers;
    struct text frame = {.scope = scope};
    for (size_t i = 0; i < servers->database_count; i++)
        if (servers->databases[i].problem.error.kind != ERROR_NONE)
            layout_entry(&frame, "", 0,
                         text_printable(scope, database_problem(scope, servers, &servers->databases[i])));
    text_add(&frame, render(scope, view));
    size_t rows;
    size_t columns;
    output_size(stdout, &rows, &columns);
    struct strings lines = layout_lines(scope, text_string(&frame));
    fputs("\033[H", stdout);
    for (size_t i = 0; i < lines.count && i + 1 < rows; i++)
        printf("\033[K%s\n", layout_cut(scope, lines.items[i], columns));
    fputs("\033[J", stdout);
    fflush(stdout);
}

// Until it is interrupted, or its reader goes away.
static enum exit_code watch(struct view *view) {
    struct scope scope = {0};
    enum exit_code code = EXIT_FINE;
    for (; code == EXIT_FINE && !ferror(stdout); scope_free(&scope)) {
        int64_t began_ms = clock_ms();
        if (!look(&scope, view) && scope.error.kind != ERROR_OUTAGE) {
            code = servers_log_error(&scope, code);
            continue;
        }
        if (!view->json && output_is_terminal(stdout))
            draw(&scope, view);
        else
            show(&scope, view);
        clock_sleep_ms(WATCH_EVERY_MS + clock_ms() - began_ms);
    }
    return code;
}

static enum exit_code run_status(struct invocation *invocation) {
    const struct options *options = &invocation->options;
    struct view view = {.json = options_has(options, "json")};
    if (!view.json && !options_has(options, "all"))
        view.ended_limit = ENDED_SHOWN;
    if (!target_open(invocation, TARGET_REDIS, &view.target))
        return EXIT_USAGE;
    if (options_has(options, "watch"))
        return watch(&view);
    if (!look(invocation->scope, &view))
        return EXIT_USAGE;
    return show(invocation->scope, &view);
}

const struct command status_command = {
    .name = "status",
    .operands = "[JOB [name=value ...]]",
    .summary = "show runs, their progress, and why one is not moving",
    .details = "Wherever a command takes JOB, it also takes a run's id.",
    .example = "backfillctl status --watch\nbackfillctl status backfill_org_id --json",
    .flags =
        (const struct flag[]){
            {"watch", NULL, "show it again every second", NULL},
            {"all", NULL, "show every run that has ended, not only failures and the last ten", NULL},
            JSON_FLAG,
            DATABASE_FLAG,
            {0}},
    .run = run_status,
};
