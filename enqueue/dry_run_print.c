#include "dry_run_print.h"

#include "cli/config.h"
#include "cli/describe.h"
#include "cli/layout.h"
#include "cli/output.h"
#include "util/json.h"
#include "util/quantity.h"

#include <math.h>
#include <string.h>

enum {
    VALUE_WIDTH = 60
};

static const char *show_value(struct scope *scope, const json_t *value) {
    const char *text = json_string_value(value);
    if (!text)
        return "NULL";
    if (!*text || text_equal(text, "NULL"))
        return scope_format(scope, "'%s'", text);
    return layout_cut(scope, text, VALUE_WIDTH);
}

static const char *show_key(struct scope *scope, json_t *key) {
    struct text text = {.scope = scope};
    const char *column;
    json_t *value;
    json_object_foreach(key, column, value) {
        text_separate(&text, ", ");
        text_format(&text, "%s = %s", column, show_value(scope, value));
    }
    return text_string(&text);
}

static void print_example(struct scope *scope, const json_t *example) {
    json_t *before = json_object_get(example, "before");
    json_t *after = json_object_get(example, "after");
    const char *key = show_key(scope, json_object_get(example, "key"));
    output_line("  %s %s%s%s", json_get_text(example, "action"), json_get_text(example, "table"),
                *key ? ", " : "", key);
    json_t *columns = json_is_null(after) ? before : after;
    bool both = !json_is_null(before) && !json_is_null(after);
    const char *column;
    json_t *value;
    json_object_foreach(columns, column, value) {
        if (both)
            output_line("      %s: %s -> %s", column, show_value(scope, json_object_get(before, column)),
                        show_value(scope, value));
        else
            output_line("      %s: %s", column, show_value(scope, value));
    }
}

// To three digits.
static int64_t rough(double value) {
    double unit = pow(10, fmax(0, floor(log10(fmax(1, value))) - 2));
    return llround(round(value / unit) * unit);
}

static void print_figure(struct scope *scope, const char *label, const json_t *figure, double scale,
                         const char *(*spell)(struct scope *, int64_t)) {
    if (json_is_null(figure))
        return;
    double estimate = json_get_number(figure, "estimate") * scale;
    double low = json_get_number(figure, "low") * scale;
    double high = json_get_number(figure, "high") * scale;
    if (low == high)
        output_line("  %-13s %s", label, spell(scope, llround(estimate)));
    else
        output_line("  %-13s about %s (%s to %s)", label, spell(scope, rough(estimate)),
                    spell(scope, rough(low)), spell(scope, rough(high)));
}

static void print_estimates(struct scope *scope, const json_t *report) {
    if (json_is_null(json_object_get(report, "rows_changed")))
        return;
    puts("\nA real run:");
    print_figure(scope, "rows scanned", json_object_get(report, "rows_scanned"), 1, quantity_print_count);
    print_figure(scope, "rows changed", json_object_get(report, "rows_changed"), 1, quantity_print_count);
    print_figure(scope, "time", json_object_get(report, "seconds"), 1000, quantity_print_duration);
    print_figure(scope, "WAL", json_object_get(report, "wal_bytes"), 1, quantity_print_bytes);
}

static void print_bad_row(struct scope *scope, const json_t *row) {
    output_line("  %s: %s", show_key(scope, json_object_get(row, "key")), json_get_text(row, "message"));
}

static void print_sentence(struct scope *scope, const json_t *sentence) {
    struct text text = {.scope = scope};
    layout_entry(&text, "  -", 4, text_printable(scope, json_string_value(sentence)));
    fputs(text_string(&text), stdout);
}

static void print_list(struct scope *scope, const char *heading, const json_t *items,
                       void (*print_item)(struct scope *, const json_t *)) {
    if (!json_array_size(items))
        return;
    printf("\n%s\n", heading);
    for (size_t i = 0; i < json_array_size(items); i++)
        print_item(scope, json_array_get(items, i));
}

// Our own functions and blocks stand between these quotes, and are long.
static const char *head_of_statement(struct scope *scope, const char *sql) {
    const char *body = strstr(sql, "$backfill_dry_run$");
    if (!body)
        return sql;
    const char *options = strstr(sql, " LANGUAGE ");
    const char *end = options && options < body ? options + 1 : body;
    return scope_format(scope, "%.*s...", (int)(end - sql), sql);
}

static void print_step(struct scope *scope, const json_t *step) {
    const char *line = json_get_integer(step, "line")
                           ? scope_format(scope, "line %s: ", describe_count(scope, step, "line"))
                           : "";
    const char *tables = strings_join(scope, json_to_strings(scope, json_object_get(step, "tables")), ", ");
    output_line("  %s. %s%s", describe_count(scope, step, "step"), line, json_get_text(step, "action"));
    if (json_get_text(step, "lock"))
        output_line("      lock: %s%s%s", json_get_text(step, "lock"), *tables ? " on " : "", tables);
    struct strings sql = json_to_strings(scope, json_object_get(step, "sql"));
    for (size_t i = 0; i < sql.count; i++)
        for (char *rest = scope_format(scope, "%s;", head_of_statement(scope, sql.items[i])); rest;)
            output_line("      %s", text_replace(scope, strsep(&rest, "\n"), "\t", "    "));
}

static void print_sample(struct scope *scope, const json_t *sample) {
    output_line("Tried %s%s in %s, changed %s, and rolled back.",
                json_get_flag(sample, "complete") ? "all " : "",
                describe_amount(scope, json_get_integer(sample, "rows_scanned"), "row", "rows"),
                describe_amount(scope, json_get_integer(sample, "batches"), "batch", "batches"),
                describe_count(scope, sample, "rows_changed"));
}

void print_report(struct scope *scope, json_t *report) {
    const json_t *steps = json_object_get(report, "steps");
    const char *database = json_get_text(report, "database");
    if (text_equal(database, CONFIG_DEFAULT_DATABASE))
        output_line("Dry run of %s", describe_work(scope, report));
    else
        output_line("Dry run of %s on %s", describe_work(scope, report), database);
    if (json_array_size(steps))
        puts("Rehearsed on empty copies of its tables. No row was tried.");
    else
        print_sample(scope, json_object_get(report, "sample"));
    print_list(scope, "How it will run:", json_object_get(report, "plan"), print_sentence);
    print_list(scope, "Steps:", steps, print_step);
    print_list(scope, "Some of the changes:", json_object_get(report, "examples"), print_example);
    print_estimates(scope, report);
    print_list(scope,
               json_get_flag(report, "would_fail") ? "Bad rows, at which the run would fail:"
                                                   : "Bad rows, which the run would skip:",
               json_object_get(report, "bad_rows"), print_bad_row);
    print_list(scope, "Warnings:", json_object_get(report, "warnings"), print_sentence);
    print_list(scope, "Notes:", json_object_get(report, "notes"), print_sentence);
    const json_t *lasting = json_object_get(report, "not_rolled_back");
    print_list(scope, "A rollback cannot take back:", lasting, print_sentence);
    if (!json_array_size(lasting) && !json_array_size(steps))
        puts("\nA rollback cannot take back sequences or @command; the samples used neither.");
}
