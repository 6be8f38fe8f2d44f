#include "planner/isolation.h"

#include "analyze/hazards/overlap.h"
#include "render/row_locks.h"
#include "render/session.h"

// What the job's statements do, taken together.
struct outline {
    struct code_traits code;
    struct effects effects;
    size_t writing; // statements that write, or may
    bool inserts;
    bool deletes_last;        // a DELETE follows another write
    bool meets_new_rows;      // an UPDATE or DELETE follows one, and is not held to the batch's locked rows
    bool has_indirect_tables; // a view, a rule or a partition stands between a statement and its rows
};

static void add_code(struct scope *scope, struct code_traits *all, const struct code_traits *more) {
    all->fires_triggers |= more->fires_triggers;
    all->triggers_contend |= more->triggers_contend;
    all->takes_locks |= more->takes_locks;
    all->locks_rows |= more->locks_rows;
    strings_include_all(scope, &all->trigger_reads, more->trigger_reads);
}

static void add_analysis(struct scope *scope, struct outline *outline, const struct analysis *analysis) {
    add_code(scope, &outline->code, &analysis->code);
    effects_add(scope, &outline->effects, analysis->effects);
    for (size_t i = 0; i < analysis->relation_count; i++) {
        const struct table *table = analysis->relations[i]->table;
        outline->has_indirect_tables |=
            table && ((table->kind != 'r' && table->kind != 'm') || table->has_children || table->rules_sql ||
                      !text_equal(table->oid, table->root));
    }
}

static void add_statement(const struct batched *job, size_t index, struct outline *outline) {
    struct scope *scope = job->planning->scope;
    const struct analysis *analysis = job->batching.statements[index];
    add_analysis(scope, outline, analysis);
    if (batched_only_stores(analysis))
        return;
    for (size_t i = 0; i < analysis->change_count; i++) {
        const struct change *change = &analysis->changes[i];
        bool follows = outline->writing && change->query == analysis->top && !change->query->merges &&
                       !change->query->inserts;
        outline->inserts |= change->verb == VERB_INSERT;
        outline->deletes_last |= follows && change->verb == VERB_DELETE;
        outline->meets_new_rows |= follows && job->plan->actions[index].reach == REACH_ELSEWHERE;
    }
    outline->writing += !session_setting_of(scope, analysis->statement);
}

// A C job may do anything to its table.
static struct outline outline_of(const struct batched *job) {
    struct outline outline = {0};
    for (size_t i = 0; i < job->batching.count; i++)
        add_statement(job, i, &outline);
    if (job->key_query)
        add_analysis(job->planning->scope, &outline, job->key_query);
    if (job->plan->job.kind != JOB_C || !job->plan->table)
        return outline;
    const struct table *table = catalog_table(job->planning->catalog, job->plan->table);
    struct effect writes[] = {
        {table, .verb = VERB_INSERT}, {table, VERB_UPDATE, .any_column = true}, {table, .verb = VERB_DELETE}};
    add_analysis(job->planning->scope, &outline,
                 analysis_of_effects(job->planning->catalog, (struct effects){writes, COUNT_OF(writes)}));
    return outline;
}

static bool reads_unwritten_table(const struct plan *plan) {
    for (size_t i = 0; i < plan->uses.reads.count; i++)
        if (!strings_contain(plan->uses.writes, plan->uses.reads.items[i]) &&
            !text_equal(plan->uses.reads.items[i], plan->table))
            return true;
    return false;
}

// Whether a row that the update writes could have been read by an earlier statement, and have changed since.
static bool could_write_stale_values(const struct plan *plan, const struct outline *outline) {
    if (plan->step.put_off || (outline->inserts && outline->deletes_last))
        return true;
    if (plan->job.kind == JOB_QUERY)
        return !plan->job.command && (!plan->job.snapshot || plan->stores_rows) &&
               plan->query.columns.count > plan->key.count;
    return outline->deletes_last;
}

static bool choose_for_locks(const struct batched *job, const struct outline *outline) {
    static const char dilemma[] =
        "the job, a function or a trigger takes a lock and may then read, which is right only at READ COMMITTED; but "
        "at that level this job could overwrite what the application writes meanwhile";
    static const char remedy[] =
        "write it as one UPDATE or DELETE, or choose with `-- @isolation read-committed` or "
        "`-- @isolation repeatable-read`";
    struct scope *scope = job->planning->scope;
    struct plan *plan = job->plan;
    if (plan->batches.lockable || !could_write_stale_values(plan, outline))
        plan->batches.level = ISOLATION_READ_COMMITTED;
    else if (outline->code.takes_locks)
        return job->planning->settings->isolation || plan_refuse(scope, plan, 0, "%s; %s", dilemma, remedy);
    else
        strings_add(scope, job->planning->warnings,
                    scope_format(scope, "%s: %s, so it runs at REPEATABLE READ; %s", plan->job.file, dilemma,
                                 remedy));
    return true;
}

// An application whose own level is higher has triggers that were written for that level.
static bool choose_level(const struct batched *job, const struct outline *outline,
                         bool triggers_read_written) {
    struct plan *plan = job->plan;
    const struct rows *usual =
        pg_query(job->planning->scope, job->planning->pg, "SHOW default_transaction_isolation");
    if (!usual)
        return false;
    plan->batches.level = ISOLATION_REPEATABLE_READ;
    if (text_equal(rows_first(usual), "serializable") && outline->code.trigger_reads.count)
        plan->batches.level = ISOLATION_SERIALIZABLE;
    if (!text_starts_with(rows_first(usual), "read"))
        return true;
    if (outline->code.takes_locks || outline->code.locks_rows)
        return choose_for_locks(job, outline);
    if (outline->code.triggers_contend && !triggers_read_written && plan->batches.lockable)
        plan->batches.level = ISOLATION_READ_COMMITTED;
    return true;
}

static bool has_cascade(struct effects effects) {
    for (const struct effect *effect = effects.items; effect < effects.items + effects.count; effect++)
        if (effect->cause && !effect->trigger && !effect->call)
            return true;
    return false;
}

bool isolation_resolve(const struct batched *job) {
    struct scope *scope = job->planning->scope;
    struct plan *plan = job->plan;
    struct outline outline = outline_of(job);
    if (!catalog_check(job->planning->catalog) ||
        !row_locks_check(scope, job->planning->pg, plan, &plan->batches.lockable))
        return false;
    // From one statement to the next, no lock keeps new rows out, or the answer of another table the same.
    if (outline.meets_new_rows || (plan->table && outline.writing > 1 && reads_unwritten_table(plan)))
        plan->batches.lockable = false;
    // Nor are the children locked by which a step tells the rows that it must put off.
    if (plan->step.put_off && has_cascade(outline.effects))
        plan->batches.lockable = false;
    for (const struct effect *effect = outline.effects.items;
         effect < outline.effects.items + outline.effects.count; effect++)
        if (effect->cause && effect->verb != VERB_INSERT && effect->table && table_holds_rows(effect->table))
            strings_include(scope, &plan->uses.code_tables, effect->table->name);
    plan->uses.names_all_tables =
        !plan->uses.opaque && !outline.code.fires_triggers && !outline.has_indirect_tables;
    // One lane's triggers would not see what another's are writing.
    bool triggers_read_written = overlap_with_tables(outline.code.trigger_reads, outline.effects);
    plan->batches.one_lane |= triggers_read_written;
    return choose_level(job, &outline, triggers_read_written);
}
