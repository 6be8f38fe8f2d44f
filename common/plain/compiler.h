// What the work on one plain job shares, and how it puts questions to PostgreSQL.
//
// A question that PostgreSQL refuses has been answered: "no". Any other trouble, and a refusal of the job, is
// kept in `failure`, after which every question goes unanswered. So callers need not check each one.
#pragma once

#include "pg/pg.h"
#include "plan/plan.h"

struct compiler {
    struct scope *scope;
    struct pg *pg;
    const struct plan *plan;
    const char *storage;
    int line;          // of the statement in hand
    const char *role;  // that the job has SET; or NULL
    bool has_settings; // of the job's own, for the statement in hand
    struct error failure;
    struct error refusal; // PostgreSQL's last
    struct table **tables;
    size_t table_count;
    int part_count;
};

// In a question, :batch picks the row with this ctid, so that its scan can be told in a plan.
#define BATCH_MARK "(4294967294,1)"

// Runs SQL that may hold the job's arguments and parts, and :batch for the table known as `alias`. NULL if it
// is refused.
const struct rows *compiler_ask(struct compiler *compiler, const char *alias, const char *text);
// The columns of a query, without running it; NULL if it cannot be planned.
const struct rows *compiler_describe(struct compiler *compiler, const char *query);
// The types of a query's columns, or of the columns that a write returns; none if it cannot be planned.
struct columns compiler_columns(struct compiler *compiler, const char *statement);
// Runs one of our own statements, which is not to be refused. NULL on a failure.
const struct rows *compiler_run(struct compiler *compiler, struct sql *sql);

// As code_expand.
const char *compiler_expand(struct compiler *compiler, const char *code);

// One statement that we have written, as tokens.
struct statement compiler_read(struct compiler *compiler, const char *text);

// Whether a line of the job, such as @undo, rules out running a statement whole.
bool compiler_needs_walk(const struct compiler *compiler);

// Each gives false. The first keeps the scope's error; the second makes PostgreSQL's last refusal the job's.
bool compiler_fail(struct compiler *compiler);
bool compiler_blame(struct compiler *compiler);
bool compiler_refuse(struct compiler *compiler, const char *format, ...) PRINTF_LIKE(2);
