#include "plan/judge/ties.h"
#include "plan/judge/verdict.h"

// A column of a table on which the key depends.
struct input {
    const struct relation *table;
    const char *name;
    bool copied; // the key's column is this one, and is not computed from it
};

struct inputs {
    struct input *items;
    size_t count;
    bool moves;      // one is a system column
    bool renumbered; // the key comes from a window function
};

static void add_expression(struct scope *scope, struct inputs *inputs, const struct expression *expression,
                           bool copied);

static void add_output(struct scope *scope, struct inputs *inputs, const struct query *query, size_t number,
                       bool copied) {
    if (number < 1 || number > query->outputs.count)
        return;
    if (!query->from || query->from->kind < JOIN_UNION) {
        add_expression(scope, inputs, query->outputs.items[number - 1], copied);
        return;
    }
    struct sources arms = join_sources(scope, query->from);
    for (size_t i = 0; i < arms.count; i++)
        add_output(scope, inputs, arms.items[i]->query, number, copied);
}

static void add_expression(struct scope *scope, struct inputs *inputs, const struct expression *expression,
                           bool copied) {
    const struct attribute *column = expression->column;
    if (column && column->source->query)
        add_output(scope, inputs, column->source->query, column->number, copied);
    else if (column && column->source->relation)
        *SCOPE_PUSH(scope, inputs->items, inputs->count) =
            (struct input){column->source->relation, column->name, copied};
    if (expression->subquery)
        add_output(scope, inputs, expression->subquery->query, 1, false);
    inputs->moves |= column && column->moves;
    inputs->renumbered |= expression->kind == EXPRESSION_WINDOW;
    for (size_t i = 0; i < expression->parts.count; i++)
        add_expression(scope, inputs, expression->parts.items[i], false);
}

static struct inputs inputs_of_key(const struct judge *judge) {
    const struct plan *plan = judge->plan;
    const struct query *query = judge->rows.top;
    struct columns key = plan->table && plan->job.snapshot ? plan->identity : plan->key;
    struct inputs inputs = {0};
    for (size_t i = 0; i < key.count; i++) {
        if (!query && plan->table)
            *SCOPE_PUSH(judge->scope, inputs.items, inputs.count) =
                (struct input){&judge->walked, key.items[i].name, true};
        for (size_t j = 0; query && j < query->outputs.count; j++)
            if (text_equal(query->output_names.items[j], key.items[i].name))
                add_output(judge->scope, &inputs, query, j + 1, true);
    }
    return inputs;
}

static bool writes(const struct change *change, const struct relation *table) {
    return source_is(source_base(change->query->target), table->root);
}

// Whether the job updates this column of the table, or with no name updates or deletes in any table.
static bool job_changes(const struct judge *judge, const struct relation *table, const char *name) {
    for (size_t i = 0; i < judge->count; i++) {
        for (size_t j = 0; j < judge->models[i].change_count; j++) {
            const struct change *change = &judge->models[i].changes[j];
            if (change->verb != VERB_INSERT &&
                (!name || (writes(change, table) && change_sets(change, name))))
                return true;
        }
    }
    return false;
}

static bool can_store_rows(const struct judge *judge) {
    const struct plan *plan = judge->plan;
    if (plan->job.catch_up_ms || plan->tenant_columns.count)
        return false;
    if (!plan->table)
        return !judge->rows.top->locks;
    // Stored rows are found again by their primary key, which @verify would then have to give.
    for (size_t i = 0; i < plan->identity.count; i++) {
        const char *name = plan->identity.items[i].name;
        if (job_changes(judge, &judge->walked, name) ||
            (plan_section(plan, SECTION_VERIFY) && !columns_find(plan->key, name)))
            return false;
    }
    return plan->identity.count > 0;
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
static bool store_rows(const struct judge *judge, const struct model *model, bool certain, const char *why) {
    struct plan *plan = judge->plan;
    if (can_store_rows(judge)) {
        plan->stores_rows = plan->job.snapshot = true;
        if (!plan->table && job_changes(judge, NULL, NULL))
            judge_warn(judge, model,
                       "%s, so the query's rows are stored at the start, as with @snapshot; repeat its "
                       "conditions in the update, which must not rely on values that may be old by then",
                       why);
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

// A new row is never met if its key is above the highest that the walk started with, or is that of a row of
// its own batch.
static bool insert_is_out_of_reach(const struct judge *judge, const struct model *model,
                                   const struct change *change, struct inputs inputs) {
    const struct input *first = inputs.items;
    if (first->copied && writes(change, first->table) && !judge->plan->job.catch_up_ms &&
        strings_contain(first->table->serial, first->name) && !change_sets(change, first->name))
        return true;
    for (size_t i = 0; i < inputs.count; i++) {
        const struct source *anchor = model->mark_count ? model->marks[0]->source : NULL;
        if (!tied(change_column(change, inputs.items[i].name),
                  source_attribute(anchor, inputs.items[i].name)))
            return false;
    }
    return true;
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
            return store_rows(
                judge, model, false,
                scope_format(scope, "the key is computed from \"%s\", which the job sets", input->name));
        if (change->verb == VERB_INSERT && !insert_is_out_of_reach(judge, model, change, inputs))
            return store_rows(
                judge, model, plan->job.catch_up_ms || !change_sets(change, input->name),
                scope_format(scope, "the job inserts into %s, which it walks", input->table->name));
    }
    return true;
}

bool walk_key_check(const struct judge *judge) {
    const struct plan *plan = judge->plan;
    struct inputs inputs = inputs_of_key(judge);
    if (!plan->table && plan->job.drain)
        return true;
    if (inputs.moves)
        return plan_refuse(
            judge->scope, plan, plan->job.key_line,
            "a system column such as ctid changes whenever its row is written, so rows would be "
            "met twice or missed; name an indexed column that never changes with @key");
    if (!plan->table && plan->job.snapshot)
        return true;
    if (inputs.renumbered && !plan->table)
        return store_rows(judge, &judge->rows, false,
                          "the key is renumbered whenever the query's rows change");
    for (size_t i = 0; i < judge->count; i++)
        for (size_t j = 0; j < judge->models[i].change_count; j++)
            if (!check_change(judge, &judge->models[i], &judge->models[i].changes[j], inputs))
                return false;
    return true;
}
