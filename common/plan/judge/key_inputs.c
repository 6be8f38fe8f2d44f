#include "plan/judge/key_inputs.h"

#include "plan/judge/ties.h"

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
    if (expression->function)
        strings_add(scope, &inputs->functions, expression->function);
    inputs->drifts |= expression->kind == EXPRESSION_CLOCK;
    inputs->renumbered |= expression->kind == EXPRESSION_WINDOW;
    for (size_t i = 0; i < expression->parts.count; i++)
        add_expression(scope, inputs, expression->parts.items[i], false);
}

static struct inputs inputs_of_key(const struct judge *judge) {
    const struct plan *plan = judge->plan;
    const struct query *query = judge->rows.top;
    struct columns key = plan->key;
    if (plan->table && plan->job.snapshot)
        key = plan->identity;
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

// In a table job, each batch checks that a generated key has stayed.
bool key_inputs_read(const struct judge *judge, struct inputs *out) {
    *out = inputs_of_key(judge);
    if (!out->drifts && !lookup_any_drifts(&judge->lookup, out->functions, &out->drifts))
        return false;
    for (size_t i = 0; !judge->plan->table && i < out->count; i++) {
        struct input input = out->items[i];
        struct strings names = {0};
        if (strings_contain(input.table->generated, input.name) &&
            !lookup_generated_from(&judge->lookup, input.table->name, input.name, &names))
            return false;
        for (size_t j = 0; j < names.count; j++)
            *SCOPE_PUSH(judge->scope, out->items, out->count) =
                (struct input){input.table, names.items[j], false};
    }
    return true;
}
