#include "checkup.h"

#include "cli/describe.h"
#include "cli/survey.h"
#include "queue/flags.h"
#include "queue/queue.h"
#include "queue/roster.h"
#include "redis/facts.h"
#include "util/json.h"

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
    if (depths.dead)
        checkup_note(checkup, VERDICT_WARNING,
                     "the dead list holds %s; read it with LRANGE %s:dead 0 9, and empty it with DEL",
                     describe_amount(scope, depths.dead, "message", "messages"), prefix);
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
    if (!check_server(checkup, redis) || !check_keys(checkup, redis, &roster))
        return;
    checkup->subject = "workers";
    check_workers(checkup, roster);
}
