#include "planner/key_inputs.h"

#include "analyze/equivalence.h"

static void add_expression(struct scope *scope, struct key_inputs *inputs,
                           const struct expression *expression, bool copied);

// Most stable functions depend only on settings, which a run keeps.
static bool drifts(const struct function *function) {
    return function->volatility == VOLATILITY_VOLATILE || function_reads_clock(function) ||
           (function->volatility == VOLATILITY_STABLE && function->argument_count == 0);
}

static void add_output(struct scope *scope, struct key_inputs *inputs, const struct query *query,
                       size_t number, bool copied) {
    if (number < 1 || number > query->outputs.count)
        return;
    if (!query->from || query->from->kind < JOIN_UNION) {
        add_expression(scope, inputs, query->outputs.items[number - 1], copied);
        return;
    }
    struct relations arms = join_relations(scope, query->from);
    for (size_t i = 0; i < arms.count; i++)
        add_output(scope, inputs, arms.items[i]->query, number, copied);
}

static void add_expression(struct scope *scope, struct key_inputs *inputs,
                           const struct expression *expression, bool copied) {
    const struct attribute *column = expression->column;
    if (column && column->relation->query)
        add_output(scope, inputs, column->relation->query, column->number, copied);
    else if (column && column->relation->table)
        *SCOPE_PUSH(scope, inputs->items, inputs->count) =
            (struct key_input){column->relation->table, column->name, copied};
    if (expression->subquery)
        add_output(scope, inputs, expression->subquery->query, 1, false);
    inputs->moves |= column && column->moves;
    inputs->drifts |=
        expression->kind == EXPRESSION_CLOCK || (expression->function && drifts(expression->function));
    inputs->renumbered |= expression->kind == EXPRESSION_WINDOW;
    for (size_t i = 0; i < expression->parts.count; i++)
        add_expression(scope, inputs, expression->parts.items[i], false);
}

static struct key_inputs inputs_of_key(const struct batched *job) {
    const struct plan *plan = job->plan;
    const struct query *query = job->key_query ? job->key_query->top : NULL;
    struct columns key = plan->key;
    if (plan->table && plan->job.snapshot)
        key = plan->walk.identity;
    struct key_inputs inputs = {0};
    for (size_t i = 0; i < key.count; i++) {
        if (!query && plan->table)
            *SCOPE_PUSH(job->planning->scope, inputs.items, inputs.count) =
                (struct key_input){job->batching.walked.table, key.items[i].name, true};
        for (size_t j = 0; query && j < query->outputs.count; j++)
            if (text_equal(query->output_names.items[j], key.items[i].name))
                add_output(job->planning->scope, &inputs, query, j + 1, true);
    }
    return inputs;
}

// In a table job, each batch checks that a generated key has stayed.
struct key_inputs key_inputs_read(const struct batched *job) {
    struct key_inputs inputs = inputs_of_key(job);
    for (size_t i = 0; !job->plan->table && i < inputs.count; i++) {
        struct key_input input = inputs.items[i];
        const struct table_column *column = table_column(input.table, input.name);
        for (size_t j = 0; column && column->generated && j < column->inputs.count; j++)
            *SCOPE_PUSH(job->planning->scope, inputs.items, inputs.count) =
                (struct key_input){input.table, column->inputs.items[j], false};
    }
    return inputs;
}
