#include "planner/rewrite/draft.h"

#include "analyze/equivalence.h"
#include "planner/rewrite/parts.h"

// Of a missing target, the catalog says more than PostgreSQL does.
static bool refuse_unplanned(struct compiler *compiler, const struct draft *draft) {
    if (!compiler->failure.kind && draft->write && text_equal(compiler->refusal.sqlstate, "42P01") &&
        !catalog_require_table(compiler->catalog, draft->write->table))
        return compiler_fail(compiler);
    return compiler_blame(compiler);
}

const struct query *draft_query(struct scope *scope, const struct draft *draft,
                                const struct analysis *analysis, const struct write *write) {
    struct with_list with = query_with_list(scope, &draft->written, span_whole(&draft->written));
    for (size_t i = 0; write && i < with.count; i++)
        if (write->body.first >= with.items[i].body.first && write->body.first < with.items[i].body.end)
            return analysis_write(analysis, draft->written.tokens[with.items[i].whole.first].name);
    return analysis->top;
}

struct effects draft_effects_of(struct scope *scope, const struct analysis *analysis,
                                const struct query *write) {
    struct effects effects = {0};
    for (size_t i = 0; i < analysis->effects.count; i++) {
        const struct effect *effect = &analysis->effects.items[i];
        if ((!write || (effect->change && effect->change->query == write)) &&
            !(effect->table && table_is_part(effect->table)))
            *SCOPE_PUSH(scope, effects.items, effects.count) = *effect;
    }
    return effects;
}

bool draft_open(struct compiler *compiler, struct statement statement, struct draft *out) {
    struct scope *scope = compiler->scope;
    *out = (struct draft){.written = statement, .statement = statement};
    out->shape = shape_of(scope, &out->written);
    out->write = out->shape.write_count ? out->shape.writes : NULL;
    if (!compiler_execute(compiler, scope_format(scope, "EXPLAIN %s", statement.text)))
        return refuse_unplanned(compiler, out);
    out->analysis = out->batch_analysis = compiler_analyze(compiler, statement, NULL);
    out->query = draft_query(scope, out, out->analysis, out->write);
    out->effects = draft_effects_of(scope, out->analysis, NULL);
    out->own_effects = draft_effects_of(scope, out->analysis, out->query);
    return !compiler->failure.kind;
}

bool draft_changes_by_where(const struct draft *draft) {
    return draft->write && (draft->write->verb == VERB_UPDATE || draft->write->verb == VERB_DELETE);
}

struct subject draft_target(struct compiler *compiler, const struct draft *draft, struct from_item item) {
    const struct relation *target = draft->query->target;
    return (struct subject){.table = target->table,
                            .spelling = span_text(compiler->scope, &draft->written, item.name),
                            .alias =
                                statement_slice(compiler->scope, &draft->written, item.alias, item.alias + 1),
                            .alias_name = target->name,
                            .only = item.only};
}

// An INSTEAD OF trigger or a rule could write anywhere, and a subquery could read what the statement changes.
static bool only_picks(const struct analysis *analysis, const struct relation *view) {
    const struct query *query = view->query;
    size_t relation_count = 0;
    for (size_t i = 0; i < analysis->relation_count; i++)
        relation_count += analysis->relations[i]->owner == query;
    if (view->table->trigger_count || view->table->rules_sql || relation_count != 1 ||
        !query->from->relation->table)
        return false;
    for (size_t i = 0; i < view->width && i < query->outputs.count; i++) {
        const struct attribute *shown = query->outputs.items[i]->column;
        const char *name = view->attributes[i].name;
        if (shown ? !text_equal(shown->name, name) : table_column(query->from->relation->table, name) != NULL)
            return false;
    }
    return true;
}

const struct table *draft_base_table(const struct draft *draft) {
    const struct relation *relation = draft->query->target;
    while (relation->query && relation->query->from && only_picks(draft->analysis, relation))
        relation = relation->query->from->relation;
    if (relation->query || !text_equal(relation->table->oid, relation->table->root))
        return draft->query->target->table;
    return relation->table;
}

struct walked draft_walked(struct compiler *compiler, const struct draft *draft) {
    struct walked walked = {.table = draft->walked.table};
    if (!walked.table)
        walked.table = catalog_table(
            compiler->catalog, json_get_text(compiler->part_tables,
                                             statement_last_name(compiler->scope, draft->walked.spelling)));
    for (size_t i = 0; i < draft->key.count; i++)
        columns_add(compiler->scope, &walked.key, (struct column){.name = draft->key.items[i]});
    return walked;
}

const char *draft_with_list(struct compiler *compiler, const struct draft *draft) {
    struct with_list with = query_with_list(compiler->scope, &draft->written, span_whole(&draft->written));
    size_t end = 0;
    for (size_t i = 0;
         i < with.count && (!draft->write || with.items[i].whole.end <= draft->write->body.first); i++)
        end = with.items[i].whole.end;
    return span_text(compiler->scope, &draft->written, (struct span){0, end});
}

void draft_confine(struct edits *edits, struct span where, const char *condition) {
    struct span after = {where.end, where.end};
    if (span_is_empty(where)) {
        edits_replace(edits, after, "WHERE %s", condition);
        return;
    }
    edits_replace(edits, (struct span){where.first, where.first}, "(");
    edits_replace(edits, after, ") AND %s", condition);
}

void draft_require(struct compiler *compiler, struct draft *draft, const char *condition) {
    struct edits edits = {.scope = compiler->scope, .statement = &draft->statement};
    draft_confine(&edits, shape_of(compiler->scope, &draft->statement).writes->where, condition);
    draft->statement = draft_apply(compiler, &edits);
}

struct draft draft_as_run(struct scope *scope, const struct draft *draft) {
    struct draft run = *draft;
    run.written = draft->statement;
    run.shape = shape_of(scope, &draft->statement);
    run.write = run.shape.writes;
    return run;
}

const char *draft_tables_of(struct scope *scope, const struct statement *statement,
                            const struct write *write) {
    struct change_clauses clauses = clauses_of_change(statement, write->body);
    return scope_format(scope, "%s%s %s", span_text(scope, statement, clauses.target.whole),
                        span_is_empty(clauses.from) ? "" : ",", span_text(scope, statement, clauses.from));
}

const char *draft_rows_of(struct scope *scope, const struct statement *statement, const struct write *write) {
    return scope_format(scope, "FROM %s WHERE (%s)", draft_tables_of(scope, statement, write),
                        span_is_empty(write->where) ? "true" : span_text(scope, statement, write->where));
}

const char *draft_rows_taken(struct scope *scope, const struct draft *draft) {
    return draft_rows_of(scope, &draft->written, draft->write);
}

static bool is_read(const struct statement *statement, const struct with_item *item) {
    const char *name = statement->tokens[item->whole.first].name;
    for (size_t i = 0; i < statement->count; i++)
        if ((i < item->whole.first || i >= item->whole.end) && query_reads_at(statement, i, name))
            return true;
    return false;
}

// PostgreSQL plans a CTE that only an unread CTE reads, and its scans would count as the cost of each batch.
struct statement draft_read(struct compiler *compiler, const char *text) {
    struct statement statement = compiler_read(compiler, text);
    struct with_list with = query_with_list(compiler->scope, &statement, span_whole(&statement));
    for (size_t i = 0; i < with.count; i++) {
        struct span unread = with.items[i].whole;
        if (statement_has(&statement, with.items[i].body.first, "with") ||
            !query_opens_at(&statement, with.items[i].body.first - 1) || is_read(&statement, &with.items[i]))
            continue;
        if (with.count == 1)
            unread.first = 0;
        else if (i == 0)
            unread.end++;
        else
            unread.first--;
        struct edits edits = {.scope = compiler->scope, .statement = &statement};
        edits_replace(&edits, unread, "%s", "");
        return draft_apply(compiler, &edits);
    }
    return statement;
}

struct statement draft_apply(struct compiler *compiler, const struct edits *edits) {
    return draft_read(compiler, edits_text(edits, span_whole(edits->statement)));
}

// The planner expects an array to be short, and so looks the keys up. Otherwise it may use the index that
// found them, which has each batch read the rows of all batches.
const char *draft_batch(struct scope *scope, const struct draft *draft, const char *alias) {
    if (!draft->few.walked)
        return ":batch";
    return scope_format(scope,
                        "(%s) IN (SELECT %s FROM unnest(ARRAY(SELECT " STORED_ALIAS " FROM %s " STORED_ALIAS
                        " WHERE :batch)) backfill_keys)",
                        names_list(scope, draft->key, alias), parts_columns(scope, draft->key.count),
                        draft->few.walked);
}

struct statement draft_replace_batch(struct compiler *compiler, const struct statement *statement,
                                     const char *condition) {
    struct edits edits = {.scope = compiler->scope, .statement = statement};
    for (size_t i = 0; i < statement->count; i++)
        if (token_is_batch(&statement->tokens[i]))
            edits_replace(&edits, (struct span){i, i + 1}, "(%s)", condition);
    return draft_apply(compiler, &edits);
}

bool draft_settle(struct compiler *compiler, struct draft *draft, struct statement statement) {
    struct cost cost;
    if (!cost_read(compiler, &statement, &draft->walked, &cost))
        return false;
    bool walks = draft->walked.spelling && draft->key.count;
    struct walked walked = walks ? draft_walked(compiler, draft) : (struct walked){0};
    const struct analysis *analysis = compiler_analyze(compiler, statement, &walked);
    if (compiler->failure.kind)
        return false;
    draft->statement = statement;
    draft->batch_analysis = analysis;
    draft->cost = cost;
    draft->hazards = (struct hazards){0};
    if (walks)
        draft->hazards =
            hazards_find((struct batching){compiler->scope, walked, &draft->batch_analysis, .count = 1});
    return true;
}
