// A job together with what its database said about it. It is stored with the run, so that every worker
// runs the same SQL on the same table, key and search path.
#pragma once

#include "catalog/columns.h"
#include "job/job.h"
#include "job/settings.h"
#include "plan/ddl.h"

// What a run is doing.
enum phase {
    PHASE_WALK,
    PHASE_VERIFY,
    PHASE_UNDO,
};

// How far a statement of @update or @each can reach into the walked table, and so how it is watched.
enum reach {
    REACH_ELSEWHERE,     // it writes other tables, or the job has no walked table
    REACH_CONFINED,      // an UPDATE or DELETE of it whose WHERE keeps it in the batch
    REACH_GUARDED,       // an UPDATE or DELETE of it whose every row is checked against the batch
    REACH_NESTED,        // a confined write in a WITH item; PostgreSQL's statistics count its rows
    REACH_UNSEEN,        // a function, MERGE or upsert: its writes are counted against the batch's rows
    REACH_NESTED_UNSEEN, // nested, and watched as unseen because a trigger may move the key
};

struct action {
    enum reach reach;
    bool counted;           // its rows count as changed
    struct strings aliases; // the name of the walked table at each :batch in it
};

// A table that the key of a query comes straight from.
struct origin {
    const char *table; // NULL if there is none
    struct columns key;
};

// The placeholder that stands for now() in the steps of a plain job.
#define PLAN_NOW "backfill_now"

enum step_kind {
    STEP_WALK,        // batches over rows. A job that is not plain SQL is one such step.
    STEP_MATERIALIZE, // stores the parts that the next step reads, and has that step's plan in all else
    STEP_STATEMENT,   // one short transaction
    // Only a migration file has these.
    STEP_DDL,  // one short transaction that touches the catalog
    STEP_SCAN, // builds an index, or validates a constraint
    STEP_FILL, // plans the data statements, whose steps then take its place
    STEP_WAIT, // until the run may complete
};

// Where a plan stands among the steps of a plain job.
struct plan_step {
    enum step_kind kind;
    int64_t number;     // from 0; a materialization shares that of the step which it is for
    int64_t line;       // of its first statement
    bool has_next;      // not counting its own further round
    bool only_verifies; // it carries @verify, and its walk has no rows
    bool is_relied_on;  // a later step would destroy the rows that it skips
    int64_t later_rows; // that the steps after it are expected to scan
    json_t *parts;      // as render/stored_parts.h stores them

    const char *put_off;        // the part that lists the rows which it passes over; or NULL
    struct strings put_off_key; // the target's names for that part's columns
    bool has_round;             // the next two steps are a further round for those rows
    bool again;                 // it is one of those two

    const char *about; // what it does, for people; NULL unless it is of a migration file's own kinds
    struct plan_ddl ddl;
};

// Under @schemas.
struct plan_schemas {
    const char *name;         // the one that this plan is for; NULL in the run's own
    bool outdated;            // its job has been edited since
    struct strings tables;    // in the run's own: those that every schema must have
    const struct plan *first; // in the run's own, until it is stored; NULL if there is none
};

// The tables that its statements name, also through views: qualified, and a partition as its root.
struct plan_uses {
    struct strings reads, writes;
    bool opaque;                // it also calls code that may use others
    bool names_all_tables;      // no view, partition, trigger or function stands between it and those
    struct strings code_tables; // in which its triggers and functions seem to change rows
};

// How its batches meet each other and the application.
struct plan_batches {
    enum isolation level; // unless a setting says otherwise
    bool lockable;        // it is safe at READ COMMITTED, once the rows that it writes are locked
    bool durable;         // each commit waits for the disk, as they write a foreign table
    bool one_lane;        // they must run one after another, in key order
};

// What a table job knows of the table that it walks.
struct plan_walk {
    const char *alias;
    struct columns identity; // its primary key, by which a snapshot finds rows again
    struct strings assigned; // columns that the job's UPDATEs set in it
    bool has_children;       // partitions or heirs
    bool has_after_trigger;
    bool key_hashes; // the last key column can be striped
};

struct plan_query {
    struct columns columns; // of @query
    struct columns inputs;  // of the rows that the update gets: the same, or what @command must write
    json_t *collations;     // of `columns`, by name, where not the default
    struct origin origin;
};

struct plan_tenants {
    struct columns columns;
    json_t *collations;
    const char *field; // a column that tells a row's tenant, so that a lane walks its own rows alone
};

struct plan_verify {
    struct columns key; // as @verify names it
    struct origin origin;
    bool by_tenant;
    struct strings aliases; // the walked table's name at each :batch; none if it is left out
};

struct plan_undo {
    const char *table; // the one that the job writes; NULL without @undo
    struct columns key, columns;
    bool deletes;
    bool defers; // the table has a DEFERRABLE unique constraint, which rules out ON CONFLICT
};

// Its members are grouped by meaning, not by size.
// NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding)
struct plan {
    bool unplanned;  // backfill.enqueue has recorded it; it has only its job's text, arguments and session
    const char *run; // NULL until there is one
    const char *now; // when that run started, which is the value of PLAN_NOW; never stored
    const char *storage;    // where the plan is one lane's: stands for `run` in the names of its tables
    struct job job;         // with identifiers and `sql` arguments pasted in
    bool generated;         // its job was written by us, as a step of a plain job
    bool of_migration;      // it is, or is a step of, a job that changes the schema or has @sync
    bool taken_back;        // such a run has stopped for good, and has nothing left on the user's tables
    struct strings in_step; // as in struct plan_ddl; never stored
    json_t *values;         // the arguments, normalised
    json_t *derived;        // the row of @derive
    struct columns arguments;
    bool reads_files;       // an input's argument may be a path of this machine; never stored
    json_t *origin_session; // the settings of the session that enqueued it
    json_t *session;        // those that its batches run under, but for the search path
    const char *search_path;
    json_t *tables;          // the run's own, qualified and quoted, by the names that the job has for them
    json_t *choices;         // that the planner has made by the sizes of tables, and makes again at a reload
    struct strings warnings; // for `enqueue` and `status`
    struct strings notes;    // how it will run, for `enqueue`

    // Of a plain job, until it is stored. A run is loaded with the plan of its present step alone.
    struct plan *steps;
    size_t step_count;

    const char *table; // that a table job walks, qualified and quoted
    struct columns key;
    bool key_unique, key_nullable;
    bool stores_rows;       // it runs as with @snapshot, or it would meet rows that it must not
    struct action *actions; // one for each of plan_statements

    struct plan_step step;
    struct plan_schemas schemas;
    struct plan_uses uses;
    struct plan_batches batches;
    struct plan_walk walk;
    struct plan_query query;
    struct plan_tenants tenants;
    struct plan_verify verify;
    struct plan_undo undo;
};

// What a run stores, and the way back. `kind` is plan_kind's.
json_t *plan_to_json(struct scope *scope, const struct plan *plan);
const char *plan_kind(const struct plan *plan);
bool plan_load(struct scope *scope, const char *name, const char *kind, const char *source, json_t *values,
               const json_t *stored, struct plan *out);

// A stored plan or step, without its job.
struct plan plan_read_members(struct scope *scope, const json_t *stored);
// The plan for a step that has an `about`.
struct plan plan_of_ddl(const struct plan *whole, struct plan_step step);

// Starts the plan from the settings of the session that enqueued it, search path included.
void plan_set_session(struct scope *scope, struct plan *plan, json_t *origin);
// What job_substitute is to be given: the arguments, and the run's own tables.
json_t *plan_names(struct scope *scope, const struct plan *plan);
// The step at this place in its list, or the plan itself if it has none.
const struct plan *plan_step_at(const struct plan *plan, int64_t place);
// Whether the table, as its statements spell it, is one that is stored for the run.
bool plan_owns_table(const struct plan *plan, const char *table);
// Under @schemas, the run's plan keeps only the list of its job, and a schema's plan all but that.
void plan_keep_own_sections(struct plan *plan);

// The statements of @update or of @each.
const struct statements *plan_statements(const struct plan *plan);
// The one statement of a section, or NULL.
const struct statement *plan_section(const struct plan *plan, enum section section);
// Whether the phase has a lane for each tenant.
bool plan_by_tenant(const struct plan *plan, enum phase phase);
// The table in which its keys lie; none if they do not come straight from one.
struct origin plan_walked(const struct plan *plan);
// Where its statements name no table to write: those that the code they call seems to change.
struct strings plan_unnamed_writes(const struct plan *plan);
// The columns that best tell the rows of the walked table apart.
struct columns plan_row_key(const struct plan *plan);
// The key by which the phase names rows. A C job's is not known.
struct columns plan_key(const struct plan *plan, enum phase phase);

// Each gives false. These put the job's file and a line (0: none) before the scope's error...
bool plan_blame(struct scope *scope, const struct plan *plan, const struct statement *statement);
bool plan_blame_line(struct scope *scope, const struct plan *plan, int line);
// ...and this before a new ERROR_USAGE.
bool plan_refuse(struct scope *scope, const struct plan *plan, int line, const char *format, ...)
    PRINTF_LIKE(4);
