#include "planner/edits.h"

#include "sql/clauses.h"
#include "sql/shape.h"

#include <string.h>

struct passage {
    const struct statement *statement;
    struct span span;
    bool renamed; // any name in it may stand for any other
};

static bool is_name(const struct statement *statement, size_t index) {
    static const char *const keywords[] = {"and",   "or",     "not",    "null", "true",
                                           "false", "update", "delete", NULL};
    return span_has_name(statement, index) && !statement_has_any(statement, index, keywords);
}

static bool same_token(const struct statement *a, size_t i, const struct statement *b, size_t j) {
    const struct token *one = &a->tokens[i];
    const struct token *other = &b->tokens[j];
    if (one->kind != other->kind || !text_equal(one->name, other->name))
        return false;
    return one->kind != TOKEN_LITERAL || (one->length == other->length &&
                                          !memcmp(a->text + one->start, b->text + other->start, one->length));
}

static bool same_passage(struct passage a, struct passage b) {
    size_t length = a.span.end - a.span.first;
    if (length != b.span.end - b.span.first)
        return false;
    for (size_t i = 0; i < length; i++)
        if (!same_token(a.statement, a.span.first + i, b.statement, b.span.first + i) &&
            !(b.renamed && is_name(a.statement, a.span.first + i) && is_name(b.statement, b.span.first + i)))
            return false;
    return true;
}

bool edit_is_none(const struct statement *old, const struct statement *edited) {
    if (!old || !edited)
        return old == edited;
    return same_passage((struct passage){old, .span = span_whole(old)},
                        (struct passage){edited, .span = span_whole(edited)});
}

// The parts of a statement that decide which rows it takes.
struct choice {
    struct spans fixed;
    struct span where;
};

static void choose_by_query(struct scope *scope, const struct statement *statement, struct span query,
                            struct choice *choice) {
    struct select_clauses clauses = query_clauses(statement, query);
    if (!clauses.single) {
        spans_add(scope, &choice->fixed, query);
        return;
    }
    spans_add(scope, &choice->fixed, clauses.from);
    spans_add(scope, &choice->fixed, (struct span){clauses.where.end, query.end});
    choice->where = clauses.where;
}

static void choose_by_merge(struct scope *scope, const struct statement *statement, struct span body,
                            struct choice *choice) {
    struct merge_clauses merge = clauses_of_merge(scope, statement, body);
    spans_add(scope, &choice->fixed, (struct span){body.first, span_find(statement, body, "when")});
    for (size_t i = 0; i < merge.action_count; i++) {
        struct span action = merge.actions[i].whole;
        action.end = span_find_any(statement, action, (const char *[]){"set", "values", NULL});
        spans_add(scope, &choice->fixed, action);
    }
}

static struct choice choice_of(struct scope *scope, const struct statement *statement) {
    struct shape shape = shape_of(scope, statement);
    struct choice choice = {0};
    struct span body = {shape.main, statement->count};
    spans_add(scope, &choice.fixed, (struct span){0, shape.main + 1});
    if (shape.verb != VERB_SELECT && shape.verb != VERB_OTHER)
        body = shape.writes[shape.write_count - 1].body;
    if (shape.verb == VERB_UPDATE || shape.verb == VERB_DELETE) {
        struct change_clauses change = clauses_of_change(statement, body);
        spans_add(scope, &choice.fixed, change.target.whole);
        spans_add(scope, &choice.fixed, change.from);
        choice.where = change.where;
    } else if (shape.verb == VERB_INSERT) {
        struct span source = clauses_of_insert(statement, body).source;
        spans_add(scope, &choice.fixed, (struct span){body.first, source.first});
        if (!statement_has(statement, source.first, "values"))
            choose_by_query(scope, statement, source, &choice);
    } else if (shape.verb == VERB_MERGE) {
        choose_by_merge(scope, statement, body, &choice);
    } else if (shape.verb == VERB_SELECT) {
        choose_by_query(scope, statement, body, &choice);
    }
    return choice;
}

static bool has_conjunct(struct scope *scope, struct passage condition, struct passage wanted) {
    struct span *conjuncts;
    size_t count = shape_conjuncts(scope, condition.statement, condition.span, &conjuncts);
    for (size_t i = 0; i < count; i++)
        if (same_passage((struct passage){condition.statement, .span = conjuncts[i]}, wanted))
            return true;
    return false;
}

static bool adds_no_row(struct scope *scope, const struct statement *old, const struct statement *edited,
                        bool renamed) {
    struct choice before = choice_of(scope, old);
    struct choice after = choice_of(scope, edited);
    if (before.fixed.count != after.fixed.count)
        return false;
    for (size_t i = 0; i < before.fixed.count; i++)
        if (!same_passage((struct passage){old, .span = before.fixed.items[i]},
                          (struct passage){edited, after.fixed.items[i], renamed}))
            return false;
    struct span *conjuncts;
    size_t count = span_is_empty(before.where) ? 0 : shape_conjuncts(scope, old, before.where, &conjuncts);
    for (size_t i = 0; i < count; i++)
        if (!has_conjunct(scope, (struct passage){edited, .span = after.where},
                          (struct passage){old, conjuncts[i], renamed}))
            return false;
    return true;
}

static struct strings assigned_by(struct scope *scope, const struct statement *statement) {
    struct shape shape = shape_of(scope, statement);
    struct strings all = {0};
    for (size_t i = 0; i < shape.write_count; i++)
        for (size_t j = 0; j < shape.writes[i].assigned.count; j++)
            strings_include(scope, &all, shape.writes[i].assigned.items[j]);
    return all;
}

bool edit_adds_column(struct scope *scope, const struct statement *old, const struct statement *edited) {
    return !strings_cover(assigned_by(scope, old), assigned_by(scope, edited));
}

bool edit_adds_nothing(struct scope *scope, const struct statement *old, const struct statement *edited) {
    return adds_no_row(scope, old, edited, false) && !edit_adds_column(scope, old, edited);
}

bool edit_may_be_rename(struct scope *scope, const struct statement *old, const struct statement *edited) {
    return adds_no_row(scope, old, edited, true) &&
           assigned_by(scope, edited).count <= assigned_by(scope, old).count;
}
