// enqueue: starts a backfill.
#include "dry_run_order.h"
#include "start.h"

#include "cli/describe.h"
#include "cli/follow.h"
#include "cli/output.h"
#include "cli/survey.h"
#include "util/json.h"

static const struct flag flags[] = {
    {"command", "SQL", "run this SQL, with no file; also -c", NULL},
    {"name", "NAME", "the job's name; by default that of its file, or one that is made from the SQL", NULL},
    FOLLOW_FLAGS,
    {"dry-run", NULL, "try sample batches and roll them back; show changes, estimates and warnings", NULL},
    {"timeout", "DURATION", "with --wait: stop following after this long", NULL},
    {"again", NULL, "start a new run of a job that has succeeded or been undone", NULL},
    {"from-start", NULL, "with --again: also after failed, partial or cancelled, repeating finished rows",
     NULL},
    {"all", NULL, "every job in the jobs folder that needs no arguments and has no run yet", NULL},
    {"database", "NAME", "run it on this named database", NULL},
    {"all-databases", NULL, "run it on every database that is configured", NULL},
    {"json", NULL, "print the run as JSON; an array with --all or --all-databases", NULL},
    {0},
};

static bool check_needs(struct scope *scope, const struct options *options, const char *flag,
                        const char *needed) {
    return !options_has(options, flag) || options_has(options, needed) ||
           scope_fail(scope, ERROR_USAGE, "--%s goes only with --%s", flag, needed);
}

static bool check_flags(struct scope *scope, const struct options *options) {
    return options_exclude(scope, options, "wait", "inline") &&
           options_exclude(scope, options, "dry-run", "wait") &&
           options_exclude(scope, options, "dry-run", "inline") &&
           options_exclude(scope, options, "all", "again") &&
           options_exclude(scope, options, "all", "command") &&
           options_exclude(scope, options, "all", "name") &&
           options_exclude(scope, options, "database", "all-databases") &&
           check_needs(scope, options, "from-start", "again") &&
           check_needs(scope, options, "timeout", "wait");
}

static void print_line(struct scope *scope, const struct options *options, const json_t *run) {
    if (!options_has(options, "json"))
        output_line("%s%s",
                    json_get_flag(run, "created") ? "" : "already enqueued: ", describe_state(scope, run));
}

// However long one waits, the job will not have succeeded.
static bool is_hopeless(const json_t *run) {
    return text_equal(json_get_text(run, "phase"), "undo") || json_get_flag(run, "stranded");
}

static bool is_under_way(const json_t *run) {
    return json_get_flag(run, "active") && !is_hopeless(run);
}

static enum exit_code report(struct scope *scope, struct order *order, json_t *runs) {
    json_t *over = scope_json(scope, json_array());
    survey_consult_redis(scope, &order->servers, runs);
    for (size_t i = 0; i < json_array_size(runs); i++) {
        json_t *run = json_array_get(runs, i);
        print_line(scope, order->options, run);
        if (!is_under_way(run))
            json_array_append(over, run);
    }
    return follow_judge(scope, over);
}

static enum exit_code follow(struct scope *scope, struct order *order, const json_t *runs,
                             int64_t timeout_ms) {
    json_t *followed = scope_json(scope, json_array());
    json_t *hopeless = scope_json(scope, json_array());
    for (size_t i = 0; i < json_array_size(runs); i++) {
        json_t *run = json_array_get(runs, i);
        json_array_append(is_hopeless(run) ? hopeless : followed, run);
        if (is_under_way(run))
            print_line(scope, order->options, run);
    }
    enum exit_code code = report(scope, order, hopeless);
    return exit_code_worse(code, follow_through(&order->servers, followed, order->options, timeout_ms));
}

static void print_json(const struct options *options, const json_t *runs) {
    if (options_has(options, "all") || options_has(options, "all-databases"))
        output_value(runs);
    else if (json_array_size(runs))
        output_value(json_array_get(runs, json_array_size(runs) - 1));
}

static enum exit_code start_and_follow(struct scope *scope, struct order *order, int64_t timeout_ms,
                                       json_t *runs) {
    const struct options *options = order->options;
    enum exit_code code = start_order(scope, order, runs);
    bool follows = options_has(options, "wait") || options_has(options, "inline");
    return exit_code_worse(code,
                           follows ? follow(scope, order, runs, timeout_ms) : report(scope, order, runs));
}

static enum exit_code run_enqueue(struct invocation *invocation) {
    struct scope *scope = invocation->scope;
    const struct options *options = &invocation->options;
    int64_t timeout_ms = FOLLOW_FOR_EVER;
    bool dry = options_has(options, "dry-run");
    struct order order;
    if (!check_flags(scope, options) || !options_duration_ms(scope, options, "timeout", &timeout_ms) ||
        !order_read(invocation, !options_has(options, "inline") && !dry, &order))
        return EXIT_USAGE;

    json_t *runs = scope_json(scope, json_array());
    enum exit_code code =
        dry ? dry_run_order(&order, runs) : start_and_follow(scope, &order, timeout_ms, runs);
    if (options_has(options, "json"))
        print_json(options, runs);
    return code;
}

static const struct command enqueue_command = {
    .operands = "JOB [name=value ...]",
    .summary = "start a backfill",
    .details =
        "A job is the SQL that you would give to psql, such as: UPDATE users SET locale = 'en' WHERE locale IS "
        "NULL. It leaves the same data, but is run in batches.\n"
        "JOB is a name in the jobs folder, a built-in job, the path of a .sql file, or - for standard input. "
        "PostgreSQL checks it before anything starts.\n"
        "With --inline, JOB may also name a run that a migration has queued, and --all takes those too.\n"
        "It is safe in every deploy: a job that already has a run with these arguments is reported, and "
        "not started again. That exits 0 while the run is under way or has succeeded, else 1.",
    .example = "enqueue -c \"UPDATE users SET locale = 'en' WHERE locale IS NULL\" --inline\n"
               "enqueue backfill_org_id --wait\n"
               "enqueue fill_column table=users column=locale value=en --max-rate 5000",
    .flags = flags,
    .setting_flags = true,
    .run = run_enqueue,
};

int main(int argc, char **argv) {
    return program_main(&(struct program){"enqueue", .commands = COMMANDS(&enqueue_command)}, argc, argv);
}
