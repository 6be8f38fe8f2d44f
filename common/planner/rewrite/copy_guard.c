#include "planner/rewrite/copy_guard.h"

#include "analyze/equivalence.h"
#include "planner/rewrite/cascade.h"
#include "planner/rewrite/insert.h"
#include "planner/rewrite/parts.h"

// What is stored of one table's rows.
struct digests {
    const struct table *table;
    struct strings columns;
    const char *part; // NULL if nothing is
};

struct guard {
    struct compiler *compiler;
    struct stages *stages;
    const struct draft *draft;
    bool shares;
    struct digests *stored;
    size_t stored_count;
};

bool copy_guard_copies(const struct stage *stage, const struct table *root) {
    for (size_t i = 0; i < stage->drafts.count; i++) {
        const struct draft *draft = &stage->drafts.items[i];
        for (size_t j = 0; effects_include(draft->effects, VERB_INSERT) && j < draft->analysis->read_count;
             j++) {
            const struct read *read = &draft->analysis->reads[j];
            if (read->table && text_equal(read->table->oid, root->oid) &&
                !(read->relation && relation_is_target(read->relation)))
                return true;
        }
    }
    return false;
}

// Its text is the same under any settings.
static bool has_one_text(const struct table_column *column) {
    return column->category == 'S' || insert_keeps_value("integer", column) ||
           text_equal(column->type, "uuid");
}

// A trigger that we cannot read is taken to leave the primary key alone.
static bool may_set(struct scope *scope, const struct effect *effect, const struct table *table,
                    const char *column) {
    if (effect->verb != VERB_UPDATE || !effect_is_on(effect, table))
        return false;
    return strings_contain(effect->columns, column) ||
           (effect->any_column && !strings_contain(columns_names(scope, table_identity(table)), column));
}

// The columns that the job leaves as they are.
static struct strings steady_columns(struct scope *scope, const struct table *table, struct effects since,
                                     bool any_type) {
    struct strings steady = {0};
    for (size_t i = 0; i < table->column_count; i++) {
        const struct table_column *column = &table->columns[i];
        bool is_steady = any_type || has_one_text(column);
        for (size_t j = 0; is_steady && j < since.count; j++)
            is_steady = !may_set(scope, &since.items[j], table, column->name);
        if (is_steady)
            strings_add(scope, &steady, column->name);
    }
    return steady;
}

static bool is_insert_into(const struct effect *effect, const struct table *table) {
    return effect->verb == VERB_INSERT && effect->table && text_equal(effect->table->oid, table->oid);
}

static bool inserts_into(const struct draft *draft, const struct table *table) {
    for (size_t i = 0; i < draft->effects.count; i++)
        if (is_insert_into(&draft->effects.items[i], table))
            return true;
    return false;
}

// Whether each row that the stage adds to the table can be had from a RETURNING.
static bool can_return_added(const struct stage *stage, const struct table *table) {
    for (size_t i = 0; i < stage->effects.count; i++)
        if (stage->effects.items[i].cause && is_insert_into(&stage->effects.items[i], table))
            return false;
    for (size_t i = 0; i < stage->drafts.count; i++) {
        const struct draft *draft = &stage->drafts.items[i];
        if (inserts_into(draft, table) &&
            (draft->shape.write_count > 1 || draft->shape.verb != VERB_INSERT || table->has_heirs ||
             !table_holds_rows(draft->query->target->table)))
            return false;
    }
    return true;
}

static const char *digest_of(struct scope *scope, struct strings columns, const char *alias) {
    return scope_format(scope, "hashtextextended(ROW(%s)::text, 0)", names_list(scope, columns, alias));
}

// Rows that the job itself inserts are no writes of the application, so the INSERT stores their digests too.
static void store_added(struct compiler *compiler, struct draft *draft, const struct digests *digests) {
    struct scope *scope = compiler->scope;
    struct shape shape = shape_of(scope, &draft->statement);
    const char *store = scope_format(scope, "INSERT INTO %s SELECT NULL, %s FROM backfill_added",
                                     digests->part, digest_of(scope, digests->columns, NULL));
    struct span before = {shape.main, shape.main};
    struct span after = {draft->statement.count, draft->statement.count};
    struct edits edits = {.scope = scope, .statement = &draft->statement};
    if (shape.write_count > 1) {
        edits_replace(&edits, before, ", backfill_stored_%zu AS (%s)", shape.write_count, store);
    } else {
        edits_replace(&edits, before, "%s backfill_added AS (", shape.main ? "," : "WITH");
        edits_replace(&edits, after, "RETURNING *) %s", store);
    }
    draft->statement = compiler_read(compiler, edits_text(&edits, span_whole(&draft->statement)));
}

// Has them stored when the table is first copied, unless none are needed.
static struct digests store_digests(const struct guard *guard, const struct table *table) {
    struct compiler *compiler = guard->compiler;
    struct scope *scope = compiler->scope;
    struct digests digests = {.table = table};
    struct stage *first = guard->stages->items;
    struct stage *end = first + guard->stages->count;
    while (first < end && !copy_guard_copies(first, table))
        first++;
    if (end - first <= guard->shares)
        return digests;
    struct effects since = {0};
    bool has_settings = compiler->has_settings;
    for (const struct stage *stage = first; stage < end; stage++) {
        effects_add(scope, &since, stage->effects);
        has_settings |= stage->settings.count > 0;
        if (!can_return_added(stage, table))
            return digests;
    }
    effects_add(scope, &since, guard->draft->effects);
    digests.columns = steady_columns(scope, table, since, !has_settings);
    if (!digests.columns.count || inserts_into(guard->draft, table))
        return digests;
    struct draft holder = {0};
    const char *query =
        scope_format(scope, "SELECT %s FROM %s", digest_of(scope, digests.columns, NULL), table->name);
    const char *about = scope_format(
        scope, "a digest of each row of %s, as only rows that were copied may be deleted", table->short_name);
    digests.part = parts_add(compiler, &holder, query, about).name;
    if (!digests.part)
        return digests;
    parts_index(compiler, &holder, "backfill_1");
    parts_move(scope, &holder.parts, &first->parts);
    for (const struct stage *stage = first; stage < end; stage++)
        for (size_t i = 0; i < stage->drafts.count; i++)
            if (inserts_into(&stage->drafts.items[i], table))
                store_added(compiler, &stage->drafts.items[i], &digests);
    return digests;
}

// The condition that the row known as `alias` is as it was when the table was first copied; NULL if none is
// needed.
static const char *is_as_copied(struct guard *guard, const struct table *table, const char *alias) {
    struct scope *scope = guard->compiler->scope;
    size_t i = 0;
    while (i < guard->stored_count && !text_equal(guard->stored[i].table->oid, table->oid))
        i++;
    if (i == guard->stored_count)
        *SCOPE_PUSH(scope, guard->stored, guard->stored_count) = store_digests(guard, table);
    const struct digests *digests = &guard->stored[i];
    if (!digests->part)
        return NULL;
    return scope_format(scope,
                        "EXISTS (SELECT FROM %s backfill_copied WHERE backfill_copied.backfill_1 = %s)",
                        digests->part, digest_of(scope, digests->columns, alias));
}

static void add_descendants(struct guard *guard, const struct table *table, struct strings *conditions) {
    struct scope *scope = guard->compiler->scope;
    struct cascades cascades =
        cascades_from(guard->compiler, table, guard->draft->write->alias, "backfill_child");
    for (size_t i = 1; i < cascades.count; i++) {
        const struct cascade *cascade = cascades.items[i];
        const char *copied = is_as_copied(guard, cascade->table, cascade->alias);
        if (copied)
            strings_add(scope, conditions,
                        scope_format(scope, "NOT EXISTS (SELECT FROM %s WHERE %s AND NOT %s)",
                                     strings_join(scope, cascade->items, ", "),
                                     strings_join(scope, cascade->conditions, " AND "), copied));
    }
}

void copy_guard_add(struct compiler *compiler, struct stages *stages, struct draft *draft, bool shares) {
    struct scope *scope = compiler->scope;
    if (!draft->write || draft->write->verb != VERB_DELETE || !draft->walked.spelling ||
        !text_equal(draft->query->target->table->root, draft->own_effects.items[0].table->oid))
        return;
    struct guard guard = {compiler, stages, draft, .shares = shares};
    const struct table *table = draft->own_effects.items[0].table;
    struct strings conditions = {0};
    // What a DELETE returns is its own copy.
    bool guards_itself = draft->follows_copy || !span_is_empty(draft->write->returning);
    const char *own = NULL;
    if (!guards_itself)
        own = is_as_copied(&guard, table, draft->write->alias);
    if (own)
        strings_add(scope, &conditions, own);
    add_descendants(&guard, table, &conditions);
    if (!conditions.count)
        return;
    struct edits edits = {.scope = scope, .statement = &draft->statement};
    draft_confine(&edits, shape_of(scope, &draft->statement).writes->where,
                  strings_join(scope, conditions, " AND "));
    draft->statement = draft_apply(compiler, &edits);
}
