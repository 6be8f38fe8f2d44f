#include "dry_run/report.h"

#include "dry_run/cautions.h"
#include "dry_run/estimate.h"
#include "util/json.h"

#include <math.h>

static const char *const figures[] = {"rows_scanned", "rows_changed", "seconds", "wal_bytes"};

void report_say(json_t *report, const char *list, const char *sentence) {
    json_t *sentences = json_object_get(report, list);
    for (size_t i = 0; i < json_array_size(sentences); i++)
        if (text_equal(json_string_value(json_array_get(sentences, i)), sentence))
            return;
    json_array_append_new(sentences, json_from_text(sentence));
}

static void say_all(json_t *report, const char *list, struct strings sentences) {
    for (size_t i = 0; i < sentences.count; i++)
        report_say(report, list, sentences.items[i]);
}

json_t *report_new(struct scope *scope, const struct plan *plan, const char *database) {
    json_t *sample =
        json_pack("{si si si sb}", "batches", 0, "rows_scanned", 0, "rows_changed", 0, "complete", true);
    return scope_json(scope,
                      json_pack("{ss sO ss so s[] so s[] s[] sb so s[] s[]}", "job", plan->job.name, "args",
                                plan->values, "database", database, "plan", json_from_strings(plan->notes),
                                "steps", "sample", sample, "examples", "bad_rows", "would_fail", false,
                                "warnings", json_from_strings(plan->warnings), "notes", "not_rolled_back"));
}

void report_drop_estimates(json_t *report) {
    for (size_t i = 0; i < COUNT_OF(figures); i++)
        json_object_set_new(report, figures[i], json_null());
    json_object_set_new(json_object_get(report, "sample"), "complete", json_false());
}

static void add_count(json_t *object, const char *field, int64_t more) {
    json_object_set_new(object, field, json_integer(json_get_integer(object, field) + more));
}

// A total is not known if one of its parts is not.
static void add_figure(json_t *report, const char *name, json_t *figure) {
    json_t *total = json_object_get(report, name);
    if (!total || json_is_null(figure)) {
        json_object_set(report, name, figure);
        return;
    }
    const char *field;
    json_t *value;
    json_object_foreach(total, field, value) {
        if (json_is_real(value))
            json_real_set(value,
                          round((json_real_value(value) + json_get_number(figure, field)) * 1000) / 1000);
        else
            json_integer_set(value, json_integer_value(value) + json_get_integer(figure, field));
    }
}

bool report_add_trial(json_t *report, struct trial *trial) {
    json_t *estimates = scope_json(trial->scope, json_object());
    if (!estimate_add(trial, estimates))
        return false;
    for (size_t i = 0; i < COUNT_OF(figures); i++)
        add_figure(report, figures[i], json_object_get(estimates, figures[i]));

    json_t *sample = json_object_get(report, "sample");
    add_count(sample, "batches", trial->batches);
    add_count(sample, "rows_scanned", (int64_t)trial->sampled.scanned);
    add_count(sample, "rows_changed", (int64_t)trial->sampled.changed);
    if (!trial->complete)
        json_object_set_new(sample, "complete", json_false());

    json_array_extend(json_object_get(report, "examples"), trial->examples);
    json_array_extend(json_object_get(report, "bad_rows"), trial->bad_rows);
    if (json_array_size(trial->bad_rows) && !trial->run.settings.skip_errors)
        json_object_set_new(report, "would_fail", json_true());
    say_all(report, "warnings", trial->warnings);
    say_all(report, "notes", trial->notes);
    say_all(report, "not_rolled_back", cautions_lasting(trial));
    return true;
}
