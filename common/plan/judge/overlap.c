#include "plan/judge/batch_key.h"
#include "plan/judge/flow.h"
#include "plan/judge/hidden_overlap.h"
#include "plan/judge/side_effects.h"
#include "plan/judge/ties.h"

// A MERGE looks for each row in its target before it inserts one.
static bool is_only_written(const struct source *source, const struct model *model,
                            const struct change *change) {
    if (change->query->merges && change->verb == VERB_INSERT && source == source_base(change->query->target))
        return false;
    for (size_t i = 0; i < model->change_count; i++)
        if (source == source_base(model->changes[i].query->target))
            return true;
    return false;
}

static bool sees_change(const struct source *reader, const struct change *change) {
    if (change->verb != VERB_UPDATE || reader->read_whole)
        return true;
    for (size_t i = 0; i < reader->width; i++)
        if (reader->attributes[i].read && change_sets(change, reader->attributes[i].name))
            return true;
    return false;
}

// Whether the statement works only on rows that match one of the query's.
static bool picks_rows(const struct model *model, const struct query *query) {
    for (size_t i = 0; i < model->source_count; i++) {
        const struct source *source = model->sources[i];
        bool must_match = source->kind == SOURCE_FROM ? !source->optional : source->joined;
        if (source->query == query && must_match && picks_rows(model, source->owner))
            return true;
    }
    return query == model->top || query->target;
}

// As in a loop that is written by hand: each round takes the first of the rows that are still to do.
static bool takes_next_rows(const struct overlap *overlap) {
    const struct query *query = overlap->reader->owner;
    return query->limit == LIMIT_SOME && !query->skips && !query->correlated &&
           picks_rows(overlap->reading, query);
}

// One lane at a time, "insert what is missing" adds each row once, as the one statement does if it drops
// duplicates.
static bool adds_what_is_missing(const struct judge *judge, const struct overlap *overlap) {
    const struct change *change = overlap->change;
    if (overlap->reading != overlap->writing || judge_walks(judge, overlap->reader))
        return false;
    return change->query->merges || change->conflict ||
           flow_of_change(flows_new(judge, overlap->writing), change).distinct;
}

static bool check_overlap(const struct judge *judge, const struct overlap *overlap) {
    const struct change *change = overlap->change;
    const char *table = overlap->reader->relation->name;
    if (change->verb == VERB_INSERT) {
        judge->plan->one_lane = true;
        if (adds_what_is_missing(judge, overlap))
            return true;
    } else if (takes_next_rows(overlap) && !judge->plan->job.drain) {
        return plan_refuse(judge->scope, judge->plan, overlap->reading->statement->line,
                           "LIMIT picks among rows of %s that the job changes, so each batch would "
                           "pick others, and rows would be left out; remove it: the job is cut into batches "
                           "already, and @batch-size sets their size",
                           table);
    }
    judge_doubt(judge, overlap->reading,
                scope_format(judge->scope, "it reads rows of %s that other batches %s", table,
                             change->verb == VERB_INSERT ? "insert" : "change"));
    return true;
}

// Rows that the job inserts among those that it walks are the business of walk_key_check.
static bool is_walked_by_query(const struct judge *judge, const struct source *source) {
    const struct query *query = judge->rows.top;
    if (judge->plan->table || !query)
        return false;
    const struct attribute *key = query_output(query, judge->plan->key.items[0].name);
    key = attribute_origin(key, NULL);
    return key && key->source == source;
}

// Such a query looks at all of its rows, even if only those of the batch are joined to.
static bool ranks_whole_table(const struct judge *judge, const struct overlap *overlap) {
    for (const struct query *query = overlap->reader->owner; query; query = query->parent) {
        bool ranks = query->limit || query->windows.count || query->distinct_on;
        if (ranks && !query->correlated &&
            flow_of_query(flows_new(judge, overlap->reading), query).extent == EXTENT_ALL)
            return true;
    }
    return false;
}

static bool overlaps(const struct judge *judge, const struct overlap *overlap) {
    const struct source *reader = overlap->reader;
    const struct change *change = overlap->change;
    const struct relation *written = source_base(change->query->target)->relation;
    if (!written || !source_is(reader, written->root) || is_only_written(reader, overlap->reading, change))
        return false;
    if (is_walked_by_query(judge, reader) && (change->verb == VERB_INSERT || !takes_next_rows(overlap)))
        return false;
    if (!sees_change(reader, change))
        return false;
    return ranks_whole_table(judge, overlap) || !batch_keeps_apart(judge, overlap);
}

static bool check_skipping(const struct judge *judge, const struct model *model,
                           const struct source *source) {
    const char *origin = judge->plan->origin.table;
    const struct relation *table = source_base(source)->relation;
    bool walked = judge_walks(judge, source) || (table && text_equal(table->name, origin));
    if (!source->skips_locked || !walked)
        return true;
    return plan_refuse(judge->scope, judge->plan, model->statement->line,
                       "SKIP LOCKED would pass over locked rows for good; remove it: a batch gives way to "
                       "locks, and comes back");
}

static bool check_reader(const struct judge *judge, const struct model *reading,
                         const struct source *reader) {
    for (size_t i = 0; reader->relation && i < judge->count; i++) {
        const struct model *writing = &judge->models[i];
        for (size_t j = 0; j < writing->change_count; j++) {
            const struct change *change = &writing->changes[j];
            struct overlap overlap = {reading, reader, writing, change};
            // ON CONFLICT DO UPDATE writes the rows that its INSERT would.
            if (change->verb == VERB_UPDATE && change->conflict)
                continue;
            if (overlaps(judge, &overlap) && !check_overlap(judge, &overlap))
                return false;
        }
    }
    return check_skipping(judge, reading, reader);
}

static bool check_model(const struct judge *judge, const struct model *model) {
    for (size_t i = 0; i < model->source_count; i++)
        if (!check_reader(judge, model, model->sources[i]))
            return false;
    return true;
}

// `columns` of the walked table are set in later batches' rows by what earlier batches do.
static void check_key_actions(const struct judge *judge, const struct model *model, struct strings columns) {
    for (size_t i = 0; i < model->source_count; i++) {
        for (size_t j = 0; j < columns.count && judge_walks(judge, model->sources[i]); j++) {
            const struct attribute *column = source_attribute(model->sources[i], columns.items[j]);
            if (column && column->read)
                judge_doubt(
                    judge, model,
                    scope_format(judge->scope,
                                 "it reads \"%s\", which a foreign key's action changes for other batches",
                                 column->name));
        }
    }
}

bool overlap_check(const struct judge *judge) {
    struct strings set_by_keys = {0};
    if (judge->plan->table && !side_effects_of_keys(judge, &judge->walked, &set_by_keys))
        return false;
    for (size_t i = 0; i < judge->count; i++)
        check_key_actions(judge, &judge->models[i], set_by_keys);
    for (size_t i = 0; i < judge->count; i++)
        if (!check_model(judge, &judge->models[i]) || !hidden_overlap_check(judge, &judge->models[i]))
            return false;
    const struct plan *plan = judge->plan;
    return plan->table || plan->job.snapshot || check_model(judge, &judge->rows);
}
