#include "cli/follow.h"

#include "cli/describe.h"
#include "cli/meter.h"
#include "cli/output.h"
#include "cli/survey.h"
#include "engine/inline.h"
#include "engine/watch.h"
#include "util/clock.h"
#include "util/json.h"
#include "util/number.h"

#include <signal.h>

enum {
    FIRST_POLL_MS = 250,
    SLOWEST_POLL_MS = 1000,
    SHORTEST_STEP_MS = 25,
    STEP_MS_PER_RUN = 5,
    WAIT_PER_STEP = 400,
    // A report of many tenants takes a while, and must not become a load of its own.
    REST_PER_REPORT = 10,
    LONGEST_REST_MS = 5000,
};

struct follower {
    struct servers *servers;
    json_t *runs;
    json_t *driven; // the run in hand, when they are driven here
    struct meter meter;
    int64_t polls;
    int64_t next_poll_ms;
};

static volatile sig_atomic_t interrupted;

static void on_signal(int number) {
    (void)number;
    interrupted = 1;
    watch_stop_all();
    signal(SIGINT, SIG_DFL);
    signal(SIGTERM, SIG_DFL);
}

static void catch_signals(void) {
    signal(SIGINT, on_signal);
    signal(SIGTERM, on_signal);
}

// Whether run `index` comes after an earlier one that will not succeed unless someone steps in.
static bool is_stranded(struct scope *scope, const json_t *runs, size_t index) {
    const json_t *run = json_array_get(runs, index);
    struct strings after = json_to_strings(scope, json_object_get(run, "after"));
    for (size_t i = 0; i < index && after.count && !json_get_text(run, "started_at"); i++) {
        const json_t *earlier = json_array_get(runs, i);
        if (!strings_contain(after, json_get_text(earlier, "job")) ||
            !text_equal(json_get_text(earlier, "database"), json_get_text(run, "database")))
            continue;
        if (!json_get_flag(earlier, "active") && !run_state_passes(run_state_of(earlier)))
            return true;
        if (json_get_flag(earlier, "active") && is_stranded(scope, runs, i))
            return true;
    }
    return false;
}

static void plan_poll(struct follower *follower, int64_t began_ms) {
    int64_t rest_ms = (clock_ms() - began_ms) * REST_PER_REPORT;
    int64_t usual_ms = clock_backoff_ms(++follower->polls, FIRST_POLL_MS, SLOWEST_POLL_MS);
    follower->next_poll_ms = clock_ms() + number_clamp(rest_ms, usual_ms, LONGEST_REST_MS);
}

// A run that cannot be read counts as ended, so that the report says why.
static bool any_has_ended(const struct follower *follower) {
    struct scope scope = {0};
    bool ended = false;
    for (size_t i = 0; i < json_array_size(follower->runs) && !ended; i++) {
        const json_t *run = json_array_get(follower->runs, i);
        const struct database *database = servers_database_of(follower->servers, run);
        if (json_get_flag(run, "active") && database_usable(database))
            ended = !report_is_active(&scope, database->pg, json_get_text(run, "id"));
    }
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

// An outage is noted and left in the database's `problem`; any other error gives false.
static bool refresh(struct scope *scope, struct follower *follower, json_t *run) {
    struct database *database = servers_database_of(follower->servers, run);
    json_t *fresh = survey_run(scope, database, json_get_text(run, "id"));
    scope_free(&database->problem);
    if (fresh) {
        json_object_update(run, fresh);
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

static bool poll_runs(struct scope *scope, struct follower *follower, size_t *active) {
    json_t *seen = scope_json(scope, json_array());
    *active = 0;
    for (size_t i = 0; i < json_array_size(follower->runs); i++) {
        json_t *run = json_array_get(follower->runs, i);
        if (json_get_flag(run, "active") && !refresh_and_warn(scope, follower, run))
            return false;
        *active += json_get_flag(run, "active") && !is_stranded(scope, follower->runs, i);
        if (database_usable(servers_database_of(follower->servers, run)))
            json_array_append(seen, run);
    }
    survey_consult_redis(scope, follower->servers, seen);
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

enum exit_code follow_watch(struct servers *servers, json_t *runs, int64_t timeout_ms) {
    struct scope scope = {0};
    struct scope round = {0};
    struct follower follower = {servers, runs, .meter = meter_new(&scope, servers->config)};
    int64_t began_ms = clock_ms();
    int64_t deadline_ms = INT64_MAX;
    if (timeout_ms != FOLLOW_FOR_EVER)
        deadline_ms = began_ms + timeout_ms;
    size_t active;
    catch_signals();
    for (int64_t now_ms = clock_ms(); poll_runs(&round, &follower, &active) && active; now_ms = clock_ms()) {
        if (interrupted || now_ms >= deadline_ms) {
            meter_note(&round, &follower.meter, interrupted ? "stopped by a signal" : "timed out",
                       "the run goes on, unless you pause or cancel it with backfillctl");
            break;
        }
        scope_free(&round);
        plan_poll(&follower, now_ms);
        rest_until(&follower, number_least(follower.next_poll_ms, deadline_ms), now_ms - began_ms);
    }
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

static bool waits_for_later(struct scope *scope, const json_t *runs, size_t index, size_t first) {
    const json_t *run = json_array_get(runs, index);
    struct strings after = json_to_strings(scope, json_object_get(run, "after"));
    for (size_t i = first; i < json_array_size(runs); i++)
        if (i != index && strings_contain(after, json_get_text(json_array_get(runs, i), "job")))
            return true;
    return false;
}

// Moves the first run that waits for none of the remaining ones to the place `first`.
static void bring_forward(struct scope *scope, json_t *runs, size_t first) {
    size_t ready = first;
    while (ready < json_array_size(runs) && waits_for_later(scope, runs, ready, first))
        ready++;
    if (ready == json_array_size(runs))
        return;
    json_array_insert(runs, first, json_array_get(runs, ready));
    json_array_remove(runs, ready + 1);
}

enum exit_code follow_drive(struct servers *servers, json_t *runs) {
    struct scope scope = {0};
    struct follower follower = {servers, runs, .meter = meter_new(&scope, servers->config)};
    enum exit_code code = EXIT_FINE;
    catch_signals();
    for (size_t i = 0; i < json_array_size(runs) && !interrupted; i++) {
        json_t *run = follower.driven = json_array_get(runs, i);
        if (!json_get_flag(run, "active") || is_stranded(&scope, runs, i))
            continue;
        meter_list_steps(&scope, &follower.meter, run);
        if (!inline_drive(&scope, servers_database_of(servers, run)->pg, servers->config->jobs_folder,
                          scope_copy(&scope, json_get_text(run, "id")), on_result, &follower) ||
            !refresh(&scope, &follower, run)) {
            meter_clear(&follower.meter);
            code = servers_log_error(&scope, code);
        }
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
    for (size_t i = 0; i < json_array_size(runs); i++)
        bring_forward(&scope, runs, i);
    const json_t *before = scope_json(&scope, json_deep_copy(runs));
    enum exit_code code;
    if (options_has(options, "inline"))
        code = follow_drive(servers, runs);
    else
        code = follow_watch(servers, runs, timeout_ms);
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
