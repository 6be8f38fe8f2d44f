// One statement on its way to be a step.
#pragma once

#include "analyze/hazards/hazard.h"
#include "planner/plain_steps.h"
#include "planner/rewrite/cost.h"
#include "planner/rewrite/key.h"
#include "sql/clauses.h"
#include "sql/edit.h"

// The part that holds the rows which an UPDATE or DELETE matches.
struct stored_matches {
    const char *part; // NULL if they are not stored
    const char *query;
    struct strings key; // its columns for the target's identity
    json_t *old_values; // its columns for those of the target that the statement both reads and changes, by
                        // their names
    const char *rows;   // "FROM ... WHERE ..." for the batch's rows of the target, each with its match
    const char *differ; // the row no longer has the values that its match depends on; NULL if there are none
    bool by_place;      // they are found by ctid, so any write hides one
    bool own_writes;    // the statement's triggers or foreign keys update other rows of the target
};

// How an upsert finds the rows that it updates.
struct conflicts {
    const struct index *arbiter; // NULL if we cannot tell
    // To follow its source in a FROM list: an alias, and an item backfill_key with the index's values for
    // each row.
    const char *source_keys;
};

// The keys of the rows that it may take, where those are few; see few_rows.h.
struct few_rows {
    const char *query; // NULL if they are not
    struct part part;  // for them, and for those of the drafts that share its batches
    const char *name;
    const char *walked; // the name of the part that its stage walks in place of the table; or NULL
};

// Its members are grouped by meaning, not by size.
// NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding)
struct draft {
    // As it was written.
    struct statement written;
    struct shape shape;
    const struct write *write; // the one that a batch confines: its first. NULL for a SELECT.
    const struct analysis *analysis;
    const struct query *query;  // of `write`, or of the SELECT
    struct effects effects;     // on the user's tables
    struct effects own_effects; // those that come from `write`; the first is on its target

    // What is asked of it.
    bool frozen;              // all that it reads must be computed beforehand
    const char *must_store;   // why its rows must be picked beforehand, though they could be walked; or NULL
    bool is_piece;            // it is one of several writes that one statement makes
    bool is_round;            // it is another's further round
    const char *table_before; // a WITH item for its matches; see live/table_before.h
    bool target_moves;        // other statements change its rows between then and its batches
    bool follows_copy;        // it must delete only rows that are still as they were then
    struct strings together;  // rows of its target that agree in these columns must share a batch

    // As it is run.
    struct statement statement;
    struct subject walked; // no spelling: it is run whole, in one batch. No table: it walks a part.
    struct strings key;
    const struct analysis *batch_analysis;
    struct hazards hazards;
    struct cost cost;
    struct parts parts;
    struct few_rows few;
    bool one_lane;
    struct strings identity; // of the rows of its target; none if they have none
    struct stored_matches matches;
    const char *obstacle;   // why its subqueries are stored
    bool uses_stored_rows;  // some of what it reads is in parts
    bool reads_own_changes; // it is stored because its batches change what it reads
    struct conflicts conflicts;
    bool is_fresh;              // each batch looks its stored rows up again; see live/fresh_rows.h
    struct strings listed_by;   // its identity, or else the key that it walks
    const char *put_off;        // the part that lists the rows which it passes over; or NULL
    struct statements listings; // that add to parts, before it in each batch
    struct statements renewals; // that follow it in each batch; see live/listing.h
    struct draft *round;        // for those rows; or NULL
    const char *target;         // the OID of what an UPDATE or DELETE changes
    bool is_ordered;            // its rows are, for a constraint
    bool skips_unchanged;
    bool only_checks;   // it is a SELECT that is run for the error that it may raise
    bool only_verifies; // it changes nothing, and is there to carry @verify
    bool alone;         // it shares its batches with no other
};

struct drafts {
    struct draft *items;
    size_t count;
};

// Has PostgreSQL check the statement, and analyses it.
bool draft_open(struct compiler *compiler, struct statement statement, struct draft *out);
// The query of one of the statement's writes, in an analysis of it or of a rewriting that keeps its CTEs.
const struct query *draft_query(struct scope *scope, const struct draft *draft,
                                const struct analysis *analysis, const struct write *write);
// The effects on the user's tables that come from this write; for NULL, from any write or call.
struct effects draft_effects_of(struct scope *scope, const struct analysis *analysis,
                                const struct query *write);

// Whether it is an UPDATE or a DELETE.
bool draft_changes_by_where(const struct draft *draft);
// The target of the draft's write, which `item` names.
struct subject draft_target(struct compiler *compiler, const struct draft *draft, struct from_item item);
// The table behind the target, where that is a view that only picks rows and columns of one table, and keeps
// their names. Any other target is given back.
const struct table *draft_base_table(const struct draft *draft);
// The table or part that it walks, with its key.
struct walked draft_walked(struct compiler *compiler, const struct draft *draft);
// The statement's WITH list up to its write, for a query that is to see the same names; or "".
const char *draft_with_list(struct compiler *compiler, const struct draft *draft);
// Adds `condition`, which holds :batch, to a WHERE that may be missing.
void draft_confine(struct edits *edits, struct span where, const char *condition);
// Adds a condition to the WHERE of its UPDATE or DELETE, as that is run.
void draft_require(struct compiler *compiler, struct draft *draft, const char *condition);
// A copy in which the statement as it is run stands for the written one.
struct draft draft_as_run(struct scope *scope, const struct draft *draft);
// The FROM list of a query on the rows of an UPDATE or DELETE.
const char *draft_tables_of(struct scope *scope, const struct statement *statement,
                            const struct write *write);
// "FROM ... WHERE (...)" for the rows that it takes, and for those of the draft's own.
const char *draft_rows_of(struct scope *scope, const struct statement *statement, const struct write *write);
const char *draft_rows_taken(struct scope *scope, const struct draft *draft);
// A statement that we have written, without the CTEs that nothing reads.
struct statement draft_read(struct compiler *compiler, const char *text);
// The same for the whole of an edited statement.
struct statement draft_apply(struct compiler *compiler, const struct edits *edits);
// The condition that a row of the walked table, known as `alias`, is in the batch.
const char *draft_batch(struct scope *scope, const struct draft *draft, const char *alias);
// The statement with `condition` in place of each :batch.
struct statement draft_replace_batch(struct compiler *compiler, const struct statement *statement,
                                     const char *condition);
// Makes `statement` the one to run, once PostgreSQL has taken it. Finds its hazards and its cost.
bool draft_settle(struct compiler *compiler, struct draft *draft, struct statement statement);
