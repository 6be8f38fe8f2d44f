// What the body of a function, or the text of a view, rule or policy, does with tables. The server gives no
// query tree for it, so this goes by its tokens, and errs on the side of more.
#pragma once

#include "catalog/function.h"

// `WHERE column = NEW.row_column`, or the same with OLD.
struct code_match {
    const char *column, *row_column;
};

struct code_write {
    const char *table; // its OID; NULL where dynamic SQL may write any table
    enum verb verb;
    struct strings columns; // that an UPDATE sets
    bool any_column;
    struct code_match *matches;
    size_t match_count;
};

struct code {
    struct statements statements;
    struct strings dynamic_sql; // for each EXECUTE, its strings joined
    struct strings tables_read; // OIDs
    bool reads_any_table;
    struct strings words;  // among which are the columns that it reads...
    bool reads_whole_rows; // ...unless it does this
    struct code_write *writes;
    size_t write_count;
    struct strings functions; // the OIDs of those that it calls
    struct strings sets;      // the columns of NEW that it assigns
    bool sets_any_column;
    struct strings old_columns; // those of OLD that it reads
    struct strings settings;    // as in struct code_traits
    bool sets_for_session;
    bool takes_locks; // by LOCK TABLE
    bool locks_rows;
    bool catches_errors; // by EXCEPTION WHEN
    bool reads_clock;    // by CURRENT_DATE or the like
};

// `search_path` is as in struct function.
struct code code_read(struct catalog *catalog, const char *text, struct strings search_path);
struct code code_of_function(struct catalog *catalog, const struct function *function);
// A trigger in C is told its columns and tables as arguments.
struct code code_of_trigger(struct catalog *catalog, const struct trigger *trigger);
