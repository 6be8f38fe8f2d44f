#include "planner/rewrite/constraints.h"

// Whether, by some foreign key between the two, a parent goes before its children do, or comes after them.
static bool breaks_link(struct catalog *catalog, const struct effect *parent, const struct effect *child,
                        bool parent_is_first, bool deferred_only) {
    for (size_t i = 0; i < parent->table->referrer_count; i++) {
        const struct referrer *referrer = &parent->table->referrers[i];
        if (!text_equal(catalog_table(catalog, referrer->table)->root, child->table->oid) ||
            (deferred_only && !referrer->deferrable))
            continue;
        bool repoints = child->verb == VERB_UPDATE && strings_overlap(child->columns, referrer->columns);
        bool rekeys = parent->verb == VERB_UPDATE && strings_overlap(parent->columns, referrer->referenced);
        if (parent_is_first && (rekeys || parent->verb == VERB_DELETE) &&
            (repoints || child->verb == VERB_DELETE))
            return true;
        if (!parent_is_first && (rekeys || parent->verb == VERB_INSERT) &&
            (repoints || child->verb == VERB_INSERT))
            return true;
    }
    return false;
}

// The first may make duplicates under a deferrable unique constraint, which the second removes.
static bool may_remove_duplicates(const struct effect *first, const struct effect *second) {
    for (size_t i = 0; text_equal(first->table->oid, second->table->oid) && i < first->table->index_count;
         i++) {
        const struct index *index = &first->table->indexes[i];
        if (index->deferrable &&
            (first->verb == VERB_INSERT || strings_overlap(first->columns, index->columns)) &&
            (second->verb == VERB_DELETE || strings_overlap(second->columns, index->columns)))
            return true;
    }
    return false;
}

// What triggers and functions write, they are taken to keep consistent themselves.
static bool counts(const struct effect *effect) {
    return effect->table && !effect->trigger && !effect->call;
}

bool constraints_need_order(struct catalog *catalog, struct effects first, struct effects second,
                            bool deferred_only) {
    for (const struct effect *one = first.items; one < first.items + first.count; one++) {
        for (const struct effect *other = second.items; other < second.items + second.count; other++) {
            if (!counts(one) || !counts(other))
                continue;
            if (deferred_only && may_remove_duplicates(one, other))
                return true;
            if (!other->cause && (breaks_link(catalog, one, other, true, deferred_only) ||
                                  breaks_link(catalog, other, one, false, deferred_only)))
                return true;
        }
    }
    return false;
}
