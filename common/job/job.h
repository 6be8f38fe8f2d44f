// A job as its file states it, before any database has seen it.
#pragma once

#include "sql/statement.h"

#include <stdint.h>

enum job_kind {
    JOB_TABLE,
    JOB_QUERY,
    JOB_C,
};

enum section {
    SECTION_QUERY,
    SECTION_UPDATE,
    SECTION_EACH,
    SECTION_COUNT,
    SECTION_TENANTS,
    SECTION_READY,
    SECTION_VERIFY,
    SECTION_DERIVE, // one row, read at enqueue; each column becomes an argument of type `sql`
    SECTION_KINDS,
};

struct job_argument {
    const char *name;
    const char *type;     // as spelt; "identifier" and "sql" are in lower case
    const char *fallback; // the default's value, without SQL quotes; NULL if it is NULL or there is none
    bool optional;        // it has a default
    int line;
};

struct job {
    const char *name;
    const char *file;        // for errors: the path, or the name of a built-in or C job
    const char *source;      // UTF-8 with LF line ends; for a C job, its `header`
    const char *description; // the first paragraph of plain comment, on one line; or ""
    enum job_kind kind;
    bool plain;     // it has no :batch and no @query: planner/rewrite/compile.h cuts it into batches
    bool migration; // it is plain, and changes the schema or has @sync: see planner/migration/model.h
    bool sync;
    int down_line;    // of a migration tool's mark, under which a plain job's SQL is left out; or 0
    int reverse_line; // of a mark under which SQL stands that may be meant as the way back; or 0

    const char *table;  // as spelt, or NULL; may hold :"name" until job_substitute
    const char *alias;  // as spelt, or NULL
    struct strings key; // as PostgreSQL's catalog spells them; likewise `undo_columns`
    int table_line, key_line, undo_line;

    struct job_argument *arguments;
    size_t argument_count;
    struct job_input *inputs;
    size_t input_count;
    struct statements sections[SECTION_KINDS]; // all but @update and @each hold one statement at most
    const char *command;
    bool keep_alive; // the program of @command serves many batches
    bool by_schema;  // its SECTION_TENANTS is @schemas
    bool snapshot, drain, expect_all;
    bool per_batch;     // each batch's own result is meant, though that of the one statement may differ
    bool at_least_once; // a batch may be written twice to a foreign table
    bool undo;
    struct strings undo_columns; // none: those that the job sets, or whole rows if it deletes
    int64_t catch_up_ms;
    struct strings after;
    json_t *settings; // as job/settings.h stores them
};

// Reads `source` and makes every check that needs no database. With `is_c`, it may hold only comments,
// @arg, @after and settings. Errors are ERROR_USAGE and open with "FILE:LINE: " where there is a line.
bool job_parse(struct scope *scope, const char *name, const char *file, const char *source, bool is_c,
               struct job *out);

// Pastes into every statement, `table`, `key` and `undo_columns` each :"name" whose value `values` holds,
// and each :name that is an argument of type `sql` or is in `derived`. Both are objects of texts, and
// `derived` may be NULL. Other placeholders stay. It may be called again once more is known.
bool job_substitute(struct scope *scope, struct job *job, const json_t *values, const json_t *derived);
// The same for one statement that is not among the job's own.
bool job_substitute_statement(struct scope *scope, const struct job *job, const json_t *values,
                              const json_t *derived, struct statement *statement);
