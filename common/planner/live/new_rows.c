#include "planner/live/new_rows.h"

#include "analyze/hazards/overlap.h"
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

static const struct table *table_of(const struct draft *draft) {
    return draft->walked.table ? draft->walked.table : draft->query->target->table;
}

// The writes of one statement all have its snapshot.
static bool shares_start(const struct compiler *compiler, const struct draft *draft) {
    return draft->is_piece || strings_contain(compiler->hindsight->share_start, draft->written.text);
}

// Stored matches are of the step's start. A walk ends at the highest key that it finds a little later, which
// will do unless other steps must agree with it.
static struct start_rows store_start(struct compiler *compiler, struct stages *stages,
                                     const struct draft *draft) {
    struct scope *scope = compiler->scope;
    const struct table *table = table_of(draft);
    struct start_rows start = {.key = draft->walked.table ? draft->key : draft->identity};
    struct stage *own = &stages->items[stages->count - 1];
    struct stage *first = own;
    while (first > stages->items && !adds_keys(first - 1, table, start.key))
        first--;
    start.stored_with = (size_t)(first - stages->items);
    if (!start.key.count || !table_holds_rows(table) || (first == own && draft->matches.part))
        return start;
    if (compiler_keep_choice(compiler, "rising key", table, key_rises(compiler, table, start.key))) {
        const char *highest =
            scope_format(scope, "SELECT max(%s) FROM %s", sql_name(scope, start.key.items[0]), table->name);
        if (first != own || shares_start(compiler, draft))
            start.highest = parts_add_to(compiler, &first->parts, highest, NULL, NULL);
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

const char *new_rows_were_there(struct scope *scope, const struct start_rows *start, const char *alias) {
    if (!start->table)
        return "true";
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

static void narrow(struct compiler *compiler, struct draft *draft, const struct start_rows *start) {
    if (!draft->walked.table) {
        draft_require(compiler, draft, new_rows_were_there(compiler->scope, start, draft->write->alias));
        return;
    }
    const char *batch = scope_format(compiler->scope, ":batch AND %s",
                                     new_rows_were_there(compiler->scope, start, draft->walked.alias));
    draft->statement = draft_replace_batch(compiler, &draft->statement, batch);
    for (size_t i = 0; i < draft->listings.count; i++)
        draft->listings.items[i] = draft_replace_batch(compiler, &draft->listings.items[i], batch);
}

static bool goes_through(const struct draft *draft, const struct table *table) {
    for (size_t i = 0; i < draft->effects.count; i++) {
        const struct effect *effect = &draft->effects.items[i];
        if (!effect->cause && effect->verb != VERB_INSERT && effect->table && effect_is_on(effect, table))
            return true;
    }
    return draft->walked.table && text_equal(draft->walked.table->root, table->root);
}

// A new row must not get half of the job, so steps that go through one table all leave it alone. Gives
// whether there is an earlier one.
static bool join_earlier_steps(struct compiler *compiler, const struct stages *stages,
                               const struct table *table) {
    bool found = false;
    for (const struct stage *stage = stages->items; stage + 1 < stages->items + stages->count; stage++) {
        for (const struct draft *draft = stage->drafts.items;
             draft < stage->drafts.items + stage->drafts.count; draft++) {
            if (!goes_through(draft, table))
                continue;
            found = true;
            if (!stage->start.table && !(stage == stages->items && draft->matches.part))
                strings_include(compiler->scope, &compiler->hindsight->share_start, draft->written.text);
        }
    }
    return found;
}

void new_rows_leave_alone(struct compiler *compiler, struct stages *stages) {
    const struct job *job = &compiler->plan->job;
    struct stage *stage = &stages->items[stages->count - 1];
    struct draft *draft = &stage->drafts.items[stage->drafts.count - 1];
    if (stage->start.table) {
        narrow(compiler, draft, &stage->start);
        return;
    }
    if (job->catch_up_ms || job->drain || job->snapshot || !(draft->walked.table || draft->matches.part) ||
        draft->only_verifies)
        return;
    if (!join_earlier_steps(compiler, stages, table_of(draft)) && !shares_start(compiler, draft) &&
        dependencies_allow_repeat(compiler->scope, draft))
        return;
    stage->start = store_start(compiler, stages, draft);
    if (stage->start.highest || stage->start.keys)
        stage->start.table = table_of(draft);
    for (size_t i = 0; stage->start.table && i < stage->drafts.count; i++)
        narrow(compiler, &stage->drafts.items[i], &stage->start);
}

// Whether the stage's statements would pick the same rows when `first` starts.
static bool picks_alike_at(const struct stage *first, const struct stage *own) {
    for (const struct draft *draft = own->drafts.items; draft < own->drafts.items + own->drafts.count;
         draft++) {
        if (draft->uses_stored_rows || draft->put_off)
            return false;
        for (const struct stage *stage = first; stage < own; stage++)
            if (overlap_with_statement(draft->analysis, stage->effects, NULL))
                return false;
    }
    return stage_has_settings(first, own->settings);
}

// The part goes last, as the query may read the others.
void new_rows_keep_to(struct scope *scope, struct stages *stages, const char *keys) {
    struct stage *own = &stages->items[stages->count - 1];
    struct stage *first = &stages->items[own->start.stored_with];
    if (!own->start.keys || (first != own && !picks_alike_at(first, own)))
        return;
    const char *name = statement_last_name(scope, own->start.keys);
    struct part *part = first->parts.items;
    while (!text_equal(part->name, name))
        part++;
    struct part kept = *part;
    for (; part + 1 < first->parts.items + first->parts.count; part++)
        part[0] = part[1];
    parts_replace_query(scope, &kept, keys);
    kept.about = NULL;
    *part = kept;
}
