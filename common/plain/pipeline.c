#include "plain/pipeline.h"

#include "plain/source.h"
#include "plain/view.h"
#include "sql/clauses.h"

struct feed {
    size_t at; // the one token of a write that reads a WITH item which writes
    size_t count;
};

static bool holds_write(const struct draft *draft, const struct with_item *item) {
    for (size_t i = 0; i < draft->shape.write_count; i++)
        if (draft->shape.writes[i].body.first == item->body.first)
            return true;
    return false;
}

static struct feed find_feed(const struct draft *draft, struct with_list with, struct span span) {
    const struct statement *statement = &draft->written;
    struct feed feed = {0};
    for (size_t i = 0; i < with.count; i++) {
        const char *name = statement->tokens[with.items[i].whole.first].name;
        for (size_t at = span.first; holds_write(draft, &with.items[i]) && at < span.end; at++)
            if (query_reads_at(statement, at, name))
                feed = (struct feed){at, feed.count + 1};
    }
    return feed;
}

// Whether the FROM list has the item at `at`, and each of its rows is joined whatever the others are.
static bool joins_plainly(const struct statement *statement, struct span from, size_t at) {
    if (at < from.first || at >= from.end ||
        statement->tokens[at].depth != statement->tokens[from.first].depth)
        return false;
    return !source_has_outer_join(statement, from) && span_find(statement, from, "left") > at;
}

static bool takes_row_by_row(const struct draft *draft, struct span query, size_t at) {
    const struct statement *statement = &draft->written;
    struct select_clauses clauses = query_clauses(statement, query);
    for (size_t i = query.first; i < query.end; i++) {
        const struct function *function = probe_call(&draft->reads, statement, i);
        if (function && function->is_aggregate)
            return false;
    }
    return clauses.single && !clauses.distinct && clauses.where.end == query.end &&
           joins_plainly(statement, clauses.from, at);
}

static bool insert_follows(struct compiler *compiler, const struct draft *draft, const struct write *write,
                           size_t at) {
    struct insert_clauses clauses = clauses_of_insert(&draft->written, write->body);
    struct referrer *links;
    if (clauses.updates || table_self_referrers(compiler, table_read(compiler, write->table), &links))
        return false;
    bool whole_item =
        statement_has(&draft->written, clauses.source.first, "table") && clauses.source.end == at + 1;
    return whole_item || takes_row_by_row(draft, clauses.source, at);
}

// USING the item, or a conjunct `... IN (query on it)` or `EXISTS (query on it)`.
static bool delete_follows(struct compiler *compiler, const struct draft *draft, const struct write *write,
                           size_t at) {
    static const char *const tests[] = {"in", "exists", NULL};
    const struct statement *statement = &draft->written;
    struct change_clauses clauses = clauses_of_change(statement, write->body);
    struct referrer *links;
    if (table_self_referrers(compiler, table_read(compiler, write->table), &links))
        return false;
    struct span *conjuncts;
    size_t count = shape_conjuncts(compiler->scope, statement, clauses.where, &conjuncts);
    for (size_t i = 0; i < count; i++) {
        struct span conjunct = conjuncts[i];
        size_t bracket = span_find_any(statement, conjunct, tests) + 1;
        if (at > bracket && at < conjunct.end &&
            span_is_bracket(statement, (struct span){bracket, conjunct.end}))
            return span_find(statement, conjunct, "not") == conjunct.end &&
                   span_find(statement, conjunct, "or") == conjunct.end &&
                   span_find(statement, conjunct, "=") == conjunct.end &&
                   takes_row_by_row(draft, span_inside(statement, bracket), at);
    }
    return joins_plainly(statement, clauses.from, at);
}

static bool writes_own_table(struct compiler *compiler, const struct draft *draft, size_t index) {
    const char *root = table_read(compiler, draft->shape.writes[index].table)->root;
    for (size_t i = 0; i < index; i++)
        if (text_equal(view_base(compiler, table_read(compiler, draft->shape.writes[i].table))->root, root))
            return false;
    return true;
}

// An UPDATE may not follow: a row that the rows of two batches join would be updated twice.
bool pipeline_is_sound(struct compiler *compiler, const struct draft *draft) {
    struct with_list with = query_with_list(compiler->scope, &draft->written, span_whole(&draft->written));
    for (size_t i = 0; i < with.count; i++)
        if (!holds_write(draft, &with.items[i]) && find_feed(draft, with, with.items[i].body).count)
            return false;
    for (size_t i = 1; i < draft->shape.write_count; i++) {
        const struct write *write = &draft->shape.writes[i];
        struct feed feed = find_feed(draft, with, (struct span){write->body.first, write->returning.end});
        if (table_read(compiler, write->table)->kind == 'v' || feed.count != 1 ||
            !writes_own_table(compiler, draft, i))
            return false;
        // It may not remove the parents, or add the children, of rows that a later batch has yet to write.
        for (size_t j = 0; j < i; j++)
            if (effects_must_follow(compiler, effects_of(compiler, &draft->written, write),
                                    effects_of(compiler, &draft->written, &draft->shape.writes[j]), false))
                return false;
        if (!(write->verb == VERB_INSERT && insert_follows(compiler, draft, write, feed.at)) &&
            !(write->verb == VERB_DELETE && delete_follows(compiler, draft, write, feed.at)))
            return false;
    }
    return true;
}
