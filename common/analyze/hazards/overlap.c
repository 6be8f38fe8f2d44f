#include "analyze/hazards/overlap.h"

#include "analyze/equivalence.h"
#include "analyze/hazards/flow.h"
#include "analyze/hazards/rules.h"

// The pins of the relation's columns, under the table's own names for them.
static bool read_has_pin(const struct read *read, struct pin pin) {
    const struct relation *relation = read->relation;
    const struct table_column *column = relation ? table_column(relation->table, pin.column) : NULL;
    return column && (size_t)column->number <= relation->width &&
           strings_contain(relation->attributes[column->number - 1].pins, pin.walked_column);
}

static bool effect_has_pin(const struct effect *effect, struct pin pin) {
    for (size_t i = 0; i < effect->pins.count; i++)
        if (text_equal(effect->pins.items[i].column, pin.column) &&
            text_equal(effect->pins.items[i].walked_column, pin.walked_column))
            return true;
    return false;
}

// One side of a comparison: a read, or an effect.
struct side {
    const struct read *read;
    const struct effect *effect;
};

static bool has_pin(struct side side, struct pin pin) {
    return side.read ? read_has_pin(side.read, pin) : effect_has_pin(side.effect, pin);
}

static bool shares_key(struct side side, const struct effect *effect, struct columns key) {
    for (size_t i = 0; i < key.count; i++) {
        bool shared = false;
        for (size_t j = 0; j < effect->pins.count && !shared; j++)
            shared = text_equal(effect->pins.items[j].walked_column, key.items[i].name) &&
                     has_pin(side, effect->pins.items[j]);
        if (!shared)
            return false;
    }
    return key.count > 0;
}

// No two batches share a value of the walked key, or of a unique key.
static bool keeps_apart(struct side side, const struct effect *effect, const struct walked *walked) {
    if (!walked || !walked->table)
        return false;
    for (size_t i = 0; i < walked->table->unique_key_count && !walked->table->has_heirs; i++)
        if (shares_key(side, effect, walked->table->unique_keys[i]))
            return true;
    return shares_key(side, effect, walked->key);
}

static bool reads_own_key(const struct read *read, struct columns key) {
    for (size_t i = 0; i < key.count; i++)
        if (!read_has_pin(read, (struct pin){key.items[i].name, key.items[i].name}))
            return false;
    return key.count > 0;
}

// Whether it reads only the batch's own rows of the walked table.
static bool reads_own_rows(const struct read *read, const struct walked *walked) {
    if (!walked || !walked->table || !read->table || !text_equal(read->table->oid, walked->table->root))
        return false;
    return reads_own_key(read, walked->key) || reads_own_key(read, table_identity(walked->table));
}

// Each batch checks that what its statements and their functions change in the walked table lies inside it.
static bool is_checked_when_run(const struct effect *effect) {
    return effect->verb != VERB_INSERT && (!effect->cause || effect->call);
}

bool overlap_exists(const struct read *read, const struct effect *effect, const struct walked *walked) {
    if (read->table && effect->table && !text_equal(read->table->oid, effect->table->oid))
        return false;
    // The user's code does not know our tables.
    if ((!effect->table && read->table && table_is_part(read->table)) ||
        (!read->table && effect->table && table_is_part(effect->table)))
        return false;
    if (effect->verb == VERB_UPDATE && !read->any_column && !(effect->any_column && read->columns.count) &&
        !strings_overlap(effect->columns, read->columns))
        return false;
    if (reads_own_rows(read, walked) && is_checked_when_run(effect))
        return false;
    return !keeps_apart((struct side){.read = read}, effect, walked);
}

bool overlap_with_any(const struct read *read, struct effects effects, const struct walked *walked) {
    for (size_t i = 0; i < effects.count; i++)
        if (overlap_exists(read, &effects.items[i], walked))
            return true;
    return false;
}

bool overlap_with_tables(struct strings roots, struct effects effects) {
    for (size_t i = 0; i < effects.count; i++) {
        const struct table *table = effects.items[i].table;
        if (table ? strings_contain(roots, table->oid) || strings_contain(roots, "") : roots.count > 0)
            return true;
    }
    return false;
}

bool overlap_with_statement(const struct analysis *reading, struct effects effects,
                            const struct walked *walked) {
    for (size_t i = 0; i < reading->read_count; i++)
        if (overlap_with_any(&reading->reads[i], effects, walked))
            return true;
    return overlap_with_tables(reading->code.function_reads, effects);
}

bool overlap_effects_keep_apart(const struct effect *one, const struct effect *other,
                                const struct walked *walked) {
    return keeps_apart((struct side){.effect = one}, other, walked);
}

// A read of one statement, and an effect of any statement that it may see.
struct overlap {
    const struct analysis *reading, *writing;
    const struct read *read;
    const struct effect *effect;
};

// A write may find its own rows changed by itself, or deleted already. A MERGE would miss what it inserts.
static bool is_harmless_to_target(const struct overlap *overlap) {
    const struct relation *relation = overlap->read->relation;
    const struct effect *effect = overlap->effect;
    if (!relation || !relation_is_target(relation))
        return false;
    const struct query *write = relation->owner;
    while (!write->target)
        write = write->parent;
    if (effect->cause)
        return effect->verb == VERB_DELETE && !write->outputs.count;
    return effect->change->query == write && effect->verb != VERB_INSERT;
}

// Whether the statement works only on rows that match one of the query's.
static bool picks_rows(const struct analysis *analysis, const struct query *query) {
    for (size_t i = 0; i < analysis->relation_count; i++) {
        const struct relation *relation = analysis->relations[i];
        bool must_match = relation->kind == RELATION_FROM ? !relation->optional : relation->joined;
        if (relation->query == query && must_match && picks_rows(analysis, relation->owner))
            return true;
    }
    return query == analysis->top || query->target;
}

// As in a loop that is written by hand: each round takes the first of the rows that are still to do.
static bool takes_next_rows(const struct overlap *overlap) {
    const struct query *query = overlap->read->relation ? overlap->read->relation->owner : NULL;
    return query && query->limit == LIMIT_SOME && !query->skips && !query->correlated &&
           overlap->effect->verb != VERB_INSERT && picks_rows(overlap->reading, query);
}

// One lane at a time, "insert what is missing" adds each row once, as the one statement does if it drops
// duplicates.
static bool adds_what_is_missing(const struct batching *batching, const struct overlap *overlap) {
    const struct change *change = overlap->effect->change;
    if (overlap->reading != overlap->writing || overlap->effect->cause || !overlap->read->relation ||
        batching_walks(batching, overlap->read->relation))
        return false;
    return change->query->merges || change->conflict ||
           flow_of_change(flows_new(batching, overlap->writing), change).distinct;
}

static bool is_walked_by_query(const struct batching *batching, const struct relation *relation) {
    if (!relation || !batching->query || !batching->query->top)
        return false;
    const struct attribute *key = query_output(batching->query->top, batching->walked.key.items[0].name);
    key = attribute_origin(key, NULL);
    return key && key->relation == relation;
}

static const char *describe(struct scope *scope, const struct overlap *overlap) {
    const struct read *read = overlap->read;
    const struct effect *effect = overlap->effect;
    const char *reader = "a row security policy";
    if (read->relation)
        reader = "it";
    else if (read->call)
        reader = scope_format(scope, "%s()", read->call->function->name);
    const char *rows =
        read->table ? scope_format(scope, "rows of %s", read->table->short_name) : "rows, by dynamic SQL,";
    const char *verb = effect->verb == VERB_INSERT ? "insert" : "change";
    if (!effect->cause)
        return scope_format(scope, "%s reads %s that other batches %s", reader, rows, verb);
    return scope_format(scope, "%s reads %s that %s may %s in other batches", reader, rows, effect->cause,
                        verb);
}

static void add(struct batching *batching, const struct overlap *overlap, enum hazard_kind kind) {
    hazards_add(batching, (struct hazard){kind, describe(batching->scope, overlap), overlap->reading,
                                          .read = overlap->read});
}

static void check_overlap(struct batching *batching, const struct overlap *overlap) {
    const struct read *read = overlap->read;
    bool inserts = overlap->effect->verb == VERB_INSERT;
    bool is_walked = reads_own_rows(read, &batching->walked) || is_walked_by_query(batching, read->relation);
    if (takes_next_rows(overlap) && !batching->drains) {
        hazards_add(batching,
                    (struct hazard){
                        HAZARD_UNCONFINED, describe(batching->scope, overlap), overlap->reading, .read = read,
                        .remedy =
                            "its LIMIT would pick other rows in each batch, and leave some out; remove it: "
                            "the job is cut into batches already, and @batch-size sets their size"});
    } else if (inserts && is_walked) {
        if (overlap->effect->table)
            add(batching, overlap, HAZARD_OWN_ROWS);
    } else if (inserts) {
        add(batching, overlap, HAZARD_ORDER);
        if (!adds_what_is_missing(batching, overlap))
            add(batching, overlap, HAZARD_DIFFERS);
    } else {
        add(batching, overlap, HAZARD_DIFFERS);
    }
}

static void check_read(struct batching *batching, const struct analysis *reading, const struct read *read) {
    for (size_t i = 0; i < batching->count; i++) {
        const struct analysis *writing = batching->statements[i];
        for (size_t j = 0; j < writing->effects.count; j++) {
            struct overlap overlap = {reading, writing, read, &writing->effects.items[j]};
            if (overlap_exists(read, overlap.effect, &batching->walked) && !is_harmless_to_target(&overlap))
                check_overlap(batching, &overlap);
        }
    }
}

static bool skips_walked_rows(const struct batching *batching, const struct relation *relation) {
    const struct table *table = relation_base(relation)->table;
    return relation->skips_locked &&
           (batching_walks(batching, relation) || (table && text_equal(table->name, batching->origin)));
}

void overlap_check(struct batching *batching, const struct analysis *reading) {
    for (size_t i = 0; i < reading->read_count; i++)
        check_read(batching, reading, &reading->reads[i]);
    for (size_t i = 0; i < reading->relation_count; i++)
        if (skips_walked_rows(batching, reading->relations[i]))
            hazards_add(batching, (struct hazard){
                                      HAZARD_UNCONFINED,
                                      "SKIP LOCKED would pass over locked rows for good; remove it: a batch "
                                      "gives way to locks, and comes back",
                                      .analysis = reading});
}
