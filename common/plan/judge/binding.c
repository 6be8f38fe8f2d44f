// Which of a statement's sources each :batch refers to.
#include "plan/judge/flow.h"
#include "plan/judge/ties.h"
#include "plan/mention.h"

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

// Whether it has the name that @table gives to the walked table.
static bool has_table_alias(const struct judge *judge, const struct source *source) {
    struct statements alias;
    return statements_read(judge->scope, NULL, 1, judge->plan->alias, &alias) && alias.count &&
           text_equal(alias.items->tokens->name, source->name);
}

// The walked table, or a view or subquery that shows its key.
static bool shows_key(const struct judge *judge, const struct source *source, struct columns key) {
    for (size_t i = 0; i < key.count; i++) {
        const struct attribute *origin =
            attribute_origin(source_attribute(source, key.items[i].name), judge->walked.root);
        if (!origin || !text_equal(origin->name, key.items[i].name))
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
static int preference(const struct judge *judge, const struct source *source, struct columns key) {
    const struct query *query = source->owner;
    const struct attribute *column = source_attribute(source, key.items[0].name);
    const bool reasons[] = {source == query->target,
                            judge->plan->job.alias && has_table_alias(judge, source),
                            !source->optional,
                            source->relation && text_equal(source->relation->name, judge->walked.name),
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

static bool is_like(const struct judge *judge, const struct source *source, struct columns key,
                    enum likeness likeness) {
    if (likeness == LIKENESS_TABLE)
        return source_is(source, judge->walked.root);
    if (likeness == LIKENESS_KEY)
        return shows_key(judge, source, key);
    return (source->aliased || !source->relation || judge->plan->job.alias) && has_table_alias(judge, source);
}

// In the nearest query that has one.
static struct source *find_like(const struct judge *judge, const struct mark *mark, struct columns key,
                                enum likeness likeness) {
    struct source *best = NULL;
    for (const struct level *level = mark->level; level && !best; level = level->outer) {
        struct sources sources = join_sources(judge->scope, level->visible);
        for (size_t i = 0; i < sources.count; i++) {
            struct source *source = sources.items[i];
            if (is_like(judge, source, key, likeness) &&
                (!best || preference(judge, source, key) > preference(judge, best, key)))
                best = source;
        }
    }
    return best;
}

static bool name_is_taken(const struct judge *judge, const struct mark *mark) {
    for (const struct level *level = mark->level; level; level = level->outer) {
        struct sources sources = join_sources(judge->scope, level->visible);
        for (size_t i = 0; i < sources.count; i++)
            if (sources.items[i] != mark->source && text_equal(sources.items[i]->name, mark->source->name))
                return true;
        if (level->query == mark->source->owner)
            break;
    }
    return false;
}

// NULL if the mark has no source, or a nearer one hides its name.
static const char *name_at(const struct judge *judge, const struct model *model, const struct mark *mark) {
    const struct source *source = mark->source;
    if (!source)
        return NULL;
    if (!name_is_taken(judge, mark))
        return spell(judge->scope, model->statement, source->name);
    if (source->relation && !source->aliased)
        return source->relation->name;
    return NULL;
}

// Each is empty until it is set.
static struct strings aliases_for(struct scope *scope, const struct statement *statement) {
    struct strings aliases = {0};
    for (size_t i = 0; i < statement->count; i++)
        if (token_is_batch(&statement->tokens[i]))
            strings_add(scope, &aliases, "");
    return aliases;
}

static bool bind(const struct judge *judge, const struct model *model, struct mark *mark,
                 const char **alias) {
    const struct plan *plan = judge->plan;
    for (enum likeness likeness = LIKENESS_TABLE; likeness <= LIKENESS_ALIAS && !mark->source; likeness++)
        mark->source = find_like(judge, mark, plan->key, likeness);
    *alias = name_at(judge, model, mark);
    if (!*alias)
        return plan_refuse(judge->scope, plan, statement_find(model->statement, "batch")->line,
                           ":batch picks rows of %s, and cannot see that table from where it stands; put it "
                           "in the WHERE of the query that reads it, or correct @table",
                           plan->table);
    if (!shows_key(judge, mark->source, plan->key))
        judge_doubt(judge, model,
                    scope_format(judge->scope,
                                 ":batch is applied to %s, whose keys may go beyond those of %s", *alias,
                                 plan->table));
    return true;
}

bool binding_resolve(const struct judge *judge, const struct model *model, struct strings *aliases) {
    if (!model->top)
        return true;
    *aliases = aliases_for(judge->scope, model->statement);
    for (size_t i = 0; i < model->mark_count; i++)
        if (!bind(judge, model, model->marks[i], &aliases->items[model->marks[i]->number]))
            return false;
    return true;
}

static bool gives_key_of(const struct judge *judge, const struct query *verify, const struct source *source) {
    const struct plan *plan = judge->plan;
    for (size_t i = 0; i < plan->verify_key.count; i++) {
        const struct attribute *given = query_output(verify, plan->verify_key.items[i].name);
        if (!tied(given, source_attribute(source, plan->verify_origin.key.items[i].name)))
            return false;
    }
    return true;
}

static struct source *find_verified(const struct judge *judge, const struct model *model,
                                    const struct mark *mark) {
    for (const struct level *level = mark->level; level; level = level->outer) {
        struct sources sources = join_sources(judge->scope, level->visible);
        for (size_t i = 0; i < sources.count; i++)
            if (!sources.items[i]->optional && gives_key_of(judge, model->top, sources.items[i]))
                return sources.items[i];
    }
    return NULL;
}

// Each batch of @verify keeps only the rows whose key is in its range, so :batch is never needed for the
// result.
bool binding_resolve_verify(const struct judge *judge, const struct model *model, struct strings *aliases) {
    *aliases = aliases_for(judge->scope, model->statement);
    if (!model->mark_count)
        return true;
    bool safe = true;
    for (size_t i = 0; i < model->mark_count; i++) {
        struct mark *mark = model->marks[i];
        mark->source = find_verified(judge, model, mark);
        safe = safe && name_at(judge, model, mark);
    }
    if (safe) {
        model->top->limit = LIMIT_NONE; // one wrong row is enough to fail
        struct flow flow = flow_of_query(flows_new(judge, model), model->top);
        safe = !flow.across && !flow.limit;
    }
    for (size_t i = 0; safe && i < model->mark_count; i++)
        aliases->items[model->marks[i]->number] = name_at(judge, model, model->marks[i]);
    if (!safe)
        judge_warn(judge, model,
                   "@verify compares rows of different batches, so its :batch is left out, and each of its "
                   "batches may read all of %s; to be quick, select the key of the row that :batch tests, "
                   "and look at other rows in an EXISTS",
                   judge->plan->table);
    return true;
}
