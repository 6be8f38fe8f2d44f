// A migration file on its way to be steps. docs/architecture.md follows one through the stages.
//
// Until the run completes, everything has a working name: what was there keeps the name that it had, and what
// the file makes gets one of ours if its own is taken. All SQL here is spelt for the real tables.
#pragma once

#include "planner/migration/spelling.h"
#include "planner/planning.h"
#include "sql/head.h"

// In the order of objects.sql.
enum object_kind {
    OBJECT_ENUM,
    OBJECT_SEQUENCE,
    OBJECT_TABLE,
    OBJECT_COLUMN,
    OBJECT_INDEX, // also a primary key or a unique constraint
    OBJECT_CONSTRAINT,
    OBJECT_VIEW,
    OBJECT_TRIGGER,
    OBJECT_POLICY,
};

struct object {
    enum object_kind kind;
    const char *id;       // in the shadow
    struct object *table; // that it belongs to; or NULL
    const char *name;     // after the statements that have been rehearsed; NULL once it is dropped
    const char *working;
    const json_t *facts;    // as objects.sql last gave them
    const json_t *original; // the same before the file; NULL if the file makes it
    const json_t *made;     // the same when it was first seen
    struct strings columns; // of an index or a constraint, by their working names
    struct strings referenced;
    bool present; // in the database, after the steps that have been written

    // Of a column that the file makes.
    const char *initial;    // SQL for its value in a row that nothing has written; NULL if that is volatile
    struct object *retypes; // the column whose place it will take; or NULL
    bool has_no_stand_in;   // it is unique, so no other value can stand in for one that fails to convert
};

struct objects {
    struct object **items;
    size_t count;
};

// What the file calls an object at some point, where that is not its working name.
struct alias {
    struct object *object;
    const char *name; // NULL if it has dropped it
};

struct aliases {
    struct alias *items;
    size_t count;
};

// A column that is added before the fill.
struct addition {
    struct object *column;
    const char *table, *altering; // "t" and "ALTER TABLE t ALTER c", as the file calls them there
    const char *type;             // with its collation
    const char *fallback;         // its default, for old rows too; or NULL
    const char *required;         // its NOT NULL, if it has that from the start
    bool is_stand_in;             // its own name is taken
    struct strings before;        // statements that go with ADD COLUMN
    struct strings after;
    struct strings undo;
};

// One statement of DDL, or one action of an ALTER TABLE.
struct ddl {
    struct statement statement;
    struct head head;
    const struct statement *whole; // of which it is an action
    size_t data_before;            // how many data statements precede it
    struct aliases aliases;        // before it
    struct objects added, dropped, renamed, altered;
    struct objects tables; // that it locks
    bool loosens;          // an altered column takes values that it did not
    bool changes_default;
    int setting_line; // of a SET below the top of the file that may bear on it; or 0

    bool as_written; // it only touches the catalog, and runs as it is: on completion, unless it is early
    bool early;
    struct addition *addition;
    struct strings opening, closing; // on completion, before and after what its builds leave to do
};

enum build_kind {
    BUILD_INDEX,
    BUILD_FOREIGN_KEY,
    BUILD_CHECK, // also the one that proves NOT NULL
};

// What has to read a whole table, and so is done ahead in a way that blocks nobody.
struct build {
    enum build_kind kind;
    struct ddl *change;
    struct object *object; // for NOT NULL, the column
    struct object *table;
    struct strings columns;
    struct plan_step step;  // it has no `about` if there is nothing to do ahead
    struct strings closing; // on completion
    const char *not_null;   // the name that PostgreSQL gives to a NOT NULL, if it does
    bool left_out;          // another has taken its place
};

// How a data statement is kept in step with the application.
enum form {
    FORM_NONE,   // it runs once
    FORM_DERIVE, // its columns are computed again for each row whose inputs change
    FORM_REPEAT, // it runs again on each such row
    FORM_COPY,   // the rows that it has inserted are replaced
};

// A table whose changes call for rows to be computed again. A trigger logs the columns that lead to those
// rows.
struct feed {
    struct object *table;
    const struct read *read;
    struct strings watched;
    struct columns logged;
    struct feed *next;           // nearer to the rows; NULL if `logged` is their key
    struct strings next_columns; // which equal `logged`; with none, any change concerns all of them
    bool is_target;              // it is the very row that is written
    const char *log;
};

struct feeds {
    struct feed **items;
    size_t count;
};

enum purpose {
    PURPOSE_OWN,        // it stands in the file
    PURPOSE_DEFAULT,    // it gives old rows a volatile default
    PURPOSE_CONVERSION, // it fills the second column of a type change
};

struct data {
    enum purpose purpose;
    struct statement statement; // in working names
    struct shape shape;
    const struct analysis *analysis;
    struct object *table;    // that its one write is to; NULL if it has no such write
    struct strings settings; // the SET lines before it
    int setting_line;        // as in struct ddl
    struct aliases aliases;
    const char *code;     // the names of the functions that it calls or fires, at any depth
    struct objects muted; // triggers that must not fire
    struct objects whole; // tables of which it reads whatever columns there are

    enum form form;
    const char *obstacle; // why it has no form
    bool repeatable;      // to run it once more on all rows does no harm
    bool left_out;        // a default does its work
    struct columns key;   // by which its rows are logged
    bool unproven;        // each repeat must show that a further one would change nothing
    struct feeds feeds;
    struct unit *unit;
};

struct plan_steps {
    struct plan_step *items;
    size_t count;
};

struct migration {
    struct scope *scope;
    struct pg *pg;
    const struct planning *planning;
    const struct plan *plan;
    struct strings path;        // the schemas of the search path
    const char *default_schema; // its first
    struct spellings spellings;
    int64_t names_made;
    int line; // of the statement in hand

    struct objects objects;
    struct ddl **changes;
    struct build **builds;
    struct data **data;
    struct unit **units;
    size_t change_count, build_count, data_count, unit_count;
    struct plan_steps steps;
    struct strings functions, logs;      // ours
    struct objects watched;              // the tables that have triggers of ours
    struct strings removal, own_removal; // of all that is ours, on completion or on a cancel
    struct strings first_on_completion;
    struct strings settings; // the SET lines since the last data statement
    json_t *setting_lines;   // of those in force that can change a result, by their settings' names
};

// Gives false, with the file and the line in hand before the message.
#define migration_refuse(migration, ...)                                                                     \
    (plan_refuse((migration)->scope, (migration)->plan, (migration)->line, __VA_ARGS__), scope_false())
// The same for the scope's error.
#define migration_blame(migration)                                                                           \
    (plan_blame_line((migration)->scope, (migration)->plan, (migration)->line), scope_false())

// Adds a formatted statement to a list.
#define migration_write(migration, list, ...)                                                                \
    strings_add((migration)->scope, (list), scope_format((migration)->scope, __VA_ARGS__))
