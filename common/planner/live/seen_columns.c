#include "planner/live/seen_columns.h"

#include "analyze/equivalence.h"
#include "planner/rewrite/dependencies.h"

// A DELETE takes nothing from its own rows.
static bool is_kept_read(const struct draft *reader, const struct read *read) {
    bool is_own_row = read->relation && relation_is_target(read->relation);
    return reader->write && read->table && !table_is_part(read->table) &&
           (!is_own_row || effects_include(reader->own_effects, VERB_UPDATE) ||
            !span_is_empty(reader->write->returning));
}

bool seen_columns_destroyed(const struct draft *draft, const struct draft *reader, const struct read *read) {
    for (const struct effect *effect = draft->own_effects.items;
         effect < draft->own_effects.items + draft->own_effects.count; effect++)
        if (effect->verb != VERB_INSERT && !effect->trigger && !effect->call && is_kept_read(reader, read) &&
            dependencies_see_effect(read, effect, NULL))
            return true;
    return false;
}

struct strings seen_columns_tested(struct scope *scope, const struct draft *draft) {
    struct strings columns = {0};
    for (size_t i = 0; i < draft->analysis->read_count; i++) {
        const struct read *read = &draft->analysis->reads[i];
        if (read->relation && read->relation == draft->query->target)
            strings_include_all(scope, &columns, dependencies_columns_read(scope, read));
    }
    return columns;
}

// UPDATE t SET a = b; DELETE FROM t WHERE a > b: the earlier statement has left a value in the row, or has
// changed the row by a value, that the later one reads there.
static bool add_shared(struct scope *scope, const struct draft *earlier, const struct draft *draft,
                       struct strings *columns) {
    const struct table *table = draft->query->target->table;
    struct strings used = {0};
    for (const struct effect *effect = earlier->effects.items;
         effect < earlier->effects.items + earlier->effects.count; effect++) {
        if (effect->cause || effect->verb == VERB_INSERT || !effect->table || !effect_is_on(effect, table))
            continue;
        strings_include_all(scope, &used, effect->columns);
        if (effect->change->query == earlier->query)
            strings_include_all(scope, &used, seen_columns_tested(scope, earlier));
    }
    struct strings tested = seen_columns_tested(scope, draft);
    bool shares = false;
    for (size_t i = 0; i < used.count; i++) {
        if (!strings_contain(tested, used.items[i]) || strings_contain(draft->identity, used.items[i]))
            continue;
        strings_include(scope, columns, used.items[i]);
        shares = true;
    }
    return shares;
}

static bool reads_table(const struct draft *draft, const struct table *table, struct strings columns) {
    for (const struct read *read = draft->analysis->reads;
         read < draft->analysis->reads + draft->analysis->read_count; read++)
        if (read->table && text_equal(read->table->oid, table->root) &&
            (!columns.count || strings_overlap(read->columns, columns)))
            return true;
    return false;
}

// INSERT INTO archive SELECT ... FROM orders, users WHERE closed; UPDATE orders SET archived = true FROM
// users WHERE closed: both are meant for the same rows.
static bool picks_by_same_table(const struct draft *earlier, const struct draft *draft) {
    const struct table *target = draft->query->target->table;
    if (!draft_changes_by_where(draft) || !reads_table(earlier, target, (struct strings){0}))
        return false;
    for (const struct read *read = draft->analysis->reads;
         read < draft->analysis->reads + draft->analysis->read_count; read++)
        if (read->table && !text_equal(read->table->oid, target->root) && read->columns.count &&
            reads_table(earlier, read->table, read->columns))
            return true;
    return false;
}

// The analysis does not count what ON CONFLICT DO UPDATE takes from its own row as a read.
static const struct read *conflict_read(struct scope *scope, const struct draft *upsert) {
    const struct relation *target = upsert->query->target;
    struct read *read = scope_alloc(scope, sizeof *read);
    *read = (struct read){upsert->own_effects.items[0].table, .relation = target};
    for (size_t i = 0; i < target->width; i++)
        if (target->attributes[i].read)
            strings_add(scope, &read->columns, target->attributes[i].name);
    return read;
}

static struct reads destroyed_reads(struct scope *scope, const struct draft *earlier,
                                    const struct draft *draft) {
    struct reads reads = {0};
    for (size_t i = 0; i < earlier->analysis->read_count; i++)
        if (seen_columns_destroyed(draft, earlier, &earlier->analysis->reads[i]))
            *SCOPE_PUSH(scope, reads.items, reads.count) = &earlier->analysis->reads[i];
    const struct read *own = earlier->conflicts.arbiter ? conflict_read(scope, earlier) : NULL;
    if (own && own->columns.count && seen_columns_destroyed(draft, earlier, own))
        *SCOPE_PUSH(scope, reads.items, reads.count) = own;
    return reads;
}

bool seen_columns_any_destroyed(struct scope *scope, const struct stage *stage, const struct draft *draft) {
    for (size_t i = 0; i < stage->drafts.count; i++)
        if (destroyed_reads(scope, &stage->drafts.items[i], draft).count)
            return true;
    return false;
}

bool seen_columns_add(struct scope *scope, const struct stage *stage, const struct draft *draft,
                      const struct table *table, struct strings *columns) {
    bool builds_on = false;
    for (const struct draft *earlier = stage->drafts.items;
         earlier < stage->drafts.items + stage->drafts.count; earlier++) {
        struct reads reads = destroyed_reads(scope, earlier, draft);
        for (size_t i = 0; i < reads.count; i++) {
            if (table && !text_equal(reads.items[i]->table->oid, table->root))
                continue;
            strings_include_all(scope, columns, dependencies_columns_read(scope, reads.items[i]));
            builds_on = true;
        }
        if (!draft->is_piece && (!table || text_equal(table->oid, draft->query->target->table->oid)))
            builds_on |= add_shared(scope, earlier, draft, columns) || picks_by_same_table(earlier, draft);
    }
    return builds_on;
}
