#include "analyze/binding.h"

#include "analyze/equivalence.h"

// As the statement spells it, so that it reads the same in a stored plan.
static const char *spell(struct scope *scope, const struct statement *statement, const char *name) {
    const char *spelling = sql_name(scope, name);
    for (size_t i = 0; i < statement->count; i++) {
        const struct token *token = &statement->tokens[i];
        if (token->kind == TOKEN_QUOTED_NAME && text_equal(token->name, name))
            return sql_name(scope, name);
        if (token->kind == TOKEN_WORD && text_equal(token->name, name))
            spelling = token->name;
    }
    return spelling;
}

static bool has_walked_name(const struct walked *walked, const struct relation *relation) {
    return text_equal(walked->alias ? walked->alias : walked->table->bare_name, relation->name);
}

bool binding_shows_key(const struct walked *walked, const struct relation *relation) {
    for (size_t i = 0; i < walked->key.count; i++) {
        const char *name = walked->key.items[i].name;
        const struct attribute *origin =
            attribute_origin(relation_attribute(relation, name), walked->table->root);
        if (!origin || !text_equal(origin->name, name))
            return false;
    }
    return true;
}

static bool lists(struct expressions expressions, const struct attribute *column) {
    for (size_t i = 0; i < expressions.count; i++)
        if (column && expressions.items[i]->column == column)
            return true;
    return false;
}

// Where a query reads the walked table twice, :batch goes to the side whose rows it is about.
static int preference(const struct walked *walked, const struct relation *relation) {
    const struct query *query = relation->owner;
    const struct attribute *column = relation_attribute(relation, walked->key.items[0].name);
    const bool reasons[] = {relation == query->target,
                            walked->alias && has_walked_name(walked, relation),
                            !relation->optional,
                            relation->table && text_equal(relation->table->name, walked->table->name),
                            lists(query->groups, column),
                            lists(query->outputs, column)};
    int score = 1;
    for (size_t i = 0; i < COUNT_OF(reasons); i++)
        score = 2 * score + reasons[i];
    return score;
}

enum likeness {
    LIKENESS_TABLE, // it is the walked table
    LIKENESS_KEY,   // it shows the walked table's key
    LIKENESS_ALIAS, // the job has only given it the walked table's name
};

static bool is_like(const struct walked *walked, const struct relation *relation, enum likeness likeness) {
    if (likeness == LIKENESS_TABLE)
        return relation_is(relation, walked->table->root);
    if (likeness == LIKENESS_KEY)
        return binding_shows_key(walked, relation);
    return (relation->aliased || !relation->table || walked->alias) && has_walked_name(walked, relation);
}

// In the nearest query that has one.
static struct relation *find_like(struct scope *scope, const struct walked *walked, const struct mark *mark,
                                  enum likeness likeness) {
    struct relation *best = NULL;
    for (const struct level *level = mark->level; level && !best; level = level->outer) {
        struct relations relations = join_relations(scope, level->visible);
        for (size_t i = 0; i < relations.count; i++) {
            struct relation *relation = relations.items[i];
            if (is_like(walked, relation, likeness) &&
                (!best || preference(walked, relation) > preference(walked, best)))
                best = relation;
        }
    }
    return best;
}

static bool name_is_taken(struct scope *scope, const struct mark *mark) {
    for (const struct level *level = mark->level; level; level = level->outer) {
        struct relations relations = join_relations(scope, level->visible);
        for (size_t i = 0; i < relations.count; i++)
            if (relations.items[i] != mark->relation &&
                text_equal(relations.items[i]->name, mark->relation->name))
                return true;
        if (level->query == mark->relation->owner)
            break;
    }
    return false;
}

const char *binding_name(struct scope *scope, const struct analysis *analysis, const struct mark *mark) {
    const struct relation *relation = mark->relation;
    if (!relation)
        return NULL;
    if (!name_is_taken(scope, mark))
        return spell(scope, analysis->statement, relation->name);
    if (relation->table && !relation->aliased)
        return relation->table->name;
    return NULL;
}

void binding_resolve(struct scope *scope, const struct analysis *analysis, const struct walked *walked) {
    for (size_t i = 0; i < analysis->mark_count; i++) {
        struct mark *mark = analysis->marks[i];
        for (enum likeness likeness = LIKENESS_TABLE; likeness <= LIKENESS_ALIAS && !mark->relation;
             likeness++)
            mark->relation = find_like(scope, walked, mark, likeness);
    }
}
