#include "engine/gate/signal.h"

#include "engine/cache.h"
#include "util/clock.h"
#include "util/number.h"

#include <inttypes.h>

enum {
    USUAL_VALID_MS = 1000,
    NOT_APPLICABLE_MS = 10000,
    REFUSED_MS = 60000, // each refusal is a line in the server's log
};

struct monitor {
    struct reading reading;
    int64_t read_ms; // 0: never
    bool applies;
    int64_t batches, most_batches; // let through on this reading; 0 for no limit
    int64_t batch_bytes;           // the WAL that the server writes for each of them
};

#define READING(name, type)                                                                                  \
    { #name, &member_##type, offsetof(struct monitor, reading.name) }

static const struct member members[] = {
    READING(reason, text),
    READING(warning, text),
    READING(unseen, text),
    READING(valid_ms, integer),
    READING(position, integer),
    READING(spare_bytes, integer),
    READING(mark, integer),
    READING(mark_ms, integer),
    MEMBER(struct monitor, read_ms, integer),
    MEMBER(struct monitor, applies, flag),
    MEMBER(struct monitor, batches, integer),
    MEMBER(struct monitor, most_batches, integer),
    MEMBER(struct monitor, batch_bytes, integer),
    {0},
};

const char *signal_hidden(struct scope *scope, const char *what) {
    return scope_format(scope, "the role cannot see %s; grant it pg_monitor", what);
}

// Like pg_try, in one round trip.
static bool ask(struct gate_call *call, struct sql *sql, const struct rows **rows) {
    pg_later(call->scope, call->pg, "SAVEPOINT signal");
    *rows = pg_send(call->pg, sql);
    if (pg_query(call->scope, call->pg, "RELEASE signal"))
        return true;
    if (call->scope->error.kind != ERROR_SQL)
        return false;
    *rows = NULL;
    pg_later(call->scope, call->pg, "ROLLBACK TO signal");
    pg_later(call->scope, call->pg, "RELEASE signal");
    return true;
}

static struct sql *query_of(const struct gate_call *call, const struct signal *signal) {
    if (!signal->wants_tables)
        return pg_own(call->scope, call->pg, signal->sql);
    const struct plan *plan = &call->run->plan;
    struct strings tables = strings_copy(call->scope, plan->uses.writes);
    if (plan->table)
        strings_add(call->scope, &tables, plan->table);
    return pg_own(call->scope, call->pg, signal->sql, sql_array(call->scope, tables));
}

static struct reading refused(struct scope *scope) {
    const char *unseen = scope_format(scope, "the server refuses its query: %s", scope->error.message);
    scope_clear_error(scope);
    return (struct reading){.unseen = unseen, .valid_ms = REFUSED_MS};
}

static bool take_reading(struct gate_call *call, const struct signal *signal, struct monitor *monitor,
                         struct reading *out) {
    struct scope *scope = call->scope;
    if (signal->applies && (!monitor->applies || monitor->reading.unseen)) {
        const struct rows *answer = pg_query(scope, call->pg, signal->applies);
        if (!answer)
            return false;
        monitor->applies = text_equal(rows_first(answer), "t");
        *out = (struct reading){.valid_ms = NOT_APPLICABLE_MS};
        if (!monitor->applies)
            return true;
    }
    struct observation seen = {.scope = scope,
                               .settings = &call->run->settings,
                               .previous = monitor->reading,
                               .previous_ms = monitor->read_ms};
    if (!ask(call, query_of(call, signal), &seen.rows))
        return false;
    if (!seen.rows) {
        *out = refused(scope);
        return true;
    }
    seen.now_ms = clock_ms();
    *out = (struct reading){.valid_ms = USUAL_VALID_MS};
    signal->judge(&seen, out);
    return true;
}

// Batches grow, so their number at most doubles from one reading to the next.
static int64_t batches_that_fit(struct monitor *monitor, const struct reading *reading) {
    if (!reading->position)
        return 0;
    if (monitor->batches && monitor->reading.position) {
        int64_t written = reading->position - monitor->reading.position;
        monitor->batch_bytes = number_most(written / monitor->batches, monitor->batch_bytes / 2);
    }
    int64_t fitting = reading->spare_bytes / number_most(monitor->batch_bytes, 1);
    return number_clamp(fitting, 1, number_most(2 * monitor->batches, 1));
}

static bool is_due(const struct monitor *monitor) {
    if (!monitor->read_ms || clock_ms() - monitor->read_ms >= monitor->reading.valid_ms)
        return true;
    return monitor->most_batches && monitor->batches >= monitor->most_batches;
}

// A limit that the user has asked for is not passed over. A default is, as some services hide what it reads.
static void answer_unseen(struct gate_call *call, const struct signal *signal, const struct monitor *monitor,
                          struct reading *reading) {
    struct scope *scope = call->scope;
    if (json_object_get(call->run->given_settings, signal->setting)) {
        reading->reason = scope_format(scope, "%s cannot be checked, as %s; or turn %s off", signal->setting,
                                       reading->unseen, signal->setting);
        return;
    }
    if (text_equal(reading->unseen, monitor->reading.unseen))
        return;
    const char *warning =
        scope_format(scope, "%s cannot hold a run, as %s", signal->setting, reading->unseen);
    gate_warn(call, warning);
    strings_add(scope, &call->lasting_warnings, warning);
}

static bool refresh(struct gate_call *call, const struct signal *signal, struct monitor *monitor) {
    struct reading reading;
    if (!take_reading(call, signal, monitor, &reading))
        return false;
    if (reading.warning && !text_equal(reading.warning, monitor->reading.warning))
        gate_warn(call, reading.warning);
    if (reading.unseen)
        answer_unseen(call, signal, monitor, &reading);
    monitor->most_batches = batches_that_fit(monitor, &reading);
    monitor->batches = 0;
    monitor->reading = reading;
    monitor->read_ms = clock_ms();
    return true;
}

bool signal_check(struct gate_call *call, const struct signal *signal, int64_t limit, struct hold *hold) {
    if (!limit)
        return true;
    struct scope *scope = call->scope;
    const char *topic =
        scope_format(scope, "%s %s %" PRId64, signal->setting, signal->variant ? signal->variant : "", limit);
    const char *key = cache_key(scope, call->pg, call->run->id, topic);
    struct monitor monitor = {0};
    cache_load(scope, key, members, &monitor);
    bool due = is_due(&monitor);
    if (due && !refresh(call, signal, &monitor))
        return false;
    if (monitor.reading.reason)
        *hold = hold_throttled(monitor.reading.reason);
    else
        monitor.batches++;
    if (due || monitor.most_batches)
        cache_store(scope, key, members, &monitor);
    return true;
}
