// What one statement reads, writes and calls. All of it comes from the server's query tree and the catalog,
// so neither the sizes of tables nor their statistics have a say. docs/architecture.md shows how it is used.
#pragma once

#include "analyze/model.h"

// What the statement's placeholders stand for.
struct placeholders {
    struct columns values; // :name; the first of a name counts
    struct columns row;    // the columns of :rows
    bool per_row;          // each of those is a :name too, and hides a value
    bool row_is_printed;   // a program makes them, so they need not be the query's own
    const char *key_type;  // of the elements of :keys
    const json_t *tables;  // SQL for each :"name"
};

// The table whose rows :batch picks.
struct walked {
    const struct table *table; // NULL where :keys and :rows stand for the batch
    struct columns key;
    const char *alias; // the name that the job gives to the table, as the catalog would spell it; or NULL
};

// Check the catalog afterwards. A statement that PostgreSQL refuses is `unreadable`.
const struct analysis *analysis_read(struct catalog *catalog, const struct statement *statement,
                                     const struct placeholders *placeholders, const struct walked *walked);
// For writes that are in no statement of the job, such as those of a C job: what they set off.
const struct analysis *analysis_of_effects(struct catalog *catalog, struct effects writes);
// The statement as it is analysed, with its literals masked, which is enough to describe its result.
struct sql *analysis_sql(struct catalog *catalog, const struct statement *statement,
                         const struct placeholders *placeholders);

bool trigger_fires(const struct trigger *trigger, const struct effect *effect);
void effects_add(struct scope *scope, struct effects *effects, struct effects more);
// Whether it may change rows of this table.
bool effect_is_on(const struct effect *effect, const struct table *table);
bool effects_touch(struct effects effects, const struct table *table);
// Whether a write of the statement's own has this verb.
bool effects_include(struct effects effects, enum verb verb);

// Whether it calls code that may use tables which it does not name.
bool analysis_is_opaque(const struct analysis *analysis);
// The query of the CTE `name` that writes; for NULL, that of the main statement.
const struct query *analysis_write(const struct analysis *analysis, const char *name);
// Adds the columns of `relation` that the tokens of `span` name: all of them, if they name its whole row.
void analysis_add_columns(struct scope *scope, const struct analysis *analysis,
                          const struct relation *relation, struct span span, struct strings *columns);
// Whether the tokens name a system column that a write changes, such as ctid.
bool analysis_uses_ctid(const struct analysis *analysis, struct span span);
bool analysis_calls_volatile(const struct analysis *analysis, struct span span);
