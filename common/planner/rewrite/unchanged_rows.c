#include "planner/rewrite/unchanged_rows.h"

#include <string.h>

// A consumer of a publication gets every UPDATE.
static const char published_sql[] =
    "SELECT to_json(EXISTS (SELECT FROM pg_publication WHERE puballtables) OR EXISTS ("
    " SELECT FROM pg_publication_tables WHERE format('%I.%I', schemaname, tablename)::regclass"
    " IN (SELECT $1::oid UNION SELECT relid FROM pg_partition_tree($1::oid) UNION SELECT pg_partition_root($1::oid))))";

static bool is_watched(struct compiler *compiler, const struct draft *draft) {
    const struct table *table = draft->query->target->table;
    return draft->analysis->code.fires_triggers || !table_holds_rows(table) || table->is_foreign ||
           table->policies_sql || !span_is_empty(draft->write->returning) || compiler->plan->job.expect_all ||
           json_is_true(catalog_ask(compiler->catalog, "published", published_sql, table->oid));
}

// Its values are computed twice for a row that does change, and the planner would call a stable function in a
// WHERE.
static bool is_cheap_to_repeat(struct scope *scope, const struct draft *draft,
                               const struct change_clauses *clauses) {
    for (size_t i = 0; i < draft->analysis->call_count; i++) {
        const struct function *function = draft->analysis->calls[i]->function;
        if (function->language != LANGUAGE_C || function->volatility != VOLATILITY_IMMUTABLE)
            return false;
    }
    return !query_subqueries(scope, &draft->written, clauses->set).count &&
           !query_subqueries(scope, &draft->written, clauses->where).count && !draft->analysis->names_default;
}

static const char plain_type_sql[] =
    "SELECT to_json(bool_and(typtype IN ('b', 'e'))) FROM pg_type WHERE oid = $1::regtype OR typarray = $1::regtype";

// A cast to varchar(5) would cut a text that the UPDATE refuses. NULL for a type with another such limit, as
// a domain may have.
static const char *unlimited_type(struct compiler *compiler, const struct table_column *column) {
    if (!json_is_true(catalog_ask(compiler->catalog, "plain type", plain_type_sql, column->type)))
        return NULL;
    if (!strchr(column->type, '('))
        return column->type;
    if (strchr(column->type, '['))
        return NULL;
    if (text_starts_with(column->type, "numeric("))
        return "numeric";
    return text_starts_with(column->type, "character varying(") ? "varchar" : NULL;
}

// NULL where it cannot be told. `SET n = n` is written to touch the row. A NULL is not compared, so that a
// fill computes each value once.
static const char *would_change(struct compiler *compiler, const struct draft *draft,
                                const struct change_clauses *clauses, const struct set_item *item) {
    struct scope *scope = compiler->scope;
    const struct statement *statement = &draft->written;
    const struct table_column *column = table_column(draft->query->target->table, item->columns.items[0]);
    const char *type =
        column && !item->partial && !item->from_query ? unlimited_type(compiler, column) : NULL;
    if (!type || text_equal(query_column_in(statement, item->value, clauses->target.alias), column->name))
        return NULL;
    const char *old = scope_format(scope, "%s.%s", draft->write->alias, sql_name(scope, column->name));
    return scope_format(scope, "%1$s IS NULL OR ROW(%1$s)::record *<> ROW(CAST((%2$s) AS %3$s))::record", old,
                        span_text(scope, statement, item->value), type);
}

// The CASE keeps a value from being computed for a row that the WHERE leaves out, on which it may fail.
void unchanged_rows_leave_out(struct compiler *compiler, struct draft *draft) {
    struct scope *scope = compiler->scope;
    if (!draft->write || draft->write->verb != VERB_UPDATE || draft->shape.write_count > 1 ||
        !draft->walked.spelling || draft->matches.part)
        return;
    struct change_clauses clauses = clauses_of_change(&draft->written, draft->write->body);
    struct strings tested = {0};
    analysis_add_columns(scope, draft->analysis, draft->query->target, clauses.where, &tested);
    if (strings_overlap(tested, draft->write->assigned) || !is_cheap_to_repeat(scope, draft, &clauses) ||
        is_watched(compiler, draft))
        return;
    struct set_items items = clauses_set_items(scope, &draft->written, clauses.set);
    struct strings changes = {0};
    for (size_t i = 0; i < items.count; i++) {
        const char *condition = would_change(compiler, draft, &clauses, &items.items[i]);
        if (!condition)
            return;
        strings_add(scope, &changes, condition);
    }
    const char *where =
        span_is_empty(clauses.where) ? "true" : span_text(scope, &draft->written, clauses.where);
    draft_require(
        compiler, draft,
        scope_format(scope, "CASE WHEN %s THEN %s END", where, strings_join(scope, changes, " OR ")));
    draft->skips_unchanged = true;
}
