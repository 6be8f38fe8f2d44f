#include "planner/rewrite/subqueries.h"

#include "planner/rewrite/parts.h"

enum {
    MOST_PARTS = 50 // of one statement; one that needs more has its matches stored
};

struct rewriter {
    struct compiler *compiler;
    struct draft *draft;
    const struct analysis *analysis; // of the statement that `edits` are to
    struct edits edits;
    struct with_list with;
    bool *uses_write; // for each WITH item: it writes, or reads one that does
};

static const char *item_name(const struct rewriter *rewriter, size_t index) {
    return rewriter->edits.statement->tokens[rewriter->with.items[index].whole.first].name;
}

static size_t count_reads(const struct rewriter *rewriter, struct span span, size_t index) {
    const struct statement *statement = rewriter->edits.statement;
    size_t count = 0;
    for (size_t i = span.first; i < span.end; i++)
        count += query_reads_at(statement, i, item_name(rewriter, index));
    return count;
}

static bool reads_write(const struct rewriter *rewriter, struct span span) {
    for (size_t i = 0; i < rewriter->with.count; i++)
        if (rewriter->uses_write[i] && count_reads(rewriter, span, i))
            return true;
    return false;
}

// The first `count` WITH items as they now stand, but for those that need a write.
static const char *with_list(const struct rewriter *rewriter, size_t count) {
    struct text list = {.scope = rewriter->compiler->scope};
    for (size_t i = 0; i < rewriter->with.count; i++) {
        if (rewriter->uses_write[i] || (i >= count && !rewriter->with.recursive))
            continue;
        if (list.length)
            text_add(&list, ", ");
        else
            text_add(&list, rewriter->with.recursive ? "WITH RECURSIVE " : "WITH ");
        text_add(&list, edits_text(&rewriter->edits, rewriter->with.items[i].whole));
    }
    return text_string(&list);
}

static bool calls_aggregate(const struct rewriter *rewriter, struct span span) {
    for (size_t i = 0; i < rewriter->analysis->call_count; i++) {
        const struct call *call = rewriter->analysis->calls[i];
        if (call->function->is_aggregate && call->token >= span.first && call->token < span.end)
            return true;
    }
    return false;
}

// An aggregate over all rows.
static bool gives_one_row(const struct rewriter *rewriter, struct span query) {
    const struct statement *statement = rewriter->edits.statement;
    struct select_clauses clauses = query_clauses(statement, query);
    if (!clauses.single || !span_is_empty(clauses.group) ||
        span_count_name(statement, clauses.list, "over") ||
        span_count_name(statement, clauses.list, "select"))
        return false;
    return calls_aggregate(rewriter, clauses.list) || span_is_empty(clauses.from);
}

// PostgreSQL would merge it into the statement, and compute its columns only for rows that pass all
// conditions. On other rows a cast or a call may fail.
static bool is_computed_late(const struct rewriter *rewriter, struct span query) {
    static const char *const may_fail[] = {"::", "(", "/", "%", NULL};
    const struct statement *statement = rewriter->edits.statement;
    struct select_clauses clauses = query_clauses(statement, query);
    if (!clauses.single || clauses.distinct || span_is_empty(clauses.from) ||
        clauses.where.end != query.end || analysis_calls_volatile(rewriter->analysis, query) ||
        calls_aggregate(rewriter, clauses.list))
        return false;
    bool computes = false;
    for (size_t i = clauses.list.first; i < clauses.list.end; i++)
        computes |= statement_has_any(statement, i, may_fail);
    return computes;
}

// Gives the query that reads it back; NULL if it does not stand on its own.
static const char *store(struct rewriter *rewriter, const char *query, struct span body, const char *about) {
    struct scope *scope = rewriter->compiler->scope;
    struct parts *parts = &rewriter->draft->parts;
    if (parts->count >= MOST_PARTS)
        return NULL;
    struct stored stored = parts_add(rewriter->compiler, rewriter->draft, query, about);
    if (!stored.name)
        return NULL;
    parts->items[parts->count - 1].one_row = gives_one_row(rewriter, body);
    return scope_format(scope, "SELECT %s FROM %s", parts_renamed(scope, stored.described), stored.name);
}

static void store_item(struct rewriter *rewriter, size_t index) {
    struct scope *scope = rewriter->compiler->scope;
    const struct with_item *item = &rewriter->with.items[index];
    const char *name = sql_name(scope, item_name(rewriter, index));
    const char *query = scope_format(scope, "%s TABLE %s", with_list(rewriter, index + 1), name);
    const char *read_back = store(rewriter, query, item->body, scope_format(scope, "the WITH item %s", name));
    if (read_back)
        edits_replace(&rewriter->edits, item->whole, "%s AS NOT MATERIALIZED (%s)", name, read_back);
}

static bool holds_batch(const struct statement *statement, struct span span) {
    const struct token *batch = statement_find(statement, "batch");
    return batch && batch >= statement->tokens + span.first && batch < statement->tokens + span.end;
}

// One with a WITH list of its own may hide a table's name from those inside it.
static void store_within(struct rewriter *rewriter, struct span span, size_t items_seen) {
    struct scope *scope = rewriter->compiler->scope;
    const struct statement *statement = rewriter->edits.statement;
    struct spans queries = query_subqueries(scope, statement, span);
    for (size_t i = 0; i < queries.count; i++) {
        struct span body = queries.items[i];
        const char *query = scope_format(scope, "%s SELECT * FROM (%s) backfill_query",
                                         with_list(rewriter, items_seen), span_text(scope, statement, body));
        const char *about =
            scope_format(scope, "the sub-query at line %d", statement->tokens[body.first].line);
        const char *read_back = NULL;
        if (!holds_batch(statement, body) && !reads_write(rewriter, body) &&
            !is_computed_late(rewriter, body))
            read_back = store(rewriter, query, body, about);
        if (read_back && statement_has(statement, body.first - 2, "array"))
            edits_replace(&rewriter->edits, body, "%s ORDER BY backfill_row", read_back);
        else if (read_back)
            edits_replace(&rewriter->edits, body, "%s", read_back);
        else if (!statement_has(statement, body.first, "with"))
            store_within(rewriter, body, items_seen);
    }
}

static struct rewriter open_rewriter(struct compiler *compiler, struct draft *draft,
                                     const struct analysis *analysis) {
    struct scope *scope = compiler->scope;
    const struct statement *statement = analysis->statement;
    struct rewriter rewriter = {compiler, draft, analysis, .edits = {.scope = scope, .statement = statement}};
    rewriter.with = query_with_list(scope, statement, span_whole(statement));
    rewriter.uses_write = scope_alloc(scope, rewriter.with.count * sizeof *rewriter.uses_write);
    struct shape shape = shape_of(scope, statement);
    for (size_t i = 0; i < rewriter.with.count; i++) {
        struct span body = rewriter.with.items[i].body;
        bool uses_write = reads_write(&rewriter, body);
        for (size_t j = 0; j < shape.write_count; j++)
            uses_write |= shape.writes[j].body.first >= body.first && shape.writes[j].body.first < body.end;
        rewriter.uses_write[i] = uses_write;
    }
    return rewriter;
}

struct readers {
    size_t all;  // the other WITH items and the main statement that read an item
    size_t live; // those of them that are run in each batch
};

static struct readers readers_of(const struct rewriter *rewriter, size_t index) {
    struct readers readers = {0};
    for (size_t i = 0; i <= rewriter->with.count; i++) {
        bool is_main = i == rewriter->with.count;
        struct span body = {rewriter->with.end, rewriter->edits.statement->count};
        if (!is_main)
            body = rewriter->with.items[i].body;
        if (i == index || !count_reads(rewriter, body, index))
            continue;
        readers.all++;
        readers.live += is_main || rewriter->uses_write[i];
    }
    return readers;
}

// An item that two others read is stored too, as two computations of it could differ.
struct statement subqueries_store(struct compiler *compiler, struct draft *draft,
                                  const struct analysis *analysis) {
    struct rewriter rewriter = open_rewriter(compiler, draft, analysis);
    for (size_t i = 0; i < rewriter.with.count; i++) {
        struct span body = rewriter.with.items[i].body;
        struct readers readers = readers_of(&rewriter, i);
        if (!rewriter.uses_write[i] &&
            (readers.all > 1 || (readers.live && !is_computed_late(&rewriter, body))))
            store_item(&rewriter, i);
        else if (rewriter.uses_write[i] && !statement_has(analysis->statement, body.first, "with"))
            store_within(&rewriter, body, i);
    }
    store_within(&rewriter, (struct span){rewriter.with.end, analysis->statement->count},
                 rewriter.with.count);
    return draft_apply(compiler, &rewriter.edits);
}

struct statement subqueries_store_shared(struct compiler *compiler, struct draft *draft,
                                         const struct analysis *analysis) {
    struct rewriter rewriter = open_rewriter(compiler, draft, analysis);
    for (size_t i = 0; i < rewriter.with.count; i++)
        if (!rewriter.uses_write[i] && readers_of(&rewriter, i).all > 1)
            store_item(&rewriter, i);
    return draft_apply(compiler, &rewriter.edits);
}
