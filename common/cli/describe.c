#include "cli/describe.h"

#include "cli/config.h"
#include "cli/steps.h"
#include "store/state.h"
#include "util/json.h"
#include "util/quantity.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

static bool any_byte(const char *string, bool (*test)(unsigned char)) {
    while (*string && !test((unsigned char)*string))
        string++;
    return *string;
}

static bool is_control(unsigned char byte) {
    return byte < ' ';
}

static bool needs_quotes(unsigned char byte) {
    return byte < 0x80 && !isalnum(byte) && !strchr("_-.,:/@%+=", byte);
}

// In the plainest quotes that bash reads back. Inside $'...' it also reads text_printable's escapes.
static const char *shell_word(struct scope *scope, const char *value) {
    bool printable = !any_byte(value, is_control);
    if (*value && !any_byte(value, needs_quotes))
        return value;
    if (printable && !strchr(value, '\''))
        return scope_format(scope, "'%s'", value);
    if (printable && !strpbrk(value, "\"$`\\!"))
        return scope_format(scope, "\"%s\"", value);
    struct text escaped = {.scope = scope};
    for (; *value; value++) {
        if (*value == '\'' || *value == '\\')
            text_add(&escaped, "\\");
        text_add_bytes(&escaped, value, 1);
    }
    return scope_format(scope, "$'%s'", text_string(&escaped));
}

const char *describe_pairs(struct scope *scope, const json_t *pairs) {
    struct text words = {.scope = scope};
    const char *name;
    const json_t *value;
    json_object_foreach((json_t *)pairs, name, value) {
        if (json_is_string(value))
            text_format(&words, " %s=%s", name, shell_word(scope, json_string_value(value)));
    }
    return text_string(&words);
}

const char *describe_work(struct scope *scope, const json_t *run) {
    return scope_format(scope, "%s%s", json_get_text(run, "job"),
                        describe_pairs(scope, json_object_get(run, "args")));
}

const char *describe_run(struct scope *scope, const json_t *run) {
    const char *database = json_get_text(run, "database");
    const char *work = describe_work(scope, run);
    if (text_equal(database, CONFIG_DEFAULT_DATABASE))
        return scope_format(scope, "%s (run %s)", work, json_get_text(run, "id"));
    return scope_format(scope, "%s (run %s on %s)", work, json_get_text(run, "id"), database);
}

const char *describe_amount(struct scope *scope, int64_t count, const char *one, const char *several) {
    return scope_format(scope, "%s %s", quantity_print_count(scope, count), count == 1 ? one : several);
}

static const char *rows_of(struct scope *scope, const json_t *run, const char *field) {
    return describe_amount(scope, json_get_integer(run, field), "row", "rows");
}

static void add_counters(struct text *line, const json_t *run) {
    struct scope *scope = line->scope;
    if (text_equal(json_get_text(run, "phase"), "undo")) {
        text_format(line, ", %s restored", rows_of(scope, run, "rows_restored"));
        if (json_get_integer(run, "rows_left"))
            text_format(line, ", %s left, having changed since", rows_of(scope, run, "rows_left"));
        return;
    }
    text_format(line, ", %s changed", rows_of(scope, run, "rows_changed"));
    if (json_get_integer(run, "rows_skipped"))
        text_format(line, ", %s skipped", describe_count(scope, run, "rows_skipped"));
    if (run_state_of(run) == RUN_SUCCEEDED && json_get_text(run, "started_at"))
        text_format(line, " in %s", describe_seconds(scope, run, "elapsed_seconds"));
}

const char *describe_acceptance(struct scope *scope, const json_t *run) {
    if (run_state_of(run) != RUN_ACCEPTED)
        return NULL;
    return scope_format(scope, "by %s at %s UTC: %s", json_get_text(run, "accepted_by"),
                        describe_time(scope, run, "accepted_at"), json_get_text(run, "accepted_reason"));
}

static const char *explanation(const json_t *run) {
    if (json_get_flag(run, "active"))
        return json_get_text(run, "reason");
    if (run_state_of(run) == RUN_ACCEPTED)
        return json_get_text(run, "accepted_reason");
    return json_get_text(run, "error");
}

const char *describe_state(struct scope *scope, const json_t *run) {
    struct text line = {.scope = scope};
    text_format(&line, "%s: %s", describe_run(scope, run), json_get_text(run, "state"));
    bool begun = json_get_integer(run, "batches") > 0;
    const char *progress = describe_progress(scope, run);
    if (begun && !text_equal(progress, "-") && !text_equal(progress, "100%"))
        text_format(&line, " at %s", progress);
    if (steps_current(run))
        text_format(&line, " in %s", steps_name(scope, run, steps_current(run)));
    if (begun || !json_get_flag(run, "active"))
        add_counters(&line, run);
    const char *why = explanation(run);
    if (why)
        text_format(&line, ": %s", why);
    return text_string(&line);
}

static const char *after_failure(struct scope *scope, const json_t *run) {
    const char *id = json_get_text(run, "id");
    bool verifying = text_equal(json_get_text(run, "phase"), "verify");
    if (verifying && json_get_integer(run, "rows_wrong"))
        return scope_format(
            scope,
            "`backfillctl errors %s` lists the wrong rows. Fix them, by hand or with another job, and "
            "`backfillctl retry %s` verifies again; or `backfillctl accept %s --reason TEXT` lets them be",
            id, id, id);
    if (steps_are_of_migration(run))
        return scope_format(
            scope,
            "once the cause is fixed, `backfillctl retry %s` goes on. The run's triggers and logs stay on its "
            "tables until then, or until `backfillctl cancel %s` removes them",
            id, id);
    const char *on_error = json_get_text(json_object_get(run, "settings"), "on-error");
    bool may_skip = !verifying && json_get_integer(run, "rows_failed") && !text_equal(on_error, "skip");
    return scope_format(
        scope,
        "once the cause is fixed, `backfillctl retry %s` goes on from the cursor; add --reload if you "
        "fix the job file%s",
        id, may_skip ? ", or --on-error skip to pass over bad rows" : "");
}

static const char *after_skips(struct scope *scope, const json_t *run) {
    const char *id = json_get_text(run, "id");
    if (steps_skipped_early(run))
        return scope_format(
            scope,
            "`backfillctl errors %s` lists the skipped rows. Later steps have run since, so fix them "
            "with a job of their own, and then use `backfillctl accept %s --reason TEXT`",
            id, id);
    return scope_format(
        scope,
        "`backfillctl errors %s` lists the skipped rows, and `backfillctl retry %s` runs them again. One that "
        "stays on the list must first be put right by hand",
        id, id);
}

const char *describe_next_step(struct scope *scope, const json_t *run) {
    enum run_state state = run_state_of(run);
    if (!json_get_flag(run, "latest"))
        return NULL;
    if (state == RUN_FAILED)
        return after_failure(scope, run);
    if (state == RUN_PARTIAL)
        return after_skips(scope, run);
    if (state == RUN_CANCELLED && steps_are_of_migration(run))
        return "to start again, remove from the file what has taken effect, and add --again --from-start to its `enqueue`";
    if (state == RUN_CANCELLED)
        return scope_format(scope, "`backfillctl retry %s` goes on from the cursor",
                            json_get_text(run, "id"));
    if (state == RUN_UNDONE)
        return "to start a new run of it, add --again to its `enqueue`";
    return NULL;
}

const char *describe_count(struct scope *scope, const json_t *report, const char *field) {
    const json_t *value = json_object_get(report, field);
    if (!json_is_number(value))
        return "-";
    return quantity_print_count(scope, llround(json_number_value(value)));
}

const char *describe_seconds(struct scope *scope, const json_t *report, const char *field) {
    const json_t *value = json_object_get(report, field);
    if (!json_is_number(value))
        return "-";
    return quantity_print_duration(scope, llround(json_number_value(value) * 1000));
}

const char *describe_time(struct scope *scope, const json_t *report, const char *field) {
    const char *time = json_get_text(report, field);
    if (!time || !strchr(time, 'T'))
        return "-";
    const char *hours = strchr(time, 'T');
    return scope_format(scope, "%.*s %.8s", (int)(hours - time), time, hours + 1);
}

const char *describe_progress(struct scope *scope, const json_t *run) {
    if (json_is_number(json_object_get(run, "progress")))
        return scope_format(scope, "%d%%", (int)json_get_number(run, "progress"));
    if (json_get_integer(run, "tenants_total"))
        return scope_format(scope, "%s/%s", describe_count(scope, run, "tenants_done"),
                            describe_count(scope, run, "tenants_total"));
    return "-";
}
