// A foreign table commits just before the batch does. After a crash between the two, the batch is done again.
#include "analyze/equivalence.h"
#include "analyze/hazards/assignments.h"
#include "analyze/hazards/rules.h"

static bool is_idempotent(const struct change *change) {
    if (change->query->outputs.count) // a repeat would return other rows
        return false;
    if (change->verb == VERB_INSERT)
        return change->conflict != CONFLICT_FAILS;
    return !assignments_build_on_themselves(change);
}

// As in "copy the remote rows here, then delete them there": a repeat would find nothing to copy.
static bool is_read_elsewhere(const struct batching *batching, const struct analysis *writing,
                              const struct table *table) {
    for (size_t i = 0; i < batching->count; i++) {
        const struct analysis *analysis = batching->statements[i];
        for (size_t j = 0; j < analysis->read_count; j++) {
            const struct read *read = &analysis->reads[j];
            bool is_own_target = analysis == writing && read->relation && relation_is_target(read->relation);
            if (!is_own_target && (!read->table || text_equal(read->table->oid, table->oid)))
                return true;
        }
    }
    return false;
}

void foreign_check(struct batching *batching, const struct analysis *analysis) {
    for (size_t i = 0; i < analysis->effects.count; i++) {
        const struct effect *effect = &analysis->effects.items[i];
        if (!effect->table || !effect->table->is_foreign)
            continue;
        if (effect->cause || !is_idempotent(effect->change) ||
            is_read_elsewhere(batching, analysis, effect->table))
            hazards_add(
                batching,
                (struct hazard){HAZARD_FOREIGN,
                                scope_format(batching->scope,
                                             "%s is a foreign table, which commits apart from the batch",
                                             effect->table->name),
                                .analysis = analysis});
    }
}
