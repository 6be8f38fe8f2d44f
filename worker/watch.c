#include "watch.h"

#include "queue/progress.h"
#include "store/report.h"
#include "util/clock.h"
#include "util/json.h"
#include "util/log.h"
#include "util/number.h"

enum {
    // For a run that does not move, in case Redis has lost its hash. Many runs take it in turns.
    STILL_REFRESH_MS = 10000,
    STILL_REFRESH_MS_PER_RUN = 1000,
    PROGRESS_LINE_MS = 60000,
};

void watch_init(struct watch *watch, struct redis *redis, struct pg *pg, const char *database) {
    *watch = (struct watch){redis, pg, database, json_object(), json_object()};
}

void watch_free(struct watch *watch) {
    json_decref(watch->runs);
    json_decref(watch->flags);
}

void watch_add(struct watch *watch, const char *run) {
    if (!json_object_get(watch->runs, run))
        json_object_set_new(watch->runs, run, json_pack("{sI}", "logged_ms", (json_int_t)clock_ms()));
}

static void log_flags_missing_from(const struct watch *watch, json_t *flags, const json_t *others,
                                   const char *what) {
    for (void *at = json_object_iter(flags); at; at = json_object_iter_next(flags, at))
        if (!json_object_get(others, json_object_iter_key(at)))
            log_fields(LOG_INFO,
                       json_pack("{ss ss}", "flag", json_object_iter_key(at), "database", watch->database),
                       "%s", what);
}

void watch_log_pauses(struct watch *watch, struct pauses pauses) {
    json_t *flags = json_object();
    for (size_t i = 0; i < pauses.count; i++)
        json_object_set_new(flags, pauses.items[i].flag, json_true());
    log_flags_missing_from(watch, flags, watch->flags, "paused");
    log_flags_missing_from(watch, watch->flags, flags, "resumed");
    json_decref(watch->flags);
    watch->flags = flags;
}

// For each active run, a number that changes when one of its lanes is written or a flag comes or goes.
static json_t *mark_runs(struct scope *scope, struct turns turns, struct pauses pauses) {
    json_t *marks = scope_json(scope, json_object());
    for (size_t i = 0; i < turns.count; i++) {
        const struct turn *turn = &turns.items[i];
        uint32_t mark = (uint32_t)json_get_integer(marks, turn->run);
        const size_t parts[] = {(size_t)turn->lane + 1, (size_t)turn->seq,
                                pauses_holding(scope, pauses, turn->job, turn->run).count};
        for (size_t part = 0; part < COUNT_OF(parts); part++)
            mark = mark * 1000003 + (uint32_t)parts[part];
        json_object_set_new(marks, turn->run, json_integer(mark));
    }
    return marks;
}

static bool refresh(struct scope *scope, struct watch *watch, const char *run, json_t *seen, json_t *mark) {
    int64_t still_ms =
        number_most(STILL_REFRESH_MS, (int64_t)json_object_size(watch->runs) * STILL_REFRESH_MS_PER_RUN);
    if (json_equal(mark, json_object_get(seen, "refreshed_mark")) &&
        clock_ms() - json_get_integer(seen, "refreshed_ms") < still_ms)
        return true;
    bool refreshed;
    if (!progress_keep_fresh(scope, watch->redis, watch->pg, watch->database, run, &refreshed))
        return false;
    if (refreshed) {
        json_object_set(seen, "refreshed_mark", mark);
        json_object_set_new(seen, "refreshed_ms", json_integer(clock_ms()));
    }
    return true;
}

static bool log_progress(struct scope *scope, struct watch *watch, const char *run, json_t *seen,
                         json_t *mark) {
    static const char *const shown[] = {"job",          "database",     "state", "progress",
                                        "rows_scanned", "rows_changed", "rate",  "eta_seconds"};
    if (clock_ms() - json_get_integer(seen, "logged_ms") < PROGRESS_LINE_MS ||
        json_equal(mark, json_object_get(seen, "logged_mark")))
        return true;
    const json_t *runs = report_runs(scope, watch->pg, watch->database, (struct report_filter){.run = run});
    const json_t *report = json_array_get(runs, 0);
    if (json_is_number(json_object_get(report, "rate"))) {
        json_t *fields = json_pack("{ss}", "run", run);
        for (size_t i = 0; i < COUNT_OF(shown); i++)
            json_object_set(fields, shown[i], json_object_get(report, shown[i]));
        log_fields(LOG_INFO, fields, "progress");
    }
    json_object_set(seen, "logged_mark", mark);
    json_object_set_new(seen, "logged_ms", json_integer(clock_ms()));
    return runs != NULL;
}

// A run with no mark has ended, and is forgotten once that has been published.
static bool publish(struct scope *scope, struct watch *watch, const char *run, json_t *seen, json_t *mark) {
    if (mark)
        return refresh(scope, watch, run, seen, mark) && log_progress(scope, watch, run, seen, mark);
    if (!progress_refresh(scope, watch->redis, watch->pg, watch->database, run))
        return false;
    json_object_del(watch->runs, run);
    return true;
}

bool watch_round(struct scope *scope, struct watch *watch, struct turns turns, struct pauses pauses) {
    for (size_t i = 0; i < turns.count; i++)
        watch_add(watch, turns.items[i].run);
    const json_t *marks = mark_runs(scope, turns, pauses);
    struct error failure = {0};
    const char *run;
    json_t *seen;
    void *next;
    json_object_foreach_safe(watch->runs, next, run, seen) {
        if (publish(scope, watch, run, seen, json_object_get(marks, run)))
            continue;
        if (scope->error.kind == ERROR_OUTAGE)
            return false;
        failure = scope->error;
        scope_clear_error(scope);
    }
    scope->error = failure;
    return failure.kind == ERROR_NONE;
}
