#include "plan/partitions.h"

#include "util/json.h"

static void remember(json_t *known, json_t *present) {
    bool is_first_sight = !json_object_size(known);
    const char *place;
    const json_t *child;
    json_object_foreach(present, place, child) {
        if (json_object_get(known, place))
            continue;
        json_t *copy = json_deep_copy(child);
        if (!is_first_sight)
            json_object_set_new(copy, "added", json_true());
        json_object_set_new(known, place, copy);
    }
}

// SQL for "the row lies in a partition that was added in mid-run"; "" if there is none.
static const char *in_added_partition(struct scope *scope, const json_t *known, json_t *present) {
    struct strings conditions = {0};
    const char *place;
    const json_t *child;
    json_object_foreach(present, place, child) {
        if (json_get_flag(json_object_get(known, place), "added") && json_get_text(child, "condition"))
            strings_add(scope, &conditions, json_get_text(child, "condition"));
    }
    return strings_join(scope, conditions, " OR ");
}

// Dropping old partitions and adding new ones is routine. Their bounds do not meet, so the query reads
// nothing. If it fails, the rows cannot be vouched for.
static bool check_rows_not_moved(struct scope *scope, struct pg *pg, const char *table, const json_t *gone,
                                 const char *in_added) {
    const char *in_gone = json_get_text(gone, "condition");
    if (!in_gone || !*in_added)
        return true;
    struct rows *moved;
    if (!pg_try(scope, pg,
                sql_new(scope, "SELECT FROM %s WHERE (%s) AND (%s) LIMIT 1", table, in_gone, in_added),
                &moved) ||
        text_equal(scope->error.sqlstate, "55P03"))
        return false;
    if (moved && !moved->count)
        return true;
    return scope_fail(scope, ERROR_FATAL,
                      "the rows of the partition %s of %s have been moved within new bounds since the run "
                      "began, so some may have been missed; " START_OVER,
                      json_get_text(gone, "name"), table);
}

bool partitions_refresh(struct scope *scope, struct pg *pg, const char *table, json_t *entry,
                        const json_t *now) {
    json_t *known = json_object_get(entry, "children");
    json_t *present = json_object_get(now, "children");
    remember(known, present);
    const char *in_added = in_added_partition(scope, known, present);
    const char *place;
    const json_t *old;
    json_object_foreach(known, place, old) {
        const json_t *child = json_object_get(present, place);
        if (!child && !check_rows_not_moved(scope, pg, table, old, in_added))
            return false;
        if (child && !text_equal(json_get_text(old, "link"), json_get_text(child, "link")))
            return scope_fail(
                scope, ERROR_FATAL,
                "the partition %s of %s has been replaced or attached again since the run began, "
                "so its rows may have been missed; " START_OVER,
                json_get_text(child, "name"), table);
    }
    return true;
}
