#include "control/take_back.h"

#include "engine/brief.h"
#include "store/run_steps.h"
#include "util/clock.h"

#include <inttypes.h>
#include <string.h>

enum {
    PATIENCE_MS = 20000,
    TRY_AGAIN_MS = 500,
};

struct remains {
    struct plan_ddl undo;
    struct strings in_effect;
    bool is_due;
};

static bool are_all_ours(struct strings names, const char *run) {
    for (size_t i = 0; i < names.count; i++)
        if (!strstr(names.items[i], run))
            return false;
    return names.count > 0;
}

// Our logs and second columns have the run's id in their names.
static bool changes_rows_for_good(const struct plan *plan, const char *run) {
    return (plan->step.kind == STEP_WALK || plan->step.kind == STEP_STATEMENT) &&
           !are_all_ours(plan->uses.writes, run) && !are_all_ours(plan->walk.assigned, run);
}

static void add_step(struct scope *scope, struct remains *remains, const char *run, const struct plan *plan,
                     bool is_done) {
    const struct plan_step *step = &plan->step;
    const struct plan_ddl *ddl = &step->ddl;
    if (changes_rows_for_good(plan, run))
        strings_include(scope, &remains->in_effect,
                        scope_format(scope, "line %" PRId64 " (%s)", step->line,
                                     is_done || step->again ? "its rows" : "some of its rows"));
    if (ddl->lasts && is_done)
        strings_include(scope, &remains->in_effect,
                        scope_format(scope, "line %" PRId64 " (%s)", step->line, step->about));
    strings_include_all(scope, &remains->undo.tables, ddl->tables);
    if (step->kind == STEP_SCAN && ddl->lasts && is_done)
        return;
    struct strings later_first = strings_copy(scope, ddl->undo);
    strings_include_all(scope, &later_first, remains->undo.sql);
    remains->undo.sql = later_first;
    strings_include_all(scope, &remains->undo.own_sql, ddl->own_undo);
}

static bool find_remains(struct scope *scope, struct pg *pg, const struct run *run, struct remains *out) {
    struct plan whole;
    size_t place;
    *out = (struct remains){.undo.lock = LOCK_ALL};
    if (!run->plan.of_migration || run_state_is_complete(run->state))
        return true;
    if (!run_steps_read(scope, pg, run->id, &whole, &place))
        return false;
    for (size_t i = 0; i < place + run->scan.begun; i++)
        add_step(scope, out, run->id, &whole.steps[i], i < place || whole.steps[i].step.kind == STEP_DDL);
    out->is_due = !whole.taken_back;
    return true;
}

// Other runs are not loaded, as their jobs may no longer parse.
static bool may_be_due(struct scope *scope, struct pg *pg, const char *run, bool *out) {
    const struct rows *found = pg_query(
        scope, pg,
        "SELECT FROM {schema}.runs WHERE id = $1 AND plan ? 'of_migration' AND state <> 'succeeded'", run);
    *out = found && found->count;
    return found != NULL;
}

bool take_back_is_due(struct scope *scope, struct pg *pg, const char *run, bool *due) {
    struct run read;
    struct remains remains;
    if (!may_be_due(scope, pg, run, due))
        return false;
    if (!*due)
        return true;
    if (!run_read(scope, pg, run, &read) || !find_remains(scope, pg, &read, &remains))
        return false;
    *due = remains.is_due;
    return true;
}

// A table that someone has dropped since has nothing left to take back.
static bool run_undo(struct scope *scope, struct pg *pg, const struct run *run, struct plan_ddl undo) {
    const struct rows *tables =
        pg_query(scope, pg, "SELECT name FROM unnest($1::text[]) name WHERE to_regclass(name) IS NOT NULL",
                 sql_array(scope, undo.tables));
    if (!tables)
        return false;
    undo.tables = undo.sql.count ? rows_column(scope, tables, 0) : (struct strings){0};
    return brief_run(scope, pg, &run->plan, &undo);
}

static bool try_once(struct scope *scope, struct pg *pg, const char *id, struct remains *remains) {
    struct run run;
    bool due;
    *remains = (struct remains){0};
    if (!may_be_due(scope, pg, id, &due))
        return false;
    if (!due)
        return true;
    if (!run_lock(scope, pg, id, &run))
        return false;
    if (run.active)
        return true;
    if (!find_remains(scope, pg, &run, remains) ||
        (remains->is_due && !run.plan.unplanned && !run_undo(scope, pg, &run, remains->undo)))
        return false;
    if (remains->is_due)
        run_steps_note_taken_back(scope, pg, id);
    return true;
}

bool take_back(struct scope *scope, struct pg *pg, const char *run, struct strings *notes) {
    struct remains remains;
    for (int64_t deadline_ms = clock_ms() + PATIENCE_MS;; clock_sleep_ms(TRY_AGAIN_MS)) {
        pg_begin(scope, pg, (struct transaction){0});
        if (pg_end(scope, pg, try_once(scope, pg, run, &remains)))
            break;
        if (!brief_gave_way(scope))
            return scope_explain(
                scope, "run %s has ended, but what it has put on the tables could not be removed", run);
        bool stays;
        const char *blocker = brief_find_blocker(scope, pg, &remains.undo, &stays);
        if (clock_ms() > deadline_ms)
            return scope_fail(
                scope, ERROR_FAILED,
                "run %s has ended, but what it has put on the tables is still there (%s); cancel it again later",
                run, blocker ? blocker : "they are busy");
        scope_clear_error(scope);
    }
    if (remains.is_due)
        strings_add(scope, notes,
                    remains.in_effect.count
                        ? scope_format(scope, "of the file, this has taken effect and stays: %s",
                                       strings_join(scope, remains.in_effect, ", "))
                        : "none of the file's statements has taken effect");
    return true;
}
