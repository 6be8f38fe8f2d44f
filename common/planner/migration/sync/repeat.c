#include "planner/migration/sync/repeat.h"

#include "analyze/equivalence.h"
#include "planner/migration/kinds/data.h"
#include "planner/migration/sync/repeat.sql.h"
#include "planner/migration/sync/repeat_once.sql.h"
#include "planner/rewrite/dependencies.h"

static bool uses_any(const struct expression *expression, const struct change *change) {
    for (size_t i = 0; i < change->assignment_count; i++)
        if (expression_uses(expression, change->assignments[i].column))
            return true;
    return false;
}

// lower(trim(email)), coalesce(n, 0): a value that has been through these stays as it is.
static bool only_normalizes(const struct expression *value, const struct attribute *column,
                            const struct change *change) {
    static const char *const names[] = {"lower", "upper", "btrim", "ltrim", "rtrim", "abs", "jsonb_set"};
    if (value->column == column || !uses_any(value, change))
        return true;
    bool settles = value->kind == EXPRESSION_COALESCE || value->kind == EXPRESSION_EXTREME;
    for (size_t i = 0; value->function && value->function->built_in && i < COUNT_OF(names); i++)
        settles |= text_equal(value->function->name, names[i]);
    for (size_t i = 0; i < value->parts.count; i++)
        settles = settles && only_normalizes(value->parts.items[i], column, change);
    return settles;
}

static bool normalizes(const struct data *data) {
    const struct change *change = data->analysis->changes;
    for (size_t i = 0; i < change->assignment_count; i++)
        if (!only_normalizes(change->assignments[i].value, change->assignments[i].column, change))
            return false;
    return data->analysis->relation_count == 1;
}

static bool same_tokens(const struct statement *statement, struct span one, struct span other) {
    bool same = one.end - one.first == other.end - other.first;
    for (size_t i = 0; same && one.first + i < one.end; i++)
        same = text_equal(statement->tokens[one.first + i].name, statement->tokens[other.first + i].name);
    return same;
}

// SET plate = tidy(plate) WHERE plate <> tidy(plate)
static bool seeks_fixed_point(struct scope *scope, const struct data *data) {
    static const char *const unequal[] = {"<>", "!=", "is", NULL};
    const struct statement *statement = &data->statement;
    struct set_items items = data_set_items(scope, data);
    struct span *tests;
    size_t count = shape_conjuncts(scope, statement, data->shape.writes->where, &tests);
    for (size_t i = 0; items.count == 1 && i < count; i++) {
        size_t sign = span_find_any(statement, tests[i], unequal);
        struct span left = {tests[i].first, sign};
        struct span right = {sign + (statement_has(statement, sign + 1, "distinct") ? 3 : 1), tests[i].end};
        if (sign < tests[i].end && (same_tokens(statement, items.items->value, left) ||
                                    same_tokens(statement, items.items->value, right)))
            return true;
    }
    return false;
}

// SET role = CASE role WHEN 'member' THEN 'USER' ELSE role END, where no new value is among the old ones.
static bool maps_to_other_values(struct scope *scope, const struct data *data) {
    const struct statement *statement = &data->statement;
    struct set_items items = data_set_items(scope, data);
    struct span value = items.items->value;
    size_t alias = data_clauses(data).target.alias;
    size_t first = span_find(statement, value, "when");
    size_t last = span_find(statement, value, "else");
    const char *column = items.items->columns.items[0];
    if (items.count != 1 || last == value.end || !statement_has(statement, value.first, "case") ||
        !text_equal(query_column_in(statement, (struct span){value.first + 1, first}, alias), column) ||
        !text_equal(query_column_in(statement, (struct span){last + 1, value.end - 1}, alias), column))
        return false;
    struct strings old = {0};
    struct strings new = {0};
    for (size_t at = first; at < last; at += 2) {
        if (statement->tokens[at + 1].kind != TOKEN_LITERAL)
            return false;
        strings_add(scope, statement_has(statement, at, "when") ? &old : &new,
                    statement_slice(scope, statement, at + 1, at + 2));
    }
    return old.count == new.count && !strings_overlap(old, new);
}

static bool picks_by_chance_or_order(const struct data *data) {
    for (size_t i = 0; i < data->analysis->query_count; i++)
        if (data->analysis->queries[i]->limit && !data->analysis->queries[i]->correlated)
            return true;
    struct span where = data->shape.writes->where;
    bool fills_once = data->shape.verb == VERB_UPDATE && !span_is_empty(where);
    return analysis_calls_volatile(data->analysis, fills_once ? where : span_whole(&data->statement));
}

bool repeat_is_safe(struct scope *scope, struct data *data) {
    struct draft draft = {.written = data->statement,
                          .write = data->shape.writes,
                          .analysis = data->analysis,
                          .query = data->analysis->top};
    if (picks_by_chance_or_order(data))
        return false;
    if (dependencies_allow_repeat(scope, &draft) || normalizes(data) || maps_to_other_values(scope, data))
        return true;
    data->unproven = true;
    return seeks_fixed_point(scope, data);
}

void repeat_set_up(struct migration *migration, struct setup *setup, struct unit *unit) {
    const struct data *data = unit->data[0];
    template_set(unit->words, "statement",
                 data_confined(migration->scope, data,
                               unit_matches(migration, unit, data->shape.writes->alias, "backfill_key")));
    unit_write(migration, unit, data->unproven ? repeat_once_sql : repeat_sql, &setup->functions->ddl.sql);
}
