#include "planner/live/seen_columns.h"

#include "analyze/equivalence.h"
#include "planner/rewrite/dependencies.h"

// A DELETE takes nothing from its own rows.
static bool is_kept_read(const struct draft *reader, const struct read *read) {
    bool is_own_row = read->relation && relation_is_target(read->relation);
    return reader->write && read->table && !table_is_part(read->table) &&
           !(is_own_row && (reader->write->verb != VERB_UPDATE && span_is_empty(reader->write->returning)));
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

bool seen_columns_add(struct scope *scope, const struct stage *stage, const struct draft *draft,
                      const struct table *table, struct strings *columns) {
    bool builds_on = false;
    for (const struct draft *earlier = stage->drafts.items;
         earlier < stage->drafts.items + stage->drafts.count; earlier++) {
        for (const struct read *read = earlier->analysis->reads;
             read < earlier->analysis->reads + earlier->analysis->read_count; read++) {
            if (!seen_columns_destroyed(draft, earlier, read) ||
                (table && !text_equal(read->table->oid, table->root)))
                continue;
            strings_include_all(scope, columns, dependencies_columns_read(scope, read));
            builds_on = true;
        }
        if (!draft->is_piece && (!table || text_equal(table->oid, draft->query->target->table->oid)))
            builds_on |= add_shared(scope, earlier, draft, columns);
    }
    return builds_on;
}
