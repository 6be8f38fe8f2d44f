#include "plan/judge/batch_key.h"

#include "plan/judge/ties.h"

// Columns whose values are taken as given.
struct known {
    const struct attribute **items;
    size_t count;
};

static void add_source(struct scope *scope, struct known *known, const struct source *source) {
    for (size_t i = 0; i < source->width; i++)
        *SCOPE_PUSH(scope, known->items, known->count) = &source->attributes[i];
}

static bool knows_key(struct known known, const struct source *source, struct columns key) {
    for (size_t i = 0; i < key.count; i++) {
        const struct attribute *column = source_attribute(source, key.items[i].name);
        bool found = column && column->constant;
        for (size_t j = 0; j < known.count && !found; j++)
            found = tied(known.items[j], column);
        if (!found)
            return false;
    }
    return true;
}

static bool knows_row(struct known known, const struct source *source) {
    for (size_t i = 0; source->relation && i < source->relation->unique_key_count; i++)
        if (knows_key(known, source, source->relation->unique_keys[i]))
            return true;
    return false;
}

// A unique key gives its whole row, and that may give the key of another.
static bool follows(const struct judge *judge, const struct model *model, const struct source *anchor,
                    struct known known) {
    bool *added = scope_alloc(judge->scope, model->source_count * sizeof *added);
    for (bool grew = anchor != NULL; grew && !knows_key(known, anchor, judge->plan->key);) {
        grew = false;
        for (size_t i = 0; i < model->source_count; i++) {
            if (added[i] || !knows_row(known, model->sources[i]))
                continue;
            add_source(judge->scope, &known, model->sources[i]);
            added[i] = grew = true;
        }
    }
    return !anchor || knows_key(known, anchor, judge->plan->key);
}

bool batch_follows_values(const struct judge *judge, const struct model *model, const struct source *anchor,
                          struct expressions values) {
    struct known known = {0};
    for (size_t i = 0; i < values.count; i++)
        *SCOPE_PUSH(judge->scope, known.items, known.count) = values.items[i]->column;
    return follows(judge, model, anchor, known);
}

bool batch_follows_rows(const struct judge *judge, const struct model *model, const struct source *anchor,
                        const struct join *rows) {
    struct known known = {0};
    struct sources sources = join_sources(judge->scope, rows);
    for (size_t i = 0; i < sources.count; i++)
        add_source(judge->scope, &known, sources.items[i]);
    return follows(judge, model, anchor, known);
}

// Whether the column holds what the batch's row has in its column `name`.
static bool holds(const struct model *model, const struct attribute *column, const char *name) {
    for (size_t i = 0; i < model->mark_count; i++)
        if (tied(column, source_attribute(model->marks[i]->source, name)))
            return true;
    return false;
}

static bool shares_key(const struct model *writing, const struct change *change, const struct model *reading,
                       const struct source *reader, struct columns key) {
    for (size_t i = 0; i < key.count; i++) {
        bool shared = false;
        for (size_t j = 0; j < reader->width && !shared; j++) {
            const struct attribute *column = &reader->attributes[j];
            shared = holds(reading, column, key.items[i].name) &&
                     holds(writing, change_column(change, column->name), key.items[i].name);
        }
        if (!shared)
            return false;
    }
    return true;
}

static bool holds_own(const struct model *model, const struct source *source, struct columns key) {
    for (size_t i = 0; i < key.count; i++)
        if (!holds(model, source_attribute(source, key.items[i].name), key.items[i].name))
            return false;
    return true;
}

// What a batch writes in the walked table is checked to be in that batch when it runs.
static bool key_keeps_apart(const struct judge *judge, const struct overlap *overlap, struct columns key) {
    if (judge_walks(judge, overlap->reader))
        return holds_own(overlap->reading, overlap->reader, key);
    return shares_key(overlap->writing, overlap->change, overlap->reading, overlap->reader, key);
}

bool batch_keeps_apart(const struct judge *judge, const struct overlap *overlap) {
    for (size_t i = 0; i < judge->walked.unique_key_count; i++)
        if (key_keeps_apart(judge, overlap, judge->walked.unique_keys[i]))
            return true;
    return judge->plan->table && key_keeps_apart(judge, overlap, judge->plan->key);
}
