#include "planner/rewrite/matches.h"

#include "analyze/equivalence.h"
#include "planner/rewrite/obstacle.h"
#include "planner/rewrite/order.h"
#include "planner/rewrite/stored_values.h"
#include "planner/rewrite/unique_swaps.h"

struct matcher {
    struct compiler *compiler;
    struct draft *draft;
    const struct row_change *change;
    struct stored_values store;
    struct edits edits;
    struct strings identity;   // the target's columns by which a stored row finds it; perhaps none
    struct strings stored_key; // the part's columns that hold those, or a digest in their place
    struct strings conditions;
    struct strings alike; // without an identity, the columns in that digest
    struct stored_matches matches;
};

static const char *store_column(struct matcher *matcher, const char *column) {
    struct strings names = {&column, 1};
    return stored_values_add(&matcher->store,
                             names_list(matcher->compiler->scope, names, matcher->change->target.alias));
}

static struct strings store_columns(struct matcher *matcher, struct strings columns) {
    struct strings stored = {0};
    for (size_t i = 0; i < columns.count; i++)
        strings_add(matcher->compiler->scope, &stored, store_column(matcher, columns.items[i]));
    return stored;
}

// The condition that the columns are as they were.
static const char *are_unchanged(struct matcher *matcher, struct strings columns, const char **stored) {
    struct scope *scope = matcher->compiler->scope;
    const char *digest = parts_digest(scope, columns, matcher->change->target.alias);
    *stored = stored_values_add(&matcher->store, digest);
    return scope_format(scope, "%s = " MATCH_ALIAS ".%s", digest, *stored);
}

// Without a unique key, rows that agree in all that the statement reads are alike to it, unless it goes by
// their places or by chance, or other writes may make more rows like them.
static void match_rows(struct matcher *matcher) {
    struct scope *scope = matcher->compiler->scope;
    const struct draft *draft = matcher->draft;
    const struct subject *target = &matcher->change->target;
    if (matcher->identity.count) {
        matcher->stored_key = store_columns(matcher, matcher->identity);
        strings_add(scope, &matcher->conditions,
                    scope_format(scope, "(%s) = (%s)", names_list(scope, matcher->identity, target->alias),
                                 names_list(scope, matcher->stored_key, MATCH_ALIAS)));
        return;
    }
    struct strings columns = {0};
    stored_values_add_columns(&matcher->store, draft->write->body, &columns);
    strings_include_all(scope, &columns, draft->write->assigned);
    if (draft->follows_copy)
        columns = table_column_names(scope, target->table);
    if (!matcher->change->through_view)
        strings_add(scope, &columns, "tableoid");
    matcher->matches.by_place = draft->target_moves ||
                                analysis_uses_ctid(draft->analysis, span_whole(&draft->written)) ||
                                analysis_calls_volatile(draft->analysis, span_whole(&draft->written));
    if (matcher->matches.by_place)
        strings_add(scope, &columns, "ctid");
    matcher->alike = columns;
    const char *digest;
    strings_add(scope, &matcher->conditions, are_unchanged(matcher, columns, &digest));
    strings_add(scope, &matcher->stored_key, digest);
}

// A row must still meet what can be tested on it alone.
static void test_again(struct matcher *matcher) {
    struct scope *scope = matcher->compiler->scope;
    const struct draft *draft = matcher->draft;
    struct span *conjuncts;
    size_t count = shape_conjuncts(scope, &draft->written, matcher->change->clauses.where, &conjuncts);
    for (size_t i = 0; !draft->target_moves && i < count; i++) {
        const char *condition = stored_values_condition(&matcher->store, conjuncts[i]);
        if (condition && !matcher->matches.own_writes)
            strings_add(scope, &matcher->conditions, scope_format(scope, "(%s)", condition));
    }
}

static bool is_set_by(struct effects effects, const struct table *table, const char *column,
                      bool indirectly) {
    for (const struct effect *effect = effects.items; effect < effects.items + effects.count; effect++)
        if (effect->verb == VERB_UPDATE && effect_is_on(effect, table) && (effect->cause || !indirectly) &&
            (effect->any_column || strings_contain(effect->columns, column)))
            return true;
    return false;
}

// The row's columns that its stored values come from, or that those would overwrite. One that a subquery has
// read counts if the row is to be deleted, or if SET reads it too: the result would mix its old value with
// its new.
static struct strings columns_that_matter(struct matcher *matcher) {
    struct scope *scope = matcher->compiler->scope;
    const struct draft *draft = matcher->draft;
    const struct table *table = matcher->change->target.table;
    if (draft->follows_copy)
        return table_column_names(scope, table);
    struct strings columns = dependencies_overwritten(scope, draft);
    struct strings fresh = {0};
    strings_include_all(scope, &columns, matcher->store.decided);
    stored_values_add_columns(&matcher->store, matcher->change->clauses.set, &fresh);
    if (draft->write->verb == VERB_DELETE)
        fresh = table_column_names(scope, table);
    for (const struct read *read = draft->analysis->reads;
         read < draft->analysis->reads + draft->analysis->read_count; read++)
        for (size_t i = 0; read->table && text_equal(read->table->oid, table->root) &&
                           !(read->relation && relation_is_target(read->relation)) && i < fresh.count;
             i++)
            if (strings_contain(dependencies_columns_read(scope, read), fresh.items[i]))
                strings_include(scope, &columns, fresh.items[i]);
    return columns;
}

static void store_digest(struct matcher *matcher) {
    struct scope *scope = matcher->compiler->scope;
    const struct draft *draft = matcher->draft;
    struct strings matter = columns_that_matter(matcher);
    struct strings watched = {0};
    for (size_t i = 0; i < matter.count; i++)
        if (!strings_contain(matcher->identity, matter.items[i]) &&
            table_column(draft->query->target->table, matter.items[i]) &&
            !is_set_by(draft->effects, matcher->change->target.table, matter.items[i], true))
            strings_add(scope, &watched, matter.items[i]);
    const char *digest;
    if (watched.count && matcher->identity.count && !draft->target_moves)
        matcher->matches.differ = scope_format(scope, "NOT %s", are_unchanged(matcher, watched, &digest));
}

// For live/table_before.h.
static void store_old_values(struct matcher *matcher) {
    struct scope *scope = matcher->compiler->scope;
    const struct draft *draft = matcher->draft;
    const struct row_change *change = matcher->change;
    matcher->matches.old_values = scope_json(scope, json_object());
    for (size_t i = 0; !draft->is_round && !change->through_view && i < change->changed_reads.count; i++) {
        const struct read *read = change->changed_reads.items[i];
        if (!read->relation || !text_equal(read->table->oid, change->target.table->root))
            continue;
        struct strings columns = strings_copy(scope, dependencies_columns_read(scope, read));
        strings_include_all(scope, &columns, matcher->identity);
        for (size_t j = 0; j < columns.count; j++)
            if (table_column(change->target.table, columns.items[j]) &&
                (draft->write->verb == VERB_DELETE ||
                 is_set_by(draft->effects, change->target.table, columns.items[j], false)))
                json_object_set_new(matcher->matches.old_values, columns.items[j],
                                    json_from_text(store_column(matcher, columns.items[j])));
    }
}

static bool store_returned(struct matcher *matcher) {
    struct scope *scope = matcher->compiler->scope;
    const struct draft *draft = matcher->draft;
    struct spans items = span_split(scope, &draft->written, draft->write->returning);
    for (size_t i = 0; i < items.count; i++) {
        struct span item = items.items[i];
        if (!statement_has(&draft->written, item.first, "*"))
            stored_values_columns(&matcher->store, item);
        else if (span_is_empty(matcher->change->clauses.from))
            edits_replace(&matcher->edits, item, "%s.*", matcher->change->target.alias);
        else
            return compiler_refuse(matcher->compiler,
                                   "RETURNING * would return the joined rows too, which are "
                                   "computed once here; name the columns that are needed");
    }
    return true;
}

static struct strings store_entry(struct matcher *matcher, const struct index *index, bool after) {
    struct strings values =
        unique_swaps_entry(matcher->compiler->scope, matcher->draft, matcher->change, index, after);
    for (size_t i = 0; i < values.count; i++)
        values.items[i] = stored_values_add(&matcher->store, values.items[i]);
    return values;
}

// To be called once all values are known. Where it matters, a row that joins several is stored once, and so
// are rows that are alike.
static const char *matches_query(const struct matcher *matcher) {
    struct scope *scope = matcher->compiler->scope;
    const struct draft *draft = matcher->draft;
    const char *query =
        scope_format(scope, "%s SELECT %s %s", draft_with_list(matcher->compiler, draft),
                     strings_join(scope, matcher->store.values, ", "), draft_rows_taken(scope, draft));
    if (draft->table_before)
        query =
            scope_format(scope, "WITH %s SELECT * FROM (%s) backfill_matches", draft->table_before, query);
    if (matcher->identity.count && (draft->walked.table || span_is_empty(matcher->change->clauses.from)))
        return query;
    const char *key = names_list(scope, matcher->stored_key, NULL);
    return scope_format(scope, "SELECT DISTINCT ON (%s) * FROM (%s) backfill_query (%s) ORDER BY %s", key,
                        query, parts_columns(scope, matcher->store.values.count), key);
}

// A row that takes a unique value is like a child of the row that gives it up. NULL if it cannot be stored.
static const char *ordered_query(struct matcher *matcher) {
    struct scope *scope = matcher->compiler->scope;
    const struct row_change *change = matcher->change;
    struct ordering ordering = {.parents_first = change->swapped_count > 0,
                                .crossings = change->crossings,
                                .key = matcher->stored_key};
    for (size_t i = 0; i < change->swapped_count; i++) {
        struct strings before = store_entry(matcher, &change->swapped[i], false);
        struct strings after = store_entry(matcher, &change->swapped[i], true);
        *SCOPE_PUSH(scope, ordering.links, ordering.link_count) = (struct row_link){after, before};
    }
    for (size_t i = 0; i < change->link_count; i++)
        *SCOPE_PUSH(scope, ordering.links, ordering.link_count) =
            (struct row_link){store_columns(matcher, change->links[i].columns),
                              store_columns(matcher, change->links[i].referenced)};
    return order_by_links(matcher->compiler, matcher->draft, matches_query(matcher), ordering);
}

static const char *grouped_query(struct matcher *matcher) {
    struct scope *scope = matcher->compiler->scope;
    const char *group = names_list(scope, store_columns(matcher, matcher->draft->together), NULL);
    size_t width = matcher->store.values.count;
    return scope_format(scope, "SELECT *, dense_rank() OVER (ORDER BY %s) FROM (%s) backfill_rows (%s)",
                        group, matches_query(matcher), parts_columns(scope, width));
}

// These two give the FROM item of the stored rows, or NULL.
static const char *walk_matches(struct matcher *matcher, const char *about) {
    struct compiler *compiler = matcher->compiler;
    bool ordered = matcher->draft->is_ordered || matcher->draft->together.count;
    const char *query = ordered ? NULL : matches_query(matcher);
    if (ordered)
        query = matcher->draft->is_ordered ? ordered_query(matcher) : grouped_query(matcher);
    struct stored stored = parts_add(compiler, matcher->draft, query, about);
    if (!stored.name)
        return NULL;
    parts_name_rows(matcher->draft, matcher->identity, matcher->stored_key);
    const char *key = ordered ? parts_column(compiler->scope, stored.width - 1) : "backfill_row";
    return scope_format(compiler->scope, "(SELECT * %s ORDER BY backfill_row)",
                        parts_walk(compiler, matcher->draft, key));
}

// VACUUM FULL and the like give every row another place, and no stored one would be found.
static const char places_guard[] =
    "NOT EXISTS (SELECT FROM (SELECT * FROM %s LIMIT 1) first WHERE CASE WHEN %s <> pg_relation_filenode(%s)"
    " THEN ('the table was rewritten since the places of its rows were stored; start again. Its file was ' || %s)::int"
    " > 0 END)";

static const char *walk_target(struct matcher *matcher, const char *about) {
    struct compiler *compiler = matcher->compiler;
    struct scope *scope = compiler->scope;
    const char *table = NULL;
    const char *file = NULL;
    if (matcher->matches.by_place) {
        table = store_column(matcher, "tableoid");
        file = stored_values_add(&matcher->store, scope_format(scope, "pg_relation_filenode(%s.tableoid)",
                                                               matcher->change->target.alias));
    }
    struct stored stored = parts_add(compiler, matcher->draft, matches_query(matcher), about);
    if (!stored.name)
        return NULL;
    parts_index(compiler, matcher->draft, names_list(scope, matcher->stored_key, NULL));
    if (matcher->matches.by_place)
        strings_add(scope, &matcher->conditions,
                    scope_format(scope, places_guard, stored.name, file, table, file));
    strings_add(scope, &matcher->conditions, ":batch");
    return stored.name;
}

// Without an identity, a row that has been changed is no longer found. So the digests of all rows that share
// a key with a match are added up, and each batch compares those sums.
static void store_sums(struct matcher *matcher) {
    struct compiler *compiler = matcher->compiler;
    struct scope *scope = compiler->scope;
    struct draft *draft = matcher->draft;
    const struct subject *target = &matcher->change->target;
    if (draft->target_moves || dependencies_changed_indirectly(draft, target->table))
        return;
    const char *table = span_text(scope, &draft->written, matcher->change->clauses.target.whole);
    const char *key = parts_digest(scope, draft->key, target->alias);
    const char *row = parts_digest(scope, matcher->alike, target->alias);
    const char *query = scope_format(
        scope,
        "SELECT %1$s, sum(%2$s) FROM %3$s GROUP BY 1 HAVING bool_or(EXISTS (SELECT FROM %4$s " MATCH_ALIAS
        " WHERE " MATCH_ALIAS ".%5$s = %2$s))",
        key, row, table, matcher->matches.part, matcher->stored_key.items[0]);
    const char *sums = parts_add_to(compiler, &draft->parts, query, NULL, parts_column(scope, 0));
    matcher->matches.rows = scope_format(scope, "FROM %s WHERE :batch", table);
    if (sums)
        matcher->matches.differ = scope_format(
            scope,
            "%1$s = ANY (ARRAY(SELECT backfill_key FROM (SELECT %1$s, sum(%2$s) FROM %3$s WHERE :batch GROUP BY 1) backfill_sums (backfill_key, backfill_sum)"
            " WHERE backfill_sum <> (SELECT backfill_2 FROM %4$s WHERE backfill_1 = backfill_key)))",
            key, row, table, sums);
}

static bool rewrite(struct matcher *matcher, const char *about) {
    struct scope *scope = matcher->compiler->scope;
    struct draft *draft = matcher->draft;
    const struct row_change *change = matcher->change;
    match_rows(matcher);
    for (size_t i = 0; i < change->assignments.count; i++)
        edits_replace(&matcher->edits, change->assignments.items[i].value, "%s",
                      stored_values_assignment(&matcher->store, &change->assignments.items[i]));
    const char *is_its_match = matcher->conditions.items[0];
    test_again(matcher);
    store_digest(matcher);
    store_old_values(matcher);
    if (!store_returned(matcher))
        return false;
    const char *aliases = stored_values_aliases(&matcher->store);
    const char *rows = draft->walked.table ? walk_target(matcher, about) : walk_matches(matcher, about);
    if (!rows || (matcher->store.needs_whole && !matcher->store.whole))
        return false;
    matcher->matches.part = parts_last(scope, draft);
    matcher->matches.query = matches_query(matcher);
    matcher->matches.key = matcher->stored_key;
    matcher->matches.rows = scope_format(scope, "FROM %s, %s " MATCH_ALIAS " WHERE %s%s",
                                         span_text(scope, &draft->written, change->clauses.target.whole),
                                         rows, is_its_match, draft->walked.table ? " AND :batch" : "");
    if (!matcher->identity.count)
        store_sums(matcher);
    draft->matches = matcher->matches;
    bool deletes = draft->write->verb == VERB_DELETE;
    struct span rest = {change->clauses.set.end, draft->write->body.end};
    edits_replace(&matcher->edits, rest, "%s %s " MATCH_ALIAS "%s WHERE %s", deletes ? "USING" : "FROM", rows,
                  aliases, strings_join(scope, matcher->conditions, " AND "));
    return !matcher->store.needs_whole &&
           draft_settle(matcher->compiler, draft, draft_apply(matcher->compiler, &matcher->edits));
}

bool matches_store(struct compiler *compiler, struct draft *draft, const struct row_change *change,
                   const char *reason) {
    const char *about = scope_format(compiler->scope, "which rows of %s it changes, as %s",
                                     change->target.table->short_name, reason);
    size_t part_count = draft->parts.count;
    for (int whole = 0; whole < 2; whole++) {
        struct matcher matcher = {
            compiler,
            draft,
            change,
            .store = {compiler, draft, &change->target, &change->clauses, .whole = whole},
            .edits = {.scope = compiler->scope, .statement = &draft->written},
            .identity = draft->identity,
            .matches.own_writes = dependencies_updated_indirectly(draft, change->target.table)};
        if (rewrite(&matcher, about))
            return true;
        draft->parts.count = part_count;
    }
    return compiler_refuse(
        compiler,
        "what this statement reads must be computed once, as %s, but cannot be stored (%s); "
        "name columns in place of whole rows, or write the job with :batch",
        reason, compiler->refusal.message ? compiler->refusal.message : "it uses a whole row");
}
