#include "store/indexes.h"

#include "store/indexes_read.sql.h"
#include "util/json.h"

#define THE_INDEX " WHERE (run_id, schema_name, index_name) = ($1, $2, $3)"

static const char *const stage_names[] = {[INDEXES_KEPT] = "kept",
                                          [INDEXES_DROPPING] = "dropping",
                                          [INDEXES_DROPPED] = "dropped",
                                          [INDEXES_BUILDING] = "building"};

enum index_stage index_stage_parse(const char *name) {
    for (size_t i = 0; i < COUNT_OF(stage_names); i++)
        if (text_equal(stage_names[i], name))
            return (enum index_stage)i;
    return INDEXES_UNSEEN;
}

bool index_stage_owes(enum index_stage stage) {
    return stage != INDEXES_UNSEEN && stage != INDEXES_KEPT;
}

void indexes_save_stage(struct scope *scope, struct pg *pg, const char *run, enum index_stage stage) {
    pg_later(scope, pg, "UPDATE {schema}.runs SET index_stage = $2 WHERE id = $1", run, stage_names[stage]);
}

void indexes_end_walk(struct scope *scope, struct pg *pg, const char *run, enum index_stage *stage) {
    if (*stage == INDEXES_UNSEEN)
        return;
    *stage = index_stage_owes(*stage) ? INDEXES_BUILDING : INDEXES_UNSEEN;
    indexes_save_stage(scope, pg, run, *stage);
}

void indexes_add_warning(struct scope *scope, struct pg *pg, const char *run, const char *warning) {
    pg_later(scope, pg,
             "UPDATE {schema}.runs SET plan = jsonb_set(plan, '{warnings}',"
             " (coalesce(plan->'warnings', '[]') - $2::text) || to_jsonb($2::text)) WHERE id = $1",
             run, warning);
}

void indexes_postpone_end(struct scope *scope, struct pg *pg, const char *run, struct ending ending) {
    pg_later(scope, pg,
             "UPDATE {schema}.runs SET index_stage = 'building', ending = $2, error = $3"
             " WHERE id = $1 AND (ending IS NULL OR $2 = 'cancelled')",
             run, run_state_name(ending.state), ending.error);
}

bool indexes_read_ending(struct scope *scope, struct pg *pg, const char *run, struct ending *out) {
    const struct rows *rows =
        pg_query(scope, pg, "SELECT ending, error FROM {schema}.runs WHERE id = $1", run);
    if (rows)
        *out = (struct ending){run_state_parse(rows_text(rows, 0, "ending")), rows_text(rows, 0, "error")};
    return rows != NULL;
}

void indexes_close(struct scope *scope, struct pg *pg, const char *run) {
    pg_later(scope, pg, "UPDATE {schema}.runs SET ending = NULL WHERE id = $1", run);
    pg_later(scope, pg, "UPDATE {schema}.indexes SET failures = 0, error = NULL WHERE run_id = $1", run);
}

static enum index_presence presence_of(const struct rows *rows, size_t row, const char *column) {
    if (!rows_text(rows, row, column))
        return INDEX_ABSENT;
    if (rows_flag(rows, row, column))
        return INDEX_VALID;
    return INDEX_INVALID;
}

bool indexes_read(struct scope *scope, struct pg *pg, const char *run, struct stored_indexes *out) {
    const struct rows *rows = pg_query(scope, pg, indexes_read_sql, run);
    *out = (struct stored_indexes){0};
    for (size_t i = 0; rows && i < rows->count; i++)
        *SCOPE_PUSH(scope, out->items, out->count) = (struct stored_index){
            .schema = rows_text(rows, i, "schema_name"),
            .name = rows_text(rows, i, "index_name"),
            .table = rows_text(rows, i, "table_name"),
            .definition = rows_text(rows, i, "definition"),
            .finishing = json_to_strings(scope, rows_json(scope, rows, i, "finishing")),
            .doomed_name = rows_text(rows, i, "doomed_name"),
            .failures = rows_integer(rows, i, "failures"),
            .error = rows_text(rows, i, "error"),
            .resting = rows_flag(rows, i, "resting"),
            .foreign_owned = rows_flag(rows, i, "foreign_owned"),
            .oid = rows_text(rows, i, "oid"),
            .named = presence_of(rows, i, "named_valid"),
            .doomed = presence_of(rows, i, "doomed_valid"),
            .occupant = rows_integer(rows, i, "occupant"),
        };
    return rows != NULL;
}

void indexes_insert(struct scope *scope, struct pg *pg, const char *run, const struct stored_index *index) {
    pg_later(scope, pg,
             "INSERT INTO {schema}.indexes"
             " (run_id, schema_name, index_name, table_name, definition, finishing, doomed_name)"
             " VALUES ($1, $2, $3, $4, $5, $6, $7)",
             run, index->schema, index->name, index->table, index->definition,
             json_print(scope, scope_json(scope, json_from_strings(index->finishing))), index->doomed_name);
}

void indexes_save_doomed_name(struct scope *scope, struct pg *pg, const char *run,
                              const struct stored_index *index) {
    pg_later(scope, pg, "UPDATE {schema}.indexes SET doomed_name = $4" THE_INDEX, run, index->schema,
             index->name, index->doomed_name);
}

void indexes_save_attempt(struct scope *scope, struct pg *pg, const char *run,
                          const struct stored_index *index, int64_t rest_ms) {
    pg_later(scope, pg,
             "UPDATE {schema}.indexes SET failures = $4, error = $5,"
             " not_before = clock_timestamp() + $6::bigint * interval '1 ms'" THE_INDEX,
             run, index->schema, index->name, sql_integer(scope, index->failures), index->error,
             sql_integer(scope, rest_ms));
}

void indexes_delete(struct scope *scope, struct pg *pg, const char *run, const struct stored_index *index) {
    pg_later(scope, pg, "DELETE FROM {schema}.indexes" THE_INDEX, run, index->schema, index->name);
}
