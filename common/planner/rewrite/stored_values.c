#include "planner/rewrite/stored_values.h"

#include "planner/rewrite/obstacle.h"
#include "planner/rewrite/parts.h"

// A stored column under its old name. Expressions are not rewritten for these, so to take a word for a column
// that is none does no harm.
struct exposure {
    const char *alias, *name, *stored;
};

static const char unqualified[] = "backfill_columns";

const char *stored_values_add(struct stored_values *store, const char *expression) {
    size_t index = 0;
    while (index < store->values.count && !text_equal(store->values.items[index], expression))
        index++;
    // Two calls of a volatile function give two values.
    if (index == store->values.count || *expression == '(') {
        index = store->values.count;
        strings_add(store->compiler->scope, &store->values, expression);
    }
    return parts_column(store->compiler->scope, index);
}

void stored_values_add_columns(const struct stored_values *store, struct span span, struct strings *columns) {
    analysis_add_columns(store->compiler->scope, store->draft->analysis, store->draft->query->target, span,
                         columns);
}

static const char *store_span(struct stored_values *store, struct span span) {
    struct scope *scope = store->compiler->scope;
    const char *expression = scope_format(scope, "(%s)", span_text(scope, &store->draft->written, span));
    stored_values_add_columns(store, span, &store->decided);
    return scope_format(scope, MATCH_ALIAS ".%s", stored_values_add(store, expression));
}

static bool is_exposed(const struct stored_values *store, const char *alias, const char *name) {
    for (size_t i = 0; i < store->exposure_count; i++) {
        const struct exposure *exposure = &store->exposures[i];
        if ((!alias || text_equal(exposure->alias, alias)) && (!name || text_equal(exposure->name, name)))
            return true;
    }
    return false;
}

static void expose(struct stored_values *store, const char *alias, const char *name) {
    struct scope *scope = store->compiler->scope;
    const char *expression = sql_name(scope, name);
    if (alias != unqualified)
        expression = scope_format(scope, "%s.%s", sql_name(scope, alias), expression);
    if (!is_exposed(store, alias, name))
        *SCOPE_PUSH(scope, store->exposures, store->exposure_count) =
            (struct exposure){alias, name, stored_values_add(store, expression)};
}

static void note_name(struct stored_values *store, size_t index) {
    const struct statement *statement = &store->draft->written;
    const char *name = statement->tokens[index].name;
    if (!span_has_name(statement, index) || statement_has(statement, index - 1, "."))
        return;
    bool in_from = span_count_name(statement, store->clauses->from, name) > 0;
    if (!query_has_reference(statement, index))
        strings_add(store->compiler->scope, &store->bare_names, name);
    else if (text_equal(name, store->target->alias_name) || !in_from)
        return;
    else if (statement_has(statement, index + 2, "*"))
        store->needs_whole = true;
    else
        expose(store, name, statement->tokens[index + 2].name);
}

// Whether the span calls a function whose result would change from batch to batch. With `by_name`, only a
// call of the form name(...) counts; without, only any other, as through an operator.
static bool has_changing_call(const struct stored_values *store, struct span span, bool by_name) {
    const struct analysis *analysis = store->draft->analysis;
    for (size_t i = 0; i < analysis->call_count; i++) {
        const struct call *call = analysis->calls[i];
        size_t name = call->token + (statement_has(analysis->statement, call->token + 1, ".") ? 2 : 0);
        bool is_by_name =
            span_has_name(analysis->statement, name) && statement_has(analysis->statement, name + 1, "(");
        if (call->token >= span.first && call->token < span.end && is_by_name == by_name &&
            obstacle_in_call(store->compiler, store->draft, call))
            return true;
    }
    return false;
}

static bool looks_beyond_row(const struct stored_values *store, struct span span) {
    for (size_t i = span.first; i < span.end; i++)
        if (query_opens_at(&store->draft->written, i))
            return true;
    return has_changing_call(store, span, true) || has_changing_call(store, span, false) ||
           analysis_uses_ctid(store->draft->analysis, span);
}

static size_t end_of_case(const struct statement *statement, struct span rest) {
    int cases = 0;
    for (size_t i = rest.first; i < rest.end; i = span_step(statement, i)) {
        cases += statement_has_keyword(statement, i, "case") - statement_has_keyword(statement, i, "end");
        if (!cases)
            return i + 1;
    }
    return rest.end;
}

// The piece to store that opens `rest`; empty if there is none. CASE and COALESCE go whole, as they decide
// whether a sub-query is run at all.
static struct span piece_at(const struct stored_values *store, struct span rest) {
    static const char *const wrappers[] = {"exists", "array", "coalesce", NULL};
    const struct statement *statement = &store->draft->written;
    size_t name = rest.first;
    if (statement_has(statement, name + 1, "."))
        name += 2;
    struct span piece = {rest.first, rest.first};
    if (statement_has_keyword(statement, rest.first, "case"))
        piece.end = end_of_case(statement, rest);
    else if (query_opens_at(statement, rest.first))
        piece.end = span_step(statement, rest.first);
    else if (has_changing_call(store, (struct span){rest.first, rest.first + 1}, true))
        piece.end = span_step(statement, name + 1);
    else if (statement_has_any(statement, rest.first, wrappers) &&
             statement_has(statement, rest.first + 1, "("))
        piece.end = span_step(statement, rest.first + 1);
    if (!looks_beyond_row(store, piece))
        piece.end = piece.first;
    return piece;
}

static bool needs_only_row(struct stored_values *store, struct span span) {
    struct scope *scope = store->compiler->scope;
    const struct statement *statement = &store->draft->written;
    if (span.end == span.first + 1 && statement_has(statement, span.first, "default"))
        return true;
    return !looks_beyond_row(store, span) &&
           compiler_describe(store->compiler,
                             scope_format(scope, "SELECT (%s) FROM %s", span_text(scope, statement, span),
                                          span_text(scope, statement, store->clauses->target.whole)));
}

const char *stored_values_expression(struct stored_values *store, struct span span) {
    static const char *const tests[] = {"in", "any", "some", "all", NULL};
    struct scope *scope = store->compiler->scope;
    const struct statement *statement = &store->draft->written;
    if (store->whole && needs_only_row(store, span))
        return span_text(scope, statement, span);
    bool whole = store->whole || analysis_uses_ctid(store->draft->analysis, span) ||
                 has_changing_call(store, span, false);
    for (size_t i = span.first; i < span.end; i++)
        whole |= statement_has_any(statement, i, tests) && query_opens_at(statement, i + 1);
    if (whole)
        return store_span(store, span);
    struct edits edits = {.scope = scope, .statement = statement};
    for (size_t i = span.first; i < span.end;) {
        struct span piece = piece_at(store, (struct span){i, span.end});
        if (span_is_empty(piece)) {
            note_name(store, i++);
        } else {
            edits_replace(&edits, piece, "(%s)", store_span(store, piece));
            i = piece.end;
        }
    }
    return edits_text(&edits, span);
}

// A table cannot hold a record of no named type, so the sub-query's one row is stored as an array of texts.
static const char *store_row(struct stored_values *store, const struct set_item *assignment) {
    struct compiler *compiler = store->compiler;
    struct scope *scope = compiler->scope;
    const struct statement *statement = &store->draft->written;
    size_t width = assignment->columns.count;
    const char *row =
        scope_format(scope, "%s backfill_row (%s)", span_text(scope, statement, assignment->value),
                     parts_columns(scope, width));
    struct columns columns =
        compiler_columns(compiler, scope_format(scope, "%s SELECT backfill_row.* FROM %s, %s%s LATERAL %s",
                                                draft_with_list(compiler, store->draft),
                                                span_text(scope, statement, store->clauses->target.whole),
                                                span_text(scope, statement, store->clauses->from),
                                                span_is_empty(store->clauses->from) ? "" : ",", row));
    struct strings texts = {0};
    for (size_t i = 0; i < width; i++)
        strings_add(scope, &texts, scope_format(scope, "%s::text", parts_column(scope, i)));
    const char *stored = stored_values_add(
        store, scope_format(scope, "(SELECT ARRAY[%s] FROM %s)", strings_join(scope, texts, ", "), row));
    stored_values_add_columns(store, assignment->value, &store->decided);
    struct strings values = {0};
    for (size_t i = 0; i < columns.count; i++)
        strings_add(scope, &values,
                    scope_format(scope, MATCH_ALIAS ".%s[%zu]::%s", stored, i + 1, columns.items[i].type));
    return scope_format(scope, "ROW(%s)", strings_join(scope, values, ", "));
}

const char *stored_values_assignment(struct stored_values *store, const struct set_item *assignment) {
    if (assignment->from_query)
        return store_row(store, assignment);
    return stored_values_expression(store, assignment->value);
}

const char *stored_values_columns(struct stored_values *store, struct span span) {
    for (size_t i = span.first; i < span.end; i++)
        note_name(store, i);
    return span_text(store->compiler->scope, &store->draft->written, span);
}

const char *stored_values_condition(struct stored_values *store, struct span span) {
    struct strings columns = {0};
    stored_values_add_columns(store, span, &columns);
    if (!columns.count)
        return NULL;
    if (!analysis_calls_volatile(store->draft->analysis, span) && needs_only_row(store, span))
        return span_text(store->compiler->scope, &store->draft->written, span);
    stored_values_add_columns(store, span, &store->decided);
    return NULL;
}

static size_t count_fields(const struct rows *described, const char *name) {
    size_t count = 0;
    for (size_t i = 0; described && i < described->width; i++)
        count += text_equal(described->fields[i].name, name);
    return count;
}

static void expose_bare_names(struct stored_values *store) {
    struct scope *scope = store->compiler->scope;
    const struct rows *from = compiler_describe(
        store->compiler,
        scope_format(scope, "%s SELECT * FROM %s", draft_with_list(store->compiler, store->draft),
                     span_text(scope, &store->draft->written, store->clauses->from)));
    for (size_t i = 0; i < store->bare_names.count; i++) {
        const char *name = store->bare_names.items[i];
        store->needs_whole |= is_exposed(store, name, NULL);
        if (count_fields(from, name) == 1 && !table_column(store->target->table, name) &&
            !is_exposed(store, NULL, name))
            expose(store, unqualified, name);
    }
}

const char *stored_values_aliases(struct stored_values *store) {
    struct scope *scope = store->compiler->scope;
    if (span_is_empty(store->clauses->from))
        return "";
    expose_bare_names(store);
    struct text items = {.scope = scope};
    struct strings done = {0};
    for (size_t i = 0; i < store->exposure_count; i++) {
        const char *alias = store->exposures[i].alias;
        if (strings_contain(done, alias))
            continue;
        strings_add(scope, &done, alias);
        struct strings list = {0};
        for (const struct exposure *at = store->exposures; at < store->exposures + store->exposure_count;
             at++)
            if (text_equal(at->alias, alias))
                strings_add(
                    scope, &list,
                    scope_format(scope, MATCH_ALIAS ".%s AS %s", at->stored, sql_name(scope, at->name)));
        text_format(&items, ", LATERAL (SELECT %s) %s", strings_join(scope, list, ", "),
                    sql_name(scope, alias));
    }
    return text_string(&items);
}
