#include "analyze/hazards/hazard.h"

#include "analyze/binding.h"
#include "analyze/equivalence.h"
#include "analyze/hazards/rules.h"

void hazards_add(struct batching *batching, struct hazard hazard) {
    *SCOPE_PUSH(batching->scope, batching->found.items, batching->found.count) = hazard;
}

bool batching_walks(const struct batching *batching, const struct relation *relation) {
    const struct table *table = batching->walked.table;
    return table && (relation_is(relation, table->root) || relation_is(relation_base(relation), table->root));
}

static void add(struct batching *batching, const struct analysis *analysis, enum hazard_kind kind,
                const char *text) {
    hazards_add(batching, (struct hazard){kind, text, .analysis = analysis});
}

static void check_marks(struct batching *batching, const struct analysis *analysis) {
    for (size_t i = 0; batching->walked.table && i < analysis->mark_count; i++) {
        const struct relation *relation = analysis->marks[i]->relation;
        if (relation && !binding_shows_key(&batching->walked, relation))
            add(batching, analysis, HAZARD_DIFFERS,
                scope_format(batching->scope, ":batch is applied to %s, whose keys may go beyond those of %s",
                             relation->name, batching->walked.table->name));
    }
}

static void check_code(struct batching *batching, const struct analysis *analysis) {
    if (analysis->code.summarizer)
        add(batching, analysis, HAZARD_SUMMARIZED,
            scope_format(batching->scope,
                         "trigger %s sums up its transition table, which holds one batch at a time",
                         analysis->code.summarizer->name));
    for (size_t i = 0; i < analysis->call_count; i++) {
        const struct call *call = analysis->calls[i];
        if (call->function == &function_unknown)
            add(batching, analysis, HAZARD_DIFFERS,
                "it has a kind of expression that pgbackfill does not know");
        if (call->reads_clock && !call->by_default && call->function->volatility != VOLATILITY_VOLATILE)
            add(batching, analysis, HAZARD_CLOCK,
                "a view or a function would read another time in each batch");
    }
}

struct hazards hazards_find(struct batching batching) {
    for (size_t i = 0; i < batching.count; i++) {
        const struct analysis *analysis = batching.statements[i];
        if (analysis->unreadable)
            add(&batching, analysis, HAZARD_DIFFERS,
                "the server gave no query tree that shows what this statement does");
        check_marks(&batching, analysis);
        confinement_check(&batching, analysis);
        overlap_check(&batching, analysis);
        repetition_check(&batching, analysis);
        foreign_check(&batching, analysis);
        check_code(&batching, analysis);
    }
    if (batching.query && !batching.query_is_stored)
        overlap_check(&batching, batching.query);
    return batching.found;
}
