#include "planner/undoable.h"

#include "render/session.h"

// What the job's statements write, taken together.
struct target {
    const struct table *table;
    enum verb verb;
    struct strings assigned;
};

static bool refuse(const struct batched *job, int line, const char *format, ...) PRINTF_LIKE(3);

static bool refuse(const struct batched *job, int line, const char *format, ...) {
    struct scope *scope = job->planning->scope;
    va_list arguments;
    va_start(arguments, format);
    const char *why = scope_vformat(scope, format, arguments);
    va_end(arguments);
    return plan_refuse(scope, job->plan, line, "@undo could not take this job back: %s", why);
}

static bool add_statement(const struct batched *job, const struct analysis *analysis, struct target *target) {
    const struct change *change = analysis->changes;
    int line = analysis->statement->line;
    if (statement_has(analysis->statement, 0, "set") || batched_only_stores(analysis))
        return true;
    if (analysis->change_count != 1 || change->query != analysis->top || change->query->merges ||
        change->verb == VERB_INSERT)
        return refuse(
            job, line,
            "it sees only what a plain UPDATE or DELETE writes, not an INSERT, a MERGE, a function or a "
            "WITH item");
    const struct table *table = change->query->target->table;
    if (target->table && !text_equal(target->table->oid, table->oid))
        return refuse(job, line, "it writes more than one table");
    if (target->table && target->verb != change->verb)
        return refuse(job, line, "it both updates and deletes; make two jobs of it");
    target->table = table;
    target->verb = change->verb;
    for (size_t i = 0; i < change->assignment_count; i++)
        strings_add(job->planning->scope, &target->assigned, change->assignments[i].column->name);
    return true;
}

static bool choose_columns(const struct batched *job, const struct target *target) {
    struct scope *scope = job->planning->scope;
    struct plan *plan = job->plan;
    int line = plan->job.undo_line;
    struct columns named;
    if (!table_typed_columns(scope, target->table,
                             plan->job.undo_columns.count ? plan->job.undo_columns : target->assigned,
                             &named))
        return plan_blame_line(scope, plan, line);
    struct columns kept = plan->undo.deletes ? table_all_columns(scope, target->table) : named;
    for (size_t i = 0; i < kept.count; i++)
        if (!table_column(target->table, kept.items[i].name)->generated)
            columns_add(scope, &plan->undo.columns, kept.items[i]);
    for (size_t i = 0; i < target->assigned.count; i++) {
        const char *name = target->assigned.items[i];
        if (columns_find(plan->undo.key, name))
            return refuse(job, line, "it changes \"%s\", by which rows are found again", name);
        if (!strings_contain(columns_names(scope, plan->undo.columns), name))
            return refuse(job, line, "it also sets \"%s\"; add that to @undo", name);
    }
    return true;
}

// Whether undo's own write sets off an UPDATE of the same columns, as it does for a trigger that keeps a
// count.
static bool is_redone(const struct effect *effect, struct effects undoing) {
    for (size_t i = 0; effect->table && i < undoing.count; i++) {
        const struct effect *other = &undoing.items[i];
        if (other->cause && other->verb == VERB_UPDATE && other->table &&
            text_equal(other->table->oid, effect->table->oid) &&
            strings_cover(other->columns, effect->columns))
            return true;
    }
    return false;
}

// Rows that a trigger inserts, as into an audit log, stay. Nothing is lost by that.
static bool check_side_effects(const struct batched *job, const struct analysis *analysis,
                               struct effects undoing) {
    for (size_t i = 0; i < analysis->effects.count; i++) {
        const struct effect *effect = &analysis->effects.items[i];
        if (!effect->cause || effect->verb == VERB_INSERT ||
            (effect->verb == VERB_UPDATE && is_redone(effect, undoing)))
            continue;
        return refuse(
            job, analysis->statement->line,
            "%s may %s rows of %s, and their old values would not be kept; remove that line, and copy "
            "the old rows with an INSERT ... SELECT first",
            effect->cause, effect->verb == VERB_DELETE ? "delete" : "change",
            effect->table ? effect->table->name : "any table");
    }
    return true;
}

static struct effects effects_of_undo(struct catalog *catalog, const struct plan *plan,
                                      const struct table *table) {
    struct effect write = {table, .verb = plan->undo.deletes ? VERB_INSERT : VERB_UPDATE};
    if (!plan->undo.deletes)
        write.columns = columns_names(catalog->scope, plan->undo.columns);
    return analysis_of_effects(catalog, (struct effects){&write, 1})->effects;
}

static bool is_rewritten(struct scope *scope, const struct plan *plan, const struct table *table,
                         struct effects undoing) {
    struct strings kept = columns_names(scope, plan->undo.columns);
    for (size_t i = 0; i < undoing.count; i++) {
        const struct effect *effect = &undoing.items[i];
        struct strings set = effect->cause ? effect->columns : effect->set_by_triggers;
        if (effect_is_on(effect, table) && (!effect->cause || effect->verb == VERB_UPDATE) &&
            (effect->any_column || strings_overlap(set, kept)))
            return true;
    }
    return false;
}

static bool check_all_comes_back(const struct batched *job, const struct table *table) {
    struct effects undoing = effects_of_undo(job->planning->catalog, job->plan, table);
    for (size_t i = 0; i < job->batching.count; i++)
        if (!check_side_effects(job, job->batching.statements[i], undoing))
            return false;
    return !is_rewritten(job->planning->scope, job->plan, table, undoing) ||
           refuse(job, job->plan->job.undo_line,
                  "a trigger on %s would rewrite the rows that undo puts back; remove that line, and copy "
                  "the old rows with an INSERT ... SELECT first",
                  table->name);
}

bool undoable_check_triggers(struct scope *scope, struct pg *pg, const struct plan *plan) {
    struct catalog catalog = {.scope = scope, .pg = pg};
    session_enter(scope, pg, plan);
    session_replay_sets(scope, pg, plan);
    const struct table *table = catalog_require_table(&catalog, plan->undo.table);
    bool rewritten = table && is_rewritten(scope, plan, table, effects_of_undo(&catalog, plan, table));
    if (!table || !catalog_check(&catalog))
        return false;
    pg_leave_job_session(scope, pg);
    return !rewritten ||
           scope_fail(
               scope, ERROR_FAILED,
               "a trigger on %s would rewrite the rows that undo puts back; disable it until the undo has ended",
               table->name);
}

bool undoable_resolve(const struct batched *job) {
    struct plan *plan = job->plan;
    if (!plan->job.undo)
        return true;
    struct target target = {0};
    for (size_t i = 0; i < job->batching.count; i++)
        if (!add_statement(job, job->batching.statements[i], &target))
            return false;
    if (!target.table || !table_identity(target.table).count)
        return refuse(job, plan->job.undo_line,
                      "the table that it writes has no primary key by which to find rows again");
    plan->undo.table = target.table->name;
    plan->undo.key = table_identity(target.table);
    plan->undo.deletes = target.verb == VERB_DELETE;
    plan->undo.defers = target.table->defers_uniqueness;
    return choose_columns(job, &target) && check_all_comes_back(job, target.table);
}
