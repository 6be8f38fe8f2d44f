#include "dry_run/probes.h"

#include "dry_run/base_table.h"
#include "dry_run/sample.h"

#include "batch/tenant_rows.h"
#include "source/source.h"
#include "util/clock.h"
#include "util/json.h"
#include "util/number.h"

#include <math.h>

enum {
    PLACES = 40,
    SMALL_ROWS = 10000,  // up to here, every row is tried
    MOST_CHANGES = 1000, // in one place: each leaves a dead row behind
    SPARED = 10,         // no more than one row in so many of a big table is tried
    FEWEST_ROWS = 20,
    MOST_BASE_ROWS = 10000, // that a query is asked about in one place
    MOST_COUNTED = 100000,
    // What a program does is not rolled back, so it gets little.
    COMMAND_ROWS = 100,
    COMMAND_PLACES = 5,
    STRIDE = 23, // a prime near PLACES / 1.618, so that the places stay spread out if the time is up early
};

static size_t nth_place(size_t turn, size_t count) {
    return count % STRIDE ? turn * STRIDE % count : turn;
}

static size_t place_count(const struct trial *trial) {
    return trial->run.plan.job.command ? COMMAND_PLACES : PLACES;
}

static int64_t row_budget(const struct trial *trial) {
    return trial->run.plan.job.command ? COMMAND_ROWS : SMALL_ROWS;
}

static void forecast(struct trial *trial, struct cost cost, double times) {
    cost_add(SCOPE_PUSH(trial->scope, trial->forecasts, trial->forecast_count), cost, times);
}

static bool count_rows(struct trial *trial, const json_t *tenant, int64_t *total) {
    struct batch batch = {.scope = trial->scope,
                          .pg = trial->pg,
                          .plan = &trial->run.plan,
                          .jobs_folder = trial->jobs_folder,
                          .tenant = tenant};
    const struct source *source = source_open(&batch);
    if (source->sequential) {
        trial->guessed = true;
        return source->count(&batch, total);
    }
    struct walk walk = batch.walk;
    bool counted;
    if (!walk_narrow(trial->scope, &walk, &batch.range, MOST_COUNTED, total, &counted))
        return false;
    trial->guessed |= !counted;
    int64_t planned = 0;
    if (!counted && !walk_estimate(trial->scope, &walk, &planned))
        return false;
    *total = number_most(planned, *total);
    return true;
}

// The rows of the job, or of one of `peers` tenants, from the first key on.
static bool probe_from_start(struct trial *trial, const json_t *tenant, int64_t most_rows, double peers) {
    struct stretch stretch = {.tenant = tenant, .most_rows = most_rows};
    struct stretch nulls = {.tenant = tenant, .most_rows = most_rows, .rest.nulls = true};
    const struct plan *plan = &trial->run.plan;
    if (!sample_stretch(trial, &stretch) ||
        (stretch.finished && plan->key_nullable && (!plan->table || plan->generated) &&
         !sample_stretch(trial, &nulls)))
        return false;
    cost_add(&stretch.cost, nulls.cost, 1);
    trial->complete &= stretch.finished;
    if (stretch.finished)
        forecast(trial, stretch.cost, peers);
    if (stretch.finished || stretch.cost.scanned == 0)
        return true;
    int64_t total;
    trial_begin(trial, trial->scope);
    if (!trial_end(trial, trial->scope, count_rows(trial, tenant, &total)))
        return false;
    forecast(trial, stretch.cost, peers * fmax(1, (double)total / stretch.cost.scanned));
    return true;
}

static bool probe_tenants(struct trial *trial, const json_t *tenants, bool small) {
    size_t all = json_array_size(tenants);
    size_t count = (size_t)number_least((int64_t)all, (int64_t)place_count(trial));
    int64_t budget = row_budget(trial);
    if (count && (!small || trial->run.plan.job.command))
        budget /= (int64_t)count;
    for (size_t turn = 0; turn < count && sample_may_go_on(trial); turn++)
        if (!probe_from_start(trial, json_array_get(tenants, nth_place(turn, count) * all / count), budget,
                              (double)all))
            return false;
    trial->complete &= trial->forecast_count == all;
    return true;
}

// As near to a real batch as is fair to the table.
static int64_t rows_for_place(const struct trial *trial, int64_t base_table_rows) {
    if (trial->run.plan.job.command)
        return COMMAND_ROWS / COMMAND_PLACES;
    double match = (trial->sampled.changed + 1) / (trial->sampled.scanned + 1);
    double rows = fmin(MOST_CHANGES / match, (double)base_table_rows / (SPARED * PLACES));
    return llround(fmax(FEWEST_ROWS, fmin(rows, (double)pace_size(&trial->pace, &trial->run.settings))));
}

// A query that seldom matches would otherwise read on to the end of the table.
static bool bound_stretch(const struct trial *trial, struct range *range, int64_t base_table_rows) {
    struct walk walk = base_table_walk(trial);
    int64_t most = llround(fmin(MOST_BASE_ROWS, (double)base_table_rows / (SPARED * PLACES) + 1));
    int64_t count;
    bool whole;
    trial_begin(trial, trial->scope);
    return trial_end(trial, trial->scope, walk_narrow(trial->scope, &walk, range, most, &count, &whole));
}

static bool count_covered(const struct trial *trial, struct range range, int64_t *count) {
    struct walk walk = base_table_walk(trial);
    trial_begin(trial, trial->scope);
    return trial_end(trial, trial->scope, walk_count(trial->scope, &walk, &range, count));
}

static bool probe_place(struct trial *trial, struct strings key, const json_t *tenant,
                        int64_t base_table_rows) {
    const struct plan *plan = &trial->run.plan;
    struct stretch stretch = {
        .tenant = tenant, .rest.after = key, .most_rows = rows_for_place(trial, base_table_rows)};
    bool walks_base_table = plan->table || plan->job.snapshot;
    if ((!walks_base_table && !bound_stretch(trial, &stretch.rest, base_table_rows)) ||
        !sample_stretch(trial, &stretch))
        return false;
    struct range passed = {.after = key, .through = stretch.rest.after};
    if (stretch.finished)
        passed.through = stretch.rest.through;
    int64_t covered = 0;
    if (!walks_base_table && !count_covered(trial, passed, &covered))
        return false;
    double rows = (double)covered;
    if (plan->job.kind != JOB_QUERY || walks_base_table)
        rows = fmax(rows, stretch.cost.scanned);
    if (rows > 0)
        forecast(trial, stretch.cost, (double)base_table_rows / rows);
    return true;
}

static const json_t *find_tenant(const struct plan *plan, const json_t *tenants, const char *value) {
    size_t index = 0;
    while (
        index < json_array_size(tenants) &&
        !text_equal(json_get_text(json_array_get(tenants, index), plan->tenants.columns.items->name), value))
        index++;
    return json_array_get(tenants, index);
}

static bool probe_across(struct trial *trial, const json_t *tenants, int64_t base_table_rows) {
    const struct rows *keys = base_table_spread(trial, (int64_t)place_count(trial));
    trial->complete = false;
    for (size_t turn = 0; keys && turn < keys->count && sample_may_go_on(trial); turn++) {
        struct strings key = {keys->items[nth_place(turn, keys->count)], keys->width - 1};
        const json_t *tenant = find_tenant(&trial->run.plan, tenants, key.items[key.count]);
        if (tenants && !tenant)
            forecast(trial, (struct cost){0}, 0);
        else if (!probe_place(trial, key, tenant, base_table_rows))
            return false;
    }
    return keys != NULL;
}

bool probes_take(struct trial *trial) {
    const struct plan *plan = &trial->run.plan;
    const json_t *tenants = NULL;
    int64_t base_table_rows;
    trial->deadline_ms = clock_ms() + trial->sampling_ms;
    trial->complete = true;
    if (plan->step.kind == STEP_STATEMENT)
        return probe_from_start(trial, NULL, 1, 1);
    if (!base_table_find(trial) || !base_table_count(trial, &base_table_rows) ||
        (plan->tenants.columns.count &&
         !(tenants = tenant_rows_read(trial->scope, trial->pg, plan, &trial->run.settings))))
        return false;
    bool small = base_table_rows <= SMALL_ROWS;
    bool few_tenants = json_array_size(tenants) <= PLACES;
    if (tenants && (!plan->tenants.field || !base_table_rows || (small && few_tenants)))
        return probe_tenants(trial, tenants, small && plan->tenants.field);
    if (tenants || !small)
        return probe_across(trial, tenants, base_table_rows);
    // One row more than there can be, so that the end is seen.
    return probe_from_start(trial, NULL, row_budget(trial) + !plan->job.command, 1);
}
