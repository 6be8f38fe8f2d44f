#include "plan/fingerprint.h"

#include "plan/fingerprint.sql.h"
#include "plan/partitions.h"
#include "sql/shape.h"
#include "util/json.h"

// A table that the plan depends on.
struct use {
    const char *spelling;
    struct columns key;
    struct strings columns;
    bool all_columns;
};

struct uses {
    struct use *items;
    size_t count;
};

static struct uses uses_of(struct scope *scope, const struct plan *plan) {
    const struct statements *statements = plan_statements(plan);
    struct uses uses = {0};
    struct origin walked = plan_walked(plan);
    // Stored rows keep the values of the key that they were stored with.
    if (plan->job.snapshot)
        walked.key = plan->walk.identity;
    // The parts of a further round are made again for each.
    if (walked.table && !plan->step.again)
        *SCOPE_PUSH(scope, uses.items, uses.count) =
            (struct use){.spelling = walked.table,
                         .key = walked.key,
                         .all_columns = plan->uses.opaque || !statements->count};
    for (size_t i = 0; i < statements->count; i++) {
        struct shape shape = shape_of(scope, &statements->items[i]);
        for (const struct write *write = shape.writes; write < shape.writes + shape.write_count; write++)
            *SCOPE_PUSH(scope, uses.items, uses.count) =
                (struct use){.spelling = write->table,
                             .columns = write->assigned,
                             .all_columns = write->verb == VERB_INSERT || write->verb == VERB_MERGE};
    }
    // These are the tables under any views.
    for (size_t i = 0; i < plan->uses.writes.count; i++)
        *SCOPE_PUSH(scope, uses.items, uses.count) =
            (struct use){.spelling = plan->uses.writes.items[i], .columns = plan->walk.assigned};
    struct strings unnamed = plan_unnamed_writes(plan);
    for (size_t i = 0; i < unnamed.count; i++)
        *SCOPE_PUSH(scope, uses.items, uses.count) = (struct use){.spelling = unnamed.items[i]};
    return uses;
}

static bool fail_key(struct scope *scope, const char *table, const char *column, const char *what,
                     const char *before, const char *now) {
    return scope_fail(
        scope, ERROR_FATAL,
        "the %s of the key column \"%s\" of %s has changed from %s to %s, so the run's cursors no "
        "longer tell which rows are done; " START_OVER,
        what, column, table, before, now);
}

static bool compare_column(struct scope *scope, const char *table, const char *name, const json_t *before,
                           const json_t *now) {
    if (json_get_integer(before, "number") != json_get_integer(now, "number"))
        return scope_fail(
            scope, ERROR_FATAL,
            "the column \"%s\" of %s has been dropped and added again, or swapped with another, "
            "since the run began, so the rows that are done may lack its changes; " START_OVER,
            name, table);
    if (!json_get_flag(before, "key"))
        return true;
    if (!types_agree(json_get_text(before, "type"), json_get_text(now, "type")))
        return fail_key(scope, table, name, "type", json_get_text(before, "type"),
                        json_get_text(now, "type"));
    return text_equal(json_get_text(before, "collation"), json_get_text(now, "collation")) ||
           fail_key(scope, table, name, "collation", json_get_text(before, "collation"),
                    json_get_text(now, "collation"));
}

static bool compare_sources(struct scope *scope, const char *view, const json_t *before, const json_t *now) {
    struct strings old = json_to_strings(scope, json_object_get(before, "sources"));
    struct strings present = json_to_strings(scope, json_object_get(now, "sources"));
    for (size_t i = 0; i < old.count; i++)
        if (!strings_contain(present, old.items[i]))
            return scope_fail(scope, ERROR_FATAL,
                              "the view %s has been pointed at another table or column since the run began, "
                              "which may lack what the run has done; put it back and retry, or " START_OVER,
                              view);
    return true;
}

// A column that is gone is passed over: it may have been renamed, and the job's SQL will fail by itself.
static bool compare_table(struct scope *scope, const char *table, const json_t *before, const json_t *now) {
    const char *name;
    const json_t *old;
    if (!text_equal(json_get_text(before, "oid"), json_get_text(now, "oid")))
        return scope_fail(
            scope, ERROR_FATAL,
            "%s has been replaced by another table since the run began, which may lack what the run "
            "has done; put the first one back and retry, or " START_OVER,
            table);
    json_object_foreach(json_object_get(before, "columns"), name, old) {
        const json_t *column = json_object_get(json_object_get(now, "columns"), name);
        if (column && !compare_column(scope, table, name, old, column))
            return false;
    }
    return compare_sources(scope, table, before, now);
}

// The stored entry of a table, which it keeps through a rename.
static json_t *entry_for(json_t *tables, const char *name, const json_t *now) {
    const char *old_name;
    json_t *entry;
    json_object_foreach(tables, old_name, entry) {
        if (text_equal(json_get_text(entry, "oid"), json_get_text(now, "oid")) &&
            !json_object_get(tables, name)) {
            json_object_set(tables, name, entry);
            json_object_del(tables, old_name);
            break;
        }
    }
    if (!json_object_get(tables, name))
        json_object_set_new(tables, name,
                            json_pack("{sO s{} s{} sO sO}", "oid", json_object_get(now, "oid"), "columns",
                                      "children", "sources", json_object_get(now, "sources"), "original",
                                      json_object_get(now, "columns")));
    return json_object_get(tables, name);
}

// A key that changed before the run began must still suit the types in the plan.
static void remember(const struct use *use, const json_t *now, json_t *entry) {
    json_t *columns = json_object_get(entry, "columns");
    const char *name;
    json_t *column;
    json_object_foreach(json_object_get(now, "columns"), name, column) {
        const struct column *key = columns_find(use->key, name);
        bool is_key = key && text_equal(key->name, name);
        if (!json_object_get(columns, name) &&
            (is_key || use->all_columns || strings_contain(use->columns, name)))
            json_object_set_new(columns, name, json_deep_copy(column));
        if (is_key && !json_get_flag(json_object_get(columns, name), "key"))
            json_object_update_new(json_object_get(columns, name),
                                   json_pack("{sb ss}", "key", true, "type", key->type));
    }
}

// After a restore, the numbers of a table and of its columns are taken afresh.
static void renumber(json_t *entry, const json_t *now) {
    const char *name;
    json_t *column;
    json_object_set(entry, "oid", json_object_get(now, "oid"));
    json_object_set(entry, "sources", json_object_get(now, "sources"));
    json_object_set(entry, "original", json_object_get(now, "columns"));
    json_object_clear(json_object_get(entry, "children"));
    json_object_foreach(json_object_get(entry, "columns"), name, column) {
        const json_t *present = json_object_get(json_object_get(now, "columns"), name);
        if (present)
            json_object_set(column, "number", json_object_get(present, "number"));
    }
}

static bool is_spelt(struct scope *scope, const json_t *table, const char *spelling) {
    return strings_contain(json_to_strings(scope, json_object_get(table, "spellings")), spelling);
}

const struct rows *fingerprint_describe(struct scope *scope, struct pg *pg, struct strings spellings,
                                        const char *oids) {
    const char *sql = scope_format(scope, "SELECT *, %s AS digest FROM (%s) described",
                                   FINGERPRINT_DIGEST("oids"), fingerprint_sql);
    return pg_query(scope, pg, sql, sql_array(scope, spellings),
                    scope_format(scope, "%s.runs", pg_schema(pg)), oids);
}

static bool check_exists(struct scope *scope, json_t *present, const char *spelling) {
    const char *name;
    const json_t *table;
    json_object_foreach(present, name, table) {
        if (is_spelt(scope, table, spelling))
            return true;
    }
    return scope_fail(scope, ERROR_FAILED,
                      "table %s does not exist any more; if it has been renamed, fix the job and use "
                      "`backfillctl retry --reload`",
                      spelling);
}

static struct strings spellings_of(struct scope *scope, struct uses uses, json_t *tables) {
    struct strings spellings = {0};
    const char *name;
    const json_t *entry;
    for (size_t i = 0; i < uses.count; i++)
        strings_add(scope, &spellings, uses.items[i].spelling);
    json_object_foreach(tables, name, entry) {
        strings_add(scope, &spellings, name);
    }
    return spellings;
}

json_t *fingerprint_refresh(struct scope *scope, struct pg *pg, const struct plan *plan,
                            const json_t *stored) {
    json_t *fingerprint = scope_json(scope, json_pack("{s{}}", "tables"));
    if (stored)
        json_object_update_new(fingerprint, json_deep_copy(stored));
    json_t *tables = json_object_get(fingerprint, "tables");
    struct uses uses = uses_of(scope, plan);
    const struct rows *rows =
        fingerprint_describe(scope, pg, spellings_of(scope, uses, tables), json_get_text(stored, "oids"));
    if (!rows)
        return NULL;
    bool restored = !text_equal(json_get_text(stored, "marker"), rows_text(rows, 0, "marker"));
    json_object_update_new(fingerprint,
                           json_pack("{ss ss ss}", "marker", rows_text(rows, 0, "marker"), "oids",
                                     rows_text(rows, 0, "oids"), "digest", rows_text(rows, 0, "digest")));
    json_t *present = rows_json(scope, rows, 0, "tables");
    for (size_t i = 0; i < uses.count; i++)
        if (!check_exists(scope, present, uses.items[i].spelling))
            return NULL;
    const char *name;
    const json_t *now;
    json_object_foreach(present, name, now) {
        if (restored && json_object_get(tables, name))
            renumber(json_object_get(tables, name), now);
    }
    json_object_foreach(present, name, now) {
        json_t *entry = entry_for(tables, name, now);
        for (size_t i = 0; i < uses.count; i++)
            if (is_spelt(scope, now, uses.items[i].spelling))
                remember(&uses.items[i], now, entry);
        if (!compare_table(scope, name, entry, now) || !partitions_refresh(scope, pg, name, entry, now))
            return NULL;
    }
    return fingerprint;
}

static bool is_same_column(const json_t *before, const char *old_name, const json_t *now, const char *name) {
    const json_t *old = json_object_get(json_object_get(before, "columns"), old_name);
    const json_t *column = json_object_get(json_object_get(now, "columns"), name);
    return text_equal(old_name, name) ||
           (old && json_get_integer(old, "number") == json_get_integer(column, "number"));
}

bool fingerprint_same_key(struct scope *scope, struct pg *pg, const json_t *stored, struct origin before,
                          struct origin now, bool *same) {
    const struct rows *rows = fingerprint_describe(scope, pg, (struct strings){&now.table, 1}, NULL);
    if (!rows)
        return false;
    const json_t *old = json_object_get(json_object_get(stored, "tables"), before.table);
    const json_t *present = json_object_get(rows_json(scope, rows, 0, "tables"), now.table);
    bool renamed = old && text_equal(json_get_text(old, "oid"), json_get_text(present, "oid"));
    *same = (renamed || text_equal(before.table, now.table)) && before.key.count == now.key.count;
    for (size_t i = 0; *same && i < now.key.count; i++)
        *same = is_same_column(old, before.key.items[i].name, present, now.key.items[i].name);
    return true;
}
