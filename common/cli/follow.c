#include "cli/follow.h"

#include "cli/describe.h"
#include "cli/meter.h"
#include "cli/output.h"
#include "cli/steps.h"
#include "cli/survey.h"
#include "engine/inline.h"
#include "engine/watch.h"
#include "store/completion.h"
#include "util/clock.h"
#include "util/json.h"
#include "util/number.h"
#include "util/ordering.h"

#include <signal.h>

enum {
    FIRST_POLL_MS = 250,
    SLOWEST_POLL_MS = 1000,
    SHORTEST_STEP_MS = 25,
    STEP_MS_PER_RUN = 1,
    WAIT_PER_STEP = 400,
    // A report of many tenants takes a while, and must not become a load of its own.
    REST_PER_REPORT = 10,
    LONGEST_REST_MS = 5000,
    // Of the runs that have not begun, only the first few are reported again and again.
    MOST_UNBEGUN = 5,
};

struct follower {
    struct servers *servers;
    json_t *runs;
    json_t *driven; // the run in hand, when they are driven here
    struct meter meter;
    bool completes;
    int64_t polls;
    int64_t next_poll_ms;
    bool has_old_reports;
};

static volatile sig_atomic_t interrupted;

static void on_signal(int number) {
    (void)number;
    interrupted = 1;
    watch_stop_all(); // NOLINT(bugprone-signal-handler,cert-sig30-c): it only sets an atomic flag
    signal(SIGINT, SIG_DFL);
    signal(SIGTERM, SIG_DFL);
}

static void catch_signals(void) {
    signal(SIGINT, on_signal);
    signal(SIGTERM, on_signal);
}

static const char *key_of(struct scope *scope, const json_t *run, const char *name) {
    return scope_format(scope, "%s %s", json_get_text(run, "database"), name);
}

// Whether a run comes after one of the `lost`: the jobs that will not succeed unless someone steps in.
static bool is_stranded(struct scope *scope, const json_t *run, const json_t *lost) {
    struct strings after = json_to_strings(scope, json_object_get(run, "after"));
    for (size_t i = 0; i < after.count && !json_get_text(run, "started_at"); i++)
        if (json_get_flag(lost, key_of(scope, run, after.items[i])))
            return true;
    return false;
}

static void note_if_lost(struct scope *scope, const json_t *run, json_t *lost) {
    if (json_get_flag(run, "active") ? is_stranded(scope, run, lost) : !run_state_passes(run_state_of(run)))
        json_object_set_new(lost, key_of(scope, run, json_get_text(run, "job")), json_true());
}

static void plan_poll(struct follower *follower, int64_t began_ms) {
    int64_t rest_ms = (clock_ms() - began_ms) * REST_PER_REPORT;
    int64_t usual_ms = clock_backoff_ms(++follower->polls, FIRST_POLL_MS, SLOWEST_POLL_MS);
    follower->next_poll_ms = clock_ms() + number_clamp(rest_ms, usual_ms, LONGEST_REST_MS);
}

// Of the runs whose reports are of an active one, those that still are, with whether they have begun. An
// object by key_of their ids. A run that cannot be read counts as ended, so that its report says why.
static const json_t *find_active(struct scope *scope, const struct follower *follower) {
    json_t *found = scope_json(scope, json_object());
    for (size_t i = 0; i < follower->servers->database_count; i++) {
        const struct database *database = &follower->servers->databases[i];
        struct strings ids = {0};
        const json_t *sample = NULL;
        for (size_t j = 0; j < json_array_size(follower->runs); j++) {
            const json_t *run = json_array_get(follower->runs, j);
            if (json_get_flag(run, "active") && servers_database_of(follower->servers, run) == database) {
                strings_add(scope, &ids, json_get_text(run, "id"));
                sample = run;
            }
        }
        const struct rows *rows =
            sample && database_usable(database) ? report_active(scope, database->pg, ids) : NULL;
        for (size_t j = 0; rows && j < rows->count; j++)
            json_object_set_new(found, key_of(scope, sample, rows_text(rows, j, "id")),
                                json_boolean(rows_flag(rows, j, "started")));
        scope_clear_error(scope);
    }
    return found;
}

static bool any_has_ended(const struct follower *follower) {
    struct scope scope = {0};
    size_t were_active = 0;
    for (size_t i = 0; i < json_array_size(follower->runs); i++) {
        const json_t *run = json_array_get(follower->runs, i);
        were_active +=
            json_get_flag(run, "active") && database_usable(servers_database_of(follower->servers, run));
    }
    bool ended = json_object_size(find_active(&scope, follower)) < were_active;
    scope_free(&scope);
    return ended;
}

// Between reports it asks only whether a run has ended, and less often the longer it has waited.
static void rest_until(const struct follower *follower, int64_t wake_ms, int64_t waited_ms) {
    int64_t step_ms = number_clamp(waited_ms / WAIT_PER_STEP, SHORTEST_STEP_MS, SLOWEST_POLL_MS);
    step_ms = number_most(step_ms, (int64_t)json_array_size(follower->runs) * STEP_MS_PER_RUN);
    for (int64_t left_ms; !interrupted && (left_ms = wake_ms - clock_ms()) > 0;) {
        clock_sleep_ms(number_least(left_ms, step_ms));
        if (left_ms > step_ms && any_has_ended(follower))
            return;
    }
}

// If this fails, the run waits until the next report.
static void let_complete(struct scope *scope, const struct follower *follower, const json_t *run) {
    if (follower->completes && json_get_flag(run, "active") && steps_are_of_migration(run) &&
        !completion_lend(scope, servers_database_of(follower->servers, run)->pg, json_get_text(run, "id")))
        scope_clear_error(scope);
}

// An outage is noted and left in the database's `problem`; any other error gives false.
static bool refresh(struct scope *scope, struct follower *follower, json_t *run) {
    struct database *database = servers_database_of(follower->servers, run);
    json_t *fresh = survey_run(scope, database, json_get_text(run, "id"));
    scope_free(&database->problem);
    if (fresh) {
        json_object_update(run, fresh);
        let_complete(scope, follower, run);
        return true;
    }
    if (scope->error.kind != ERROR_OUTAGE)
        return false;
    meter_note(scope, &follower->meter, scope_format(scope, "waiting for database %s", database->name),
               scope->error.message);
    json_object_update_new(run, json_pack("{sn sn sn}", "reason", "rate", "eta_seconds"));
    database_blame(scope, database);
    return true;
}

// Like refresh, and prints the warnings that the workers have added meanwhile.
static bool refresh_and_warn(struct scope *scope, struct follower *follower, json_t *run) {
    struct strings known = strings_copy(scope, json_to_strings(scope, json_object_get(run, "warnings")));
    if (!refresh(scope, follower, run))
        return false;
    struct strings warnings = json_to_strings(scope, json_object_get(run, "warnings"));
    for (size_t i = 0; i < warnings.count; i++)
        if (!strings_contain(known, warnings.items[i]))
            meter_note(scope, &follower->meter, "warning", warnings.items[i]);
    return true;
}

static bool poll_runs(struct scope *scope, struct follower *follower, size_t most_unbegun, size_t *active) {
    const json_t *begun = find_active(scope, follower);
    json_t *seen = scope_json(scope, json_array());
    json_t *lost = scope_json(scope, json_object());
    size_t unbegun = 0;
    *active = 0;
    for (size_t i = 0; i < json_array_size(follower->runs); i++) {
        json_t *run = json_array_get(follower->runs, i);
        bool is_due = json_get_flag(run, "active");
        if (json_is_false(json_object_get(begun, key_of(scope, run, json_get_text(run, "id")))))
            is_due = unbegun++ < most_unbegun;
        if (is_due && !refresh_and_warn(scope, follower, run))
            return false;
        *active += json_get_flag(run, "active") && !is_stranded(scope, run, lost);
        note_if_lost(scope, run, lost);
        if (is_due && database_usable(servers_database_of(follower->servers, run)))
            json_array_append(seen, run);
    }
    survey_consult_redis(scope, follower->servers, seen);
    follower->has_old_reports = unbegun > most_unbegun;
    if (*active)
        meter_show(scope, &follower->meter, follower->runs);
    return true;
}

static enum exit_code finish(struct scope *scope, struct follower *follower) {
    meter_clear(&follower->meter);
    enum exit_code code = EXIT_FINE;
    for (size_t i = 0; i < json_array_size(follower->runs); i++) {
        const json_t *run = json_array_get(follower->runs, i);
        meter_list_steps(scope, &follower->meter, run);
        if (!database_usable(servers_database_of(follower->servers, run)) && json_get_flag(run, "active"))
            code = EXIT_UNREACHABLE;
    }
    if (scope->error.kind != ERROR_NONE)
        return servers_log_error(scope, code);
    return code;
}

enum exit_code follow_watch(struct servers *servers, json_t *runs, int64_t timeout_ms, bool completes) {
    struct scope scope = {0};
    struct scope round = {0};
    struct follower follower = {servers, runs, .meter = meter_new(&scope, servers->config),
                                .completes = completes};
    int64_t began_ms = clock_ms();
    int64_t deadline_ms = INT64_MAX;
    if (timeout_ms != FOLLOW_FOR_EVER)
        deadline_ms = began_ms + timeout_ms;
    size_t active;
    catch_signals();
    for (int64_t now_ms = clock_ms(); poll_runs(&round, &follower, MOST_UNBEGUN, &active) && active;
         now_ms = clock_ms()) {
        if (interrupted || now_ms >= deadline_ms) {
            meter_note(&round, &follower.meter, interrupted ? "stopped by a signal" : "timed out",
                       "the run goes on, unless you pause or cancel it with backfillctl");
            break;
        }
        scope_free(&round);
        plan_poll(&follower, now_ms);
        rest_until(&follower, number_least(follower.next_poll_ms, deadline_ms), now_ms - began_ms);
    }
    if (follower.has_old_reports && !round.error.kind)
        poll_runs(&round, &follower, SIZE_MAX, &active);
    enum exit_code code = finish(&round, &follower);
    scope_free(&round);
    scope_free(&scope);
    return code;
}

static bool on_result(void *context, const struct turn_result *result) {
    struct follower *follower = context;
    struct scope scope = {0};
    int64_t now_ms = clock_ms();
    if (result->warning)
        meter_note(&scope, &follower->meter, "warning", result->warning);
    if (result->outcome == TURN_OUTAGE) {
        meter_note(&scope, &follower->meter, "waiting for PostgreSQL", result->reason);
    } else if (!result->ended && (result->reason_is_new || now_ms >= follower->next_poll_ms)) {
        if (refresh(&scope, follower, follower->driven))
            meter_show(&scope, &follower->meter, follower->runs);
        plan_poll(follower, now_ms);
    }
    scope_free(&scope);
    return !interrupted;
}

static const char *describe_interruption(struct scope *scope, struct follower *follower) {
    if (follower->driven && refresh(scope, follower, follower->driven) &&
        json_array_size(json_object_get(follower->driven, "indexes_dropped")))
        return "an index stays dropped until a worker or --inline finishes the run, or `backfillctl cancel` ends it";
    return "nothing is lost; a worker or --inline goes on from the cursor";
}

static void sort_by_after(struct scope *scope, json_t *runs) {
    size_t count = json_array_size(runs);
    const json_t *given = scope_json(scope, json_copy(runs));
    struct ordered *items = scope_alloc(scope, count * sizeof *items);
    for (size_t i = 0; i < count; i++) {
        const json_t *run = json_array_get(given, i);
        items[i] = (struct ordered){json_get_text(run, "job"),
                                    json_to_strings(scope, json_object_get(run, "after"))};
    }
    const size_t *places = ordering_sort(scope, items, count);
    for (size_t i = 0; i < count; i++)
        json_array_set(runs, i, json_array_get(given, places[i]));
}

// Gives `code`, or a worse one.
static enum exit_code drive(struct follower *follower, json_t *run, enum exit_code code) {
    struct scope scope = {0};
    struct servers *servers = follower->servers;
    follower->driven = run;
    meter_list_steps(&scope, &follower->meter, run);
    let_complete(&scope, follower, run);
    if (!inline_drive(&scope, servers_database_of(servers, run)->pg, servers->config->jobs_folder,
                      scope_copy(&scope, json_get_text(run, "id")), on_result, follower) ||
        !refresh(&scope, follower, run)) {
        meter_clear(&follower->meter);
        code = servers_log_error(&scope, code);
    }
    scope_free(&scope);
    return code;
}

enum exit_code follow_drive(struct servers *servers, json_t *runs) {
    struct scope scope = {0};
    struct follower follower = {servers, runs, .meter = meter_new(&scope, servers->config),
                                .completes = true};
    json_t *lost = scope_json(&scope, json_object());
    enum exit_code code = EXIT_FINE;
    catch_signals();
    for (size_t i = 0; i < json_array_size(runs) && !interrupted; i++) {
        json_t *run = json_array_get(runs, i);
        if (json_get_flag(run, "active") && !is_stranded(&scope, run, lost))
            code = drive(&follower, run, code);
        note_if_lost(&scope, run, lost);
    }
    if (interrupted)
        meter_note(&scope, &follower.meter, "stopped by a signal", describe_interruption(&scope, &follower));
    code = exit_code_worse(code, finish(&scope, &follower));
    scope_free(&scope);
    return code;
}

static enum exit_code judge(struct scope *scope, const json_t *run, bool undoing) {
    enum run_state state = run_state_of(run);
    if (undoing && state == RUN_UNDONE)
        return EXIT_FINE;
    if (!undoing && run_state_passes(state))
        return EXIT_FINE;
    const char *next_step = describe_next_step(scope, run);
    if (next_step)
        log_line(LOG_INFO, "%s", next_step);
    return EXIT_NOT_SUCCEEDED;
}

enum exit_code follow_through(struct servers *servers, json_t *runs, const struct options *options,
                              int64_t timeout_ms) {
    struct scope scope = {0};
    sort_by_after(&scope, runs);
    const json_t *before = scope_json(&scope, json_deep_copy(runs));
    enum exit_code code;
    if (options_has(options, "inline"))
        code = follow_drive(servers, runs);
    else
        code = follow_watch(servers, runs, timeout_ms, true);
    for (size_t i = 0; i < json_array_size(runs); i++) {
        bool undoing = text_equal(json_get_text(json_array_get(before, i), "phase"), "undo");
        const char *line = describe_state(&scope, json_array_get(runs, i));
        if (!json_get_flag(json_array_get(before, i), "active"))
            line = scope_format(&scope, "already enqueued: %s", line);
        if (!options_has(options, "json"))
            output_line("%s", line);
        code = exit_code_worse(code, judge(&scope, json_array_get(runs, i), undoing));
    }
    scope_free(&scope);
    return code;
}

enum exit_code follow_judge(struct scope *scope, const json_t *runs) {
    enum exit_code code = EXIT_FINE;
    for (size_t i = 0; i < json_array_size(runs); i++)
        code = exit_code_worse(code, judge(scope, json_array_get(runs, i), false));
    return code;
}
