// What the work on one plain job shares, and how it puts questions to PostgreSQL.
//
// A question that PostgreSQL refuses has been answered: "no". Any other trouble, and a refusal of the job, is
// kept in `failure`, after which every question goes unanswered. So callers need not check each one.
//
// The server logs what it refuses, so a question that may be refused is asked without the job's literals.
#pragma once

#include "planner/planning.h"

// What only a later statement shows about earlier ones, which are named by their texts. The job is then
// compiled again.
struct hindsight {
    struct strings read_at_start; // a later one destroys what they read
    struct strings share_start;   // a later one goes through their table too
};

struct compiler {
    struct scope *scope;
    struct pg *pg;
    struct catalog *catalog;
    const struct planning *planning;
    const struct plan *plan;
    int line;         // of the statement in hand
    int number;       // of that statement in the job
    bool is_in_step;  // a migration computes its rows again as they change, so it needs none of planner/live/
    const char *role; // that the job has SET; or NULL
    struct error failure;
    struct error refusal; // PostgreSQL's last
    struct hindsight *hindsight;
    json_t *part_tables; // SQL for the table of each part, by the part's name
};

// The SQL of these may hold the job's arguments and parts. Each gives NULL if it is refused.

// Runs SQL as it is. For where a refusal is the job's own fault, and psql would meet it too.
const struct rows *compiler_execute(struct compiler *compiler, const char *text);
// Runs a statement that makes an empty table, or an index on one.
const struct rows *compiler_create(struct compiler *compiler, const char *text);
// The columns of a query, or those that a write returns. Nothing is planned or run.
const struct rows *compiler_describe(struct compiler *compiler, const char *text);
// Runs an EXPLAIN, in which the condition `batch` stands for :batch.
const struct rows *compiler_explain(struct compiler *compiler, const char *batch, const char *text);

// As compiler_describe, with the names of the types; none if it is refused.
struct columns compiler_columns(struct compiler *compiler, const char *text);
// `walked` is NULL for a statement without :batch. One that cannot be analysed is refused.
const struct analysis *compiler_analyze(struct compiler *compiler, struct statement statement,
                                        const struct walked *walked);
// Runs one of our own statements, which is not to be refused. NULL on a failure.
const struct rows *compiler_run(struct compiler *compiler, struct sql *sql);

// Whether the role may read every column of the table, its system columns included.
bool compiler_may_read(struct compiler *compiler, const struct table *table);

// One statement that we have written, as tokens.
struct statement compiler_read(struct compiler *compiler, const char *text);

// For a choice about `table` that rests on sizes or statistics. Those change as a run goes on, and a reload
// must come to the same steps, so this gives what was chosen for the run, if anything was, and else `choice`.
bool compiler_keep_choice(struct compiler *compiler, const char *topic, const struct table *table,
                          bool choice);
// Whether a line of the job, such as @undo, rules out running a statement whole.
bool compiler_needs_walk(const struct compiler *compiler);

// Each gives false. The first keeps the scope's error; the second makes PostgreSQL's last refusal the job's.
bool compiler_fail(struct compiler *compiler);
bool compiler_blame(struct compiler *compiler);
bool compiler_refuse(struct compiler *compiler, const char *format, ...) PRINTF_LIKE(2);
// For a way of rewriting that need not work. Any other failure stays.
void compiler_take_back_refusal(struct compiler *compiler);
// For a hazard that no rewriting removes: refuses the job unless it has @per-batch.
bool compiler_require_per_batch(struct compiler *compiler, const char *cause);
