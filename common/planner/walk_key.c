#include "planner/walk_key.h"

#include "analyze/equivalence.h"
#include "planner/key_inputs.h"
#include "planner/sequence.h"

static bool writes(const struct change *change, const struct table *table) {
    return relation_is(relation_base(change->query->target), table->root);
}

// Whether a statement sets the column; with `indirect`, also whether a trigger, function or foreign key may.
static bool job_sets(const struct batched *job, const struct table *table, const char *name, bool indirect) {
    for (size_t i = 0; i < job->batching.count; i++) {
        struct effects effects = job->batching.statements[i]->effects;
        for (const struct effect *effect = effects.items; effect < effects.items + effects.count; effect++) {
            if (effect->verb != VERB_UPDATE || !effect_is_on(effect, table))
                continue;
            bool is_spelt = !effect->cause && change_sets(effect->change, name);
            if (indirect ? effect->any_column || strings_contain(effect->columns, name) : is_spelt)
                return true;
        }
    }
    return false;
}

// Whether the job has the column of the table's primary key, by which a stored row is found again.
static bool has_identity(const struct batched *job, const struct table *table, const char *name) {
    const struct plan *plan = job->plan;
    if (plan->table)
        return !plan_section(plan, SECTION_VERIFY) || columns_find(plan->key, name);
    const struct attribute *origin = attribute_origin(query_output(job->key_query->top, name), table->root);
    return origin && text_equal(origin->name, name);
}

// A query that locks would lock all of its rows, were it joined to stored keys.
static bool can_store_keys(const struct batched *job, const struct table *table) {
    const struct plan *plan = job->plan;
    if (!table || plan->job.catch_up_ms || plan->tenants.columns.count ||
        (!plan->table && job->key_query->top->locks))
        return false;
    struct columns identity = table_identity(table);
    for (size_t i = 0; i < identity.count; i++)
        if (job_sets(job, table, identity.items[i].name, false) ||
            !has_identity(job, table, identity.items[i].name))
            return false;
    return identity.count > 0;
}

// Whether the condition does more than pick the rows of the batch and of its tenant.
static bool filters(const struct batched *job, const struct expression *condition) {
    if (!condition || condition->mark)
        return false;
    for (size_t i = 0; i < condition->parts.count; i++) {
        const struct expression *part = condition->parts.items[i];
        if (condition->kind == EXPRESSION_AND && filters(job, part))
            return true;
        if (part->column && text_equal(part->column->name, job->plan->tenants.field))
            return false;
    }
    return condition->kind != EXPRESSION_AND;
}

// Whether a condition of the job's own may keep the rows that it has written out of its later batches.
static bool has_filter(const struct batched *job, const struct analysis *analysis) {
    const struct analysis *reading = job->plan->table ? analysis : job->key_query;
    for (size_t i = 0; i < reading->query_count; i++) {
        const struct query *query = reading->queries[i];
        if (filters(job, query->where) || (query->from && !query->from->relation))
            return true;
    }
    return false;
}

// `why` the job would meet rows again, or pass over some, if it walked them as they change.
// `certain` says that only a condition could prevent that.
static bool store_keys(const struct batched *job, const struct analysis *analysis, const struct table *table,
                       bool certain, const char *why) {
    struct plan *plan = job->plan;
    if (plan->table)
        table = job->batching.walked.table;
    if (can_store_keys(job, table)) {
        plan->stores_rows = plan->job.snapshot = true;
        plan->walk.identity = table_identity(table);
        return true;
    }
    if (certain && !has_filter(job, analysis))
        return plan_refuse(job->planning->scope, plan, analysis->statement->line,
                           "%s, so a row could be met twice; add a condition that leaves out the rows which "
                           "the job has written",
                           why);
    return plan->job.per_batch ||
           plan_refuse(
               job->planning->scope, plan, analysis->statement->line,
               "%s, so a row is met twice unless the job's conditions leave out those that it has written; "
               "if they do, add the line \"-- @per-batch\"",
               why);
}

// The name of the query's column that the value is a copy of; else NULL.
static const char *field_of(const struct expression *value) {
    const struct attribute *column = value->column;
    if (!column)
        return value->field;
    const struct query *query = column->relation->query;
    if (!query || column->number < 1 || column->number > query->outputs.count)
        return NULL;
    return field_of(query->outputs.items[column->number - 1]);
}

// Whether an INSERT gives the column the value that it has in the batch's row.
static bool keeps_value(const struct batched *job, const struct analysis *analysis,
                        const struct change *change, const struct key_input *input) {
    if (job->plan->table)
        return analysis->mark_count &&
               equivalent(change_column(change, input->name),
                          relation_attribute(analysis->marks[0]->relation, input->name));
    for (size_t i = 0; i < change->assignment_count; i++) {
        const struct attribute *written = attribute_origin(change->assignments[i].column, NULL);
        const struct attribute *read =
            query_output(job->key_query->top, field_of(change->assignments[i].value));
        read = attribute_origin(read, input->table->root);
        if (written && read && text_equal(written->name, input->name) && text_equal(read->name, input->name))
            return true;
    }
    return false;
}

// A new row is never met if its key is above the highest that the walk started with, or is that of a row of
// its own batch.
static bool find_out_of_reach(const struct batched *job, const struct analysis *analysis,
                              const struct change *change, struct key_inputs inputs, bool *out_of_reach) {
    const struct key_input *first = inputs.items;
    if (first->copied && writes(change, first->table) && !job->plan->job.catch_up_ms &&
        !change_sets(change, first->name))
        return sequence_is_ahead(job->planning->scope, job->planning->pg, first->table, first->name,
                                 out_of_reach);
    *out_of_reach = true;
    for (size_t i = 0; i < inputs.count; i++)
        *out_of_reach &= keeps_value(job, analysis, change, &inputs.items[i]);
    return true;
}

// In a table job, each batch checks that the key has stayed. Stored keys could not follow a primary key.
static bool check_side_effects(const struct batched *job, const struct key_input *input) {
    if (job->plan->table || job->plan->job.snapshot ||
        columns_find(table_identity(input->table), input->name))
        return true;
    const char *why = scope_format(
        job->planning->scope, "a trigger, function or foreign key may set \"%s\", which the key comes from",
        input->name);
    return !job_sets(job, input->table, input->name, true) ||
           store_keys(job, job->key_query, input->table, false, why);
}

// A key that differs each time that the query is run.
static bool check_unsteady(const struct batched *job, struct key_inputs inputs) {
    const struct table *table = query_table(job->planning->scope, job->key_query->top);
    if (inputs.drifts && !can_store_keys(job, table))
        return plan_refuse(
            job->planning->scope, job->plan, job->plan->job.key_line,
            "the key comes from the clock or from chance, so rows would be met twice or missed; "
            "name an indexed column that never changes with @key, or add @snapshot");
    return store_keys(job, job->key_query, table, false,
                      "the key is renumbered whenever the query's rows change");
}

static bool check_change(const struct batched *job, const struct analysis *analysis,
                         const struct change *change, struct key_inputs inputs) {
    struct scope *scope = job->planning->scope;
    const struct plan *plan = job->plan;
    for (size_t i = 0; i < inputs.count; i++) {
        const struct key_input *input = &inputs.items[i];
        if (!writes(change, input->table))
            continue;
        bool sets = change->verb == VERB_UPDATE && change_sets(change, input->name);
        if (sets && input->copied)
            return plan_refuse(scope, plan, analysis->statement->line,
                               "the update changes the key column \"%s\" of %s, so a row could be met twice; "
                               "name another key with @key, or make it a query job with @snapshot",
                               input->name, input->table->name);
        if (plan->job.snapshot || plan->job.drain)
            continue;

        if (sets)
            return store_keys(
                job, analysis, input->table, false,
                scope_format(scope, "the key is computed from \"%s\", which the job sets", input->name));
        bool out_of_reach = true;
        if (change->verb == VERB_INSERT && !find_out_of_reach(job, analysis, change, inputs, &out_of_reach))
            return false;
        const struct table_column *column = table_column(input->table, input->name);
        bool may_be_higher = change_sets(change, input->name) || (column && column->serial);
        if (!out_of_reach)
            return store_keys(
                job, analysis, input->table, plan->job.catch_up_ms || !may_be_higher,
                scope_format(scope, "the job inserts into %s, which it walks", input->table->name));
    }
    return true;
}

// A trigger or a function may give a new row any key.
static bool check_statement(const struct batched *job, const struct analysis *analysis,
                            struct key_inputs inputs) {
    for (size_t i = 0; i < analysis->change_count; i++)
        if (!check_change(job, analysis, &analysis->changes[i], inputs))
            return false;
    const struct table *table = inputs.count ? inputs.items[0].table : NULL;
    for (size_t i = 0;
         table && !job->plan->job.snapshot && !job->plan->job.drain && i < analysis->effects.count; i++) {
        const struct effect *effect = &analysis->effects.items[i];
        if (effect->cause && effect->verb == VERB_INSERT && effect->table &&
            text_equal(effect->table->oid, table->root))
            return store_keys(job, analysis, table, false,
                              scope_format(job->planning->scope, "%s inserts into %s, which the job walks",
                                           effect->cause, table->name));
    }
    return true;
}

bool walk_key_check(const struct batched *job) {
    const struct plan *plan = job->plan;
    struct key_inputs inputs = key_inputs_read(job);
    if (plan->generated || (!plan->table && (plan->job.drain || !job->key_query->top)))
        return true;
    if (inputs.moves)
        return plan_refuse(
            job->planning->scope, plan, plan->job.key_line,
            "a system column such as ctid changes whenever its row is written, so rows would be "
            "met twice or missed; name an indexed column that never changes with @key");
    if (!plan->table && plan->job.snapshot)
        return true;
    if ((inputs.renumbered || inputs.drifts) && !plan->table)
        return check_unsteady(job, inputs);
    for (size_t i = 0; i < job->batching.count; i++)
        if (!check_statement(job, job->batching.statements[i], inputs))
            return false;
    for (size_t i = 0; i < inputs.count; i++)
        if (!check_side_effects(job, &inputs.items[i]))
            return false;
    return true;
}
