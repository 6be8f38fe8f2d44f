#include "planner/rewrite/clock.h"

#include "analyze/code.h"
#include "analyze/equivalence.h"

#include <string.h>
#include <strings.h>

#define NOW ":" PLAN_NOW
#define TODAY "CAST(" NOW " AS date)"

// CURRENT_TIMESTAMP(3) rounds as a cast to timestamptz(3) does.
static const char *value_of_call(struct scope *scope, const struct statement *statement, struct span *call) {
    static const char *const types[][2] = {{"current_timestamp", "timestamptz"},
                                           {"localtimestamp", "timestamp"},
                                           {"current_date", "date"},
                                           {"current_time", "timetz"},
                                           {"localtime", "time"}};
    size_t bracket = call->first + 1;
    while (statement_has(statement, bracket, "."))
        bracket += 2;
    call->end = statement_has(statement, bracket, "(") ? span_step(statement, bracket) : bracket;
    for (size_t i = 0; i < COUNT_OF(types); i++)
        if (statement_has(statement, call->first, types[i][0]))
            return scope_format(scope, "CAST(" NOW " AS %s%s)", types[i][1],
                                span_text(scope, statement, (struct span){bracket, call->end}));
    return "(" NOW ")";
}

// A scalar subquery gives its column's name to the select list, as the call did.
static void pin_call(struct edits *edits, const struct call *call, bool keeps_name) {
    const struct statement *statement = edits->statement;
    struct span span = {call->token, call->token};
    if (text_equal(call->function->name, "age")) {
        while (!statement_has(statement, span.first - 1, "("))
            span.first = ++span.end;
        edits_replace(edits, span, TODAY ",");
        return;
    }
    const char *value = value_of_call(edits->scope, statement, &span);
    const char *name =
        call->function == &function_clock ? statement->tokens[call->token].name : call->function->name;
    if (keeps_name)
        edits_replace(edits, span, "(SELECT %s AS %s)", value, sql_name(edits->scope, name));
    else
        edits_replace(edits, span, "%s", value);
}

// The token of the string in `timestamp(3) with time zone '...'`.
static size_t string_of(const struct statement *statement, const struct time_literal *literal) {
    size_t at = literal->token;
    while (at < statement->count && statement->tokens[at].kind != TOKEN_LITERAL)
        at = span_step(statement, at);
    return at;
}

// A day may be followed by a time, as in 'today 08:00'.
static void pin_literal(struct edits *edits, const struct time_literal *literal) {
    static const char *const values[][2] = {
        {"now", NOW}, {"today", TODAY}, {"tomorrow", TODAY " + 1"}, {"yesterday", TODAY " - 1"}};
    struct scope *scope = edits->scope;
    const struct statement *statement = edits->statement;
    struct span type = {literal->token, string_of(statement, literal)};
    const char *text = type.end < statement->count ? statement_string(scope, statement, type.end) : "";
    text += strspn(text, " \t\n");
    for (size_t i = 0; i < COUNT_OF(values); i++) {
        size_t length = strlen(values[i][0]);
        if (strncasecmp(text, values[i][0], length) != 0)
            continue;
        const char *rest = text + length + strspn(text + length, " \t\n");
        if (strpbrk(rest, "'\\"))
            return;
        const char *value =
            *rest ? scope_format(scope, "to_char(%s, 'YYYY-MM-DD') || ' %s'", values[i][1], rest)
                  : values[i][1];
        edits_replace(edits, (struct span){type.first, type.end + 1}, "CAST(%s AS %s)", value,
                      span_is_empty(type) ? literal->type : span_text(scope, statement, type));
    }
}

// The tree holds an expression twice where the statement uses it twice, as in BETWEEN.
static struct edits pin_uses(struct scope *scope, const struct analysis *analysis, bool keeps_names) {
    struct edits edits = {.scope = scope, .statement = analysis->statement};
    bool *done = scope_alloc(scope, analysis->statement->count * sizeof *done);
    for (size_t i = 0; i < analysis->call_count; i++) {
        const struct call *call = analysis->calls[i];
        if (call->token == NO_TOKEN || !function_reads_clock(call->function) || done[call->token])
            continue;
        done[call->token] = true;
        pin_call(&edits, call, keeps_names);
    }
    for (size_t i = 0; i < analysis->time_literal_count; i++)
        pin_literal(&edits, &analysis->time_literals[i]);
    return edits;
}

// The column's default with its clock pinned; NULL if it reads no clock, or must be computed for each row.
static const char *pinned_default(struct compiler *compiler, const struct table_column *column) {
    if (!column || !column->default_sql || column->generated)
        return NULL;
    struct code code = code_read(compiler->catalog, column->default_sql, (struct strings){0});
    bool reads_clock = code.reads_clock;
    for (size_t i = 0; i < column->functions.count; i++) {
        const struct function *function = catalog_function(compiler->catalog, column->functions.items[i]);
        if (function->volatility == VOLATILITY_VOLATILE)
            return NULL;
        reads_clock |= function_reads_clock(function);
    }
    if (!reads_clock)
        return NULL;
    const struct analysis *select = compiler_analyze(
        compiler, compiler_read(compiler, scope_format(compiler->scope, "SELECT %s", column->default_sql)),
        NULL);
    struct edits edits = pin_uses(compiler->scope, select, false);
    return edits_text(&edits, (struct span){1, select->statement->count});
}

static void insert_at(struct edits *edits, size_t token, const char *text) {
    edits_replace(edits, (struct span){token, token}, "%s", text);
}

// Adds `values`, which open with a comma, to each row that the query gives.
static void append_values(struct edits *edits, struct span query, const char *values) {
    static const char *const set_operations[] = {"union", "intersect", "except", NULL};
    static const char *const quantifiers[] = {"all", "distinct", NULL};
    const struct statement *statement = edits->statement;
    query.first = query_with_list(edits->scope, statement, query).end;
    size_t operation = span_find_any(statement, query, set_operations);
    if (operation < query.end) {
        append_values(edits, (struct span){query.first, operation}, values);
        append_values(
            edits,
            query_clause(operation + statement_has_any(statement, operation + 1, quantifiers), query.end),
            values);
    } else if (statement_has(statement, query.first, "(")) {
        append_values(edits, span_inside(statement, query.first), values);
    } else if (statement_has(statement, query.first, "table")) {
        edits_replace(edits, (struct span){query.first, query.first + 1}, "SELECT *%s FROM", values);
    } else if (statement_has(statement, query.first, "values")) {
        size_t row = query.first;
        do {
            row = span_step(statement, row + 1);
            insert_at(edits, row - 1, values);
        } while (row < query.end && statement_has(statement, row, ","));
    } else {
        insert_at(edits, query_clauses(statement, query).list.end, values);
    }
}

// Has an INSERT, or that action of a MERGE, fill such columns itself. `rows` is its query or its VALUES.
static void pin_omitted(struct compiler *compiler, struct edits *edits, const struct change *change,
                        struct span list, struct span rows) {
    struct scope *scope = compiler->scope;
    const struct table *table = change->query->target->table;
    struct strings given = {0};
    struct text names = {.scope = scope};
    struct text values = {.scope = scope};
    for (size_t i = 0; i < change->assignment_count; i++)
        strings_add(scope, &given, change->assignments[i].column->name);
    for (size_t i = 0; given.count && i < table->column_count; i++) {
        const struct table_column *column = &table->columns[i];
        const char *value = strings_contain(given, column->name) ? NULL : pinned_default(compiler, column);
        if (value) {
            text_format(&names, ", %s", sql_name(scope, column->name));
            text_format(&values, ", %s", value);
        }
    }
    if (!names.length)
        return;
    if (!span_is_empty(list))
        insert_at(edits, list.end, text_string(&names));
    else
        insert_at(edits, rows.first - (statement_has(edits->statement, rows.first - 3, "overriding") ? 3 : 0),
                  scope_format(scope, "(%s%s)", names_list(scope, given, NULL), text_string(&names)));
    append_values(edits, rows, text_string(&values));
}

// SET updated_at = DEFAULT
static void pin_set_to_default(struct compiler *compiler, struct edits *edits, const struct table *table,
                               struct span body) {
    const struct statement *statement = edits->statement;
    for (size_t i = body.first + 2; i < body.end; i++) {
        bool is_default = statement_has(statement, i, "default") && statement_has(statement, i - 1, "=");
        const char *value =
            is_default ? pinned_default(compiler, table_column(table, statement->tokens[i - 2].name)) : NULL;
        if (value)
            edits_replace(edits, (struct span){i, i + 1}, "%s", value);
    }
}

static const struct change *next_insert(const struct analysis *analysis, const struct query *query,
                                        const struct change *from) {
    while (from < analysis->changes + analysis->change_count - 1 &&
           (from->query != query || from->verb != VERB_INSERT))
        from++;
    return from;
}

static void pin_defaults(struct compiler *compiler, const struct draft *draft, const struct write *write,
                         struct edits *edits) {
    const struct query *query = draft_query(compiler->scope, draft, draft->analysis, write);
    const struct change *change = draft->analysis->changes;
    pin_set_to_default(compiler, edits, query->target->table, write->body);
    if (write->verb == VERB_INSERT) {
        struct insert_clauses clauses = clauses_of_insert(&draft->written, write->body);
        pin_omitted(compiler, edits, next_insert(draft->analysis, query, change), clauses.columns,
                    clauses.source);
    }
    if (write->verb != VERB_MERGE)
        return;
    struct merge_clauses clauses = clauses_of_merge(compiler->scope, &draft->written, write->body);
    for (const struct merge_action *action = clauses.actions; action < clauses.actions + clauses.action_count;
         action++) {
        if (!action->inserts)
            continue;
        change = next_insert(draft->analysis, query, change);
        pin_omitted(compiler, edits, change++, action->columns,
                    (struct span){action->values.first - 2, action->whole.end});
    }
}

static struct edits pin_all(struct compiler *compiler, const struct draft *draft, bool keeps_names) {
    struct edits edits = pin_uses(compiler->scope, draft->analysis, keeps_names);
    for (size_t i = 0; i < draft->shape.write_count; i++)
        pin_defaults(compiler, draft, &draft->shape.writes[i], &edits);
    return edits;
}

bool clock_pin(struct compiler *compiler, struct draft *draft) {
    struct span whole = span_whole(&draft->written);
    struct edits edits = pin_all(compiler, draft, false);
    if (!edits.count)
        return true;
    if (!compiler_describe(compiler, edits_text(&edits, whole)))
        edits = pin_all(compiler, draft, true);
    return draft_open(compiler, compiler_read(compiler, edits_text(&edits, whole)), draft);
}
