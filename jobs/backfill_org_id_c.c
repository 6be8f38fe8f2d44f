// backfill_org_id.sql, written as a pair of C callbacks. Like any .c file in this folder, it is built in.
#include <pgbackfill.h>

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

// The job names its table, so it runs in lanes and stripes, and :batch picks its rows. Only a run that began
// without them still gives a cursor.
static enum backfill_result query(struct backfill_batch *batch, const char *const *cursor, int64_t limit,
                                  const PGresult **rows) {
    char most[sizeof "-9223372036854775808"];
    snprintf(most, sizeof most, "%" PRId64, limit);
    if (cursor)
        *rows = batch->execute(batch, "SELECT id FROM posts WHERE :batch AND id > $2 ORDER BY id LIMIT $1", 2,
                               (const char *[]){most, cursor[0]});
    else
        *rows = batch->execute(batch, "SELECT id FROM posts WHERE :batch ORDER BY id LIMIT $1", 1,
                               (const char *[]){most});
    return *rows ? BACKFILL_DONE : BACKFILL_RETRY;
}

// The rows' ids as an array, for the caller to free; or NULL.
static char *list_ids(const PGresult *rows) {
    char *list = NULL;
    size_t length;
    FILE *stream = open_memstream(&list, &length);
    if (!stream)
        return NULL;
    for (int row = 0; row < PQntuples(rows); row++)
        fprintf(stream, "%c%s", row ? ',' : '{', PQgetvalue(rows, row, 0));
    fputc('}', stream);
    fclose(stream);
    return list;
}

static enum backfill_result update(struct backfill_batch *batch, const PGresult *rows) {
    char *ids = list_ids(rows);
    if (!ids)
        return BACKFILL_RETRY;
    const PGresult *result =
        batch->execute(batch,
                       "UPDATE posts SET organization_id = users.org_id FROM users "
                       "WHERE users.id = posts.user_id AND posts.organization_id IS NULL "
                       "AND posts.id = ANY ($1::bigint[])",
                       1, (const char *[]){ids});
    free(ids);
    if (!result)
        return BACKFILL_RETRY;
    batch->rows_changed = strtoll(PQcmdTuples((PGresult *)result), NULL, 10);
    return BACKFILL_DONE;
}

static enum backfill_result count(struct backfill_batch *batch, int64_t *total) {
    const PGresult *result = batch->execute(
        batch, "SELECT greatest(reltuples, 0)::bigint FROM pg_class WHERE oid = 'posts'::regclass", 0, NULL);
    if (!result)
        return BACKFILL_RETRY;
    *total = strtoll(PQgetvalue(result, 0, 0), NULL, 10);
    return BACKFILL_DONE;
}

BACKFILL_JOB(backfill_org_id_c) = {
    .abi_version = BACKFILL_ABI_VERSION,
    .header = "-- An example in C: gives each post the organization of its author.\n",
    .key_columns = 1,
    .query = query,
    .update = update,
    .count = count,
    .table = "posts",
};
