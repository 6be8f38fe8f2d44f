#include "job/check.h"

#include "job/script.h"
#include "sql/lexer.h"
#include "sql/shape.h"

static bool check_table_job(struct scope *scope, const struct job *job, const int *lines) {
    static const int for_queries[] = {SECTION_EACH, DIRECTIVE_COMMAND};
    for (size_t i = 0; i < COUNT_OF(for_queries); i++)
        if (lines[for_queries[i]])
            return fail_at(scope, job->file, lines[for_queries[i]],
                           "@%s works on the rows of a query; add a @query section",
                           directive_word(for_queries[i]));
    if (!lines[SECTION_UPDATE])
        return fail_at(scope, job->file, 0,
                       "the job has no SQL to run; add an UPDATE, DELETE, INSERT or MERGE");
    if (job->plain && lines[SECTION_TENANTS] && !job->by_schema)
        return fail_at(
            scope, job->file, lines[SECTION_TENANTS],
            "with @tenants a job says itself what a batch does; add a line \"-- @table NAME\", and "
            "\"AND :batch\" to each WHERE");
    return job->table || job->plain ||
           fail_at(scope, job->file, lines[SECTION_UPDATE],
                   "the job uses :batch, but does not say what to walk; add a line \"-- @table NAME\", or "
                   "remove :batch to run it as plain SQL");
}

static bool check_query_job(struct scope *scope, const struct job *job, const int *lines) {
    if (lines[SECTION_UPDATE] && lines[SECTION_EACH])
        return fail_at(scope, job->file, lines[SECTION_UPDATE],
                       "a job has @update or @each, not both (SQL before any section counts as @update)");
    return lines[SECTION_UPDATE] || lines[SECTION_EACH] ||
           fail_at(scope, job->file, lines[SECTION_QUERY],
                   "nothing is done with the rows of @query; add an @update or an @each section");
}

static bool check_migration(struct scope *scope, const struct job *job, const int *lines) {
    static const int ruled_out[] = {SECTION_COUNT,   SECTION_TENANTS,    SECTION_READY,
                                    SECTION_VERIFY,  SECTION_DERIVE,     DIRECTIVE_SNAPSHOT,
                                    DIRECTIVE_DRAIN, DIRECTIVE_CATCH_UP, DIRECTIVE_EXPECT_ALL,
                                    DIRECTIVE_UNDO,  DIRECTIVE_INPUT};
    if (!job->plain)
        return fail_at(scope, job->file, lines[DIRECTIVE_SYNC],
                       "@sync goes with plain SQL; remove :batch or @query");
    for (size_t i = 0; i < COUNT_OF(ruled_out); i++)
        if (lines[ruled_out[i]])
            return fail_at(
                scope, job->file, lines[ruled_out[i]],
                "this line does not go with %s; remove it, or give the data statements a job of their own",
                job->sync ? "@sync" : "a file that changes the schema");
    return true;
}

bool check_directives(struct scope *scope, const struct job *job, const int *lines) {
    static const char fixed[] = "a snapshot is one fixed set of rows";
    const struct {
        bool clash;
        int one, other;
        const char *why;
    } pairs[] = {
        {job->snapshot && job->drain, DIRECTIVE_SNAPSHOT, DIRECTIVE_DRAIN, fixed},
        {job->snapshot && job->catch_up_ms, DIRECTIVE_SNAPSHOT, DIRECTIVE_CATCH_UP, fixed},
        {job->snapshot && lines[SECTION_TENANTS] && !job->by_schema, DIRECTIVE_SNAPSHOT, SECTION_TENANTS,
         fixed},
        {job->drain && job->catch_up_ms, DIRECTIVE_DRAIN, DIRECTIVE_CATCH_UP, "each says when the run ends"},
    };
    if (job->migration && !check_migration(scope, job, lines))
        return false;
    if (job->keep_alive && !job->command)
        return fail_at(scope, job->file, lines[DIRECTIVE_KEEP_ALIVE], "@keep-alive goes only with @command");
    static const int for_one_table[] = {DIRECTIVE_UNDO, DIRECTIVE_CATCH_UP};
    for (size_t i = 0; job->by_schema && i < COUNT_OF(for_one_table); i++)
        if (lines[for_one_table[i]])
            return fail_at(
                scope, job->file, lines[for_one_table[i]],
                "@%s does not go with @schemas; remove it, or enqueue the job in each schema by itself, "
                "with that schema first in search_path",
                directive_word(for_one_table[i]));
    for (size_t i = 0; i < COUNT_OF(pairs); i++)
        if (pairs[i].clash)
            return fail_at(scope, job->file, lines[pairs[i].one], "@%s does not go with @%s, as %s; keep one",
                           directive_word(pairs[i].one), directive_word(pairs[i].other), pairs[i].why);
    return job->kind == JOB_TABLE ? check_table_job(scope, job, lines) : check_query_job(scope, job, lines);
}

static bool controls_transaction(const struct statement *statement) {
    static const char *const verbs[] = {"begin", "start",     "commit",  "end", "rollback",
                                        "abort", "savepoint", "release", NULL};
    static const char *const before_transaction[] = {"set", "prepare", NULL};
    return statement_has_any(statement, 0, verbs) ||
           (statement_has_any(statement, 0, before_transaction) &&
            statement_has(statement, 1 + statement_has(statement, 1, "local"), "transaction"));
}

static bool check_writing(struct scope *scope, const struct job *job, const struct statement *statement) {
    static const char *const procedural[] = {"call", "do", NULL};
    static const char *const until_commit[] = {"local", "constraints", NULL};
    // The engine gives up on a server that is silent for longer than the limit that it knows of.
    if (statement_has(statement, 0, "set") && statement_has(statement, 2, "statement_timeout"))
        return fail_at(scope, job->file, statement->line,
                       "set the batch's time limit with a line \"-- @statement-timeout DURATION\"");
    if (statement_has(statement, 0, "set"))
        return statement_has_any(statement, 1, until_commit) ||
               fail_at(scope, job->file, statement->line,
                       "SET would outlast the batch, on a connection that others share; write SET LOCAL");
    // PostgreSQL gives the better message for a WITH list that is broken.
    if (shape_of(scope, statement).verb != VERB_OTHER || statement_has(statement, 0, "with") ||
        statement_has_any(statement, 0, procedural))
        return true;
    return fail_at(scope, job->file, statement->line,
                   "\"%s\" cannot be run in each batch; use UPDATE, INSERT, DELETE, MERGE, SELECT, CALL, DO, "
                   "SET LOCAL or SET CONSTRAINTS",
                   statement_slice(scope, statement, 0, 1));
}

static bool check_reading(struct scope *scope, const struct job *job, enum section section, size_t index) {
    const struct statement *statement = &job->sections[section].items[index];
    if (index == 0 && shape_only_reads(scope, statement))
        return true;
    return fail_at(scope, job->file, statement->line,
                   "@%s holds one SELECT that writes nothing; the job's changes go under \"-- @update\"%s",
                   directive_word(section), job->kind == JOB_QUERY ? " or \"-- @each\"" : "");
}

static bool check_reserved(struct scope *scope, const struct job *job, enum section section,
                           const struct statement *statement) {
    bool table = job->kind == JOB_TABLE;
    const struct token *batch = statement_find(statement, "batch");
    if (batch && !table)
        return fail_at(scope, job->file, batch->line,
                       ":batch is for table jobs; with @query, use :keys or :rows in @update, or the row's "
                       "columns in @each");
    if (batch && section != SECTION_UPDATE && section != SECTION_VERIFY)
        return fail_at(scope, job->file, batch->line, ":batch works only in @update and @verify");
    const struct token *rows = statement_find(statement, "rows");
    rows = rows ? rows : statement_find(statement, "keys");
    if (rows && (table || section != SECTION_UPDATE))
        return fail_at(scope, job->file, rows->line, ":%s works only in the @update of a job with a @query%s",
                       rows->name, table ? "; a table job uses :batch" : "");
    return true;
}

static bool check_query(struct scope *scope, const struct job *job, const struct statement *query) {
    static const char *const limits[] = {"limit", "offset", "fetch"};
    struct span whole = {0, query->count};
    for (size_t i = 0; i < COUNT_OF(limits) && !job->snapshot; i++) {
        size_t at = span_find(query, whole, limits[i]);
        if (at < whole.end)
            return fail_at(
                scope, job->file, query->tokens[at].line,
                "%s in @query would leave rows out: each batch gets its own order and limit; remove "
                "it, and set @batch-size, or add @snapshot to pick the rows once",
                statement_slice(scope, query, at, at + 1));
    }
    for (size_t at = shape_locking_clause(query); at < whole.end; at++)
        if (statement_has(query, at, "skip") && statement_has(query, at + 1, "locked"))
            return fail_at(scope, job->file, query->tokens[at].line,
                           "SKIP LOCKED in @query would pass over locked rows for good; remove it: a batch "
                           "gives way to locks, and comes back");
    return true;
}

static bool check_update(struct scope *scope, const struct job *job) {
    const struct statements *update = &job->sections[SECTION_UPDATE];
    bool bounded = update->count == 0 || job->kind == JOB_TABLE;
    for (size_t i = 0; i < update->count; i++)
        bounded |= statement_uses(&update->items[i], "keys") || statement_uses(&update->items[i], "rows");
    return bounded ||
           fail_at(scope, job->file, update->items[0].line,
                   "the update does not use :keys or :rows, so each batch would run it on all rows; "
                   "add \"id = ANY(:keys)\" to its WHERE, or make it an @each");
}

static bool check_statement(struct scope *scope, const struct job *job, enum section section, size_t index) {
    const struct statement *statement = &job->sections[section].items[index];
    if (job->plain && section == SECTION_UPDATE)
        return check_reserved(scope, job, section, statement);
    if (controls_transaction(statement))
        return fail_at(scope, job->file, statement->line,
                       "a job cannot control transactions (%s): each batch is one, and commits with the "
                       "cursor; remove this statement",
                       statement_slice(scope, statement, 0, 3));
    bool writes = section == SECTION_UPDATE || section == SECTION_EACH;
    return (writes ? check_writing(scope, job, statement) : check_reading(scope, job, section, index)) &&
           check_reserved(scope, job, section, statement) &&
           (section != SECTION_QUERY || check_query(scope, job, statement));
}

bool check_statements(struct scope *scope, const struct job *job) {
    for (enum section section = 0; section < SECTION_KINDS; section++)
        for (size_t i = 0; i < job->sections[section].count; i++)
            if (!check_statement(scope, job, section, i))
                return false;
    return job->plain ? script_check(scope, job) : check_update(scope, job);
}

bool check_runs_forwards(struct scope *scope, const struct job *job) {
    return !job->reverse_line ||
           fail_at(
               scope, job->file, job->reverse_line,
               "the SQL under this line looks like the way back, but would run forwards with the rest; remove "
               "it, and put a line \"-- @undo\" on top to have old values kept for `backfillctl undo`. If it "
               "is meant to run, move this line to the top");
}
