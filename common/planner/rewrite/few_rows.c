#include "planner/rewrite/few_rows.h"

#include "analyze/hazards/overlap.h"
#include "planner/live/new_rows.h"
#include "planner/rewrite/parts.h"
#include "util/json.h"

#include <math.h>
#include <string.h>

// A walk reads all keys, and stored keys are read twice. A larger share is better off with a walk's stripes.
static const double MOST_SHARE = 1.0 / 3;
// They are sorted and stored in one snapshot.
static const double MOST_KEYS = 2e7;

// The clauses by which a write picks rows of the table that it walks.
struct picking {
    const char *from;
    struct span where;
};

static struct picking picking_of(struct scope *scope, const struct draft *draft) {
    const struct statement *statement = &draft->written;
    if (draft_changes_by_where(draft)) {
        struct change_clauses change = clauses_of_change(statement, draft->write->body);
        return (struct picking){draft_tables_of(scope, statement, draft->write), change.where};
    }
    struct span source = clauses_of_insert(statement, draft->write->body).source;
    while (span_is_bracket(statement, source))
        source = span_inside(statement, source.first);
    struct select_clauses select = query_clauses(statement, source);
    return (struct picking){span_text(scope, statement, select.from), select.where};
}

// The planner expects few NULLs in a column that has just been added.
static bool has_statistics(struct compiler *compiler, const struct draft *draft, struct span conjunct) {
    static const char analysed_sql[] =
        "SELECT json_agg(DISTINCT attname) FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace,"
        " LATERAL (SELECT attname FROM pg_stats WHERE (schemaname, tablename) = (nspname, relname) OFFSET 0) analysed"
        " WHERE c.oid IN (SELECT $1::oid UNION SELECT relid FROM pg_partition_tree($1::oid))";
    struct scope *scope = compiler->scope;
    struct strings tested = {0};
    for (size_t i = 0; i < draft->analysis->relation_count; i++)
        if (text_equal(draft->analysis->relations[i]->name, draft->walked.alias_name))
            analysis_add_columns(scope, draft->analysis, draft->analysis->relations[i], conjunct, &tested);
    const json_t *analysed =
        catalog_ask(compiler->catalog, "analysed columns", analysed_sql, draft->walked.table->oid);
    return strings_cover(json_to_strings(scope, analysed), tested);
}

// What the plan spends on reading the table, or some of its partitions, from end to end. Those are numbered
// after it.
static double cost_of_whole_scans(const json_t *node, const char *alias) {
    const char *own = json_get_text(node, "Alias");
    const json_t *children = json_object_get(node, "Plans");
    double cost = 0;
    if (json_get_text(node, "Relation Name") && text_starts_with(own, alias) &&
        !own[strlen(alias) + strspn(own + strlen(alias), "_0123456789")] &&
        !json_get_text(node, "Index Cond") && !json_get_text(node, "Recheck Cond"))
        cost = json_get_number(node, "Total Cost");
    for (size_t i = 0; i < json_array_size(children); i++)
        cost += cost_of_whole_scans(json_array_get(children, i), alias);
    return cost;
}

// Only conditions on columns with statistics count.
static bool pays(struct compiler *compiler, const struct draft *draft) {
    struct scope *scope = compiler->scope;
    if (draft_changes_by_where(draft) && span_is_empty(draft->write->where))
        return false;
    // With ctid, no narrow index can stand in for the table.
    const json_t *whole =
        cost_plan(compiler, scope_format(scope, "SELECT ctid FROM %s", draft->walked.table->name));
    if (json_get_number(whole, "Total Cost") < COST_OF_SMALL_TABLE)
        return false;
    struct picking picking = picking_of(scope, draft);
    struct text query = {.scope = scope};
    text_format(&query, "%s SELECT %s FROM %s WHERE true", draft_with_list(compiler, draft),
                names_list(scope, draft->key, draft->walked.alias), picking.from);
    struct span *conjuncts;
    size_t count =
        span_is_empty(picking.where) ? 0 : shape_conjuncts(scope, &draft->written, picking.where, &conjuncts);
    for (size_t i = 0; i < count; i++)
        if (has_statistics(compiler, draft, conjuncts[i]))
            text_format(&query, " AND (%s)", span_text(scope, &draft->written, conjuncts[i]));
    const json_t *picked = cost_plan(compiler, text_string(&query));
    double rows = json_get_number(picked, "Plan Rows");
    // A merge join or a LIMIT may stop such a scan early.
    double scanned =
        fmin(cost_of_whole_scans(picked, draft->walked.alias_name), json_get_number(picked, "Total Cost"));
    return picked && rows <= MOST_KEYS && rows <= MOST_SHARE * json_get_number(whole, "Plan Rows") &&
           scanned <= MOST_SHARE * json_get_number(whole, "Total Cost");
}

// Only a walk of the table checks that a function's writes stay in their batch. A role that the job sets
// would need a grant to read the keys.
static bool may_walk_keys(const struct compiler *compiler, const struct draft *draft) {
    const struct job *job = &compiler->plan->job;
    if (!draft->write || draft->write->verb == VERB_MERGE || !draft->walked.table ||
        !table_holds_rows(draft->walked.table) || compiler->role || job->key.count || job->drain ||
        job->catch_up_ms || job->snapshot || job->expect_all)
        return false;
    for (size_t i = 0; i < draft->effects.count; i++)
        if (draft->effects.items[i].call && effect_is_on(&draft->effects.items[i], draft->walked.table))
            return false;
    return table_requires(draft->walked.table, draft->key) &&
           !analysis_calls_volatile(draft->analysis, picking_of(compiler->scope, draft).where);
}

static const char *keys_of_draft(struct compiler *compiler, const struct draft *draft) {
    struct scope *scope = compiler->scope;
    if (draft->matches.part && names_equal(draft->key, draft->identity))
        return scope_format(scope, "SELECT %s FROM %s", names_list(scope, draft->matches.key, NULL),
                            draft->matches.part);
    struct draft run = draft_as_run(scope, draft);
    struct picking picking = picking_of(scope, &run);
    struct statement keys = draft_read(
        compiler, scope_format(scope, "%s SELECT %s FROM %s WHERE %s", draft_with_list(compiler, &run),
                               names_list(scope, draft->key, draft->walked.alias), picking.from,
                               span_text(scope, &run.written, picking.where)));
    return draft_replace_batch(compiler, &keys, "true").text;
}

void few_rows_find(struct compiler *compiler, struct draft *draft) {
    struct scope *scope = compiler->scope;
    if (!may_walk_keys(compiler, draft) ||
        !compiler_keep_choice(compiler, "few rows", draft->walked.table, pays(compiler, draft)))
        return;
    const char *query = keys_of_draft(compiler, draft);
    const char *about = scope_format(scope, "which rows of %s it may take, as they are few and quick to find",
                                     draft->walked.table->short_name);
    struct draft holder = {0};
    if (!parts_add(compiler, &holder, query, about).name)
        return;
    struct strings stored = {0};
    for (size_t i = 0; i < draft->key.count; i++)
        strings_add(scope, &stored, parts_column(scope, i));
    parts_name_rows(&holder, draft->key, stored);
    parts_walk(compiler, &holder, "backfill_row");
    draft->few = (struct few_rows){query, holder.parts.items[0], .name = holder.walked.spelling};
}

// All keys are found before the first statement has run. One that comes later may then meet a row on which
// its condition fails, and that an earlier one would have mended.
static bool may_fail_early(struct scope *scope, const struct draft *draft, struct effects earlier) {
    static const char *const may_fail[] = {"::", "/", "%", "cast", NULL};
    struct span where = picking_of(scope, draft).where;
    bool computes = false;
    for (size_t i = where.first; i < where.end; i++)
        computes |= statement_has_any(&draft->written, i, may_fail);
    for (size_t i = 0; i < draft->analysis->call_count; i++) {
        size_t token = draft->analysis->calls[i]->token;
        computes |= token >= where.first && token < where.end && span_has_name(&draft->written, token);
    }
    for (size_t i = 0; computes && i < earlier.count; i++)
        if (earlier.items[i].verb != VERB_INSERT &&
            overlap_with_statement(draft->analysis, (struct effects){&earlier.items[i], 1}, NULL))
            return true;
    return false;
}

// Statements that share batches change only rows which go with their own, so one that an earlier statement
// brings into the reach of a later one is among these. NULL unless each has few rows.
static const char *keys_of_stage(struct scope *scope, const struct stage *stage) {
    struct strings queries = {0};
    struct effects earlier = {0};
    for (const struct draft *draft = stage->drafts.items; draft < stage->drafts.items + stage->drafts.count;
         draft++) {
        // Code that takes locks needs the batch's range locked from one statement to the next.
        bool needs_range = stage->drafts.count > 1 &&
                           (draft->analysis->code.takes_locks || draft->analysis->code.locks_rows);
        if (!draft->few.query || needs_range || may_fail_early(scope, draft, earlier))
            return NULL;
        strings_include(scope, &queries, scope_format(scope, "(%s)", draft->few.query));
        effects_add(scope, &earlier, draft->effects);
    }
    const char *columns = parts_columns(scope, stage->drafts.items->key.count);
    return scope_format(scope, "SELECT DISTINCT %1$s FROM (%2$s) backfill_keys (%1$s) ORDER BY %1$s", columns,
                        strings_join(scope, queries, " UNION ALL "));
}

static void confine_to_keys(struct compiler *compiler, struct draft *draft, const char *part) {
    draft->few.walked = part;
    const char *batch = draft_batch(compiler->scope, draft, draft->walked.alias);
    draft->statement = draft_replace_batch(compiler, &draft->statement, batch);
    for (size_t i = 0; i < draft->listings.count; i++)
        draft->listings.items[i] = draft_replace_batch(compiler, &draft->listings.items[i], batch);
    if (draft->matches.part) {
        struct statement rows = compiler_read(compiler, draft->matches.rows);
        draft->matches.rows = draft_replace_batch(compiler, &rows, batch).text;
    }
}

void few_rows_walk(struct compiler *compiler, struct stages *stages) {
    struct scope *scope = compiler->scope;
    struct stage *stage = &stages->items[stages->count - 1];
    struct few_rows first = stage->drafts.items->few;
    const char *keys = first.walked ? NULL : keys_of_stage(scope, stage);
    if (!keys)
        return;
    parts_replace_query(scope, &first.part, keys);
    *SCOPE_PUSH(scope, stage->parts.items, stage->parts.count) = first.part;
    for (size_t i = 0; i < stage->drafts.count; i++)
        confine_to_keys(compiler, &stage->drafts.items[i], first.name);
    new_rows_keep_to(scope, stages, keys);
}
