#include "status_table.h"

#include "cli/config.h"
#include "cli/describe.h"
#include "cli/layout.h"
#include "cli/shards.h"
#include "job/settings.h"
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
    LONGEST_NOTE = 600,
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
    const char *name =
        is_shard ? scope_format(scope, "  on %s", json_get_text(run, "database")) : json_get_text(run, "job");
    *SCOPE_PUSH(scope, table->rows, table->count) =
        (struct row){{id ? id : "(all)", text_printable(scope, name), json_get_text(run, "state"),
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
        others += column == JOB ? 0 : table->widths[column] + GAP;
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
    if (name_was_cut)
        add_note(text, row->is_shard ? "database" : "job",
                 row->is_shard ? database : json_get_text(run, "job"));
    if (!row->is_shard) {
        const char *arguments = describe_pairs(text->scope, json_object_get(run, "args"));
        add_note(text, "args", *arguments ? arguments + 1 : NULL);
        add_note(text, "database", text_equal(database, CONFIG_DEFAULT_DATABASE) ? NULL : database);
    }
    add_note(text, "accepted", describe_acceptance(text->scope, run));
    add_note(text, "reason", json_get_text(run, "reason"));
    add_note(text, "error", json_get_text(run, "error"));
    add_note(text, "advice", json_get_flag(run, "active") ? json_get_text(run, "advice") : NULL);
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
        bool is_number = column >= DONE;
        text_format(text, "%*s%s%*s", (column ? GAP : 0) + (is_number ? padding : 0), "", cell,
                    is_number ? 0 : padding, "");
    }
    text_add(text, "\n");
    if (!row->run)
        return;
    if (has_namesake(table, row->run))
        add_note(text, "tables", json_get_text(row->run, "target"));
    add_notes(text, row, layout_width(row->cells[JOB]) > table->widths[JOB]);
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
    for (size_t i = 0; i < json_array_size(groups); i++)
        if (!shards_any_active(json_array_get(groups, i)) && (++ended <= ended_limit || !ended_limit))
            add_group(scope, &table, json_array_get(groups, i));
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
    return json_object_size(settings) ? describe_pairs(scope, settings) + 1 : "the defaults";
}

static const char *enqueued(struct scope *scope, const json_t *run) {
    const char *time = describe_time(scope, run, "created_at");
    if (!json_get_text(run, "started_by"))
        return scope_format(scope, "%s UTC", time);
    return scope_format(scope, "%s UTC, by %s", time, json_get_text(run, "started_by"));
}

const char *status_details(struct scope *scope, const json_t *run) {
    struct text text = {.scope = scope};
    text_format(&text, "\nRun %s\n", json_get_text(run, "id"));
    add_note(&text, "tables", json_get_text(run, "target"));
    add_note(&text, "enqueued", enqueued(scope, run));
    if (json_get_text(run, "started_at"))
        add_note(&text, "started",
                 scope_format(scope, json_get_flag(run, "active") ? "%s UTC, %s ago" : "%s UTC, and took %s",
                              describe_time(scope, run, "started_at"),
                              describe_seconds(scope, run, "elapsed_seconds")));
    add_note(&text, "rows", row_counts(scope, run));
    add_note(&text, "settings", unusual_settings(scope, run));
    add_note(&text, "advice", json_get_flag(run, "active") ? NULL : json_get_text(run, "advice"));
    add_note(&text, "undo", json_get_flag(run, "has_undo") ? "its old values are kept" : NULL);
    add_note(&text, "next", describe_next_step(scope, run));
    return text_string(&text);
}
