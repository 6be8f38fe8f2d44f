// Statements that are kept in step together: all that derive columns of one table, or one of another form.
//
// Triggers log the keys of what the application changes. Workers call the unit's catch_up function, which
// hands each key to its refresh function. None of the file's SQL thus runs in the application's transactions,
// unless a constraint holds the new values.
#pragma once

#include "planner/migration/model.h"
#include "util/template.h"

// The setting by which our triggers know our own writes: "RUN fill", or "RUN UNIT".
#define SETTING_WRITER "pgbackfill.writer"

struct unit {
    enum form form;
    struct object *table;
    struct columns key;
    struct data **data;
    size_t data_count;
    const char *log;
    struct strings own_triggers; // those that list what the application writes itself
    // For its templates: table, log, written, refresh, catch_up, writer, muted, quote, settings and not_ours.
    json_t *words;
};

// What sets units up: first their tables and functions, and then the triggers, one table at a time.
struct setup {
    struct plan_step *functions;
    struct plan_step *triggers;
    size_t trigger_count;
    struct strings trials; // calls for the rehearsal, which have PostgreSQL read the functions' SQL
};

void units_gather(struct migration *migration);

// Adds the statements of a template.
void unit_write(struct migration *migration, const struct unit *unit, const char *template,
                struct strings *statements);
// A name for one more function, which goes with the run's end. The word `name` stands for it.
const char *unit_name_function(struct migration *migration, struct unit *unit, const char *name);
// Makes a table in our schema with these columns, and an index on the first `key_count`.
const char *unit_make_table(struct migration *migration, struct setup *setup, struct columns columns,
                            size_t key_count, const char *more_columns);
// `when` is the rest of a CREATE TRIGGER, from BEFORE or AFTER up to ON. `condition` may be NULL for a
// statement trigger. It fires before the application's own triggers and foreign keys if it is an AFTER
// trigger, and else after them.
const char *unit_write_trigger(struct migration *migration, struct strings *statements,
                               const struct object *table, const char *when, const char *condition,
                               const char *function);
struct strings *setup_triggers_of(struct migration *migration, struct setup *setup,
                                  const struct object *table);

// The key's columns under `alias` equal those of the log's row `logged`.
const char *unit_matches(const struct migration *migration, const struct unit *unit, const char *alias,
                         const char *logged);
// The row of a table of ours that is known as `ours` has the same key as `logged`, another such row.
const char *unit_logs_match(const struct migration *migration, const struct unit *unit, const char *ours,
                            const char *logged);
// The row under `alias` is not in the log, and so is the fill's to write.
const char *unit_not_logged(const struct migration *migration, const struct unit *unit, const char *alias);
// Fills in a template in which `column`, `name` (a literal), `type` and `untouched` speak of one column. The
// last is its value after an INSERT that leaves it out.
const char *unit_for_column(struct migration *migration, struct unit *unit, const struct object *column,
                            const char *template);
const char *unit_for_columns(struct migration *migration, struct unit *unit, struct objects columns,
                             const char *template, const char *separator);
// For an INSERT's trigger: one of the columns is not untouched.
const char *unit_is_given(struct migration *migration, struct unit *unit, struct objects columns);
// For a trigger: one of the columns has changed.
const char *unit_changed(struct scope *scope, struct strings columns);
