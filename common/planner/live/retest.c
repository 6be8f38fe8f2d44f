#include "planner/live/retest.h"

#include "planner/live/put_off.h"
#include "planner/rewrite/obstacle.h"

enum {
    MOST_BYTES_READ_WHOLE = 8 * 1024 * 1024
};

// The statement that is run may have stored parts under the names of its WITH items, so the test brings its
// own.
static const char *self_contained(struct compiler *compiler, const struct draft *draft, const char *from,
                                  const char *condition) {
    const char *with = draft_with_list(compiler, draft);
    if (!*with && !*from)
        return scope_format(compiler->scope, "(%s)", condition);
    const char *test =
        scope_format(compiler->scope, "%s SELECT %s %s WHERE %s", with, *from ? "FROM" : "", from, condition);
    return scope_format(compiler->scope, "EXISTS (%s)", draft_read(compiler, test).text);
}

// Judges the condition in a DELETE that has no other.
static bool is_sound(struct compiler *compiler, const struct draft *draft,
                     const struct change_clauses *clauses, const char *condition) {
    struct scope *scope = compiler->scope;
    const char *deletion = scope_format(scope, "DELETE FROM %s WHERE (%s) AND :batch",
                                        span_text(scope, &draft->written, clauses->target.whole), condition);
    struct draft trial = {.walked = draft_target(compiler, draft, clauses->target),
                          .key = put_off_key(draft)};
    return draft_settle(compiler, &trial, compiler_read(compiler, deletion)) &&
           !obstacle_in_meaning(compiler, &trial) &&
           obstacle_reads_at_most(compiler, &trial, MOST_BYTES_READ_WHOLE);
}

// NOT IN can use no index. NULL for any other condition.
static const char *as_anti_join(struct scope *scope, const struct statement *statement,
                                struct span conjunct) {
    size_t in = span_find(statement, conjunct, "in");
    if (in < conjunct.first + 2 || in == conjunct.end || !statement_has(statement, in - 1, "not") ||
        !query_opens_at(statement, in + 1) || span_step(statement, in + 1) != conjunct.end ||
        span_find_any(statement, conjunct, (const char *[]){"or", "not", NULL}) != in - 1)
        return NULL;
    return scope_format(
        scope, "NOT EXISTS (SELECT FROM %s backfill_listed (backfill_value) WHERE backfill_value = (%s))",
        span_text(scope, statement, (struct span){in + 1, conjunct.end}),
        span_text(scope, statement, (struct span){conjunct.first, in - 1}));
}

struct strings retest_conditions(struct compiler *compiler, const struct draft *draft) {
    struct scope *scope = compiler->scope;
    const struct statement *statement = &draft->written;
    struct strings conditions = {0};
    if (!draft->write || draft->write->verb != VERB_DELETE || draft->is_piece || !put_off_key(draft).count ||
        !table_holds_rows(draft->query->target->table) ||
        analysis_calls_volatile(draft->analysis, draft->write->body))
        return conditions;
    struct change_clauses clauses = clauses_of_change(statement, draft->write->body);
    if (!span_is_empty(clauses.from) && !span_is_empty(clauses.where)) {
        const char *joined = self_contained(compiler, draft, span_text(scope, statement, clauses.from),
                                            span_text(scope, statement, clauses.where));
        if (is_sound(compiler, draft, &clauses, joined)) {
            strings_add(scope, &conditions, joined);
            return conditions;
        }
    }
    struct span *conjuncts;
    size_t count = shape_conjuncts(scope, statement, clauses.where, &conjuncts);
    for (size_t i = 0; i < count; i++) {
        if (!query_subqueries(scope, statement, conjuncts[i]).count)
            continue;
        const char *anti_join = as_anti_join(scope, statement, conjuncts[i]);
        const char *as_written =
            self_contained(compiler, draft, "", span_text(scope, statement, conjuncts[i]));
        if (anti_join)
            anti_join = self_contained(compiler, draft, "", anti_join);
        if (anti_join && is_sound(compiler, draft, &clauses, anti_join))
            strings_add(scope, &conditions, anti_join);
        else if (is_sound(compiler, draft, &clauses, as_written))
            strings_add(scope, &conditions, as_written);
    }
    return conditions;
}
