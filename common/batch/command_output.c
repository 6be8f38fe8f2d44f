#include "batch/command_output.h"

#include "util/json.h"
#include "util/number.h"
#include "util/quantity.h"

#include <math.h>
#include <string.h>

enum {
    LONGEST_WAIT_SECONDS = 24 * 60 * 60,
    SHORTEST_WAIT_MS = 10,
};

static bool fail_line(struct scope *scope, size_t number, const char *fault) {
    return scope_fail(scope, ERROR_CRASHED, "line %zu of its output %s", number, fault);
}

// {"backfill_retry_after": 2.5, "reason": "the API answered 429"}
static bool fail_postponed(struct batch *batch, size_t number, const json_t *report) {
    struct scope *scope = batch->scope;
    const json_t *given = json_object_get(report, "backfill_retry_after");
    double seconds = json_number_value(given);
    if (!json_is_number(given) || seconds < 0 || seconds > LONGEST_WAIT_SECONDS)
        return fail_line(scope, number,
                         "has a backfill_retry_after that is no number of seconds from 0 to 86400");
    batch->retry_after_ms = number_most(llround(seconds * 1000), SHORTEST_WAIT_MS);
    const char *reason = json_get_text(report, "reason");
    if (reason)
        return scope_fail(scope, ERROR_POSTPONED, "%s", reason);
    return scope_fail(scope, ERROR_POSTPONED, "it asks for a wait of %s",
                      quantity_print_duration(scope, batch->retry_after_ms));
}

// {"backfill_bad_row": "the text is too long"}
static bool fail_bad_row(struct scope *scope, const json_t *why) {
    return scope_fail(scope, ERROR_ROW, "%s",
                      json_is_string(why) ? json_string_value(why) : json_print(scope, why));
}

static bool check_object(struct batch *batch, size_t number, const json_t *object) {
    struct scope *scope = batch->scope;
    struct columns inputs = batch->plan->query.inputs;
    if (!json_is_object(object))
        return fail_line(scope, number, "is not a JSON object");
    const json_t *wait = json_object_get(object, "backfill_retry_after");
    const json_t *why_bad = json_object_get(object, "backfill_bad_row");
    if (wait && !json_is_null(wait))
        return fail_postponed(batch, number, object);
    if (why_bad && !json_is_null(why_bad) && !json_is_false(why_bad))
        return fail_bad_row(scope, why_bad);
    for (size_t i = 0; i < inputs.count; i++)
        if (!json_object_get(object, inputs.items[i].name))
            return fail_line(scope, number, scope_format(scope, "has no field \"%s\"", inputs.items[i].name));
    return true;
}

// A row's numbers are only looked at here, so their size does not matter.
static bool check_line(struct batch *batch, size_t number, const char *line) {
    json_error_t error;
    json_t *object = json_loads(line, JSON_DECODE_INT_AS_REAL | JSON_DECODE_ANY, &error);
    if (!object)
        return fail_line(batch->scope, number, scope_format(batch->scope, "is not JSON (%s)", error.text));
    bool is_row = check_object(batch, number, object);
    json_decref(object);
    return is_row;
}

bool command_split_output(struct batch *batch, struct text *output) {
    if (output->length && memchr(output->bytes, '\0', output->length))
        return scope_fail(batch->scope, ERROR_CRASHED, "its output is not text");
    char *rest = output->length ? output->bytes : NULL;
    for (size_t number = 1; rest; number++) {
        const char *line = strsep(&rest, "\n");
        if (!line[strspn(line, " \t\r")])
            continue;
        if (!check_line(batch, number, line))
            return false;
        strings_add(batch->scope, &batch->lines, line);
    }
    return true;
}

// A JSON array becomes the text of a SQL array, where the field's type is one. A `vector` reads JSON as it
// is.
static void add_field(struct sql *sql, const struct column *field) {
    if (type_is_array(field->type)) {
        sql_add(sql, "(SELECT value::text FROM json_to_record(json_build_object('value', line -> ");
        sql_bind(sql, field->name, "text");
        sql_add(sql, ")) field(value text[]))");
        return;
    }
    sql_add(sql, "line ->> ");
    sql_bind(sql, field->name, "text");
}

// PostgreSQL takes the fields out, as it keeps every digit of a number.
bool command_read_output(struct batch *batch) {
    struct columns inputs = batch->plan->query.inputs;
    struct sql *sql = sql_new(batch->scope, "SELECT ");
    for (size_t i = 0; i < inputs.count; i++) {
        if (i)
            sql_add(sql, ", ");
        add_field(sql, &inputs.items[i]);
    }
    sql_add(sql, " FROM unnest(");
    sql_bind(sql, sql_array(batch->scope, batch->lines), "json[]");
    sql_add(sql, ") line");
    batch->rows = pg_run(batch->scope, batch->pg, sql);
    return batch->rows != NULL;
}
