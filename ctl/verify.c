#include "verify.h"

#include "batch/tenant_rows.h"
#include "cli/describe.h"
#include "cli/output.h"
#include "engine/gate/gate.h"
#include "engine/recovery/policy.h"
#include "planner/unplanned.h"
#include "store/lane_plans.h"
#include "store/pause.h"
#include "store/runs.h"
#include "util/clock.h"
#include "util/json.h"

enum {
    MOST_SHOWN = 10,
    FIRST_WAIT_MS = 100,
    LONGEST_WAIT_MS = 1000,
};

struct inquiry {
    struct scope *scope;
    struct pg *pg;
    struct run run;
    struct lane lane; // never stored
    const json_t *tenant;
    int64_t wrong, listed;
    int64_t waits; // since the last batch
};

static void hold_back(struct inquiry *inquiry, const char *reason) {
    if (!inquiry->waits++)
        log_line(LOG_INFO, "waiting: %s", reason);
    clock_sleep_ms(clock_backoff_ms(inquiry->waits, FIRST_WAIT_MS, LONGEST_WAIT_MS));
}

// A gate that holds is ERROR_POSTPONED.
static bool pass_gates(struct scope *scope, struct inquiry *inquiry) {
    const struct run *run = &inquiry->run;
    struct pause_record record;
    if (!pause_record_read(scope, inquiry->pg, false, &record))
        return false;
    struct gate_call call = {.scope = scope, .pg = inquiry->pg, .run = run, .lane = &inquiry->lane};
    struct pauses holding = pauses_holding(scope, record.pauses, run->plan.job.name, run->id);
    if (holding.count)
        call.paused_by = holding.items[0].flag;
    struct hold hold;
    pg_watch_server(inquiry->pg, true);
    bool checked = gates_check(&call, BEFORE_READING, &hold);
    pg_watch_server(inquiry->pg, false);
    if (!checked)
        return false;
    return !hold.wait_ms || scope_fail(scope, ERROR_POSTPONED, "%s", hold.reason);
}

static struct batch new_batch(struct scope *scope, const struct inquiry *inquiry) {
    struct batch batch = {.scope = scope,
                          .pg = inquiry->pg,
                          .plan = &inquiry->run.plan,
                          .settings = &inquiry->run.settings,
                          .phase = PHASE_VERIFY,
                          .tenant = inquiry->tenant};
    source_open(&batch);
    return batch;
}

static void list_wrong(struct inquiry *inquiry, const struct batch *batch) {
    const struct plan *plan = batch->plan;
    const char *tenant = plan->schemas.name;
    if (batch->tenant)
        tenant = json_get_text(batch->tenant, plan->tenants.columns.items->name);
    inquiry->wrong += batch->flagged;
    for (size_t i = 0; batch->flagged && i < batch->keys->count && inquiry->listed < MOST_SHOWN; i++) {
        struct strings key = {batch->keys->items[i], batch->keys->width};
        output_line("wrong: %s%s%s", columns_show(batch->scope, plan->verify.key, key),
                    tenant ? ", of tenant " : "", tenant ? tenant : "");
        inquiry->listed++;
    }
}

static bool recover(struct inquiry *inquiry, const struct batch *batch) {
    const struct error *error = &batch->scope->error;
    struct failure failure = failure_of(error, batch);
    enum response response = policy_decide(failure, (struct allowance){0}).response;
    if (response == RESPONSE_FAIL)
        return scope_fail(inquiry->scope, error->kind, "%s", error->message);
    policy_narrow(failure, batch->settings, &inquiry->lane.pace);
    if (response == RESPONSE_WAIT)
        hold_back(inquiry, error->message);
    return true;
}

// Takes one batch off the front of `rest`, unless it has to give way.
static bool ask(struct inquiry *inquiry, struct scope *scope, struct range *rest, bool *finished) {
    const struct settings *settings = &inquiry->run.settings;
    struct pace *pace = &inquiry->lane.pace;
    struct batch batch = new_batch(scope, inquiry);
    batch.range = *rest;
    batch.limit = pace_limit(pace, settings);
    int64_t start_us = clock_us();
    pg_begin(scope, batch.pg, batch_transaction(batch.plan, settings));
    bool done = pass_gates(scope, inquiry) && batch_try(&batch);
    pg_rollback(scope, batch.pg);
    if (!done)
        return recover(inquiry, &batch);
    double took_ms = (double)(clock_us() - start_us) / 1000;
    struct timing timing = {.rows = batch.scanned, .database_ms = took_ms, .total_ms = took_ms};
    list_wrong(inquiry, &batch);
    pace_learn(pace, settings, timing);
    pace_pass(pace, batch.scanned, batch.whole);
    inquiry->waits = 0;
    *finished = batch.whole;
    rest->after = strings_copy(inquiry->scope, batch.range.through);
    if (!batch.whole)
        clock_sleep_ms(pace_rest_ms(settings, timing, 1));
    return true;
}

static bool cover(struct inquiry *inquiry, struct range rest) {
    bool going = true;
    for (bool finished = false; going && !finished;) {
        struct scope scope = {0};
        going = ask(inquiry, &scope, &rest, &finished);
        scope_free(&scope);
    }
    return going;
}

// Above the highest key that the table holds, @verify may still find rows of another.
static bool cover_all(struct inquiry *inquiry) {
    const struct run *run = &inquiry->run;
    struct walk walk = new_batch(inquiry->scope, inquiry).walk;
    struct range range = {0};
    pg_begin(inquiry->scope, inquiry->pg, batch_long_transaction(&run->plan, &run->settings));
    bool found = walk_highest(inquiry->scope, &walk, range.after, &range.through);
    pg_rollback(inquiry->scope, inquiry->pg);
    return found && (!range.through.count || cover(inquiry, range)) &&
           cover(inquiry, (struct range){.after = range.through}) &&
           cover(inquiry, (struct range){.nulls = true});
}

// Each schema is asked by the plan that its lane last had.
static bool cover_schemas(struct inquiry *inquiry) {
    const struct run list = inquiry->run;
    const struct rows *lanes = pg_query(
        inquiry->scope, inquiry->pg,
        "SELECT " LANE_PLAN_COLUMN " FROM {schema}.lanes l"
        " WHERE run_id = $1 AND phase = 'walk' AND state = 'done' AND plan IS NOT NULL ORDER BY lane",
        list.id);
    for (size_t i = 0; lanes && i < lanes->count; i++) {
        inquiry->run = list;
        if (!lane_plan_load(inquiry->scope, rows_json(inquiry->scope, lanes, i, "own_plan"), &inquiry->run) ||
            !cover_all(inquiry))
            return false;
    }
    return lanes != NULL;
}

static bool inquire(struct inquiry *inquiry, const char *id) {
    struct run *run = &inquiry->run;
    pg_begin(inquiry->scope, inquiry->pg, (struct transaction){0});
    if (!pg_end(inquiry->scope, inquiry->pg, run_read(inquiry->scope, inquiry->pg, id, run)))
        return false;
    if (!unplanned_complete(inquiry->scope, inquiry->pg, run))
        return false;
    if (!plan_section(&run->plan, SECTION_VERIFY))
        return scope_fail(inquiry->scope, ERROR_USAGE,
                          "its job had no @verify when it was enqueued, so --verify has nothing to ask");
    if (run->plan.job.by_schema)
        return cover_schemas(inquiry);
    if (!plan_by_tenant(&run->plan, PHASE_VERIFY))
        return cover_all(inquiry);
    const json_t *tenants = tenant_rows_read(inquiry->scope, inquiry->pg, &run->plan, &run->settings);
    for (size_t i = 0; (inquiry->tenant = json_array_get(tenants, i)); i++)
        if (!cover_all(inquiry))
            return false;
    return tenants != NULL;
}

static enum exit_code verify_run(struct scope *scope, const struct servers *servers, const json_t *run) {
    struct inquiry inquiry = {.scope = scope, .pg = servers_database_of(servers, run)->pg};
    const char *name = describe_run(scope, run);
    if (!inquire(&inquiry, json_get_text(run, "id"))) {
        scope_prefix_error(scope, "%s", name);
        return servers_log_error(scope, EXIT_NOT_SUCCEEDED);
    }
    if (!inquiry.wrong) {
        output_line("%s: @verify finds no wrong row", name);
        return EXIT_FINE;
    }
    output_line("%s: @verify finds %s%s", name,
                describe_amount(scope, inquiry.wrong, "wrong row", "wrong rows"),
                inquiry.wrong > inquiry.listed ? ", of which the first ten are listed" : "");
    return EXIT_NOT_SUCCEEDED;
}

enum exit_code verify_runs(struct scope *scope, const struct servers *servers, const json_t *runs) {
    enum exit_code code = EXIT_FINE;
    for (size_t i = 0; i < json_array_size(runs); i++)
        if (!json_get_flag(json_array_get(runs, i), "active"))
            code = exit_code_worse(code, verify_run(scope, servers, json_array_get(runs, i)));
    return code;
}
