#include "planner/rewrite/change.h"

#include "planner/rewrite/cascade.h"
#include "planner/rewrite/deletion.h"
#include "planner/rewrite/obstacle.h"
#include "planner/rewrite/parts.h"
#include "planner/rewrite/unique_swaps.h"

enum {
    TINY_BYTES = 32768 // which hold under 1,000 rows
};

static bool check_links(struct compiler *compiler, const struct row_change *change,
                        const struct referrer *link) {
    const char *name = change->target.table->short_name;
    bool follows = link->on_update != 'a' && link->on_update != 'r';
    if (strings_overlap(link->referenced, change->moving) &&
        (follows || strings_overlap(link->columns, change->moving)))
        return compiler_refuse(
            compiler,
            "this changes (%s), by which rows of %s point at each other, so one row's change is "
            "another's too; drop that foreign key first, set both sides here, and add it again",
            strings_join(compiler->scope, link->referenced, ", "), name);
    return true;
}

static bool read_change(struct compiler *compiler, const struct draft *draft, struct row_change *change) {
    *change = (struct row_change){.clauses = clauses_of_change(&draft->written, draft->write->body)};
    change->assignments = clauses_set_items(compiler->scope, &draft->written, change->clauses.set);
    change->target = draft_target(compiler, draft, change->clauses.target);
    const struct table *named = change->target.table;
    change->target.table = draft_base_table(draft);
    change->through_view = change->target.table != named;
    struct strings identity = key_identity(&change->target, (struct strings){0});
    if (!strings_cover(table_column_names(compiler->scope, named), identity))
        change->target.table = named;
    if (!key_check_target(compiler, change->target.table))
        return false;
    change->moving = draft->own_effects.items[0].columns;
    size_t link_count = catalog_self_referrers(compiler->catalog, change->target.table, &change->links);
    for (size_t i = 0; i < link_count; i++)
        if (!check_links(compiler, change, &change->links[i]))
            return false;
    if (draft->write->verb != VERB_DELETE)
        return unique_swaps_find(compiler, draft, change);
    change->link_count = link_count;
    identity = key_identity(&change->target, (struct strings){0});
    if (identity.count && !compiler_needs_walk(compiler))
        change->crossings = cascades_crossings(compiler, change->target.table, identity);
    return deletion_check(compiler, draft, change->target.table);
}

// The token after the column of the target that `span` opens with, if that is `column`; else 0.
static size_t after_column(const struct statement *statement, struct span span,
                           const struct row_change *change, const char *column) {
    size_t at = span.first;
    if (statement_has(statement, at + 1, ".") &&
        text_equal(statement->tokens[at].name, change->target.alias_name))
        at += 2;
    if (at >= span.end || !span_count_name(statement, (struct span){at, at + 1}, column))
        return 0;
    return at + 1;
}

static bool is_column(const struct statement *statement, struct span span) {
    if (span.end == span.first + 3)
        return query_has_reference(statement, span.first);
    return span.end == span.first + 1 && span_has_name(statement, span.first);
}

// Where `conjunct` ties the key's column to something else, narrows that to the batch's own values of it.
static bool pass_key(struct edits *edits, struct text *condition, const struct row_change *change,
                     struct span conjunct, const char *column) {
    struct scope *scope = edits->scope;
    const struct statement *statement = edits->statement;
    const char *values =
        scope_format(scope, "ANY (ARRAY(SELECT %s.%s FROM %s WHERE :batch))", change->target.alias,
                     sql_name(scope, column), span_text(scope, statement, change->clauses.target.whole));
    size_t next = after_column(statement, conjunct, change, column);
    if (next && statement_has(statement, next, "in") && query_opens_at(statement, next + 1) &&
        span_step(statement, next + 1) == conjunct.end) {
        edits_replace(edits, (struct span){next + 2, next + 2}, "SELECT * FROM (");
        edits_replace(edits, (struct span){conjunct.end - 1, conjunct.end - 1},
                      ") backfill_keys (backfill_key) WHERE backfill_key = %s", values);
        return true;
    }
    size_t equals = span_find(statement, conjunct, "=");
    struct span sides[] = {{conjunct.first, equals}, query_clause(equals, conjunct.end)};
    for (size_t i = 0; i < 2; i++) {
        if (after_column(statement, sides[i], change, column) == sides[i].end &&
            is_column(statement, sides[1 - i])) {
            text_format(condition, " AND %s = %s", span_text(scope, statement, sides[1 - i]), values);
            return true;
        }
    }
    return false;
}

// PostgreSQL pushes a list of keys, though not a join, into an aggregate or a window whose groups follow
// them.
static bool try_passing_keys(struct compiler *compiler, struct draft *draft,
                             const struct row_change *change) {
    struct scope *scope = compiler->scope;
    struct edits edits = {.scope = scope, .statement = &draft->written};
    struct text condition = {.scope = scope};
    text_add(&condition, ":batch");
    struct span *conjuncts;
    size_t count = shape_conjuncts(scope, &draft->written, change->clauses.where, &conjuncts);
    for (size_t i = 0; i < draft->key.count; i++) {
        bool passed = false;
        for (size_t j = 0; j < count; j++)
            passed |= pass_key(&edits, &condition, change, conjuncts[j], draft->key.items[i]);
        if (!passed)
            return false;
    }
    draft_confine(&edits, change->clauses.where, text_string(&condition));
    return draft_settle(compiler, draft, draft_apply(compiler, &edits)) && !obstacle_find(compiler, draft);
}

// Gives the obstacle, or NULL.
static const char *try_walking(struct compiler *compiler, struct draft *draft,
                               const struct row_change *change, struct strings key) {
    if (draft->is_round && draft->identity.count)
        return draft->must_store;
    if (change->link_count)
        return "they may point at each other";
    if (change->crossings.count)
        return "rows that go with them by cascade may point at each other, or at them";
    if (change->swapped_count)
        return "they may take unique values from each other";
    if (change->through_view && draft->identity.count)
        return "it writes through a view";
    if (draft->together.count)
        return scope_format(compiler->scope, "rows with the same (%s) must share a batch",
                            strings_join(compiler->scope, draft->together, ", "));
    if (!key.count)
        return "it sets their key";
    draft->walked = change->target;
    draft->key = key;
    if (change->through_view) {
        draft->walked.table = draft->query->target->table;
        return "it writes through a view";
    }
    if (draft->must_store)
        return draft->must_store;
    if (draft->follows_copy)
        return "only rows that were copied may be deleted";
    if (draft->frozen)
        return "the statement's other writes change what it reads";
    struct edits edits = {.scope = compiler->scope, .statement = &draft->written};
    draft_confine(&edits, change->clauses.where, ":batch");
    struct statement confined = draft_apply(compiler, &edits);
    if (draft_settle(compiler, draft, confined) && !obstacle_find(compiler, draft))
        return NULL;
    if (try_passing_keys(compiler, draft, change))
        return NULL;
    return obstacle_avoid(compiler, draft, confined);
}

static bool check_returning(struct compiler *compiler, const struct draft *draft) {
    if (!query_subqueries(compiler->scope, &draft->written, draft->write->returning).count ||
        !(draft->frozen || obstacle_changed_read(draft)))
        return true;
    return compiler_refuse(compiler,
                           "a sub-query of RETURNING reads what earlier batches will have changed; join "
                           "it in FROM or USING, and return its column");
}

// A table that is no larger than a batch needs no key.
static bool try_whole(struct compiler *compiler, struct draft *draft, const struct row_change *change) {
    if (draft->frozen || draft->follows_copy || change->through_view || compiler_needs_walk(compiler) ||
        !obstacle_table_fits(compiler, change->target.table, TINY_BYTES))
        return false;
    struct edits edits = {.scope = compiler->scope, .statement = &draft->written};
    draft_confine(&edits, change->clauses.where, ":batch");
    draft->walked = change->target;
    bool is_small = draft_settle(compiler, draft, draft_apply(compiler, &edits)) &&
                    obstacle_reads_at_most(compiler, draft, TINY_BYTES);
    draft->walked = (struct subject){0};
    return is_small && draft_settle(compiler, draft, draft->written);
}

// With stored subqueries, only its xmin tells that a row has been written since, and nothing what it was
// before.
static void prefer_matches(struct compiler *compiler, struct draft *draft, const struct row_change *change,
                           size_t part_count) {
    if (!draft->reads_own_changes && !dependencies_updated_indirectly(draft, change->target.table))
        return;
    struct draft matched = *draft;
    matched.parts = (struct parts){0};
    for (size_t i = 0; i < part_count; i++)
        *SCOPE_PUSH(compiler->scope, matched.parts.items, matched.parts.count) = draft->parts.items[i];
    if (matches_store(compiler, &matched, change, draft->obstacle) && check_returning(compiler, &matched))
        *draft = matched;
    compiler_take_back_refusal(compiler);
}

// A view is walked by columns that it shows.
static struct strings unfit_for_key(struct scope *scope, const struct draft *draft,
                                    const struct row_change *change) {
    struct strings unfit = strings_copy(scope, change->moving);
    const struct table *table = change->target.table;
    for (size_t i = 0; i < table->column_count; i++)
        if (!table_column(draft->query->target->table, table->columns[i].name))
            strings_add(scope, &unfit, table->columns[i].name);
    return unfit;
}

bool change_confine(struct compiler *compiler, struct draft *draft) {
    struct row_change change;
    if (!read_change(compiler, draft, &change))
        return false;
    draft->target = change.target.table->oid;
    draft->is_ordered = change.link_count || change.crossings.count || change.swapped_count;
    draft->identity = key_identity(&change.target, (struct strings){0});
    bool has_identity = draft->identity.count > 0;
    struct strings unfit = unfit_for_key(compiler->scope, draft, &change);
    struct strings key = key_to_walk(compiler, &change.target, unfit);
    if (!has_identity && (change.link_count || !key.count) && try_whole(compiler, draft, &change))
        return true;
    if (!has_identity && change.link_count)
        return compiler_refuse(compiler,
                               "rows of %s point at each other, and can be deleted in order only if it has "
                               "a primary key; add one first",
                               change.target.table->short_name);
    if (!has_identity && !key.count)
        return key_refuse(compiler, &change.target, unfit);
    if (!key_check_stays(compiler, &change.target, key.count ? key : draft->identity, change.moving))
        return false;
    size_t part_count = draft->parts.count;
    const char *obstacle = try_walking(compiler, draft, &change, key);
    if (!draft->is_piece && (obstacle || draft->parts.count)) {
        change.changed_reads = dependencies_changed_reads(compiler, draft, &change.target);
        draft->reads_own_changes = change.changed_reads.count > 0;
        if (!obstacle)
            prefer_matches(compiler, draft, &change, part_count);
    }
    return !obstacle ||
           (matches_store(compiler, draft, &change, obstacle) && check_returning(compiler, draft));
}
