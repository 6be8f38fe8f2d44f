// backfillctl prune.
#include "commands.h"
#include "target.h"

#include "cli/describe.h"
#include "cli/output.h"
#include "control/take_back.h"
#include "queue/progress.h"
#include "store/prune.h"
#include "util/json.h"
#include "util/quantity.h"

#include <string.h>
#include <strings.h>
#include <unistd.h>

struct victim {
    const json_t *run;
    struct remains remains;
    bool is_on_tables; // it is a migration's run that has not been taken back
};

struct victims {
    struct victim *items;
    size_t count;
};

static const char *describe_loss(struct scope *scope, const struct victim *victim) {
    const struct remains *remains = &victim->remains;
    struct strings parts = {0};
    bool undone = run_state_of(victim->run) == RUN_UNDONE;
    if (victim->is_on_tables)
        strings_add(scope, &parts,
                    "triggers, logs and unfinished indexes, so that it can no longer be retried");
    if (remains->undo_bytes >= 0)
        strings_add(scope, &parts,
                    scope_format(scope, "undo data (%s)%s", quantity_print_bytes(scope, remains->undo_bytes),
                                 undone ? "" : ", so that it can no longer be undone"));
    if (remains->snapshot_bytes >= 0)
        strings_add(scope, &parts,
                    scope_format(scope, "snapshot (%s), so that it can no longer be retried",
                                 quantity_print_bytes(scope, remains->snapshot_bytes)));
    if (remains->superseded)
        strings_add(scope, &parts, "whole record, as a later run has taken its place");
    return parts.count ? strings_join(scope, parts, "; its ") : "rate samples only";
}

static bool find_victims(struct scope *scope, const struct target *target, int64_t age_ms,
                         struct victims *out) {
    for (size_t i = 0; i < json_array_size(target->runs); i++) {
        struct victim victim = {.run = json_array_get(target->runs, i)};
        struct pg *pg = servers_database_of(&target->servers, victim.run)->pg;
        const char *id = json_get_text(victim.run, "id");
        if (!prune_find(scope, pg, id, age_ms, &victim.remains) ||
            (victim.remains.ended_at && !take_back_is_due(scope, pg, id, &victim.is_on_tables)))
            return false;
        if (victim.is_on_tables)
            victim.remains.run = id;
        if (!victim.remains.run)
            continue;
        *SCOPE_PUSH(scope, out->items, out->count) = victim;
        output_line("%s, %s: its %s", describe_run(scope, victim.run), json_get_text(victim.run, "state"),
                    describe_loss(scope, &victim));
    }
    return true;
}

static bool confirm(struct scope *scope) {
    if (!isatty(STDIN_FILENO))
        return scope_fail(scope, ERROR_USAGE, "nothing was dropped; with no terminal to ask on, give --yes");
    fputs("Drop these for good? [y/N] ", stderr);
    char answer[sizeof "yes\n"] = "";
    if (fgets(answer, sizeof answer, stdin) &&
        (strcasecmp(answer, "y\n") == 0 || strcasecmp(answer, "yes\n") == 0))
        return true;
    return scope_fail(scope, ERROR_FAILED, "nothing was dropped");
}

static bool drop_victim(struct scope *scope, struct pg *pg, const struct victim *victim) {
    struct strings notes = {0};
    if (victim->is_on_tables && !take_back(scope, pg, victim->remains.run, &notes))
        return false;
    for (size_t i = 0; i < notes.count; i++)
        log_line(LOG_WARNING, "%s: %s", describe_run(scope, victim->run), notes.items[i]);
    return prune_drop(scope, pg, &victim->remains);
}

static enum exit_code drop_victims(struct scope *scope, const struct servers *servers,
                                   struct victims victims) {
    enum exit_code code = EXIT_FINE;
    struct redis *redis = servers->redis;
    int64_t pruned = 0;
    for (const struct victim *victim = victims.items; victim < victims.items + victims.count; victim++) {
        if (!drop_victim(scope, servers_database_of(servers, victim->run)->pg, victim)) {
            code = servers_log_error(scope, code);
            continue;
        }
        pruned++;
        // The hash of a run that has ended expires by itself, so Redis may be down.
        if (victim->remains.superseded && redis && !progress_forget(scope, redis, victim->remains.run))
            redis = NULL;
        scope_clear_error(scope);
    }
    output_line("pruned %s", describe_amount(scope, pruned, "run", "runs"));
    return code;
}

static enum exit_code run_prune(struct invocation *invocation) {
    struct scope *scope = invocation->scope;
    struct target target;
    struct victims victims = {0};
    int64_t age_ms = 0;
    if (!options_duration_ms(scope, &invocation->options, "older-than", &age_ms) ||
        !target_open(invocation, TARGET_REDIS, &target) ||
        !target_find(scope, &target, (struct report_filter){0}) || !target_narrow(scope, &target) ||
        !find_victims(scope, &target, age_ms, &victims))
        return EXIT_USAGE;
    enum exit_code code = servers_complain(&target.servers);
    if (!victims.count) {
        if (code == EXIT_FINE)
            output_line("nothing to prune");
        return code;
    }
    if (!options_has(&invocation->options, "yes") && !confirm(scope))
        return EXIT_USAGE;
    return exit_code_worse(code, drop_victims(scope, &target.servers, victims));
}

const struct command prune_command = {
    .name = "prune",
    .operands = "[JOB [name=value ...]]",
    .summary = "drop undo data, snapshots and old history",
    .details =
        "It lists what it would drop of the runs that have ended, and asks. The latest run of each job and "
        "arguments stays on record, with its audit records and errors, so `check` and `enqueue` answer as before.",
    .example = "backfillctl prune --older-than 30d --yes",
    .flags =
        (const struct flag[]){{"older-than", "DURATION", "only runs that ended at least this long ago", NULL},
                              {"yes", NULL, "do not ask", NULL},
                              DATABASE_FLAG,
                              {0}},
    .run = run_prune,
};
