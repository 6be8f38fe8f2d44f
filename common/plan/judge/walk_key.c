#include "plan/judge/key_inputs.h"
#include "plan/judge/sequence.h"
#include "plan/judge/side_effects.h"
#include "plan/judge/ties.h"

static bool writes(const struct change *change, const struct relation *table) {
    return source_is(source_base(change->query->target), table->root);
}

static bool job_sets(const struct judge *judge, const struct relation *table, const char *name) {
    for (size_t i = 0; i < judge->count; i++) {
        for (size_t j = 0; j < judge->models[i].change_count; j++) {
            const struct change *change = &judge->models[i].changes[j];
            if (change->verb == VERB_UPDATE && writes(change, table) && change_sets(change, name))
                return true;
        }
    }
    return false;
}

// Whether the job has the column of the table's primary key, by which a stored row is found again.
static bool has_identity(const struct judge *judge, const struct relation *table, const char *name) {
    const struct plan *plan = judge->plan;
    if (plan->table)
        return !plan_section(plan, SECTION_VERIFY) || columns_find(plan->key, name);
    const struct attribute *origin = attribute_origin(query_output(judge->rows.top, name), table->root);
    return origin && text_equal(origin->name, name);
}

// A query that locks would lock all of its rows, were it joined to stored keys.
static bool can_store_keys(const struct judge *judge, const struct relation *table) {
    const struct plan *plan = judge->plan;
    if (!table || plan->job.catch_up_ms || plan->tenant_columns.count ||
        (!plan->table && judge->rows.top->locks))
        return false;
    struct columns identity = relation_identity(table);
    for (size_t i = 0; i < identity.count; i++)
        if (job_sets(judge, table, identity.items[i].name) ||
            !has_identity(judge, table, identity.items[i].name))
            return false;
    return identity.count > 0;
}

// Whether the condition does more than pick the rows of the batch and of its tenant.
static bool filters(const struct judge *judge, const struct expression *condition) {
    if (!condition || condition->mark)
        return false;
    for (size_t i = 0; i < condition->parts.count; i++) {
        const struct expression *part = condition->parts.items[i];
        if (condition->kind == EXPRESSION_AND && filters(judge, part))
            return true;
        if (part->column && text_equal(part->column->name, judge->plan->tenant_field))
            return false;
    }
    return condition->kind != EXPRESSION_AND;
}

// Whether a condition of the job's own may keep the rows that it has written out of its later batches.
static bool has_filter(const struct judge *judge, const struct model *model) {
    const struct model *reading = judge->plan->table ? model : &judge->rows;
    for (size_t i = 0; i < reading->query_count; i++) {
        const struct query *query = reading->queries[i];
        if (filters(judge, query->where) || (query->from && !query->from->source))
            return true;
    }
    return false;
}

// `why` the job would meet rows again, or pass over some, if it walked them as they change.
// `certain` says that only a condition could prevent that.
static bool store_keys(const struct judge *judge, const struct model *model, const struct relation *table,
                       bool certain, const char *why) {
    struct plan *plan = judge->plan;
    if (plan->table)
        table = &judge->walked;
    if (can_store_keys(judge, table)) {
        plan->stores_rows = plan->job.snapshot = true;
        plan->identity = relation_identity(table);
        return true;
    }
    if (certain && !has_filter(judge, model))
        return plan_refuse(judge->scope, plan, model->statement->line,
                           "%s, so a row could be met twice; add a condition that leaves out the rows which "
                           "the job has written",
                           why);
    judge_warn(judge, model,
               "%s, so a row is met twice unless the job's conditions leave out those that it "
               "has written; see that they do",
               why);
    return true;
}

// The name of the query's column that the value is a copy of; else NULL.
static const char *field_of(const struct expression *value) {
    const struct attribute *column = value->column;
    if (!column)
        return value->field;
    const struct query *query = column->source->query;
    if (!query || column->number < 1 || column->number > query->outputs.count)
        return NULL;
    return field_of(query->outputs.items[column->number - 1]);
}

// Whether an INSERT gives the column the value that it has in the batch's row.
static bool keeps_value(const struct judge *judge, const struct model *model, const struct change *change,
                        const struct input *input) {
    if (judge->plan->table)
        return model->mark_count && tied(change_column(change, input->name),
                                         source_attribute(model->marks[0]->source, input->name));
    for (size_t i = 0; i < change->assignment_count; i++) {
        const struct attribute *written = attribute_origin(change->assignments[i].column, NULL);
        const struct attribute *read = query_output(judge->rows.top, field_of(change->assignments[i].value));
        read = attribute_origin(read, input->table->root);
        if (written && read && text_equal(written->name, input->name) && text_equal(read->name, input->name))
            return true;
    }
    return false;
}

// A new row is never met if its key is above the highest that the walk started with, or is that of a row of
// its own batch.
static bool find_out_of_reach(const struct judge *judge, const struct model *model,
                              const struct change *change, struct inputs inputs, bool *out_of_reach) {
    const struct input *first = inputs.items;
    if (first->copied && writes(change, first->table) && !judge->plan->job.catch_up_ms &&
        !change_sets(change, first->name))
        return sequence_is_ahead(judge, first->table, first->name, out_of_reach);
    *out_of_reach = true;
    for (size_t i = 0; i < inputs.count; i++)
        *out_of_reach &= keeps_value(judge, model, change, &inputs.items[i]);
    return true;
}

// In a table job, each batch checks that the key has stayed. Stored keys could not follow a primary key.
static bool check_side_effects(const struct judge *judge, const struct input *input) {
    if (judge->plan->table || judge->plan->job.snapshot ||
        columns_find(relation_identity(input->table), input->name))
        return true;
    bool sets;
    if (!side_effects_may_set(judge, input->table, input->name, &sets))
        return false;
    const char *why = scope_format(
        judge->scope, "a trigger, function or foreign key may set \"%s\", which the key comes from",
        input->name);
    return !sets || store_keys(judge, &judge->rows, input->table, false, why);
}

// A key that differs each time that the query is run.
static bool check_unsteady(const struct judge *judge, struct inputs inputs) {
    const struct relation *table = query_table(judge->scope, judge->rows.top);
    if (inputs.drifts && !can_store_keys(judge, table))
        return plan_refuse(
            judge->scope, judge->plan, judge->plan->job.key_line,
            "the key comes from the clock or from chance, so rows would be met twice or missed; "
            "name an indexed column that never changes with @key, or add @snapshot");
    return store_keys(judge, &judge->rows, table, false,
                      "the key is renumbered whenever the query's rows change");
}

static bool check_change(const struct judge *judge, const struct model *model, const struct change *change,
                         struct inputs inputs) {
    struct scope *scope = judge->scope;
    const struct plan *plan = judge->plan;
    for (size_t i = 0; i < inputs.count; i++) {
        const struct input *input = &inputs.items[i];
        if (!writes(change, input->table))
            continue;
        bool sets = change->verb == VERB_UPDATE && change_sets(change, input->name);
        if (sets && input->copied)
            return plan_refuse(scope, plan, model->statement->line,
                               "the update changes the key column \"%s\" of %s, so a row could be met twice; "
                               "name another key with @key, or make it a query job with @snapshot",
                               input->name, input->table->name);
        if (plan->job.snapshot || plan->job.drain)
            continue;

        if (sets)
            return store_keys(
                judge, model, input->table, false,
                scope_format(scope, "the key is computed from \"%s\", which the job sets", input->name));
        bool out_of_reach = true;
        if (change->verb == VERB_INSERT && !find_out_of_reach(judge, model, change, inputs, &out_of_reach))
            return false;
        bool may_be_higher =
            change_sets(change, input->name) || strings_contain(input->table->serial, input->name);
        if (!out_of_reach)
            return store_keys(
                judge, model, input->table, plan->job.catch_up_ms || !may_be_higher,
                scope_format(scope, "the job inserts into %s, which it walks", input->table->name));
    }
    return true;
}

bool walk_key_check(const struct judge *judge) {
    const struct plan *plan = judge->plan;
    struct inputs inputs;
    if (!key_inputs_read(judge, &inputs))
        return false;
    if (!plan->table && plan->job.drain)
        return true;
    if (inputs.moves)
        return plan_refuse(
            judge->scope, plan, plan->job.key_line,
            "a system column such as ctid changes whenever its row is written, so rows would be "
            "met twice or missed; name an indexed column that never changes with @key");
    if (!plan->table && plan->job.snapshot)
        return true;
    if ((inputs.renumbered || inputs.drifts) && !plan->table)
        return check_unsteady(judge, inputs);
    for (size_t i = 0; i < judge->count; i++)
        for (size_t j = 0; j < judge->models[i].change_count; j++)
            if (!check_change(judge, &judge->models[i], &judge->models[i].changes[j], inputs))
                return false;
    for (size_t i = 0; i < inputs.count; i++)
        if (!check_side_effects(judge, &inputs.items[i]))
            return false;
    return true;
}
