#include "analyze/hazards/dependence.h"

#include "analyze/equivalence.h"

// Columns whose values are taken as given.
struct known {
    const struct attribute **items;
    size_t count;
};

static void add_relation(struct scope *scope, struct known *known, const struct relation *relation) {
    for (size_t i = 0; i < relation->width; i++)
        *SCOPE_PUSH(scope, known->items, known->count) = &relation->attributes[i];
}

static bool knows_key(struct known known, const struct relation *relation, struct columns key) {
    for (size_t i = 0; i < key.count; i++) {
        const struct attribute *column = relation_attribute(relation, key.items[i].name);
        bool found = column && column->constant;
        for (size_t j = 0; j < known.count && !found; j++)
            found = equivalent(known.items[j], column);
        if (!found)
            return false;
    }
    return true;
}

static bool knows_row(struct known known, const struct relation *relation) {
    for (size_t i = 0; relation->table && i < relation->table->unique_key_count; i++)
        if (knows_key(known, relation, relation->table->unique_keys[i]))
            return true;
    return false;
}

// A unique key gives its whole row, and that may give the key of another.
static struct known with_decided_rows(struct scope *scope, const struct analysis *analysis,
                                      struct known known) {
    bool *added = scope_alloc(scope, analysis->relation_count * sizeof *added);
    for (bool grew = true; grew;) {
        grew = false;
        for (size_t i = 0; i < analysis->relation_count; i++) {
            if (added[i] || !knows_row(known, analysis->relations[i]))
                continue;
            add_relation(scope, &known, analysis->relations[i]);
            added[i] = grew = true;
        }
    }
    return known;
}

static bool follows(const struct batching *batching, const struct analysis *analysis,
                    const struct relation *anchor, struct known known) {
    return !anchor ||
           knows_key(with_decided_rows(batching->scope, analysis, known), anchor, batching->walked.key);
}

size_t dependence_count_decided(struct scope *scope, const struct analysis *analysis,
                                const struct relation *relation, struct relations among) {
    struct known known = {0};
    add_relation(scope, &known, relation);
    known = with_decided_rows(scope, analysis, known);
    size_t count = 0;
    for (size_t i = 0; i < among.count; i++)
        count += among.items[i] == relation || knows_row(known, among.items[i]);
    return count;
}

bool batch_follows_values(const struct batching *batching, const struct analysis *analysis,
                          const struct relation *anchor, struct expressions values) {
    struct known known = {0};
    for (size_t i = 0; i < values.count; i++)
        *SCOPE_PUSH(batching->scope, known.items, known.count) = values.items[i]->column;
    return follows(batching, analysis, anchor, known);
}

bool batch_follows_rows(const struct batching *batching, const struct analysis *analysis,
                        const struct relation *anchor, const struct join *rows) {
    struct known known = {0};
    struct relations relations = join_relations(batching->scope, rows);
    for (size_t i = 0; i < relations.count; i++)
        add_relation(batching->scope, &known, relations.items[i]);
    return follows(batching, analysis, anchor, known);
}
