#include "checkup.h"

#include "cli/describe.h"
#include "cli/survey.h"
#include "queue/copies.h"
#include "queue/flags.h"
#include "queue/queue.h"
#include "queue/roster.h"
#include "redis/facts.h"
#include "redis/url.h"
#include "util/json.h"

static void check_trust(struct checkup *checkup, const struct redis *redis) {
    enum redis_trust trust = redis_url_of(redis)->trust;
    if (trust == TRUST_ANY_SERVER)
        checkup_note(
            checkup, VERDICT_WARNING,
            "the URL turns off the check of Redis's certificate (ssl_cert_reqs=none), so another server "
            "could pose as it and learn the password; if you have its CA, set BACKFILL_REDIS_CA instead");
    else if (trust == TRUST_ANY_NAME)
        checkup_note(
            checkup, VERDICT_WARNING,
            "the URL turns off the check of the name in Redis's certificate (ssl_check_hostname=false), so "
            "any server with a certificate from the same CA could pose as it");
}

static void check_copies(struct checkup *checkup, struct redis *redis) {
    struct scope *scope = checkup->scope;
    struct instance *ours = NULL;
    size_t count = 0;
    for (size_t i = 0; i < checkup->servers->database_count; i++) {
        const struct database *database = &checkup->servers->databases[i];
        if (!database_usable(database) || !database->has_schema)
            continue;
        const struct rows *rows = copies_ask(scope, database->pg);
        if (pg_flush(scope, database->pg) && rows->count)
            *SCOPE_PUSH(scope, ours, count) = copies_instance(rows);
    }
    scope_clear_error(scope); // the checks of the database report it
    struct copy copy;
    if (!copies_find(scope, redis, ours, count, &copy))
        checkup_note(checkup, VERDICT_WARNING, "%s", scope->error.message);
    else if (copy.name)
        checkup_note(
            checkup, VERDICT_WARNING,
            "a restored copy and its original share this Redis: workers of the other database, \"%s\", used "
            "it %lld s ago. Each takes the other's messages and pauses, so give the copy its own REDIS_URL "
            "or BACKFILL_PREFIX. If the other is gone, as after a failover, this clears within an hour",
            copy.name, (long long)copy.seen_ms_ago / 1000);
}

static bool check_server(struct checkup *checkup, struct redis *redis) {
    struct redis_facts facts;
    if (!redis_facts_read(checkup->scope, redis, &facts)) {
        checkup_note(checkup, VERDICT_UNREACHABLE, "%s; check REDIS_URL", checkup->scope->error.message);
        return false;
    }
    if (facts.version_problem)
        checkup_note(checkup, VERDICT_PROBLEM, "%s", facts.version_problem);
    else if (facts.version)
        checkup_note(checkup, VERDICT_OK, "%s at %s", facts.version, redis_name(redis));
    else
        checkup_note(
            checkup, VERDICT_WARNING,
            "the user may not run INFO, so the version and the eviction policy are unknown; allow +info");
    if (facts.eviction_problem)
        checkup_note(checkup, VERDICT_WARNING, "%s", facts.eviction_problem);
    else if (facts.eviction_policy)
        checkup_note(checkup, VERDICT_OK, "the eviction policy is %s", facts.eviction_policy);
    if (facts.cluster_problem)
        checkup_note(checkup, VERDICT_PROBLEM, "%s", facts.cluster_problem);
    return !facts.cluster_problem;
}

// The dead list also has a message for each run that has failed, which `status` shows better.
static int64_t count_unreadable(struct scope *scope, struct redis *redis) {
    const char *key = scope_format(scope, "%s:dead", redis_prefix(redis));
    const json_t *entries = redis_command(scope, redis, "LRANGE", key, "0", "-1");
    int64_t count = 0;
    for (size_t i = 0; i < json_array_size(entries); i++)
        count += !json_object_get(json_parse(scope, json_string_value(json_array_get(entries, i))), "run");
    return count;
}

static bool check_keys(struct checkup *checkup, struct redis *redis, struct roster *roster) {
    struct scope *scope = checkup->scope;
    const char *prefix = redis_prefix(redis);
    struct queue_depths depths;
    struct pauses pauses;
    if (!queue_depths(scope, redis, &depths) || !flags_list(scope, redis, NULL, &pauses) ||
        !roster_list(scope, redis, roster)) {
        checkup_note(checkup, VERDICT_PROBLEM, "%s; the user needs scripts, and the keys %s:*",
                     scope->error.message, prefix);
        return false;
    }
    checkup_note(checkup, VERDICT_OK, "scripts run on the keys %s:*", prefix);
    int64_t unreadable = depths.dead ? count_unreadable(scope, redis) : 0;
    if (unreadable)
        checkup_note(
            checkup, VERDICT_WARNING,
            "the dead list holds %s that no worker could read; see LRANGE %s:dead 0 -1, and empty it with DEL %s:dead",
            describe_amount(scope, unreadable, "message", "messages"), prefix, prefix);
    if (pauses.count)
        checkup_note(checkup, VERDICT_WARNING, "everything is paused; `backfillctl resume` lifts that");
    return true;
}

static void check_coverage(struct checkup *checkup, struct roster roster) {
    const struct servers *servers = checkup->servers;
    for (size_t i = 0; i < servers->database_count; i++) {
        const struct database *database = &servers->databases[i];
        if (!database->same_as && !survey_is_served(servers, roster, database, "default"))
            checkup_note(checkup, VERDICT_WARNING,
                         "no worker takes queue default of database %s; check their --queues and databases",
                         database->name);
    }
    for (size_t i = 0; i < json_array_size(checkup->runs); i++) {
        const json_t *run = json_array_get(checkup->runs, i);
        const char *queue = json_get_text(json_object_get(run, "settings"), "queue");
        if (json_get_flag(run, "active") &&
            !survey_is_served(servers, roster, servers_database_of(servers, run), queue))
            checkup_note(checkup, VERDICT_PROBLEM,
                         "no worker takes %s; start one for its database with --queues %s",
                         describe_run(checkup->scope, run), queue);
    }
}

static void check_workers(struct checkup *checkup, struct roster roster) {
    for (size_t i = 0; i < roster.count; i++) {
        const struct roster_entry *worker = &roster.items[i];
        if (text_equal(worker->version, BACKFILL_VERSION))
            checkup_note(checkup, VERDICT_OK, "%s takes queues %s; %d of %d batches in flight", worker->id,
                         strings_join(checkup->scope, worker->queues, ", "), worker->busy,
                         worker->concurrency);
        else
            checkup_note(checkup, VERDICT_WARNING, "%s is release %s, and this is %s; upgrade the older",
                         worker->id, worker->version, BACKFILL_VERSION);
    }
    if (roster.count)
        check_coverage(checkup, roster);
    else
        checkup_note(
            checkup, VERDICT_PROBLEM,
            "no worker is listening; start backfill-worker with the same REDIS_URL and BACKFILL_PREFIX");
}

void checkup_queue(struct checkup *checkup) {
    struct redis *redis = checkup->servers->redis;
    struct roster roster;
    checkup->subject = "redis";
    check_trust(checkup, redis);
    if (!check_server(checkup, redis) || !check_keys(checkup, redis, &roster))
        return;
    check_copies(checkup, redis);
    checkup->subject = "workers";
    check_workers(checkup, roster);
    for (size_t i = 0; i < checkup->servers->database_count; i++)
        if (database_usable(&checkup->servers->databases[i]))
            checkup_connections(checkup, &checkup->servers->databases[i], roster);
}
