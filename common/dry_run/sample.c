#include "dry_run/sample.h"

#include "batch/row_name.h"
#include "dry_run/activity.h"
#include "dry_run/preview.h"
#include "source/source.h"

#include "engine/recovery/policy.h"
#include "util/clock.h"
#include "util/json.h"
#include "util/number.h"

enum {
    MOST_BAD_ROWS = 5,
    REPEAT_EVERY = 8, // of the batches that change rows
};

static double lap_ms(int64_t *since_us) {
    int64_t start_us = *since_us;
    *since_us = clock_us();
    return (double)(*since_us - start_us) / 1000;
}

static bool begin(const struct trial *trial, struct batch *batch, struct activity *before) {
    struct transaction transaction = batch_transaction(batch->plan, batch->settings);
    transaction.repeatable_read = true;
    pg_begin(batch->scope, trial->pg, transaction);
    return activity_read(trial, batch, before);
}

static bool update(struct batch *batch) {
    if (!batch->pair->update(batch))
        return false;
    pg_check_constraints(batch->scope, batch->pg);
    return pg_flush(batch->scope, batch->pg);
}

// As in a real run, no transaction is open while a program runs.
static bool measure(struct trial *trial, struct batch *batch, struct cost *cost) {
    const struct pair *pair = batch->pair;
    struct activity before;
    struct activity after;
    if (!begin(trial, batch, &before))
        return false;
    int64_t since_us = clock_us();
    if (!pair->query(batch))
        return false;
    cost->database_ms = lap_ms(&since_us);
    if (batch->scanned && pair->transform) {
        pg_rollback(batch->scope, batch->pg);
        if (!pair->transform(batch) || !begin(trial, batch, &before))
            return false;
        cost->command_ms = lap_ms(&since_us);
    }
    if (batch->scanned && !update(batch))
        return false;
    cost->database_ms += lap_ms(&since_us);
    if (!activity_read(trial, batch, &after))
        return false;
    cost->scanned = (double)batch->scanned;
    cost->changed = (double)batch->changed;
    cost->wal_bytes = (double)(after.wal_position - before.wal_position);
    return activity_note(trial, batch, &before, &after);
}

// The first change of a page logs all of it, which a sample meets far more often than a run does. Doing the
// batch again shows the rest. Other sessions can only add to the figure, so the least is the best.
static void weigh_records(struct trial *trial, struct batch again) {
    struct activity before;
    struct activity after;
    double changed = (double)again.changed;
    bool done = begin(trial, &again, &before) && update(&again) && activity_read(trial, &again, &after);
    if (!trial_end(trial, again.scope, done))
        return;
    double bytes = (double)(after.wal_position - before.wal_position) / changed;
    if (trial->record_bytes == 0 || bytes < trial->record_bytes)
        trial->record_bytes = bytes;
}

static void pass(struct trial *trial, struct stretch *stretch, const struct batch *batch) {
    pace_pass(&trial->pace, batch->scanned, batch->whole);
    stretch->finished = batch->whole;
    stretch->rest.after = strings_copy(trial->scope, batch->range.through);
}

static void count(struct trial *trial, struct stretch *stretch, const struct batch *batch, struct cost cost) {
    cost_add(&stretch->cost, cost, 1);
    cost_add(&trial->sampled, cost, 1);
    trial->batches += batch->scanned > 0;
    pace_learn(&trial->pace, batch->settings,
               (struct timing){batch->scanned, cost.database_ms, cost.command_ms, 0});
    if (batch->changed && trial->batches_changing++ % REPEAT_EVERY == 0) {
        if (trial->wal_visible)
            weigh_records(trial, *batch);
        if (!json_array_size(trial->examples))
            preview_batch(trial, batch);
    }
    pass(trial, stretch, batch);
}

static void note_bad_row(struct trial *trial, struct stretch *stretch, const struct batch *batch) {
    const struct error *error = &batch->scope->error;
    struct row_name row = row_name_of(batch);
    json_t *key = json_object();
    for (size_t i = 0; i < row.values.count; i++)
        json_object_set_new(key, row.key.count ? row.key.items[i].name : "row number",
                            json_from_text(row.values.items[i]));
    json_array_append_new(trial->bad_rows, json_pack("{so ss? so}", "key", key, "sqlstate",
                                                     *error->sqlstate ? error->sqlstate : NULL, "message",
                                                     json_from_text(error->message)));
    pass(trial, stretch, batch);
    trial->pace.narrowing.suspect = 0;
}

// A sample waits for nobody, and lists a bad row where a run might fail.
static bool respond(struct trial *trial, struct stretch *stretch, const struct batch *batch) {
    const struct error *error = &batch->scope->error;
    struct failure failure = failure_of(error, batch);
    enum response response = policy_decide(failure, (struct allowance){.skip = true}).response;
    if (response == RESPONSE_WAIT || failure.fault == FAULT_CONFLICT) {
        trial->given_way++;
        stretch->most_rows = 0;
    } else if (response == RESPONSE_NARROW) {
        policy_narrow(failure, batch->settings, &trial->pace);
    } else if (response == RESPONSE_SKIP) {
        note_bad_row(trial, stretch, batch);
    } else {
        return scope_fail(trial->scope, error->kind == ERROR_SQL ? ERROR_FAILED : error->kind,
                          "a sample batch failed: %s", error->message);
    }
    return true;
}

static bool take_batch(struct trial *trial, struct stretch *stretch, struct scope *scope) {
    int64_t limit = pace_limit(&trial->pace, &trial->run.settings);
    int64_t room = stretch->most_rows - (int64_t)stretch->cost.scanned;
    struct batch batch = {.scope = scope,
                          .pg = trial->pg,
                          .plan = &trial->run.plan,
                          .settings = &trial->run.settings,
                          .jobs_folder = trial->jobs_folder,
                          .tenant = stretch->tenant,
                          .range = stretch->rest,
                          .limit = number_least(limit, room)};
    source_open(&batch);
    struct cost cost = {0};
    if (!trial_end(trial, scope, measure(trial, &batch, &cost)))
        return respond(trial, stretch, &batch);
    count(trial, stretch, &batch, cost);
    return true;
}

bool sample_may_go_on(const struct trial *trial) {
    return clock_ms() < trial->deadline_ms && json_array_size(trial->bad_rows) < MOST_BAD_ROWS;
}

// A bad row is tracked down even when the time is up.
bool sample_stretch(struct trial *trial, struct stretch *stretch) {
    bool going;
    trial->pace.narrowing.suspect = 0;
    do {
        struct scope scope = {0};
        going = take_batch(trial, stretch, &scope);
        scope_free(&scope);
    } while (going && !stretch->finished && stretch->cost.scanned < (double)stretch->most_rows &&
             (trial->pace.narrowing.suspect || sample_may_go_on(trial)));
    return going;
}
