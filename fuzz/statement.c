// One statement, as the compiler of plain jobs reads and rewrites it.
#include "job/script.h"
#include "sql/clauses.h"
#include "sql/edit.h"
#include "sql/shape.h"
#include "target.h"

struct subject {
    struct scope *scope;
    const struct statement *statement;
};

// A span that is cut out must keep its brackets whole.
static void check_span(struct subject subject, struct span span) {
    require(span.end <= subject.statement->count);
    if (span_is_empty(span))
        return;
    int depth = subject.statement->tokens[span.first].depth;
    for (size_t i = span.first; i < span.end; i++)
        require(subject.statement->tokens[i].depth >= depth);
    span_split(subject.scope, subject.statement, span);
}

static void check_item(struct subject subject, struct from_item item) {
    require(item.whole.end <= subject.statement->count && item.name.end <= subject.statement->count);
    require(span_is_empty(item.name) || item.alias < subject.statement->count);
}

static void check_query(struct subject subject, struct span query) {
    struct with_list with = query_with_list(subject.scope, subject.statement, query);
    require(with.end <= query.end || span_is_empty(query));
    for (size_t i = 0; i < with.count; i++)
        check_span(subject, with.items[i].body);
    struct select_clauses clauses = query_clauses(subject.statement, (struct span){with.end, query.end});
    const struct span spans[] = {clauses.list, clauses.from, clauses.where, clauses.group, clauses.tail};
    for (size_t i = 0; i < COUNT_OF(spans); i++)
        check_span(subject, spans[i]);
    check_item(subject, query_from_item(subject.statement, clauses.from));
    struct spans inner = query_subqueries(subject.scope, subject.statement, query);
    for (size_t i = 0; i < inner.count; i++)
        check_query(subject, inner.items[i]);
}

static void check_write(struct subject subject, const struct write *write) {
    const struct statement *statement = subject.statement;
    if (write->verb == VERB_INSERT) {
        struct insert_clauses insert = clauses_of_insert(statement, write->body);
        check_span(subject, insert.columns);
        require(insert.source.end <= write->body.end);
    } else if (write->verb == VERB_MERGE) {
        struct merge_clauses merge = clauses_of_merge(subject.scope, statement, write->body);
        check_item(subject, merge.source);
        for (size_t i = 0; i < merge.action_count; i++)
            check_span(subject, merge.actions[i].values);
    } else {
        struct change_clauses change = clauses_of_change(statement, write->body);
        check_item(subject, change.target);
        check_span(subject, change.where);
        struct set_items set = clauses_set_items(subject.scope, statement, change.set);
        for (size_t i = 0; i < set.count; i++)
            require(set.items[i].value.end <= statement->count);
    }
}

// Without its comments it must be the same tokens, on the same lines.
static void check_rewriting(struct subject subject) {
    const struct statement *statement = subject.statement;
    struct edits edits = {.scope = subject.scope, .statement = statement};
    struct statements again;
    require(statements_read(subject.scope, NULL, statement->line, edits_text(&edits, span_whole(statement)),
                            &again));
    require(again.count == 1 && again.items->count == statement->count);
    for (size_t i = 0; i < statement->count; i++) {
        const struct token *token = &again.items->tokens[i];
        require(token->kind == statement->tokens[i].kind && token->line == statement->tokens[i].line &&
                token->length == statement->tokens[i].length);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    struct scope scope = {0};
    struct statements read = {0};
    if (!statements_read(&scope, "job.sql", 1, scope_copy_bytes(&scope, (const char *)data, size), &read))
        require_error(&scope, ERROR_USAGE);
    for (size_t i = 0; i < read.count; i++) {
        struct subject subject = {&scope, &read.items[i]};
        struct shape shape = shape_of(&scope, subject.statement);
        for (size_t j = 0; j < shape.write_count; j++)
            check_write(subject, &shape.writes[j]);
        check_query(subject, span_whole(subject.statement));
        check_rewriting(subject);
        if (script_role_of(&scope, subject.statement) == SCRIPT_SETTING)
            script_local_setting(&scope, subject.statement);
    }
    scope_free(&scope);
    return 0;
}
