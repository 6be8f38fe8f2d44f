#include "plan/undo_columns.h"

#include "plan/fingerprint.h"
#include "util/json.h"

// The name that `column` has among `columns`, or NULL.
static const char *name_among(json_t *columns, const json_t *column) {
    const char *name;
    const json_t *other;
    json_object_foreach(columns, name, other) {
        if (json_get_integer(other, "number") == json_get_integer(column, "number"))
            return name;
    }
    return NULL;
}

// A column that was added later to take over a name is taken for a copy, and undo goes to it.
static bool check_names(struct scope *scope, const struct plan *plan, json_t *original, json_t *present) {
    for (size_t i = 0; i < plan->undo.columns.count; i++) {
        const char *name = plan->undo.columns.items[i].name;
        const char *new_name = name_among(present, json_object_get(original, name));
        bool is_taken_by_old_column = name_among(original, json_object_get(present, name)) != NULL;
        if (new_name && !text_equal(new_name, name) && is_taken_by_old_column)
            return scope_fail(
                scope, ERROR_FATAL,
                "the column \"%s\" of %s is now called \"%s\", and another has taken its name, so "
                "undo would write to the wrong one; rename them back first",
                name, plan->undo.table, new_name);
    }
    return true;
}

json_t *undo_columns_check(struct scope *scope, struct pg *pg, const struct plan *plan,
                           const json_t *fingerprint) {
    const char *table = plan->undo.table;
    const struct rows *rows =
        fingerprint_describe(scope, pg, (struct strings){&table, 1}, json_get_text(fingerprint, "oids"));
    if (!rows)
        return NULL;
    const json_t *before = json_object_get(json_object_get(fingerprint, "tables"), table);
    const json_t *now = json_object_get(rows_json(scope, rows, 0, "tables"), table);
    bool numbers_hold = text_equal(json_get_text(fingerprint, "marker"), rows_text(rows, 0, "marker")) &&
                        text_equal(json_get_text(before, "oid"), json_get_text(now, "oid"));
    if (numbers_hold &&
        !check_names(scope, plan, json_object_get(before, "original"), json_object_get(now, "columns")))
        return NULL;
    json_t *fresh = scope_json(scope, json_pack("{ss ss}", "oids", rows_text(rows, 0, "oids"), "digest",
                                                rows_text(rows, 0, "digest")));
    json_object_update_missing(fresh, (json_t *)fingerprint);
    return fresh;
}
