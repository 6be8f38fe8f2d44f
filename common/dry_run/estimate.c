#include "dry_run/estimate.h"

#include "catalog/relation.h"
#include "engine/stripes/stripes.h"

#include <math.h>

// What rolled-back batches cannot show, as measured on demo/posts.sql: the shares of time and of WAL records
// that are left with stripes, and the cost of a commit and of @undo.
static const double striped_time = 0.5, striped_records = 0.3;
static const double commit_ms = 2, undo_time = 1.3, undo_row_bytes = 100;
// The share of its time that a sample loses, if nearly all its WAL is page images that a run would not write.
static const double first_touch_time = 0.3;
// How far off a count of rows can be: from a sample of pages, and from the planner.
static const double sampled_error = 0.05, guessed_factor = 3;

struct figure {
    double estimate, low, high;
};

static double doubt_factor(const struct trial *trial) {
    return trial->guessed ? guessed_factor : 1;
}

static struct cost mean_cost(const struct trial *trial) {
    struct cost mean = {0};
    for (size_t i = 0; i < trial->forecast_count; i++)
        cost_add(&mean, trial->forecasts[i], 1 / (double)trial->forecast_count);
    return mean;
}

static double rows_in(struct cost cost, bool changed) {
    return changed ? cost.changed : cost.scanned;
}

// Two standard errors either way. Samples that changed nothing still leave room for a few rows in each
// sample's worth.
static struct figure rows_figure(const struct trial *trial, struct cost mean, bool changed) {
    double rows = rows_in(mean, changed);
    if (trial->complete)
        return (struct figure){rows, rows, rows};
    double count = (double)trial->forecast_count;
    double squares = 0;
    for (size_t i = 0; i < trial->forecast_count; i++)
        squares += pow(rows_in(trial->forecasts[i], changed) - rows, 2);
    double error = 2 * sqrt(squares / fmax(1, count - 1) / count) + sampled_error * rows;
    double unseen = 0;
    if (changed)
        unseen = 3 * mean.scanned / fmax(1, trial->sampled.scanned);
    double factor = doubt_factor(trial);
    return (struct figure){rows, fmax(0, rows - error) / factor, (rows + fmax(error, unseen)) * factor};
}

static bool expects_stripes(const struct trial *trial) {
    struct pace seen = {.striping = {.match = trial->sampled.changed / fmax(1, trial->sampled.scanned),
                                     .hot = (double)trial->hot / fmax(1, (double)trial->updated)}};
    return !trial->complete && !trial->hot_prevented && stripes_possible(&trial->run) &&
           stripes_could_pay(&seen);
}

struct wal {
    double records, images;
};

// A page is logged whole just once after each checkpoint.
static struct wal split_wal(const struct trial *trial, struct cost mean, double written_bytes) {
    double records = fmin(mean.wal_bytes, trial->record_bytes * mean.changed);
    if (mean.changed <= 0)
        return (struct wal){records, 0};
    return (struct wal){records, fmin(mean.wal_bytes - records, written_bytes)};
}

// Lanes help as far as the server has room for them, which only a run can tell.
static struct figure time_figure(const struct trial *trial, struct cost mean, struct wal wal) {
    const struct settings *settings = &trial->run.settings;
    const struct job *job = &trial->run.plan.job;
    bool one_lane = trial->run.plan.batches.one_lane || (job->kind == JOB_C && !trial->run.plan.table);
    double lanes = one_lane ? 1 : (double)settings->lanes;
    double batches = mean.scanned / (double)pace_size(&trial->pace, settings);
    double spared = 0;
    if (mean.changed > 0 && mean.wal_bytes > 0)
        spared = 1 - (wal.records + wal.images) / mean.wal_bytes;
    double work_ms = mean.database_ms * (1 - first_touch_time * spared);
    if (job->undo)
        work_ms *= undo_time;
    double saved_ms = 0;
    if (expects_stripes(trial))
        saved_ms = work_ms * (1 - striped_time);
    double plain_ms = work_ms + mean.command_ms + batches * commit_ms;
    double rest_ms = batches * (double)settings->sleep_ms / lanes + (double)trial->snapshot_ms;
    double rate_ms = 0;
    if (settings->max_rate)
        rate_ms = 1000 * mean.scanned / (double)settings->max_rate;
    double factor = doubt_factor(trial);
    double best_ms = fmax(rate_ms, (plain_ms - saved_ms) / sqrt(lanes) + rest_ms);
    double low_ms = fmax(rate_ms, (plain_ms - saved_ms - mean.command_ms) / lanes / 1.5 + rest_ms);
    double high_ms = 1.25 * fmax(rate_ms, plain_ms + rest_ms);
    return (struct figure){best_ms / 1000, low_ms / 1000 / factor, high_ms / 1000 * factor};
}

static bool read_written_bytes(const struct trial *trial, double *bytes) {
    const char *table;
    json_t *kinds;
    json_object_foreach(trial->writes, table, kinds) {
        const struct rows *size =
            pg_query(trial->scope, trial->pg,
                     RELATION_TREE "SELECT sum(pg_total_relation_size(oid)) AS bytes FROM tree", table);
        if (!size)
            return false;
        *bytes += rows_number(size, 0, "bytes");
    }
    return true;
}

// The upper end allows for a checkpoint on the way.
static struct figure wal_figure(const struct trial *trial, struct cost mean, struct wal wal) {
    double kept = 0;
    if (trial->run.plan.job.undo)
        kept = undo_row_bytes * mean.changed;
    double least = wal.records + kept;
    if (expects_stripes(trial))
        least = wal.records * striped_records + kept;
    double factor = doubt_factor(trial);
    return (struct figure){least + wal.images, 0.8 * least / factor,
                           1.2 * (wal.records + kept + 2 * wal.images) * factor};
}

static void add_figure(json_t *report, const char *name, struct figure figure) {
    json_object_set_new(report, name,
                        json_pack("{sI sI sI}", "estimate", llround(figure.estimate), "low",
                                  llround(figure.low), "high", llround(figure.high)));
}

bool estimate_add(struct trial *trial, json_t *report) {
    if (!trial->forecast_count && !trial->complete) {
        json_object_update_new(
            report, json_pack("{sn sn sn sn}", "rows_scanned", "rows_changed", "seconds", "wal_bytes"));
        return true;
    }
    double written_bytes = 0;
    trial_begin(trial, trial->scope);
    if (!trial_end(trial, trial->scope, read_written_bytes(trial, &written_bytes)))
        return false;
    struct cost mean = mean_cost(trial);
    struct wal wal = split_wal(trial, mean, written_bytes);
    struct figure time = time_figure(trial, mean, wal);
    add_figure(report, "rows_scanned", rows_figure(trial, mean, false));
    add_figure(report, "rows_changed", rows_figure(trial, mean, true));
    json_object_set_new(report, "seconds",
                        json_pack("{sf sf sf}", "estimate", round(time.estimate * 1000) / 1000, "low",
                                  round(time.low * 1000) / 1000, "high", round(time.high * 1000) / 1000));
    if (trial->wal_visible)
        add_figure(report, "wal_bytes", wal_figure(trial, mean, wal));
    else
        json_object_set_new(report, "wal_bytes", json_null());
    return true;
}
