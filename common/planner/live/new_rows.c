#include "planner/live/new_rows.h"

#include "planner/live/row_age.h"
#include "planner/rewrite/dependencies.h"
#include "planner/rewrite/insert.h"
#include "planner/rewrite/parts.h"

enum {
    MOST_PAGES_TO_COUNT = 1000
};

// Whether a new row's key lies above all others: it comes from a sequence, or is an integer that leaves no
// gap.
static bool key_rises(struct compiler *compiler, const struct table *table, struct strings key) {
    const struct table_column *first = table_column(table, key.items[0]);
    if (first->serial || !insert_keeps_value("integer", first))
        return first->serial;
    const struct rows *sparse = compiler_execute(
        compiler,
        scope_format(
            compiler->scope,
            "SELECT FROM (SELECT sum(reltuples) FILTER (WHERE reltuples > 0) AS estimate, sum(pg_relation_size(oid)) / 8192 AS pages FROM pg_class"
            " WHERE relkind = 'r' AND (oid = %1$s OR oid IN (SELECT relid FROM pg_partition_tree(%1$s)))) sizes,"
            " LATERAL (SELECT CASE WHEN pages <= %2$d THEN (SELECT count(*) FROM %3$s) ELSE estimate END) counted (rows),"
            " (SELECT max(%4$s)::numeric - min(%4$s) + 1 FROM %3$s) keys (width)"
            " WHERE width IS NOT NULL AND (width BETWEEN rows * 0.99 AND rows * 1.01) IS NOT TRUE",
            table->oid, MOST_PAGES_TO_COUNT, table->name, sql_name(compiler->scope, first->name)));
    return sparse && !sparse->count;
}

// Whether rows of the table that the stage has not been given could be told from the application's.
static bool adds_keys(const struct stage *stage, const struct table *table, struct strings key) {
    for (const struct effect *effect = stage->effects.items;
         effect < stage->effects.items + stage->effects.count; effect++)
        if (effect_is_on(effect, table) &&
            (effect->verb == VERB_INSERT || !effect->table || strings_overlap(effect->columns, key)))
            return true;
    return false;
}

// The walk ends at the highest key of its own start, and stored matches are of that start too.
static struct start_rows store_start(struct compiler *compiler, struct stages *stages,
                                     const struct draft *draft) {
    struct scope *scope = compiler->scope;
    const struct table *table = draft->walked.table ? draft->walked.table : draft->query->target->table;
    struct start_rows start = {.key = draft->walked.table ? draft->key : draft->identity};
    struct stage *own = &stages->items[stages->count - 1];
    struct stage *first = own;
    while (first > stages->items && !adds_keys(first - 1, table, start.key))
        first--;
    if (!start.key.count || !table_holds_rows(table) || (first == own && draft->matches.part))
        return start;
    if (key_rises(compiler, table, start.key)) {
        const char *highest =
            scope_format(scope, "SELECT max(%s) FROM %s", sql_name(scope, start.key.items[0]), table->name);
        start.highest = first == own ? NULL : parts_add_to(compiler, &first->parts, highest, NULL, NULL);
        return start;
    }
    if (!table_requires(table, start.key))
        return start;
    start.keys = parts_add_to(
        compiler, &first->parts,
        scope_format(scope, "SELECT %s FROM %s", names_list(scope, start.key, NULL), table->name),
        scope_format(scope, "the keys of %s, so that line %d leaves later rows alone", table->short_name,
                     draft->written.line),
        parts_columns(scope, start.key.count));
    if (start.keys && row_age_is_known(compiler, table))
        start.mark = row_age_mark(compiler, &first->parts);
    return start;
}

static const char *was_there(struct scope *scope, const struct start_rows *start, const char *alias) {
    if (start->highest)
        return scope_format(scope, "%s.%s <= (SELECT backfill_1 FROM %s)", alias,
                            sql_name(scope, start->key.items[0]), start->highest);
    const char *listed = scope_format(
        scope, "EXISTS (SELECT FROM %s backfill_keys WHERE (%s) = (%s) OFFSET 0)", start->keys,
        parts_columns_of(scope, start->key.count, "backfill_keys"), names_list(scope, start->key, alias));
    return start->mark
               ? scope_format(scope, "(NOT %s OR %s)", row_age_is_newer(scope, start->mark, alias), listed)
               : listed;
}

static void narrow_batch(struct compiler *compiler, struct statement *statement, const char *condition) {
    struct edits edits = {.scope = compiler->scope, .statement = statement};
    for (size_t i = 0; i < statement->count; i++)
        if (token_is_batch(&statement->tokens[i]))
            edits_replace(&edits, (struct span){i, i + 1}, "(:batch AND %s)", condition);
    *statement = draft_apply(compiler, &edits);
}

static void narrow(struct compiler *compiler, struct draft *draft, const struct start_rows *start) {
    if (!draft->walked.table) {
        draft_require(compiler, draft, was_there(compiler->scope, start, draft->write->alias));
        return;
    }
    const char *condition = was_there(compiler->scope, start, draft->walked.alias);
    narrow_batch(compiler, &draft->statement, condition);
    for (size_t i = 0; i < draft->listings.count; i++)
        narrow_batch(compiler, &draft->listings.items[i], condition);
}

static bool is_stored(const struct start_rows *start) {
    return start->highest || start->keys;
}

void new_rows_leave_alone(struct compiler *compiler, struct stages *stages) {
    const struct job *job = &compiler->plan->job;
    struct stage *stage = &stages->items[stages->count - 1];
    struct draft *draft = &stage->drafts.items[stage->drafts.count - 1];
    if (is_stored(&stage->start)) {
        narrow(compiler, draft, &stage->start);
        return;
    }
    if (job->catch_up_ms || job->drain || job->snapshot || !(draft->walked.table || draft->matches.part) ||
        draft->is_piece || dependencies_allow_repeat(compiler->scope, draft))
        return;
    stage->start = store_start(compiler, stages, draft);
    for (size_t i = 0; is_stored(&stage->start) && i < stage->drafts.count; i++)
        narrow(compiler, &stage->drafts.items[i], &stage->start);
}
