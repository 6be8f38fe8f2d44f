// A job that is loaded from the jobs folder. docs/c-jobs.md says how to build it.
#include <pgbackfill.h>

#include <ctype.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

// FOR NO KEY UPDATE keeps each title as it was read until the batch commits.
static enum backfill_result query(struct backfill_batch *batch, const char *const *cursor, int64_t limit,
                                  const PGresult **rows) {
    char most[32];
    snprintf(most, sizeof most, "%lld", (long long)limit);
    const char *values[] = {most, cursor ? cursor[0] : NULL};
    *rows = batch->execute(batch,
                           "SELECT id, title FROM posts WHERE $2::bigint IS NULL OR id > $2 "
                           "ORDER BY id LIMIT $1 FOR NO KEY UPDATE",
                           2, values);
    return *rows ? BACKFILL_DONE : BACKFILL_RETRY;
}

// "Hello, World!" becomes "hello-world".
static void print_slug(FILE *out, const char *title, long longest) {
    long length = 0;
    bool gap = false;
    for (const unsigned char *at = (const unsigned char *)title; *at && length + gap < longest; at++) {
        bool kept = *at < 0x80 && isalnum(*at);
        if (kept)
            length += fprintf(out, "%s%c", gap ? "-" : "", tolower(*at));
        gap = !kept && length > 0;
    }
}

// One statement for the batch, not one a row: its parameter is {"1": "hello-world", ...}.
static enum backfill_result update(struct backfill_batch *batch, const PGresult *rows) {
    long longest = strtol(batch->argument(batch, "longest"), NULL, 10);
    if (longest < 1) {
        batch->explain(batch, "longest must be at least 1");
        return BACKFILL_FAIL;
    }
    char *slugs = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&slugs, &size);
    if (!out)
        return BACKFILL_RETRY;
    for (int row = 0; row < PQntuples(rows); row++) {
        fprintf(out, "%c\"%s\": \"", row ? ',' : '{', PQgetvalue(rows, row, 0));
        print_slug(out, PQgetvalue(rows, row, 1), longest);
        fputc('"', out);
    }
    fputc('}', out);
    const PGresult *result = NULL;
    if (fclose(out) == 0)
        result = batch->execute(batch,
                                "UPDATE posts SET slug = new.value FROM json_each_text($1) AS new "
                                "WHERE id = new.key::bigint AND slug <> new.value",
                                1, (const char *[]){slugs});
    free(slugs);
    if (!result)
        return BACKFILL_RETRY;
    batch->rows_changed = strtoll(PQcmdTuples((PGresult *)result), NULL, 10);
    return BACKFILL_DONE;
}

BACKFILL_JOB(slugify_titles) = {
    .abi_version = BACKFILL_ABI_VERSION,
    .header = "-- Makes each post's slug from its title.\n"
              "-- @arg longest integer = 60\n",
    .key_columns = 1,
    .query = query,
    .update = update,
};
