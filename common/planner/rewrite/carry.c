#include "planner/rewrite/carry.h"

#include "planner/rewrite/obstacle.h"
#include "planner/rewrite/parts.h"

// A stored column under its old name. Expressions are not rewritten for these, so to take a word for a column
// that is none does no harm.
struct exposure {
    const char *alias, *name, *stored;
};

static const char unqualified[] = "backfill_columns";

const char *carry_value(struct carrier *carrier, const char *expression) {
    size_t index = 0;
    while (index < carrier->values.count && !text_equal(carrier->values.items[index], expression))
        index++;
    // Two calls of a volatile function give two values.
    if (index == carrier->values.count || *expression == '(') {
        index = carrier->values.count;
        strings_add(carrier->compiler->scope, &carrier->values, expression);
    }
    return parts_column(carrier->compiler->scope, index);
}

void carry_add_columns(const struct carrier *carrier, struct span span, struct strings *columns) {
    analysis_add_columns(carrier->compiler->scope, carrier->draft->analysis, carrier->draft->query->target,
                         span, columns);
}

static const char *store_span(struct carrier *carrier, struct span span) {
    struct scope *scope = carrier->compiler->scope;
    const char *expression = scope_format(scope, "(%s)", span_text(scope, &carrier->draft->written, span));
    carry_add_columns(carrier, span, &carrier->decided);
    return scope_format(scope, MATCH_ALIAS ".%s", carry_value(carrier, expression));
}

static bool is_exposed(const struct carrier *carrier, const char *alias, const char *name) {
    for (size_t i = 0; i < carrier->exposure_count; i++) {
        const struct exposure *exposure = &carrier->exposures[i];
        if ((!alias || text_equal(exposure->alias, alias)) && (!name || text_equal(exposure->name, name)))
            return true;
    }
    return false;
}

static void expose(struct carrier *carrier, const char *alias, const char *name) {
    struct scope *scope = carrier->compiler->scope;
    const char *expression = sql_name(scope, name);
    if (alias != unqualified)
        expression = scope_format(scope, "%s.%s", sql_name(scope, alias), expression);
    if (!is_exposed(carrier, alias, name))
        *SCOPE_PUSH(scope, carrier->exposures, carrier->exposure_count) =
            (struct exposure){alias, name, carry_value(carrier, expression)};
}

static void note_name(struct carrier *carrier, size_t index) {
    const struct statement *statement = &carrier->draft->written;
    const char *name = statement->tokens[index].name;
    if (!span_has_name(statement, index) || statement_has(statement, index - 1, "."))
        return;
    bool in_from = span_count_name(statement, carrier->clauses->from, name) > 0;
    if (!query_has_reference(statement, index))
        strings_add(carrier->compiler->scope, &carrier->bare_names, name);
    else if (text_equal(name, carrier->target->alias_name) || !in_from)
        return;
    else if (statement_has(statement, index + 2, "*"))
        carrier->needs_whole = true;
    else
        expose(carrier, name, statement->tokens[index + 2].name);
}

// Whether the span calls a function whose result would change from batch to batch. With `by_name`, only a
// call of the form name(...) counts; without, only any other, as through an operator.
static bool has_changing_call(const struct carrier *carrier, struct span span, bool by_name) {
    const struct analysis *analysis = carrier->draft->analysis;
    for (size_t i = 0; i < analysis->call_count; i++) {
        const struct call *call = analysis->calls[i];
        size_t name = call->token + (statement_has(analysis->statement, call->token + 1, ".") ? 2 : 0);
        bool is_by_name =
            span_has_name(analysis->statement, name) && statement_has(analysis->statement, name + 1, "(");
        if (call->token >= span.first && call->token < span.end && is_by_name == by_name &&
            obstacle_in_call(carrier->compiler, carrier->draft, call))
            return true;
    }
    return false;
}

static bool looks_beyond_row(const struct carrier *carrier, struct span span) {
    for (size_t i = span.first; i < span.end; i++)
        if (query_opens_at(&carrier->draft->written, i))
            return true;
    return has_changing_call(carrier, span, true) || has_changing_call(carrier, span, false) ||
           analysis_uses_ctid(carrier->draft->analysis, span);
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
static struct span piece_at(const struct carrier *carrier, struct span rest) {
    static const char *const wrappers[] = {"exists", "array", "coalesce", NULL};
    const struct statement *statement = &carrier->draft->written;
    size_t name = rest.first;
    if (statement_has(statement, name + 1, "."))
        name += 2;
    struct span piece = {rest.first, rest.first};
    if (statement_has_keyword(statement, rest.first, "case"))
        piece.end = end_of_case(statement, rest);
    else if (query_opens_at(statement, rest.first))
        piece.end = span_step(statement, rest.first);
    else if (has_changing_call(carrier, (struct span){rest.first, rest.first + 1}, true))
        piece.end = span_step(statement, name + 1);
    else if (statement_has_any(statement, rest.first, wrappers) &&
             statement_has(statement, rest.first + 1, "("))
        piece.end = span_step(statement, rest.first + 1);
    if (!looks_beyond_row(carrier, piece))
        piece.end = piece.first;
    return piece;
}

static bool needs_only_row(struct carrier *carrier, struct span span) {
    struct scope *scope = carrier->compiler->scope;
    const struct statement *statement = &carrier->draft->written;
    if (span.end == span.first + 1 && statement_has(statement, span.first, "default"))
        return true;
    return !looks_beyond_row(carrier, span) &&
           compiler_describe(carrier->compiler,
                             scope_format(scope, "SELECT (%s) FROM %s", span_text(scope, statement, span),
                                          span_text(scope, statement, carrier->clauses->target.whole)));
}

const char *carry_expression(struct carrier *carrier, struct span span) {
    static const char *const tests[] = {"in", "any", "some", "all", NULL};
    struct scope *scope = carrier->compiler->scope;
    const struct statement *statement = &carrier->draft->written;
    if (carrier->whole && needs_only_row(carrier, span))
        return span_text(scope, statement, span);
    bool whole = carrier->whole || analysis_uses_ctid(carrier->draft->analysis, span) ||
                 has_changing_call(carrier, span, false);
    for (size_t i = span.first; i < span.end; i++)
        whole |= statement_has_any(statement, i, tests) && query_opens_at(statement, i + 1);
    if (whole)
        return store_span(carrier, span);
    struct edits edits = {.scope = scope, .statement = statement};
    for (size_t i = span.first; i < span.end;) {
        struct span piece = piece_at(carrier, (struct span){i, span.end});
        if (span_is_empty(piece)) {
            note_name(carrier, i++);
        } else {
            edits_replace(&edits, piece, "(%s)", store_span(carrier, piece));
            i = piece.end;
        }
    }
    return edits_text(&edits, span);
}

// A table cannot hold a record of no named type, so the sub-query's one row is stored as an array of texts.
static const char *carry_row(struct carrier *carrier, const struct set_item *assignment) {
    struct compiler *compiler = carrier->compiler;
    struct scope *scope = compiler->scope;
    const struct statement *statement = &carrier->draft->written;
    size_t width = assignment->columns.count;
    const char *row =
        scope_format(scope, "%s backfill_row (%s)", span_text(scope, statement, assignment->value),
                     parts_columns(scope, width));
    struct columns columns =
        compiler_columns(compiler, scope_format(scope, "%s SELECT backfill_row.* FROM %s, %s%s LATERAL %s",
                                                draft_with_list(compiler, carrier->draft),
                                                span_text(scope, statement, carrier->clauses->target.whole),
                                                span_text(scope, statement, carrier->clauses->from),
                                                span_is_empty(carrier->clauses->from) ? "" : ",", row));
    struct strings texts = {0};
    for (size_t i = 0; i < width; i++)
        strings_add(scope, &texts, scope_format(scope, "%s::text", parts_column(scope, i)));
    const char *stored = carry_value(
        carrier, scope_format(scope, "(SELECT ARRAY[%s] FROM %s)", strings_join(scope, texts, ", "), row));
    carry_add_columns(carrier, assignment->value, &carrier->decided);
    struct strings values = {0};
    for (size_t i = 0; i < columns.count; i++)
        strings_add(scope, &values,
                    scope_format(scope, MATCH_ALIAS ".%s[%zu]::%s", stored, i + 1, columns.items[i].type));
    return scope_format(scope, "ROW(%s)", strings_join(scope, values, ", "));
}

const char *carry_assignment(struct carrier *carrier, const struct set_item *assignment) {
    if (assignment->from_query)
        return carry_row(carrier, assignment);
    return carry_expression(carrier, assignment->value);
}

const char *carry_columns(struct carrier *carrier, struct span span) {
    for (size_t i = span.first; i < span.end; i++)
        note_name(carrier, i);
    return span_text(carrier->compiler->scope, &carrier->draft->written, span);
}

const char *carry_condition(struct carrier *carrier, struct span span) {
    const struct draft *draft = carrier->draft;
    struct strings columns = {0};
    carry_add_columns(carrier, span, &columns);
    bool decided = looks_beyond_row(carrier, span) || analysis_calls_volatile(draft->analysis, span) ||
                   (carrier->whole && !needs_only_row(carrier, span));
    if (decided)
        carry_add_columns(carrier, span, &carrier->decided);
    if (decided || !columns.count)
        return NULL;
    if (carrier->whole)
        return span_text(carrier->compiler->scope, &draft->written, span);
    return carry_columns(carrier, span);
}

static size_t count_fields(const struct rows *described, const char *name) {
    size_t count = 0;
    for (size_t i = 0; described && i < described->width; i++)
        count += text_equal(described->fields[i].name, name);
    return count;
}

static void expose_bare_names(struct carrier *carrier) {
    struct scope *scope = carrier->compiler->scope;
    const struct rows *from = compiler_describe(
        carrier->compiler,
        scope_format(scope, "%s SELECT * FROM %s", draft_with_list(carrier->compiler, carrier->draft),
                     span_text(scope, &carrier->draft->written, carrier->clauses->from)));
    for (size_t i = 0; i < carrier->bare_names.count; i++) {
        const char *name = carrier->bare_names.items[i];
        carrier->needs_whole |= is_exposed(carrier, name, NULL);
        if (count_fields(from, name) == 1 && !table_column(carrier->target->table, name) &&
            !is_exposed(carrier, NULL, name))
            expose(carrier, unqualified, name);
    }
}

const char *carry_aliases(struct carrier *carrier) {
    struct scope *scope = carrier->compiler->scope;
    if (span_is_empty(carrier->clauses->from))
        return "";
    expose_bare_names(carrier);
    struct text items = {.scope = scope};
    struct strings done = {0};
    for (size_t i = 0; i < carrier->exposure_count; i++) {
        const char *alias = carrier->exposures[i].alias;
        if (strings_contain(done, alias))
            continue;
        strings_add(scope, &done, alias);
        struct strings list = {0};
        for (const struct exposure *at = carrier->exposures;
             at < carrier->exposures + carrier->exposure_count; at++)
            if (text_equal(at->alias, alias))
                strings_add(
                    scope, &list,
                    scope_format(scope, MATCH_ALIAS ".%s AS %s", at->stored, sql_name(scope, at->name)));
        text_format(&items, ", LATERAL (SELECT %s) %s", strings_join(scope, list, ", "),
                    sql_name(scope, alias));
    }
    return text_string(&items);
}
