#include "planner/rewrite/insert.h"

#include "planner/live/fresh_rows.h"
#include "planner/rewrite/dependencies.h"
#include "planner/rewrite/obstacle.h"
#include "planner/rewrite/order.h"
#include "planner/rewrite/source.h"
#include "planner/rewrite/unique_swaps.h"
#include "sql/clauses.h"

struct insert {
    struct compiler *compiler;
    struct draft *draft;
    struct insert_clauses clauses;
    const struct change *change;
    const struct table *target;
    struct strings columns; // that the source fills
    const char *query;      // the source, with the WITH items that it may read
    struct row_link *links; // by which its rows may point at each other
    size_t link_count;
};

struct strings insert_columns(struct scope *scope, const struct statement *statement, struct span list,
                              const struct table *table) {
    if (span_is_empty(list))
        return table_column_names(scope, table);
    struct strings columns = {0};
    struct spans items = span_split(scope, statement, list);
    for (size_t i = 0; i < items.count; i++) {
        struct span item = items.items[i];
        strings_add(scope, &columns, item.end == item.first + 1 ? statement->tokens[item.first].name : "");
    }
    return columns;
}

bool insert_keeps_value(const char *from, const struct table_column *into) {
    return from && into && types_agree(from, into->type);
}

// The part's columns that fill these of the target; none unless it fills all.
static struct strings stored_as(const struct insert *insert, struct strings columns) {
    struct strings stored = {0};
    for (size_t i = 0; i < columns.count; i++)
        for (size_t j = 0; j < insert->columns.count; j++)
            if (text_equal(columns.items[i], insert->columns.items[j]))
                strings_add(insert->compiler->scope, &stored, parts_column(insert->compiler->scope, j));
    if (stored.count != columns.count)
        stored.count = 0;
    return stored;
}

static void find_links(struct insert *insert) {
    struct referrer *referrers;
    size_t count = catalog_self_referrers(insert->compiler->catalog, insert->target, &referrers);
    for (size_t i = 0; i < count; i++) {
        struct row_link link = {stored_as(insert, referrers[i].columns),
                                stored_as(insert, referrers[i].referenced)};
        if (link.child.count && link.parent.count)
            *SCOPE_PUSH(insert->compiler->scope, insert->links, insert->link_count) = link;
    }
}

// The target's columns that get the walked key as it is, and keep it; none unless all of it goes there.
static struct strings copies_of_key(const struct insert *insert) {
    const struct draft *draft = insert->draft;
    struct pins pins = draft->batch_analysis->effects.items[0].pins;
    struct strings copies = {0};
    for (size_t i = 0; i < draft->key.count; i++)
        for (size_t j = 0; j < pins.count && copies.count == i; j++)
            if (text_equal(pins.items[j].walked_column, draft->key.items[i]) &&
                !strings_contain(draft->write->assigned, pins.items[j].column))
                strings_add(insert->compiler->scope, &copies, pins.items[j].column);
    if (copies.count < draft->key.count)
        copies.count = 0;
    return copies;
}

// The columns and expressions by which ON CONFLICT DO UPDATE finds its row.
static struct strings conflict_keys(const struct insert *insert) {
    return insert->change->arbiter ? insert->change->arbiter->expressions : (struct strings){0};
}

static bool conflicts_stay_in_batch(const struct insert *insert, struct strings copies) {
    struct strings keys = conflict_keys(insert);
    for (size_t i = 0; i < copies.count; i++)
        if (!strings_contain(keys, copies.items[i]) &&
            !strings_contain(keys, sql_name(insert->compiler->scope, copies.items[i])))
            return false;
    return copies.count > 0;
}

static bool may_conflict_with_each_other(const struct insert *insert, struct strings copies) {
    for (size_t i = 0; !span_is_empty(insert->clauses.conflict) && i < insert->target->index_count; i++) {
        const struct index *index = &insert->target->indexes[i];
        if ((index->unique || index->exclusion) && strings_overlap(index->columns, insert->columns) &&
            !(index->plain && copies.count && strings_cover(index->columns, copies)))
            return true;
    }
    return false;
}

// Gives the obstacle, or NULL.
static const char *try_walking(struct insert *insert) {
    struct draft *draft = insert->draft;
    const struct join *rows = insert->change->from;
    if (draft->frozen)
        return "the statement's other writes change what it reads";
    if (draft->must_store)
        return draft->must_store;
    if (insert->link_count)
        return "they may point at each other";
    if (!rows || !source_confine(insert->compiler, draft, rows->relation->query, insert->clauses.source))
        return "its query is not one table with a key, taken a row at a time";
    struct strings copies = copies_of_key(insert);
    if (insert->clauses.updates && !conflicts_stay_in_batch(insert, copies))
        return "rows of different batches may conflict with each other";
    // Of two rows that conflict, the first is kept.
    draft->one_lane = may_conflict_with_each_other(insert, copies);
    return obstacle_avoid(insert->compiler, draft, draft->statement);
}

// A literal takes its type from the target, but is stored as text. Any other text would have been refused
// there.
static const char *typed_column(const struct insert *insert, const struct rows *described, size_t index) {
    enum {
        TYPE_TEXT = 25
    };
    struct scope *scope = insert->compiler->scope;
    const struct table_column *column = table_column(insert->target, insert->columns.items[index]);
    if (column && column->category != 'S' && described->fields[index].type == TYPE_TEXT)
        return scope_format(scope, "%s::%s", parts_column(scope, index), column->type);
    return parts_column(scope, index);
}

// PostgreSQL refuses to update a row twice, but only within one statement.
static const char *tie_conflicts(const struct insert *insert) {
    struct scope *scope = insert->compiler->scope;
    struct strings named = {0};
    for (size_t i = 0; i < insert->columns.count; i++) {
        const struct table_column *column = table_column(insert->target, insert->columns.items[i]);
        if (column)
            strings_add(scope, &named,
                        scope_format(scope, "%s::%s AS %s", parts_column(scope, i), column->type,
                                     sql_name(scope, column->name)));
    }
    const char *lateral =
        scope_format(scope, ", LATERAL (SELECT %s) backfill_named", strings_join(scope, named, ", "));
    struct strings keys = conflict_keys(insert);
    struct strings known = {0};
    for (size_t i = 0; i < keys.count; i++)
        if (compiler_describe(insert->compiler, order_ties(scope, insert->query, insert->columns.count,
                                                           lateral, keys.items[i])))
            strings_add(scope, &known, keys.items[i]);
    if (known.count < keys.count || !known.count)
        return insert->query;
    return order_ties(scope, insert->query, insert->columns.count, lateral, strings_join(scope, known, ", "));
}

static bool store_source(struct insert *insert, const struct rows *described, const char *reason) {
    struct compiler *compiler = insert->compiler;
    struct scope *scope = compiler->scope;
    struct draft *draft = insert->draft;
    const char *query = insert->query;
    if (insert->link_count)
        query = order_by_links(compiler, draft, query,
                               (struct ordering){insert->links, insert->link_count, .parents_first = true});
    else if (insert->clauses.updates)
        query = tie_conflicts(insert);
    const char *about = scope_format(scope, "the rows to insert, as %s", reason);
    struct stored stored = parts_add(compiler, draft, query, about);
    if (!stored.name)
        return compiler_refuse(compiler,
                               "the rows to insert must be computed once, as %s, but cannot be stored (%s); "
                               "cast each value to the type of its column",
                               reason, compiler->refusal.message);
    struct strings values = {0};
    for (size_t i = 0; i < insert->columns.count; i++)
        strings_add(scope, &values, typed_column(insert, described, i));
    struct strings own_key = columns_names(scope, table_identity(insert->target));
    parts_name_rows(draft, own_key, stored_as(insert, own_key));
    const char *key = "backfill_row";
    if (stored.width > described->width)
        key = parts_column(scope, described->width);
    struct edits edits = {.scope = scope, .statement = &draft->written};
    edits_replace(&edits, insert->clauses.source, "SELECT %s %s ORDER BY backfill_row",
                  strings_join(scope, values, ", "), parts_walk(compiler, draft, key));
    draft->one_lane |= !span_is_empty(insert->clauses.conflict);
    return draft_settle(compiler, draft, draft_apply(compiler, &edits)) || compiler_blame(compiler);
}

static bool check_conflict_clause(const struct insert *insert) {
    const struct draft *draft = insert->draft;
    if (draft->shape.write_count > 1 || !obstacle_changed_read(draft))
        return true;
    return compiler_refuse(
        insert->compiler,
        "a sub-query of ON CONFLICT or RETURNING reads what earlier batches will have written; compute its "
        "value in the SELECT, and use it here as excluded.COLUMN");
}

static struct conflicts find_conflicts(const struct insert *insert) {
    struct scope *scope = insert->compiler->scope;
    const struct index *arbiter = insert->change->arbiter;
    struct strings typed = {0};
    for (size_t i = 0; i < insert->columns.count; i++) {
        const struct table_column *column = table_column(insert->target, insert->columns.items[i]);
        if (column && arbiter && strings_contain(arbiter->uses, column->name))
            strings_add(scope, &typed,
                        scope_format(scope, "%s::%s AS %s", parts_column(scope, i), column->type,
                                     sql_name(scope, column->name)));
    }
    if (!insert->clauses.updates || !arbiter)
        return (struct conflicts){0};
    const char *keys = scope_format(
        scope, "backfill_source (%s), LATERAL (SELECT %s FROM (SELECT %s) backfill_named) backfill_key (%s)",
        parts_columns(scope, insert->columns.count), strings_join(scope, arbiter->expressions, ", "),
        strings_join(scope, typed, ", "), parts_columns(scope, arbiter->expressions.count));
    if (!compiler_describe(insert->compiler, scope_format(scope, "SELECT FROM (%s) %s", insert->query, keys)))
        return (struct conflicts){0};
    return (struct conflicts){arbiter, keys};
}

static bool is_list_of_values(const struct statement *statement, struct span source) {
    static const char *const lists[] = {"values", "default", NULL};
    return statement_has_any(statement, source.first, lists) &&
           span_find(statement, source, "select") == source.end;
}

bool insert_confine(struct compiler *compiler, struct draft *draft) {
    struct scope *scope = compiler->scope;
    struct insert insert = {compiler, draft, clauses_of_insert(&draft->written, draft->write->body),
                            draft->own_effects.items[0].change, .target = draft->query->target->table};
    while (span_is_bracket(&draft->written, insert.clauses.source))
        insert.clauses.source = span_inside(&draft->written, insert.clauses.source.first);
    if (is_list_of_values(&draft->written, insert.clauses.source) && !draft->frozen)
        return draft_settle(compiler, draft, draft->written);
    insert.query =
        scope_format(scope, "%s SELECT * FROM (%s) backfill_query", draft_with_list(compiler, draft),
                     span_text(scope, &draft->written, insert.clauses.source));
    const struct rows *described = compiler_describe(compiler, insert.query);
    if (!described)
        return compiler_blame(compiler);
    insert.columns = insert_columns(scope, &draft->written, insert.clauses.columns, insert.target);
    insert.target = draft_base_table(draft);
    if (insert.target->kind == 'v')
        return key_check_target(compiler, insert.target);
    if (!unique_swaps_check_upsert(compiler, insert.target, draft->write->assigned))
        return false;
    if (insert.columns.count > described->width)
        insert.columns.count = described->width;
    find_links(&insert);
    draft->conflicts = find_conflicts(&insert);
    const char *obstacle = try_walking(&insert);
    if (obstacle && !draft->is_piece && insert.change->from && insert.change->from->relation->query->locks)
        return compiler_refuse(
            compiler,
            "its FOR UPDATE or FOR SHARE must be taken in each batch, but the rows to insert must be computed beforehand, as %s; "
            "select them from one table with a key and without ORDER BY or LIMIT, or remove that clause",
            obstacle);
    if (!obstacle)
        return true;
    if (!store_source(&insert, described, obstacle) || !check_conflict_clause(&insert))
        return false;
    fresh_rows_look_up(compiler, draft, insert.query, (struct strings){0},
                       insert.link_count || dependencies_only_adds(scope, draft));
    return true;
}
