#include "cli/shards.h"

#include "store/state.h"
#include "util/json.h"

#include <math.h>

static const enum run_state states_by_urgency[] = {RUN_FAILED,    RUN_PARTIAL, RUN_CANCELLED, RUN_PAUSED,
                                                   RUN_THROTTLED, RUN_UNDOING, RUN_RUNNING,   RUN_QUEUED,
                                                   RUN_WAITING,   RUN_UNDONE,  RUN_ACCEPTED,  RUN_SUCCEEDED};

static const char *const counters[] = {"rows_scanned", "rows_changed",  "rows_skipped",
                                       "batches",      "tenants_total", "tenants_done"};

bool shards_any_active(const json_t *runs) {
    for (size_t i = 0; i < json_array_size(runs); i++)
        if (json_get_flag(json_array_get(runs, i), "active"))
            return true;
    return false;
}

bool shards_include(const json_t *runs, const char *database) {
    for (size_t i = 0; i < json_array_size(runs); i++)
        if (text_equal(json_get_text(json_array_get(runs, i), "database"), database))
            return true;
    return false;
}

bool shards_same_work(const json_t *run, const json_t *other) {
    return text_equal(json_get_text(run, "job"), json_get_text(other, "job")) &&
           json_equal(json_object_get(run, "args"), json_object_get(other, "args"));
}

static json_t *group_for(json_t *groups, const json_t *run) {
    for (size_t i = 0; i < json_array_size(groups) && json_get_flag(run, "latest"); i++) {
        const json_t *first = json_array_get(json_array_get(groups, i), 0);
        // Two latest runs on one database work on different tables.
        if (json_get_flag(first, "latest") && shards_same_work(first, run) &&
            !shards_include(json_array_get(groups, i), json_get_text(run, "database")))
            return json_array_get(groups, i);
    }
    json_array_append_new(groups, json_array());
    return json_array_get(groups, json_array_size(groups) - 1);
}

json_t *shards_group(struct scope *scope, const json_t *runs) {
    json_t *groups = scope_json(scope, json_array());
    for (size_t i = 0; i < json_array_size(runs); i++)
        json_array_append(group_for(groups, json_array_get(runs, i)), json_array_get(runs, i));
    return groups;
}

static const char *most_urgent_state(const json_t *runs) {
    size_t rank = 0;
    for (; rank + 1 < COUNT_OF(states_by_urgency); rank++)
        for (size_t i = 0; i < json_array_size(runs); i++)
            if (run_state_of(json_array_get(runs, i)) == states_by_urgency[rank])
                return run_state_name(states_by_urgency[rank]);
    return run_state_name(states_by_urgency[rank]);
}

static bool has(const json_t *run, const char *field) {
    return json_is_number(json_object_get(run, field));
}

// Weighted by size, and unknown if that of any shard is.
static json_t *overall_progress(const json_t *runs) {
    double done = 0;
    double size = 0;
    bool complete = true;
    for (size_t i = 0; i < json_array_size(runs); i++) {
        const json_t *run = json_array_get(runs, i);
        if (!has(run, "progress"))
            return json_null();
        double weight = fmax(1, fmax(json_get_number(run, "total"), json_get_number(run, "rows_scanned")));
        done += weight * json_get_number(run, "progress");
        size += weight;
        complete = complete && json_get_number(run, "progress") >= 100;
    }
    if (complete)
        return json_real(100);
    return json_real(fmin(99.9, done / size));
}

// That of the slowest shard.
static json_t *overall_eta(const json_t *runs) {
    int64_t longest = 0;
    for (size_t i = 0; i < json_array_size(runs); i++) {
        const json_t *run = json_array_get(runs, i);
        if (json_get_flag(run, "active") && !has(run, "eta_seconds"))
            return json_null();
        if (json_get_integer(run, "eta_seconds") > longest)
            longest = json_get_integer(run, "eta_seconds");
    }
    if (!longest)
        return json_null();
    return json_integer(longest);
}

json_t *shards_sum(struct scope *scope, const json_t *runs) {
    const json_t *first = json_array_get(runs, 0);
    json_t *sum =
        scope_json(scope, json_pack("{sO sO ss so so}", "job", json_object_get(first, "job"), "args",
                                    json_object_get(first, "args"), "state", most_urgent_state(runs),
                                    "progress", overall_progress(runs), "eta_seconds", overall_eta(runs)));
    for (size_t i = 0; i < json_array_size(runs); i++) {
        const json_t *run = json_array_get(runs, i);
        for (size_t j = 0; j < COUNT_OF(counters); j++)
            if (has(run, counters[j]))
                json_object_set_new(
                    sum, counters[j],
                    json_integer(json_get_integer(sum, counters[j]) + json_get_integer(run, counters[j])));
        if (has(run, "rate"))
            json_object_set_new(sum, "rate",
                                json_real(json_get_number(sum, "rate") + json_get_number(run, "rate")));
    }
    return sum;
}
