#include "analyze/hazards/assignments.h"

#include "analyze/equivalence.h"

static bool builds_on(const struct assignment *assignment, enum expression_kind kind) {
    return assignment->value->kind == kind && expression_uses(assignment->value, assignment->column);
}

bool assignments_accumulate(const struct analysis *analysis, const struct query *query) {
    bool adds = false;
    for (size_t i = 0; i < analysis->change_count; i++) {
        const struct change *change = &analysis->changes[i];
        if (change->query != query || change->verb != VERB_UPDATE)
            continue;
        for (size_t j = 0; j < change->assignment_count; j++) {
            const struct assignment *assignment = &change->assignments[j];
            if (builds_on(assignment, EXPRESSION_ADD) || builds_on(assignment, EXPRESSION_EXTREME))
                adds = true;
            else if (!expression_is_constant(assignment->value))
                return false;
        }
    }
    return adds;
}

bool assignments_build_on_themselves(const struct change *change) {
    for (size_t i = 0; i < change->assignment_count; i++) {
        const struct expression *value = change->assignments[i].value;
        if (value->kind == EXPRESSION_EXTREME || value->kind == EXPRESSION_COALESCE)
            continue;
        for (size_t j = 0; j < change->assignment_count; j++)
            if (expression_uses(value, change->assignments[j].column))
                return true;
    }
    return false;
}
