#include "serve/metrics.h"

#include "serve/situation.h"
#include "serve/stalls.sql.h"
#include "store/state.h"
#include "util/json.h"

enum {
    ENDED_RUNS = 100
};

struct family {
    const char *name; // without "backfill_"
    const char *type, *help;
    const char *field; // of a run's report; where that is null there is no sample
    double divisor;
};

// clang-format off
static const struct family run_families[] = {
    {"rows_scanned_total", "counter", "Rows that the run has walked.", "rows_scanned", 1},
    {"rows_changed_total", "counter", "Rows that the run has changed.", "rows_changed", 1},
    {"rows_restored_total", "counter", "Rows that undo has restored.", "rows_restored", 1},
    {"rows_skipped", "gauge", "Rows skipped for an error; a retry lowers it.", "rows_skipped", 1},
    {"rows_expected", "gauge", "Rows that the run is expected to walk.", "total", 1},
    {"batches_total", "counter", "Batches committed by the walk.", "batches", 1},
    {"batch_seconds_total", "counter", "Time spent in those batches.", "batch_seconds", 1},
    {"retries_total", "counter", "Attempts that failed.", "retries", 1},
    {"throttled_seconds_total", "counter", "Time that lanes were held by a throttle or a lock.", "throttled_seconds", 1},
    {"run_progress_ratio", "gauge", "How much of the run is done, from 0 to 1.", "progress", 100},
    {"run_eta_seconds", "gauge", "Time left at the recent rate.", "eta_seconds", 1},
    {"run_stalled_seconds", "gauge", "Time without a batch, while free to move.", "stalled_seconds", 1},
    {"run_lanes", "gauge", "Lanes that are open.", "lanes_open", 1},
    {"run_tenants_failed", "gauge", "Tenants that have failed.", "tenants_failed", 1},
};
// clang-format on

static const char *label(struct scope *scope, const char *name, const char *value) {
    struct text text = {.scope = scope};
    text_format(&text, "%s=\"", name);
    for (const char *byte = value; *byte; byte++) {
        if (*byte == '\n')
            text_add(&text, "\\n");
        else if (*byte == '\\' || *byte == '"')
            text_format(&text, "\\%c", *byte);
        else
            text_add_bytes(&text, byte, 1);
    }
    text_add(&text, "\"");
    return text_string(&text);
}

// Prometheus keeps the label "job" for the scrape's own name.
static const char *run_labels(struct scope *scope, const json_t *run) {
    return scope_format(scope, "%s,%s,%s", label(scope, "database", json_get_text(run, "database")),
                        label(scope, "job_name", json_get_text(run, "job")),
                        label(scope, "run", json_get_text(run, "id")));
}

static void declare(struct text *out, const char *name, const char *type, const char *help) {
    text_format(out, "# HELP backfill_%s %s\n# TYPE backfill_%s %s\n", name, help, name, type);
}

static void sample(struct text *out, const char *name, const char *labels, double value) {
    text_format(out, "backfill_%s{%s} %.15g\n", name, labels, value);
}

static void lone_gauge(struct text *out, const char *name, const char *help, double value) {
    declare(out, name, "gauge", help);
    text_format(out, "backfill_%s %.15g\n", name, value);
}

static void write_family(struct text *out, const struct family *family, const json_t *runs) {
    declare(out, family->name, family->type, family->help);
    for (size_t i = 0; i < json_array_size(runs); i++) {
        const json_t *run = json_array_get(runs, i), *value = json_object_get(run, family->field);
        if (json_is_number(value))
            sample(out, family->name, run_labels(out->scope, run),
                   json_number_value(value) / family->divisor);
    }
}

static void write_states(struct text *out, const json_t *runs) {
    declare(out, "run_state", "gauge", "1 for the state that the run is in, and 0 for the others.");
    for (size_t i = 0; i < json_array_size(runs); i++) {
        const json_t *run = json_array_get(runs, i);
        const char *labels = run_labels(out->scope, run);
        for (enum run_state state = RUN_WAITING; state < RUN_STATE_END; state++)
            sample(out, "run_state",
                   scope_format(out->scope, "%s,state=\"%s\"", labels, run_state_name(state)),
                   run_state_of(run) == state);
    }
}

static void write_servers(struct text *out, const json_t *situation) {
    const json_t *databases = json_object_get(situation, "databases");
    declare(out, "database_up", "gauge", "Whether the database could be read.");
    for (size_t i = 0; i < json_array_size(databases); i++) {
        const json_t *database = json_array_get(databases, i);
        sample(out, "database_up", label(out->scope, "database", json_get_text(database, "name")),
               !json_get_text(database, "error"));
    }
    lone_gauge(out, "redis_up", "Whether Redis could be read.", !json_get_text(situation, "redis_error"));
    lone_gauge(out, "paused", "Whether everything is paused.", json_get_flag(situation, "paused"));
}

static void write_messages(struct text *out, const json_t *messages) {
    const json_t *queues = json_object_get(messages, "queues");
    declare(out, "queue_messages", "gauge", "Messages that wait for a worker.");
    for (size_t i = 0; i < json_array_size(queues); i++) {
        const json_t *queue = json_array_get(queues, i);
        sample(out, "queue_messages", label(out->scope, "queue", json_get_text(queue, "name")),
               json_get_number(queue, "messages"));
    }
    lone_gauge(out, "leased_messages", "Messages that workers hold.", json_get_number(messages, "leased"));
    lone_gauge(out, "retry_messages", "Messages that are postponed.", json_get_number(messages, "retry"));
    lone_gauge(out, "dead_messages", "Entries of the dead list.", json_get_number(messages, "dead"));
}

static double sum_of(const json_t *objects, const char *field) {
    double sum = 0;
    for (size_t i = 0; i < json_array_size(objects); i++)
        sum += json_get_number(json_array_get(objects, i), field);
    return sum;
}

static void write_workers(struct text *out, const json_t *workers) {
    lone_gauge(out, "workers", "Workers that are alive.", (double)json_array_size(workers));
    lone_gauge(out, "worker_slots", "Batches that they can run at once.", sum_of(workers, "concurrency"));
    lone_gauge(out, "worker_slots_busy", "Batches that they are running.", sum_of(workers, "busy"));
}

static void add_stalls(const struct call *call, struct database *database, const json_t *runs) {
    const struct rows *found = pg_query(call->scope, database->pg, stalls_sql);
    if (!found) {
        database_blame(call->scope, database);
        return;
    }
    const json_t *stalls = rows_json(call->scope, found, 0, "stalls");
    for (size_t i = 0; i < json_array_size(runs); i++) {
        json_t *run = json_array_get(runs, i);
        if (servers_database_of(call->servers, run) != database || !json_get_flag(run, "active"))
            continue;
        double seconds = 0;
        if (run_state_of(run) != RUN_PAUSED)
            seconds = json_get_number(stalls, json_get_text(run, "id"));
        json_object_set_new(run, "stalled_seconds", json_real(seconds));
    }
}

struct response metrics_answer(const struct call *call) {
    const json_t *situation = situation_read(
        call->scope, call->servers, (struct report_filter){.latest = true, .ended_limit = ENDED_RUNS});
    const json_t *runs = json_object_get(situation, "runs");
    for (size_t i = 0; i < call->servers->database_count; i++) {
        struct database *database = &call->servers->databases[i];
        if (database_usable(database) && database->has_schema)
            add_stalls(call, database, runs);
    }
    struct text out = {.scope = call->scope};
    write_servers(&out, situation);
    write_states(&out, runs);
    for (size_t i = 0; i < COUNT_OF(run_families); i++)
        write_family(&out, &run_families[i], runs);
    if (!json_get_text(situation, "redis_error")) {
        write_messages(&out, json_object_get(situation, "messages"));
        write_workers(&out, json_object_get(situation, "workers"));
    }
    return (struct response){
        .status = MHD_HTTP_OK, .type = "text/plain; version=0.0.4; charset=utf-8", .body = text_string(&out)};
}
