#include "status_table.h"

#include "cli/config.h"
#include "cli/describe.h"
#include "cli/layout.h"
#include "cli/shards.h"
#include "cli/steps.h"
#include "job/settings.h"
#include "store/state.h"
#include "util/json.h"

enum column {
    RUN,
    JOB,
    STATE,
    DONE,
    CHANGED,
    RATE,
    ETA,
    COLUMNS
};

enum {
    GAP = 2,
    NOTE_INDENT = 12,
    LONGEST_NOTE = 1200,
};

struct row {
    const char *cells[COLUMNS];
    const json_t *run;
    bool is_shard; // the row above the group names its work
};

struct table {
    struct row *rows;
    size_t count;
    size_t widths[COLUMNS];
};

static void add_row(struct scope *scope, struct table *table, const json_t *run, bool is_shard) {
    const char *id = json_get_text(run, "id");
    if (!id)
        id = "(all)";
    const char *name = json_get_text(run, "job");
    if (is_shard)
        name = scope_format(scope, "  on %s", json_get_text(run, "database"));
    *SCOPE_PUSH(scope, table->rows, table->count) =
        (struct row){{id, text_printable(scope, name), json_get_text(run, "state"),
                      describe_progress(scope, run), describe_count(scope, run, "rows_changed"),
                      describe_count(scope, run, "rate"), describe_seconds(scope, run, "eta_seconds")},
                     run,
                     is_shard};
}

static void add_group(struct scope *scope, struct table *table, const json_t *runs) {
    bool several = json_array_size(runs) > 1;
    if (several)
        add_row(scope, table, shards_sum(scope, runs), false);
    for (size_t i = json_array_size(runs); i-- > 0;) // in the order in which they were enqueued
        add_row(scope, table, json_array_get(runs, i), several);
}

// The job's column takes what the others leave.
static void measure(struct table *table) {
    size_t others = 0;
    for (int column = 0; column < COLUMNS; column++) {
        for (size_t i = 0; i < table->count; i++)
            if (layout_width(table->rows[i].cells[column]) > table->widths[column])
                table->widths[column] = layout_width(table->rows[i].cells[column]);
        if (column != JOB)
            others += table->widths[column] + GAP;
    }
    if (others + table->widths[JOB] > LAYOUT_COLUMNS && others + NOTE_INDENT <= LAYOUT_COLUMNS)
        table->widths[JOB] = LAYOUT_COLUMNS - others;
}

static void add_note(struct text *text, const char *label, const char *note) {
    if (note && *note)
        layout_entry(text, scope_format(text->scope, "  %s:", label), NOTE_INDENT,
                     layout_cut(text->scope, text_printable(text->scope, note), LONGEST_NOTE));
}

static void add_warnings(struct text *text, const json_t *run) {
    struct strings warnings = json_to_strings(text->scope, json_object_get(run, "warnings"));
    for (size_t i = 0; i < warnings.count; i++)
        add_note(text, "warning", warnings.items[i]);
}

static void add_dropped_indexes(struct text *text, const json_t *run) {
    struct scope *scope = text->scope;
    struct strings names = json_to_strings(scope, json_object_get(run, "indexes_dropped"));
    if (names.count)
        add_note(text, "indexes",
                 scope_format(scope, "%s dropped until the run ends", strings_join(scope, names, ", ")));
}

static void add_notes(struct text *text, const struct row *row, bool name_was_cut) {
    const json_t *run = row->run;
    const char *database = json_get_text(run, "database");
    const char *arguments = describe_pairs(text->scope, json_object_get(run, "args"));
    if (row->is_shard && name_was_cut)
        add_note(text, "database", database);
    if (!row->is_shard) {
        if (name_was_cut)
            add_note(text, "job", json_get_text(run, "job"));
        if (*arguments)
            add_note(text, "args", arguments + 1);
        if (!text_equal(database, CONFIG_DEFAULT_DATABASE))
            add_note(text, "database", database);
    }
    const json_t *step = steps_current(run);
    if (step)
        add_note(text, "at",
                 scope_format(text->scope, "%s%s", steps_name(text->scope, run, step),
                              json_get_flag(step, "storing") ? ", storing the rows that it reads" : ""));
    add_note(text, "accepted", describe_acceptance(text->scope, run));
    add_note(text, "reason", json_get_text(run, "reason"));
    add_note(text, "error", json_get_text(run, "error"));
    if (json_get_flag(run, "active"))
        add_note(text, "advice", json_get_text(run, "advice"));
    add_dropped_indexes(text, run);
    add_warnings(text, run);
}

// Whether the table also shows its job with the same arguments in another schema.
static bool has_namesake(const struct table *table, const json_t *run) {
    for (const struct row *row = table->rows; row < table->rows + table->count; row++) {
        const char *target = json_get_text(row->run, "target");
        if (target && !text_equal(target, json_get_text(run, "target")) && shards_same_work(row->run, run))
            return true;
    }
    return false;
}

static void write_row(struct text *text, const struct table *table, const struct row *row) {
    for (int column = 0; column < COLUMNS; column++) {
        const char *cell = layout_cut(text->scope, row->cells[column], table->widths[column]);
        int padding = (int)(table->widths[column] - layout_width(cell));
        if (column)
            text_format(text, "%*s", GAP, "");
        bool is_number = column >= DONE;
        if (is_number)
            text_format(text, "%*s%s", padding, "", cell);
        else
            text_format(text, "%s%*s", cell, padding, "");
    }
    text_add(text, "\n");
    if (!row->run)
        return;
    if (has_namesake(table, row->run))
        add_note(text, "tables", json_get_text(row->run, "target"));
    add_notes(text, row, layout_width(row->cells[JOB]) > table->widths[JOB]);
}

static bool needs_attention(const json_t *group) {
    for (size_t i = 0; i < json_array_size(group); i++) {
        const json_t *run = json_array_get(group, i);
        if (json_get_flag(run, "latest") &&
            (run_state_of(run) == RUN_FAILED || run_state_of(run) == RUN_PARTIAL))
            return true;
    }
    return false;
}

const char *status_table(struct scope *scope, const json_t *runs, size_t ended_limit) {
    struct table table = {0};
    *SCOPE_PUSH(scope, table.rows, table.count) =
        (struct row){.cells = {"RUN", "JOB", "STATE", "DONE", "CHANGED", "ROWS/S", "ETA"}};
    const json_t *groups = shards_group(scope, runs);
    for (size_t i = 0; i < json_array_size(groups); i++)
        if (shards_any_active(json_array_get(groups, i)))
            add_group(scope, &table, json_array_get(groups, i));
    size_t ended = 0;
    for (size_t i = 0; i < json_array_size(groups); i++) {
        const json_t *group = json_array_get(groups, i);
        if (!shards_any_active(group) && (needs_attention(group) || ++ended <= ended_limit || !ended_limit))
            add_group(scope, &table, group);
    }
    measure(&table);
    struct text text = {.scope = scope};
    for (size_t i = 0; i < table.count; i++)
        write_row(&text, &table, &table.rows[i]);
    if (ended_limit && ended > ended_limit)
        text_add(&text, "Older runs are left out; --all shows them.\n");
    return text_string(&text);
}

static const char *row_counts(struct scope *scope, const json_t *run) {
    static const char *const kinds[] = {"scanned", "changed", "skipped", "wrong", "restored", "left"};
    struct text counts = {.scope = scope};
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        const char *field = scope_format(scope, "rows_%s", kinds[i]);
        if (!json_get_integer(run, field))
            continue;
        text_separate(&counts, ", ");
        text_format(&counts, "%s %s", describe_count(scope, run, field), kinds[i]);
    }
    if (counts.length)
        text_format(&counts, "; %s",
                    describe_amount(scope, json_get_integer(run, "batches"), "batch", "batches"));
    return text_string(&counts);
}

static const char *unusual_settings(struct scope *scope, const json_t *run) {
    json_t *settings = scope_json(scope, json_copy(json_object_get(run, "settings")));
    for (size_t i = 0; settings_info(i); i++)
        if (text_equal(json_get_text(settings, settings_info(i)->name), settings_info(i)->fallback))
            json_object_del(settings, settings_info(i)->name);
    if (!json_object_size(settings))
        return "the defaults";
    return describe_pairs(scope, settings) + 1;
}

static const char *enqueued(struct scope *scope, const json_t *run) {
    const char *time = describe_time(scope, run, "created_at");
    if (!json_get_text(run, "started_by"))
        return scope_format(scope, "%s UTC", time);
    return scope_format(scope, "%s UTC, by %s", time, json_get_text(run, "started_by"));
}

static const char *started(struct scope *scope, const json_t *run) {
    const char *time = describe_time(scope, run, "started_at");
    const char *elapsed = describe_seconds(scope, run, "elapsed_seconds");
    if (json_get_flag(run, "active"))
        return scope_format(scope, "%s UTC, %s ago", time, elapsed);
    return scope_format(scope, "%s UTC, and took %s", time, elapsed);
}

static void add_steps(struct text *text, const json_t *run) {
    struct scope *scope = text->scope;
    const json_t *steps = json_object_get(run, "steps");
    if (json_array_size(steps))
        text_add(text, "\n");
    for (size_t i = 0; i < json_array_size(steps); i++) {
        const json_t *step = json_array_get(steps, i);
        const char *line =
            scope_format(scope, "%s: %s", steps_name(scope, run, step), steps_outcome(scope, step));
        layout_entry(text, "", 2, text_printable(scope, line));
    }
}

const char *status_details(struct scope *scope, const json_t *run) {
    struct text text = {.scope = scope};
    text_format(&text, "\nRun %s\n", json_get_text(run, "id"));
    add_note(&text, "tables", json_get_text(run, "target"));
    add_note(&text, "enqueued", enqueued(scope, run));
    if (json_get_text(run, "started_at"))
        add_note(&text, "started", started(scope, run));
    add_note(&text, "rows", row_counts(scope, run));
    add_note(&text, "settings", unusual_settings(scope, run));
    if (!json_get_flag(run, "active"))
        add_note(&text, "advice", json_get_text(run, "advice"));
    if (json_get_flag(run, "has_undo"))
        add_note(&text, "undo", "its old values are kept");
    add_note(&text, "next", describe_next_step(scope, run));
    add_steps(&text, run);
    return text_string(&text);
}
