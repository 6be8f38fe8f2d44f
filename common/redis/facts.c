#include "redis/facts.h"

#include <stdlib.h>
#include <string.h>

static const char *info_field(struct scope *scope, const char *info, const char *name) {
    const char *label = scope_format(scope, "\n%s:", name);
    const char *value = strstr(info, label);
    if (!value)
        return NULL;
    value += strlen(label);
    return scope_copy_bytes(scope, value, strcspn(value, "\r\n"));
}

static void read_version(struct scope *scope, const char *info, struct redis_facts *facts) {
    const char *valkey = info_field(scope, info, "valkey_version");
    const char *version = info_field(scope, info, "redis_version");
    if (!version)
        return;
    if (valkey)
        facts->version = scope_format(scope, "Valkey %s", valkey);
    else
        facts->version = scope_format(scope, "Redis %s", version);
    if (strverscmp(version, "6.2") < 0)
        facts->version_problem =
            scope_format(scope, "%s is too old; upgrade to 6.2 or later", facts->version);
}

// A volatile-* policy drops only keys that expire, and of ours those are timed pauses and ended runs.
static const char *eviction_problem(struct scope *scope, const char *policy) {
    if (!policy || text_equal(policy, "noeviction"))
        return NULL;
    return scope_format(
        scope,
        "Redis's eviction policy is %s, so when it is full it may drop %s, which looks like a "
        "resume; set maxmemory-policy to noeviction",
        policy, text_starts_with(policy, "volatile") ? "a timed pause flag" : "a pause flag");
}

static bool has_hash_tag(const char *prefix) {
    const char *open = strchr(prefix, '{');
    const char *close = open ? strchr(open, '}') : NULL;
    return close && close > open + 1;
}

struct redis_facts redis_facts_parse(struct scope *scope, const char *info, const char *prefix) {
    struct redis_facts facts = {.eviction_policy = info_field(scope, info, "maxmemory_policy")};
    read_version(scope, info, &facts);
    facts.eviction_problem = eviction_problem(scope, facts.eviction_policy);
    if (text_equal(info_field(scope, info, "cluster_enabled"), "1") && !has_hash_tag(prefix))
        facts.cluster_problem =
            "Redis is in cluster mode, so the prefix needs a hash tag; set BACKFILL_PREFIX to {backfill}";
    return facts;
}

bool redis_facts_read(struct scope *scope, struct redis *redis, struct redis_facts *out) {
    const char *info = json_string_value(redis_command(scope, redis, "INFO"));
    if (!info && scope->error.kind == ERROR_OUTAGE)
        return false;
    scope_clear_error(scope);
    *out = redis_facts_parse(scope, info ? info : "", redis_prefix(redis));
    return true;
}
