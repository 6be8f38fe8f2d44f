#include "planner/rewrite/source.h"

#include "analyze/equivalence.h"
#include "analyze/hazards/dependence.h"

// An alias may give the columns other names.
static bool shows_columns(const struct relation *relation, struct strings columns) {
    for (size_t i = 0; i < columns.count; i++)
        if (!text_equal(
                relation->attributes[table_column(relation->table, columns.items[i])->number - 1].name,
                columns.items[i]))
            return false;
    return true;
}

bool source_walk_table(struct compiler *compiler, struct draft *draft, const struct relation *relation) {
    if (!relation || !relation->table || !table_holds_rows(relation->table) || relation->optional ||
        relation->sampled)
        return false;
    struct subject subject = {relation->table, relation->table->short_name,
                              sql_name(compiler->scope, relation->name), relation->name, relation->only};
    struct strings key = key_to_walk(compiler, &subject, (struct strings){0});
    if (!key.count || key_may_change(compiler, &subject, key) || !shows_columns(relation, key))
        return false;
    draft->walked = subject;
    draft->key = key;
    return true;
}

// FROM depots JOIN trips ON trips.depot_id = depots.id: a batch of trips has as many rows as it walks, and a
// batch of depots may have any number. So the relations whose row decides most of the others come first.
static struct relations by_preference(struct scope *scope, const struct draft *draft,
                                      const struct query *query) {
    struct relations relations = join_relations(scope, query->from);
    size_t *decided = scope_alloc(scope, relations.count * sizeof *decided);
    for (size_t i = 0; i < relations.count; i++)
        decided[i] = dependence_count_decided(scope, draft->analysis, relations.items[i], relations);
    struct relations sorted = {0};
    for (size_t count = relations.count + 1; count-- > 0;)
        for (size_t i = 0; i < relations.count; i++)
            if (decided[i] == count && (i == 0 || count > decided[0]))
                *SCOPE_PUSH(scope, sorted.items, sorted.count) = relations.items[i];
    return sorted;
}

// In a self-join, :batch may be taken for the other side.
static bool takes_row_by_row(const struct draft *draft) {
    const struct relation *marked = draft->batch_analysis->marks[0]->relation;
    for (size_t i = 0; i < draft->hazards.count; i++) {
        const struct hazard *hazard = &draft->hazards.items[i];
        bool is_about_rows =
            hazard->change ? hazard->change == draft->batch_analysis->changes : !draft->write;
        if (is_about_rows && hazard->across_batches)
            return false;
    }
    return marked && text_equal(marked->name, draft->walked.alias_name);
}

bool source_confine(struct compiler *compiler, struct draft *draft, const struct query *query,
                    struct span span) {
    struct select_clauses clauses = query_clauses(&draft->written, span);
    bool only_locks = statement_has(&draft->written, clauses.tail.first, "for") &&
                      span_find_any(&draft->written, clauses.tail,
                                    (const char *[]){"limit", "offset", "fetch", NULL}) == clauses.tail.end;
    if (!query || !clauses.single || !(span_is_empty(clauses.tail) || only_locks))
        return false;
    struct edits edits = {.scope = compiler->scope, .statement = &draft->written};
    draft_confine(&edits, clauses.where, ":batch");
    struct relations candidates = by_preference(compiler->scope, draft, query);
    for (size_t i = 0; i < candidates.count; i++)
        if (source_walk_table(compiler, draft, candidates.items[i]) &&
            draft_settle(compiler, draft, draft_apply(compiler, &edits)) && takes_row_by_row(draft))
            return true;
    draft->walked = (struct subject){0};
    return false;
}
